//! `onebit build`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use onebit::{output, terminal};
use onebit_hdl::board::{Bitstream, Board, Gateware};
use serde_json::json;

use super::shared::gateware::{GatewareArgs, wire_name};

/// Make a bitstream with yosys, nextpnr and icepack; it fails if the timing does
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    gateware: GatewareArgs,
    /// The folder for the bitstream (.bin), and the Verilog, constraints and routing (.asc) behind it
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
    let gateware = args.gateware.gateware(Board::CU)?;
    let (board, link) = (gateware.board(), wire_name(gateware.wire()));
    let paths = ["v", "pcf", "asc", "bin"].map(|kind| {
        args.out
            .join(format!("onebit-{}-{link}.{kind}", board.name()))
    });
    let cannot_make_folder = || format!("cannot make the folder {}", args.out.display());
    if args.out.exists() {
        std::fs::create_dir_all(&args.out).with_context(cannot_make_folder)?;
        paths
            .iter()
            .try_for_each(|path| output::check(path, args.force, &[]))?;
    }

    let bitstream = bitstream(&gateware)?;
    std::fs::create_dir_all(&args.out).with_context(cannot_make_folder)?;
    let contents = [
        bitstream.verilog.as_bytes(),
        bitstream.constraints.as_bytes(),
        bitstream.routed.as_bytes(),
        &bitstream.bytes,
    ];
    for (path, content) in paths.iter().zip(contents) {
        output::write(path, args.force, &[], content)?;
    }

    let ([.., path], report) = (&paths, &bitstream.report);
    let (clock_mhz, error_ppm) = (gateware.clock_hz() / 1e6, gateware.clock_error_ppm());
    if args.json {
        let object = json!({
            "bitstream": path.to_string_lossy(),
            "logic_cells": report.logic_cells,
            "block_rams": report.block_rams,
            "fmax_mhz": report.fmax_mhz,
            "clock_mhz": clock_mhz,
            "clock_error_ppm": error_ppm,
        });
        println!("{object:#}");
    } else {
        println!("{}", terminal::escape(&path.to_string_lossy()));
        println!(
            "  size    {} logic cells, {} block RAMs",
            report.logic_cells, report.block_rams
        );
        println!("  clock   {clock_mhz:.4} MHz ({error_ppm:+.1} ppm)");
        println!("  timing  met: Fmax {:.1} MHz", report.fmax_mhz);
    }
    Ok(())
}

pub fn bitstream(gateware: &Gateware) -> Result<Bitstream> {
    eprintln!(
        "building for the {}; this takes a minute or two",
        gateware.board().title()
    );
    Ok(gateware.build()?)
}
