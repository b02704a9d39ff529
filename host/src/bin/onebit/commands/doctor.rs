//! `onebit doctor`.

use anyhow::{Result, ensure};
use onebit::{device, terminal};
use onebit_hdl::tool::Tool;
use serde_json::json;

const UDEV_RULE: &str = include_str!("../../../../70-onebit.rules");
const TOOLS: [(Tool, &str); 6] = [
    (Tool::VERILATOR, "verilator, for the virtual board"),
    (Tool::CXX, "c++, for the virtual board"),
    (Tool::YOSYS, "yosys, for build"),
    (Tool::NEXTPNR, "nextpnr-ice40, for build"),
    (Tool::ICEPACK, "icepack, for build"),
    (super::flash::ICEPROG, "iceprog, for flash"),
];

/// Check the tools, and each board's permissions, driver and EEPROM; say how to mend what is wrong
#[derive(clap::Args)]
pub struct Args {
    /// Only print the udev rule that gives access to the boards on Linux
    #[arg(long, conflicts_with = "json")]
    udev_rule: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    if args.udev_rule {
        print!("{UDEV_RULE}");
        return Ok(());
    }
    let found = device::survey();
    let tools = TOOLS.map(|(tool, name)| {
        (
            name.to_owned(),
            tool.check().err().map(|error| error.to_string()),
        )
    });
    let devices = found.iter().map(|device| {
        (
            format!("{} ({})", device.name(), device.product()),
            device.check().err().map(|error| format!("{error:#}")),
        )
    });
    let checks: Vec<(String, Option<String>)> = tools.into_iter().chain(devices).collect();

    if args.json {
        let rows = checks
            .iter()
            .map(|(name, problem)| json!({"name": name, "problem": problem}));
        println!(
            "{:#}",
            json!({"checks": rows.collect::<Vec<_>>(), "devices": found.len()})
        );
    } else {
        for (name, problem) in &checks {
            let line = problem.as_ref().map_or(format!("ok    {name}"), |problem| {
                format!("FAIL  {name}: {problem}")
            });
            println!("{}", terminal::escape(&line));
        }
        if found.is_empty() {
            println!(
                "none  no board is on USB: use a cable that carries data, and look for 0403:6010 in `lsusb`; `--device sim` needs no board"
            );
        }
    }
    let problems = checks
        .iter()
        .filter(|(_, problem)| problem.is_some())
        .count();
    ensure!(
        problems == 0,
        "{problems} of {} checks failed",
        checks.len()
    );
    Ok(())
}
