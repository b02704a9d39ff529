//! The PCM input: takes frames at exactly their rate, counted from our own clock.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::POSITION_FRACTION_BITS;
use rust_hdl::prelude::*;

use super::Supply;
use crate::fields::{constant, many, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Holds one frame ahead. If none has come when it is due, the last one stays, and fades.
#[derive(CommentedBlock!)]
pub struct Pacer {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub reset: Signal<In, Bit>,
    /// 24 bits a channel, channel 0 lowest.
    pub pcm_data: WordSignal<In>,
    pub pcm_valid: Signal<In, Bit>,
    /// Chooses the lower of the plan's rates, from the next clock on.
    pub slow: Signal<In, Bit>,
    pub pcm_ready: Signal<Out, Bit>,
    pub supply: Supply,
    pub frame: Vec<Signal<Out, Bits<24>>>,
    position: DFF<Bits<32>>,
    was_odd: DFF<Bit>,
    /// Spreads what `step` leaves out over the clocks, as in Bresenham's line: it carries at 0 or more.
    remainder: WordRegister,
    held: Vec<DFF<Bits<24>>>,
    is_full: DFF<Bit>,
    /// Bit n is high n + 1 clocks after a frame begins.
    began: DFF<Bits<5>>,
    takes: Signal<Local, Bit>,
    was_slow: DFF<Bit>,
    step: Signal<Local, Bits<32>>,
    /// Each for the higher rate, and for the lower.
    steps: Vec<Constant<Bits<32>>>,
    without_carry: Vec<Constant<Word>>,
    with_carry: Vec<Constant<Word>>,
    has_two_rates: Constant<Bit>,
}

impl Pacer {
    pub fn new(plan: &Plan) -> Self {
        let clock_hz = i64::from(plan.clock_hz());
        let (lower, higher) = plan.rates_hz().into_inner();
        let steps = [higher, lower].map(|rate| i64::from(rate) << POSITION_FRACTION_BITS);
        let common = steps.into_iter().fold(clock_hz, greatest_common_divisor);
        let (rests, whole) = (
            steps.map(|steps| steps % clock_hz / common),
            clock_hz / common,
        );
        with_defaults! {
            pcm_data: WordSignal::bus(24 * plan.channels()), frame: many(plan.channels()), held: many(plan.channels()),
            remainder: WordRegister::new(whole.ilog2() as usize + 2),
            steps: steps.map(|steps| constant(steps / clock_hz)).into(),
            without_carry: rests.map(|rest| Constant::new(rest.into())).into(),
            with_carry: rests.map(|rest| Constant::new((rest - whole).into())).into(),
            has_two_rates: Constant::new(lower != higher);
            slow, was_slow, step,
            clock, first_clock, reset, pcm_valid, pcm_ready, supply, position, was_odd, is_full, began, takes,
        }
    }
}

fn greatest_common_divisor(a: i64, b: i64) -> i64 {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}

impl Logic for Pacer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, position, was_odd, remainder, is_full, began);
        dff_setup!(self, clock, was_slow);
        self.was_slow.d.next = self.slow.val() & !self.first_clock.val();
        self.step.next = self.steps[0].val();
        if self.has_two_rates.val() & self.was_slow.q.val() {
            self.step.next = self.steps[1].val();
        }
        self.position.d.next = self.position.q.val()
            + self.step.val()
            + bit_cast::<32, 1>((!self.remainder.q.val()).get_bits::<1>(63));
        if self.has_two_rates.val() & self.slow.val() {
            if self.remainder.q.val().get_bit(63) {
                self.remainder.d.next = self.remainder.q.val() + self.without_carry[1].val();
            } else {
                self.remainder.d.next = self.remainder.q.val() + self.with_carry[1].val();
            }
        } else if self.remainder.q.val().get_bit(63) {
            self.remainder.d.next = self.remainder.q.val() + self.without_carry[0].val();
        } else {
            self.remainder.d.next = self.remainder.q.val() + self.with_carry[0].val();
        }
        self.was_odd.d.next = self.position.q.val().get_bit(25);
        self.supply.position.next = self.position.q.val();
        self.supply.begins.next = self.position.q.val().get_bit(25) != self.was_odd.q.val();

        self.pcm_ready.next = !(self.is_full.q.val()
            | self.supply.is_stopping.val()
            | self.reset.val()
            | self.first_clock.val());
        self.takes.next = self.pcm_valid.val() & self.pcm_ready.val();
        for c in 0..self.held.len() {
            self.held[c].clock.next = self.clock.val();
            self.held[c].d.next = self.held[c].q.val();
            if self.takes.val() {
                self.held[c].d.next = self.pcm_data.val().get_bits::<24>(24 * c);
            }
            self.frame[c].next = self.held[c].q.val();
        }
        self.supply.may_play.next = self.is_full.q.val() | self.takes.val();
        self.supply.must_stop.next = false;

        // The filters read the frame in the clocks after it begins, so it counts as full until then.
        self.began.d.next = (self.began.q.val() << 1).replace_bit(0, self.supply.begins.val());
        if self.takes.val() | self.supply.begins.val() {
            self.is_full.d.next = true;
        } else if self.began.q.val().get_bit(4) {
            self.is_full.d.next = false;
        }

        if self.first_clock.val() {
            self.position.d.next = 0.into();
            self.was_odd.d.next = false;
            self.remainder.d.next = self.with_carry[0].val();
            self.is_full.d.next = false;
            self.began.d.next = 0.into();
        }
    }
}
