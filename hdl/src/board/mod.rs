//! The gateware of a whole board, and its bitstream. None of it has run on a physical board.

mod bitstream;
mod blocks;
mod catalog;
mod choices;
mod clock;
mod control;
mod dac;
mod engine;
mod file;
mod output;
mod pads;
mod pcm_path;
mod player;
mod recorder;
mod reporter;
mod spread;
mod top;

pub use onebit_dsp::dac::Output;
use onebit_dsp::design::Design;
use onebit_formats::link::Identity;

use crate::verilog::{self, Module};
pub use bitstream::Bitstream;
pub use catalog::Board;
pub use choices::{Kind, Refusal};
pub use file::{FileError, Programmer, Usb};

/// How many times the interpolators raise the rate of the link's PCM: to 14.112 MHz.
pub const INTERPOLATION_RATIO: u32 = 80;
/// Clocks to one of their samples.
pub const CLOCKS_PER_INTERPOLATION: u32 = 4;
/// The lab gateware sends a status every 2^14 clocks.
pub const STATUS_INTERVAL_BITS: usize = 14;
const FIFO_ADDRESS_BITS: usize = 13;
const STEREO: usize = 2;
/// A setup gives their number in four bits.
const MOST_CHANNELS: usize = 15;
const TOP_NAME: &str = "onebit_board";
const UART_BITS_PER_BYTE: u32 = 10;
/// The FT232H port's nine clocks, and one to spare for the frames that go the other way.
const FIFO_CLOCKS_PER_BYTE: u32 = 10;

/// The wire between host and board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wire {
    /// The board's own USB serial port.
    Uart,
    /// An FT232H on the headers, in asynchronous FIFO mode.
    Fifo,
}

/// A board cannot have that many output pins.
#[derive(Debug, thiserror::Error)]
#[error("{asked} channels are asked for, and the {board} has pins for {least} to {most}")]
pub struct ChannelsError {
    asked: usize,
    board: &'static str,
    least: usize,
    most: usize,
}

/// Everything that is fixed when a board's gateware is built.
#[derive(Clone, Debug)]
pub struct Gateware {
    board: &'static Board,
    wire: Wire,
    channels: usize,
    design: Option<Design>,
    oscillator: bool,
    kind: Kind,
    output: Output,
    pins: usize,
}

impl Gateware {
    /// The board's usual gateware: two channels, no modulator, and the board's own crystal. A board
    /// that has only the dac gateware gets the UART, whatever the `wire`.
    pub fn new(board: &'static Board, wire: Wire) -> Self {
        Self::of_kind(board, wire, board.gatewares()[0])
    }

    fn of_kind(board: &'static Board, wire: Wire, kind: Kind) -> Self {
        let lab = Self {
            board,
            wire,
            channels: STEREO,
            design: None,
            oscillator: false,
            kind,
            output: Output::Nrz,
            pins: 1,
        };
        match kind {
            Kind::Lab => lab,
            Kind::Dac => Self {
                wire: Wire::Uart,
                output: (lab.dac_request().plan().expect("its file is checked")).output(),
                pins: board.file().dac_pins,
                ..lab
            },
        }
    }

    /// Gives the lab gateware's first two channels a modulator, if the board
    /// [has room](Board::has_converters).
    pub fn with_modulator(self, design: Design) -> Self {
        let has_room = self.lab().is_some_and(file::Lab::has_converters);
        Self {
            design: has_room.then_some(design),
            ..self
        }
    }

    /// Sets the number of channels. The dac gateware has two.
    pub fn with_channels(self, channels: usize) -> Result<Self, ChannelsError> {
        let (least, most) = match self.kind {
            Kind::Lab => (
                1,
                (self.board.pins_named("pdm_") / self.pins).min(MOST_CHANNELS),
            ),
            Kind::Dac => (STEREO, STEREO),
        };
        if !(least..=most).contains(&channels) {
            return Err(ChannelsError {
                asked: channels,
                board: self.board.title(),
                least,
                most,
            });
        }
        Ok(Self { channels, ..self })
    }

