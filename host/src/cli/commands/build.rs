//! `onebit build`.

use std::path::PathBuf;

use crate::build::Request;
use anyhow::Result;

use super::shared::board::GatewareArgs;
use crate::cli::console;

/// Make a bitstream with yosys, nextpnr and a packer; it fails if the timing does
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    gateware: GatewareArgs,
    /// The folder for the bitstream, and the Verilog, constraints and routing behind it
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let mut request = Request::new(args.out);
    (request.options, request.force) = (args.gateware.into(), args.force);
    let report = request.run(&console::monitor())?;
    console::show(args.json, report.to_json(), report);
    Ok(())
}
