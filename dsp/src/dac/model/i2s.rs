//! I2S to frames.

use super::{Received, Wires};

/// The clocks from the edge that ends a frame to the news of it.
const LATENCY: usize = 3;
const FEWEST_BITS: u32 = 16;

#[derive(Default)]
pub struct Receiver {
    bit_clock: bool,
    select: bool,
    /// From the top down, as far as 24 bits go.
    word: i32,
    bits: u32,
    left: i32,
    on_the_way: [Received; LATENCY],
}

impl Receiver {
    pub fn clock(&mut self, wires: &Wires) -> Received {
        let news = std::mem::take(&mut self.on_the_way[0]);
        self.on_the_way.rotate_left(1);
        if wires.reset {
            *self = Self::default();
        } else if !std::mem::replace(&mut self.bit_clock, wires.i2s_clock) && wires.i2s_clock {
            self.on_the_way[LATENCY - 1] = self.take_bit(wires.i2s_data, wires.i2s_select);
        }
        news
    }

    /// The select line changes one bit before a word's first.
    fn take_bit(&mut self, bit: bool, select: bool) -> Received {
        if self.bits < 24 {
            self.word |= i32::from(bit) << (31 - self.bits);
            self.bits += 1;
        }
        let mut news = Received::default();
        if std::mem::replace(&mut self.select, select) != select {
            news.fault = std::mem::take(&mut self.bits) < FEWEST_BITS;
            let sample = std::mem::take(&mut self.word) >> 8;
            match select {
                true => self.left = sample,
                false => news.frame = Some([self.left, sample]),
            }
        }
        news
    }
}
