//! Writes a bitstream into a board's flash, with iceprog or openFPGALoader.

mod choice;
mod image;

use std::fmt;
use std::path::PathBuf;

use onebit_hdl::board::{Board, Programmer};
use onebit_hdl::flow::Family;
use serde_json::{Value, json};

use crate::{Error, Monitor, Result, build, device};
use choice::Choice;
use image::Image;

/// What to flash, and where. The default builds the usual bitstream for the only board there is.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Request {
    /// A file from [`build`]; without it, one is built.
    pub bitstream: Option<PathBuf>,
    /// A name that [`device::list`] gives, or an address as iceprog writes it, such as `i:0x0403:0x6010`.
    pub device: Option<String>,
    /// Which board it is; and what to build, if there is no `bitstream`.
    pub options: build::Options,
}

impl Request {
    /// Writes the flash. Once the writing has begun, it cannot be cancelled.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let monitor = monitor.for_job();
        let given = self.bitstream.as_deref().map(Image::read).transpose()?;
        // What even the largest board refuses is a wrong call, with or without one plugged in.
        if given.is_none()
            && let Err(wrong @ Error::Request(_)) =
                self.options.gateware(Board::CU, &Monitor::default())
        {
            return Err(wrong);
        }
        let (name, named) = (self.device.as_deref(), self.options.board);
        let Choice {
            address,
            board,
            warning,
        } = choice::choose(&device::survey_with(named), name, named)?;
        monitor.warn(warning);
        let programmer = board.map_or(&Programmer::Iceprog, Board::programmer);
        let arguments = arguments(programmer, address.as_deref())?;
        programmer.tool().check()?;
        let (bytes, family) = match (given, board) {
            (Some(image), Some(board)) => {
                image.check_for(board)?;
                (image.bytes, image.family)
            }
            (None, Some(board)) => {
                let gateware = self.options.gateware(board, &monitor)?;
                (build::bitstream(&gateware, &monitor)?.bytes, board.family())
            }
            // The user has chosen both ends by hand, as with iceprog itself.
            (Some(image), None) if image.family == Family::Ice40 => {
                monitor.warn([
                    "without --board, nothing checks that the bitstream is for that board"
                        .to_owned(),
                ]);
                (image.bytes, image.family)
            }
            (_, None) => {
                let why = "an address does not tell which board it is, so nothing is written; add --board";
                return Err(Error::Request(why.into()));
            }
        };

        let folder = tempfile::tempdir().map_err(Error::Scratch)?;
        let file = format!("onebit.{}", family.extensions()[2]);
        std::fs::write(folder.path().join(&file), &bytes).map_err(Error::Scratch)?;
        monitor.check()?;
        monitor.note(&format!("writing {} bytes to the flash", bytes.len()));
        (programmer
            .tool()
            .run(folder.path(), arguments.iter().chain([&file])))
        .map_err(Error::Flash)?;
        Ok(Report {
            device: address.unwrap_or_default(),
            bytes: bytes.len(),
            warnings: monitor.warnings(),
        })
    }
}

/// All but the file's name.
fn arguments(programmer: &Programmer, address: Option<&str>) -> Result<Vec<String>> {
    let Programmer::OpenFpgaLoader(board) = programmer else {
        return Ok(address
            .iter()
            .flat_map(|address| ["-d", address])
            .map(str::to_owned)
            .collect());
    };
    let mut arguments = board.clone();
    arguments.extend(["--write-flash", "--verify"].map(str::to_owned));
    match address
        .map(|address| address.splitn(4, ':').collect::<Vec<_>>())
        .as_deref()
    {
        Some(["s", _, _, serial]) => arguments.push(format!("--ftdi-serial={serial}")),
        None | Some(["i", _, _]) => {}
        Some(_) => {
            let why = "openFPGALoader finds a board by its serial number: give --device as s:VENDOR:PRODUCT:SERIAL";
            return Err(Error::Request(why.into()));
        }
    }
    Ok(arguments)
}

/// A flash that was written. It displays as one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The board's address on USB, as iceprog writes it; empty if the programmer found it.
    pub device: String,
    /// The bitstream's length.
    pub bytes: usize,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit flash --json` prints.
    pub fn to_json(&self) -> Value {
        json!({"device": self.device, "bytes": self.bytes, "warnings": self.warnings})
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("flashed; LED 0 lights once the gateware runs")
    }
}
