//! A list of inputs as one stream of samples, which can be cut again where each input ends.

pub(crate) mod peak;
mod pipeline;
mod route;
mod stages;
mod tracks;
pub(crate) mod transcoder;

use std::collections::VecDeque;

use anyhow::Result;
use onebit_dsp::convert::Loop;

use crate::Input;
use pipeline::{Ending, Piece};
use route::{Route, Run};
use stages::padding_bits;

/// Interleaved samples from one input, or from several with no gap between them.
///
/// The channels are in the order of the first input. Filter delay is taken out, so the stream
/// starts where its input starts and lasts as long.
pub struct Stream<T> {
    runs: VecDeque<Run<T>>,
    channels: usize,
    /// 8 for bits, 1 for PCM.
    samples_per_value: u64,
    samples: Option<u64>,
    piece: Piece<Vec<T>>,
    /// How much of `piece` is handed out.
    used: usize,
    /// Values of the current run that are handed out.
    position: u64,
    /// Inputs that have ended, but whose last samples are not yet handed out.
    endings: VecDeque<Ending>,
    warnings: Vec<String>,
}

/// What comes next in a stream.
enum Step<'a, T> {
    Audio(&'a [T]),
    /// One input's audio is over, with so many bits of each channel's last byte unused.
    InputEnd {
        padding_bits: u8,
    },
    End,
}

impl Stream<f64> {
    /// PCM at `rate`, with full scale at 1.0 and nothing clipped. 1-bit inputs are decimated.
    pub fn pcm(inputs: Vec<Input>, rate: u32, gain_db: f64) -> Result<Self> {
        Self::new(inputs, 1, |inputs| Route::new(rate, gain_db).floats(inputs))
    }
}

impl Stream<u8> {
    /// Bits at `rate`: one byte of each channel in turn, the earliest sample in the top bit.
    /// With no gain, 1-bit inputs of that rate are copied exactly; all else goes through `modulator`.
    pub fn bits(inputs: Vec<Input>, rate: u32, modulator: Loop, gain_db: f64) -> Result<Self> {
        let route = Route::new(rate, gain_db);
        Self::new(inputs, 8, |inputs| route.bits(inputs, modulator, false))
    }
}

impl<T: Copy> Stream<T> {
    fn new(
        inputs: Vec<Input>,
        samples_per_value: u64,
        route: impl FnOnce(Vec<Input>) -> crate::Result<Vec<Run<T>>>,
    ) -> Result<Self> {
        let channels = inputs
            .first()
            .map_or(0, |input| input.description().channels);
        let warnings = (inputs.iter())
            .flat_map(|input| named(input.name(), &input.description().warnings))
            .collect();
        let runs = route(inputs)?;
        let samples = runs.iter().try_fold(0u64, |before, run| {
            before
                .checked_next_multiple_of(samples_per_value)?
                .checked_add(run.samples?)
        });
        Ok(Self {
            runs: runs.into(),
            channels,
            samples_per_value,
            samples,
            piece: Piece::default(),
            used: 0,
            position: 0,
            endings: VecDeque::new(),
            warnings,
        })
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The samples that each channel has in all, if every input's header tells.
    pub fn samples(&self) -> Option<u64> {
        self.samples
    }

    /// Fills `buffer`, unless the stream ends first, and gives the number of values.
    pub fn read(&mut self, buffer: &mut [T]) -> Result<usize> {
        let mut filled = 0;
        while filled < buffer.len() {
            match self.step(buffer.len() - filled)? {
                Step::Audio(audio) => {
                    buffer[filled..][..audio.len()].copy_from_slice(audio);
                    filled += audio.len();
                }
                Step::InputEnd { .. } => {}
                Step::End => break,
            }
        }
        Ok(filled)
    }

    /// The warnings since the last call, each with its input's name: first those of the headers,
    /// then, as each input ends, those of damage and of peaks that did not fit.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    /// Ends the stream here, and gives the warnings that [`take_warnings`](Self::take_warnings)
    /// would have kept until the input's end. They cover what was read ahead too.
    pub fn stop(&mut self) -> Vec<String> {
        let current = self.runs.front_mut().and_then(|run| run.stage.cut_short());
        for ending in self.endings.drain(..).chain(current) {
            self.warnings.extend(named(&ending.name, &ending.warnings));
        }
        self.runs.clear();
        self.piece.audio.clear();
        self.used = 0;
        self.take_warnings()
    }

    /// The samples of each channel in so many values.
    pub(crate) fn samples_in(&self, values: usize) -> u64 {
        (values / self.channels) as u64 * self.samples_per_value
    }

    /// Up to `most` values, all from one input.
    fn step(&mut self, most: usize) -> Result<Step<'_, T>> {
        loop {
            let ready = self.piece.audio.len() - self.used;
            let is_drained = ready == 0 && self.endings.back().is_some_and(|last| last.is_last);
            let to_cut = self.values_to_cut();
            if (to_cut == 0 || is_drained)
                && let Some(ending) = self.endings.pop_front()
            {
                return Ok(self.end_input(&ending));
            }
            if ready > 0 {
                let count = to_cut.min(ready.min(most) as u64) as usize;
                self.used += count;
                self.position += count as u64;
                return Ok(Step::Audio(&self.piece.audio[self.used - count..self.used]));
            }
            let Some(run) = self.runs.front_mut() else {
                return Ok(Step::End);
            };
            self.used = 0;
            if let Err(error) = run.stage.pull(&mut self.piece) {
                self.warnings = self.stop();
                return Err(error.into());
            }
            self.endings.extend(self.piece.ending.take());
        }
    }

    /// Values before the next input begins.
    fn values_to_cut(&self) -> u64 {
        let Some(ending) = self.endings.front().filter(|ending| !ending.is_last) else {
            return u64::MAX;
        };
        let every = self.runs.front().map_or(1, |run| run.cut_every);
        let frames = ending
            .samples
            .div_ceil(self.samples_per_value)
            .next_multiple_of(every);
        (frames * self.channels as u64).saturating_sub(self.position)
    }

    fn end_input(&mut self, ending: &Ending) -> Step<'_, T> {
        self.warnings.extend(named(&ending.name, &ending.warnings));
        if ending.is_last {
            self.runs.pop_front();
            self.position = 0;
        }
        let is_padded = ending.is_last && self.samples_per_value > 1;
        Step::InputEnd {
            padding_bits: if is_padded {
                padding_bits(ending.samples)
            } else {
                0
            },
        }
    }
}

fn named(name: &str, warnings: &[String]) -> impl Iterator<Item = String> {
    warnings
        .iter()
        .map(move |warning| format!("{name}: {warning}"))
}
