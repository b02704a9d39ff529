//! Checks the tools, and each board's permissions, driver and EEPROM.

use std::fmt;

use onebit_hdl::tool::Tool;
use serde_json::{Value, json};

use crate::audio::text::escape;
use crate::{Monitor, Result, device};

/// The udev rule that gives access to the boards on Linux.
pub const UDEV_RULE: &str = include_str!("../70-onebit.rules");
const TOOLS: [(Tool, &str); 6] = [
    (Tool::VERILATOR, "verilator, for the virtual board"),
    (Tool::CXX, "c++, for the virtual board"),
    (Tool::YOSYS, "yosys, for build"),
    (Tool::NEXTPNR, "nextpnr-ice40, for build"),
    (Tool::ICEPACK, "icepack, for build"),
    (crate::flash::ICEPROG, "iceprog, for flash"),
];

/// Tries each tool and each device. A problem is a result, so it fails only if it is cancelled.
pub fn run(monitor: &Monitor) -> Result<Report> {
    let found = device::survey();
    let tools = TOOLS.into_iter().map(|(tool, name)| Check {
        name: name.to_owned(),
        problem: tool.check().err().map(|error| error.to_string()),
    });
    let devices = found.iter().map(|device| Check {
        name: format!("{} ({})", device.name(), device.product()),
        problem: device.check().err().map(|error| format!("{error:#}")),
    });
    let task = monitor.task("doctor", Some((TOOLS.len() + found.len()) as u64));
    let checks = tools
        .chain(devices)
        .zip(1..)
        .map(|(check, done)| task.reach(done).map(|()| check));
    Ok(Report {
        checks: checks.collect::<Result<_, _>>()?,
        devices: found.len(),
    })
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
}

impl Report {
    /// How many checks failed.
    pub fn problems(&self) -> usize {
        self.checks
            .iter()
            .filter(|check| check.problem.is_some())
            .count()
    }

    /// What `onebit doctor --json` prints.
    pub fn to_json(&self) -> Value {
        let row = |Check { name, problem }: &Check| json!({"name": name, "problem": problem});
        json!({"checks": self.checks.iter().map(row).collect::<Value>(), "devices": self.devices})
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const NO_BOARD: &str = "none  no board is on USB: use a cable that carries data, and look for \
                                0403:6010 in `lsusb`; `--device sim` needs no board";
        let line = |Check { name, problem }: &Check| match problem {
            Some(problem) => escape(&format!("FAIL  {name}: {problem}")),
            None => escape(&format!("ok    {name}")),
        };
        let mut lines: Vec<String> = self.checks.iter().map(line).collect();
        lines.extend((self.devices == 0).then(|| NO_BOARD.to_owned()));
        f.write_str(&lines.join("\n"))
    }
}
