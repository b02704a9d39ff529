//! Audio files as the bytes that a board plays.

use std::collections::VecDeque;

use anyhow::Result;
use onebit_dsp::convert::Loop;
use onebit_formats::link::PCM_RATE_HZ;

use super::pcm::{self, DAC_LEAD_FRAMES, DAC_TAIL_FRAMES, PcmEncoder};
use crate::audio::{Description, Input, Speaker, Stream};

/// How a signal gets to the pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// As bits, through the deserializer. The host modulates what is not 1-bit at the pins' rate.
    Bits,
    /// As PCM, through the board's modulators.
    Pcm,
    /// As stereo PCM at 44.1 or 48 kHz, through the DAC core of the dac gateware.
    Dac,
}

enum Samples {
    Bits(Stream<u8>),
    Pcm(Stream<f64>),
}

/// Files with the same channels.
struct Part {
    samples: Samples,
    picks: Picks,
}

/// A list of files, without gaps.
pub struct Feed {
    parts: VecDeque<Part>,
    pins: usize,
    gain_db: f64,
    route: Route,
    encoder: Option<PcmEncoder>,
    /// Cycles of silence that come first.
    lead: usize,
    /// Cycles of the link that may still be read from the files.
    cycles_left: u64,
    /// Cycles of silence that push the last samples through the board's filters.
    tail: usize,
    warnings: Vec<String>,
}

impl Feed {
    /// Prepares `inputs` for so many `pins` at `rate`. A mono file goes to every pin, and of a file
    /// with too many channels the front pair comes first.
    pub fn new(
        inputs: Vec<Input>,
        route: Route,
        rate: u32,
        pins: usize,
        modulator: Loop,
        gain_db: f64,
    ) -> Result<Self> {
        let (mut parts, mut warnings) = (VecDeque::new(), Vec::new());
        let mut inputs = inputs.into_iter().peekable();
        while let Some(first) = inputs.next() {
            let channels = first.description().channels;
            let picks = Picks::new(first.description(), pins);
            let alike = std::iter::from_fn(|| {
                inputs.next_if(|next| next.description().channels == channels)
            });
            let group: Vec<Input> = std::iter::once(first).chain(alike).collect();
            warnings.extend(group.iter().filter(|_| channels > pins).map(|input| {
                format!(
                    "{}: only {pins} of its {channels} channels are played",
                    input.name()
                )
            }));
            let samples = match route {
                Route::Bits => Samples::Bits(Stream::bits(group, rate, modulator, gain_db)?),
                Route::Pcm => Samples::Pcm(Stream::pcm(group, PCM_RATE_HZ, gain_db)?),
                Route::Dac => Samples::Pcm(Stream::pcm(group, rate, gain_db)?),
            };
            parts.push_back(Part { samples, picks });
        }
        let (encoder, lead, tail) = match route {
            Route::Bits => (None, 0, 0),
            Route::Pcm => (Some(PcmEncoder::new(pins)), 0, pcm::delay() as usize),
            Route::Dac => (Some(PcmEncoder::plain()), DAC_LEAD_FRAMES, DAC_TAIL_FRAMES),
        };
        Ok(Self {
            parts,
            pins,
            gain_db,
            route,
            encoder,
            lead,
            cycles_left: u64::MAX,
            tail,
            warnings,
        })
    }

    /// Stops once the pins have had `samples` at `rate`.
    pub fn limited(self, samples: u64, rate: u32) -> Self {
        let samples_per_cycle = match self.route {
            Route::Bits => 8,
            Route::Pcm => rate / PCM_RATE_HZ,
            Route::Dac => 1,
        };
        Self {
            cycles_left: samples.div_ceil(samples_per_cycle.into()),
            ..self
        }
    }

    /// The length of one sample of every pin: a byte each of bits, or three of PCM.
    pub fn cycle_bytes(&self) -> usize {
        self.pins
            * if self.encoder.is_some() {
                pcm::SAMPLE_BYTES
            } else {
                1
            }
    }

