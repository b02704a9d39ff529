//! Chooses and joins the stages that take inputs to a kind of sample and a rate.

use onebit_dsp::convert::{self, Block, Conversion, Depth, Loop, Quantizer};

use super::pipeline::{BoxedStage, Stage, Threaded};
use super::stages::{Filter, Filtering, Finisher, Finishing};
use super::tracks::Tracks;
use crate::{Encoding, Error, Input, Recipe, Result};

/// The stages for inputs of one kind and rate.
pub struct Run<T> {
    pub stage: BoxedStage<Vec<T>>,
    /// The samples of each channel that will come out, if the headers tell.
    pub samples: Option<u64>,
    /// The output is cut between inputs on a multiple of so many frames of values.
    pub cut_every: u64,
}

/// What every route needs to know.
#[derive(Clone, Copy)]
pub struct Route {
    pub rate: u32,
    pub gain_db: f64,
    /// Whether the filter gets a thread of its own.
    pub threads: bool,
    pub low_pass_hz: Option<u32>,
    /// As [`Recipe::grain`].
    pub grain: u64,
}

impl Route {
    /// On one thread, with each input that is copied kept as long as it is.
    pub fn new(rate: u32, gain_db: f64) -> Self {
        Self {
            gain_db,
            ..Self::of(&Recipe::new(Encoding::OneBit, rate))
        }
    }

    pub fn of(recipe: &Recipe) -> Self {
        Self {
            rate: recipe.rate,
            gain_db: recipe.gain_db,
            threads: recipe.threads,
            low_pass_hz: recipe.low_pass_hz,
            grain: recipe.grain,
        }
    }

    /// To bits. Those that have the rate already are copied, unless they are to be shaped anew.
    pub fn bits(self, inputs: Vec<Input>, modulator: Loop, reshape: bool) -> Result<Vec<Run<u8>>> {
        let is_copy = |input: &Input| is_one_bit(input) && self.leaves_alone(input) && !reshape;
        let run = |tracks: Tracks| {
            let (input, conversion) = (tracks.first(), self.conversion(&tracks));
            if is_copy(input) {
                return Ok(copy(tracks, self.grain.div_ceil(8)));
            }
            let failure = self.cannot_convert(input);
            Ok(match is_one_bit(input) {
                true => self.join(tracks, conversion.bits_to_bits(modulator).map_err(failure)?),
                false => self.join(tracks, conversion.pcm_to_bits(modulator).map_err(failure)?),
            })
        };
        Tracks::group(inputs, |first, _| !is_copy(first) || self.grain > 1)?
            .into_iter()
            .map(run)
            .collect()
    }

    /// To unclipped floats. PCM that has the rate already is passed on as it is.
    pub fn floats(self, inputs: Vec<Input>) -> Result<Vec<Run<f64>>> {
        let is_copy = |input: &Input| !is_one_bit(input) && self.leaves_alone(input);
        let run = |tracks: Tracks| match is_copy(tracks.first()) {
            true => Ok(copy(tracks, 1)),
            false => self.quantize(tracks, Depth::Float),
        };
        Tracks::group(inputs, |first, _| !is_copy(first))?
            .into_iter()
            .map(run)
            .collect()
    }

    /// To integers, with dither unless they hold the input exactly.
    pub fn integers(self, inputs: Vec<Input>, bits: u8) -> Result<Vec<Run<i32>>> {
        let is_exact = |input: &Input| {
            let fits = matches!(input.description().encoding, Encoding::Int(own) if own <= bits);
            fits && self.leaves_alone(input)
        };
        let run = |tracks: Tracks| match is_exact(tracks.first()) {
            true => self.quantize(tracks, Depth::Rounded(bits.into())),
            false => self.quantize(tracks, Depth::Dithered(bits.into())),
        };
        Tracks::group(inputs, |first, next| !is_exact(first) && !is_exact(next))?
            .into_iter()
            .map(run)
            .collect()
    }

    fn quantize<T: Send + 'static>(self, tracks: Tracks, depth: Depth) -> Result<Run<T>>
    where
        Quantizer: Finisher<T>,
    {
        let (conversion, failure) = (
            self.conversion(&tracks),
            self.cannot_convert(tracks.first()),
        );
        Ok(match is_one_bit(tracks.first()) {
            true => self.join(tracks, conversion.bits_to_pcm(depth).map_err(failure)?),
            false => self.join(tracks, conversion.pcm_to_pcm(depth).map_err(failure)?),
        })
    }

    fn join<T: Send + 'static, F: Filter, Q: Finisher<T>>(
        self,
        tracks: Tracks,
        (filter, finisher): (F, Q),
    ) -> Run<T>
    where
        Tracks: Stage<Vec<F::Sample>>,
    {
        let conversion = self.conversion(&tracks);
        let samples = tracks
            .length()
            .map(|samples| conversion.output_samples(samples));
        let filtered: BoxedStage<Block> = Box::new(Filtering::new(tracks, filter, conversion));
        // A loop gets a core to itself. A quantiser stays with its filter, whose blocks are
        // larger than its own output.
        let stage = match Q::IS_SLOW {
            true => Box::new(Finishing::new(self.ahead(filtered), finisher, self.gain_db)),
            false => self.ahead(Box::new(Finishing::new(filtered, finisher, self.gain_db))),
        };
        // A loop's bits are cut on pairs of bytes, so that no format pads them between two tracks.
        let cut_every = if Q::IS_SLOW { 2 } else { 1 };
        Run {
            stage,
            samples,
            cut_every,
        }
    }

    fn ahead<B: Default + Send + 'static>(self, stage: BoxedStage<B>) -> BoxedStage<B> {
        if self.threads {
            Box::new(Threaded::new(stage))
        } else {
            stage
        }
    }

    pub fn conversion(self, tracks: &Tracks) -> Conversion {
        let file = tracks.first().description();
        let conversion = Conversion::new(file.channels, file.rate, self.rate).gain_db(self.gain_db);
        self.low_pass_hz
            .map_or(conversion, |hertz| conversion.low_pass_hz(hertz))
    }

    fn leaves_alone(self, input: &Input) -> bool {
        input.description().rate == self.rate && self.gain_db == 0.0 && self.low_pass_hz.is_none()
    }

    pub fn cannot_convert(self, input: &Input) -> impl FnOnce(convert::Error) -> Error + use<> {
        let (name, from, to) = (input.name().to_owned(), input.description().rate, self.rate);
        move |source| Error::Convert {
            name,
            from,
            to,
            source,
        }
    }
}

pub fn is_one_bit(input: &Input) -> bool {
    input.description().encoding.is_one_bit()
}

fn copy<T>(tracks: Tracks, cut_every: u64) -> Run<T>
where
    Tracks: Stage<Vec<T>>,
{
    Run {
        samples: tracks.length(),
        stage: Box::new(tracks),
        cut_every,
    }
}
