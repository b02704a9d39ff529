//! `onebit doctor`.

use crate::doctor;
use anyhow::{Result, ensure};
use onebit_hdl::board::Board;

use super::shared::board::BoardParser;
use crate::cli::console;

/// Check the tools, and each board's permissions, driver and EEPROM; say how to mend what is wrong
#[derive(clap::Args)]
pub struct Args {
    /// Only print the udev rule that gives access to the boards on Linux
    #[arg(long, conflicts_with = "json")]
    udev_rule: bool,
    /// The board whose tools are needed, or a board file [default: what is plugged in, or cu]
    #[arg(long, value_parser = BoardParser)]
    board: Option<&'static Board>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    if args.udev_rule {
        console::write(doctor::UDEV_RULE.as_bytes());
        return Ok(());
    }
    let report = doctor::run_for(args.board, &console::monitor())?;
    console::show(args.json, report.to_json(), &report);
    let (problems, checks) = (report.problems(), report.checks.len());
    ensure!(problems == 0, "{problems} of {checks} checks failed");
    Ok(())
}
