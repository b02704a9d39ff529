//! `onebit record`.

use std::path::PathBuf;

use crate::audio::{rate, units};
use crate::record::{FrontEnd, Request};
use anyhow::Result;

use super::shared::{board::TargetArgs, one_of};
use crate::cli::console;

const FRONT_ENDS: &[(&str, &str, FrontEnd)] = &[
    (
        "op-amp",
        "The second-order loop with two op-amps",
        FrontEnd::OpAmp,
    ),
    (
        "rc",
        "The differential input with an RC network",
        FrontEnd::Rc,
    ),
    ("rc-low", "The same, for a weak signal", FrontEnd::RcLow),
    ("mic", "PDM microphones", FrontEnd::Mic),
];

/// Record from a board's ADC; whatever cuts it short, the file keeps what had arrived
#[derive(clap::Args)]
pub struct Args {
    /// A .wsd or .dff file takes the ADC's bits, and a .wav file 24-bit PCM from the board's decimator
    out: PathBuf,
    /// How long: such as 10, 5ms or 2min, or `all` to go on until Ctrl-C
    #[arg(long, value_name = "S", value_parser = units::length)]
    seconds: f64,
    /// 7.056M or 14.112M for bits, 48k or 44.1k for PCM [default: the first of each]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// 1 takes the left input only
    #[arg(long, value_name = "N", default_value_t = Request::CHANNELS)]
    channels: usize,
    /// Play this file meanwhile, as for a loop-back measurement
    #[arg(long, value_name = "FILE")]
    play: Option<PathBuf>,
    #[command(flatten)]
    target: TargetArgs,
    /// The circuit on the inputs; a real board needs to know of `mic` only
    #[arg(long, value_parser = one_of(FRONT_ENDS), default_value = "op-amp")]
    front_end: FrontEnd,
    /// On the virtual board: the analog input, with full scale at 50 % modulation [default: silence, or what --play plays]
    #[arg(long, value_name = "FILE")]
    source: Option<PathBuf>,
    /// On the virtual board: the comparators' noise, RMS
    #[arg(long, value_name = "VOLTS", value_parser = units::voltage)]
    noise: Option<f64>,
    /// On the virtual board: their offset
    #[arg(long, value_name = "VOLTS", value_parser = units::voltage)]
    offset: Option<f64>,
    /// On the virtual board: the clock's jitter, RMS
    #[arg(long, value_name = "SECONDS", value_parser = units::time)]
    jitter: Option<f64>,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::new(args.out, args.seconds);
    (request.rate, request.channels, request.play) = (args.rate, args.channels, args.play);
    (request.target, request.force) = (args.target.into(), args.force);
    let bench = &mut request.bench;
    (bench.front_end, bench.source, bench.jitter_seconds) =
        (args.front_end, args.source, args.jitter);
    (bench.noise_volts, bench.offset_volts) = (args.noise, args.offset);
    let report = request.run(&console::stoppable_monitor())?;
    console::show(args.json, report.to_json(), report);
    Ok(())
}
