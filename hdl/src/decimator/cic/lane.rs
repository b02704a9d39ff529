//! Some channels' integrators, and the combs that they share.

use onebit_dsp::decimator::parts::CicPlan;
use rust_hdl::prelude::*;

use super::comb::Comb;
use super::integrators::Integrators;
use crate::fields::with_defaults;
use crate::verilog::alias::Alias;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

#[derive(CommentedBlock!)]
pub struct Lane {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub bits: WordSignal<In>,
    pub bits_valid: Signal<In, Bit>,
    pub weight: WordSignal<In>,
    pub negative_weight: WordSignal<In>,
    pub integrating: WordSignal<In>,
    pub picked: Signal<In, Bit>,
    pub is_in_turn: Signal<In, Bit>,
    pub result: WordSignal<Out>,
    pub result_valid: Signal<Out, Bit>,
    channel: Alias<Vec<Integrators>>,
    comb: Vec<Comb>,
}

impl Lane {
    pub fn new(plan: &CicPlan, weight_bits: usize, channels: usize, turns: usize) -> Self {
        with_defaults! {
            bits: WordSignal::bus(channels),
            weight: WordSignal::new(weight_bits),
            negative_weight: WordSignal::new(weight_bits),
            integrating: WordSignal::new(plan.order + 1),
            result: WordSignal::new(plan.result_bits()),
            channel: Alias::if_alone("", (1..=channels).map(|n| Integrators::new(plan, weight_bits, n == channels))),
            comb: (0..plan.order).map(|_| Comb::new(plan.result_bits(), turns)).collect();
            clock, reset, bits_valid, picked, is_in_turn, result_valid,
        }
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        for c in 0..self.channel.len() {
            self.channel[c].clock.next = self.clock.val();
            self.channel[c].reset.next = self.reset.val();
            self.channel[c].new_bit.next = self.bits.val().get_bit(c);
            self.channel[c].bit_valid.next = self.bits_valid.val();
            self.channel[c].weight.next = self.weight.val();
            self.channel[c].negative_weight.next = self.negative_weight.val();
            self.channel[c].integrating.next = self.integrating.val();
            self.channel[c].picked.next = self.picked.val();
            self.channel[c].behind.next = 0.into();
        }
        for c in 1..self.channel.len() {
            self.channel[c - 1].behind.next = self.channel[c].in_line.val();
        }
        self.result.next = self.channel[0].in_line.val();
        self.result_valid.next = self.is_in_turn.val();
        for n in 0..self.comb.len() {
            self.comb[n].clock.next = self.clock.val();
            self.comb[n].reset.next = self.reset.val();
            self.comb[n].sample.next = self.result.val();
            self.comb[n].sample_valid.next = self.result_valid.val();
            self.result.next = self.comb[n].result.val();
            self.result_valid.next = self.comb[n].result_valid.val();
        }
    }
}
