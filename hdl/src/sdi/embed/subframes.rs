//! A sample with its Z, C and P bits.

use onebit_formats::sdi::ChannelStatus;
use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Builds the four bytes of a channel, the first in the low bits. They are ready four clocks
/// after `channel` changes, and stay for a clock after it changes again.
#[derive(CommentedBlock!)]
pub(super) struct Subframes {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub rate_code: Signal<In, Bits<3>>,
    pub channel: Signal<In, Bits<5>>,
    /// These two come a clock after `channel`.
    pub pair: Signal<In, Bits<48>>,
    pub is_active: Signal<In, Bit>,
    /// Go on to the next bit of the channel status.
    pub next_frame: Signal<In, Bit>,
    pub subframe: Signal<Out, Bits<32>>,

    /// The channel status block's first three bytes and its CRC. The rest of its 192 bits are zeros.
    status_48k: Constant<Bits<32>>,
    status_44k1: Constant<Bits<32>>,
    status_32k: Constant<Bits<32>>,
    status_unrated: Constant<Bits<32>>,
    status: DFF<Bits<32>>,
    status_index: DFF<Bits<8>>,
    status_bit: DFF<Bit>,
    sample: Signal<Local, Bits<24>>,
    /// Z goes into bit 3 and the sample into 4 to 27; V and U are zero; C is bit 30, and P bit 31.
    fields: Signal<Local, Bits<32>>,
    without_parity: DFF<Bits<32>>,
    parity: DFF<Bit>,
}

/// The low five bits of a bit's index in the block find it among these bytes.
fn status_bytes(rate_hz: u32) -> Constant<Bits<32>> {
    let [first, second, third, .., crc] = ChannelStatus::pcm(rate_hz).0;
    constant(u32::from_le_bytes([first, second, third, crc]))
}

impl Default for Subframes {
    fn default() -> Self {
        with_defaults! {
            status_48k: status_bytes(48_000),
            status_44k1: status_bytes(44_100),
            status_32k: status_bytes(32_000),
            status_unrated: status_bytes(0);
            clock, reset, rate_code, channel, pair, is_active, next_frame, subframe,
            status, status_index, status_bit, sample, fields, without_parity, parity
        }
    }
}

impl Logic for Subframes {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, status, status_index, status_bit);
        dff_setup!(self, clock, without_parity, parity);
        match self.rate_code.val().index() {
            0 => self.status.d.next = self.status_48k.val(),
            1 => self.status.d.next = self.status_44k1.val(),
            2 => self.status.d.next = self.status_32k.val(),
            _ => self.status.d.next = self.status_unrated.val(),
        }
        self.status_bit.d.next = self
            .status
            .q
            .val()
            .get_bit(self.status_index.q.val().get_bits::<5>(0).index())
            & ((self.status_index.q.val() < 24) | (self.status_index.q.val() >= 184));
        if self.next_frame.val() {
            self.status_index.d.next = self.status_index.q.val() + 1;
        }
        if self.reset.val() | (self.next_frame.val() & (self.status_index.q.val() == 191)) {
            self.status_index.d.next = 0.into();
        }

        self.sample.next = self.pair.val().get_bits::<24>(0);
        if self.channel.val().get_bit(0) {
            self.sample.next = self.pair.val().get_bits::<24>(24);
        }
        self.fields.next =
            (bit_cast::<32, 24>(self.sample.val()) << 4).replace_bit(30, self.status_bit.q.val());
        if !self.is_active.val() {
            self.fields.next = 0.into();
        }
        self.without_parity.d.next = self.fields.val().replace_bit(
            3,
            (self.status_index.q.val() == 0) & !self.channel.val().get_bit(0),
        );
        self.parity.d.next = self.without_parity.q.val().get_bits::<27>(4).xor();
        self.subframe.next = self
            .without_parity
            .q
            .val()
            .replace_bit(31, self.parity.q.val());
    }
}
