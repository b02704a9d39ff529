//! The General Information and Data Specifications areas: the first 128 bytes.

use std::ops::Range;

use crate::audio::model::Speaker::*;
use crate::audio::model::{Description, Encoding, Format, Result, Speaker};
use crate::audio::parts::{Extent, Fields};

pub const TEXT_START: u32 = 128;
pub const DATA_START: u32 = 2048;
const BYTES: usize = TEXT_START as usize;

// Where each field starts. Numbers are big-endian.
const VERSION: usize = 8;
const FILE_SIZE_LOW: usize = 12;
const FILE_SIZE_HIGH: usize = 16;
const TEXT_POINTER: usize = 20;
const DATA_POINTER: usize = 24;
const PLAYBACK_TIME: usize = 32;
const RATE: usize = 36;
const CHANNELS: usize = 44;
const ASSIGNMENT: usize = 48;
const EMPHASIS: usize = 64;
const TIME_REFERENCE: usize = 72;
const RESERVED: [Range<usize>; 9] = [
    4..8,
    9..12,
    28..32,
    32..33,
    40..44,
    45..48,
    52..64,
    68..72,
    88..128,
];

/// Each speaker's bit in Ch_Asn, in the order of the stream.
const SPEAKER_BITS: [(Speaker, u32); 11] = [
    (FrontLeft, 1 << 30),
    (FrontLeftOfCentre, 1 << 29),
    (FrontCentre, 1 << 28),
    (FrontRightOfCentre, 1 << 27),
    (FrontRight, 1 << 26),
    (Lfe, 1 << 24),
    (BackLeft, 1 << 6),
    (BackLeftOfCentre, 1 << 5),
    (BackCentre, 1 << 4),
    (BackRightOfCentre, 1 << 3),
    (BackRight, 1 << 2),
];

pub fn speaker_order() -> [Speaker; 11] {
    SPEAKER_BITS.map(|(speaker, _)| speaker)
}

fn assignment_of(speakers: &[Speaker]) -> u32 {
    let present = SPEAKER_BITS
        .iter()
        .filter(|(speaker, _)| speakers.contains(speaker));
    present.map(|(_, bit)| bit).sum()
}

/// PB_TM: a reserved byte, then seconds, minutes and hours in BCD.
fn playback_time(seconds: u64) -> [u8; 4] {
    let seconds = seconds.min(100 * 3600 - 1);
    [0, seconds % 60, seconds / 60 % 60, seconds / 3600]
        .map(|part| (part / 10 * 16 + part % 10) as u8)
}

#[derive(Clone, Copy)]
pub struct Header {
    version: u8,
    pub file_size: u64,
    text_start: u32,
    data_start: u32,
    playback_time: [u8; 4],
    rate: u32,
    channels: u8,
    assignment: u32,
    emphasis: u32,
    time_reference: u128,
    reserved_bits_set: bool,
}

impl Header {
    pub fn new(file: &Description) -> Self {
        let is_plain_mono = file.speakers == [FrontCentre];
        Self {
            version: 0x11,
            file_size: DATA_START.into(),
            text_start: TEXT_START,
            data_start: DATA_START,
            playback_time: [0; 4],
            rate: file.rate,
            channels: file.channels as u8,
            assignment: if is_plain_mono {
                0
            } else {
                assignment_of(&file.speakers)
            },
            emphasis: 0,
            time_reference: file.time_reference.unwrap_or(0).into(),
            reserved_bits_set: false,
        }
    }

    pub fn with_length(self, audio: Extent) -> Self {
        Self {
            file_size: u64::from(DATA_START) + audio.bytes,
            playback_time: playback_time(audio.samples / u64::from(self.rate)),
            ..self
        }
    }

