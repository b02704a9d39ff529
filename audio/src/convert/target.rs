//! What the options ask for, and what follows from them for one input.

use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;

use super::{Bits, Options};
use crate::{Description, Encoding, Error, Format, Input, Recipe, Result, modulator, units};

const WSD_RATE: u32 = 7_056_000;
const DSD_RATE: u32 = 2_822_400;
const PCM_RATE: u32 = 88_200;

/// What one input becomes.
#[derive(Clone)]
pub struct Plan {
    pub output: Description,
    pub warnings: Vec<String>,
    pub gain_db: f64,
    pub has_sure_length: bool,
    design: Option<Design>,
}

impl Plan {
    pub fn modulator(&self) -> Loop<'_> {
        self.design.as_ref().map_or(Loop::Precise, Loop::Integer)
    }
}

/// Options that agree with the output's format.
pub struct Target<'a> {
    pub options: &'a Options,
    format: Format,
    encoding: Encoding,
    /// Whether PCM keeps its rate and its size, unless the options name others.
    is_edit: bool,
    /// What several inputs all become.
    settled: Option<(Encoding, u32)>,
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
        if options.low_pass_hz.is_some() && encoding.is_one_bit() {
            return wrong("--low-pass is for PCM output, and this is 1-bit".into());
        }
        if options.id3.is_some() && !matches!(format, Format::Dsf | Format::Dsdiff | Format::Wav) {
            return wrong(format!(
                "--id3 is for DSF, DFF and WAV; {format} has no ID3 tag"
            ));
        }
        Ok(Self {
            options,
            format,
            encoding,
            is_edit: options.cuts(),
            settled: None,
        })
    }

    /// For splitting or joining.
    pub fn for_editing(options: &'a Options, format: Format) -> Result<Self> {
        Self::new(options, format).map(|target| Self {
            is_edit: true,
            ..target
        })
    }

    pub fn is_one_bit(&self) -> bool {
        self.encoding.is_one_bit()
    }

    /// Gives all inputs the first one's rate, and samples that hold those of each.
    pub fn settle_on(&mut self, inputs: &[Input]) -> Result<()> {
        let size = |encoding: &Encoding| match *encoding {
            Encoding::Int(bits) => bits,
            _ => u8::MAX,
        };
        let encodings = inputs.iter().map(|input| self.usual(input.description()).0);
        let widest = encodings.max_by_key(size).unwrap_or(self.encoding);
        self.settled = Some((widest, self.plan(&inputs[0], 0.0)?.output.rate));
        Ok(())
    }

    /// The encoding, and the rate unless the options or a design name one.
    fn usual(&self, input: &Description) -> (Encoding, u32) {
        let options = self.options;
        let rate = match (input.encoding.is_one_bit(), self.encoding.is_one_bit()) {
            (true, true) => input.rate,
            (false, false) if self.is_edit => input.rate,
            (_, false) => PCM_RATE,
            _ if self.format == Format::Wsd => WSD_RATE,
            _ => DSD_RATE,
        };
        let is_kept = self.is_edit
            && !self.encoding.is_one_bit()
            && options.rate.is_none_or(|rate| rate == input.rate)
            && (options.bits, options.low_pass_hz) == (None, None)
            && (options.gain_db, options.normalize) == (0.0, false);
        let encoding = match input.encoding {
            Encoding::Int(..=16) if is_kept => Encoding::Int(16),
            Encoding::Float(_) if is_kept && self.format == Format::Wav => Encoding::Float(32),
            Encoding::Int(25..) | Encoding::Float(_) if is_kept => Encoding::Int(32),
            _ => self.encoding,
        };
        (encoding, rate)
    }

    /// The output that `input` becomes.
    pub fn plan(&self, input: &Input, gain_db: f64) -> Result<Plan> {
        let has_sure_length = input.has_sure_length();
        let (name, input) = (input.name(), input.description());
        let (encoding, usual_rate) = self.settled.unwrap_or_else(|| self.usual(input));
        let design = (self.options.modulator.as_ref())
            .filter(|name| modulator::name_of(name) != Some(modulator::PRECISE))
            .map(|name| modulator::load_with_default(name, self.options.rate, usual_rate))
            .transpose()
            .map_err(|error| Error::from(error).blaming(self.options.rate))?;
        let rate = design.as_ref().map(Design::rate).or(self.options.rate);
        let mut output = input.at_rate(rate.unwrap_or(usual_rate));
        (output.format, output.encoding) = (self.format, encoding);
        output.id3 = self.options.id3.unwrap_or_default();
        let is_untrue = |key: &str| key.starts_with("replaygain_") && gain_db != 0.0;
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
            gain_db,
            has_sure_length,
            design,
        })
    }

    pub fn recipe(&self, plan: &Plan) -> Recipe {
        let mut recipe = Recipe::new(plan.output.encoding, plan.output.rate);
        (recipe.gain_db, recipe.low_pass_hz) = (plan.gain_db, self.options.low_pass_hz);
        recipe
    }
}
