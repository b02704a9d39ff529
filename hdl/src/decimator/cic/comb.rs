//! One comb, for the channels of a lane in turn.

use rust_hdl::prelude::*;

use crate::fields::{number, registers, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// A comb subtracts the same channel's last sample. It stores the samples inverted, which is free,
/// so that the subtraction needs no inverters.
#[derive(CommentedBlock!)]
pub struct Comb {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub sample: WordSignal<In>,
    pub sample_valid: Signal<In, Bit>,
    pub result: WordSignal<Out>,
    pub result_valid: Signal<Out, Bit>,
    passing: WordSignal<Local>,
    inverse: Vec<WordRegister>,
    inverse_of_zero: Constant<Word>,
    difference: WordRegister,
    done: DFF<Bit>,
}

impl Comb {
    pub fn new(bits: usize, turns: usize) -> Self {
        with_defaults! {
            sample: WordSignal::new(bits), result: WordSignal::new(bits), passing: WordSignal::new(bits),
            inverse: registers(turns, bits), inverse_of_zero: number(-1), difference: WordRegister::new(bits);
            clock, reset, sample_valid, result_valid, done,
        }
    }
}

impl Logic for Comb {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, difference, done);
        self.passing.next = !self.sample.val();
        for n in 0..self.inverse.len() {
            self.inverse[n].clock.next = self.clock.val();
            self.inverse[n].d.next = self.inverse[n].q.val();
            if self.reset.val() {
                self.inverse[n].d.next = self.inverse_of_zero.val();
            } else if self.sample_valid.val() {
                self.inverse[n].d.next = self.passing.val();
            }
            self.passing.next = self.inverse[n].q.val();
        }
        self.difference.d.next = self.sample.val() - !self.passing.val();
        self.done.d.next = self.sample_valid.val() & !self.reset.val();
        self.result.next = self.difference.q.val();
        self.result_valid.next = self.done.q.val();
    }
}
