//! One channel's integrators.

use onebit_dsp::decimator::parts::CicPlan;
use rust_hdl::prelude::*;

use crate::fields::{number, registers, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// A channel's integrators:
///     sum[0] += +-weight;  sum[n] += sum[n - 1]
#[derive(CommentedBlock!)]
pub struct Integrators {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub new_bit: Signal<In, Bit>,
    pub bit_valid: Signal<In, Bit>,
    pub weight: WordSignal<In>,
    pub negative_weight: WordSignal<In>,
    pub integrating: WordSignal<In>,
    pub picked: Signal<In, Bit>,
    // The channels of a lane form a line towards the combs, which they join when `picked` is high.
    pub behind: WordSignal<In>,
    pub in_line: WordSignal<Out>,
    held: DFF<Bit>,
    step: WordSignal<Local>,
    addend: WordSignal<Local>,
    sum: Vec<WordRegister>,
    /// The later channels' sums pass through here, on their way to the combs.
    waiting: WordRegister,
    dropped_bits: Constant<Word>,
    is_last: Constant<Bit>,
}

impl Integrators {
    pub fn new(plan: &CicPlan, weight_bits: usize, is_last: bool) -> Self {
        with_defaults! {
            weight: WordSignal::new(weight_bits),
            negative_weight: WordSignal::new(weight_bits),
            step: WordSignal::new(weight_bits),
            integrating: WordSignal::new(plan.order + 1),
            behind: WordSignal::new(plan.result_bits()),
            in_line: WordSignal::new(plan.result_bits()),
            addend: WordSignal::new(plan.sum_bits()),
            sum: registers(plan.order, plan.sum_bits()),
            waiting: WordRegister::new(plan.result_bits()),
            dropped_bits: number(plan.dropped_bits),
            is_last: Constant::new(is_last);
            clock, reset, new_bit, bit_valid, picked, held,
        }
    }
}

impl Logic for Integrators {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, held, waiting);
        if self.bit_valid.val() {
            self.held.d.next = self.new_bit.val();
        }
        self.step.next = self.negative_weight.val();
        if self.held.q.val() {
            self.step.next = self.weight.val();
        }
        self.addend.next = self.step.val();
        for n in 0..self.sum.len() {
            self.sum[n].clock.next = self.clock.val();
            self.sum[n].d.next = self.sum[n].q.val();
            if self.reset.val() {
                self.sum[n].d.next = 0.into();
            } else if self.integrating.val().get_bit(n) {
                self.sum[n].d.next = self.sum[n].q.val() + self.addend.val();
            }
            self.addend.next = self.sum[n].q.val();
        }
        self.waiting.d.next = self.behind.val();
        self.in_line.next = self.addend.val() >> self.dropped_bits.val();
        if !self.is_last.val() & !self.picked.val() {
            self.in_line.next = self.waiting.q.val();
        }
    }
}
