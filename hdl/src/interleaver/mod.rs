//! One wire a channel to interleaved bytes, as a WSD file holds them.

mod bench;
pub(crate) mod sheet;

use rust_hdl::prelude::*;

use crate::deserializer::MAX_CHANNELS;
use crate::fields::{many, with_defaults};
use crate::stream::StreamOut;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// The inverse of the [`Deserializer`](crate::deserializer::Deserializer): after every eighth
/// `enable` it offers a byte for each channel in turn, the oldest bit in the MSB.
#[derive(CommentedBlock!)]
pub struct Interleaver {
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// High for one clock a sample.
    pub enable: Signal<In, Bit>,
    /// How many of the inputs to take, from the first. Change it in reset only.
    pub channels: Signal<In, Bits<4>>,
    /// Bit `n` is channel `n`.
    pub pdm: WordSignal<In>,
    /// The stream.
    pub bytes: StreamOut<Bits<8>>,
    /// High for one clock when a whole cycle is dropped, as the one before it is still waiting.
    pub overrun: Signal<Out, Bit>,
    /// # Gathering
    /// Each `enable` shifts one bit into each channel's byte. Eight make a cycle.
    gathering: Vec<DFF<Bits<8>>>,
    bits_gathered: DFF<Bits<3>>,
    /// High for one clock.
    cycle_is_whole: DFF<Bit>,

    /// # Leaving
    /// A whole cycle is copied here, unless the last has not left. The bytes move towards the first.
    leaving: Vec<DFF<Bits<8>>>,
    bytes_left: DFF<Bits<4>>,
}

impl Interleaver {
    /// The clocks from a cycle's eighth `enable` to its first byte.
    pub const LATENCY_CLOCKS: usize = 2;

    /// One with `width` inputs.
    ///
    /// # Panics
    /// Unless `width` is from 1 to [`MAX_CHANNELS`].
    pub fn new(width: usize) -> Self {
        assert!((1..=MAX_CHANNELS).contains(&width));
        with_defaults! {
            pdm: WordSignal::bus(width), gathering: many(width), leaving: many(width);
            clock, reset, enable, channels, bytes, overrun, bits_gathered, cycle_is_whole,
            bytes_left,
        }
    }
}

impl Logic for Interleaver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, bits_gathered, cycle_is_whole, bytes_left);

        self.bytes.data.next = self.leaving[0].q.val();
        self.bytes.valid.next = self.bytes_left.q.val() != 0;
        self.overrun.next = self.cycle_is_whole.q.val() & self.bytes.valid.val();
        self.bits_gathered.d.next = self.bits_gathered.q.val() + self.enable.val();
        self.cycle_is_whole.d.next = self.enable.val() & (self.bits_gathered.q.val() == 7);

        for i in 0..self.gathering.len() {
            self.gathering[i].clock.next = self.clock.val();
            self.gathering[i].d.next = self.gathering[i].q.val();
            if self.enable.val() {
                self.gathering[i].d.next =
                    (self.gathering[i].q.val() << 1).replace_bit(0, self.pdm.val().get_bit(i));
            }
            self.leaving[i].clock.next = self.clock.val();
            self.leaving[i].d.next = self.leaving[i].q.val();
            if self.cycle_is_whole.q.val() & !self.bytes.valid.val() {
                self.leaving[i].d.next = self.gathering[i].q.val();
            }
        }
        if self.bytes.valid.val() & self.bytes.ready.val() {
            self.bytes_left.d.next = self.bytes_left.q.val() - 1;
            for i in 1..self.leaving.len() {
                self.leaving[i - 1].d.next = self.leaving[i].q.val();
            }
        }
        if self.cycle_is_whole.q.val() & !self.bytes.valid.val() {
            self.bytes_left.d.next = self.channels.val();
        }

        if self.reset.val() {
            self.bits_gathered.d.next = 0.into();
            self.cycle_is_whole.d.next = false;
            self.bytes_left.d.next = 0.into();
        }
    }
}
