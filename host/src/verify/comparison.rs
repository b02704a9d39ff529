//! Streams a signal through a session, and compares the pins with the golden model.

use std::collections::VecDeque;
use std::io::{Read, Seek, Write};

use anyhow::Result;
use onebit_dsp::design::Design;
use onebit_dsp::interleave::deinterleave;
use onebit_formats::link::PCM_RATE_HZ;
use onebit_sim::Tap;

use super::{Mismatch, Verdict};
use crate::board::pcm::{self, PcmModel};
use crate::board::{Feed, Link, Progress, Session};
use crate::{Error, Monitor};

/// What the pins should carry, held against what they do.
pub struct Comparison {
    /// `None` for a stream of bits, which the pins carry as it is.
    model: Option<PcmModel>,
    channels: usize,
    board_pins: usize,
    /// The samples on the pins that stand for the file; the filters' delay lies before them.
    window: std::ops::Range<u64>,
    expected: VecDeque<u16>,
    expected_count: u64,
    expected_crc: u32,
    seen: u64,
    verdict: Verdict,
}

impl Comparison {
    /// For a stream of bits, of which the first `samples` count, on a board with `board_pins`.
    pub fn of_bits(channels: usize, samples: u64, board_pins: usize) -> Self {
        Self {
            model: None,
            channels,
            board_pins,
            window: 0..samples,
            expected: VecDeque::new(),
            expected_count: 0,
            expected_crc: u32::MAX,
            seen: 0,
            verdict: Verdict::default(),
        }
    }

    /// The same for PCM, which the board modulates with `design` at `rate`.
    pub fn through_modulator(self, design: &Design, rate: u32) -> Self {
        let delay = u64::from(pcm::delay() * (rate / PCM_RATE_HZ));
        let model = Some(PcmModel::new(design, rate, self.channels));
        Self {
            model,
            window: delay..delay.saturating_add(self.window.end),
            ..self
        }
    }

    /// Plays all of `feed` and compares every bit that `tap` sees. `on_step` gets the file's samples
    /// that the pins have just carried.
    pub fn bit_by_bit<L: Link>(
        mut self,
        session: &mut Session<L>,
        feed: &mut Feed,
        tap: &Tap,
        mut on_step: impl FnMut(&[u16], &Progress) -> Result<()>,
    ) -> Result<Verdict> {
        let (mut first_start, mut last_stop) = (None, None);
        while !self.is_over(session) {
            session.step(|bytes| {
                let count = feed.read(bytes)?;
                self.expect(&bytes[..count]);
                Ok(count)
            })?;
            let pins = tap.take();
            first_start = first_start.or(pins.starts.first().copied());
            last_stop = pins.stops.last().copied().or(last_stop);
            on_step(&self.compare(&pins.samples), session.progress())?;
        }
        let lasted = last_stop
            .zip(first_start)
            .map_or(0, |(stop, start)| stop.saturating_sub(start));
        self.verdict.clocks_late = lasted as i64 - (self.seen * session.clocks_per_sample()) as i64;
        Ok(self.conclude(*session.progress()))
    }

    /// Plays all of `feed` and compares the board's CRC, which is of the registers before its
    /// I/O cells and not of the pads. A real board does not wait, and
    /// the model may be slower than it, so the model runs first and the stream waits in a file.
    pub fn by_crc<L: Link>(
        self,
        session: &mut Session<L>,
        feed: &mut Feed,
        on_step: impl FnMut(&Progress),
    ) -> Result<Verdict> {
        self.by_crc_for(&Monitor::default(), session, feed, on_step)
    }

    pub(super) fn by_crc_for<L: Link>(
        mut self,
        monitor: &Monitor,
        session: &mut Session<L>,
        feed: &mut Feed,
        mut on_step: impl FnMut(&Progress),
    ) -> Result<Verdict> {
        let mut stream = tempfile::tempfile().map_err(Error::Scratch)?;
        let mut bytes = vec![0; feed.cycle_bytes() << 12];
        while let count @ 1.. = feed.read(&mut bytes)? {
            stream.write_all(&bytes[..count]).map_err(Error::Scratch)?;
            self.expect(&bytes[..count]);
            self.expected.clear();
            monitor.check()?;
        }
        stream.rewind()?;
        while !self.is_over(session) {
            session.step(|bytes| Ok(stream.read(bytes)?))?;
            on_step(session.progress());
            monitor.check()?;
        }
        Ok(self.conclude(*session.progress()))
    }

    /// Broken gateware might never stop.
    fn is_over<L: Link>(&self, session: &Session<L>) -> bool {
        session.has_played_all() || session.progress().played > self.expected_count
    }

    fn expect(&mut self, bytes: &[u8]) {
        let before = self.expected.len();
        match &mut self.model {
            Some(model) => model.push(bytes, &mut self.expected),
            None => self.expected.extend(deinterleave(bytes, self.channels)),
        }
        for &sample in self.expected.range(before..) {
            self.expected_count += 1;
            self.expected_crc = crc_after(self.expected_crc, sample, self.board_pins);
        }
    }

    fn compare(&mut self, pins: &[u16]) -> Vec<u16> {
        let mut carried = Vec::with_capacity(pins.len());
        for &found in pins {
            let found = found & ((1 << self.channels) - 1);
            carried.extend(self.window.contains(&self.seen).then_some(found));
            let expected = self.expected.pop_front();
            self.note(expected, Some(found));
        }
        carried
    }

    fn note(&mut self, expected: Option<u16>, found: Option<u16>) {
        let wrong = expected
            .zip(found)
            .map_or((1 << self.channels) - 1, |(a, b)| a ^ b);
        if wrong != 0 {
            self.verdict.mismatches += u64::from(wrong.count_ones());
            let channel = wrong.trailing_zeros() as usize;
            let bit = |sample: u16| sample >> channel & 1 == 1;
            let sample = self.seen.saturating_sub(self.window.start);
            let mismatch = Mismatch {
                channel,
                sample,
                expected: expected.map(bit),
                found: found.map(bit),
            };
            self.verdict.first_mismatch.get_or_insert(mismatch);
        }
        self.seen += 1;
    }

    fn conclude(mut self, progress: Progress) -> Verdict {
        while let Some(missing) = self.expected.pop_front() {
            self.note(Some(missing), None);
        }
        let samples = self
            .expected_count
            .min(self.window.end)
            .saturating_sub(self.window.start);
        let crc_matches =
            (progress.played, progress.pin_crc) == (self.expected_count, self.expected_crc);
        Verdict {
            bits_compared: samples * self.channels as u64,
            mismatches: self.verdict.mismatches.max((!crc_matches).into()),
            crc_matches,
            progress,
            ..self.verdict
        }
    }
}

/// The CRC-32 register after the low `bits` of `sample`, LSB first. No crate takes single bits.
pub(super) fn crc_after(register: u32, sample: u16, bits: usize) -> u32 {
    const POLYNOMIAL: u32 = 0xEDB8_8320;
    (0..bits).fold(register ^ u32::from(sample), |crc, _| {
        (crc >> 1) ^ (POLYNOMIAL * (crc & 1))
    })
}
