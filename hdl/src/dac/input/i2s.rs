//! The I2S receiver. It samples the three wires with our clock, so it needs no second clock domain.

use onebit_dsp::dac::Plan;
use rust_hdl::prelude::*;

use super::Received;
use crate::verilog::comment::{CommentedBlock, derive};

/// The I2S receiver. It takes a word's first 24 bits, and pads a shorter one with zeros. Under 16 bits is a fault.
#[derive(CommentedBlock!, Default)]
pub struct I2s {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub bit_clock: Signal<In, Bit>,
    pub select: Signal<In, Bit>,
    pub data: Signal<In, Bit>,
    pub received: Received,
    /// Synchronisers; bit 1 is the first that is safe to use.
    clock_sync: DFF<Bits<3>>,
    select_sync: DFF<Bits<2>>,
    data_sync: DFF<Bits<2>>,
    /// The select wire at the last bit. It changes one bit before a word's first.
    is_right: DFF<Bit>,
    /// A 1 where the next bit goes.
    place: DFF<Bits<24>>,
    word: DFF<Bits<24>>,
    word_ends: DFF<Bit>,
    left: DFF<Bits<24>>,
}

impl I2s {
    pub fn new(_: &Plan) -> Self {
        Self::default()
    }
}

impl Logic for I2s {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, clock_sync, select_sync, data_sync);
        dff_setup!(self, clock, is_right, place, word, word_ends, left);
        self.clock_sync.d.next =
            (self.clock_sync.q.val() << 1).replace_bit(0, self.bit_clock.val());
        self.select_sync.d.next = (self.select_sync.q.val() << 1).replace_bit(0, self.select.val());
        self.data_sync.d.next = (self.data_sync.q.val() << 1).replace_bit(0, self.data.val());

        self.word_ends.d.next = false;
        if self.clock_sync.q.val().get_bits::<2>(1) == 1 {
            self.place.d.next = self.place.q.val() >> 1;
            if self.data_sync.q.val().get_bit(1) {
                self.word.d.next = self.word.q.val() | self.place.q.val();
            }
            self.is_right.d.next = self.select_sync.q.val().get_bit(1);
            self.word_ends.d.next = self.select_sync.q.val().get_bit(1) != self.is_right.q.val();
        }
        if self.word_ends.q.val() & self.is_right.q.val() {
            self.left.d.next = self.word.q.val();
        }
        if self.word_ends.q.val() | self.reset.val() {
            self.place.d.next = 0x80_0000.into();
            self.word.d.next = 0.into();
        }

        self.received.arrives.next = self.word_ends.q.val() & !self.is_right.q.val();
        self.received.left.next = self.left.q.val();
        self.received.right.next = self.word.q.val();
        self.received.fault.next =
            self.word_ends.q.val() & self.place.q.val().get_bits::<16>(8).any();
        self.received.not_audio.next = false;

        if self.reset.val() {
            self.clock_sync.d.next = 0.into();
            self.is_right.d.next = false;
            self.word_ends.d.next = false;
        }
    }
}
