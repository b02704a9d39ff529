//! Playing in real time: the best way that a board can carry a file, and reading ahead of it.

use std::sync::mpsc::{Receiver, channel, sync_channel};
use std::time::Duration;

use anyhow::{Result, anyhow};
use onebit_formats::link::{DAC_RATES_HZ, Identity};

use super::plan::USUAL_RATES;
use super::{Feed, Plan, Route};
use crate::audio::{Description, Monitor};

const CYCLES_PER_CHUNK: usize = 16 << 10;
/// A third of a second at 14.112 MHz.
const CHUNKS_AHEAD: usize = 36;
/// How long the reader gets to finish its chunk. It may be stuck on a pipe for ever.
const LAST_WORDS: Duration = Duration::from_secs(2);

/// A way to play that a board and its link can manage.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Playback {
    /// The session's plan.
    pub plan: Plan,
    /// How the signal gets to the pins.
    pub route: Route,
    /// Their rate; for the dac gateware, that of its PCM.
    pub rate: u32,
    /// How many of them.
    pub pins: usize,
}

impl Playback {
    /// Adds playing to `plan`. A 1-bit file keeps its bits if it can. Next best is the board's own
    /// modulator, and after that the fastest bits that the link carries. A `rate` is binding.
    /// The dac gateware gets whichever of its rates is in the file's family.
    pub fn choose(
        board: &Identity,
        plan: Plan,
        first: &Description,
        rate: Option<u32>,
    ) -> Result<Self> {
        if board.is_dac() {
            let is_like_cd = first.rate.is_multiple_of(DAC_RATES_HZ[0] / 4);
            let rate = rate.unwrap_or(DAC_RATES_HZ[usize::from(!is_like_cd)]);
            let (route, pins) = (Route::Dac, 2);
            let plan = plan.play(route, rate, pins)?;
            return Ok(Self {
                plan,
                route,
                rate,
                pins,
            });
        }
        let own_bits = first
            .encoding
            .is_one_bit()
            .then_some((Route::Bits, first.rate));
        let modulated = [board.design_rate_hz]
            .into_iter()
            .chain(rate)
            .map(|rate| (Route::Pcm, rate));
        let any_bits = USUAL_RATES
            .into_iter()
            .rev()
            .chain(rate)
            .map(|rate| (Route::Bits, rate));
        let ways = own_bits.into_iter().chain(modulated).chain(any_bits);

        let pins = first.channels.max(2).min(board.channels.into());
        let mut refusal = anyhow!("the board cannot play");
        for (route, rate) in ways.filter(|way| rate.is_none_or(|rate| way.1 == rate)) {
            // A mono file is worth more with its own bits on one pin than converted on two.
            for pins in [pins, pins.min(first.channels)] {
                match plan.play(route, rate, pins) {
                    Ok(plan) => {
                        return Ok(Self {
                            plan,
                            route,
                            rate,
                            pins,
                        });
                    }
                    Err(error) => refusal = error,
                }
            }
        }
        Err(refusal)
    }

    /// The rate at which the pins may change.
    pub(crate) fn pin_rate(&self, board: &Identity) -> u32 {
        if board.is_dac() {
            board.clock_hz
        } else {
            self.rate
        }
    }
}

/// Reads a [`Feed`] on a thread of its own, so that a slow disk or decoder does not hold the link up.
pub struct ReadAhead {
    chunks: Receiver<Result<Vec<u8>>>,
    chunk: std::vec::IntoIter<u8>,
    /// Dropped after `chunks`, whose end tells the thread to stop.
    _thread: Farewell,
}

/// Waits for a thread to drop its sender, so that its last warnings are heard.
struct Farewell(Receiver<()>);

impl Drop for Farewell {
    fn drop(&mut self) {
        _ = self.0.recv_timeout(LAST_WORDS);
    }
}

impl ReadAhead {
    /// Starts reading, and gives each of the feed's warnings to `warn`.
    pub fn new(feed: Feed, warn: fn(&str)) -> Self {
        Self::start(feed, move |warnings| {
            warnings.iter().for_each(|warning| warn(warning))
        })
    }

    pub(crate) fn watched(feed: Feed, monitor: Monitor) -> Self {
        Self::start(feed, move |warnings| monitor.warn(warnings))
    }

    fn start(mut feed: Feed, warn: impl Fn(Vec<String>) + Send + 'static) -> Self {
        let (alive, farewell) = channel();
        let (sender, chunks) = sync_channel(CHUNKS_AHEAD);
        std::thread::spawn(move || {
            loop {
                let mut chunk = vec![0; CYCLES_PER_CHUNK * feed.cycle_bytes()];
                let count = feed.read(&mut chunk);
                warn(feed.take_warnings());
                let is_last = !matches!(count, Ok(1..));
                let chunk = count.map(|count| chunk.drain(..count).collect());
                if sender.send(chunk).is_err() || is_last {
                    break;
                }
            }
            warn(feed.stop());
            drop(alive);
        });
        Self {
            chunks,
            chunk: Vec::new().into_iter(),
            _thread: Farewell(farewell),
        }
    }

    /// As [`Feed::read`], for `bytes` that hold whole cycles.
    pub fn read(&mut self, bytes: &mut [u8]) -> Result<usize> {
        if self.chunk.len() == 0 {
            self.chunk = self.chunks.recv().unwrap_or(Ok(Vec::new()))?.into_iter();
        }
        Ok(bytes
            .iter_mut()
            .zip(&mut self.chunk)
            .map(|(byte, value)| *byte = value)
            .count())
    }
}
