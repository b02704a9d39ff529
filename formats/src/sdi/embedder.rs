//! The multiplexer: samples in, lines of black video with their packets out.

use std::collections::VecDeque;

use super::crc::Crc;
use super::line::Stream;
use super::{AudioPacket, ChannelStatus, ControlPacket, Error, Line, RateCode, Settings, Subframe};
use super::{CHANNELS, GROUP_CHANNELS, PACKETS_A_LINE};

/// Puts audio into a black picture, one line at a time from line 1.
pub struct Embedder {
    settings: Settings,
    /// The blocks for PCM and for anything else.
    status: [ChannelStatus; 2],
    /// The channels that are not PCM: in samples that are pushed now, and in the block being sent.
    non_audio: [bool; CHANNELS],
    block_non_audio: [bool; CHANNELS],
    sequence_frames: Option<u16>,
    /// Samples that wait for a line, each with its instant and its `non_audio`.
    waiting: VecDeque<(u64, [i32; CHANNELS], [bool; CHANNELS])>,
    samples_sent: u64,
    samples_dropped: u64,
    lines_sent: u64,
    line: Line,
    black_crc: Crc,
}

impl Embedder {
    /// Fails if the settings are outside what BT.1365 carries.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let line = Line::black(settings.raster);
        Ok(Self {
            settings: settings.clone(),
            status: [ChannelStatus::pcm, ChannelStatus::non_audio]
                .map(|block| block(settings.rate)),
            non_audio: [false; CHANNELS],
            block_non_audio: [false; CHANNELS],
            sequence_frames: settings.cadence()?.sequence_frames(),
            waiting: VecDeque::new(),
            samples_sent: 0,
            samples_dropped: 0,
            lines_sent: 0,
            black_crc: line.picture_crc(),
            line,
        })
    }

    /// Hands over one sample of each channel, in the format of [`Subframe::sample`].
    ///
    /// `clock` is when they occurred, in video clocks from the EAV of the line *before* the first:
    /// a line carries the samples of the one before it. [`Settings::cadence`] gives such instants.
    pub fn push(&mut self, clock: u64, samples: &[i32]) {
        let all = std::array::from_fn(|channel| samples.get(channel).copied().unwrap_or(0));
        self.waiting.push_back((clock, all, self.non_audio));
    }

    /// Says which channels carry something that must not be played, such as the bursts that a
    /// [`BurstFinder`](super::BurstFinder) finds. It holds from the next channel-status block.
    pub fn mark_non_audio(&mut self, channels: [bool; CHANNELS]) {
        self.non_audio = channels;
    }

    /// The next line is to carry the samples before this clock: push those first.
    pub fn horizon(&self) -> u64 {
        (self.lines_sent + 1) * self.settings.raster.line_clocks() as u64
    }

    /// Samples that found no room in either of their two lines. With a cadence, there are none.
    pub fn dropped(&self) -> u64 {
        self.samples_dropped
    }

    /// Makes the next line.
    pub fn next_line(&mut self) -> &Line {
        self.line.advance(self.lines_sent.min(1));
        let (audio, control) = (self.audio_words(), self.control_words());
        self.line.write_timing(self.black_crc);
        self.line.set_ancillary(Stream::Chroma, &audio);
        self.line.set_ancillary(Stream::Luma, &control);
        self.lines_sent += 1;
        &self.line
    }

    fn groups(&self) -> std::ops::Range<u8> {
        0..self.settings.channels.div_ceil(GROUP_CHANNELS) as u8
    }

    fn audio_words(&mut self) -> Vec<u16> {
        let (raster, horizon) = (self.settings.raster, self.horizon());
        let line_clocks = raster.line_clocks() as u64;
        while self
            .waiting
            .front()
            .is_some_and(|&(clock, ..)| clock / line_clocks + 1 < self.lines_sent)
        {
            self.waiting.pop_front();
            self.samples_dropped += 1;
        }
        let room = if raster.follows_switch(self.line.number()) {
            0
        } else {
            PACKETS_A_LINE
        };
        let due = self
            .waiting
            .iter()
            .take(room)
            .take_while(|&&(clock, ..)| clock < horizon)
            .count();
        let mut words = Vec::new();
        for (clock, samples, non_audio) in self.waiting.drain(..due).collect::<Vec<_>>() {
            let status_bit = self.samples_sent as usize % ChannelStatus::BITS;
            if status_bit == 0 {
                self.block_non_audio = non_audio;
            }
            for group in self.groups() {
                let packet = AudioPacket {
                    group,
                    block_number: (self.samples_sent % 255) as u8 + 1,
                    clock_phase: (clock % line_clocks) as u16,
                    deferred: clock / line_clocks < self.lines_sent,
                    block_start: [status_bit == 0; 2],
                    subframes: self.active_channels(group).map(|channel| {
                        channel.map_or(Subframe::default(), |channel| {
                            let block = self.status[usize::from(self.block_non_audio[channel])];
                            Subframe {
                                sample: samples[channel],
                                status: block.bit(status_bit),
                                ..Subframe::default()
                            }
                            .with_parity()
                        })
                    }),
                };
                words.extend(packet.encode());
            }
            self.samples_sent += 1;
        }
        words
    }

    fn control_words(&self) -> Vec<u16> {
        if !self.settings.raster.carries_control(self.line.number()) {
            return Vec::new();
        }
        let number_in = |frames: u16| ((self.line.place.frame - 1) % u64::from(frames)) as u16 + 1;
        let packet = |group| ControlPacket {
            group,
            frame_number: self.sequence_frames.map_or(0, number_in),
            rate: RateCode::of(self.settings.rate),
            asynchronous: self.settings.is_asynchronous(),
            active: self.active_channels(group).map(|channel| channel.is_some()),
            delays: self.settings.delays,
        };
        self.groups()
            .flat_map(|group| packet(group).encode())
            .collect()
    }

    /// The index among all channels of each of a group's channels that is in use.
    fn active_channels(&self, group: u8) -> [Option<usize>; GROUP_CHANNELS] {
        let first = usize::from(group) * GROUP_CHANNELS;
        std::array::from_fn(|at| {
            Some(first + at).filter(|&channel| channel < self.settings.channels)
        })
    }
}
