//! `onebit flash`.

use std::path::PathBuf;

use crate::flash::Request;
use anyhow::Result;

use super::shared::board::GatewareArgs;
use crate::cli::console;

/// Write a bitstream into a board's flash, with iceprog or openFPGALoader; without a file, build one first
#[derive(clap::Args)]
pub struct Args {
    /// A bitstream from `onebit build`
    #[arg(conflicts_with_all = ["gateware", "output", "pins", "link", "rate", "modulator", "channels", "oscillator"])]
    bitstream: Option<PathBuf>,
    /// A name that `onebit devices` lists, or an address as iceprog writes it, such as i:0x0403:0x6010
    #[arg(long, value_name = "D")]
    device: Option<String>,
    #[command(flatten)]
    gateware: GatewareArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::default();
    (request.bitstream, request.device) = (args.bitstream, args.device);
    request.options = args.gateware.into();
    let report = request.run(&console::monitor())?;
    console::show(args.json, report.to_json(), report);
    Ok(())
}
