//! The second pass: mending a packet, and judging the result.

use rust_hdl::prelude::*;

use super::delay::Delay;
use crate::sdi::{remainder::Remainder, sealer::Sealer};
use crate::verilog::comment::{CommentedBlock, derive};

/// A Meggitt decoder for each bit plane. The code alone would take three wrong bits for one, so
/// the mended packet is sealed again: it is good if no plane differs from the received one twice.
#[derive(CommentedBlock!, Default)]
pub(super) struct Corrector {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The outputs of the finder.
    pub candidate: Signal<In, Bits<10>>,
    pub found: Signal<In, Bit>,
    pub syndrome: Signal<In, Bits<48>>,
    pub is_other: Signal<In, Bit>,
    /// The mended bytes. A packet's DID is here 32 clocks before its verdict.
    pub octet: Signal<Out, Bits<8>>,
    /// A pulse for a good packet. Other ancillary data gets no verdict.
    pub good: Signal<Out, Bit>,
    pub uncorrectable: Signal<Out, Bit>,
    /// Some bit was wrong. It holds until the next verdict.
    pub corrected: Signal<Out, Bit>,

    /// Bit n is high while the syndrome is tested for an error in word n.
    step: DFF<Bits<37>>,
    delay: Delay<10>,
    /// # Locate and mend
    /// An error in word n leaves the syndrome x^(35 - n). After n more shifts that is x^35, which is x^4.
    locator: Remainder,
    other_terms: Signal<Local, Bits<8>>,
    located: Signal<Local, Bits<8>>,
    /// Planes with an error that has not been located.
    unexplained: DFF<Bits<8>>,
    flips: DFF<Bits<8>>,
    mended: DFF<Bits<8>>,
    low_bits: DFF<Bits<9>>,
    sealer: Sealer,
    /// # Verdict
    /// The header must be the flag, a DID from E4 to E7, and a data count of 24.
    ///
    /// Where the word that was sealed again differs from the received one.
    errors: DFF<Bits<10>>,
    /// The last three received words, the newest in the low bits.
    received: DFF<Bits<30>>,
    hit_once: DFF<Bits<10>>,
    hit_twice: DFF<Bit>,
    header_is_wrong: DFF<Bit>,
    other: DFF<Bit>,
    /// What is known at the last word, kept until the verdict while the next packet starts.
    rejected: DFF<Bit>,
    was_other: DFF<Bit>,
    is_good: DFF<Bit>,
    is_lost: DFF<Bit>,
    had_errors: DFF<Bit>,
}

impl Logic for Corrector {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, unexplained, flips, mended, low_bits);
        dff_setup!(self, clock, errors, received);
        dff_setup!(self, clock, hit_once, hit_twice, header_is_wrong, other);
        dff_setup!(self, clock, rejected, was_other);
        dff_setup!(self, clock, is_good, is_lost, had_errors);
        clock!(self, clock, delay, locator, sealer);
        self.step.d.next = (self.step.q.val() << 1).replace_bit(0, self.found.val());
        self.delay.reset.next = self.reset.val();
        self.delay.word.next = self.candidate.val();

        self.locator.load.next = self.found.val();
        self.locator.preset.next = self.syndrome.val();
        self.locator.octet.next = 0.into();
        self.other_terms.next = self.locator.value.val().get_bits::<8>(40);
        for power in 0..4 {
            self.other_terms.next =
                self.other_terms.val() | self.locator.value.val().get_bits::<8>(8 * power);
        }
        self.located.next = self.locator.value.val().get_bits::<8>(32) & !self.other_terms.val();
        self.unexplained.d.next = self.unexplained.q.val() & !self.located.val();
        if self.step.q.val().get_bit(0) {
            self.unexplained.d.next = self.other_terms.val();
        }

        self.flips.d.next = self.located.val();
        self.mended.d.next = self.delay.delayed.val().get_bits::<8>(0) ^ self.flips.q.val();
        self.octet.next = self.mended.q.val();
        self.low_bits.d.next =
            bit_cast::<9, 8>(self.mended.q.val()).replace_bit(8, self.mended.q.val().xor());
        self.sealer.low_bits.next = self.low_bits.q.val();
        self.sealer.in_flag.next = self.step.q.val().get_bits::<3>(3).any();
        self.sealer.is_checksum.next = self.step.q.val().get_bit(33);
        self.received.d.next =
            (self.received.q.val() << 10) | bit_cast::<30, 10>(self.delay.delayed.val());
        self.errors.d.next = self.sealer.word.val() ^ self.received.q.val().get_bits::<10>(20);
        self.hit_once.d.next = self.hit_once.q.val() | self.errors.q.val();
        self.hit_twice.d.next =
            self.hit_twice.q.val() | (self.hit_once.q.val() & self.errors.q.val()).any();
        if self.step.q.val().get_bit(5) {
            self.hit_once.d.next = self.errors.q.val();
            self.hit_twice.d.next = false;
        }

        self.header_is_wrong.d.next = (self.header_is_wrong.q.val() & !self.found.val())
            | (self.step.q.val().get_bit(2) & (self.mended.q.val() != 0))
            | (self.step.q.val().get_bits::<2>(3).any() & (self.mended.q.val() != 0xFF))
            | (self.step.q.val().get_bit(5) & ((self.mended.q.val() & 0xFC) != 0xE4))
            | (self.step.q.val().get_bit(7) & (self.mended.q.val() != 24));
        if self.found.val() {
            self.other.d.next = self.is_other.val();
        }
        if self.step.q.val().get_bit(30) {
            self.rejected.d.next = self.header_is_wrong.q.val() | self.unexplained.q.val().any();
            self.was_other.d.next = self.other.q.val();
        }
        self.is_good.d.next = false;
        self.is_lost.d.next = false;
        if self.step.q.val().get_bit(36) {
            self.had_errors.d.next = self.hit_once.q.val().any();
            if self.rejected.q.val() | self.hit_twice.q.val() {
                self.is_lost.d.next = !self.was_other.q.val();
            } else {
                self.is_good.d.next = true;
            }
        }
        if self.reset.val() {
            self.step.d.next = 0.into();
            self.is_good.d.next = false;
            self.is_lost.d.next = false;
        }
        self.good.next = self.is_good.q.val();
        self.uncorrectable.next = self.is_lost.q.val();
        self.corrected.next = self.had_errors.q.val();
    }
}
