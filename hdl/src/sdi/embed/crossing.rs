//! Samples from the audio clock to the video clock.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// A ring of 16 audio frames in a RAM with two clocks.
///
/// One signal crosses: the count of whole frames, in Gray code and straight from a register, so
/// that a reading taken as it changes is the old count or the new. The video side reads a frame
/// only after that count has covered it.
#[derive(CommentedBlock!, Default)]
pub(super) struct Crossing {
    pub audio_clock: Signal<In, Clock>,
    pub audio_reset: Signal<In, Bit>,
    pub channels: Signal<In, Bits<5>>,
    pub pair_in: Signal<In, Bits<48>>,
    pub pair_valid: Signal<In, Bit>,

    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// One pulse for each frame, after the fifth edge of `clock` that follows its last pair.
    /// Frames take the slots in turn, from slot 0.
    pub arrived: Signal<Out, Bit>,
    pub read_slot: Signal<In, Bits<4>>,
    pub read_pair: Signal<In, Bits<3>>,
    /// The pair, a clock after its address.
    pub pair_out: Signal<Out, Bits<48>>,

    /// # Audio side
    ring: RAM<Bits<48>, 7>,
    write_pair: DFF<Bits<3>>,
    last_channel: Signal<Local, Bits<5>>,
    write_slot: DFF<Bits<4>>,
    next_slot: Signal<Local, Bits<4>>,
    written_gray: DFF<Bits<4>>,
    /// # Video side
    /// `seen` chases the count, so the two sides agree again after a reset of either.
    ///
    /// Three stages of four bits, the first in the low bits.
    synchronizer: DFF<Bits<12>>,
    seen: DFF<Bits<4>>,
    is_behind: Signal<Local, Bit>,
    arrivals: DFF<Bits<2>>,
}

impl Logic for Crossing {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, audio_clock, write_pair, write_slot, written_gray);
        self.ring.write_clock.next = self.audio_clock.val();
        self.ring.write_enable.next = self.pair_valid.val();
        self.ring.write_data.next = self.pair_in.val();
        self.ring.write_address.next = (bit_cast::<7, 4>(self.write_slot.q.val()) << 3)
            | bit_cast::<7, 3>(self.write_pair.q.val());
        self.next_slot.next = self.write_slot.q.val() + 1;
        self.last_channel.next = self.channels.val() - 1;
        if self.pair_valid.val() {
            self.write_pair.d.next = self.write_pair.q.val() + 1;
            if self.write_pair.q.val() == self.last_channel.val().get_bits::<3>(1) {
                self.write_pair.d.next = 0.into();
                self.write_slot.d.next = self.next_slot.val();
                self.written_gray.d.next = self.next_slot.val() ^ (self.next_slot.val() >> 1);
            }
        }
        if self.audio_reset.val() {
            self.write_pair.d.next = 0.into();
            self.write_slot.d.next = 0.into();
            self.written_gray.d.next = 0.into();
        }

        dff_setup!(self, clock, synchronizer, seen, arrivals);
        self.synchronizer.d.next =
            (self.synchronizer.q.val() << 4) | bit_cast::<12, 4>(self.written_gray.q.val());
        self.is_behind.next = self.synchronizer.q.val().get_bits::<4>(8)
            != (self.seen.q.val() ^ (self.seen.q.val() >> 1));
        if self.is_behind.val() {
            self.seen.d.next = self.seen.q.val() + 1;
        }
        self.arrivals.d.next = (self.arrivals.q.val() << 1).replace_bit(0, self.is_behind.val());
        if self.reset.val() {
            self.synchronizer.d.next = 0.into();
            self.seen.d.next = 0.into();
            self.arrivals.d.next = 0.into();
        }
        self.arrived.next = self.arrivals.q.val().get_bit(1);
        self.ring.read_clock.next = self.clock.val();
        self.ring.read_address.next =
            (bit_cast::<7, 4>(self.read_slot.val()) << 3) | bit_cast::<7, 3>(self.read_pair.val());
        self.pair_out.next = self.ring.read_data.val();
    }
}
