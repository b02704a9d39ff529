//! Converts between PCM and 1-bit files, and between their rates: one file, or a [`Batch`].

mod batch;
mod target;
mod worker;

use std::fmt;
use std::num::NonZero;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::{Capture, Description, Error, Format, Monitor, Result, info, rate, text};
pub use batch::{Batch, Outcome};
use target::Target;
use worker::{Job, Worker};

/// How to convert. The default keeps the level, and takes each format's usual rate.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What a capture among the inputs does not say of itself.
    pub from: Capture,
    /// The output's rate in hertz. Without it: 7.056 MHz for WSD; 2.8224 MHz for DSF, DSDIFF and
    /// DoP; 88.2 kHz for PCM; and from 1-bit to 1-bit, the input's.
    pub rate: Option<u32>,
    /// The loop for 1-bit output: `precise`, which is the default, or what
    /// [`modulator::load`](crate::modulator::load) takes. Naming one shapes a 1-bit input anew.
    pub modulator: Option<PathBuf>,
    /// The gain in decibels.
    pub gain_db: f64,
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
    /// Its extension gives the format.
    pub output: PathBuf,
    /// How to convert.
    pub options: Options,
}

impl Request {
    /// With the default options.
    pub fn new(input: impl Into<PathBuf>, output: impl Into<PathBuf>) -> Self {
        Self {
            input: input.into(),
            output: output.into(),
            options: Options::default(),
        }
    }

    /// Converts. If that fails or is cancelled, no output appears.
    pub fn run(&self, monitor: &Monitor) -> Result<Converted> {
        let extension = self.output.extension().unwrap_or_default();
        let format = Format::from_any_extension(&extension.to_string_lossy())
            .map_err(|error| Error::Request(format!("{}: {error}", self.output.display())))?;
        let worker = Worker {
            target: Target::new(&self.options, format)?,
            monitor,
            inputs: &[&self.input],
            threads: self.options.cores() > 1,
        };
        worker.convert(&Job {
            input: &self.input,
            output: self.output.clone(),
        })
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
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

impl Converted {
    /// One of the `files` that `onebit convert --json` prints.
    pub fn to_json(&self) -> Value {
        let mut object = info::shape(&self.description);
        object["input"] = json!(self.input.to_string_lossy());
        object["output"] = json!(self.output.to_string_lossy());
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
