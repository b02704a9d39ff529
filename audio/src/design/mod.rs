//! Searches for a noise shaper or loads one, measures it, and writes its design file and its plot.

mod chart;
mod ntf;
mod report;

use std::cell::LazyCell;
use std::fmt;
use std::path::{Path, PathBuf};

pub use ntf::read_ntf;
use onebit_dsp::design::{self, Design, Figures, Shift};
pub use onebit_dsp::design::{Request as Search, Topology, Zeros};

use crate::{Error, Monitor, Result, modulator, output, page, plot, rate};

#[derive(Clone, Debug)]
enum Source {
    /// And the file that it was read from.
    Search(Search, Option<PathBuf>),
    Named(PathBuf, Option<u32>),
}

/// The loop to report on, and the files to write of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    source: Source,
    /// Saves the design, for [`modulator::load`].
    pub output: Option<PathBuf>,
    /// Draws the transfers, the spectrum and SINAD against level, as `.png` or `.svg`.
    pub plot: Option<PathBuf>,
    /// Writes a data sheet, as one HTML page.
    pub report: Option<PathBuf>,
    /// The words of the command that the data sheet names as its source.
    pub command: Vec<String>,
    /// Replaces files that exist.
    pub force: bool,
}

impl Request {
    /// For the loop that `search` finds. The usual rate is [`modulator::DEFAULT_RATE`].
    pub fn search(search: Search) -> Self {
        Self::new(Source::Search(search, None))
    }

    /// For the loop that `search` finds, where [`read_ntf`] made that of the file `path`.
    pub fn imported(path: impl Into<PathBuf>, search: Search) -> Self {
        Self::new(Source::Search(search, Some(path.into())))
    }

    /// For the loop that [`modulator::load`] gives.
    pub fn named(modulator: impl Into<PathBuf>, rate: Option<u32>) -> Self {
        Self::new(Source::Named(modulator.into(), rate))
    }

    fn new(source: Source) -> Self {
        Self {
            source,
            output: None,
            plot: None,
            report: None,
            command: Vec::new(),
            force: false,
        }
    }

    /// Gets the loop, measures it and draws it. A cancel takes effect between those steps.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let inputs: Vec<&Path> = match &self.source {
            Source::Named(path, _) => vec![path],
            Source::Search(_, path) => path.as_deref().into_iter().collect(),
        };
        let format = self.plot.as_deref().map(plot::Format::of).transpose()?;
        self.report.as_deref().map(page::check_name).transpose()?;
        let place = |path: &Option<PathBuf>| std::path::absolute(path.as_ref()?).ok();
        for (flag, other) in [("--plot", &self.plot), ("--report", &self.report)] {
            if other.is_some() && place(&self.output) == place(other) {
                return Err(Error::Request(format!(
                    "--out and {flag} name the same file"
                )));
            }
        }
        for path in self.output.iter().chain(&self.plot).chain(&self.report) {
            output::check(path, self.force, &inputs)?;
        }

        let monitor = monitor.for_job();
        let task = monitor.task("design", Some(3));
        let design = self.source.design()?;
        monitor.warn(rate::doubt(design.rate()));
        let shift = match &self.source {
            Source::Search(search, _) => search.transfer().map(|given| given.shift_in(&design)),
            Source::Named(..) => None,
        };
        task.reach(1)?;
        let figures = design.figures();
        if let Some(shift) = &shift {
            monitor.warn(report::doubts(&design, &figures, shift));
        }
        task.reach(2)?;
        let chart = LazyCell::new(|| chart::draw(&design, &figures));
        let image = format.map(|format| chart.render(format)).transpose()?;
        let page = self.report.as_ref().map(|_| {
            let mut page = report::page(&design, &figures, &chart);
            page.warnings(monitor.warnings());
            page.finish(&self.command)
        });
        task.reach(3)?;
        let text = design.to_toml();
        let plot = self.plot.as_deref().zip(image.as_deref());
        let saved = self.output.as_deref().zip(Some(text.as_bytes()));
        let page = (self.report.as_deref()).zip(page.as_ref().map(String::as_bytes));
        output::write_together(
            [plot, page, saved].into_iter().flatten(),
            self.force,
            &inputs,
        )?;
        Ok(Report {
            design,
            figures,
            shift,
            warnings: monitor.warnings(),
        })
    }
}

/// A loop's data sheet.
#[doc(hidden)]
pub fn page(design: &Design) -> page::Page {
    let figures = design.figures();
    report::page(design, &figures, &chart::draw(design, &figures))
}

impl Source {
    fn design(&self) -> Result<Design> {
        match self {
            Self::Named(name, rate) => {
                modulator::load(name, *rate).map_err(|error| Error::from(error).blaming(*rate))
            }
            Self::Search(search, path) => search.design().map_err(|error| match (error, path) {
                (design::Error::Request(reason), _) => Error::Request(reason),
                (other, Some(path)) => Error::Infeasible(format!("{}: {other}", path.display())),
                (other, None) => Error::Infeasible(other.to_string()),
            }),
        }
    }
}

/// A loop and its figures. It displays as a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The loop.
    pub design: Design,
    /// What its integer model reaches.
    pub figures: Figures,
    /// How far the loop lies from the noise transfer that it was made of, if it was.
    pub shift: Option<Shift>,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit design --json` prints.
    pub fn to_json(&self) -> serde_json::Value {
        let mut object = report::json(&self.design, &self.figures);
        object["moved"] = self.shift.as_ref().map(report::shift_json).into();
        object["warnings"] = self.warnings.clone().into();
        object
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&report::text(&self.design, &self.figures))?;
        (self.shift.iter()).try_for_each(|shift| f.write_str(&report::shift_text(shift)))
    }
}
