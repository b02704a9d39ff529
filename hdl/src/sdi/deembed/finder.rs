//! The first pass: where a packet starts, and its syndrome.

use rust_hdl::prelude::*;

use crate::sdi::remainder::Remainder;
use crate::verilog::comment::{CommentedBlock, derive};

/// Takes the 31 words after anything like a flag for an audio data packet. The error correction
/// covers flag, DID and data count too, so only the second pass can tell whether they are one.
#[derive(CommentedBlock!, Default)]
pub(super) struct Finder {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub word: Signal<In, Bits<10>>,
    /// Whether the word of four clocks ago is in the ancillary space.
    pub in_space: Signal<In, Bit>,
    /// `word`, five clocks later.
    pub candidate: Signal<Out, Bits<10>>,
    /// The candidate is the last word of a packet, and its syndrome is ready.
    pub found: Signal<Out, Bit>,
    pub syndrome: Signal<Out, Bits<48>>,
    /// The header looks undamaged, and is not that of audio.
    pub is_other: Signal<Out, Bit>,

    /// # Flag
    /// Three words in a row are compared with the flag, 000 3FF 3FF, in each bit plane.
    ///
    /// The last five words, the newest in the low bits.
    words: DFF<Bits<50>>,
    first_error: Signal<Local, Bits<10>>,
    second_error: Signal<Local, Bits<10>>,
    third_error: Signal<Local, Bits<10>>,
    /// The planes in which two of the three differ. Three words of a packet's body always leave one.
    ruined_planes: DFF<Bits<10>>,
    /// No bit differs. Bit 1 is on the time scale of `is_repairable`.
    is_exact: DFF<Bits<2>>,
    /// No plane is ruined.
    is_repairable: DFF<Bit>,
    /// At most one is.
    is_recognisable: DFF<Bit>,
    /// Bit n tells of the word n + 1 clocks ago.
    had_parity: DFF<Bits<3>>,
    was_audio_did: DFF<Bits<3>>,
    was_audio_count: DFF<Bit>,

    /// # Packet
    /// A flag with errors counts only where a packet may start, or audio could pass for one. So the
    /// length of other data is followed too.
    is_free: Signal<Local, Bit>,
    starts: Signal<Local, Bit>,
    busy: DFF<Bit>,
    index: DFF<Bits<5>>,
    at_last_word: DFF<Bit>,
    /// Its DID and its data count have good parity, and are not those of audio.
    begins_other: Signal<Local, Bit>,
    other: DFF<Bit>,
    other_words_left: DFF<Bits<9>>,
    flag_is_ruined: DFF<Bit>,
    divider: Remainder,
}

impl Logic for Finder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, words, ruined_planes, is_exact, is_repairable);
        dff_setup!(self, clock, is_recognisable);
        dff_setup!(self, clock, had_parity, was_audio_did, was_audio_count);
        dff_setup!(self, clock, busy, index, at_last_word, other);
        dff_setup!(self, clock, other_words_left, flag_is_ruined);
        clock!(self, clock, divider);

        self.words.d.next = (self.words.q.val() << 10) | bit_cast::<50, 10>(self.word.val());
        self.first_error.next = self.words.q.val().get_bits::<10>(10);
        self.second_error.next = !self.words.q.val().get_bits::<10>(0);
        self.third_error.next = !self.word.val();
        self.ruined_planes.d.next = (self.first_error.val() & self.second_error.val())
            | (self.third_error.val() & (self.first_error.val() | self.second_error.val()));
        self.is_exact.d.next = (self.is_exact.q.val() << 1).replace_bit(
            0,
            (self.first_error.val() | self.second_error.val() | self.third_error.val()) == 0,
        );
        self.is_repairable.d.next = self.ruined_planes.q.val() == 0;
        self.is_recognisable.d.next =
            (self.ruined_planes.q.val() & (self.ruined_planes.q.val() - 1)) == 0;

        self.had_parity.d.next = (self.had_parity.q.val() << 1).replace_bit(
            0,
            !self.word.val().get_bits::<9>(0).xor() & self.word.val().get_bits::<2>(8).xor(),
        );
        self.was_audio_did.d.next =
            (self.was_audio_did.q.val() << 1).replace_bit(0, (self.word.val() & 0xFC) == 0xE4);
        self.was_audio_count.d.next = (self.word.val() & 0xFF) == 24;

        self.is_free.next = !self.busy.q.val() | self.at_last_word.q.val();
        self.starts.next = self.is_exact.q.val().get_bit(1)
            | (self.is_repairable.q.val()
                & (self.is_free.val()
                    | self.flag_is_ruined.q.val()
                    | (self.other_words_left.q.val() == 1)))
            | (self.is_recognisable.q.val()
                & self.is_free.val()
                & (self.other_words_left.q.val() <= 1));
        if self.other_words_left.q.val() != 0 {
            self.other_words_left.d.next = self.other_words_left.q.val() - 1;
        }
        self.index.d.next = self.index.q.val() + 1;
        self.at_last_word.d.next = self.index.q.val() == 29;
        if self.at_last_word.q.val() {
            self.busy.d.next = false;
        }
        self.begins_other.next = self.busy.q.val()
            & (self.index.q.val() == 1)
            & ((self.had_parity.q.val() & 5) == 5)
            & !(self.was_audio_did.q.val().get_bit(2) & self.was_audio_count.q.val());
        if self.begins_other.val() {
            self.other.d.next = true;
            // The data count, and what is left of header and checksum.
            self.other_words_left.d.next =
                bit_cast::<9, 8>(self.words.q.val().get_bits::<8>(0)) + 5;
        }
        if self.starts.val() {
            self.busy.d.next = true;
            self.index.d.next = 0.into();
            self.at_last_word.d.next = false;
            self.other.d.next = false;
            self.other_words_left.d.next = 0.into();
            self.flag_is_ruined.d.next = !self.is_repairable.q.val();
        }
        if !self.in_space.val() | self.reset.val() {
            self.busy.d.next = false;
            self.other_words_left.d.next = 0.into();
        }

        self.candidate.next = self.words.q.val().get_bits::<10>(40);
        self.divider.octet.next = self.words.q.val().get_bits::<8>(40);
        self.divider.load.next = self.starts.val();
        self.divider.preset.next = 0.into();
        self.syndrome.next = self.divider.value.val();
        self.found.next = self.busy.q.val() & self.at_last_word.q.val();
        self.is_other.next = self.other.q.val();
    }
}
