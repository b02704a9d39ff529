//! What the lab gateware's pins must do with `rz`, or with several pins a channel.

use std::collections::VecDeque;

use onebit_hdl::board::{Gateware, Output};

use super::Rule;

/// Holds every pin, in every clock, to the bits on each channel's first pin.
pub struct Spread {
    channels: usize,
    pins: usize,
    returns_to_zero: bool,
    last: Option<(u16, bool)>,
    /// The first pins in each half of a bit, the newest first.
    halves: VecDeque<u16>,
}

impl Spread {
    /// `None` for plain bits on one pin.
    pub fn of(gateware: &Gateware) -> Option<Self> {
        let returns_to_zero = gateware.output() == Output::Rz;
        (returns_to_zero || gateware.pins() > 1).then(|| Self {
            channels: gateware.identity().channels.into(),
            pins: gateware.pins(),
            returns_to_zero,
            last: None,
            halves: VecDeque::new(),
        })
    }

    /// The bit whose second half has just begun, if its first was seen.
    pub fn bit(&self) -> Option<u16> {
        self.halves.get(1).copied()
    }

    pub fn step(&mut self, pdm: u16, is_second_half: bool) -> Result<(), Rule> {
        match self.last.replace((pdm, is_second_half)) {
            Some((_, half)) if half != is_second_half => {}
            Some((before, _)) if before != pdm => {
                return Err("an output pin changes between two edges of the bit clock");
            }
            _ => return Ok(()),
        }
        let copy = |index: usize| pdm >> (index * self.channels) & ((1 << self.channels) - 1);
        let pulse_halves = if self.returns_to_zero { 1 } else { 2 };
        self.halves.push_front(copy(0));
        self.halves.truncate(self.pins * pulse_halves + 1);
        let second_half = self
            .bit()
            .map(|bit| if self.returns_to_zero { 0 } else { bit });
        if is_second_half && second_half.is_some_and(|expected| copy(0) != expected) {
            return Err("an output pin is wrong in the second half of a bit");
        }
        let mut earlier = self
            .halves
            .iter()
            .step_by(pulse_halves)
            .take(self.pins)
            .enumerate();
        match earlier.all(|(index, &first)| copy(index) == first) {
            true => Ok(()),
            false => Err("an output pin is not the one before it, a pulse later"),
        }
    }
}
