//! Converts between PCM and 1-bit files, and between their rates: one file, or a [`Batch`].
//! [`Split`] and [`Join`] do the same while they cut an album into tracks, or put it together.

mod batch;
mod join;
mod normalize;
mod place;
mod split;
mod target;
mod tree;
mod worker;

use std::fmt;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::{
    Capture, Description, Error, Format, Id3Version, Input, Monitor, Result, info, rate, text,
};
pub use batch::{Batch, Outcome};
pub use join::Join;
pub use place::Place;
pub use split::{Split, Tracks};
use target::Target;
use worker::{Job, Worker};

/// How to convert. The default keeps the level, and takes each format's usual rate.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What a capture among the inputs does not say of itself.
    pub from: Capture,
    /// The output's rate in hertz. Without it: 7.056 MHz for WSD; 2.8224 MHz for DSF, DSDIFF and
    /// DoP; 88.2 kHz for PCM; and from 1-bit to 1-bit, or when PCM is cut or joined, the input's.
    pub rate: Option<u32>,
    /// The loop for 1-bit output: `precise`, which is the default, or what
    /// [`modulator::load`](crate::modulator::load) takes. Naming one shapes a 1-bit input anew.
    pub modulator: Option<PathBuf>,
    /// The gain in decibels.
    pub gain_db: f64,
    /// Adds the gain that takes the highest peak to full scale: one for each file, or for an album.
    pub normalize: bool,
    /// How far PCM output is flat, in hertz. All above 1.1025 times that is taken out.
    pub low_pass_hz: Option<u32>,
    /// Where in each input to start.
    pub start: Option<Place>,
    /// Where in each input to end.
    pub end: Option<Place>,
    /// The version of the ID3 tag in DSF, DSDIFF or WAV; 2.4 without it.
    pub id3: Option<Id3Version>,
    /// The size of PCM samples; 24 bits without it. With it, text and `.npy` hold PCM and not bits.
    pub bits: Option<Bits>,
    /// Puts 1-bit audio into WAV or FLAC as DoP.
    pub dop: bool,
    /// Tags to set, by key. An empty value removes one.
    pub tags: Vec<(String, String)>,
    /// The most cores to keep busy; all without it.
    pub jobs: Option<NonZero<usize>>,
    /// Replaces outputs that exist.
    pub force: bool,
}

impl Options {
    fn cuts(&self) -> bool {
        self.start.is_some() || self.end.is_some()
    }

    fn check_uncut(&self, job: &str) -> Result<()> {
        match self.cuts() {
            true => Err(Error::Request(format!(
                "{job} takes whole files, so no --start or --end"
            ))),
            false => Ok(()),
        }
    }

    fn cores(&self) -> usize {
        let all = std::thread::available_parallelism().ok();
        self.jobs.or(all).map_or(1, NonZero::get)
    }
}

/// The size of PCM samples. Integers get TPDF dither, unless they hold the input exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bits {
    /// 16-bit integers.
    Int16,
    /// 24-bit integers.
    Int24,
    /// 32-bit integers.
    Int32,
    /// 32-bit floats, for WAV.
    Float32,
}

/// The conversion of one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Any audio file; `-` is standard input.
    pub input: PathBuf,
    /// Its extension gives the format; `-` is standard output.
    pub output: PathBuf,
    /// The format, whatever the extension.
    pub format: Option<Format>,
    /// How to convert.
    pub options: Options,
}

impl Request {
    /// With the default options.
    pub fn new(input: impl Into<PathBuf>, output: impl Into<PathBuf>) -> Self {
        Self {
            input: input.into(),
            output: output.into(),
            format: None,
            options: Options::default(),
        }
    }

    /// Converts. If that fails or is cancelled, no output appears.
    pub fn run(&self, monitor: &Monitor) -> Result<Converted> {
        let target = Target::new(&self.options, format_of(&self.output, self.format)?)?;
        Worker::new(target, monitor, &[&self.input], 1).convert(&Job {
            input: self.input.clone(),
            output: self.output.clone(),
        })
    }

    /// Whether the output will hold bits, and not PCM.
    #[doc(hidden)]
    pub fn writes_bits(&self) -> Result<bool> {
        Ok(Target::new(&self.options, format_of(&self.output, self.format)?)?.is_one_bit())
    }

    /// Converts the whole of `input`, in place of the request's own.
    #[doc(hidden)]
    pub fn run_on(&self, input: Input, monitor: &Monitor) -> Result<Converted> {
        let target = Target::new(&self.options, format_of(&self.output, self.format)?)?;
        let worker = Worker::new(target, monitor, &[], 1);
        let job = Job {
            input: input.name().into(),
            output: self.output.clone(),
        };
        let plan = worker.target.plan(&input, self.options.gain_db)?;
        worker.write(&mut worker.start(vec![input], &plan, 1)?, &job, plan)
    }
}

fn format_of(output: &Path, given: Option<Format>) -> Result<Format> {
    let extension = output.extension().unwrap_or_default().to_string_lossy();
    match given {
        Some(format) => Ok(format),
        None if output == Path::new("-") => Err(Error::Request(
            "standard output has no extension to give its format; add --to wav, or another".into(),
        )),
        None => Format::from_any_extension(&extension)
            .map_err(|error| Error::Request(format!("{}: {error}", output.display()))),
    }
}

/// A file that was written. It displays as one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// Where it came from.
    pub input: PathBuf,
    /// Where it is.
    pub output: PathBuf,
    /// What it holds. The samples are counted, not taken from a header.
    pub description: Description,
    /// The gain in decibels, with that of [`Options::normalize`].
    pub gain_db: f64,
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

impl Converted {
    /// One of the `files` that `onebit convert --json` prints.
    pub fn to_json(&self) -> Value {
        let mut object = info::shape(&self.description);
        object["input"] = json!(self.input.to_string_lossy());
        object["output"] = json!(self.output.to_string_lossy());
        object["gain_db"] = json!(self.gain_db);
        object["warnings"] = json!(self.warnings);
        object
    }
}

impl fmt::Display for Converted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let file = &self.description;
        let (path, rate) = (text::path(&self.output), rate::show(file.rate));
        let channels = text::counted(file.channels as u64, "channel");
        let (encoding, seconds) = (file.encoding, file.seconds().unwrap_or_default());
        write!(f, "{path}: {encoding}, {rate}, {channels}, {seconds:.3} s")
    }
}
