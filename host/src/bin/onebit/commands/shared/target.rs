//! The arguments that choose a board, real or virtual, and the connection to it.

use anyhow::Result;
use onebit::board::{Connection, Link, SimulatedLink};
use onebit_dsp::design::Design;
use onebit_formats::link::Identity;
use onebit_hdl::board::{Board, Gateware, Wire};
use onebit_sim::VirtualBoard;

use super::gateware::{board_parser, wire_parser};
use crate::commands::WrongCall;

pub const VIRTUAL: &str = "sim";

#[derive(clap::Args)]
pub struct Target {
    /// `sim` for the virtual board, or a name that `onebit devices` lists
    #[arg(long, value_name = "D")]
    pub device: Option<String>,
    /// The board's own USB port, or an FT232H on its headers [default: one that can carry the stream]
    #[arg(long, value_parser = wire_parser())]
    link: Option<Wire>,
    /// Which board it is [default: cu, or what USB says]
    #[arg(long, value_parser = board_parser())]
    board: Option<&'static Board>,
}

/// What the virtual board is built with.
pub struct Virtual<'a, F> {
    pub channels: usize,
    pub design: &'a Design,
    /// The UART would do, but only by converting a 1-bit file.
    pub wants_speed: bool,
    /// Makes the board, with whatever the command hangs on it.
    pub power_up: F,
}

impl Target {
    pub fn is_virtual(&self) -> bool {
        self.device.as_deref() == Some(VIRTUAL)
    }

    /// Refuses the first of `flags` that is given, unless the board is the virtual one.
    pub fn only_virtual(&self, flags: &[(&str, bool)]) -> Result<(), WrongCall> {
        match flags.iter().find(|(_, given)| *given && !self.is_virtual()) {
            Some((flag, _)) => Err(WrongCall(format!(
                "{flag} needs the virtual board: add --device sim"
            ))),
            None => Ok(()),
        }
    }

    /// Connects to a board for which `plan` works. For the virtual one that is settled before
    /// anything is built, so a refusal comes at once.
    pub fn connect<T>(
        &self,
        virtual_board: Virtual<impl FnOnce(&Gateware) -> Result<VirtualBoard>>,
        plan: impl Fn(&Identity) -> Result<T>,
    ) -> Result<(Connection<Box<dyn Link>>, T)> {
        let connection = if self.is_virtual() {
            let gateware = |wire| -> Result<Gateware> {
                let gateware = Gateware::new(self.board.unwrap_or(Board::CU), wire)
                    .with_channels(virtual_board.channels.max(2))?
                    .with_modulator(virtual_board.design.clone());
                plan(&gateware.identity())?;
                Ok(gateware)
            };
            let gateware = match self.link {
                Some(wire) => gateware(wire)?,
                None if virtual_board.wants_speed => gateware(Wire::Fifo)?,
                None => gateware(Wire::Uart).or_else(|_| gateware(Wire::Fifo))?,
            };
            let link = SimulatedLink::new((virtual_board.power_up)(&gateware)?);
            Connection::open(Box::new(link) as Box<dyn Link>)?
        } else {
            onebit::device::connect(self.device.as_deref(), self.link, self.board)?
        };
        let planned = plan(connection.identity())?;
        Ok((connection, planned))
    }
}
