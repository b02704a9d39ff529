//! Levels, SINAD, SNR, THD, DC and spurs of audio files, and a plot of their spectra.

mod chart;
mod measured;
mod probe;
mod report;

use std::fmt;
use std::path::{Path, PathBuf};

use crate::pin::Pin;
use crate::{Capture, Error, Input, Monitor, Result, output, page, plot};
pub use measured::{Channel, Measured};

const NARROWEST_BAND_HZ: u32 = 100;

/// What to measure.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// 1-bit or PCM files; `-` is standard input.
    pub files: Vec<PathBuf>,
    /// What a capture among the inputs does not say of itself.
    pub from: Capture,
    /// The upper edge of the measured band, which starts at 20 Hz.
    pub band_hz: u32,
    /// Measures only this channel, counted from 0.
    pub channel: Option<usize>,
    /// Measures what this pin makes of 1-bit files. Any but a perfect one refuses PCM.
    pub pin: Pin,
    /// Draws the spectrum, as `.png` or `.svg`; of several files, one channel each.
    pub plot: Option<PathBuf>,
    /// The title of the plot and the data sheet.
    pub title: Option<String>,
    /// What the plot's legend calls the files: none, or one for each.
    pub labels: Vec<String>,
    /// Writes a data sheet, as one HTML page.
    pub report: Option<PathBuf>,
    /// The words of the command that the data sheet names as its source.
    pub command: Vec<String>,
    /// Replaces files that exist.
    pub force: bool,
}

impl Request {
    /// The default band.
    pub const BAND_HZ: u32 = 20_000;

    /// Every channel of these files, with no plot.
    pub fn new(files: impl IntoIterator<Item: Into<PathBuf>>) -> Self {
        Self {
            files: files.into_iter().map(Into::into).collect(),
            from: Capture::default(),
            band_hz: Self::BAND_HZ,
            channel: None,
            pin: Pin::PERFECT,
            plot: None,
            title: None,
            labels: Vec::new(),
            report: None,
            command: Vec::new(),
            force: false,
        }
    }

    /// Reads each file once, and measures it.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        self.run_on(Vec::new(), monitor)
    }

    /// The same, where each input that is `given` takes the place of the file at its index.
    #[doc(hidden)]
    pub fn run_on(&self, given: Vec<Option<Input>>, monitor: &Monitor) -> Result<Report> {
        self.check().map_err(Error::Request)?;
        let paths: Vec<&Path> = self.files.iter().map(PathBuf::as_path).collect();
        let format = self.plot.as_deref().map(plot::Format::of).transpose()?;
        self.report.as_deref().map(page::check_name).transpose()?;
        for path in self.plot.iter().chain(&self.report) {
            output::check(path, self.force, &paths)?;
        }
        let mut given = given.into_iter();
        let measure = |path: &&Path| {
            let monitor = monitor.for_job();
            let open = || Input::open_as(path, &self.from, &monitor);
            let input = given.next().flatten().map_or_else(open, Ok)?;
            Measured::read(input, self, &monitor)
        };
        let files: Vec<Measured> = paths.iter().map(measure).collect::<Result<_>>()?;
        let mut outputs = Vec::new();
        if let Some((path, format)) = self.plot.as_ref().zip(format) {
            let figure = chart::spectrum(&files, self.title.clone(), &self.labels);
            outputs.push((path, figure.render(format)?));
        }
        if let Some(path) = &self.report {
            outputs.push((
                path,
                report::page(&files, self)
                    .finish(&self.command)
                    .into_bytes(),
            ));
        }
        output::write_together(outputs, self.force, &paths)?;
        Ok(Report { files })
    }

    fn check(&self) -> Result<(), String> {
        let (labels, files, band) = (self.labels.len(), self.files.len(), self.band_hz);
        if files == 0 {
            Err("there is no file to measure".into())
        } else if labels != 0 && labels != files {
            Err(format!(
                "the numbers of labels ({labels}) and files ({files}) differ; give one for each"
            ))
        } else if band < NARROWEST_BAND_HZ {
            Err(format!(
                "a band of {band} Hz is too narrow; give whole hertz from {NARROWEST_BAND_HZ} up, like 20000 or 100k"
            ))
        } else {
            Ok(())
        }
    }
}

/// The figures. They display as a table for each file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// In the request's order.
    pub files: Vec<Measured>,
}

impl Report {
    /// What `onebit analyze --json` prints.
    pub fn to_json(&self) -> serde_json::Value {
        report::json(&self.files)
    }

    /// The data sheet.
    #[doc(hidden)]
    pub fn page(&self, request: &Request) -> page::Page {
        report::page(&self.files, request)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tables: Vec<_> = self.files.iter().map(report::table).collect();
        f.write_str(&tables.join("\n\n"))
    }
}
