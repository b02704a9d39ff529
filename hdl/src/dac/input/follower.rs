//! A FIFO between an input's pace and ours, and the position that keeps it half full.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{FIFO_BITS, POSITION_FRACTION_BITS};
use rust_hdl::prelude::*;

use super::tracker::Tracker;
use super::{Arrival, Supply};
use crate::fields::{constant, many, with_defaults};
use crate::memory::Ram;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordRegister;

/// A FIFO of 16 frames, written at the input's pace and read at the position's.
#[derive(CommentedBlock!)]
pub struct Follower {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub reset: Signal<In, Bit>,
    pub received: Arrival,
    pub supply: Supply,
    pub frame: Vec<Signal<Out, Bits<24>>>,
    tracker: Tracker,
    fifo: Vec<Ram<24, FIFO_BITS>>,
    /// In frames, with the step's fraction bits.
    position: WordRegister,
    was_odd: DFF<Bit>,
    whole: Signal<Local, Bits<FIFO_BITS>>,
    writes: Signal<Local, Bit>,
    written: DFF<Bits<FIFO_BITS>>,
    /// It stays where it is during a stop, so the last good frame is what fades.
    playing: DFF<Bits<FIFO_BITS>>,
    /// At the last arrival, the frames held less eight; with 12 fraction bits.
    error: DFF<Bits<16>>,
    error_is_new: DFF<Bit>,
    finer_bits: Constant<Bits<5>>,
}

impl Follower {
    pub fn new(plan: &Plan) -> Self {
        let step_bits = plan.tracking.step_bits;
        with_defaults! {
            frame: many(plan.channels()), fifo: many(plan.channels()),
            tracker: Tracker::new(plan.tracking),
            position: WordRegister::new(7 + step_bits as usize),
            finer_bits: constant(step_bits - POSITION_FRACTION_BITS);
            clock, first_clock, reset, received, supply, was_odd, whole, written, playing,
            writes, error, error_is_new,
        }
    }
}

impl Logic for Follower {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, tracker);
        dff_setup!(
            self,
            clock,
            position,
            was_odd,
            written,
            playing,
            error,
            error_is_new
        );
        self.position.d.next = self.position.q.val() + self.tracker.step.val();
        self.supply.position.next =
            (self.position.q.val() >> self.finer_bits.val()).get_bits::<32>(0);
        self.whole.next = self.supply.position.val().get_bits::<FIFO_BITS>(25);
        self.was_odd.d.next = self.whole.val().get_bit(0);
        self.supply.begins.next = self.whole.val().get_bit(0) != self.was_odd.q.val();
        self.supply.may_play.next = self.tracker.locked.val();
        self.supply.must_stop.next = !self.tracker.locked.val() | self.received.not_audio.val();

        self.writes.next = self.received.arrives.val()
            & (!self.supply.is_stopping.val() | self.supply.is_silent.val());
        if self.supply.begins.val() & !self.supply.is_stopping.val() {
            self.playing.d.next = self.whole.val();
        }
        for c in 0..self.frame.len() {
            self.fifo[c].clock.next = self.clock.val();
            self.fifo[c].write_address.next = self.written.q.val();
            if c == 0 {
                self.fifo[c].write_data.next = self.received.left.val();
            } else {
                self.fifo[c].write_data.next = self.received.right.val();
            }
            self.fifo[c].write_enable.next = self.writes.val();
            self.fifo[c].read_address.next = self.playing.q.val();
            self.frame[c].next = self.fifo[c].read_data.val();
        }

        self.error_is_new.d.next = self.received.arrives.val();
        if self.received.arrives.val() {
            self.written.d.next = self.written.q.val() + 1;
            self.error.d.next = (bit_cast::<16, FIFO_BITS>(self.written.q.val() ^ 8) << 12)
                - self.supply.position.val().get_bits::<16>(13);
        }
        self.tracker.first_clock.next = self.first_clock.val();
        self.tracker.error.next = signed_cast(self.error.q.val()).into();
        self.tracker.error_is_new.next = self.error_is_new.q.val();
        self.tracker.input_is_lost.next = self.reset.val()
            | self.received.fault.val()
            | (self.supply.begins.val() & (self.written.q.val() - self.whole.val() < 3));
        if self.tracker.starts_again.val() {
            self.written.d.next = self.whole.val() + 9;
        }

        if self.first_clock.val() {
            self.position.d.next = 0.into();
            self.was_odd.d.next = false;
            self.written.d.next = 0.into();
            self.error.d.next = 0.into();
            self.error_is_new.d.next = false;
        }
    }
}
