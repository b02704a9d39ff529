//! The virtual board: the very top that `build` synthesizes, under Verilator, with a model of its
//! USB chip on the pins. Only the PLLs and the I/O cells are stand-ins.

mod buffers;
mod ft232h;
mod probe;
mod socket;
mod spread;
mod uart;
mod usual;
mod wiring;

use std::time::Duration;

use onebit_hdl::board::{Gateware, Kind, Wire};
use onebit_hdl::flow::Family;

use crate::{Error, Simulator, Source};
pub use buffers::ChipBuffers;
pub use probe::{Capture, Tap};
pub use wiring::Wiring;

/// From power-up, and from the reset button, until the pins mean something.
const SETTLING_CLOCKS: u64 = 600;

/// A rule of the outside world, as the sentence that says how it was broken.
type Rule = &'static str;

/// The gateware did something at its pins that the real parts would not put up with.
#[derive(Debug, thiserror::Error)]
#[error("at clock {clock} of the virtual board, {rule}")]
pub struct Violation {
    clock: u64,
    rule: Rule,
}

enum Chip {
    Uart(uart::Uart),
    Fifo(ft232h::Ft232h),
}

/// A board on the bench, from its USB chip's buffers to its audio pins.
pub struct VirtualBoard {
    fpga: Simulator,
    chip: Chip,
    buffers: ChipBuffers,
    probe: probe::Probe,
    analog: Option<wiring::Attached>,
    clock_hz: f64,
    /// The crystal's periods in one of the clock's.
    crystal_divider: u32,
    clocks: u64,
    /// A reset cuts a character short, so the UART's rules rest until this clock.
    settled_at: u64,
}

impl VirtualBoard {
    /// Powers a board up.
    pub fn new(gateware: &Gateware) -> Result<Self, Error> {
        Self::with_source(gateware, |source| source)
    }

    /// As [`new`](Self::new), with a chance to trace, seed or edit what is simulated.
    pub fn with_source(
        gateware: &Gateware,
        change: impl FnOnce(Source) -> Source,
    ) -> Result<Self, Error> {
        let usual = match (
            gateware.kind(),
            gateware.wire(),
            gateware.identity().modulators,
        ) {
            (Kind::Lab, Wire::Uart, 1..) => usual::WHILE_PLAYING_PCM,
            _ => &[],
        };
        let source = socket::source(&gateware.module()?).with_shortcut(usual);
        let mut fpga = Simulator::new(change(source))?;
        for pulled_up in ["button_n", "uart_rx", "fifo_rxf_n", "fifo_txe_n"] {
            fpga.set(pulled_up, true);
        }
        // The DAC's pins mean something from its first clock on.
        if gateware.kind() == Kind::Lab {
            (0..SETTLING_CLOCKS).for_each(|_| fpga.tick());
        }
        let clock_hz = gateware.clock_hz();
        let (chip, capacity) = match gateware.wire() {
            Wire::Uart => {
                let uart = uart::Uart::new(&fpga, clock_hz, gateware.baud());
                match gateware.board().family() {
                    Family::Ice40 => (Chip::Uart(uart), uart::BUFFER_BYTES),
                    _ => (Chip::Uart(uart), uart::SMALL_BUFFER_BYTES),
                }
            }
            _ => (
                Chip::Fifo(ft232h::Ft232h::new(&fpga, clock_hz)),
                ft232h::BUFFER_BYTES,
            ),
        };
        Ok(Self {
            chip,
            buffers: ChipBuffers::new(capacity),
            probe: probe::Probe::new(&fpga, gateware),
            analog: None,
            fpga,
            clock_hz,
            crystal_divider: gateware.crystal_divider(),
            clocks: 0,
            settled_at: SETTLING_CLOCKS,
        })
    }

    /// The USB side of the chip.
    pub fn chip(&mut self) -> &mut ChipBuffers {
        &mut self.buffers
    }

    /// Starts to keep what the output pins carry.
    pub fn tap(&self) -> Tap {
        self.probe.tap.clone()
    }

    /// Puts an ADC circuit on the audio pins.
    pub fn attach(&mut self, wiring: Wiring) {
        self.analog = Some(wiring::Attached::new(wiring, &self.fpga));
    }

    /// Makes the USB chip's UART fast or slow; 0.02 is 2 % fast.
    pub fn set_baud_error(&mut self, fraction: f64) {
        if let Chip::Uart(uart) = &mut self.chip {
            uart.set_baud_error(fraction);
        }
    }

    /// Holds the reset button for `time`. The dac gateware has none.
    pub fn press_reset(&mut self, time: Duration) -> Result<(), Violation> {
        self.settled_at = self.clocks + self.clocks_in(time) + SETTLING_CLOCKS;
        self.fpga.set("button_n", false);
        let outcome = self.run(time);
        self.fpga.set("button_n", true);
        outcome
    }

    /// How long the board has run.
    pub fn time(&self) -> Duration {
        Duration::from_secs_f64(self.clocks as f64 / self.clock_hz)
    }

    /// Lets `time` pass.
    pub fn run(&mut self, time: Duration) -> Result<(), Violation> {
        let outcome = (0..self.clocks_in(time)).try_for_each(|_| self.step());
        self.probe.publish(&mut self.fpga, self.clocks);
        outcome.map_err(|rule| Violation {
            clock: self.clocks,
            rule,
        })
    }

    fn clocks_in(&self, time: Duration) -> u64 {
        (time.as_secs_f64() * self.clock_hz).round() as u64
    }

    #[inline]
    fn step(&mut self) -> Result<(), Rule> {
        self.fpga.tick();
        (1..self.crystal_divider).for_each(|_| self.fpga.tick());
        self.clocks += 1;
        // Every output is read before any input is set, which saves an evaluation of the model.
        self.probe.step(&mut self.fpga, self.clocks)?;
        let input = self
            .analog
            .as_mut()
            .map(|analog| analog.step(&mut self.fpga));
        match &mut self.chip {
            Chip::Fifo(chip) => chip.step(&mut self.fpga, &mut self.buffers)?,
            Chip::Uart(chip) => match chip.step(&mut self.fpga, &mut self.buffers) {
                Err(rule) if self.clocks > self.settled_at => return Err(rule),
                _ => {}
            },
        }
        if let Some((pin, level)) = input {
            self.fpga.set(pin, level);
        }
        Ok(())
    }
}
