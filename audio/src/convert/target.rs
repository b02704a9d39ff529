//! What the options ask for, and what follows from them for one input.

use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;

use super::{Bits, Options};
use crate::{
    Description, Encoding, Error, Format, Input, Recipe, Result, Transcoder, modulator, units,
};

const WSD_RATE: u32 = 7_056_000;
const DSD_RATE: u32 = 2_822_400;
const PCM_RATE: u32 = 88_200;

/// What one input becomes.
pub struct Plan {
    pub output: Description,
    pub warnings: Vec<String>,
    design: Option<Design>,
}

/// Options that agree with the output's format.
pub struct Target<'a> {
    pub options: &'a Options,
    format: Format,
    encoding: Encoding,
}

impl<'a> Target<'a> {
    pub fn new(options: &'a Options, format: Format) -> Result<Self> {
        units::check_gain(options.gain_db)?;
        let wrong = |message: String| Err(Error::Request(message));
        let holds_pcm_too = matches!(format, Format::Text | Format::Npy);
        let is_one_bit = format.is_one_bit()
            || format.is_capture() && !(holds_pcm_too && options.bits.is_some());
        let encoding = match (is_one_bit, options.dop, options.bits) {
            (true, false, None) => Encoding::OneBit,
            (true, true, _) => {
                return wrong(format!(
                    "--dop is for WAV and FLAC; {format} holds plain bits"
                ));
            }
            (true, _, _) => return wrong(format!("--bits is for PCM, and {format} is 1-bit")),
            (false, true, Some(_)) => return wrong("--bits is for PCM, and --dop is 1-bit".into()),
            (false, true, None) => Encoding::Dop,
            (false, _, _) if options.modulator.is_some() => {
                return wrong(format!(
                    "--modulator is for 1-bit output; add --dop for that in {format}"
                ));
            }
            (false, _, Some(Bits::Float32)) if format == Format::Flac => {
                return wrong("FLAC holds no floats; use --bits 32, or write WAV".into());
            }
            (false, _, Some(Bits::Float32)) if format == Format::Text => {
                return wrong("text holds no floats; use --bits 32, or write .npy".into());
            }
            (false, _, Some(Bits::Float32)) => Encoding::Float(32),
            (false, _, Some(Bits::Int16)) => Encoding::Int(16),
            (false, _, Some(Bits::Int24) | None) => Encoding::Int(24),
            (false, _, Some(Bits::Int32)) => Encoding::Int(32),
        };
        Ok(Self {
            options,
            format,
            encoding,
        })
    }

    /// The output that `input` becomes.
    pub fn plan(&self, input: &Input) -> Result<Plan> {
        let (name, input) = (input.name(), input.description());
        let usual_rate = match self.format {
            _ if !self.encoding.is_one_bit() => PCM_RATE,
            _ if input.encoding.is_one_bit() => input.rate,
            Format::Wsd => WSD_RATE,
            _ => DSD_RATE,
        };
        let design = (self.options.modulator.as_ref())
            .filter(|name| modulator::name_of(name) != Some(modulator::PRECISE))
            .map(|name| modulator::load_with_default(name, self.options.rate, usual_rate))
            .transpose()?;
        let rate = design.as_ref().map(Design::rate).or(self.options.rate);
        let mut output = input.at_rate(rate.unwrap_or(usual_rate));
        (output.format, output.encoding) = (self.format, self.encoding);
        let is_untrue = |key: &str| key.starts_with("replaygain_") && self.options.gain_db != 0.0;
        let named = |warning| format!("{name}: {warning}");
        let mut warnings: Vec<_> = input.warnings.iter().map(named).collect();
        if output.tags.iter().any(|(key, _)| is_untrue(key)) {
            warnings.push(format!(
                "{name}: the ReplayGain tags are left out, as the gain makes them untrue"
            ));
        }
        output
            .tags
            .retain(|key| key != "encoder" && !is_untrue(key));
        for (key, value) in &self.options.tags {
            output.tags.set(key, value);
        }
        Ok(Plan {
            output,
            warnings,
            design,
        })
    }

    /// Starts converting inputs that all have the same plan, but for their tags.
    pub fn start(&self, inputs: Vec<Input>, plan: &Plan, threads: bool) -> Result<Transcoder> {
        let mut recipe = Recipe::new(plan.output.encoding, plan.output.rate);
        (recipe.gain_db, recipe.threads) = (self.options.gain_db, threads);
        let named = plan.design.as_ref().map_or(Loop::Precise, Loop::Integer);
        let modulator = self.options.modulator.as_ref().map(|_| named);
        let mut transcoder = Transcoder::new(inputs, &recipe, modulator)?;
        // These are all the headers' at once; each plan has its own input's.
        transcoder.take_warnings();
        Ok(transcoder)
    }
}
