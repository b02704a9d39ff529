//! One line of video: EAV, line number, CRC, ancillary space, SAV and picture.

use std::ops::Range;

use super::crc::Crc;
use super::packet::{self, Received, nine_bits};
use super::{Place, Raster, Rule};

/// Black, which is also blanking: a C word and a Y word.
pub(super) const BLACK: [u16; 2] = [0x200, 0x040];
/// Stands for a word that never arrived. No real word has more than ten bits.
pub(super) const LOST: u16 = u16::MAX;
/// The three words that open EAV and SAV.
pub(super) const PREAMBLE: [u16; 3] = [0x3FF, 0x000, 0x000];
/// Clocks in EAV and in SAV.
pub(super) const TIMING_CLOCKS: usize = 4;
/// Clocks in EAV and the line number, which is where the CRC stands.
pub(super) const HEADER_CLOCKS: usize = 6;
const ANCILLARY_START: usize = HEADER_CLOCKS + 2;

/// One of the two word streams; its value is its place in a pair.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stream {
    Chroma = 0,
    Luma = 1,
}

/// One line of an HD-SDI signal, from the first word of its EAV.
#[derive(Clone, Debug)]
pub struct Line {
    pub(super) raster: Raster,
    pub(super) place: Place,
    pub(super) words: Vec<[u16; 2]>,
    /// Video clocks from the start of the signal to this line's EAV, gaps included.
    pub(super) clock: u64,
    /// False where only the words tell the raster: they look the same at 60 and at 59.94 Hz.
    pub(super) clock_is_known: bool,
    /// Whether ancillary words went missing in this line or since the one before.
    pub(super) follows_loss: bool,
    /// What is wrong with its timing words, number and CRC.
    pub(super) faults: Vec<Rule>,
}

impl Line {
    /// Line 1 of a black picture, with no ancillary data.
    pub fn black(raster: Raster) -> Self {
        let mut line = Self {
            raster,
            place: Place { frame: 1, line: 1 },
            words: vec![BLACK; raster.line_clocks()],
            clock: 0,
            clock_is_known: true,
            follows_loss: false,
            faults: Vec::new(),
        };
        line.write_timing(line.picture_crc());
        line
    }

    /// The video format.
    pub fn raster(&self) -> Raster {
        self.raster
    }

    /// The line's number in its frame, from 1.
    pub fn number(&self) -> u16 {
        self.place.line
    }

    /// The 10-bit words, C then Y for each clock. One that was lost on the way reads `u16::MAX`.
    pub fn words(&self) -> &[[u16; 2]] {
        &self.words
    }

    /// The words, to change them.
    pub fn words_mut(&mut self) -> &mut [[u16; 2]] {
        &mut self.words
    }

    /// The audio data packets of the C stream, in order and corrected.
    pub fn audio_packets(&self) -> Vec<Received> {
        packet::scan(&self.ancillary(Stream::Chroma)).audio
    }

    /// Moves on by some lines, leaving the words as they are.
    pub(super) fn advance(&mut self, lines: u64) {
        let frame_lines = u64::from(self.raster.lines());
        let from_top = u64::from(self.place.line - 1) + lines;
        self.place.frame += from_top / frame_lines;
        self.place.line = (from_top % frame_lines) as u16 + 1;
        self.clock += lines * self.raster.line_clocks() as u64;
    }

    pub(super) fn ancillary_space(&self) -> Range<usize> {
        ANCILLARY_START..self.raster.picture_start() - TIMING_CLOCKS
    }

    /// One stream's ancillary words, without the blanking that follows them.
    pub(super) fn ancillary(&self, stream: Stream) -> Vec<u16> {
        let (space, side) = (&self.words[self.ancillary_space()], stream as usize);
        // Most of the space is blanking, which is passed over a vector at a time.
        let differences = |run: &[[u16; 2]; 32]| {
            let [c, y] = BLACK.map(u32::from);
            let pairs = run.iter().map(|&[c, y]| u32::from(c) | u32::from(y) << 16);
            pairs.fold(0, |all, pair| all | pair ^ (c | y << 16)) >> (16 * side) & 0xFFFF
        };
        let runs = space.as_rchunks().1.iter().rev();
        let blank = 32 * runs.take_while(|run| differences(run) == 0).count();
        let last_used =
            (space[..space.len() - blank].iter()).rposition(|pair| pair[side] != BLACK[side]);
        // A packet may end in words that look like blanking.
        let length = last_used.map_or(0, |last| last + packet::AudioPacket::WORDS);
        let pairs = space[..length.min(space.len())].iter();
        pairs
            .map(|&[c, y]| ((u32::from(c) | u32::from(y) << 16) >> (16 * side)) as u16)
            .collect()
    }

    /// Replaces one stream's ancillary words.
    pub(super) fn set_ancillary(&mut self, stream: Stream, words: &[u16]) {
        let (space, side) = (self.ancillary_space(), stream as usize);
        for (at, pair) in self.words[space].iter_mut().enumerate() {
            pair[side] = words.get(at).copied().unwrap_or(BLACK[side]);
        }
    }

    /// Writes EAV, the line number, the CRC that goes on from the last picture's, and SAV.
    pub(super) fn write_timing(&mut self, picture_crc: Crc) {
        let header = header(self.raster, self.number());
        self.words[..HEADER_CLOCKS].copy_from_slice(&header);
        self.words[HEADER_CLOCKS..ANCILLARY_START]
            .copy_from_slice(&picture_crc.over(&header).words());
        let (at, sav) = (
            self.ancillary_space().end,
            timing(self.raster, self.number(), false),
        );
        self.words[at..][..TIMING_CLOCKS].copy_from_slice(&sav);
    }

    /// The start of the next line's CRC.
    #[inline(always)]
    pub(super) fn picture_crc(&self) -> Crc {
        Crc::of_picture(&self.words[self.raster.picture_start()..])
    }
}

/// EAV (at the `end` of the picture) or SAV, in both streams.
pub(super) fn timing(raster: Raster, line: u16, end: bool) -> [[u16; 2]; TIMING_CLOCKS] {
    let [f, v, h] = [
        raster.is_second_field(line),
        raster.is_vertical_blanking(line),
        end,
    ]
    .map(u16::from);
    let protection = (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h);
    let xyz = 0x200 | f << 8 | v << 7 | h << 6 | protection << 2;
    [PREAMBLE[0], PREAMBLE[1], PREAMBLE[2], xyz].map(|word| [word; 2])
}

/// EAV and the line number, in both streams.
pub(super) fn header(raster: Raster, line: u16) -> [[u16; 2]; HEADER_CLOCKS] {
    let [a, b, c, xyz] = timing(raster, line, true);
    let [low, high] = [line & 0x7F, line >> 7].map(|bits| [nine_bits(bits << 2); 2]);
    [a, b, c, xyz, low, high]
}

/// Whether any word is [`LOST`].
#[inline(always)]
pub(super) fn lacks_words(words: &[u16]) -> bool {
    words.iter().fold(0, |all, word| all | word) == LOST
}
