//! Writes a bitstream into a board's flash, with iceprog.

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::bail;
use onebit_hdl::board::{Board, Wire};
use onebit_hdl::tool::Tool;
use serde_json::{Value, json};

use crate::device::{self, Device};
use crate::{Error, Monitor, Result, audio, build};

pub(crate) const ICEPROG: Tool = Tool::new("iceprog", "fpga-icestorm");
/// The word at which an iCE40 begins to read, after a short comment.
const PREAMBLE: [u8; 4] = [0x7E, 0xAA, 0x99, 0x7E];
/// Several times the largest iCE40's bitstream.
const MAX_BYTES: u64 = 1 << 20;

/// What to flash, and where. The default builds the usual bitstream for the only board there is.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Request {
    /// A `.bin` file; without it, one is built.
    pub bitstream: Option<PathBuf>,
    /// A name that [`device::list`] gives, or one of iceprog's own, such as `i:0x0403:0x6010`.
    pub device: Option<String>,
    /// What to build, if there is no `bitstream`.
    pub options: build::Options,
}

impl Request {
    /// Writes the flash and reads it back. Once the writing has begun, it cannot be cancelled.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let monitor = monitor.for_job();
        let given = self.bitstream.as_deref().map(read_bitstream).transpose()?;
        // What even the largest board refuses is a wrong call, with or without one plugged in.
        if given.is_none()
            && let Err(wrong @ Error::Request(_)) =
                self.options.gateware(Board::CU, &Monitor::default())
        {
            return Err(wrong);
        }
        ICEPROG.check()?;
        let (device, board) = find(self.device.as_deref())?;
        let bytes = match given {
            Some(bytes) => bytes,
            None => {
                let gateware = self
                    .options
                    .gateware(board.unwrap_or(Board::CU), &monitor)?;
                build::bitstream(&gateware, &monitor)?.bytes
            }
        };
        let folder = tempfile::tempdir().map_err(Error::Scratch)?;
        std::fs::write(folder.path().join("onebit.bin"), &bytes).map_err(Error::Scratch)?;
        monitor.check()?;
        monitor.note(&format!("writing {} bytes to the flash", bytes.len()));
        (ICEPROG.run(folder.path(), ["-d", &device, "onebit.bin"])).map_err(Error::Flash)?;
        Ok(Report {
            device,
            bytes: bytes.len(),
            warnings: monitor.warnings(),
        })
    }
}

/// A flash that was written and read back. It displays as one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// What iceprog calls the board.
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
        f.write_str("flashed and read back; LED 0 lights once the clock has locked")
    }
}

fn read_bitstream(path: &Path) -> Result<Vec<u8>, audio::Error> {
    let (name, mut bytes) = (path.display().to_string(), Vec::new());
    std::fs::File::open(path)
        .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes))
        .map_err(audio::Error::reading(&name))?;
    let mut words = bytes.windows(PREAMBLE.len()).take(256);
    if bytes.len() as u64 > MAX_BYTES || !words.any(|word| word == PREAMBLE) {
        let why = format!("{name}: it is not an iCE40 bitstream; `onebit build` makes one");
        return Err(audio::Error::Unsuitable(why));
    }
    Ok(bytes)
}

/// iceprog's name for the board. Many other things have an FT2232H, so none is taken on trust.
fn find(name: Option<&str>) -> anyhow::Result<(String, Option<&'static Board>)> {
    if let Some(name) =
        name.filter(|name| ["d:", "i:", "s:"].iter().any(|kind| name.starts_with(kind)))
    {
        return Ok((name.to_owned(), None));
    }
    let is_meant = |device: &Device| match name {
        Some(name) => device.wire() == Wire::Uart && device.name() == name,
        None => device.board().is_some(),
    };
    match &device::survey()
        .into_iter()
        .filter(is_meant)
        .collect::<Vec<_>>()[..]
    {
        [device] => Ok((device.iceprog_name(), device.board())),
        [] => bail!(
            "no {} is found on USB; plug it in, and run `onebit devices` or `onebit doctor`",
            name.unwrap_or("board")
        ),
        _ => bail!("there are several boards; choose one of `onebit devices` with --device"),
    }
}
