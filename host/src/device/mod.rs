//! Real boards on USB. This code has run against models of the chips, never against a chip.

mod ft232h;
mod list;
mod serial;
mod survey;
mod usb;

use anyhow::{Result, bail};
use onebit_hdl::board::{Board, Wire};

use crate::board::{Connection, Link};
#[doc(hidden)]
pub use ft232h::{Ft232hLink, UsbPort};
pub use list::{Entry, List, list};
pub use survey::{Device, survey};

/// Connects to the device that [`survey`] calls `name`, to any serial port of that name, or to the
/// only board there is. `board` sets the baud rate where USB does not tell which board it is.
pub fn connect(
    name: Option<&str>,
    wire: Option<Wire>,
    board: Option<&'static Board>,
) -> Result<Connection<Box<dyn Link>>> {
    let found = survey();
    if let Some(path) = name.filter(|name| !name.to_lowercase().starts_with(survey::FT232H)) {
        if wire == Some(Wire::Fifo) {
            bail!(
                "{path} is a serial port, so it is not the link `fifo`; that is `--device ft232h`"
            );
        }
        let listed = found
            .iter()
            .find(|device| device.name() == path)
            .and_then(Device::board);
        return open_serial(path, board.or(listed));
    }

    // Only the bitstream knows which wire it listens to, so each is tried.
    let mut failures = Vec::new();
    for device in candidates(&found, name, wire)? {
        let outcome = match device.wire() {
            Wire::Uart => device
                .serial_port()
                .and_then(|path| open_serial(path, board.or(device.board()))),
            _ => device
                .open_usb()
                .and_then(Ft232hLink::open)
                .and_then(|link| open(link, device.name())),
        };
        match outcome {
            Ok(connection) => return Ok(connection),
            Err(error) => failures.push(format!("{error:#}")),
        }
    }
    bail!(failures.join("\n"))
}

fn open_serial(path: &str, board: Option<&Board>) -> Result<Connection<Box<dyn Link>>> {
    open(
        serial::SerialLink::open(path, board.unwrap_or(Board::CU).baud())?,
        path,
    )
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
) -> Result<Vec<&'a Device>> {
    let fits = |device: &&Device| {
        let is_named = name.is_none_or(|name| {
            name.eq_ignore_ascii_case(device.name())
                || (name.eq_ignore_ascii_case(survey::FT232H) && device.wire() == Wire::Fifo)
        });
        let is_known = device.wire() == Wire::Fifo || device.board().is_some();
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
        let choice = |found, name, wire| match candidates(found, name, wire) {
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
        assert!(choice(&found[1..2], None, None).contains("no board is found"));
    }
}
