//! Checks the tools, and each board's permissions, driver and EEPROM.

use std::fmt;

use onebit_hdl::board::Board;
use onebit_hdl::tool::Tool;
use serde_json::{Value, json};

use crate::audio::text::escape;
use crate::device::{self, Device};
use crate::{Monitor, Result};

/// The udev rule that gives access to the boards on Linux.
pub const UDEV_RULE: &str = include_str!("../70-onebit.rules");

/// Tries each tool and each device. A problem is a result, so it fails only if it is cancelled.
pub fn run(monitor: &Monitor) -> Result<Report> {
    run_for(None, monitor)
}

/// The same, where the tools of `board` are needed. Without it, those of the boards that are
/// plugged in are, or else the Alchitry Cu's.
pub fn run_for(board: Option<&'static Board>, monitor: &Monitor) -> Result<Report> {
    let found = device::survey_with(board);
    let plugged_in = found.iter().flat_map(Device::possible_boards);
    let mut meant: Vec<&Board> = board.map_or_else(|| plugged_in.collect(), |board| vec![board]);
    meant.extend(meant.is_empty().then_some(Board::CU));
    let tools = tools(&meant);

    let task = monitor.task("doctor", Some((tools.len() + found.len()) as u64));
    let tools = tools.into_iter().map(|(tool, job, is_needed)| Check {
        name: format!("{}, for {job}", tool.name()),
        problem: (if is_needed { tool.check() } else { tool.find() })
            .err()
            .map(|error| error.to_string()),
        is_needed,
    });
    let devices = found.iter().map(|device| Check {
        name: format!("{} ({})", device.name(), device.product()),
        problem: device.check().err().map(|error| format!("{error:#}")),
        is_needed: true,
    });
    let checks = tools
        .chain(devices)
        .zip(1..)
        .map(|(check, done)| task.reach(done).map(|()| check));
    Ok(Report {
        checks: checks.collect::<Result<_, _>>()?,
        devices: found.len(),
    })
}

/// Each tool once, with its job and whether it is needed; the needed ones first.
fn tools(meant: &[&Board]) -> Vec<(Tool, String, bool)> {
    // On Windows the virtual board runs in WSL.
    let simulating =
        [Tool::VERILATOR, Tool::CXX].map(|tool| (tool, "the virtual board".into(), !cfg!(windows)));
    let mut tools = simulating.to_vec();
    for (index, board) in meant.iter().chain(Board::ALL).enumerate() {
        let is_needed = index < meant.len();
        for (tool, job) in board
            .tools()
            .into_iter()
            .zip(["build", "build", "build", "flash"])
        {
            if tools.iter().all(|(listed, ..)| *listed != tool) {
                let job = if is_needed {
                    job.to_owned()
                } else {
                    format!("{job} with the {}", board.title())
                };
                tools.push((tool, job, is_needed));
            }
        }
    }
    tools
}

/// What was tried. It displays as one line each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The tools, then the devices.
    pub checks: Vec<Check>,
    /// How many devices are on USB.
    pub devices: usize,
}

/// One tool or device.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Check {
    /// What it is.
    pub name: String,
    /// What is wrong, and how to mend it.
    pub problem: Option<String>,
    /// False for a tool that only other boards need. Its problem is no failure.
    pub is_needed: bool,
}

impl Report {
    /// How many checks failed.
    pub fn problems(&self) -> usize {
        self.checks
            .iter()
            .filter(|check| check.is_needed && check.problem.is_some())
            .count()
    }

    /// What `onebit doctor --json` prints.
    pub fn to_json(&self) -> Value {
        let row = |check: &Check| json!({"name": check.name, "problem": check.problem, "needed": check.is_needed});
        json!({"checks": self.checks.iter().map(row).collect::<Value>(), "devices": self.devices})
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const NO_BOARD: &str = "none  no board is on USB: use a cable that carries data, and look for \
                                0403:6010 or 6015 in `lsusb`; `--device sim` needs no board";
        let line = |Check {
                        name,
                        problem,
                        is_needed,
                    }: &Check| match problem {
            Some(problem) if !is_needed => escape(&format!("none  {name}: {problem}")),
            Some(problem) => escape(&format!("FAIL  {name}: {problem}")),
            None => escape(&format!("ok    {name}")),
        };
        let mut lines: Vec<String> = self.checks.iter().map(line).collect();
        lines.extend((self.devices == 0).then(|| NO_BOARD.to_owned()));
        f.write_str(&lines.join("\n"))
    }
}
