//! What follows a filter's sum: scaling, the removal of DC, and saturation.

use onebit_dsp::decimator::{SAMPLE_BITS, parts};
use rust_hdl::prelude::*;

use crate::fields::{number, registers, with_defaults};
use crate::verilog::alias::Alias;
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Saturates the result, so that nothing wraps.
#[derive(CommentedBlock!)]
pub struct Limiter {
    pub clock: Signal<In, Clock>,
    pub sample: WordSignal<In>,
    pub result: WordSignal<Out>,
    /// The sample's sign, down to where the result's sign is.
    excess: WordSignal<Local>,
    limited: WordRegister,
    top_bit: Constant<Word>,
    sign_bit: Constant<Word>,
    highest: Constant<Word>,
}

impl Limiter {
    pub fn new(sample_bits: usize, bits: usize) -> Self {
        with_defaults! {
            sample: WordSignal::new(sample_bits), result: WordSignal::new(bits),
            excess: WordSignal::new(sample_bits.saturating_sub(bits).max(1) + 1),
            limited: WordRegister::new(bits),
            top_bit: number(sample_bits - 1),
            sign_bit: number(bits - 1), highest: number((1 << (bits - 1)) - 1);
            clock,
        }
    }
}

impl Logic for Limiter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, limited);
        self.excess.next = self.sample.val() >> self.sign_bit.val();
        if (self.excess.val() == 0) | (!self.excess.val() == 0) {
            self.limited.d.next = self.sample.val();
        } else if (self.sample.val() >> self.top_bit.val()).get_bit(0) {
            self.limited.d.next = !self.highest.val();
        } else {
            self.limited.d.next = self.highest.val();
        }
        self.result.next = self.limited.q.val();
    }
}

/// One lane's last steps.
#[derive(CommentedBlock!)]
pub struct Finish {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub sample: WordSignal<In>,
    pub sample_valid: Signal<In, Bit>,
    pub result: WordSignal<Out>,
    pub result_valid: Signal<Out, Bit>,
    scale: Comment,
    scaled: WordSignal<Local>,
    scaled_valid: Signal<Local, Bit>,
    rounded: WordRegister,
    has_rounded: DFF<Bit>,
    rounds: Constant<Bit>,
    shift: Constant<Word>,
    half: Constant<Word>,
    dc: Alias<Vec<DcBlocker>>,
    limiter: Limiter,
    limited_valid: Signal<Local, Bit>,
    done: DFF<Bit>,
}

impl Finish {
    pub fn new(plan: parts::Finish, sample_bits: usize, turns: usize) -> Self {
        let rounds = plan.shift > 0;
        let bits = (sample_bits as i32 - plan.shift) as usize + usize::from(rounds);
        let blocker = plan
            .dc_shift
            .map(|shift| DcBlocker::new(bits, shift, turns));
        with_defaults! {
            sample: WordSignal::new(sample_bits),
            result: WordSignal::new(SAMPLE_BITS),
            scale: Comment(format!("The sample times 2^{}, rounded: full scale is 2^23.", -plan.shift)),
            scaled: WordSignal::new(bits),
            rounded: WordRegister::new(bits),
            rounds: Constant::new(rounds),
            shift: number(plan.shift.abs()),
            half: number((1_i64 << plan.shift.abs()) >> 1),
            limiter: Limiter::new(bits + usize::from(blocker.is_some()), SAMPLE_BITS),
            dc: Alias::if_alone("dc", blocker);
            clock, reset, sample_valid, result_valid, scaled_valid, has_rounded, limited_valid, done,
        }
    }

    pub fn latency_clocks(plan: parts::Finish) -> usize {
        usize::from(plan.shift > 0) + usize::from(plan.dc_shift.is_some()) + 1
    }
}

impl Logic for Finish {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, limiter);
        dff_setup!(self, clock, rounded, has_rounded, done);
        self.rounded.d.next = (self.sample.val() + self.half.val()) >> self.shift.val();
        self.has_rounded.d.next = self.sample_valid.val() & !self.reset.val();
        if self.rounds.val() {
            self.scaled.next = self.rounded.q.val();
            self.scaled_valid.next = self.has_rounded.q.val();
        } else {
            self.scaled.next = self.sample.val() << self.shift.val();
            self.scaled_valid.next = self.sample_valid.val();
        }

        self.limiter.sample.next = self.scaled.val();
        self.limited_valid.next = self.scaled_valid.val();
        for n in 0..self.dc.len() {
            self.dc[n].clock.next = self.clock.val();
            self.dc[n].reset.next = self.reset.val();
            self.dc[n].sample.next = self.scaled.val();
            self.dc[n].sample_valid.next = self.scaled_valid.val();
            self.limiter.sample.next = self.dc[n].result.val();
            self.limited_valid.next = self.dc[n].result_valid.val();
        }
        self.done.d.next = self.limited_valid.val() & !self.reset.val();
        self.result.next = self.limiter.result.val();
        self.result_valid.next = self.done.q.val();
    }
}

#[derive(CommentedBlock!)]
struct DcBlocker {
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    sample: WordSignal<In>,
    sample_valid: Signal<In, Bit>,
    result: WordSignal<Out>,
    result_valid: Signal<Out, Bit>,
    about: Comment,
    in_turn: WordSignal<Local>,
    difference: WordSignal<Local>,
    passing: WordSignal<Local>,
    /// A line of the channels' sums; that of the channel in turn is last.
    sum: Vec<WordRegister>,
    shift: Constant<Word>,
    blocked: WordRegister,
    done: DFF<Bit>,
}

impl DcBlocker {
    fn new(bits: usize, shift: usize, turns: usize) -> Self {
        with_defaults! {
            sample: WordSignal::new(bits), result: WordSignal::new(bits + 1),
            about: Comment(format!("# DC blocker\n    difference = sample - sum / 2^{shift};  sum += difference")),
            in_turn: WordSignal::new(bits + shift), difference: WordSignal::new(bits + 1),
            passing: WordSignal::new(bits + shift),
            sum: registers(turns, bits + shift), shift: number(shift), blocked: WordRegister::new(bits + 1);
            clock, reset, sample_valid, result_valid, done,
        }
    }
}

impl Logic for DcBlocker {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, blocked, done);
        for n in 0..self.sum.len() {
            self.in_turn.next = self.sum[n].q.val();
        }
        self.difference.next = self.sample.val() - (self.in_turn.val() >> self.shift.val());
        self.passing.next = self.in_turn.val() + self.difference.val();
        for n in 0..self.sum.len() {
            self.sum[n].clock.next = self.clock.val();
            self.sum[n].d.next = self.sum[n].q.val();
            if self.reset.val() {
                self.sum[n].d.next = 0.into();
            } else if self.sample_valid.val() {
                self.sum[n].d.next = self.passing.val();
            }
            self.passing.next = self.sum[n].q.val();
        }
        self.blocked.d.next = self.difference.val();
        self.done.d.next = self.sample_valid.val() & !self.reset.val();
        self.result.next = self.blocked.q.val();
        self.result_valid.next = self.done.q.val();
    }
}
