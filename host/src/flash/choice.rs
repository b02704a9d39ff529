//! Which device is flashed, and as which board. Many things have the same USB chip, so none is
//! taken on trust.

use anyhow::{Result, bail, ensure};
use onebit_hdl::board::{Board, Programmer, Wire};

use crate::device::Device;

/// Where the bitstream goes.
pub struct Choice {
    /// In iceprog's way of writing; `None` leaves it to the programmer.
    pub address: Option<String>,
    /// `None` only for a bitstream from a file, at an address that the user gave.
    pub board: Option<&'static Board>,
    pub warning: Option<String>,
}

/// `name` and `named` are what the user gave, if anything.
pub fn choose(
    found: &[Device],
    name: Option<&str>,
    named: Option<&'static Board>,
) -> Result<Choice> {
    let is_address = |name: &&str| ["d:", "i:", "s:"].iter().any(|kind| name.starts_with(kind));
    let has_own_cable = name.is_none() && named.is_some_and(|board| board.usb().is_none());
    if name.as_ref().is_some_and(is_address) || has_own_cable {
        return Ok(Choice {
            address: name.map(str::to_owned),
            board: named,
            warning: None,
        });
    }
    let device = only_device(found, name, named)?;
    let (shown, said) = (
        format!("{} ({})", device.name(), device.product()),
        device.board(),
    );
    let Some(board) = named.or(said) else {
        let guesses: Vec<&str> = device
            .possible_boards()
            .iter()
            .map(|board| board.name())
            .collect();
        bail!(
            "USB does not tell which board {shown} is, so nothing is written; name it, as in `--board {}`",
            guesses.first().unwrap_or(&"my.toml")
        );
    };
    let other = said.filter(|_| !device.is(board));
    if let Some(other) = other.filter(|other| !other.has_chip_of(board) && name.is_none()) {
        bail!(
            "{shown} is `--board {}`, which has another chip than the {}; to flash it all the same, name it with --device too",
            other.name(),
            board.title()
        );
    }
    let twins = found
        .iter()
        .filter(|twin| twin.shares_address(device, board.programmer()));
    ensure!(
        twins.count() == 1,
        "{} cannot tell {shown} from another device on USB; unplug the other",
        board.programmer().tool().name()
    );
    let warning = other.map(|other| {
        format!(
            "{shown} calls itself a {}, and is flashed as a {}",
            other.title(),
            board.title()
        )
    });
    let address = match board.programmer() {
        Programmer::Iceprog => device.iceprog_name(),
        _ => device.address(),
    };
    Ok(Choice {
        address: Some(address),
        board: Some(board),
        warning,
    })
}

fn only_device<'a>(
    found: &'a [Device],
    name: Option<&str>,
    named: Option<&Board>,
) -> Result<&'a Device> {
    // The lower, the surer.
    let sureness = |device: &Device| match (name, named) {
        _ if device.wire() != Wire::Uart => None,
        (Some(name), _) => (device.name() == name).then_some(0),
        (None, Some(board)) => [
            device.is(board),
            device.may_be(board),
            device.has_id_of(board),
        ]
        .iter()
        .position(|&fits| fits),
        (None, None) if device.board().is_some() => Some(0),
        (None, None) => (!device.possible_boards().is_empty()).then_some(1),
    };
    if let Some(best) = found.iter().filter_map(sureness).min() {
        let fits = |device: &&Device| sureness(device) == Some(best);
        match found.iter().filter(fits).collect::<Vec<_>>()[..] {
            [device] => return Ok(device),
            _ => bail!("there are several boards; choose one of `onebit devices` with --device"),
        }
    }
    bail!(
        "no {} is found on USB; plug it in, and run `onebit devices` or `onebit doctor`",
        name.or(named.map(Board::title)).unwrap_or("board")
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(products: &[&str], name: Option<&str>, board: Option<&str>) -> String {
        let found: Vec<Device> = (products.iter())
            .map(|product| Device::imagined(&format!("/dev/{product}"), Wire::Uart, product))
            .collect();
        match choose(&found, name, board.and_then(Board::named)) {
            Ok(choice) => format!(
                "{}{}",
                choice.board.unwrap().name(),
                choice.warning.map_or("", |_| "!")
            ),
            Err(error) => error.to_string(),
        }
    }

    #[test]
    fn a_board_that_usb_does_not_name_must_be_named_by_the_user() {
        let (plain, port) = (["Dual RS232-HS"], Some("/dev/Dual RS232-HS"));
        assert!(outcome(&plain, None, None).contains("`--board icebreaker`"));
        assert!(outcome(&plain, port, None).contains("nothing is written"));
        assert_eq!(outcome(&plain, None, Some("icebreaker")), "icebreaker");
        assert!(outcome(&["JTAG Debugger"], None, None).contains("`--board tang-nano-9k`"));
        assert!(outcome(&["A probe"], None, None).contains("no board is found"));
    }

    #[test]
    fn what_usb_says_is_believed_until_the_user_names_both_board_and_device() {
        let ulx3s = ["ULX3S FPGA 12K v3.0.8"];
        assert_eq!(outcome(&ulx3s, None, None), "ulx3s-12f");
        assert!(outcome(&ulx3s, None, Some("ulx3s")).contains("`--board ulx3s-12f`"));
        assert_eq!(outcome(&["Alchitry Cu V2", "A probe"], None, None), "cu-v2");
        assert_eq!(outcome(&["Alchitry Cu"], None, Some("cu-v2")), "cu-v2!");
        assert!(outcome(&["iCEBreaker"], None, Some("cu")).contains("another chip"));
        assert_eq!(
            outcome(&["iCEBreaker"], Some("/dev/iCEBreaker"), Some("cu")),
            "cu!"
        );
        assert_eq!(
            outcome(&["iCEBreaker", "Alchitry Cu"], None, Some("cu")),
            "cu"
        );
        assert!(outcome(&["iCEBreaker", "Alchitry Cu"], None, None).contains("several"));
    }
}
