//! A wire that has been looked up in the simulator, for a loop of many million clocks.

use onebit_sim::{Pin, Simulator};

use super::roles::Wire;

pub struct Lead {
    pin: Pin,
    low: usize,
    pub width: usize,
    /// A whole port is quicker to reach than a part of one.
    is_whole: bool,
    inversion: u64,
}

impl Lead {
    /// The wire, cut into equal parts.
    pub fn of(wire: &Wire, parts: usize, simulator: &Simulator) -> impl Iterator<Item = Self> {
        let (pin, width) = (simulator.pin(&wire.port.key), wire.bits.len() / parts);
        (wire.bits.clone().step_by(width)).map(move |low| Self {
            pin,
            low,
            width,
            is_whole: width == wire.port.width,
            inversion: u64::from(wire.is_inverted) * (u64::MAX >> (64 - width)),
        })
    }

    #[inline(always)]
    pub fn set(&self, simulator: &mut Simulator, value: u64) {
        let value = value ^ self.inversion;
        match self.is_whole {
            true => simulator.set(self.pin, value),
            false => simulator.set_bits(self.pin, self.low..self.low + self.width, value),
        }
    }

    #[inline(always)]
    pub fn get(&self, simulator: &mut Simulator) -> u64 {
        self.inversion
            ^ match self.is_whole {
                true => simulator.get(self.pin),
                false => simulator.get_bits(self.pin, self.low..self.low + self.width),
            }
    }
}
