//! Interleaved bytes, as a WSD file holds them, to one wire a channel.

mod bench;
pub(crate) mod sheet;

use onebit_formats::audio::SILENCE;
use rust_hdl::prelude::*;

use crate::fields::{constant, many, with_defaults};
use crate::stream::StreamIn;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// The most channels that a WSD file has.
pub const MAX_CHANNELS: usize = 15;

/// Takes a byte for each channel in turn, and gives one bit of every channel, MSB first, in the
/// clock after each `enable`. While it is starved it gives whole bytes of silence.
#[derive(CommentedBlock!)]
pub struct Deserializer {
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// High for one clock a sample.
    pub enable: Signal<In, Bit>,
    /// How many channels the stream interleaves; the rest carry silence. Change it in reset only.
    pub channels: Signal<In, Bits<4>>,
    /// The stream.
    pub bytes: StreamIn<Bits<8>>,
    /// Bit `n` is channel `n`.
    pub pdm: WordSignal<Out>,
    /// High for the first clock in which `pdm` holds a new sample of the stream.
    pub valid: Signal<Out, Bit>,
    /// # Gathering
    /// A cycle is one byte for each channel. The next one gathers here while the last goes out.
    waiting: Vec<DFF<Bits<8>>>,
    /// Counts from 1.
    next_channel: DFF<Bits<4>>,
    cycle_is_whole: DFF<Bit>,
    width: Constant<Bits<4>>,
    silence: Constant<Bits<8>>,

    /// # Shifting
    /// Each `enable` shifts the bytes up. Every eighth loads the waiting cycle if that is whole, and
    /// silence if not.
    shifting: Vec<DFF<Bits<8>>>,
    bits_left: DFF<Bits<3>>,
    /// These bytes are from the stream.
    playing: DFF<Bit>,
    stepped: DFF<Bit>,
    top_bits: Signal<Local, Bits<MAX_CHANNELS>>,
}

impl Deserializer {
    /// The clocks from `enable` to `valid`.
    pub const LATENCY_CLOCKS: usize = 1;

    /// One with `width` outputs.
    ///
    /// # Panics
    /// Unless `width` is from 1 to [`MAX_CHANNELS`].
    pub fn new(width: usize) -> Self {
        assert!((1..=MAX_CHANNELS).contains(&width));
        with_defaults! {
            pdm: WordSignal::bus(width),
            waiting: many(width),
            shifting: many(width),
            width: constant(width),
            silence: constant(SILENCE);
            clock, reset, enable, channels, bytes, valid, next_channel, cycle_is_whole, bits_left,
            playing, stepped, top_bits,
        }
    }
}

impl Logic for Deserializer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, next_channel, cycle_is_whole, bits_left);
        dff_setup!(self, clock, playing, stepped);

        self.bytes.ready.next = !self.cycle_is_whole.q.val();
        self.stepped.d.next = self.enable.val();
        if self.enable.val() {
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            if self.bits_left.q.val() == 0 {
                self.playing.d.next = self.cycle_is_whole.q.val();
                self.cycle_is_whole.d.next = false;
            }
        }
        if self.bytes.valid.val() & self.bytes.ready.val() {
            self.next_channel.d.next = self.next_channel.q.val() + 1;
            if (self.next_channel.q.val() == self.channels.val())
                | (self.next_channel.q.val() == self.width.val())
            {
                self.next_channel.d.next = 1.into();
                self.cycle_is_whole.d.next = true;
            }
        }

        self.top_bits.next = 0.into();
        for i in 0..self.waiting.len() {
            self.waiting[i].clock.next = self.clock.val();
            self.waiting[i].d.next = self.waiting[i].q.val();
            if self.bytes.valid.val()
                & self.bytes.ready.val()
                & (self.next_channel.q.val().index() == i + 1)
            {
                self.waiting[i].d.next = self.bytes.data.val();
            }
            self.shifting[i].clock.next = self.clock.val();
            self.shifting[i].d.next = self.shifting[i].q.val();
            if self.enable.val() {
                if self.bits_left.q.val() != 0 {
                    self.shifting[i].d.next = self.shifting[i].q.val() << 1;
                } else if self.cycle_is_whole.q.val() {
                    self.shifting[i].d.next = self.waiting[i].q.val();
                } else {
                    self.shifting[i].d.next = self.silence.val();
                }
            }
            if self.reset.val() {
                self.waiting[i].d.next = self.silence.val();
                self.shifting[i].d.next = self.silence.val();
            }
            self.top_bits.next = self
                .top_bits
                .val()
                .replace_bit(i, self.shifting[i].q.val().get_bit(7));
        }
        self.pdm.next = self.top_bits.val().into();
        self.valid.next = self.stepped.q.val() & self.playing.q.val();

        if self.reset.val() {
            self.next_channel.d.next = 1.into();
            self.cycle_is_whole.d.next = false;
            self.bits_left.d.next = 0.into();
            self.playing.d.next = false;
        }
    }
}
