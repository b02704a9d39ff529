//! The samples and the adder of one lane.

use rust_hdl::prelude::*;

use super::program::Program;
use crate::decimator::finish::Limiter;
use crate::fields::{number, with_defaults};
use crate::memory::WordRam;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Read, negate and add. To subtract, the sample is inverted, and the missing one comes as a carry.
#[derive(CommentedBlock!)]
pub struct Lane {
    pub clock: Signal<In, Clock>,
    pub sample: WordSignal<In>,
    pub sample_valid: Signal<In, Bit>,
    pub write_address: WordSignal<In>,
    pub read_address: WordSignal<In>,
    pub adds: Signal<In, Bit>,
    pub subtracts: Signal<In, Bit>,
    pub carries: Signal<In, Bit>,
    pub halves: Signal<In, Bit>,
    pub sums: Signal<In, Bit>,
    pub result: WordSignal<Out>,
    ring: WordRam,
    operand: WordRegister,
    added: WordSignal<Local>,
    /// It starts from what the halving turns into half a step, so the result is rounded.
    sum: WordRegister,
    rounding: Constant<Word>,
    lift: Constant<Word>,
    below_lift: Constant<Word>,
    limiter: Limiter,
}

impl Lane {
    pub fn new(program: &Program) -> Self {
        let address_bits = program.time_bits() + program.turn_bits();
        let (sum_bits, result_bits) = (program.sum_bits(), program.plans[0].result_bits);
        with_defaults! {
            sample: WordSignal::new(program.sample_bits),
            write_address: WordSignal::bus(address_bits),
            read_address: WordSignal::bus(address_bits),
            result: WordSignal::new(result_bits),
            ring: WordRam::new(program.sample_bits, address_bits),
            operand: WordRegister::new(program.sample_bits),
            added: WordSignal::new(sum_bits - program.lift()),
            sum: WordRegister::new(sum_bits),
            rounding: number(program.rounding()),
            lift: number(program.lift()),
            below_lift: number((1_i64 << program.lift()) - 1),
            limiter: Limiter::new(sum_bits, result_bits);
            clock, sample_valid, adds, subtracts, carries, halves, sums,
        }
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, ring, limiter);
        dff_setup!(self, clock, operand, sum);
        self.ring.write_address.next = self.write_address.val();
        self.ring.write_data.next = self.sample.val();
        self.ring.write_enable.next = self.sample_valid.val();
        self.ring.read_address.next = self.read_address.val();

        if !self.adds.val() {
            self.operand.d.next = 0.into();
        } else if self.subtracts.val() {
            self.operand.d.next = !self.ring.read_data.val();
        } else {
            self.operand.d.next = self.ring.read_data.val();
        }

        self.added.next =
            (self.sum.q.val() >> self.lift.val()) + self.operand.q.val() + self.carries.val();
        if !self.sums.val() {
            self.sum.d.next = self.rounding.val();
        } else if self.halves.val() {
            self.sum.d.next = self.sum.q.val() >> 1;
        } else {
            self.sum.d.next =
                (self.added.val() << self.lift.val()) | (self.sum.q.val() & self.below_lift.val());
        }
        self.limiter.sample.next = self.sum.q.val();
        self.result.next = self.limiter.result.val();
    }
}
