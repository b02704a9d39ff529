//! The S/PDIF receiver: pulses to subframes, and a watch for data that is not audio.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{BURST_FRAMES, BURST_SYNC, WARY_FRAMES};
use rust_hdl::prelude::*;

use super::Received;
use super::spdif_cells::Cells;
use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Makes subframes of S/PDIF's pulses.
#[derive(CommentedBlock!)]
pub struct Spdif {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub line: Signal<In, Bit>,
    pub received: Received,
    pulse: Cells,
    /// Where in the subframe's 64 cells the next pulse starts. The preamble has the first eight.
    place: DFF<Bits<6>>,
    next_cell: Signal<Local, Bits<6>>,
    /// The length of the preamble's second pulse: 1 starts a block, 2 is right and 3 left.
    kind: DFF<Bits<2>>,
    /// Audio from the lowest bit up, then V, U, C and P.
    subframe: DFF<Bits<28>>,
    is_complete: DFF<Bit>,
    is_broken: DFF<Bit>,
    audio: Signal<Local, Bits<24>>,
    left: DFF<Bits<24>>,
    /// # Data that is not audio
    /// Any sign of it, or a fault, starts a count of frames that stay muted.
    ///
    /// The next left subframe has the channel status bit that means "not audio".
    flag_is_next: DFF<Bit>,
    /// A burst starts with zeros and two sync words; these are the steps on the way.
    saw_zero: DFF<Bit>,
    saw_first_sync: DFF<Bit>,
    muted_frames: DFF<Bits<14>>,
    counted_down: Signal<Local, Bits<14>>,
    is_suspect: Signal<Local, Bit>,
    first_sync: Constant<Bits<24>>,
    second_sync: Constant<Bits<24>>,
    wary_frames: Constant<Bits<14>>,
    burst_frames: Constant<Bits<14>>,
}

impl Spdif {
    pub fn new(plan: &Plan) -> Self {
        with_defaults! {
            pulse: Cells::new(plan.tracking.beat_bits),
            first_sync: constant(BURST_SYNC[0]), second_sync: constant(BURST_SYNC[1]),
            wary_frames: constant(WARY_FRAMES), burst_frames: constant(BURST_FRAMES);
            clock, reset, line, received, place, next_cell, kind, subframe, is_complete, is_broken,
            audio, left, flag_is_next, saw_zero, saw_first_sync, muted_frames, counted_down,
            is_suspect,
        }
    }
}

impl Logic for Spdif {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, pulse);
        dff_setup!(
            self,
            clock,
            place,
            kind,
            subframe,
            is_complete,
            is_broken,
            left
        );
        dff_setup!(
            self,
            clock,
            flag_is_next,
            saw_zero,
            saw_first_sync,
            muted_frames
        );
        self.pulse.reset.next = self.reset.val();
        self.pulse.line.next = self.line.val();

        // A pulse of two cells is a 0, two of one are a 1, and one of three starts a preamble.
        self.next_cell.next = self.place.q.val() + bit_cast::<6, 2>(self.pulse.cells.val());
        self.is_complete.d.next = false;
        self.is_broken.d.next = false;
        if self.pulse.cells.val().any() {
            self.place.d.next = self.next_cell.val();
            if self.place.q.val() < 8 {
                if (self.place.q.val() == 0) & (self.pulse.cells.val() != 3) {
                    self.place.d.next = 0.into();
                    self.is_broken.d.next = true;
                }
                if self.place.q.val() == 3 {
                    self.kind.d.next = self.pulse.cells.val();
                }
            } else if self.pulse.cells.val() == 3 {
                self.place.d.next = 3.into();
                self.is_broken.d.next = true;
            } else if self.place.q.val().get_bit(0) & (self.pulse.cells.val() == 2) {
                self.place.d.next = 0.into();
                self.is_broken.d.next = true;
            } else if !self.next_cell.val().get_bit(0) {
                self.subframe.d.next =
                    (self.subframe.q.val() >> 1).replace_bit(27, self.place.q.val().get_bit(0));
                self.is_complete.d.next = self.next_cell.val() == 0;
            }
        }

        self.audio.next = self.subframe.q.val().get_bits::<24>(0);
        self.received.arrives.next = self.is_complete.q.val() & (self.kind.q.val() == 2);
        self.received.left.next = self.left.q.val();
        self.received.right.next = self.audio.val();
        self.received.fault.next =
            self.is_broken.q.val() | (self.is_complete.q.val() & self.subframe.q.val().xor());
        self.received.not_audio.next = self.muted_frames.q.val().any();

        self.is_suspect.next = self.received.fault.val()
            | (self.is_complete.q.val()
                & (self.subframe.q.val().get_bit(24)
                    | (self.subframe.q.val().get_bit(26)
                        & self.flag_is_next.q.val()
                        & (self.kind.q.val() != 2))));
        self.counted_down.next = self.muted_frames.q.val();
        if self.received.arrives.val() & self.received.not_audio.val() {
            self.counted_down.next = self.muted_frames.q.val() - 1;
        }
        self.muted_frames.d.next = self.counted_down.val();
        if self.is_suspect.val() & (self.muted_frames.q.val() <= self.wary_frames.val()) {
            self.muted_frames.d.next = self.wary_frames.val();
        }
        if self.is_complete.q.val() {
            if self.kind.q.val() != 2 {
                self.left.d.next = self.audio.val();
                self.flag_is_next.d.next = self.kind.q.val() == 1;
            }
            self.saw_zero.d.next = !self.audio.val().any();
            self.saw_first_sync.d.next =
                self.saw_zero.q.val() & (self.audio.val() == self.first_sync.val());
            if self.saw_first_sync.q.val() & (self.audio.val() == self.second_sync.val()) {
                self.muted_frames.d.next = self.burst_frames.val();
            }
        }

        if self.reset.val() {
            self.place.d.next = 0.into();
            self.subframe.d.next = 0.into();
            self.is_complete.d.next = false;
            self.is_broken.d.next = false;
            self.flag_is_next.d.next = false;
            self.saw_zero.d.next = false;
            self.saw_first_sync.d.next = false;
            self.muted_frames.d.next = self.wary_frames.val();
        }
    }
}
