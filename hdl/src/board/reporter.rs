//! Counts what goes wrong, and makes the payload of a status at a steady pace.

use onebit_formats::link::{Identity, STATUS_SLOWDOWN, Status};
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::fields::{constant, many, with_defaults};
use crate::stream::StreamOut;

/// The fields of a status that change, as 16-bit words.
const WORDS: usize = 11;

/// Counts how often its input rises.
#[derive(LogicBlock, Default)]
struct Counter {
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    level: Signal<In, Bit>,
    count: Signal<Out, Bits<16>>,
    /// It has risen at least once.
    seen: Signal<Out, Bit>,
    /// The last two levels, the newer in bit 0.
    history: DFF<Bits<2>>,
    rises: DFF<Bits<16>>,
    has_risen: DFF<Bit>,
}

impl Logic for Counter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, history, rises, has_risen);
        self.count.next = self.rises.q.val();
        self.seen.next = self.has_risen.q.val();
        self.history.d.next = (self.history.q.val() << 1).replace_bit(0, self.level.val());
        if self.history.q.val() == 1 {
            self.rises.d.next = self.rises.q.val() + 1;
            self.has_risen.d.next = true;
        }
        if self.reset.val() {
            self.history.d.next = 0.into();
            self.rises.d.next = 0.into();
            self.has_risen.d.next = false;
        }
    }
}

/// The first status follows a reset at once. All fields of one are taken in the same clock.
#[derive(LogicBlock)]
pub struct Reporter {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub acknowledged: Signal<In, Bits<16>>,
    pub level: Signal<In, Bits<16>>,
    pub played: Signal<In, Bits<32>>,
    pub crc: Signal<In, Bits<32>>,
    pub underrun: Signal<In, Bit>,
    pub overrun: Signal<In, Bit>,
    pub bad_frame: Signal<In, Bit>,
    pub gap: Signal<In, Bit>,
    pub overload: Signal<In, Bit>,
    /// Makes statuses rarer.
    pub slowly: Signal<In, Bit>,
    pub status: StreamOut<Bits<8>>,
    pub had_underrun: Signal<Out, Bit>,
    pub had_error: Signal<Out, Bit>,
    /// In the order of the status.
    counters: Vec<Counter>,
    byte_taken: ClockEnable,
    byte_clock: Signal<Local, Clock>,
    snapshot: Vec<DFF<Bits<16>>>,
    timer: DFF<Bits<24>>,
    timer_mask: Constant<Bits<24>>,
    slow_timer_mask: Constant<Bits<24>>,
    is_due: DFF<Bit>,
    sending: DFF<Bit>,
    index: DFF<Bits<6>>,
    past_identity: DFF<Bit>,
    identity: Vec<Constant<Bits<8>>>,
    identity_end: Constant<Bits<6>>,
    status_end: Constant<Bits<6>>,
}

impl Reporter {
    pub fn new(identity: &Identity) -> Self {
        let identity_bytes = identity.to_bytes();
        debug_assert_eq!(identity_bytes.len() + 2 * WORDS, Status::BYTES);
        with_defaults! {
            counters: many(5),
            timer_mask: constant(identity.status_clocks() - 1),
            slow_timer_mask: constant(identity.status_clocks() * STATUS_SLOWDOWN - 1),
            snapshot: many(WORDS),
            identity_end: constant(identity_bytes.len() - 1),
            status_end: constant(Status::BYTES - 1),
            identity: identity_bytes.into_iter().map(constant).collect();
            clock, reset, acknowledged, level, played, crc, underrun, overrun, bad_frame, gap,
            overload, status, had_underrun, had_error, timer, is_due, sending, index, past_identity,
            byte_taken, byte_clock, slowly,
        }
    }
}

impl Logic for Reporter {
    #[hdl_gen]
    fn update(&mut self) {
        self.byte_taken.clock.next = self.clock.val();
        self.byte_taken.enable.next =
            (self.sending.q.val() & self.status.ready.val()) | self.reset.val();
        self.byte_clock.next = self.byte_taken.gated.val();
        dff_setup!(self, clock, timer, is_due, sending);
        dff_setup!(self, byte_clock, index, past_identity);
        self.counters[0].level.next = self.underrun.val();
        self.counters[1].level.next = self.overrun.val();
        self.counters[2].level.next = self.bad_frame.val();
        self.counters[3].level.next = self.gap.val();
        self.counters[4].level.next = self.overload.val();
        self.had_underrun.next = self.counters[0].seen.val();
        self.had_error.next =
            self.counters[1].seen.val() | self.counters[2].seen.val() | self.counters[3].seen.val();

        // Each byte of the identity takes a new snapshot, so it is fresh even after the link has
        // stood still.
        self.snapshot[0].d.next = self.acknowledged.val();
        self.snapshot[1].d.next = self.level.val();
        for i in 0..self.counters.len() {
            self.counters[i].clock.next = self.clock.val();
            self.counters[i].reset.next = self.reset.val();
            self.snapshot[i + 2].d.next = self.counters[i].count.val();
        }
        self.snapshot[7].d.next = self.played.val().get_bits::<16>(0);
        self.snapshot[8].d.next = self.played.val().get_bits::<16>(16);
        self.snapshot[9].d.next = self.crc.val().get_bits::<16>(0);
        self.snapshot[10].d.next = self.crc.val().get_bits::<16>(16);
        for i in 0..WORDS {
            self.snapshot[i].clock.next = self.byte_clock.val();
        }
        if self.past_identity.q.val() {
            self.snapshot[10].d.next = self.snapshot[10].q.val() >> 8;
            for i in 1..WORDS {
                self.snapshot[i - 1].d.next =
                    (self.snapshot[i].q.val() << 8) | (self.snapshot[i - 1].q.val() >> 8);
            }
        }

        self.status.valid.next = self.sending.q.val();
        self.status.data.next = self.snapshot[0].q.val().get_bits::<8>(0);
        for i in 0..self.identity.len() {
            if self.index.q.val().index() == i {
                self.status.data.next = self.identity[i].val();
            }
        }

        self.timer.d.next = self.timer.q.val() + 1;
        self.is_due.d.next = (self.timer.q.val() & self.timer_mask.val()) == 0;
        if self.slowly.val() {
            self.is_due.d.next = (self.timer.q.val() & self.slow_timer_mask.val()) == 0;
        }
        if self.is_due.q.val() {
            self.sending.d.next = true;
        }
        self.index.d.next = self.index.q.val() + 1;
        if self.index.q.val() == self.identity_end.val() {
            self.past_identity.d.next = true;
        }
        if self.index.q.val() == self.status_end.val() {
            self.index.d.next = 0.into();
            self.past_identity.d.next = false;
            if self.status.ready.val() {
                self.sending.d.next = false;
            }
        }

        if self.reset.val() {
            self.timer.d.next = 0.into();
            self.is_due.d.next = false;
            self.sending.d.next = false;
            self.index.d.next = 0.into();
            self.past_identity.d.next = false;
        }
    }
}