    pub fn to_bytes(self) -> [u8; BYTES] {
        let mut bytes = [0; BYTES];
        let mut put = |at: usize, field: &[u8]| bytes[at..at + field.len()].copy_from_slice(field);
        put(0, b"1bit");
        put(VERSION, &[self.version]);
        put(FILE_SIZE_LOW, &(self.file_size as u32).to_be_bytes());
        put(
            FILE_SIZE_HIGH,
            &((self.file_size >> 32) as u32).to_be_bytes(),
        );
        put(TEXT_POINTER, &self.text_start.to_be_bytes());
        put(DATA_POINTER, &self.data_start.to_be_bytes());
        put(PLAYBACK_TIME, &self.playback_time);
        put(RATE, &self.rate.to_be_bytes());
        put(CHANNELS, &[self.channels]);
        put(ASSIGNMENT, &self.assignment.to_be_bytes());
        put(EMPHASIS, &self.emphasis.to_be_bytes());
        put(TIME_REFERENCE, &self.time_reference.to_be_bytes());
        bytes
    }

    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let bytes: [u8; BYTES] = Fields::new("WSD header", bytes).next()?;
        let word = |at: usize| u32::from_be_bytes(std::array::from_fn(|i| bytes[at + i]));
        Ok(Self {
            version: bytes[VERSION],
            file_size: u64::from(word(FILE_SIZE_HIGH)) << 32 | u64::from(word(FILE_SIZE_LOW)),
            text_start: word(TEXT_POINTER),
            data_start: word(DATA_POINTER),
            playback_time: word(PLAYBACK_TIME).to_be_bytes(),
            rate: word(RATE),
            channels: bytes[CHANNELS] & 0x0f,
            assignment: word(ASSIGNMENT),
            emphasis: word(EMPHASIS),
            time_reference: u128::from_be_bytes(std::array::from_fn(|i| bytes[TIME_REFERENCE + i])),
            reserved_bits_set: bytes[CHANNELS] > 0x0f
                || RESERVED.into_iter().flatten().any(|at| bytes[at] != 0),
        })
    }

    pub fn describe(&self) -> Description {
        let mut file = Description::new(
            Format::Wsd,
            Encoding::OneBit,
            self.rate,
            self.channels.into(),
        );
        let version = format!("{:x}.{:x}", self.version >> 4, self.version & 0x0f);
        if !matches!(self.version, 0x09..=0x11) {
            file.warn(format!(
                "version {version} is not 0.9, 1.0 or 1.1; it is read as 1.1"
            ));
        }
        if self.reserved_bits_set {
            file.warn("reserved bits of the header are set; they are ignored");
        }
        if self.emphasis != 0 {
            file.warn("Emph is set, but no emphasis is defined; none is undone");
        }
        match u64::try_from(self.time_reference) {
            Ok(samples) => file.time_reference = Some(samples).filter(|&samples| samples > 0),
            Err(_) => file.warn("the time reference is too large to be a time; it is ignored"),
        }
        self.name_speakers(&mut file);
        let [_, seconds, minutes, hours] = self.playback_time;
        let emphasis = if self.emphasis == 0 {
            "none".into()
        } else {
            format!("{:08x}h", self.emphasis)
        };
        file.details = vec![
            ("version", version),
            ("file size", format!("{} bytes", self.file_size)),
            ("text start", self.text_start.to_string()),
            ("data start", self.data_start.to_string()),
            (
                "playback time",
                format!("{hours:02x}:{minutes:02x}:{seconds:02x}"),
            ),
            ("channel assignment", format!("{:08x}h", self.assignment)),
            ("emphasis", emphasis),
        ];
        file
    }

    fn name_speakers(&self, file: &mut Description) {
        let is_named = |speaker: &Speaker| self.assignment & assignment_of(&[*speaker]) != 0;
        let named: Vec<Speaker> = speaker_order().into_iter().filter(is_named).collect();
        if assignment_of(&named) != self.assignment {
            file.warn(format!(
                "Ch_Asn is {:08x}h, with reserved bits set; they are ignored",
                self.assignment
            ));
        }
        if named.is_empty() && self.channels > 1 {
            file.warn(format!(
                "Ch_Asn names no speakers for {} channels",
                self.channels
            ));
        }
        file.name_speakers(named);
    }

    /// Where the text and the stream start. Version 0.9 may leave both pointers empty.
    pub fn pointers(&self, file: &mut Description) -> (u64, u64) {
        let (given, usual) = ((self.text_start, self.data_start), (TEXT_START, DATA_START));
        let is_possible = TEXT_START <= given.0 && given.0 <= given.1;
        if given != usual && (is_possible || self.version >= 0x10) {
            file.warn(format!("Text_SP and Data_SP are {given:?}, not {usual:?}"));
        }
        let (text, data) = if is_possible { given } else { usual };
        (text.into(), data.into())
    }

    /// Warns where the header disagrees with a stream of so many bytes a channel.
    pub fn check_length(&self, cycles: u64, file: &mut Description) {
        if cycles % 2 == 1 {
            file.warn(format!(
                "each channel has {cycles} bytes, which should be an even number"
            ));
        }
        let seconds = 8 * cycles / u64::from(self.rate);
        let matches = |seconds| playback_time(seconds)[1..] == self.playback_time[1..];
        if !matches(seconds) && !matches(seconds + 1) {
            file.warn(format!(
                "PB_TM does not give the stream's {seconds} s in BCD; it is ignored"
            ));
        }
    }
}
