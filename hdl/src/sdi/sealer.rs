//! The parts that every ancillary packet has: flag, top bit and checksum.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// Makes a packet's words from their low nine bits, one clock later.
#[derive(CommentedBlock!, Default)]
pub(super) struct Sealer {
    pub clock: Signal<In, Clock>,
    pub low_bits: Signal<In, Bits<9>>,
    /// This is one of the three words of the flag, whose top two bits repeat b7.
    pub in_flag: Signal<In, Bit>,
    /// This is the last word: `low_bits` does not matter.
    pub is_checksum: Signal<In, Bit>,
    pub word: Signal<Out, Bits<10>>,
    body: Signal<Local, Bits<10>>,
    sum: DFF<Bits<9>>,
    sealed: DFF<Bits<10>>,
}

impl Logic for Sealer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, sum, sealed);
        self.body.next = bit_cast::<10, 9>(self.low_bits.val());
        if self.is_checksum.val() {
            self.body.next = bit_cast::<10, 9>(self.sum.q.val());
        }
        self.sum.d.next = self.sum.q.val() + self.low_bits.val();
        self.sealed.d.next = self.body.val().replace_bit(9, !self.body.val().get_bit(8));
        if self.in_flag.val() {
            self.sum.d.next = 0.into();
            self.sealed.d.next = self.body.val() & 0xFF;
            if self.body.val().get_bit(7) {
                self.sealed.d.next = self.body.val() | 0x300;
            }
        }
        self.word.next = self.sealed.q.val();
    }
}
