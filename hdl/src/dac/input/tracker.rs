//! The loop that steers the position's step by the FIFO's error; `onebit_dsp` has its equations.

use onebit_dsp::dac::parts::{DWELL_BITS, LOCK_BITS, RATE_EXTRA_BITS, Tracking};
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Frames, with 18 fraction bits.
const SMOOTH_BITS: usize = 22;
/// A frame takes more than 2⁷ clocks.
const STEP_LEADING_ZEROS: usize = 7;

/// Steers the position's step by the FIFO's error. Each of four gears updates an eighth as often as the
/// one before, and so narrows the loop eight times.
#[derive(CommentedBlock!)]
pub struct Tracker {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    /// In frames, with 12 fraction bits.
    pub error: WordSignal<In>,
    pub error_is_new: Signal<In, Bit>,
    pub input_is_lost: Signal<In, Bit>,
    pub step: WordSignal<Out>,
    /// The FIFO must be centred.
    pub starts_again: Signal<Out, Bit>,
    pub locked: Signal<Out, Bit>,
    clocks: DFF<Bits<20>>,
    gear: DFF<Bits<2>>,
    beats_in_gear: DFF<Bits<DWELL_BITS>>,
    is_locked: DFF<Bit>,
    /// The bits of `clocks` that are all ones at an update.
    update_mask: Signal<Local, Bits<20>>,
    updates: Signal<Local, Bit>,
    each_update: ClockEnable,
    /// # Loop filter
    /// smooth[n] += (smooth[n - 1] - smooth[n]) / 8;  rate += pull / 256;  step = rate + pull
    /// The smoothed errors count frames, with 18 fraction bits. The pull is the last of them, scaled for
    /// the gear, in the step's format; the rate has four fraction bits more.
    smoothing: Vec<WordSignal<Local>>,
    smooth: Vec<WordRegister>,
    pull: WordRegister,
    rate: WordRegister,
    change: WordSignal<Local>,
    next_step: WordRegister,
    /// # Lock
    /// An error of four frames is a slip: it kicks the rate, and starts from the first gear.
    ///
    /// The error's whole frames, without their sign: 0 means from -1 to just under 1.
    frames: Signal<Local, Bits<3>>,
    slips: Signal<Local, Bit>,
    is_lost: Signal<Local, Bit>,
    beat_mask: Constant<Bits<20>>,
    lock_bit: Constant<Bits<4>>,
    kick_bit: Constant<Bits<6>>,
    kick: Constant<Word>,
    first_rate: Constant<Word>,
    fewest_kicks: Constant<Word>,
    most_kicks: Constant<Word>,
}

impl Tracker {
    pub fn new(plan: Tracking) -> Self {
        let step_bits = plan.step_bits as usize - STEP_LEADING_ZEROS + 1;
        let word = |value: i64| Constant::new(value.into());
        with_defaults! {
            error: WordSignal::new(16), step: WordSignal::new(step_bits),
            smoothing: (0..3).map(|_| WordSignal::new(SMOOTH_BITS)).collect(),
            smooth: (0..3).map(|_| WordRegister::new(SMOOTH_BITS)).collect(),
            pull: WordRegister::new(SMOOTH_BITS + 9),
            rate: WordRegister::new(step_bits + RATE_EXTRA_BITS as usize),
            change: WordSignal::new(plan.kick_bit as usize + 2),
            next_step: WordRegister::new(step_bits),
            beat_mask: constant((1 << plan.beat_bits) - 1), lock_bit: constant(LOCK_BITS),
            kick_bit: constant(plan.kick_bit), kick: word(1 << plan.kick_bit),
            first_rate: word(plan.first_rate),
            fewest_kicks: word(plan.kicks.0), most_kicks: word(plan.kicks.1);
            clock, first_clock, error_is_new, input_is_lost, starts_again, locked, clocks, gear,
            beats_in_gear, is_locked, update_mask, updates, each_update, frames, slips, is_lost,
        }
    }
}

