//! A board's gateware through the flow.

use std::fs;

use super::Gateware;
use crate::flow::{self, Error, Family, Pin, Report};
use crate::tool::ToolError;
use crate::verilog::Module;

/// Placement is a matter of luck, so one that misses timing is tried again with another seed.
const PLACEMENTS: u32 = 4;

/// A design that meets its timing.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bitstream {
    /// What goes into the board's flash.
    pub bytes: Vec<u8>,
    /// The same as text; an iCE40's is what `icetime` and `icebox_vlog` read.
    pub routed: String,
    /// The Verilog that it was made from.
    pub verilog: String,
    /// Where its ports are.
    pub constraints: &'static str,
    /// Its size and speed.
    pub report: Report,
}

impl Gateware {
    /// Runs yosys, nextpnr and the packer. It fails if one of them does, or if the clock is too fast.
    pub fn build(&self) -> Result<Bitstream, Error> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path();
        let module = self.module()?;
        let chip = &self.board.file().chip;
        // A PLL that is fed from elsewhere takes the input cell of its own pin, where the crystal is.
        flow::synthesize(
            folder,
            chip.family,
            &module,
            self.oscillator.then_some("crystal"),
        )?;
        let clock_mhz = self.clock_hz().max(self.identity().clock_hz.into()) / 1e6;
        let constraints = self.constraints(&module, clock_mhz);
        fs::write(folder.join("pins"), &constraints)?;

        let mut fmax_mhz = 0.0;
        for seed in 1..=PLACEMENTS {
            let report = flow::route(folder, chip, clock_mhz, seed)
                .map_err(|error| self.blame_pin(error))?;
            if report.fmax_mhz >= clock_mhz {
                return Ok(Bitstream {
                    bytes: flow::pack(folder, chip)?,
                    routed: fs::read_to_string(folder.join("routed"))?,
                    verilog: module.text().to_owned(),
                    // The field's type is fixed, and this is a kilobyte for each build.
                    constraints: constraints.leak(),
                    report,
                });
            }
            fmax_mhz = report.fmax_mhz.max(fmax_mhz);
        }
        Err(Error::Timing {
            fmax_mhz,
            clock_mhz,
        })
    }

    fn constraints(&self, top: &Module, clock_mhz: f64) -> String {
        let is_used = |pin: &&Pin| top.ports().iter().any(|port| port.name == pin.port);
        let family = self.board.family();
        let pins = family.constraints(self.board.file().pins.iter().filter(is_used));
        match family {
            Family::Ice40 => format!("set_frequency system_clock {clock_mhz}\n{pins}"),
            _ => pins,
        }
    }

    /// Only nextpnr knows which pins a package has, and it knows nothing of the board's file.
    fn blame_pin(&self, error: Error) -> Error {
        let Error::Tool(ToolError::Failed(_, output)) = &error else {
            return error;
        };
        let mut causes = output
            .lines()
            .filter_map(|line| line.strip_prefix("ERROR: "));
        let blamed = causes.find_map(|cause| {
            let after_pin = cause.split_once("pin ").or(cause.split_once("Pin "))?.1;
            let words: Vec<&str> = after_pin.split(['\'', '"', ' ', '.']).collect();
            let named = |word: &&str| self.board.file().pins.iter().find(|pin| pin.site == *word);
            let pin = words.iter().find_map(named)?;
            Some(Error::Pin {
                line: pin.line,
                site: pin.site.clone(),
                cause: cause.to_owned(),
            })
        });
        blamed.unwrap_or(error)
    }
}
