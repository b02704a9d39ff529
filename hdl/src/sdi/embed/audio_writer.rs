//! The audio data packets of a line.

use rust_hdl::prelude::*;

use super::subframes::Subframes;
use crate::sdi::{remainder::Remainder, sealer::Sealer};
use crate::verilog::comment::{CommentedBlock, derive};

/// Sends up to two audio frames, each as one packet for every group in use, without a gap.
#[derive(CommentedBlock!, Default)]
pub(super) struct AudioWriter {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub channels: Signal<In, Bits<5>>,
    pub rate_code: Signal<In, Bits<3>>,
    /// The first word follows four clocks later.
    pub start: Signal<In, Bit>,
    pub has_frame: Signal<In, Bit>,
    pub clock_phase: Signal<In, Bits<12>>,
    pub deferred: Signal<In, Bit>,
    pub pop: Signal<Out, Bit>,
    pub read_pair: Signal<Out, Bits<3>>,
    pub pair: Signal<In, Bits<48>>,
    pub word: Signal<Out, Bits<10>>,
    pub word_valid: Signal<Out, Bit>,

    /// Bit n is high while word n of a packet is chosen; it is sealed two clocks later.
    step: DFF<Bits<33>>,
    channel: DFF<Bits<5>>,
    /// After a group's fourth channel, it tells whether another group follows.
    is_active: DFF<Bit>,
    is_second_frame: DFF<Bit>,
    frame_is_read: DFF<Bit>,
    block_number: DFF<Bits<8>>,
    /// Bit n: a word was chosen n clocks ago.
    busy: DFF<Bits<4>>,
    starts_packet: Signal<Local, Bit>,
    subframes: Subframes,
    /// # Words
    /// Step 0 loads the flag and the DID, which counts down from E7. Step 4 loads DBN, the data count
    /// of 24 and the clock words; steps 8, 12, 16 and 20 a channel each. The six check words follow:
    /// fed its own top byte, the divider shifts them out.
    ///
    /// The next four bytes, the first in the low bits.
    octets: DFF<Bits<32>>,
    in_check_words: DFF<Bit>,
    octet: Signal<Local, Bits<8>>,
    check: Remainder,
    low_bits: DFF<Bits<9>>,
    sealer: Sealer,
}

impl Logic for AudioWriter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step, channel, is_active, is_second_frame);
        dff_setup!(self, clock, frame_is_read);
        dff_setup!(self, clock, block_number, octets, in_check_words, low_bits);
        dff_setup!(self, clock, busy);
        clock!(self, clock, subframes, check, sealer);

        self.is_active.d.next = self.channel.q.val() < self.channels.val();
        self.frame_is_read.d.next = self.step.q.val().get_bit(24) & !self.is_active.q.val();
        self.pop.next = self.frame_is_read.q.val();
        self.starts_packet.next = self.start.val() & self.has_frame.val();
        if self.step.q.val().get_bit(30) {
            self.starts_packet.next =
                self.is_active.q.val() | (self.has_frame.val() & !self.is_second_frame.q.val());
            if !self.is_active.q.val() {
                self.channel.d.next = 0.into();
                self.is_second_frame.d.next = true;
            }
        }
        if self.start.val() {
            self.is_second_frame.d.next = false;
        }
        self.step.d.next = (self.step.q.val() << 1).replace_bit(0, self.starts_packet.val());
        self.busy.d.next = (self.busy.q.val() << 1).replace_bit(
            0,
            self.starts_packet.val()
                | (self.busy.q.val().get_bit(0) & !self.step.q.val().get_bit(30)),
        );
        if self.frame_is_read.q.val() {
            self.block_number.d.next = self.block_number.q.val() + 1;
            if self.block_number.q.val().all() {
                self.block_number.d.next = 1.into();
            }
        }

        self.read_pair.next = self.channel.q.val().get_bits::<3>(1);
        self.subframes.reset.next = self.reset.val();
        self.subframes.rate_code.next = self.rate_code.val();
        self.subframes.channel.next = self.channel.q.val();
        self.subframes.pair.next = self.pair.val();
        self.subframes.is_active.next = self.is_active.q.val();
        self.subframes.next_frame.next = self.frame_is_read.q.val();

        self.octets.d.next = self.octets.q.val() >> 8;
        if self.step.q.val().get_bit(0) {
            self.octets.d.next =
                (bit_cast::<32, 2>(!self.channel.q.val().get_bits::<2>(2)) << 24) | 0xE4FF_FF00_u64;
        }
        if self.step.q.val().get_bit(4) {
            self.octets.d.next = ((bit_cast::<32, 12>(self.clock_phase.val()) << 16)
                | bit_cast::<32, 8>(self.block_number.q.val())
                | 0x1800)
                .replace_bit(28, self.deferred.val());
        }
        // Steps 7, 11, 15 and 19 end the work on a channel, and the next steps take its bytes.
        if (self.step.q.val() & 0x8_8880).any() {
            self.channel.d.next = self.channel.q.val() + 1;
        }
        if (self.step.q.val() & 0x11_1100).any() {
            self.octets.d.next = self.subframes.subframe.val();
        }

        self.in_check_words.d.next = self.step.q.val().get_bits::<6>(24).any();
        self.octet.next = self.octets.q.val().get_bits::<8>(0);
        if self.in_check_words.q.val() {
            self.octet.next = self.check.value.val().get_bits::<8>(40);
        }
        self.check.octet.next = self.octet.val();
        self.check.load.next = self.step.q.val().get_bit(0);
        self.check.preset.next = 0.into();
        self.low_bits.d.next =
            bit_cast::<9, 8>(self.octet.val()).replace_bit(8, self.octet.val().xor());

        self.sealer.low_bits.next = self.low_bits.q.val();
        self.sealer.in_flag.next = self.step.q.val().get_bits::<3>(2).any();
        self.sealer.is_checksum.next = self.step.q.val().get_bit(32);
        self.word.next = self.sealer.word.val();
        self.word_valid.next = self.busy.q.val().get_bit(3);

        if self.reset.val() {
            self.step.d.next = 0.into();
            self.busy.d.next = 0.into();
            self.channel.d.next = 0.into();
            self.frame_is_read.d.next = false;
            self.block_number.d.next = 1.into();
        }
    }
}
