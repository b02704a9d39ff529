//! Streams PCM to the dac gateware, and compares its pins with the DAC's golden model in every clock.

use std::collections::VecDeque;
use std::ops::Range;

use anyhow::Result;
use onebit_dsp::dac::{Model, Plan, Wires};
use onebit_formats::link::DAC_RATES_HZ;
use onebit_sim::{Capture, Tap};

use super::comparison::crc_after;
use super::{Mismatch, Verdict};
use crate::board::pcm::{self, DAC_LEAD_FRAMES, DAC_TAIL_FRAMES, SAMPLE_BYTES};
use crate::board::{Feed, Link, Progress, Session};

/// The model, run beside the board from power-up. All that it takes from the board is the clock in
/// which `playing` rises: from then on it is offered the file's frames, as fast as it takes them.
pub struct Pins {
    tap: Tap,
    model: Model,
    pins: usize,
    is_slow: bool,
    frames: VecDeque<[i32; 2]>,
    /// What the model gave a clock ago, as each pin has a register of its own.
    expected: Option<u16>,
    clocks: u64,
    start: Option<u64>,
    /// The clocks after the start in which the pins carry the file.
    window: Range<u64>,
    verdict: Verdict,
}

impl Pins {
    /// For so many `frames` of a file, at `rate`.
    pub fn new(tap: Tap, plan: &Plan, rate: u32, frames: u64) -> Self {
        let clocks = |seconds: f64| (seconds * f64::from(plan.clock_hz())) as u64;
        let lead = DAC_LEAD_FRAMES as f64 / f64::from(rate);
        let delay = clocks(lead + plan.latency_seconds(rate));
        Self {
            tap,
            model: Model::new(plan),
            pins: plan.pins(),
            is_slow: rate == DAC_RATES_HZ[0],
            frames: VecDeque::new(),
            expected: None,
            clocks: 0,
            start: None,
            window: delay..delay.saturating_add(clocks(frames as f64 / f64::from(rate))),
            verdict: Verdict::default(),
        }
    }

    /// Gives what each channel's first pin carried of the file.
    fn compare(&mut self, capture: &Capture) -> Vec<u16> {
        self.start = self.start.or(capture.starts.first().copied());
        let mut carried = Vec::new();
        for &found in &capture.clocked {
            self.clocks += 1;
            let age = self.start.and_then(|start| self.clocks.checked_sub(start));
            if let Some(expected) = self.expected {
                self.note(expected, found, age.unwrap_or(0));
            }
            if age.is_some_and(|age| self.window.contains(&age)) {
                carried.push(found & 0b11);
            }
            self.expected = Some(self.clock(age.is_some()));
        }
        carried
    }

    fn clock(&mut self, is_playing: bool) -> u16 {
        let frame = self.frames.front().copied().filter(|_| is_playing);
        if frame.is_some() && self.model.is_ready() {
            self.frames.pop_front();
        }
        let mut wires = Wires::default();
        wires.pcm = frame.as_ref().map(|frame| &frame[..]);
        wires.slow = is_playing && self.is_slow;
        let channels = self.model.clock(&wires);
        let port = |port: usize| u16::from(channels[port % 2] >> (port / 2) & 1) << port;
        (0..2 * self.pins).map(port).sum()
    }

    fn note(&mut self, expected: u16, found: u16, sample: u64) {
        self.verdict.bits_compared += 2 * self.pins as u64;
        let wrong = expected ^ found;
        if wrong != 0 {
            let port = wrong.trailing_zeros() as usize;
            self.verdict.mismatches += u64::from(wrong.count_ones());
            self.verdict.first_mismatch.get_or_insert(Mismatch {
                channel: port % 2,
                sample,
                expected: Some(expected >> port & 1 == 1),
                found: Some(found >> port & 1 == 1),
            });
        }
    }
}

/// Plays all of `feed`, and gives the verdict and the file's frames. Without `pins` there is only
/// the board's CRC of the frames that its core took.
pub fn compare<L: Link>(
    session: &mut Session<L>,
    feed: &mut Feed,
    mut pins: Option<Pins>,
    mut on_step: impl FnMut(&[u16], &Progress) -> Result<()>,
) -> Result<(Verdict, u64)> {
    let (mut frames, mut crc) = (0, u32::MAX);
    // Broken gateware might never stop.
    while !session.has_played_all() && session.progress().played <= frames {
        session.step(|bytes| {
            let count = feed.read(bytes)?;
            let (samples, _) = bytes[..count].as_chunks::<SAMPLE_BYTES>();
            let (stereo, _) = samples.as_chunks::<2>();
            frames += stereo.len() as u64;
            crc = (bytes[..count].iter()).fold(crc, |crc, &byte| crc_after(crc, byte.into(), 8));
            if let Some(pins) = &mut pins {
                (pins.frames).extend(stereo.iter().map(|frame| frame.map(pcm::sample)));
            }
            Ok(count)
        })?;
        let carried = pins.as_mut().map(|pins| pins.compare(&pins.tap.take()));
        on_step(&carried.unwrap_or_default(), session.progress())?;
    }
    let progress = *session.progress();
    let of_file = frames.saturating_sub((DAC_LEAD_FRAMES + DAC_TAIL_FRAMES) as u64);
    let crc_matches = (progress.played, progress.pin_crc) == (frames, crc);
    let is_whole = crc_matches && pins.as_ref().is_none_or(|pins| pins.frames.is_empty());
    let by_crc = Verdict {
        bits_compared: of_file * 2 * 8 * SAMPLE_BYTES as u64,
        ..Verdict::default()
    };
    let verdict = pins.map_or(by_crc, |pins| pins.verdict);
    let verdict = Verdict {
        mismatches: verdict.mismatches.max((!is_whole).into()),
        crc_matches,
        progress,
        ..verdict
    };
    Ok((verdict, of_file))
}
