//! From the playback FIFO to the DAC core, a frame at a time.

use rust_hdl::prelude::*;

use crate::board::Gateware;
use crate::fields::{constant, with_defaults};
use crate::link::{Crc32, Fifo};
use crate::stream::{StreamIn, StreamOut};

/// The core is never reset: when the frames stop, it holds the last one and fades it out.
#[derive(LogicBlock)]
pub struct Feeder<const A: usize> {
    pub clock: Signal<In, Clock>,
    pub board_reset: Signal<In, Bit>,
    pub reset: Signal<In, Bit>,
    pub wants_slow: Signal<In, Bit>,
    pub samples: StreamIn<Bits<8>>,
    pub commit: Signal<In, Bit>,
    pub discard: Signal<In, Bit>,
    pub ended: Signal<In, Bit>,
    pub frames: StreamOut<Bits<48>>,
    /// The lower rate. It changes only as `playing` rises.
    pub slow: Signal<Out, Bit>,
    /// Rises with the first frame on offer, and from then on each comes in time.
    pub playing: Signal<Out, Bit>,
    pub level: Signal<Out, Bits<16>>,
    pub played: Signal<Out, Bits<32>>,
    /// Over the bytes of the frames.
    pub crc: Signal<Out, Bits<32>>,
    pub underrun: Signal<Out, Bit>,
    fifo: Fifo<A>,
    has_enough: DFF<Bit>,
    is_empty: DFF<Bit>,
    is_playing: DFF<Bit>,
    is_slow: DFF<Bit>,
    frame: DFF<Bits<48>>,
    /// A 1 comes in with each byte.
    filled: DFF<Bits<6>>,
    count: DFF<Bits<32>>,
    has_given: DFF<Bit>,
    has_byte: DFF<Bit>,
    frame_crc: Crc32,
    takes_byte: Signal<Local, Bit>,
    is_starved: Signal<Local, Bit>,
    enough: Constant<Bits<16>>,
}

impl<const A: usize> Feeder<A> {
    pub fn new(gateware: &Gateware) -> Self {
        let is_single_port = gateware.board.file().chip.has_single_port_ram();
        with_defaults! {
            fifo: if is_single_port { Fifo::with_one_port() } else { Fifo::default() },
            frame_crc: Crc32::new(8),
            enough: constant(gateware.identity().start_bytes());
            clock, board_reset, reset, wants_slow, samples, commit, discard, ended, frames, slow,
            playing, level, played, crc, underrun, has_enough, is_empty, is_playing, is_slow, frame,
            filled, count, has_given, has_byte, takes_byte, is_starved,
        }
    }
}

impl<const A: usize> Logic for Feeder<A> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, has_enough, is_empty, is_playing, is_slow);
        dff_setup!(self, clock, frame, filled, count, has_given, has_byte);
        clock!(self, clock, fifo, frame_crc);
        self.fifo.reset.next = self.reset.val();
        self.fifo.commit.next = self.commit.val();
        self.fifo.discard.next = self.discard.val();
        StreamIn::<Bits<8>>::link(&mut self.samples, &mut self.fifo.write);
        self.level.next = self.fifo.level.val();
        self.has_enough.d.next = self.fifo.level.val() >= self.enough.val();
        self.is_empty.d.next = self.fifo.level.val() == 0;

        self.fifo.read.ready.next = !self.filled.q.val().get_bit(5);
        self.takes_byte.next = self.fifo.read.valid.val() & self.fifo.read.ready.val();
        self.has_byte.d.next = self.takes_byte.val();
        if self.takes_byte.val() {
            self.frame.d.next =
                (bit_cast::<48, 8>(self.fifo.read.data.val()) << 40) | (self.frame.q.val() >> 8);
            self.filled.d.next = (self.filled.q.val() << 1) | 1;
        }
        self.frame_crc.clear.next = self.reset.val();
        self.frame_crc.enable.next = self.has_byte.q.val();
        self.frame_crc.data.next = bit_cast::<16, 8>(self.frame.q.val().get_bits::<8>(40));
        self.crc.next = self.frame_crc.value.val();

        self.frames.data.next = self.frame.q.val();
        self.frames.valid.next = self.is_playing.q.val() & self.filled.q.val().get_bit(5);
        self.has_given.d.next = self.frames.valid.val() & self.frames.ready.val();
        if self.frames.valid.val() & self.frames.ready.val() {
            self.filled.d.next = 0.into();
        }
        if self.has_given.q.val() {
            self.count.d.next = self.count.q.val() + 1;
        }
        self.played.next = self.count.q.val();

        self.is_starved.next = self.is_playing.q.val()
            & self.frames.ready.val()
            & self.is_empty.q.val()
            & !self.filled.q.val().get_bit(5);
        self.underrun.next = self.is_starved.val() & !self.ended.val();
        if self.reset.val() | self.is_starved.val() {
            self.is_playing.d.next = false;
        } else if self.filled.q.val().get_bit(5) & (self.has_enough.q.val() | self.ended.val()) {
            self.is_playing.d.next = true;
            self.is_slow.d.next = self.wants_slow.val();
        }
        self.playing.next = self.is_playing.q.val() & !self.board_reset.val();
        self.slow.next = self.is_slow.q.val();

        if self.reset.val() {
            self.filled.d.next = 0.into();
            self.count.d.next = 0.into();
            self.has_given.d.next = false;
            self.has_byte.d.next = false;
        }
        if self.board_reset.val() {
            self.is_slow.d.next = false;
        }
    }
}
