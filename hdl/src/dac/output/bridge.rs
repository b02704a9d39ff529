//! The gates of a full bridge.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// A diagonal turns on only from a dead time in which both were off. That holds from any state.
#[derive(CommentedBlock!)]
pub struct Bridge {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub is_on: Signal<In, Bit>,
    pub level: Signal<In, Bit>,
    /// Leg A's upper and lower gate, then leg B's, from bit 0 up.
    pub gates: Signal<Out, Bits<8>>,
    drives_up: DFF<Bit>,
    drives_down: DFF<Bit>,
    /// The clocks before this one in which both were off, as far as `waited`.
    off_clocks: DFF<Bits<6>>,
    has_waited: Signal<Local, Bit>,
    waited: Constant<Bits<6>>,
}

impl Bridge {
    pub fn new(dead_clocks: u32) -> Self {
        with_defaults! {
            waited: constant(dead_clocks - 1);
            clock, first_clock, is_on, level, gates, drives_up, drives_down, off_clocks, has_waited,
        }
    }
}

impl Logic for Bridge {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, drives_up, drives_down, off_clocks);
        self.has_waited.next = self.off_clocks.q.val() == self.waited.val();
        if self.drives_up.q.val() | self.drives_down.q.val() | self.first_clock.val() {
            self.off_clocks.d.next = 0.into();
        } else if !self.has_waited.val() {
            self.off_clocks.d.next = self.off_clocks.q.val() + 1;
        }
        self.drives_up.d.next = self.is_on.val()
            & self.level.val()
            & !self.drives_down.q.val()
            & (self.drives_up.q.val() | self.has_waited.val());
        self.drives_down.d.next = self.is_on.val()
            & !self.level.val()
            & !self.drives_up.q.val()
            & (self.drives_down.q.val() | self.has_waited.val());
        self.gates.next = 0.into();
        self.gates.next = (self.gates.val())
            .replace_bit(0, self.drives_up.q.val())
            .replace_bit(1, self.drives_down.q.val())
            .replace_bit(2, self.drives_down.q.val())
            .replace_bit(3, self.drives_up.q.val());
    }
}
