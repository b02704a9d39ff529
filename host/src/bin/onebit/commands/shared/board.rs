//! The arguments that choose a board, and those that describe its bitstream.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use onebit::board::Target;
use onebit::{build, rate};
use onebit_hdl::board::{Board, Wire};

use super::one_of;

const WIRES: &[(&str, &str, Wire)] = &[("uart", "", Wire::Uart), ("fifo", "", Wire::Fifo)];

fn board_parser() -> impl TypedValueParser<Value = &'static Board> {
    let names = PossibleValuesParser::new(Board::ALL.iter().map(|board| board.name()));
    names.try_map(|name| Board::named(&name.to_lowercase()).ok_or("there is no such board"))
}

#[derive(clap::Args)]
pub struct TargetArgs {
    /// `sim` for the virtual board, or a name that `onebit devices` lists
    #[arg(long, value_name = "D")]
    device: Option<String>,
    /// The board's own USB port, or an FT232H on its headers [default: one that can carry the stream]
    #[arg(long, value_parser = one_of(WIRES))]
    link: Option<Wire>,
    /// Which board it is [default: cu, or what USB says]
    #[arg(long, value_parser = board_parser())]
    board: Option<&'static Board>,
}

impl From<TargetArgs> for Target {
    fn from(args: TargetArgs) -> Self {
        let mut target = Self::default();
        (target.device, target.link, target.board) = (args.device, args.link, args.board);
        target
    }
}

#[derive(clap::Args)]
pub struct GatewareArgs {
    /// The board [default: cu, or for `flash` what USB says]
    #[arg(long, value_parser = board_parser())]
    board: Option<&'static Board>,
    /// The board's own USB port, or an FT232H on its headers
    #[arg(long, default_value = "uart", value_parser = one_of(WIRES))]
    link: Wire,
    /// The rate that the modulator is designed for; it also runs at the higher ones [default: 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// order2, order2-dither, order8 or a design file [default: order8]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// How many output pins; the first two have a modulator
    #[arg(long, default_value_t = build::Options::default().channels, value_name = "N")]
    channels: usize,
    /// Take the clock from a 22.5792 MHz oscillator on a header, which makes it exact
    #[arg(long)]
    oscillator: bool,
}

impl From<GatewareArgs> for build::Options {
    fn from(args: GatewareArgs) -> Self {
        let mut options = Self::default();
        (options.board, options.link, options.rate) = (args.board, args.link, args.rate);
        (options.modulator, options.channels) = (args.modulator, args.channels);
        options.oscillator = args.oscillator;
        options
    }
}
