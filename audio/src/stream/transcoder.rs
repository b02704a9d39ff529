//! From a list of inputs to one output each.

use anyhow::Result;
use onebit_dsp::convert::Loop;

use super::route::Route;
use super::{Step, Stream};
use crate::{Encoding, Input, Sink};

/// What a [`Transcoder`] makes.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Recipe {
    /// The kind of sample. Integers are dithered, unless they hold the input exactly.
    pub encoding: Encoding,
    /// The rate in hertz.
    pub rate: u32,
    /// The gain in decibels.
    pub gain_db: f64,
    /// Whether reading and filtering get a thread of their own. The output is the same.
    pub threads: bool,
    /// How far PCM output is flat, in hertz.
    pub low_pass_hz: Option<u32>,
    /// Bits that are copied are cut between inputs on a multiple of so many samples: 1, 8 or 16.
    /// With its format's [`bits_grain`](crate::Format::bits_grain), only the last output is padded.
    pub grain: u64,
}

impl Recipe {
    /// Unity gain, one thread.
    pub fn new(encoding: Encoding, rate: u32) -> Self {
        Self {
            encoding,
            rate,
            gain_db: 0.0,
            threads: false,
            low_pass_hz: None,
            grain: 1,
        }
    }
}

enum Samples {
    Bits(Stream<u8>),
    Integers(Stream<i32>),
    Floats(Stream<f64>),
}

/// Converts inputs as one piece of audio, and cuts it again where each of them ends.
pub struct Transcoder {
    samples: Samples,
    /// Samples of each channel in the outputs so far, with the padding that DoP gives each.
    written: u64,
    /// Whether all inputs go into one output.
    is_one: bool,
}

impl Transcoder {
    /// Sets up the conversion, and refuses at once what cannot be done.
    ///
    /// With no `modulator`, bits that have the rate already are copied, and all other 1-bit
    /// output comes from the precise loop.
    pub fn new(inputs: Vec<Input>, recipe: &Recipe, modulator: Option<Loop>) -> Result<Self> {
        let (encoding, route) = (recipe.encoding, Route::of(recipe));
        let samples = match encoding {
            Encoding::Int(bits) => {
                Samples::Integers(Stream::new(inputs, 1, |list| route.integers(list, bits))?)
            }
            _ if encoding.is_one_bit() => {
                let (chosen, reshape) = (modulator.unwrap_or(Loop::Precise), modulator.is_some());
                Samples::Bits(Stream::new(inputs, 8, |list| {
                    route.bits(list, chosen, reshape)
                })?)
            }
            _ => Samples::Floats(Stream::new(inputs, 1, |list| route.floats(list))?),
        };
        Ok(Self {
            samples,
            written: 0,
            is_one: false,
        })
    }

    /// Makes the next output hold all of the inputs.
    pub(crate) fn into_one(self) -> Self {
        Self {
            is_one: true,
            ..self
        }
    }

    /// Writes the next input's audio. `progress` hears of each step, in samples of one channel.
    pub fn write_next(&mut self, sink: &mut Sink, mut progress: impl FnMut(u64)) -> Result<()> {
        self.write_next_until(sink, |samples| {
            progress(samples);
            Ok(())
        })
    }

    /// The same, until `progress` fails.
    pub(crate) fn write_next_until(
        &mut self,
        sink: &mut Sink,
        mut progress: impl FnMut(u64) -> crate::Result<()>,
    ) -> Result<()> {
        self.written = self.written.next_multiple_of(16);
        sink.follow(self.written);
        let progress = |samples| {
            self.written += samples;
            progress(samples)
        };
        let is_one = self.is_one;
        match &mut self.samples {
            Samples::Bits(stream) => pump(stream, is_one, sink, Sink::write_bits, progress),
            Samples::Integers(stream) => pump(stream, is_one, sink, Sink::write_integers, progress),
            Samples::Floats(stream) => pump(stream, is_one, sink, Sink::write_pcm, progress),
        }
    }

    /// As [`Stream::take_warnings`].
    pub fn take_warnings(&mut self) -> Vec<String> {
        match &mut self.samples {
            Samples::Bits(stream) => stream.take_warnings(),
            Samples::Integers(stream) => stream.take_warnings(),
            Samples::Floats(stream) => stream.take_warnings(),
        }
    }
}

fn pump<T: Copy>(
    stream: &mut Stream<T>,
    is_one: bool,
    sink: &mut Sink,
    write: fn(&mut Sink, &[T]) -> Result<()>,
    mut progress: impl FnMut(u64) -> crate::Result<()>,
) -> Result<()> {
    loop {
        match stream.step(usize::MAX)? {
            Step::Audio(audio) => {
                write(sink, audio)?;
                let values = audio.len();
                progress(stream.samples_in(values))?;
            }
            Step::InputEnd { padding_bits } => {
                if !is_one || stream.runs.is_empty() {
                    sink.discount_padding(padding_bits);
                    return Ok(());
                }
            }
            Step::End => return Ok(()),
        }
    }
}
