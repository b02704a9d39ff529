//! `onebit verify`.

use std::path::PathBuf;

use crate::audio::{rate, units};
use crate::board::VIRTUAL;
use crate::verify::Request;
use anyhow::{Result, bail};

use super::shared::board::TargetArgs;
use super::shared::capture::CaptureArgs;
use crate::cli::console;

/// Stream a file through the gateware, and compare the pins with the golden model
#[derive(clap::Args)]
#[command(mut_arg("device", |arg| arg.default_value(VIRTUAL)))]
pub struct Args {
    /// A 1-bit file goes through the deserializer, a PCM file through the modulator
    file: PathBuf,
    /// The rate on the pins [default: a 1-bit file's own, the design's, or 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// order2, order2-dither, order8 or a design file [default: order8]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// How much of the file to check: such as 2 or 5ms, or `all` [default: 0.5]
    #[arg(long, value_name = "S", value_parser = units::length)]
    seconds: Option<f64>,
    /// Change the level first, by this many decibels
    #[arg(long, value_name = "DB", default_value_t = 0.0, value_parser = units::gain)]
    gain: f64,
    /// Write what the pins carried, as WSD, DSF or DFF
    #[arg(long, value_name = "OUT")]
    capture: Option<PathBuf>,
    /// Write every signal of the virtual board, for GTKWave or Surfer; keep --seconds short
    #[arg(long, value_name = "OUT.fst")]
    wave: Option<PathBuf>,
    #[command(flatten)]
    target: TargetArgs,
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
        let mut request = Request::new(self.file);
        (request.rate, request.modulator, request.gain_db) = (self.rate, self.modulator, self.gain);
        (request.seconds, request.capture, request.wave) = (self.seconds, self.capture, self.wave);
        (request.target, request.force) = (self.target.into(), self.force);
        request.from = self.from.into();
        request
    }
}

pub fn run(args: Args) -> Result<()> {
    let as_json = args.json;
    let report = args.request().run(&console::monitor())?;
    if let Some(part) = report.unasked_part().filter(|_| as_json) {
        console::note(&format!("checked {} s; {part}", report.seconds()));
    }
    console::show(as_json, report.to_json(), &report);
    match report.failure() {
        Some(why) => bail!(why),
        None => Ok(()),
    }
}
