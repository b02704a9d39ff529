//! The main job: streams a file through a board, and compares its pins with the golden model.

mod comparison;
mod dac;
mod report;
mod run;
mod verdict;
mod wave;

use std::path::{Path, PathBuf};

use crate::audio::{Description, units};
use crate::board::{Target, VIRTUAL};
use crate::{Error, Monitor, Result, modulator, rate};
pub use comparison::Comparison;
pub use report::Report;
pub use verdict::{Mismatch, Verdict};

const DEFAULT_SECONDS: f64 = 0.5;

/// What to verify, and where.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// A 1-bit file goes through the deserializer, a PCM file through the modulator.
    pub file: PathBuf,
    /// What a capture does not say of itself.
    pub from: crate::audio::Capture,
    /// The rate on the pins. Without it: a 1-bit file's own, the design's, or 7.056 MHz.
    pub rate: Option<u32>,
    /// What [`modulator::load`] takes; [`modulator::DEFAULT`] without it.
    pub modulator: Option<PathBuf>,
    /// How much of the file to check; infinite for all. Without it, half a second.
    pub seconds: Option<f64>,
    /// The gain in decibels.
    pub gain_db: f64,
    /// On the virtual board: writes what the pins carried, as WSD, DSF or DSDIFF.
    pub capture: Option<PathBuf>,
    /// On the virtual board: writes every signal, as an `.fst` file.
    pub wave: Option<PathBuf>,
    /// The board; by default the virtual one.
    pub target: Target,
    /// Replaces files that exist.
    pub force: bool,
}

impl Request {
    /// The start of this file, on the virtual board.
    pub fn new(file: impl Into<PathBuf>) -> Self {
        Self {
            file: file.into(),
            from: Default::default(),
            rate: None,
            modulator: None,
            seconds: None,
            gain_db: 0.0,
            capture: None,
            wave: None,
            target: Target::named(VIRTUAL),
            force: false,
        }
    }

    /// Streams and compares. A mismatch is a result and no error: ask the report's
    /// [`Verdict::passed`].
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        self.check()?;
        let monitor = monitor.for_job();
        monitor.warn(self.rate.and_then(rate::doubt));
        run::run(self, &monitor).map_err(|error| error.blaming(self.rate))
    }

    fn check(&self) -> Result<()> {
        units::check_gain(self.gain_db)?;
        self.seconds.map(units::check_length).transpose()?;
        let is_fst = |path: &Path| {
            path.extension()
                .is_some_and(|end| end.eq_ignore_ascii_case("fst"))
        };
        if let Some(path) = self.wave.as_deref().filter(|path| !is_fst(path)) {
            return Err(Error::Request(format!(
                "{}: a waveform is an FST file: end its name in .fst",
                path.display()
            )));
        }
        self.target.only_virtual(&[
            ("--capture", self.capture.is_some()),
            ("--wave", self.wave.is_some()),
        ])
    }

    fn modulator(&self) -> &Path {
        self.modulator
            .as_deref()
            .unwrap_or(modulator::DEFAULT.as_ref())
    }

    /// Whether the file goes to the board as it is, through no loop at all.
    fn keeps_the_bits_of(&self, file: &Description) -> bool {
        let keeps_rate = self.rate.is_none_or(|rate| rate == file.rate);
        file.encoding.is_one_bit() && keeps_rate && self.gain_db == 0.0
    }
}
