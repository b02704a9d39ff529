//! One row of a long multiplication.

use rust_hdl::prelude::*;

use crate::fields::with_defaults;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// `value + carry = factor * (digit - 1)`.
#[derive(CommentedBlock!)]
pub struct Row {
    pub factor: WordSignal<In>,
    pub digit: Signal<In, Bits<2>>,
    pub value: WordSignal<Out>,
    pub carry: Signal<Out, Bit>,
}

impl Row {
    pub fn new(factor_bits: usize) -> Self {
        with_defaults! {
            factor: WordSignal::new(factor_bits), value: WordSignal::new(factor_bits + 1);
            digit, carry,
        }
    }
}

impl Logic for Row {
    #[hdl_gen]
    fn update(&mut self) {
        self.carry.next = self.digit.val() == 0;
        match self.digit.val().index() {
            0 => self.value.next = !self.factor.val(),
            1 => self.value.next = 0.into(),
            2 => self.value.next = self.factor.val(),
            _ => self.value.next = self.factor.val() << 1,
        }
    }
}
