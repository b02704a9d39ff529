//! The arguments that describe a bitstream.

use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use onebit::board::{Plan, Route};
use onebit::{modulator, rate};
use onebit_hdl::board::{Board, Gateware, Wire};

use crate::commands::WrongCall;

pub fn board_parser() -> impl TypedValueParser<Value = &'static Board> {
    let names = PossibleValuesParser::new(Board::ALL.iter().map(|board| board.name()));
    names.try_map(|name| Board::named(&name.to_lowercase()).ok_or("there is no such board"))
}

pub fn wire_parser() -> impl TypedValueParser<Value = Wire> {
    PossibleValuesParser::new(["uart", "fifo"]).map(|name| {
        if name.eq_ignore_ascii_case("uart") {
            Wire::Uart
        } else {
            Wire::Fifo
        }
    })
}

pub fn wire_name(wire: Wire) -> &'static str {
    if wire == Wire::Uart { "uart" } else { "fifo" }
}

#[derive(clap::Args)]
pub struct GatewareArgs {
    /// The board [default: cu, or for `flash` what USB says]
    #[arg(long, value_parser = board_parser())]
    board: Option<&'static Board>,
    /// The board's own USB port, or an FT232H on its headers
    #[arg(long, default_value = "uart", value_parser = wire_parser())]
    link: Wire,
    /// The rate that the modulator is designed for; it also runs at the higher ones [default: 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// order2, order2-dither, order8 or a design file [default: order8]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// How many output pins; the first two have a modulator
    #[arg(long, default_value_t = 2, value_name = "N")]
    channels: usize,
    /// Take the clock from a 22.5792 MHz oscillator on a header, which makes it exact
    #[arg(long)]
    oscillator: bool,
}

impl GatewareArgs {
    pub fn gateware(&self, usual_board: &'static Board) -> Result<Gateware> {
        let board = self.board.unwrap_or(usual_board);
        let mut gateware = (Gateware::new(board, self.link).with_channels(self.channels))
            .map_err(|error| WrongCall(error.to_string()))?;
        if self.oscillator {
            gateware = gateware.with_oscillator();
        }
        if !board.has_converters() {
            if self.modulator.is_some() {
                let board = board.title();
                anyhow::bail!(
                    "the {board} is too slow for a modulator, so the host modulates for it; leave out --modulator"
                );
            }
            return Ok(gateware);
        }
        let design = modulator::load(
            self.modulator
                .as_deref()
                .unwrap_or(modulator::DEFAULT.as_ref()),
            self.rate,
        )?;
        let rate = design.rate();
        let gateware = gateware.with_modulator(design);
        // A loop for a rate that the board cannot make would be of no use.
        let identity = gateware.identity();
        Plan::idle(&identity).play(Route::Pcm, rate, 1)?;
        Ok(gateware)
    }
}
