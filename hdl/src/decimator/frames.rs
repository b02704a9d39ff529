//! From the lanes' samples to whole frames on a stream.

use std::ops::Range;

use onebit_dsp::decimator::{SAMPLE_BITS, parts::Sharing};
use rust_hdl::prelude::*;

use super::mode::Divider;
use crate::fields::{many, number, with_defaults, words};
use crate::verilog::alias::Alias;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordSignal};

/// Gathers the channels' samples, and holds the frame until it is taken.
#[derive(CommentedBlock!)]
pub struct Frames {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub sample: Vec<WordSignal<In>>,
    pub sample_valid: Signal<In, Bit>,
    pub data: WordSignal<Out>,
    pub valid: Signal<Out, Bit>,
    pub ready: Signal<In, Bit>,
    pub overrun: Signal<Out, Bit>,
    has_frame: DFF<Bit>,
    dropped: DFF<Bit>,
    loads: Signal<Local, Bit>,
    turn: Divider,
    lane: Alias<Vec<Holder>>,
}

impl Frames {
    pub fn new(sharing: &Sharing) -> Self {
        let lanes = || sharing.channels_by_lane();
        with_defaults! {
            sample: words(sharing.lanes(), SAMPLE_BITS),
            data: WordSignal::bus(SAMPLE_BITS * sharing.channels),
            turn: Divider::of_turns(sharing.turns),
            lane: Alias::if_alone("", lanes().map(|channels| Holder::new(channels, sharing)));
            clock, reset, sample_valid, valid, ready, overrun, has_frame, dropped, loads,
        }
    }
}

impl Logic for Frames {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, turn);
        dff_setup!(self, clock, has_frame, dropped);
        self.turn.reset.next = self.reset.val();
        self.turn.mode.next = false;
        self.turn.event.next = self.sample_valid.val();
        self.loads.next = self.turn.picked.val() & !self.has_frame.q.val();
        self.has_frame.d.next = self.loads.val() | (self.has_frame.q.val() & !self.ready.val());
        self.dropped.d.next = self.turn.picked.val() & self.has_frame.q.val();
        if self.reset.val() {
            self.has_frame.d.next = false;
            self.dropped.d.next = false;
        }
        self.valid.next = self.has_frame.q.val();
        self.overrun.next = self.dropped.q.val();

        self.data.next = 0.into();
        for l in 0..self.lane.len() {
            self.lane[l].clock.next = self.clock.val();
            self.lane[l].sample.next = self.sample[l].val().get_bits::<24>(0);
            self.lane[l].sample_valid.next = self.sample_valid.val();
            self.lane[l].loads.next = self.loads.val();
            self.data.next = self.data.val() | self.lane[l].part.val();
        }
    }
}

/// One lane's part of the frame. Samples are signed, of 24 bits, and numbered from the latest.
#[derive(CommentedBlock!)]
struct Holder {
    clock: Signal<In, Clock>,
    sample: Signal<In, Bits<24>>,
    sample_valid: Signal<In, Bit>,
    loads: Signal<In, Bit>,
    part: WordSignal<Out>,
    first_bit: Constant<Word>,
    passing: Signal<Local, Bits<24>>,
    // For the turns that have no channel.
    spare: Vec<DFF<Bits<24>>>,
    recent: Vec<DFF<Bits<24>>>,
    held: Vec<DFF<Bits<24>>>,
}

impl Holder {
    fn new(own: Range<usize>, sharing: &Sharing) -> Self {
        let (channels, turns) = (own.len(), sharing.turns);
        with_defaults! {
            part: WordSignal::bus(SAMPLE_BITS * sharing.channels),
            first_bit: number(SAMPLE_BITS * own.start),
            spare: many(turns - channels), recent: many(channels), held: many(channels);
            clock, sample, sample_valid, loads, passing,
        }
    }
}

impl Logic for Holder {
    #[hdl_gen]
    fn update(&mut self) {
        self.passing.next = self.sample.val();
        for n in 0..self.spare.len() {
            self.spare[n].clock.next = self.clock.val();
            self.spare[n].d.next = self.spare[n].q.val();
            if self.sample_valid.val() {
                self.spare[n].d.next = self.passing.val();
            }
            self.passing.next = self.spare[n].q.val();
        }
        self.part.next = 0.into();
        for n in 0..self.held.len() {
            self.recent[n].clock.next = self.clock.val();
            self.recent[n].d.next = self.recent[n].q.val();
            if self.sample_valid.val() {
                self.recent[n].d.next = self.passing.val();
            }
            self.held[n].clock.next = self.clock.val();
            self.held[n].d.next = self.held[n].q.val();
            if self.loads.val() {
                self.held[n].d.next = self.passing.val();
            }
            self.passing.next = self.recent[n].q.val();
            self.part.next = (self.part.val() << 24) | self.held[n].q.val();
        }
        self.part.next = self.part.val() << self.first_bit.val();
    }
}