    /// Fills `bytes` with whole cycles, and says how many bytes that is; none at the end.
    pub fn read(&mut self, bytes: &mut [u8]) -> Result<usize> {
        let room = bytes.len() / self.cycle_bytes();
        if self.lead > 0 {
            let cycles = self.lead.min(room);
            self.lead -= cycles;
            bytes[..cycles * self.cycle_bytes()].fill(0);
            return Ok(cycles * self.cycle_bytes());
        }
        let wanted = self.cycles_left.min(room as u64) as usize;
        while let Some(part) = self.parts.front_mut() {
            let cycles = match (&mut part.samples, &mut self.encoder) {
                (Samples::Pcm(stream), Some(encoder)) => {
                    let picked = part.picks.read(stream, wanted, &mut self.warnings)?;
                    encoder.encode(&picked, bytes);
                    picked.len() / self.pins
                }
                (Samples::Bits(stream), _) => {
                    let picked = part.picks.read(stream, wanted, &mut self.warnings)?;
                    bytes[..picked.len()].copy_from_slice(&picked);
                    picked.len() / self.pins
                }
                (Samples::Pcm(_), None) => 0,
            };
            if cycles > 0 {
                self.cycles_left -= cycles as u64;
                return Ok(cycles * self.cycle_bytes());
            }
            self.end_part();
        }
        self.warn_of_excess();
        let Some(encoder) = &mut self.encoder else {
            return Ok(0);
        };
        let cycles = self.tail.min(room);
        self.tail -= cycles;
        encoder.encode(&vec![0.0; cycles * self.pins], bytes);
        Ok(cycles * self.cycle_bytes())
    }

    /// Ends the feed here, and gives all that the user should know of what was read.
    pub fn stop(&mut self) -> Vec<String> {
        while !self.parts.is_empty() {
            self.end_part();
        }
        self.warn_of_excess();
        self.take_warnings()
    }

    fn end_part(&mut self) {
        self.warnings
            .extend(match self.parts.pop_front().map(|part| part.samples) {
                Some(Samples::Bits(mut stream)) => stream.stop(),
                Some(Samples::Pcm(mut stream)) => stream.stop(),
                None => Vec::new(),
            });
    }

    fn warn_of_excess(&mut self) {
        let excess = self.encoder.as_mut().and_then(PcmEncoder::take_excess_db);
        self.warnings.extend(excess.map(|excess| {
            let fitting = ((self.gain_db - excess) * 10.0).floor() / 10.0;
            format!("the signal peaks {excess:.2} dB above full scale, where the board clips it; --gain {fitting:.1} would fit")
        }));
    }

    /// What the user should know, since the last call.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }
}

/// Which of a file's channels goes to each pin.
struct Picks {
    channels: usize,
    of_pins: Vec<usize>,
}

impl Picks {
    fn new(file: &Description, pins: usize) -> Self {
        let mut order: Vec<usize> = (0..file.channels).collect();
        if file.channels > pins {
            let is_front = |channel: &usize| {
                matches!(
                    file.speakers.get(*channel),
                    Some(Speaker::FrontLeft | Speaker::FrontRight)
                )
            };
            order.sort_by_key(|channel| !is_front(channel));
        }
        Self {
            channels: file.channels,
            of_pins: order.into_iter().cycle().take(pins).collect(),
        }
    }

    fn read<T: Copy + Default + Send + 'static>(
        &self,
        stream: &mut Stream<T>,
        cycles: usize,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<T>> {
        let mut samples = vec![T::default(); cycles * self.channels];
        let count = stream.read(&mut samples)?;
        warnings.extend(stream.take_warnings());
        let cycles = samples[..count].chunks_exact(self.channels);
        Ok(cycles
            .flat_map(|cycle| self.of_pins.iter().map(|&channel| cycle[channel]))
            .collect())
    }
}
