//! The lab gateware's stage for real pins: return to zero, and delayed copies.

use rust_hdl::prelude::*;

use crate::dac::output::Copies;
use crate::fields::{constant, with_defaults};

/// Moves at each edge of the bit clock, and all its outputs are a clock late. Pin `n` carries
/// channel `n % channels`, `n / channels` pulses after that channel's first pin.
#[derive(LogicBlock)]
pub struct Spread {
    pub clock: Signal<In, Clock>,
    pub bits: Signal<In, Bits<16>>,
    /// Falls as `bits` change, and rises half way.
    pub second_half: Signal<In, Bit>,
    pub is_stream: Signal<In, Bit>,
    pub pdm: Signal<Out, Bits<16>>,
    pub bit_clock: Signal<Out, Bit>,
    pub playing: Signal<Out, Bit>,
    was_second_half: DFF<Bit>,
    was_stream: DFF<Bit>,
    copies: Vec<Copies>,
    returns_to_zero: Constant<Bit>,
    channels: Constant<Bits<4>>,
    _pins: usize,
}

impl Spread {
    pub fn new(channels: usize, pins: usize, returns_to_zero: bool) -> Self {
        let pulse_halves = if returns_to_zero { 1 } else { 2 };
        with_defaults! {
            copies: (0..channels).map(|_| Copies::new(pins, pulse_halves)).collect(),
            returns_to_zero: Constant::new(returns_to_zero), channels: constant(channels), _pins: pins;
            clock, bits, second_half, is_stream, pdm, bit_clock, playing, was_second_half, was_stream,
        }
    }
}

impl Logic for Spread {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, was_second_half, was_stream);
        self.was_second_half.d.next = self.second_half.val();
        self.was_stream.d.next = self.is_stream.val();
        self.bit_clock.next = self.was_second_half.q.val();
        self.playing.next = self.was_stream.q.val();

        self.pdm.next = 0.into();
        for c in 0..self.copies.len() {
            self.copies[c].clock.next = self.clock.val();
            self.copies[c].reset.next = false;
            self.copies[c].steps.next = self.second_half.val() != self.was_second_half.q.val();
            self.copies[c].level.next =
                self.bits.val().get_bit(c) & !(self.second_half.val() & self.returns_to_zero.val());
            for i in 0..self._pins {
                self.pdm.next = self.pdm.val().replace_bit(
                    i * self.channels.val().index() + c,
                    self.copies[c].pins.val().get_bit(i),
                );
            }
        }
    }
}
