//! `onebit analyze`: levels, SINAD and the spectrum of audio files.

use std::path::PathBuf;

use crate::audio::{analyze::Request, rate};
use anyhow::Result;

use super::shared::capture::CaptureArgs;
use super::shared::{command_line, pin::PinArgs};
use crate::cli::console;

/// Measure level, SINAD, SNR, THD, DC and spurs, and plot the spectrum
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("drawn").multiple(true))]
pub struct Args {
    /// 1-bit or PCM files, or captures; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Upper edge of the measured band, which starts at 20 Hz
    #[arg(long, value_name = "HZ", default_value_t = Request::BAND_HZ, value_parser = rate::parse)]
    band: u32,
    /// Measure only this channel, counted from 0
    #[arg(long, value_name = "N")]
    channel: Option<usize>,
    #[command(flatten)]
    pin: PinArgs,
    /// Draw the spectrum, as .png or .svg; of several files, one channel each
    #[arg(long, value_name = "OUT", group = "drawn")]
    pub plot: Option<PathBuf>,
    /// Write a data sheet, as one HTML page
    #[arg(long, value_name = "OUT.html", group = "drawn")]
    pub report: Option<PathBuf>,
    /// The title of the plot or the data sheet
    #[arg(long, value_name = "TEXT", requires = "drawn")]
    title: Option<String>,
    /// What the legend calls a file; give one for each, in order
    #[arg(long = "label", value_name = "TEXT", requires = "drawn")]
    labels: Vec<String>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    from: CaptureArgs,
}

impl Args {
    pub fn request(self) -> Request {
        let mut request = Request::new(self.files);
        (request.band_hz, request.channel) = (self.band, self.channel);
        (request.plot, request.title, request.labels) = (self.plot, self.title, self.labels);
        (request.pin, request.force) = (self.pin.into(), self.force);
        (request.report, request.command) = (self.report, command_line());
        request.from = self.from.into();
        request
    }
}

pub fn run(args: Args) -> Result<()> {
    let as_json = args.json;
    let report = args.request().run(&console::monitor())?;
    console::show(as_json, report.to_json(), report);
    Ok(())
}
