//! The audio control packets of a field.

use rust_hdl::prelude::*;

use crate::sdi::sealer::Sealer;
use crate::verilog::comment::{CommentedBlock, derive};

/// The words of a control packet.
#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Field {
    Flag0,
    Flag1,
    Flag2,
    Did,
    Dbn,
    Count,
    FrameNumber,
    Rate,
    Active,
    Delay12Low,
    Delay12Middle,
    Delay12High,
    Delay34Low,
    Delay34Middle,
    Delay34High,
    Spare0,
    Spare1,
    Checksum,
}

/// Sends one control packet for every group in use, without a gap.
#[derive(CommentedBlock!, Default)]
pub(super) struct ControlWriter {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub channels: Signal<In, Bits<5>>,
    pub rate_code: Signal<In, Bits<3>>,
    pub asynchronous: Signal<In, Bit>,
    pub frame_number: Signal<In, Bits<9>>,
    pub delay_12: Signal<In, Bits<27>>,
    pub delay_34: Signal<In, Bits<27>>,
    /// The first word follows three clocks later.
    pub start: Signal<In, Bit>,
    pub word: Signal<Out, Bits<10>>,
    pub word_valid: Signal<Out, Bit>,

    /// The word of the packet that is being chosen.
    field: DFF<Field>,
    group: DFF<Bits<2>>,
    /// Channels in this group and those after it.
    channels_left: DFF<Bits<5>>,
    low_bits: DFF<Bits<9>>,
    in_flag: DFF<Bit>,
    is_checksum: DFF<Bit>,
    sealer: Sealer,
    /// Bit n: a word was chosen n clocks ago.
    busy: DFF<Bits<3>>,
    goes_on: Signal<Local, Bit>,
}

impl Logic for ControlWriter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, field, group, channels_left, low_bits, in_flag);
        dff_setup!(self, clock, is_checksum, busy);
        clock!(self, clock, sealer);

        self.goes_on.next = self.busy.q.val().get_bit(0);
        match self.field.q.val() {
            Field::Flag0 => self.field.d.next = Field::Flag1,
            Field::Flag1 => self.field.d.next = Field::Flag2,
            Field::Flag2 => self.field.d.next = Field::Did,
            Field::Did => self.field.d.next = Field::Dbn,
            Field::Dbn => self.field.d.next = Field::Count,
            Field::Count => self.field.d.next = Field::FrameNumber,
            Field::FrameNumber => self.field.d.next = Field::Rate,
            Field::Rate => self.field.d.next = Field::Active,
            Field::Active => self.field.d.next = Field::Delay12Low,
            Field::Delay12Low => self.field.d.next = Field::Delay12Middle,
            Field::Delay12Middle => self.field.d.next = Field::Delay12High,
            Field::Delay12High => self.field.d.next = Field::Delay34Low,
            Field::Delay34Low => self.field.d.next = Field::Delay34Middle,
            Field::Delay34Middle => self.field.d.next = Field::Delay34High,
            Field::Delay34High => self.field.d.next = Field::Spare0,
            Field::Spare0 => self.field.d.next = Field::Spare1,
            Field::Spare1 => self.field.d.next = Field::Checksum,
            Field::Checksum => self.field.d.next = Field::Flag0,
        }
        if self.field.q.val() == Field::Checksum {
            self.group.d.next = self.group.q.val() + 1;
            self.channels_left.d.next = self.channels_left.q.val() - 4;
            self.goes_on.next = self.goes_on.val() & (self.channels_left.q.val() > 4);
        }
        if !self.busy.q.val().get_bit(0) {
            self.field.d.next = Field::Flag0;
            self.group.d.next = 0.into();
            self.channels_left.d.next = self.channels.val();
        }
        self.busy.d.next =
            (self.busy.q.val() << 1).replace_bit(0, self.start.val() | self.goes_on.val());
        if self.reset.val() {
            self.busy.d.next = 0.into();
        }

        match self.field.q.val() {
            Field::Flag1 => self.low_bits.d.next = 0xFF.into(),
            Field::Flag2 => self.low_bits.d.next = 0xFF.into(),
            // The DID counts down from E3.
            Field::Did => {
                self.low_bits.d.next = (bit_cast::<9, 2>(!self.group.q.val()) | 0xE0)
                    .replace_bit(8, !self.group.q.val().xor());
            }
            // The data count of 11.
            Field::Count => self.low_bits.d.next = 0x10B.into(),
            Field::FrameNumber => self.low_bits.d.next = self.frame_number.val(),
            Field::Rate => {
                self.low_bits.d.next = (bit_cast::<9, 3>(self.rate_code.val()) << 1)
                    .replace_bit(0, self.asynchronous.val());
            }
            // The active channels, with their parity.
            Field::Active => match self.channels_left.q.val().index() {
                1 => self.low_bits.d.next = 0x101.into(),
                2 => self.low_bits.d.next = 0x003.into(),
                3 => self.low_bits.d.next = 0x107.into(),
                _ => self.low_bits.d.next = 0x00F.into(),
            },
            Field::Delay12Low => self.low_bits.d.next = self.delay_12.val().get_bits::<9>(0),
            Field::Delay12Middle => self.low_bits.d.next = self.delay_12.val().get_bits::<9>(9),
            Field::Delay12High => self.low_bits.d.next = self.delay_12.val().get_bits::<9>(18),
            Field::Delay34Low => self.low_bits.d.next = self.delay_34.val().get_bits::<9>(0),
            Field::Delay34Middle => self.low_bits.d.next = self.delay_34.val().get_bits::<9>(9),
            Field::Delay34High => self.low_bits.d.next = self.delay_34.val().get_bits::<9>(18),
            _ => self.low_bits.d.next = 0.into(),
        }
        self.in_flag.d.next = (self.field.q.val() == Field::Flag0)
            | (self.field.q.val() == Field::Flag1)
            | (self.field.q.val() == Field::Flag2);
        self.is_checksum.d.next = self.field.q.val() == Field::Checksum;

        self.sealer.low_bits.next = self.low_bits.q.val();
        self.sealer.in_flag.next = self.in_flag.q.val();
        self.sealer.is_checksum.next = self.is_checksum.q.val();
        self.word.next = self.sealer.word.val();
        self.word_valid.next = self.busy.q.val().get_bit(2);
    }
}
