//! Measures anyone's modulator or DAC: it compiles the Verilog, plays it a sine, and meters its pin.
//!
//! The design runs as a program in this process.
//!
//! ```no_run
//! let mut request = onebit::measure::Request::new(["dac.v"], 50_000_000);
//! request.requirements.push("sinad>=90".parse()?);
//! let report = request.run(&onebit::Monitor::default())?;
//! assert!(report.failures().is_empty());
//! # Ok::<(), onebit::Error>(())
//! ```

mod bench;
mod figure;
mod guess;
mod junit;
mod lead;
mod ours;
mod page;
mod report;
mod roles;
mod run;
mod select;
mod signal;
mod subject;
mod sweeps;
mod tone;
mod values;

use std::path::{Path, PathBuf};
use std::str::FromStr;

use crate::audio::pin::{self, Pin};
use crate::audio::{self, output};
use crate::{Error, Monitor, Result, rate};
pub use figure::Requirement;
pub use report::{Measured, Report};
pub use roles::Role;

const TONE_HZ: f64 = 1_000.0;

/// What to measure, and how to drive it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Verilog or SystemVerilog, packages first.
    pub files: Vec<PathBuf>,
    /// The designs' clock.
    pub clock_hz: u32,
    /// The modules to measure. Without any: each that nothing else uses.
    pub tops: Vec<Top>,
    /// Parameters by name, each a number or a quoted word.
    pub parameters: Vec<(String, String)>,
    /// Ports by role, such as `!rst_n` or `out[7]`. The other roles are guessed.
    pub ports: Vec<(Role, String)>,
    /// Inputs by name, each with the whole number at which it is held. Others are held low.
    pub values: Vec<(String, String)>,
    /// The sample is offset binary, and not two's complement.
    pub unsigned: bool,
    /// The sine's level, in decibels of the sample's full scale.
    pub level_db: f64,
    /// New samples a second. Without it: one at every clock, or as many as the design takes.
    pub pcm_rate: Option<u32>,
    /// The enable is high in one clock of so many.
    pub enable_every: Option<u32>,
    /// How long to measure, once the design has settled.
    pub seconds: f64,
    /// The pin on which the figures hold.
    pub pin: Pin,
    /// What each design must reach.
    pub requirements: Vec<Requirement>,
    /// Writes the outcome as JUnit XML.
    pub junit: Option<PathBuf>,
    /// Runs the sweeps and yosys, and writes a data sheet as one HTML page.
    pub report: Option<PathBuf>,
    /// The words of the command that the data sheet names as its source.
    pub command: Vec<String>,
    /// Replaces files that exist.
    pub force: bool,
}

/// A module to measure. It parses from `NAME`, or from `NAME,3.125M,unsigned`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Top {
    /// The module.
    pub name: String,
    /// Its own clock, in place of the request's.
    pub clock_hz: Option<u32>,
    /// Its sample is offset binary, whatever the request says.
    pub unsigned: bool,
}

impl FromStr for Top {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (mut top, mut parts) = (Self::default(), text.split(',').map(str::trim));
        top.name = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            match (part, rate::parse(part)) {
                ("unsigned", _) => top.unsigned = true,
                (_, Ok(hz)) => top.clock_hz = Some(hz),
                _ => return wrong("write it like dac, dac,unsigned or dac,3.125M"),
            }
        }
        Ok(top)
    }
}

impl Request {
    /// The default level: half of full scale, at which nearly every loop is stable.
    pub const LEVEL_DB: f64 = -6.0;
    /// The default length: the shortest that resolves 20 Hz.
    pub const SECONDS: f64 = 0.66;

    /// The design in these files, with its ports guessed, on a perfect pin.
    pub fn new(files: impl IntoIterator<Item: Into<PathBuf>>, clock_hz: u32) -> Self {
        Self {
            files: files.into_iter().map(Into::into).collect(),
            clock_hz,
            tops: Vec::new(),
            parameters: Vec::new(),
            ports: Vec::new(),
            values: Vec::new(),
            unsigned: false,
            level_db: Self::LEVEL_DB,
            pcm_rate: None,
            enable_every: None,
            seconds: Self::SECONDS,
            pin: Pin::PERFECT,
            requirements: Vec::new(),
            junit: None,
            report: None,
            command: Vec::new(),
            force: false,
        }
    }

    /// Compiles and measures. A design that fails has a result too: ask [`Report::failures`].
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        self.check()?;
        let inputs: Vec<&Path> = self.files.iter().map(PathBuf::as_path).collect();
        for path in self.junit.iter().chain(&self.report) {
            output::check(path, self.force, &inputs)?;
        }
        let monitor = monitor.for_job();
        let subjects = select::all(self, &monitor)?;
        let measure = |subject| run::measure(subject, self, &monitor);
        let report = Report {
            designs: subjects.into_iter().map(measure).collect::<Result<_>>()?,
            warnings: monitor.warnings(),
        };
        let junit = (self.junit.iter()).map(|path| (path, junit::text(&report)));
        let page = (self.report.iter()).map(|path| (path, report.page().finish(&self.command)));
        output::write_together(junit.chain(page), self.force, &inputs)?;
        Ok(report)
    }

    fn check(&self) -> Result<()> {
        let own_clocks = self.tops.iter().filter_map(|top| top.clock_hz);
        for clock in own_clocks.chain([self.clock_hz]) {
            let shown = rate::show(clock);
            if !(100_000..=1_000_000_000).contains(&clock) {
                return wrong(format!(
                    "a clock lies between 100 kHz and 1000 MHz, and {shown} does not"
                ));
            }
            if (self.pcm_rate).is_some_and(|rate| !(4_000..=clock).contains(&rate)) {
                return wrong(format!(
                    "--pcm-rate lies between 4 kHz and the clock, {shown}"
                ));
            }
            pin::check(self.pin, clock)?;
        }
        self.report
            .as_deref()
            .map(audio::page::check_name)
            .transpose()?;
        if self.files.is_empty() {
            wrong("there is no file to measure")
        } else if !(-200.0..=0.0).contains(&self.level_db) {
            wrong("--level lies between -200 and 0 dB, which is the sample's full scale")
        } else if !(0.03..=60.0).contains(&self.seconds) {
            wrong("--seconds lies between 30 ms and 60 s")
        } else if self.enable_every == Some(0) {
            wrong("--enable-every is 1 or more")
        } else if self.junit.is_some() && self.junit == self.report {
            wrong("--junit and --report name the same file")
        } else {
            Ok(())
        }
    }
}

fn wrong<T>(why: impl Into<String>) -> Result<T> {
    Err(Error::Request(why.into()))
}

fn listed(items: impl IntoIterator<Item: ToString>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(", ")
}
