//! The gateware of a whole board, and its bitstream. None of it has run on a physical board.

mod bitstream;
mod blocks;
mod catalog;
mod clock;
mod control;
mod engine;
mod output;
mod pads;
mod pcm_path;
mod player;
mod recorder;
mod reporter;
mod top;

use onebit_dsp::design::Design;
use onebit_formats::link::Identity;

use crate::verilog::{self, Module};
pub use bitstream::Bitstream;
pub use catalog::Board;

/// How many times the interpolators raise the rate of the link's PCM: to 14.112 MHz.
pub const INTERPOLATION_RATIO: u32 = 80;
/// Clocks to one of their samples.
pub const CLOCKS_PER_INTERPOLATION: u32 = 4;
/// A status goes out every 2^14 clocks.
pub const STATUS_INTERVAL_BITS: usize = 14;
const FIFO_ADDRESS_BITS: usize = 13;
const STEREO: usize = 2;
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
#[error("{asked} channels are asked for, and the {board} has pins for 1 to {most}")]
pub struct ChannelsError {
    asked: usize,
    board: &'static str,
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
}

impl Gateware {
    /// Two output pins, no modulator, and the board's own crystal.
    pub fn new(board: &'static Board, wire: Wire) -> Self {
        Self {
            board,
            wire,
            channels: STEREO,
            design: None,
            oscillator: false,
        }
    }

    /// Gives the first two pins a modulator, if the board [has room](Board::has_converters).
    pub fn with_modulator(self, design: Design) -> Self {
        Self {
            design: self.board.has_converters().then_some(design),
            ..self
        }
    }

    /// Sets the number of output pins.
    pub fn with_channels(self, channels: usize) -> Result<Self, ChannelsError> {
        let most = self.board.pins_named("pdm_");
        if !(1..=most).contains(&channels) {
            return Err(ChannelsError {
                asked: channels,
                board: self.board.title(),
                most,
            });
        }
        Ok(Self { channels, ..self })
    }

    /// Takes the clock from a 22.5792 MHz oscillator on a header, which makes it exact.
    pub fn with_oscillator(self) -> Self {
        Self {
            oscillator: true,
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

    /// What the PLLs really give, from a perfect crystal.
    pub fn clock_hz(&self) -> f64 {
        self.recipe().clock_hz()
    }

    /// How far that is from the nominal clock, in parts per million.
    pub fn clock_error_ppm(&self) -> f64 {
        (self.clock_hz() / f64::from(self.board.clock_hz) - 1.0) * 1e6
    }

    /// What the board will tell the host of itself.
    pub fn identity(&self) -> Identity {
        let mut identity = Identity::default();
        identity.board = self.board.number;
        identity.channels = self.channels as u8;
        identity.modulators = self.modulators() as u8;
        identity.inputs = self.inputs() as u8;
        identity.link_waits = self.wire == Wire::Fifo;
        identity.min_divider = self.board.min_divider;
        identity.fifo_bytes = 1 << FIFO_ADDRESS_BITS;
        identity.clock_hz = self.board.clock_hz;
        identity.link_bytes_per_second = match self.wire {
            Wire::Uart => self.board.baud() / UART_BITS_PER_BYTE,
            Wire::Fifo => self.board.clock_hz / FIFO_CLOCKS_PER_BYTE,
        };
        if let Some(design) = &self.design {
            identity.design_rate_hz = design.rate();
            identity.design = design.fingerprint();
        }
        identity
    }

    /// The top, as the module `onebit_board`.
    pub fn module(&self) -> Result<Module, verilog::Error> {
        Module::gathered("onebit_board", &top::Top::new(self))
    }

    /// The same in the readable form, for the proof that the two are equal.
    #[doc(hidden)]
    pub fn readable_module(&self) -> Result<Module, verilog::Error> {
        Module::new("onebit_board", &top::Top::new(self))
    }

    fn recipe(&self) -> clock::Recipe {
        if self.oscillator {
            self.board.from_oscillator
        } else {
            self.board.from_crystal
        }
    }

    fn modulators(&self) -> usize {
        if self.design.is_some() {
            self.channels.min(STEREO)
        } else {
            0
        }
    }

    fn inputs(&self) -> usize {
        self.board.pins_named("comparator_")
    }
}
