//! The CIC filter.

mod comb;
mod integrators;
mod lane;

use onebit_dsp::decimator::parts::{Chain, Sharing, signed_bits};
use rust_hdl::prelude::*;

use super::mode::{Divider, Setting};
use crate::fields::{number, with_defaults, words};
use crate::verilog::alias::Alias;
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};
use lane::Lane;

#[derive(CommentedBlock!)]
pub struct Cic {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bit>,
    pub takes_bits_once: Signal<In, Bit>,
    pub bits: WordSignal<In>,
    pub bits_valid: Signal<In, Bit>,
    // For each lane, its channels in consecutive clocks.
    pub result: Vec<WordSignal<Out>>,
    pub result_valid: Signal<Out, Bit>,
    about: Comment,
    weight: Setting,
    negative_weight: Setting,
    /// A one for each further step that the last bit has to make.
    again: WordRegister,
    all_repeats: Constant<Word>,
    /// Bit n moves integrator n, a clock after the one that feeds it.
    integrating: WordRegister,
    order: Constant<Word>,
    /// A one for each further channel of a lane that has to go into the combs.
    in_turn: WordRegister,
    is_in_turn: Signal<Local, Bit>,
    has_modes: Constant<Bit>,
    has_repeats: Constant<Bit>,
    has_turns: Constant<Bit>,
    all_turns: Constant<Word>,
    divider: Divider,
    lane: Alias<Vec<Lane>>,
    first_channel: Vec<Constant<Word>>,
}

impl Cic {
    pub fn new(modes: &[Chain], sharing: &Sharing) -> Self {
        let (chain, plan) = (&modes[0], &modes[0].cic);
        let weights = || modes.iter().map(|chain| chain.cic.bit_weight);
        let weight_bits = signed_bits(weights().max().unwrap_or(1) as u128);
        let periods = modes
            .iter()
            .map(|chain| (chain.cic.factor, chain.cic.factor - chain.cic.phase));
        let factors: Vec<String> = modes
            .iter()
            .map(|chain| chain.cic.factor.to_string())
            .collect();
        let about = format!(
            "# CIC filter\n{} moving sums of {} steps, as integrators and combs. A bit enters as plus or \
             minus the weight. The sums wrap at {} bits, which does no harm because the result fits.",
            plan.order,
            factors.join(" or "),
            plan.sum_bits(),
        );
        let ones = |count: usize| number((1_i64 << count) - 1);
        with_defaults! {
            bits: WordSignal::bus(sharing.channels),
            result: words(sharing.lanes(), plan.result_bits()),
            about: Comment(about),
            weight: Setting::new(weight_bits, weights()),
            negative_weight: Setting::new(weight_bits, weights().map(|weight| -weight)),
            again: WordRegister::new(chain.repeats),
            all_repeats: ones(chain.repeats - 1),
            has_modes: Constant::new(modes.len() > 1),
            has_repeats: Constant::new(chain.repeats > 1),
            integrating: WordRegister::new(plan.order + 1),
            order: number(plan.order),
            in_turn: WordRegister::new(sharing.turns),
            all_turns: ones(sharing.turns - 1),
            has_turns: Constant::new(sharing.turns > 1),
            divider: Divider::new(periods),
            lane: Alias::if_alone("", (sharing.channels_by_lane())
                .map(|channels| Lane::new(plan, weight_bits, channels.len(), sharing.turns))),
            first_channel: sharing.channels_by_lane().map(|channels| number(channels.start)).collect();
            clock, reset, mode, takes_bits_once, bits_valid, result_valid, is_in_turn,
        }
    }

    /// From the last bit of an output sample to the last turn's result.
    pub fn latency_clocks(chain: &Chain, sharing: &Sharing) -> usize {
        chain.last_repeat() + 2 * chain.cic.order + sharing.turns
    }
}

impl Logic for Cic {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, divider);
        dff_setup!(self, clock, again, integrating, in_turn);
        self.weight.mode.next = self.mode.val();
        self.negative_weight.mode.next = self.mode.val();
        self.again.d.next = self.again.q.val() >> 1;
        if self.bits_valid.val() & !(self.has_modes.val() & self.takes_bits_once.val()) {
            self.again.d.next = self.all_repeats.val();
        }
        self.integrating.d.next = (self.integrating.q.val() << 1)
            | (self.bits_valid.val() | (self.has_repeats.val() & self.again.q.val().get_bit(0)));

        self.divider.reset.next = self.reset.val();
        self.divider.mode.next = self.mode.val();
        self.divider.event.next = (self.integrating.q.val() >> self.order.val()).get_bit(0);
        self.in_turn.d.next = self.in_turn.q.val() >> 1;
        if self.divider.picked.val() {
            self.in_turn.d.next = self.all_turns.val();
        }
        self.is_in_turn.next =
            self.divider.picked.val() | (self.has_turns.val() & self.in_turn.q.val().get_bit(0));

        for l in 0..self.lane.len() {
            self.lane[l].clock.next = self.clock.val();
            self.lane[l].reset.next = self.reset.val();
            self.lane[l].bits.next = self.bits.val() >> self.first_channel[l].val();
            self.lane[l].bits_valid.next = self.bits_valid.val();
            self.lane[l].weight.next = self.weight.value.val();
            self.lane[l].negative_weight.next = self.negative_weight.value.val();
            self.lane[l].integrating.next = self.integrating.q.val();
            self.lane[l].picked.next = self.divider.picked.val();
            self.lane[l].is_in_turn.next = self.is_in_turn.val();
            self.result[l].next = self.lane[l].result.val();
        }
        self.result_valid.next = self.lane[0].result_valid.val();

        if self.reset.val() {
            self.again.d.next = 0.into();
            self.integrating.d.next = 0.into();
            self.in_turn.d.next = 0.into();
        }
    }
}
