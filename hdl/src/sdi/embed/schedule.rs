//! Which audio frames a line is to carry, and when they occurred.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// Stamps each audio frame with its clock phase, and offers it during the next two lines.
#[derive(CommentedBlock!, Default)]
pub(super) struct Schedule {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The last clock of a line, on the time scale of `arrived`.
    pub line_ends: Signal<In, Bit>,
    pub arrived: Signal<In, Bit>,
    /// A frame from an earlier line waits in `slot`.
    pub has_frame: Signal<Out, Bit>,
    pub slot: Signal<Out, Bits<4>>,
    /// That frame's clock phase, a clock later.
    pub clock_phase: Signal<Out, Bits<12>>,
    /// Its multiplex position flag.
    pub deferred: Signal<Out, Bit>,
    /// It has been sent.
    pub pop: Signal<In, Bit>,
    pub dropped: Signal<Out, Bit>,

    stamps: RAM<Bits<12>, 4>,
    phase: DFF<Bits<12>>,
    no_video: DFF<Bit>,
    /// The slots after the last frame so far, of the last line and of the line before that.
    end: DFF<Bits<4>>,
    last_line_end: DFF<Bits<4>>,
    older_line_end: DFF<Bits<4>>,
    new_end: Signal<Local, Bits<4>>,
    head: DFF<Bits<4>>,
    /// `head` has not reached `older_line_end` yet. A frame that is late when the line ends is dropped.
    is_late: DFF<Bit>,
    has_dropped: DFF<Bit>,
}

impl Logic for Schedule {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, phase, no_video, end, last_line_end);
        dff_setup!(self, clock, older_line_end);
        dff_setup!(self, clock, head, is_late, has_dropped);
        self.stamps.write_clock.next = self.clock.val();
        self.stamps.write_enable.next = self.arrived.val();
        self.stamps.write_address.next = self.end.q.val();
        self.stamps.write_data.next = self.phase.q.val();
        self.stamps.read_clock.next = self.clock.val();
        self.stamps.read_address.next = self.head.q.val();

        self.new_end.next = self.end.q.val();
        if self.arrived.val() {
            self.new_end.next = self.end.q.val() + 1;
        }
        self.end.d.next = self.new_end.val();
        self.phase.d.next = self.phase.q.val() + 1;
        if self.phase.q.val().all() {
            self.no_video.d.next = true;
        }
        if self.pop.val() {
            self.head.d.next = self.head.q.val() + 1;
        }
        if self.head.q.val() == self.older_line_end.q.val() {
            self.is_late.d.next = false;
        }
        self.has_dropped.d.next = false;
        if self.line_ends.val() {
            self.phase.d.next = 0.into();
            self.no_video.d.next = false;
            self.last_line_end.d.next = self.new_end.val();
            self.older_line_end.d.next = self.last_line_end.q.val();
            self.is_late.d.next = true;
            // A frame that has waited for two lines has no place left.
            if self.is_late.q.val() {
                self.head.d.next = self.older_line_end.q.val();
                self.has_dropped.d.next = true;
            }
        }
        if self.no_video.q.val() {
            self.head.d.next = self.new_end.val();
            self.last_line_end.d.next = self.new_end.val();
            self.older_line_end.d.next = self.new_end.val();
            self.is_late.d.next = false;
            self.has_dropped.d.next = self.arrived.val();
        }
        if self.reset.val() {
            self.end.d.next = 0.into();
            self.phase.d.next = 0.into();
            self.no_video.d.next = true;
            self.has_dropped.d.next = false;
        }

        self.has_frame.next = self.head.q.val() != self.last_line_end.q.val();
        self.slot.next = self.head.q.val();
        self.clock_phase.next = self.stamps.read_data.val();
        self.deferred.next = self.is_late.q.val();
        self.dropped.next = self.has_dropped.q.val();
    }
}
