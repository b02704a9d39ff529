//! `onebit convert`.

use std::io::ErrorKind;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use crate::audio::convert::{
    Batch, Bits, Converted, Join, Options, Outcome, Place, Request, Split, Tracks,
};
use crate::audio::{Error, Format, Id3Version, rate, text, units};
use anyhow::{Context, Result, bail};
use onebit_formats::audio::Error as FormatError;
use serde_json::{Value, json};

use super::shared::capture::CaptureArgs;
use super::shared::one_of;
use crate::cli::console;

const BITS: &[(&str, &str, Bits)] = &[
    ("16", "", Bits::Int16),
    ("24", "", Bits::Int24),
    ("32", "", Bits::Int32),
    ("f32", "", Bits::Float32),
];

const ID3: &[(&str, &str, Id3Version)] =
    &[("2.3", "", Id3Version::V2_3), ("2.4", "", Id3Version::V2_4)];

/// Convert between PCM and 1-bit files, and between their rates; cut, split and join them
///
/// Reads WAV, Wave64, AIFF, CAF, FLAC, WavPack, MP3, MP4, Ogg, WSD, DSF and DFF; writes WSD, DSF,
/// DFF, WAV and FLAC. Reads captures too, and writes a bench's stimulus as .txt, .bin or .npy.
/// PCM full scale is 50 % modulation in both directions.
#[derive(clap::Args)]
#[command(override_usage = "onebit convert [OPTIONS] IN OUT\n       \
                            onebit convert [OPTIONS] IN... --out-dir DIR --to EXT\n       \
                            onebit convert [OPTIONS] IN --split CUE --out-dir DIR --to EXT\n       \
                            onebit convert [OPTIONS] IN... --join OUT")]
pub struct Args {
    /// The input and the output, where - is standard input or output. With --out-dir, the input
    /// files or folders; with --join, the inputs
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The output's rate, such as 7.056M, dsd128 or 44.1k [default: 7.056M for WSD; dsd64 for
    /// DSF, DFF and DoP; 88.2k for PCM; from 1-bit to 1-bit, or when PCM is cut or joined, the input's]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// The loop for 1-bit output: precise, order2, order2-dither, order8 or a design file.
    /// Naming one shapes a 1-bit input anew, even at its own rate [default: precise]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// The gain in decibels
    #[arg(long, value_name = "DB", default_value = "0", value_parser = units::gain)]
    gain: f64,
    /// Add the gain that takes the highest peak to full scale; one gain for a --gapless album
    #[arg(long)]
    normalize: bool,
    /// On the way to PCM, stay flat up to here and cut what lies above, such as 24k or 50k
    #[arg(long, value_name = "F", value_parser = rate::parse)]
    low_pass: Option<u32>,
    /// Start here in the input, such as 83.5, 1:23.5 or 44100samples
    #[arg(long, value_name = "T", conflicts_with_all = ["split", "join", "gapless"])]
    start: Option<Place>,
    /// End here in the input
    #[arg(long, value_name = "T", conflicts_with_all = ["split", "join", "gapless"])]
    end: Option<Place>,
    /// Write a file for each track of this cue sheet; or with `marks`, of the input's own marks
    #[arg(long, value_name = "CUE", requires = "out_dir")]
    split: Option<PathBuf>,
    /// Join the inputs into this file, with a mark for each where the format has marks
    #[arg(long, value_name = "OUT", conflicts_with = "out_dir")]
    join: Option<PathBuf>,
    /// The version of the ID3 tag in DSF, DFF or WAV [default: 2.4]
    #[arg(long, value_name = "VERSION", value_parser = one_of(ID3))]
    id3: Option<Id3Version>,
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
    /// The format for --out-dir or for standard output: wsd, dsf, dff, wav, flac, txt, bin or npy
    #[arg(long, value_name = "EXT", value_parser = parse_format)]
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

impl Args {
    fn options(&self) -> Options {
        let mut options = Options::default();
        (options.rate, options.gain_db) = (self.rate, self.gain);
        (options.modulator, options.tags) = (self.modulator.clone(), self.tag.clone());
        (options.bits, options.dop) = (self.bits, self.dop);
        (options.jobs, options.force) = (self.jobs, self.force);
        options.from = self.from.clone().into();
        (options.normalize, options.low_pass_hz) = (self.normalize, self.low_pass);
        (options.start, options.end, options.id3) = (self.start, self.end, self.id3);
        options
    }

    /// For one input and one output.
    pub fn request(&self) -> Result<Request> {
        let [input, output] = &self.files[..] else {
            bail!(Error::Request(
                "name one input and one output, or give inputs with --out-dir DIR --to EXT".into()
            ));
        };
        let mut request = Request::new(input, output);
        (request.format, request.options) = (self.to, self.options());
        Ok(request)
    }
}

pub fn run(args: Args) -> Result<()> {
    let (options, one_file) = (args.options(), args.request());
    let monitor = console::monitor();
    match (
        args.out_dir.zip(args.to),
        args.split,
        args.join,
        &args.files[..],
    ) {
        (Some((folder, format)), None, _, inputs) => {
            let mut batch = Batch::new(inputs, folder, format);
            (batch.gapless, batch.options) = (args.gapless, options);
            run_batch(&batch, args.json)
        }
        (Some((folder, format)), Some(sheet), _, [input]) => {
            let tracks = match sheet == Path::new("marks") {
                true => Tracks::Marks,
                false => Tracks::CueSheet(sheet),
            };
            let mut split = Split::new(input, tracks, folder, format);
            split.options = options;
            let tracks = split.run(&monitor, |track| {
                if !args.json {
                    console::print(track)
                }
            })?;
            if args.json {
                let files: Value = tracks.iter().map(Converted::to_json).collect();
                console::print(format!("{:#}", json!({"files": files})));
            }
            Ok(())
        }
        (None, _, Some(output), inputs) => {
            let mut join = Join::new(inputs, &output);
            (join.format, join.options) = (args.to, options);
            run_one(&output, args.to, args.json, || join.run(&monitor))
        }
        (None, _, None, _) => {
            let request = one_file?;
            run_one(&request.output, args.to, args.json, || {
                request.run(&monitor)
            })
        }
        (Some(_), ..) => bail!(Error::Request("--split takes one input".into())),
    }
}

/// Runs a job with one output, and prints nothing beside audio that goes to standard output.
fn run_one(
    output: &Path,
    to: Option<Format>,
    as_json: bool,
    job: impl FnOnce() -> crate::audio::Result<Converted>,
) -> Result<()> {
    let wrong = |why: &str| bail!(Error::Request(why.into()));
    match (output == Path::new("-"), to) {
        (true, _) if as_json => wrong("the audio goes to standard output, so --json cannot"),
        (true, _) => match job() {
            // A reader that has gone away wants no more.
            Err(Error::Write {
                source: FormatError::Io(error),
                ..
            }) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            outcome => Ok(outcome.map(drop)?),
        },
        (false, Some(_)) => {
            wrong("--to is for --out-dir or for -; a file's extension gives its format")
        }
        (false, None) => {
            let converted = job()?;
            console::show(as_json, json!({"files": [converted.to_json()]}), converted);
            Ok(())
        }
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
