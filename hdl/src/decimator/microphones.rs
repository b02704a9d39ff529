//! The clock and the data wires of PDM microphones.

use rust_hdl::prelude::*;

use super::mode::Divider;
use crate::fields::{many, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// Makes the microphones' clock. An even channel drives its wire while that is low, and the next one
/// while it is high. Each is read at the end of its half, when it has long settled.
#[derive(CommentedBlock!)]
pub struct Microphones {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mic_clock: Signal<Out, Bit>,
    pub mic_data: WordSignal<In>,
    pub bits: Signal<Out, Bits<16>>,
    pub bits_valid: Signal<Out, Bit>,
    is_high: DFF<Bit>,
    even: Vec<DFF<Bit>>,
    odd: Vec<DFF<Bit>>,
    has_pair: DFF<Bit>,
    half: Divider,
}

impl Microphones {
    /// Of an odd `period`, the low half is the longer.
    pub fn new(wires: usize, period: usize) -> Self {
        let (low, high) = (period.div_ceil(2), period / 2);
        with_defaults! {
            mic_data: WordSignal::bus(wires), even: many(wires), odd: many(wires),
            half: Divider::new([(high, low), (low, low)]);
            clock, reset, mic_clock, bits, bits_valid, is_high, has_pair,
        }
    }
}

impl Logic for Microphones {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, half);
        dff_setup!(self, clock, is_high, has_pair);
        self.half.reset.next = self.reset.val();
        self.half.mode.next = self.is_high.q.val();
        self.half.event.next = true;
        self.is_high.d.next = self.is_high.q.val() ^ self.half.picked.val();
        self.has_pair.d.next = self.is_high.q.val() & self.half.picked.val();
        if self.reset.val() {
            self.is_high.d.next = false;
            self.has_pair.d.next = false;
        }
        self.mic_clock.next = self.is_high.q.val();
        self.bits_valid.next = self.has_pair.q.val();

        self.bits.next = 0.into();
        for w in 0..self.even.len() {
            self.even[w].clock.next = self.clock.val();
            self.odd[w].clock.next = self.clock.val();
            self.even[w].d.next = self.even[w].q.val();
            self.odd[w].d.next = self.odd[w].q.val();
            if self.half.picked.val() {
                if self.is_high.q.val() {
                    self.odd[w].d.next = self.mic_data.val().get_bit(w);
                } else {
                    self.even[w].d.next = self.mic_data.val().get_bit(w);
                }
            }
            self.bits.next = (self.bits.val().replace_bit(2 * w, self.even[w].q.val()))
                .replace_bit(2 * w + 1, self.odd[w].q.val());
        }
    }
}
