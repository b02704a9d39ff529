//! What the options ask for, and what follows from them for one input.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use onebit::audio::{Description, Encoding, Format, Input, Recipe, Transcoder};
use onebit::{modulator, rate};
use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;

use crate::commands::WrongCall;

const WSD_RATE: u32 = 7_056_000;
const DSD_RATE: u32 = 2_822_400;
const PCM_RATE: u32 = 88_200;
const LARGEST_GAIN_DB: f64 = 200.0;

#[derive(clap::Args)]
pub struct Options {
    /// The output's rate, such as 7.056M, dsd128 or 44.1k [default: 7.056M for WSD; dsd64 for
    /// DSF, DFF and DoP; 88.2k for PCM; from 1-bit to 1-bit, the input's]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// The loop for 1-bit output: precise, order2, order2-dither, order8 or a design file.
    /// Naming one shapes a 1-bit input anew, even at its own rate [default: precise]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// The gain in decibels
    #[arg(long, value_name = "DB", default_value = "0", allow_hyphen_values = true, value_parser = parse_gain)]
    gain: f64,
    /// The size of PCM samples; integers get TPDF dither [default: 24]
    #[arg(long, value_enum, conflicts_with_all = ["dop", "modulator"])]
    bits: Option<Bits>,
    /// Put 1-bit audio into WAV or FLAC as DoP
    #[arg(long)]
    dop: bool,
    /// Set a tag, such as title=Prelude; an empty value removes it. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_tag)]
    tag: Vec<(String, String)>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Bits {
    #[value(name = "16")]
    Int16,
    #[value(name = "24")]
    Int24,
    #[value(name = "32")]
    Int32,
    F32,
}

fn parse_gain(text: &str) -> Result<f64> {
    let number = text
        .to_ascii_lowercase()
        .trim_end_matches("db")
        .trim()
        .parse::<f64>();
    let gain = number.ok().context("write it like -3 or 1.5")?;
    ensure!(
        gain.abs() <= LARGEST_GAIN_DB,
        "a gain lies within ±{LARGEST_GAIN_DB} dB"
    );
    Ok(gain)
}

fn parse_tag(text: &str) -> Result<(String, String)> {
    let pair = text
        .split_once('=')
        .filter(|(key, _)| !key.trim().is_empty());
    let (key, value) = pair.context("write it like title=Prelude")?;
    Ok((key.to_owned(), value.to_owned()))
}

/// What one input becomes.
pub struct Plan {
    pub output: Description,
    design: Option<Design>,
}

/// Options that agree with the output's format.
pub struct Target {
    options: Options,
    format: Format,
    encoding: Encoding,
}

impl Target {
    pub fn new(options: Options, format: Format) -> Result<Self, WrongCall> {
        let wrong = |message: String| Err(WrongCall(message));
        let encoding = match (format.is_one_bit(), options.dop, options.bits) {
            (true, false, None) => Encoding::OneBit,
            (true, true, _) => {
                return wrong(format!(
                    "--dop is for WAV and FLAC; {format} holds plain bits"
                ));
            }
            (true, _, _) => return wrong(format!("--bits is for PCM, and {format} is 1-bit")),
            (false, true, _) => Encoding::Dop,
            (false, _, _) if options.modulator.is_some() => {
                return wrong(format!(
                    "--modulator is for 1-bit output; add --dop for that in {format}"
                ));
            }
            (false, _, Some(Bits::F32)) if format == Format::Flac => {
                return wrong("FLAC holds no floats; use --bits 32, or write WAV".into());
            }
            (false, _, Some(Bits::F32)) => Encoding::Float(32),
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
    pub fn plan(&self, input: &Description) -> Result<Plan> {
        let usual_rate = match self.format {
            _ if !self.encoding.is_one_bit() => PCM_RATE,
            _ if input.encoding.is_one_bit() => input.rate,
            Format::Wsd => WSD_RATE,
            _ => DSD_RATE,
        };
        let design = (self.options.modulator.as_ref())
            .filter(|name| name.as_os_str() != "precise")
            .map(|name| modulator::load_with_default(name, self.options.rate, usual_rate))
            .transpose()?;
        let rate = design.as_ref().map(Design::rate).or(self.options.rate);
        let mut output = input.at_rate(rate.unwrap_or(usual_rate));
        (output.format, output.encoding) = (self.format, self.encoding);
        let is_out_of_date = |key: &str| {
            key == "encoder" || key.starts_with("replaygain_") && self.options.gain != 0.0
        };
        output.tags.retain(|key| !is_out_of_date(key));
        for (key, value) in &self.options.tag {
            output.tags.set(key, value);
        }
        Ok(Plan { output, design })
    }

    /// Starts converting inputs that all have the same plan, but for their tags.
    pub fn start(&self, inputs: Vec<Input>, plan: &Plan, threads: bool) -> Result<Transcoder> {
        let mut recipe = Recipe::new(plan.output.encoding, plan.output.rate);
        (recipe.gain_db, recipe.threads) = (self.options.gain, threads);
        let named = plan.design.as_ref().map_or(Loop::Precise, Loop::Integer);
        Transcoder::new(
            inputs,
            &recipe,
            self.options.modulator.as_ref().map(|_| named),
        )
    }
}