    /// Takes the lab gateware's clock from a 22.5792 MHz oscillator on a header, which makes it exact.
    pub fn with_oscillator(self) -> Self {
        Self {
            oscillator: self.kind == Kind::Lab,
            ..self
        }
    }

    /// The board that it is for.
    pub fn board(&self) -> &'static Board {
        self.board
    }

    /// The wire that it listens to.
    pub fn wire(&self) -> Wire {
        self.wire
    }

    /// The speed of its UART.
    pub fn baud(&self) -> u32 {
        self.board.baud_with(self.kind)
    }

    /// What the PLLs or the divider really give, from a perfect crystal.
    pub fn clock_hz(&self) -> f64 {
        (self.recipe()).map_or(self.nominal_clock_hz().into(), clock::Recipe::clock_hz)
    }

    /// How far that is from the nominal clock, in parts per million.
    pub fn clock_error_ppm(&self) -> f64 {
        (self.clock_hz() / f64::from(self.nominal_clock_hz()) - 1.0) * 1e6
    }

    /// By how much logic divides the crystal; 1 where PLLs make the clock.
    #[doc(hidden)]
    pub fn crystal_divider(&self) -> u32 {
        self.lab().map_or(self.board.file().divider, |_| 1)
    }

    /// What the board will tell the host of itself.
    pub fn identity(&self) -> Identity {
        let mut identity = Identity::default();
        identity.board = self.board.number();
        identity.channels = self.channels as u8;
        identity.modulators = self.modulators() as u8;
        identity.inputs = self.inputs() as u8;
        identity.link_waits = self.wire == Wire::Fifo;
        (identity.min_divider, identity.fifo_bytes) = match self.lab() {
            Some(lab) => (lab.min_divider(), 1 << FIFO_ADDRESS_BITS),
            None => (0, self.board.file().fifo_bytes),
        };
        identity.clock_hz = self.nominal_clock_hz();
        identity.link_bytes_per_second = match self.wire {
            Wire::Uart => self.baud() / UART_BITS_PER_BYTE,
            Wire::Fifo => identity.clock_hz / FIFO_CLOCKS_PER_BYTE,
        };
        if let Some(design) = &self.design {
            identity.design_rate_hz = design.rate();
            identity.design = design.fingerprint();
        }
        identity
    }

    /// The top, as the module `onebit_board`.
    pub fn module(&self) -> Result<Module, verilog::Error> {
        match self.recipe() {
            Some(recipe) => Module::gathered(TOP_NAME, &top::Top::new(self, recipe)),
            None => self.readable_module(),
        }
    }

    /// The same in the readable form, for the proof that the two are equal.
    #[doc(hidden)]
    pub fn readable_module(&self) -> Result<Module, verilog::Error> {
        match self.recipe() {
            Some(recipe) => Module::new(TOP_NAME, &top::Top::new(self, recipe)),
            None => dac::module(TOP_NAME, self, &self.dac_plan()),
        }
    }

    fn lab(&self) -> Option<&'static file::Lab> {
        (self.board.file().lab.as_ref()).filter(|_| self.kind == Kind::Lab)
    }

    fn nominal_clock_hz(&self) -> u32 {
        let file = self.board.file();
        (self.lab()).map_or(file.crystal_hz / file.divider, |lab| lab.clock_hz)
    }

    fn recipe(&self) -> Option<&'static clock::Recipe> {
        self.lab().map(|lab| match self.oscillator {
            true => &lab.from_oscillator,
            false => &lab.from_crystal,
        })
    }

    fn modulators(&self) -> usize {
        if self.design.is_some() || self.kind == Kind::Dac {
            self.channels.min(STEREO)
        } else {
            0
        }
    }

    fn inputs(&self) -> usize {
        (self.lab()).map_or(0, |_| self.board.pins_named("comparator_"))
    }
}
