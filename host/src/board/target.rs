//! The choice of a board, real or virtual, and the connection to it.

use onebit_dsp::dac::Output;
use onebit_dsp::design::Design;
use onebit_formats::link::Identity;
use onebit_hdl::board::{Board, Gateware, Kind, Wire};
use onebit_sim::VirtualBoard;

use super::{Connection, Driver, Link, SimulatedLink};
use crate::{Error, Result};

/// The name of the virtual board.
pub const VIRTUAL: &str = "sim";

/// Which board a job runs on. The default is the only real one that is plugged in.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Target {
    /// [`VIRTUAL`], a name that [`list`](crate::device::list) gives, or any serial port.
    pub device: Option<String>,
    /// Without it, a link that can carry the stream.
    pub link: Option<Wire>,
    /// Without it, what USB says, or else the Alchitry Cu.
    pub board: Option<&'static Board>,
    /// The virtual board's gateware; without it, the board's usual one. A real board must have it.
    pub gateware: Option<Kind>,
    /// What the virtual board's pins carry; without it, the gateware's usual output.
    pub output: Option<Output>,
    /// The virtual board's pins for each channel.
    pub pins: Option<usize>,
}

/// What the virtual board is built with.
pub(crate) struct Virtual<'a, F> {
    pub channels: usize,
    pub design: &'a Design,
    /// The UART would do, but only by converting a 1-bit file.
    pub wants_speed: bool,
    /// Makes the board, with whatever the command hangs on it.
    pub power_up: F,
}

impl Target {
    /// The device of this name.
    pub fn named(device: impl Into<String>) -> Self {
        Self {
            device: Some(device.into()),
            ..Self::default()
        }
    }

    /// Whether it is the virtual board.
    pub fn is_virtual(&self) -> bool {
        (self.device.as_ref()).is_some_and(|name| name.eq_ignore_ascii_case(VIRTUAL))
    }

    /// Refuses the first of `flags` that is given, unless the board is the virtual one.
    pub(crate) fn only_virtual(&self, flags: &[(&str, bool)]) -> Result<()> {
        match flags.iter().find(|(_, given)| *given && !self.is_virtual()) {
            Some((flag, _)) => Err(Error::Request(format!(
                "{flag} needs the virtual board: add --device sim"
            ))),
            None => Ok(()),
        }
    }

    /// Connects to a board for which `plan` works. For the virtual one that is settled before
    /// anything is built, so a refusal comes at once.
    pub(crate) fn connect<T>(
        &self,
        virtual_board: Virtual<impl FnOnce(&Gateware) -> Result<VirtualBoard>>,
        plan: impl Fn(&Identity) -> Result<T>,
    ) -> Result<(Connection<Box<dyn Link>>, T)> {
        self.only_virtual(&[
            ("--output", self.output.is_some()),
            ("--pins", self.pins.is_some()),
        ])?;
        let connection = if self.is_virtual() {
            let gateware = |wire| -> Result<Gateware> {
                let gateware = self.virtual_gateware(wire, virtual_board.channels)?;
                let gateware = gateware.with_modulator(virtual_board.design.clone());
                plan(&gateware.identity())?;
                Ok(gateware)
            };
            let gateware = match self.link {
                Some(wire) => gateware(wire)?,
                None if self.virtual_kind() == Kind::Dac => gateware(Wire::Uart)?,
                None if virtual_board.wants_speed => gateware(Wire::Fifo)?,
                None => gateware(Wire::Uart).or_else(|_| gateware(Wire::Fifo))?,
            };
            let driver = match gateware.wire() {
                Wire::Uart => Driver::LinuxTty,
                _ => Driver::Usb,
            };
            let link = SimulatedLink::behind((virtual_board.power_up)(&gateware)?, driver);
            Connection::open(Box::new(link) as Box<dyn Link>)?
        } else {
            crate::device::connect(self.device.as_deref(), self.link, self.board)?
        };
        let has = if connection.identity().is_dac() {
            Kind::Dac
        } else {
            Kind::Lab
        };
        if let Some(wanted) = self.gateware.filter(|&wanted| wanted != has) {
            return Err(Error::Unsupported(format!(
                "the board holds the {has} gateware; `onebit flash --gateware {wanted}` replaces it"
            )));
        }
        let planned = plan(connection.identity())?;
        Ok((connection, planned))
    }

    /// Whether it is known, before any board is asked, that the gateware is to be the dac.
    pub(crate) fn means_dac(&self) -> bool {
        self.virtual_kind() == Kind::Dac
    }

    fn virtual_kind(&self) -> Kind {
        (self.gateware).unwrap_or(self.board.unwrap_or(Board::CU).gatewares()[0])
    }

    fn virtual_gateware(&self, wire: Wire, channels: usize) -> Result<Gateware> {
        let (board, kind) = (self.board.unwrap_or(Board::CU), self.virtual_kind());
        let channels = if kind == Kind::Lab {
            channels.max(2)
        } else {
            2
        };
        let gateware = (Gateware::with_kind(board, wire, kind)?.with_channels(channels))
            .map_err(|error| Error::Unsupported(error.to_string()))?;
        Ok(gateware.with_output(self.output, self.pins)?)
    }
}
