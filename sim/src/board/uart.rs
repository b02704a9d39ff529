//! The FT2232H's UART as the FPGA's pins meet it: 8N1, on a clock of its own.

use super::{ChipBuffers, Rule};
use crate::{Pin, Simulator};

pub const BUFFER_BYTES: usize = 4096;
/// An FT231X's, which also stands for the microcontrollers that act as an FTDI chip.
pub const SMALL_BUFFER_BYTES: usize = 512;
/// How far from its place an edge may be, in bits, before the baud error is added.
const JITTER_BITS: f64 = 0.3;
const STOP_BIT: u32 = 9;

pub struct Uart {
    to_fpga: Pin,
    from_fpga: Pin,
    nominal_bits_per_clock: f64,
    baud_error: f64,
    /// The bits still to send, LSB first, under a marking 1.
    sending: u16,
    send_phase: f64,
    receiving: Option<Character>,
    last_level: bool,
}

struct Character {
    /// Since the start bit's edge, in bits.
    age: f64,
    bits_taken: u32,
    bits: u16,
}

impl Uart {
    pub fn new(fpga: &Simulator, clock_hz: f64, baud: u32) -> Self {
        Self {
            to_fpga: fpga.pin("uart_rx"),
            from_fpga: fpga.pin("uart_tx"),
            nominal_bits_per_clock: f64::from(baud) / clock_hz,
            baud_error: 0.0,
            sending: 1,
            send_phase: 0.0,
            receiving: None,
            last_level: true,
        }
    }

    pub fn set_baud_error(&mut self, fraction: f64) {
        self.baud_error = fraction;
    }

    /// Looks at the pins after a clock edge, and sets them for the next.
    #[inline]
    pub fn step(&mut self, fpga: &mut Simulator, buffers: &mut ChipBuffers) -> Result<(), Rule> {
        let step = self.nominal_bits_per_clock * (1.0 + self.baud_error);
        let level = fpga.is_high(self.from_fpga);
        self.send_phase += step;
        if self.send_phase >= 1.0 {
            self.send_phase -= 1.0;
            if self.sending == 1 {
                let byte = buffers.to_board.pop_front();
                self.sending = byte.map_or(0b11, |byte| 0b11 << STOP_BIT | u16::from(byte) << 1);
            }
            fpga.set(self.to_fpga, self.sending & 1);
            self.sending >>= 1;
        }
        if level && self.last_level && self.receiving.is_none() {
            return Ok(());
        }
        self.receive(level, step, buffers)
    }

    fn receive(&mut self, level: bool, step: f64, buffers: &mut ChipBuffers) -> Result<(), Rule> {
        let before = std::mem::replace(&mut self.last_level, level);
        if let Some(character) = &mut self.receiving {
            character.age += step;
            // The middle of a bit fell between this clock edge and the last.
            if character.age > f64::from(character.bits_taken) + 0.5 {
                character.bits |= u16::from(before) << character.bits_taken;
                character.bits_taken += 1;
            }
            if character.bits_taken > STOP_BIT {
                let byte = (character.bits >> 1) as u8;
                self.receiving = None;
                if !before {
                    return Err("the UART's stop bit is low");
                }
                // No handshake is wired, so a byte that finds the buffer full is lost.
                if buffers.to_host.len() < buffers.capacity {
                    buffers.to_host.push_back(byte);
                }
            } else if level != before {
                let allowed = JITTER_BITS + character.age * self.baud_error.abs();
                if (character.age - character.age.round()).abs() > allowed {
                    return Err("the UART changes level in the middle of a bit");
                }
            }
        }
        if self.receiving.is_none() && before && !level {
            self.receiving = Some(Character {
                age: 0.0,
                bits_taken: 0,
                bits: 0,
            });
        }
        Ok(())
    }
}
