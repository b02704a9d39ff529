//! Measures S/PDIF's pulses, at whatever rate they come.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Every subframe has a pulse of three cells, and none is longer. So the longest pulse of one beat is
/// the yardstick for the next.
#[derive(CommentedBlock!)]
pub struct Cells {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub line: Signal<In, Bit>,
    /// For one clock after each pulse, its length: 1, 2 or 3. Otherwise 0.
    pub cells: Signal<Out, Bits<2>>,
    /// Bit 1 is the first that is safe to use.
    sync: DFF<Bits<3>>,
    /// In clocks, as are the three after it.
    width: DFF<Bits<7>>,
    longest: DFF<Bits<7>>,
    /// A half and 13/16 of the last beat's longest pulse.
    one_at_most: DFF<Bits<7>>,
    two_at_most: DFF<Bits<7>>,
    measured: DFF<Bits<2>>,
    beat: DFF<Bits<11>>,
    wide: Signal<Local, Bits<11>>,
    beat_mask: Constant<Bits<11>>,
}

impl Cells {
    pub fn new(beat_bits: u32) -> Self {
        with_defaults! {
            beat_mask: constant((1 << beat_bits) - 1);
            clock, reset, line, cells, sync, width, longest, one_at_most, two_at_most, measured,
            beat, wide,
        }
    }
}

impl Logic for Cells {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, sync, width, longest, one_at_most, two_at_most);
        dff_setup!(self, clock, measured, beat);
        self.sync.d.next = (self.sync.q.val() << 1).replace_bit(0, self.line.val());
        self.cells.next = self.measured.q.val();

        self.measured.d.next = 0.into();
        if self.sync.q.val().get_bit(1) != self.sync.q.val().get_bit(2) {
            self.width.d.next = 1.into();
            if self.width.q.val() > self.longest.q.val() {
                self.longest.d.next = self.width.q.val();
            }
            if self.width.q.val() > self.two_at_most.q.val() {
                self.measured.d.next = 3.into();
            } else if self.width.q.val() > self.one_at_most.q.val() {
                self.measured.d.next = 2.into();
            } else {
                self.measured.d.next = 1.into();
            }
        } else if !self.width.q.val().all() {
            self.width.d.next = self.width.q.val() + 1;
        }

        self.beat.d.next = self.beat.q.val() + 1;
        self.wide.next = bit_cast::<11, 7>(self.longest.q.val());
        if self.beat.q.val() & self.beat_mask.val() == self.beat_mask.val() {
            self.one_at_most.d.next = self.longest.q.val() >> 1;
            self.two_at_most.d.next =
                ((self.wide.val() << 3) + (self.wide.val() << 2) + self.wide.val())
                    .get_bits::<7>(4);
            self.longest.d.next = 0.into();
        }

        if self.reset.val() {
            self.sync.d.next = 0.into();
            self.width.d.next = 0.into();
            self.longest.d.next = 0.into();
            self.one_at_most.d.next = 0.into();
            self.two_at_most.d.next = 0.into();
            self.measured.d.next = 0.into();
            self.beat.d.next = 0.into();
        }
    }
}