impl Logic for Tracker {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, each_update);
        dff_setup!(
            self,
            clock,
            clocks,
            gear,
            beats_in_gear,
            is_locked,
            pull,
            rate
        );
        self.clocks.d.next = self.clocks.q.val() + 1;
        match self.gear.q.val().index() {
            0 => {
                self.update_mask.next = self.beat_mask.val();
                self.pull.d.next = self.smooth[2].q.val() << 9;
            }
            1 => {
                self.update_mask.next = (self.beat_mask.val() << 3) | 0x7;
                self.pull.d.next = self.smooth[2].q.val() << 6;
            }
            2 => {
                self.update_mask.next = (self.beat_mask.val() << 6) | 0x3f;
                self.pull.d.next = self.smooth[2].q.val() << 3;
            }
            _ => {
                self.update_mask.next = (self.beat_mask.val() << 9) | 0x1ff;
                self.pull.d.next = self.smooth[2].q.val();
            }
        }
        self.updates.next = (self.clocks.q.val() | !self.update_mask.val()).all();

        self.each_update.enable.next = self.updates.val() | self.first_clock.val();
        self.smoothing[0].next = self.error.val() << 6;
        for i in 1..3 {
            self.smoothing[i].next = self.smooth[i - 1].q.val();
        }
        for i in 0..3 {
            self.smooth[i].clock.next = self.each_update.gated.val();
            self.smooth[i].d.next =
                self.smooth[i].q.val() + ((self.smoothing[i].val() - self.smooth[i].q.val()) >> 3);
        }
        self.next_step.clock.next = self.each_update.gated.val();
        self.next_step.d.next = (self.rate.q.val() >> 4) + self.pull.q.val();
        self.step.next = self.next_step.q.val();

        self.frames.next = (self.error.val() ^ (self.error.val() >> 15)).get_bits::<3>(12);
        self.slips.next = self.error_is_new.val() & self.frames.val().get_bit(2);
        if !self.slips.val() {
            self.change.next = self.pull.q.val() >> 4;
        } else if self.error.val().get_bit(15) {
            self.change.next = -self.kick.val();
        } else {
            self.change.next = self.kick.val();
        }
        if self.updates.val() | self.slips.val() {
            self.rate.d.next = self.rate.q.val() + self.change.val();
        }

        // Slower as time passes, and faster when the error grows.
        if self
            .beats_in_gear
            .q
            .val()
            .get_bit(self.lock_bit.val().index())
        {
            self.is_locked.d.next = true;
        }
        if self.error_is_new.val() & (self.frames.val() >= 2) & (self.gear.q.val() >= 1) {
            self.gear.d.next = 1.into();
            self.beats_in_gear.d.next = 0.into();
        } else if self.error_is_new.val() & (self.frames.val() == 1) & (self.gear.q.val() >= 2) {
            self.gear.d.next = 2.into();
            self.beats_in_gear.d.next = 0.into();
        } else if (self.clocks.q.val() | !self.beat_mask.val()).all() {
            self.beats_in_gear.d.next = self.beats_in_gear.q.val() + 1;
            if self.beats_in_gear.q.val().all() & !self.gear.q.val().all() {
                self.gear.d.next = self.gear.q.val() + 1;
            }
        }

        self.is_lost.next = self.input_is_lost.val()
            | self.first_clock.val()
            | ((self.rate.q.val() >> self.kick_bit.val()) < self.fewest_kicks.val())
            | ((self.rate.q.val() >> self.kick_bit.val()) > self.most_kicks.val());
        self.starts_again.next = self.is_lost.val() | self.slips.val();
        self.locked.next = self.is_locked.q.val();
        if self.starts_again.val() {
            self.gear.d.next = 0.into();
            self.beats_in_gear.d.next = 0.into();
            self.is_locked.d.next = false;
        }
        if self.is_lost.val() {
            self.rate.d.next = self.first_rate.val();
        }
        if self.first_clock.val() {
            self.clocks.d.next = 0.into();
            self.pull.d.next = 0.into();
            self.next_step.d.next = 0.into();
            for i in 0..3 {
                self.smooth[i].d.next = 0.into();
            }
        }
    }
}
