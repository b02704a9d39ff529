//! Real boards on USB. This code has run against models of the chips, never against a chip.

mod ftdi;
mod list;
mod ports;
mod serial;
mod survey;
mod uart;
mod usb;

use anyhow::{Result, bail};
use onebit_hdl::board::{Board, Wire};

use crate::board::{Connection, Link};
#[doc(hidden)]
pub use ftdi::{FtdiLink, FtdiLink as Ft232hLink, UsbPort};
pub use list::{Entry, List, list};
use serial::SerialLink;
pub(crate) use survey::survey_with;
pub use survey::{Device, survey};
use uart::Uart;

/// Connects to the device that [`survey`] calls `name`, to any serial port of that name, or to the
/// only board there is. `board` says which it is, where USB does not.
pub fn connect(
    name: Option<&str>,
    wire: Option<Wire>,
    board: Option<&'static Board>,
) -> Result<Connection<Box<dyn Link>>> {
    let found = survey_with(board);
    if let Some(path) = name.filter(|name| !name.to_lowercase().starts_with(survey::FT232H)) {
        if wire == Some(Wire::Fifo) {
            bail!(
                "{path} is a serial port, so it is not the link `fifo`; that is `--device ft232h`"
            );
        }
        return match found.iter().find(|device| device.name() == path) {
            Some(device) => open_uart(device, board),
            None => listen(SerialLink::open(path)?, path, board.as_slice()),
        };
    }

    // Only the bitstream knows which wire it listens to, so each is tried.
    let mut failures = Vec::new();
    for device in candidates(&found, name, wire, board)? {
        let outcome = match device.wire() {
            Wire::Uart => open_uart(device, board),
            _ => device
                .open_usb()
                .and_then(FtdiLink::open)
                .and_then(|link| open(link, device.name())),
        };
        match outcome {
            Ok(connection) => return Ok(connection),
            Err(error) => failures.push(format!("{error:#}")),
        }
    }
    bail!(failures.join("\n"))
}

/// A tty holds too little for the lab gateware's streams, and Apple's is too slow for them, so an
/// FT2232H gets our own transfers where USB lets us in.
fn open_uart(device: &Device, board: Option<&'static Board>) -> Result<Connection<Box<dyn Link>>> {
    let boards = board.map_or_else(|| device.possible_boards(), |board| vec![board]);
    if device.takes_transfers() {
        // Taking the chip from its driver must not cut another program off.
        device.serial_port().map_or(Ok(()), SerialLink::check)?;
        if let Ok(port) = device.open_usb() {
            return listen(
                FtdiLink::open_uart(port, Board::CU.baud())?,
                device.name(),
                &boards,
            );
        }
    }
    listen(
        SerialLink::open(device.serial_port()?)?,
        device.name(),
        &boards,
    )
}

/// With no `boards`, it may be any.
fn listen(
    mut link: impl Uart + 'static,
    name: &str,
    boards: &[&Board],
) -> Result<Connection<Box<dyn Link>>> {
    let bauds = uart::bauds_of(if boards.is_empty() {
        Board::ALL
    } else {
        boards
    });
    uart::find_speed(&mut link, &bauds).map_err(|error| error.context(name.to_owned()))?;
    open(link, name)
}

fn open(link: impl Link + 'static, name: &str) -> Result<Connection<Box<dyn Link>>> {
    Connection::open(Box::new(link) as Box<dyn Link>)
        .map_err(|error| error.context(name.to_owned()))
}

/// At most one device of each wire, the faster first.
fn candidates<'a>(
    found: &'a [Device],
    name: Option<&str>,
    wire: Option<Wire>,
    board: Option<&Board>,
) -> Result<Vec<&'a Device>> {
    let fits = |device: &&Device| {
        let is_named = name.is_none_or(|name| {
            name.eq_ignore_ascii_case(device.name())
                || (name.eq_ignore_ascii_case(survey::FT232H) && device.wire() == Wire::Fifo)
        });
        let is_known = device.wire() == Wire::Fifo
            || match board {
                Some(board) if found.iter().any(|device| device.may_be(board)) => {
                    device.may_be(board)
                }
                Some(board) => device.has_id_of(board),
                None if found.iter().any(|device| device.board().is_some()) => {
                    device.board().is_some()
                }
                None => !device.possible_boards().is_empty(),
            };
        is_named && is_known && wire.is_none_or(|wire| wire == device.wire())
    };
    let mut candidates: Vec<&Device> = found.iter().filter(fits).collect();
    candidates.sort_by_key(|device| device.wire() == Wire::Uart);
    match candidates
        .windows(2)
        .find(|pair| pair[0].wire() == pair[1].wire())
    {
        Some(pair) => bail!(
            "both {} and {} would do; choose with --device",
            pair[0].name(),
            pair[1].name()
        ),
        None if candidates.is_empty() => bail!(
            "no {} is found on USB; plug it in and run `onebit doctor`, or try the virtual board with `--device sim`",
            name.unwrap_or(if wire == Some(Wire::Fifo) {
                "FT232H"
            } else {
                "board"
            })
        ),
        None => Ok(candidates),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_choice_of_a_device_is_never_a_guess() {
        let found = [
            Device::imagined("/dev/a", Wire::Uart, "Alchitry Cu"),
            Device::imagined("/dev/b", Wire::Uart, "Some JTAG probe"),
            Device::imagined("ft232h:1", Wire::Fifo, ""),
            Device::imagined("ft232h:2", Wire::Fifo, ""),
        ];
        let choice = |found, name, wire| match candidates(found, name, wire, None) {
            Ok(devices) => devices
                .iter()
                .map(|device| device.name())
                .collect::<Vec<_>>()
                .join(" "),
            Err(error) => error.to_string(),
        };
        assert_eq!(choice(&found[..3], None, None), "ft232h:1 /dev/a");
        assert_eq!(choice(&found[..3], Some("ft232h"), None), "ft232h:1");
        assert_eq!(choice(&found, None, Some(Wire::Uart)), "/dev/a");
        assert_eq!(choice(&found[..3], Some("FT232H"), None), "ft232h:1");
        assert_eq!(choice(&found, Some("ft232h:2"), None), "ft232h:2");
        assert!(choice(&found, None, None).contains("choose with --device"));
        let plain = [
            Device::imagined("/dev/c", Wire::Uart, "Dual RS232-HS"),
            found[0].clone(),
        ];
        assert_eq!(choice(&plain[..1], None, None), "/dev/c");
        assert_eq!(choice(&plain, None, None), "/dev/a");
        assert!(choice(&found[1..2], None, None).contains("no board is found"));
    }
}
