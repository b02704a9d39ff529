//! The audio control packets of the Y stream.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// Passes on each control packet that has no wrong bit.
#[derive(CommentedBlock!, Default)]
pub(super) struct ControlReader {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub word: Signal<In, Bits<10>>,
    pub valid: Signal<Out, Bit>,
    pub group: Signal<Out, Bits<2>>,
    /// The low nine bits of AF, RATE and ACT, from the low bits.
    pub settings: Signal<Out, Bits<27>>,
    pub delays: Signal<Out, Bits<54>>,

    /// Bit n: the last n + 1 words were the start of a packet that may be a control packet.
    matched: DFF<Bits<18>>,
    /// Bit n: `word` may be word n of one. After the flag, 3 is a DID from E0 to E3 with its parity,
    /// 5 the data count of 11, and 17 the checksum.
    fits: Signal<Local, Bits<18>>,
    sum: DFF<Bits<9>>,
    did_bits: DFF<Bits<2>>,
    setting_words: DFF<Bits<27>>,
    delay_words: DFF<Bits<54>>,
}

impl Logic for ControlReader {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, matched, sum, did_bits, setting_words);
        dff_setup!(self, clock, delay_words);
        self.fits.next = 0.into();
        if self.word.val().get_bits::<2>(8).xor() {
            self.fits.next = bits::<18>(0x3_FFF8)
                .replace_bit(
                    3,
                    ((self.word.val() & 0xFC) == 0xE0) & !self.word.val().get_bits::<9>(0).xor(),
                )
                .replace_bit(5, self.word.val() == 0x10B)
                .replace_bit(17, self.word.val().get_bits::<9>(0) == self.sum.q.val());
        } else if self.word.val() == 0 {
            self.fits.next = 0b001.into();
        } else if self.word.val() == 0x3FF {
            self.fits.next = 0b110.into();
        }
        self.matched.d.next = ((self.matched.q.val() << 1) | 1) & self.fits.val();
        if self.reset.val() {
            self.matched.d.next = 0.into();
        }

        self.sum.d.next = self.sum.q.val() + self.word.val().get_bits::<9>(0);
        if self.matched.q.val().get_bit(1) {
            self.sum.d.next = 0.into();
        }
        if self.matched.q.val().get_bit(2) {
            self.did_bits.d.next = self.word.val().get_bits::<2>(0);
        }
        if self.matched.q.val().get_bits::<3>(5).any() {
            self.setting_words.d.next =
                (self.setting_words.q.val() >> 9) | (bit_cast::<27, 10>(self.word.val()) << 18);
        }
        if self.matched.q.val().get_bits::<6>(8).any() {
            self.delay_words.d.next =
                (self.delay_words.q.val() >> 9) | (bit_cast::<54, 10>(self.word.val()) << 45);
        }
        self.valid.next = self.matched.q.val().get_bit(17);
        self.group.next = !self.did_bits.q.val();
        self.settings.next = self.setting_words.q.val();
        self.delays.next = self.delay_words.q.val();
    }
}
