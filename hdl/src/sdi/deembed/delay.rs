//! A packet's wait between two passes over it.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// Delays words by 32 clocks, in a RAM.
#[derive(CommentedBlock!, Default)]
pub(super) struct Delay<const N: usize> {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub word: Signal<In, Bits<N>>,
    pub delayed: Signal<Out, Bits<N>>,
    ring: RAM<Bits<N>, 5>,
    position: DFF<Bits<5>>,
}

impl<const N: usize> Logic for Delay<N> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, position);
        self.position.d.next = self.position.q.val() + 1;
        if self.reset.val() {
            self.position.d.next = 0.into();
        }
        self.ring.write_clock.next = self.clock.val();
        self.ring.write_enable.next = true;
        self.ring.write_address.next = self.position.q.val();
        self.ring.write_data.next = self.word.val();
        self.ring.read_clock.next = self.clock.val();
        self.ring.read_address.next = self.position.q.val() + 1;
        self.delayed.next = self.ring.read_data.val();
    }
}
