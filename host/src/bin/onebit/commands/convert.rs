//! `onebit convert`.

use std::num::NonZero;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use onebit::audio::convert::{Batch, Bits, Options, Outcome, Request};
use onebit::audio::{Error, Format, rate, text, units};
use serde_json::{Value, json};

use super::shared::capture::CaptureArgs;
use super::shared::one_of;
use crate::console;

const BITS: &[(&str, &str, Bits)] = &[
    ("16", "", Bits::Int16),
    ("24", "", Bits::Int24),
    ("32", "", Bits::Int32),
    ("f32", "", Bits::Float32),
];

/// Convert between PCM and 1-bit files, and between their rates
///
/// Reads WAV, Wave64, AIFF, CAF, FLAC, WavPack, MP3, MP4, Ogg, WSD, DSF and DFF; writes WSD, DSF,
/// DFF, WAV and FLAC. Reads captures too, and writes a bench's stimulus as .txt, .bin or .npy.
/// PCM full scale is 50 % modulation in both directions.
#[derive(clap::Args)]
#[command(override_usage = "onebit convert [OPTIONS] IN OUT\n       \
                            onebit convert [OPTIONS] IN... --out-dir DIR --to EXT")]
pub struct Args {
    /// The input and the output, or with --out-dir the inputs; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The output's rate, such as 7.056M, dsd128 or 44.1k [default: 7.056M for WSD; dsd64 for
    /// DSF, DFF and DoP; 88.2k for PCM; from 1-bit to 1-bit, the input's]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// The loop for 1-bit output: precise, order2, order2-dither, order8 or a design file.
    /// Naming one shapes a 1-bit input anew, even at its own rate [default: precise]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// The gain in decibels
    #[arg(long, value_name = "DB", default_value = "0", value_parser = units::gain)]
    gain: f64,
    /// The size of PCM samples; integers get TPDF dither. It makes .txt and .npy PCM [default: 24]
    #[arg(long, value_parser = one_of(BITS), conflicts_with_all = ["dop", "modulator"])]
    bits: Option<Bits>,
    /// Put 1-bit audio into WAV or FLAC as DoP
    #[arg(long)]
    dop: bool,
    /// Set a tag, such as title=Prelude; an empty value removes it. May be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_tag)]
    tag: Vec<(String, String)>,
    /// Convert many files into this folder
    #[arg(long, value_name = "DIR", requires = "to")]
    out_dir: Option<PathBuf>,
    /// The format for --out-dir: wsd, dsf, dff, wav, flac, txt, bin or npy
    #[arg(long, value_name = "EXT", requires = "out_dir", value_parser = parse_format)]
    to: Option<Format>,
    /// Convert the inputs as one album, with no click between its tracks
    #[arg(long, requires = "out_dir")]
    gapless: bool,
    /// The most cores to keep busy [default: all]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// Replace outputs that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    from: CaptureArgs,
}

fn parse_format(extension: &str) -> Result<Format> {
    Ok(Format::from_any_extension(
        extension.trim_start_matches('.'),
    )?)
}

fn parse_tag(text: &str) -> Result<(String, String)> {
    let pair = text
        .split_once('=')
        .filter(|(key, _)| !key.trim().is_empty());
    let (key, value) = pair.context("write it like title=Prelude")?;
    Ok((key.to_owned(), value.to_owned()))
}

pub fn run(args: Args) -> Result<()> {
    let mut options = Options::default();
    (options.rate, options.modulator, options.gain_db) = (args.rate, args.modulator, args.gain);
    (options.bits, options.dop, options.tags) = (args.bits, args.dop, args.tag);
    (options.jobs, options.force) = (args.jobs, args.force);
    options.from = args.from.into();
    match (args.out_dir.zip(args.to), &args.files[..]) {
        (Some((folder, format)), inputs) => {
            let mut batch = Batch::new(inputs, folder, format);
            (batch.gapless, batch.options) = (args.gapless, options);
            run_batch(&batch, args.json)
        }
        (None, [input, output]) => {
            let mut request = Request::new(input, output);
            request.options = options;
            let converted = request.run(&console::monitor())?;
            console::show(
                args.json,
                json!({"files": [converted.to_json()]}),
                converted,
            );
            Ok(())
        }
        _ => bail!(Error::Request(
            "name one input and one output, or give inputs with --out-dir DIR --to EXT".into()
        )),
    }
}

fn run_batch(batch: &Batch, as_json: bool) -> Result<()> {
    let outcomes = batch.run(&console::monitor(), |outcome| match &outcome.result {
        Ok(_) if as_json => {}
        Ok(converted) => console::print(converted),
        Err(error) => console::report(text::with_causes(error)),
    })?;
    if as_json {
        let files: Value = outcomes.iter().map(Outcome::to_json).collect();
        console::print(format!("{:#}", json!({"files": files})));
    }
    let errors: Vec<_> = outcomes
        .iter()
        .filter_map(|outcome| outcome.result.as_ref().err())
        .collect();
    let summary = format!(
        "{} of {} files were not converted",
        errors.len(),
        outcomes.len()
    );
    match errors[..] {
        [] => Ok(()),
        _ if errors
            .iter()
            .all(|error| matches!(error, Error::Request(_))) =>
        {
            bail!(Error::Request(summary))
        }
        _ => bail!(summary),
    }
}
