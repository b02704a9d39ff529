//! The divider of the BCH code.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Divides eight bit planes by the BCH code's generator.
#[derive(CommentedBlock!)]
pub(super) struct Remainder {
    pub clock: Signal<In, Clock>,
    pub octet: Signal<In, Bits<8>>,
    /// Take `preset` instead.
    pub load: Signal<In, Bit>,
    pub preset: Signal<In, Bits<48>>,
    /// The remainders of eight bit planes, modulo x^6 + x^5 + x^3 + x^2 + x + 1. Byte n holds each
    /// plane's coefficient of x^n. Every clock multiplies by x, and adds an octet times x^6.
    pub value: Signal<Out, Bits<48>>,
    generator: Constant<Bits<6>>,
    feedback: Signal<Local, Bits<8>>,
    carry: Signal<Local, Bits<48>>,
    product: Signal<Local, Bits<48>>,
    state: DFF<Bits<48>>,
}

impl Default for Remainder {
    fn default() -> Self {
        with_defaults! {
            generator: constant(0b10_1111);
            clock, octet, load, preset, value, feedback, carry, product, state
        }
    }
}

impl Logic for Remainder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, state);
        self.feedback.next = self.state.q.val().get_bits::<8>(40) ^ self.octet.val();
        self.carry.next = bit_cast::<48, 8>(self.feedback.val());
        self.product.next = self.state.q.val() << 8;
        for power in 0..6 {
            if self.generator.val().get_bit(power) {
                self.product.next = self.product.val() ^ self.carry.val();
            }
            self.carry.next = self.carry.val() << 8;
        }
        self.state.d.next = self.product.val();
        if self.load.val() {
            self.state.d.next = self.preset.val();
        }
        self.value.next = self.state.q.val();
    }
}
