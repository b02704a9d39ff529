//! `onebit tone`.

use std::path::PathBuf;

use crate::audio::{rate, tone::Request, units};
use anyhow::Result;

use crate::cli::console;

/// Write a sine as a 32-bit WAV file, to measure things with
#[derive(clap::Args)]
pub struct Args {
    #[arg(value_name = "OUT.wav")]
    out: PathBuf,
    /// Its frequency
    #[arg(long, default_value_t = Request::HZ, value_parser = rate::parse)]
    hz: u32,
    /// Its peak, in decibels from full scale
    #[arg(long, value_name = "DB", default_value_t = 0.0, value_parser = units::level)]
    level: f64,
    /// Its length
    #[arg(long, value_name = "S", default_value_t = Request::SECONDS, value_parser = units::length)]
    seconds: f64,
    /// The sample rate
    #[arg(long, value_name = "R", default_value_t = Request::RATE, value_parser = rate::parse)]
    rate: u32,
    /// How many channels carry it
    #[arg(long, value_name = "N", default_value_t = Request::CHANNELS)]
    channels: usize,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::new(args.out);
    (request.hz, request.level_db, request.seconds) = (args.hz, args.level, args.seconds);
    (request.rate, request.channels, request.force) = (args.rate, args.channels, args.force);
    let tone = request.run(&console::monitor())?;
    if args.json {
        console::print(format!("{:#}", tone.to_json()));
    }
    Ok(())
}
