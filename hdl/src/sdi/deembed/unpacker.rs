//! The third pass: the fields of a good packet.

use rust_hdl::prelude::*;

use super::delay::Delay;
use crate::verilog::comment::{CommentedBlock, derive};

/// Gives out a packet's four subframes, four clocks apart. The other ports hold for all four.
#[derive(CommentedBlock!, Default)]
pub(super) struct Unpacker {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The outputs of the corrector.
    pub octet: Signal<In, Bits<8>>,
    pub good: Signal<In, Bit>,
    pub valid: Signal<Out, Bit>,
    pub channel: Signal<Out, Bits<4>>,
    /// P, C, U, V and the sample, from the top.
    pub subframe: Signal<Out, Bits<28>>,
    pub block_start: Signal<Out, Bit>,
    pub block_number: Signal<Out, Bits<8>>,
    pub clock_phase: Signal<Out, Bits<13>>,
    pub deferred: Signal<Out, Bit>,
    pub missed: Signal<Out, Bits<8>>,

    delay: Delay<8>,
    /// Bit n is high while the byte n + 1 after the DID passes.
    step: DFF<Bits<20>>,
    /// The last four bytes, the newest in the top bits.
    octets: DFF<Bits<32>>,
    /// DBN, data count and the two clock words, from the low bits.
    header: DFF<Bits<32>>,
    is_valid: DFF<Bit>,
    current_channel: DFF<Bits<4>>,
    /// Steps 4 and 12 bring the first byte of a pair; 7, 11, 15 and 19 the last of a channel.
    z: DFF<Bit>,
    /// # Missed samples
    /// gap = DBN - last DBN - 1, modulo 255
    /// DBN skips zero as it wraps. A zero itself means that there is no count to go by.
    ///
    /// Each group's last DBN, or zero.
    last_numbers: [DFF<Bits<8>>; 4],
    group_flags: Signal<Local, Bits<4>>,
    last_number: DFF<Bits<8>>,
    gap: DFF<Bits<8>>,
}

impl Logic for Unpacker {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, octets, header, is_valid, current_channel);
        dff_setup!(self, clock, z, last_number, gap);
        clock!(self, clock, delay);
        self.delay.reset.next = self.reset.val();
        self.delay.word.next = self.octet.val();
        self.step.d.next = (self.step.q.val() << 1).replace_bit(0, self.good.val());
        self.octets.d.next =
            (self.octets.q.val() >> 8) | (bit_cast::<32, 8>(self.delay.delayed.val()) << 24);

        if self.is_valid.q.val() {
            self.current_channel.d.next = self.current_channel.q.val() + 1;
        }
        if self.step.q.val().get_bit(0) {
            // The DID counts down from E7.
            self.current_channel.d.next =
                bit_cast::<4, 2>(!self.octets.q.val().get_bits::<2>(24)) << 2;
        }
        if self.step.q.val().get_bit(4) {
            self.header.d.next = self.octets.q.val();
        }
        if (self.step.q.val() & 0x1010).any() {
            self.z.d.next = self.delay.delayed.val().get_bit(3);
        }
        self.is_valid.d.next = (self.step.q.val() & 0x8_8880).any();
        self.block_number.next = self.header.q.val().get_bits::<8>(0);

        self.group_flags.next = bits::<4>(1) << self.current_channel.q.val().get_bits::<2>(2);
        for group in 0..4 {
            self.last_numbers[group].clock.next = self.clock.val();
            self.last_numbers[group].d.next = self.last_numbers[group].q.val();
            if self.step.q.val().get_bit(5) & self.group_flags.val().get_bit(group) {
                self.last_number.d.next = self.last_numbers[group].q.val();
                self.last_numbers[group].d.next = self.block_number.val();
            }
            if self.reset.val() {
                self.last_numbers[group].d.next = 0.into();
            }
        }
        if self.block_number.val() > self.last_number.q.val() {
            self.gap.d.next = self.block_number.val() + !self.last_number.q.val();
        } else {
            self.gap.d.next = self.block_number.val() + !self.last_number.q.val() - 1;
        }
        if (self.block_number.val() == 0) | (self.last_number.q.val() == 0) {
            self.gap.d.next = 0.into();
        }
        if self.reset.val() {
            self.step.d.next = 0.into();
            self.is_valid.d.next = false;
        }

        self.valid.next = self.is_valid.q.val();
        self.channel.next = self.current_channel.q.val();
        self.subframe.next = self.octets.q.val().get_bits::<28>(4);
        self.block_start.next = self.z.q.val();
        self.clock_phase.next = self
            .header
            .q
            .val()
            .get_bits::<13>(16)
            .replace_bit(12, self.header.q.val().get_bit(29));
        self.deferred.next = self.header.q.val().get_bit(28);
        self.missed.next = self.gap.q.val();
    }
}
