//! `onebit play`.

use std::path::PathBuf;

use crate::audio::{rate, units};
use crate::play::Request;
use anyhow::Result;

use super::shared::board::TargetArgs;
use super::shared::capture::CaptureArgs;
use crate::cli::console;

/// Play files on a board, without gaps
#[derive(clap::Args)]
pub struct Args {
    /// Any files that `convert` reads; the first decides the rate and the channels
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The rate on the pins [default: a 1-bit file's own if the link carries it, or the best that works]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// Change the level, by this many decibels
    #[arg(long, value_name = "DB", default_value_t = 0.0, value_parser = units::gain)]
    gain: f64,
    /// Stop after this long
    #[arg(long, value_name = "S", default_value = "all", value_parser = units::length)]
    seconds: f64,
    #[command(flatten)]
    target: TargetArgs,
    /// On the virtual board: write what the pins carried, as WSD, DSF or DFF
    #[arg(long, value_name = "OUT")]
    capture: Option<PathBuf>,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    from: CaptureArgs,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::new(args.files);
    (request.rate, request.gain_db, request.seconds) = (args.rate, args.gain, args.seconds);
    (request.target, request.capture, request.force) =
        (args.target.into(), args.capture, args.force);
    request.from = args.from.into();
    let report = request.run(&console::stoppable_monitor())?;
    console::show(args.json, report.to_json(), report);
    Ok(())
}
