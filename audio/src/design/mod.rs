//! Searches for a noise shaper or loads one, measures it, and writes its design file and its plot.

mod chart;
mod report;

use std::fmt;
use std::path::{Path, PathBuf};

use onebit_dsp::design::{self, Design, Figures};
pub use onebit_dsp::design::{Request as Search, Topology, Zeros};

use crate::{Error, Monitor, Result, modulator, output, plot, rate};

#[derive(Clone, Debug)]
enum Source {
    Search(Search),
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
    /// Replaces files that exist.
    pub force: bool,
}

impl Request {
    /// For the loop that `search` finds. The usual rate is [`modulator::DEFAULT_RATE`].
    pub fn search(search: Search) -> Self {
        Self::new(Source::Search(search))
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
            force: false,
        }
    }

    /// Gets the loop, measures it and draws it. A cancel takes effect between those steps.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let inputs: Vec<&Path> = match &self.source {
            Source::Named(path, _) => vec![path],
            Source::Search(_) => Vec::new(),
        };
        let format = self.plot.as_deref().map(plot::Format::of).transpose()?;
        let place = |path: &Option<PathBuf>| std::path::absolute(path.as_ref()?).ok();
        if self.output.is_some() && place(&self.output) == place(&self.plot) {
            return Err(Error::Request("--out and --plot name the same file".into()));
        }
        for path in self.output.iter().chain(&self.plot) {
            output::check(path, self.force, &inputs)?;
        }

        let monitor = monitor.for_job();
        let task = monitor.task("design", Some(3));
        let design = self.source.design()?;
        monitor.warn(rate::doubt(design.rate()));
        task.reach(1)?;
        let figures = design.figures();
        task.reach(2)?;
        let image = format
            .map(|format| chart::draw(&design, &figures).render(format))
            .transpose()?;
        task.reach(3)?;
        let text = design.to_toml();
        let plot = self.plot.as_deref().zip(image.as_deref());
        let saved = self.output.as_deref().zip(Some(text.as_bytes()));
        output::write_together(plot.into_iter().chain(saved), self.force, &inputs)?;
        Ok(Report {
            design,
            figures,
            warnings: monitor.warnings(),
        })
    }
}

impl Source {
    fn design(&self) -> Result<Design> {
        match self {
            Self::Named(name, rate) => {
                modulator::load(name, *rate).map_err(|error| Error::from(error).blaming(*rate))
            }
            Self::Search(search) => search.design().map_err(|error| match error {
                design::Error::Request(reason) => Error::Request(reason),
                other => Error::Infeasible(other.to_string()),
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
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit design --json` prints.
    pub fn to_json(&self) -> serde_json::Value {
        let mut object = report::json(&self.design, &self.figures);
        object["warnings"] = self.warnings.clone().into();
        object
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&report::text(&self.design, &self.figures))
    }
}
