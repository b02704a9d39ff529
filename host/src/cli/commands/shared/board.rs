//! The arguments that choose a board, and those that describe its bitstream.

use std::ffi::OsStr;
use std::path::PathBuf;

use crate::board::{self, Target};
use crate::{build, rate};
use clap::builder::{PossibleValue, TypedValueParser};
use clap::error::ErrorKind;
use onebit_dsp::dac::Output;
use onebit_hdl::board::{Board, Kind, Wire};

use super::one_of;

const WIRES: &[(&str, &str, Wire)] = &[("uart", "", Wire::Uart), ("fifo", "", Wire::Fifo)];
const GATEWARES: &[(&str, &str, Kind)] = &[("lab", "", Kind::Lab), ("dac", "", Kind::Dac)];
const OUTPUTS: &[(&str, &str, Output)] = &[
    ("nrz", "", Output::Nrz),
    ("rz", "", Output::Rz),
    ("pwm", "", Output::Pwm),
];

/// Reads a board's name or its file, and offers the names.
#[derive(Clone)]
pub struct BoardParser;

impl TypedValueParser for BoardParser {
    type Value = &'static Board;

    fn parse_ref(
        &self,
        command: &clap::Command,
        _: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Self::Value, clap::Error> {
        board::load(value).map_err(|error| {
            (command.clone()).error(ErrorKind::InvalidValue, format!("--board {error}"))
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let names = Board::ALL.iter().map(|board| board.name());
        Some(Box::new(names.map(PossibleValue::new)))
    }
}

#[derive(clap::Args)]
pub struct TargetArgs {
    /// `sim` for the virtual board, or a name that `onebit devices` lists
    #[arg(long, value_name = "D")]
    device: Option<String>,
    /// The board's own USB port, or an FT232H on its headers [default: one that can carry the stream]
    #[arg(long, value_parser = one_of(WIRES))]
    link: Option<Wire>,
    /// Which board it is, or a board file [default: cu, or what USB says]
    #[arg(long, value_parser = BoardParser)]
    board: Option<&'static Board>,
    /// The virtual board's gateware; a real one tells its own [default: lab, where the board has it]
    #[arg(long, value_parser = one_of(GATEWARES))]
    gateware: Option<Kind>,
    /// What the virtual board's pins carry [default: nrz for lab, the board's best for dac]
    #[arg(long = "output", value_name = "OUTPUT", value_parser = one_of(OUTPUTS))]
    carried: Option<Output>,
    /// The virtual board's pins for each channel, each a delayed copy of the last
    #[arg(long, value_name = "N")]
    pins: Option<usize>,
}

impl From<TargetArgs> for Target {
    fn from(args: TargetArgs) -> Self {
        let mut target = Self::default();
        (target.device, target.link, target.board) = (args.device, args.link, args.board);
        (target.gateware, target.output, target.pins) = (args.gateware, args.carried, args.pins);
        target
    }
}

#[derive(clap::Args)]
pub struct GatewareArgs {
    /// The board, or a board file [default: cu, or for `flash` what USB says]
    #[arg(long, value_parser = BoardParser)]
    board: Option<&'static Board>,
    /// lab plays 1-bit streams and records; dac plays PCM best [default: lab, where the board has it]
    #[arg(long, value_parser = one_of(GATEWARES))]
    gateware: Option<Kind>,
    /// What the pins carry [default: nrz for lab, the board's best for dac]
    #[arg(long, value_parser = one_of(OUTPUTS))]
    output: Option<Output>,
    /// The pins of each channel, each a delayed copy of the last [default: 1; on the ULX3S, 4]
    #[arg(long, value_name = "N")]
    pins: Option<usize>,
    /// The board's own USB port, or an FT232H on its headers
    #[arg(long, default_value = "uart", value_parser = one_of(WIRES))]
    link: Wire,
    /// The rate that the modulator is designed for; it also runs at the higher ones [default: 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// order2, order2-dither, order8 or a design file [default: order8]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// How many output channels; the first two have a modulator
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
        (options.gateware, options.output, options.pins) = (args.gateware, args.output, args.pins);
        (options.modulator, options.channels) = (args.modulator, args.channels);
        options.oscillator = args.oscillator;
        options
    }
}
