//! Wraps the board's statuses and recorded blocks in frames.

use onebit_formats::link::{BLOCK_BYTES, Kind, SYNC};
use rust_hdl::prelude::*;

use super::Crc32;
use crate::clock_enable::ClockEnable;
use crate::fields::{constant, with_defaults};
use crate::stream::{StreamIn, StreamOut};

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Sending {
    Nothing,
    Header,
    Payload,
    Crc,
}

/// Starts a frame when either source offers a byte, and takes a whole payload from that source.
/// A status goes first.
#[derive(LogicBlock)]
pub struct Framer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub session: Signal<In, Bits<8>>,
    pub status: StreamIn<Bits<8>>,
    pub recorded: StreamIn<Bits<8>>,
    /// No recorded block starts while this is high.
    pub holds_blocks: Signal<In, Bit>,
    pub bytes: StreamOut<Bits<8>>,
    /// Of the frame that is on its way, or else of the next.
    pub sequence_number: Signal<Out, Bits<16>>,
    /// Low in the clocks in which nothing would change.
    has_work: ClockEnable,
    work_clock: Signal<Local, Clock>,
    state: DFF<Sending>,
    is_status: DFF<Bit>,
    number: DFF<Bits<16>>,
    /// Which byte of the header or of the CRC is next.
    index: DFF<Bits<3>>,
    payload_left: DFF<Bits<9>>,
    held: DFF<Bits<8>>,
    holding: DFF<Bit>,
    /// `held` is new, and belongs in the CRC.
    unchecked: DFF<Bit>,
    crc: Crc32,
    sync: Constant<Bits<8>>,
    sync_end: Constant<Bits<8>>,
    status_kind: Constant<Bits<8>>,
    recorded_kind: Constant<Bits<8>>,
    status_bytes: Constant<Bits<9>>,
    recorded_bytes: Constant<Bits<9>>,
}

impl Framer {
    pub fn new(status_bytes: usize) -> Self {
        with_defaults! {
            crc: Crc32::new(8),
            sync: constant(SYNC[0]),
            sync_end: constant(SYNC[1]),
            status_kind: constant(Kind::Status as u8),
            recorded_kind: constant(Kind::Recorded as u8),
            status_bytes: constant(status_bytes),
            recorded_bytes: constant(size_of::<u32>() + BLOCK_BYTES);
            clock, reset, session, status, recorded, bytes, state, is_status, number, index,
            payload_left, held, holding, unchecked, has_work, work_clock, holds_blocks, sequence_number,
        }
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        self.has_work.clock.next = self.clock.val();
        self.has_work.enable.next = self.status.valid.val()
            | self.recorded.valid.val()
            | (self.state.q.val() != Sending::Nothing);
        if self.holding.q.val() {
            self.has_work.enable.next = self.bytes.ready.val() | self.unchecked.q.val();
        }
        if self.reset.val() {
            self.has_work.enable.next = true;
        }
        self.work_clock.next = self.has_work.gated.val();
        dff_setup!(self, work_clock, state, is_status, number, index);
        dff_setup!(self, work_clock, payload_left, held, holding, unchecked);
        self.sequence_number.next = self.number.q.val();
        self.bytes.data.next = self.held.q.val();
        self.bytes.valid.next = self.holding.q.val();
        self.crc.clock.next = self.work_clock.val();
        self.crc.clear.next = self.state.q.val() == Sending::Nothing;
        self.crc.enable.next = self.unchecked.q.val();
        self.crc.data.next = bit_cast::<16, 8>(self.held.q.val());

        self.status.ready.next = false;
        self.recorded.ready.next = false;
        self.unchecked.d.next = false;
        if self.holding.q.val() {
            self.holding.d.next = !self.bytes.ready.val();
        } else {
            match self.state.q.val() {
                Sending::Nothing => {
                    self.index.d.next = 0.into();
                    self.is_status.d.next = self.status.valid.val();
                    self.payload_left.d.next = self.recorded_bytes.val();
                    if self.status.valid.val() {
                        self.payload_left.d.next = self.status_bytes.val();
                    }
                    if self.status.valid.val()
                        | (self.recorded.valid.val() & !self.holds_blocks.val())
                    {
                        self.state.d.next = Sending::Header;
                    }
                }
                Sending::Header => {
                    self.holding.d.next = true;
                    self.unchecked.d.next = (self.index.q.val() >> 1).any();
                    self.index.d.next = self.index.q.val() + 1;
                    match self.index.q.val().index() {
                        0 => self.held.d.next = self.sync.val(),
                        1 => self.held.d.next = self.sync_end.val(),
                        2 => {
                            self.held.d.next = self.recorded_kind.val();
                            if self.is_status.q.val() {
                                self.held.d.next = self.status_kind.val();
                            }
                        }
                        3 => self.held.d.next = self.session.val(),
                        4 => self.held.d.next = self.number.q.val().get_bits::<8>(0),
                        5 => self.held.d.next = self.number.q.val().get_bits::<8>(8),
                        6 => self.held.d.next = self.payload_left.q.val().get_bits::<8>(0),
                        _ => {
                            self.held.d.next = bit_cast::<8, 9>(self.payload_left.q.val() >> 8);
                            self.state.d.next = Sending::Payload;
                        }
                    }
                }
                Sending::Payload => {
                    self.status.ready.next = self.is_status.q.val();
                    self.recorded.ready.next = !self.is_status.q.val();
                    self.held.d.next = self.recorded.data.val();
                    if self.is_status.q.val() {
                        self.held.d.next = self.status.data.val();
                    }
                    if (self.status.valid.val() & self.is_status.q.val())
                        | (self.recorded.valid.val() & !self.is_status.q.val())
                    {
                        self.holding.d.next = true;
                        self.unchecked.d.next = true;
                        self.payload_left.d.next = self.payload_left.q.val() - 1;
                        if self.payload_left.q.val() == 1 {
                            self.state.d.next = Sending::Crc;
                        }
                    }
                }
                Sending::Crc => {
                    self.holding.d.next = true;
                    self.index.d.next = self.index.q.val() + 1;
                    match self.index.q.val().index() {
                        0 => self.held.d.next = !self.crc.value.val().get_bits::<8>(0),
                        1 => self.held.d.next = !self.crc.value.val().get_bits::<8>(8),
                        2 => self.held.d.next = !self.crc.value.val().get_bits::<8>(16),
                        _ => {
                            self.held.d.next = !self.crc.value.val().get_bits::<8>(24);
                            self.number.d.next = self.number.q.val() + 1;
                            self.state.d.next = Sending::Nothing;
                        }
                    }
                }
            }
        }

        if self.reset.val() {
            self.state.d.next = Sending::Nothing;
            self.holding.d.next = false;
            self.number.d.next = 0.into();
        }
    }
}
