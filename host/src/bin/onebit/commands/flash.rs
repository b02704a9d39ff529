//! `onebit flash`.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use onebit::device::{self, Device};
use onebit_hdl::board::{Board, Wire};
use onebit_hdl::tool::Tool;

use super::shared::gateware::GatewareArgs;

pub const ICEPROG: Tool = Tool::new("iceprog", "fpga-icestorm");
/// The word at which an iCE40 begins to read, after a short comment.
const PREAMBLE: [u8; 4] = [0x7E, 0xAA, 0x99, 0x7E];
/// Several times the largest iCE40's bitstream.
const MAX_BYTES: u64 = 1 << 20;

/// Write a bitstream into a board's flash, with iceprog; without a file, build one first
#[derive(clap::Args)]
pub struct Args {
    /// A .bin file from `onebit build`
    #[arg(conflicts_with = "GatewareArgs")]
    bitstream: Option<PathBuf>,
    /// A name that `onebit devices` lists, or one of iceprog's own, such as i:0x0403:0x6010
    #[arg(long, value_name = "D")]
    device: Option<String>,
    #[command(flatten)]
    gateware: GatewareArgs,
}

pub fn run(args: Args) -> Result<()> {
    let given = args.bitstream.as_deref().map(read_bitstream).transpose()?;
    ICEPROG.check()?;
    let (target, board) = find(args.device.as_deref())?;
    let bytes = match given {
        Some(bytes) => bytes,
        None => {
            let gateware = args.gateware.gateware(board.unwrap_or(Board::CU))?;
            super::build::bitstream(&gateware)?.bytes
        }
    };
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("onebit.bin"), &bytes)?;
    eprintln!("writing {} bytes to the flash", bytes.len());
    (ICEPROG.run(folder.path(), ["-d", &target, "onebit.bin"]))
        .context("cannot flash the board; `onebit doctor` may say why")?;
    println!("flashed and read back; LED 0 lights once the clock has locked");
    Ok(())
}

fn read_bitstream(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let file =
        std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
    file.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(
        bytes.len() as u64 <= MAX_BYTES
            && bytes
                .windows(PREAMBLE.len())
                .take(256)
                .any(|word| word == PREAMBLE),
        "{}: it is not an iCE40 bitstream; `onebit build` makes one",
        path.display()
    );
    Ok(bytes)
}

/// iceprog's name for the board. Many other things have an FT2232H, so none is taken on trust.
fn find(name: Option<&str>) -> Result<(String, Option<&'static Board>)> {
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
