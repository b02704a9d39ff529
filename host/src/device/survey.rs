//! What is plugged in.

use anyhow::{Context, Result};
use nusb::{DeviceInfo, MaybeFuture};
use onebit_hdl::board::{Board, Programmer, Wire};

use super::serial::SerialLink;
use super::usb::NusbPort;
use super::{ftdi, ports};

/// How the name of every FT232H starts.
pub const FT232H: &str = "ft232h";
pub const FT2232H: (u16, u16) = (0x0403, 0x6010);
const FT232H_ID: (u16, u16) = (0x0403, 0x6014);
/// The microcontrollers that act as an FT2232 give the version of an older chip.
const FT2232H_VERSION: u16 = 0x0700;

/// A board's own USB chip, or an FT232H.
#[derive(Clone, Debug)]
pub struct Device {
    name: String,
    wire: Wire,
    id: (u16, u16),
    product: String,
    serial: Option<String>,
    has_serial_port: bool,
    usb: Option<DeviceInfo>,
}

/// Lists the chips that could be a built-in board or its link. It opens none of them.
pub fn survey() -> Vec<Device> {
    survey_with(None)
}

/// The same, with those that could be `board`.
pub fn survey_with(board: Option<&Board>) -> Vec<Device> {
    let boards = Board::ALL.iter().copied().chain(board);
    let ids: Vec<_> = boards.filter_map(Board::usb).map(|usb| usb.id).collect();
    // A computer without USB has no list, and no devices.
    let chips = nusb::list_devices().wait().into_iter().flatten();
    chips.filter_map(|chip| Device::new(chip, &ids)).collect()
}

impl Device {
    fn new(usb: DeviceInfo, boards: &[(u16, u16)]) -> Option<Self> {
        let (id, serial) = ((usb.vendor_id(), usb.product_id()), usb.serial_number());
        let label = serial.map_or_else(
            || format!("{}-{}", usb.bus_id(), usb.device_address()),
            str::to_owned,
        );
        let (wire, port, fallback) = if boards.contains(&id) {
            let listed = serialport::available_ports().unwrap_or_default();
            (
                Wire::Uart,
                ports::find(&listed, id, serial),
                format!("usb:{label}"),
            )
        } else if id == FT232H_ID {
            (Wire::Fifo, None, format!("{FT232H}:{label}"))
        } else {
            return None;
        };
        Some(Self {
            has_serial_port: port.is_some(),
            name: port.unwrap_or(fallback),
            wire,
            id,
            product: usb.product_string().unwrap_or_default().to_owned(),
            serial: serial.map(str::to_owned),
            usb: Some(usb),
        })
    }

    #[cfg(test)]
    pub(crate) fn imagined(name: &str, wire: Wire, product: &str) -> Self {
        Self {
            name: name.to_owned(),
            wire,
            id: if product.starts_with("ULX3S") {
                (0x0403, 0x6015)
            } else {
                FT2232H
            },
            product: product.to_owned(),
            serial: Some(name.to_owned()),
            has_serial_port: true,
            usb: None,
        }
    }

    /// What `--device` calls it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Which link it is.
    pub fn wire(&self) -> Wire {
        self.wire
    }

    /// What it calls itself.
    pub fn product(&self) -> &str {
        &self.product
    }

    /// The board that this name says it is.
    pub fn board(&self) -> Option<&'static Board> {
        Board::ALL.iter().copied().find(|board| self.is(board))
    }

    /// Whether its name is that board's own. "Alchitry Cu V2" is not the Alchitry Cu's.
    pub(crate) fn is(&self, board: &Board) -> bool {
        let matched = |board: &Board| {
            let own = board.usb()?.product.as_deref()?;
            (self.has_id_of(board) && self.product.starts_with(own)).then_some(own.len())
        };
        matched(board).is_some()
            && Board::ALL
                .iter()
                .all(|other| matched(other) <= matched(board))
    }

    /// Whether its name is one that this board may have.
    pub(crate) fn may_be(&self, board: &Board) -> bool {
        let shared = board.usb().map_or(&[][..], |usb| &usb.shared_products);
        self.is(board)
            || (self.has_id_of(board) && shared.iter().any(|name| self.product.starts_with(name)))
    }

    pub(crate) fn has_id_of(&self, board: &Board) -> bool {
        self.wire == Wire::Uart && board.usb().is_some_and(|usb| usb.id == self.id)
    }

    pub(crate) fn possible_boards(&self) -> Vec<&'static Board> {
        (Board::ALL
            .iter()
            .copied()
            .filter(|board| self.may_be(board)))
        .collect()
    }

    /// What iceprog's `-d` calls it.
    pub fn iceprog_name(&self) -> String {
        let place =
            |usb: &DeviceInfo| Some((usb.bus_id().parse::<u8>().ok()?, usb.device_address()));
        match self.usb.as_ref().and_then(place) {
            Some((bus, address)) if cfg!(target_os = "linux") => format!("d:{bus:03}/{address:03}"),
            _ => self.address(),
        }
    }

    /// The same by its serial number, if it has one.
    pub(crate) fn address(&self) -> String {
        let (vendor, product) = self.id;
        match &self.serial {
            Some(serial) => format!("s:{vendor:#06x}:{product:#06x}:{serial}"),
            None => format!("i:{vendor:#06x}:{product:#06x}"),
        }
    }

    /// Whether `programmer`, sent to `meant`, might take this one.
    pub(crate) fn shares_address(&self, meant: &Self, programmer: &Programmer) -> bool {
        match meant.iceprog_name() {
            place if *programmer == Programmer::Iceprog && place.starts_with("d:") => {
                place == self.iceprog_name()
            }
            _ => self.id == meant.id && (meant.serial.is_none() || self.serial == meant.serial),
        }
    }

    /// Tries all that using it needs: permissions, the kernel's driver, an FT232H's EEPROM.
    pub fn check(&self) -> Result<()> {
        if self.wire == Wire::Fifo {
            return ftdi::check_mode(&mut self.open_usb()?);
        }
        // The programmer opens the chip itself. On Windows it has a driver of its own for that.
        if !cfg!(windows) {
            super::usb::open_device(self.info()?, &self.name)?;
        }
        SerialLink::check(self.serial_port()?)
    }

    /// Whether its UART can be driven by our own transfers. Windows would need WinUSB for that, and
    /// its serial driver queues enough.
    pub(super) fn takes_transfers(&self) -> bool {
        let is_genuine = |usb: &DeviceInfo| usb.device_version() == FT2232H_VERSION;
        self.id == FT2232H && self.usb.as_ref().is_some_and(is_genuine) && !cfg!(windows)
    }

    pub(super) fn serial_port(&self) -> Result<&str> {
        let advice = match cfg!(target_os = "linux") {
            true => "run `sudo modprobe ftdi_sio` and plug it in again",
            false => "plug it in again, or name its port with --device",
        };
        (self.has_serial_port.then_some(&*self.name))
            .with_context(|| format!("{} has no serial port; {advice}", self.name))
    }

    pub(super) fn open_usb(&self) -> Result<NusbPort> {
        NusbPort::open(self.info()?, &self.name, (self.wire == Wire::Uart).into())
    }

    fn info(&self) -> Result<&DeviceInfo> {
        self.usb
            .as_ref()
            .with_context(|| format!("{} is not on USB", self.name))
    }
}
