//! Frames to I2S.

use onebit_dsp::decimator::SAMPLE_BITS;
use onebit_dsp::decimator::parts::{I2S_HALF_PERIODS, signed_bits};
use rust_hdl::prelude::*;

use crate::fields::{many, number, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Sends each frame as I2S, in two slots of 32 bits on each wire. If the next frame is late, the bit
/// clock waits for it, high.
#[derive(CommentedBlock!)]
pub struct I2s {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub frame: WordSignal<In>,
    pub frame_valid: Signal<In, Bit>,
    pub frame_ready: Signal<Out, Bit>,
    pub bit_clock: Signal<Out, Bit>,
    pub select: Signal<Out, Bit>,
    pub data: Signal<Out, Bits<8>>,
    /// Spreads a frame's 128 edges over its clocks: one is due while this is not negative.
    credit: WordRegister,
    sign: Constant<Word>,
    each_clock: Constant<Word>,
    each_edge: Constant<Word>,
    /// The half period within the frame. Its lowest bit is the bit clock, and its highest the select.
    half: DFF<Bits<7>>,
    is_due: Signal<Local, Bit>,
    moves: Signal<Local, Bit>,
    /// A sample's 24 bits follow the change of the select by one bit.
    sends: Signal<Local, Bit>,
    pair: Signal<Local, Bits<48>>,
    first_bit: Vec<Constant<Word>>,
    unsent: Vec<DFF<Bits<48>>>,
    pin: Vec<DFF<Bit>>,
}

impl I2s {
    pub fn new(channels: usize, frame_clocks: u64) -> Self {
        let common = frame_clocks.trailing_zeros().min(I2S_HALF_PERIODS.ilog2());
        let (edges, clocks) = (I2S_HALF_PERIODS >> common, frame_clocks >> common);
        with_defaults! {
            frame: WordSignal::bus(SAMPLE_BITS * channels.next_multiple_of(2)),
            credit: WordRegister::new(signed_bits(clocks.into())),
            sign: number(signed_bits(clocks.into()) - 1),
            each_clock: number(edges),
            each_edge: number(edges as i64 - clocks as i64),
            first_bit: (0..channels).step_by(2).map(|c| number(SAMPLE_BITS * c)).collect(),
            unsent: many(channels.div_ceil(2)),
            pin: many(channels.div_ceil(2));
            clock, reset, frame_valid, frame_ready, bit_clock, select, data, half, is_due, moves, sends,
            pair,
        }
    }
}

impl Logic for I2s {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, credit, half);
        self.is_due.next = !(self.credit.q.val() >> self.sign.val()).get_bit(0);
        self.frame_ready.next = self.is_due.val() & self.half.q.val().all();
        self.moves.next = self.is_due.val() & (self.frame_valid.val() | !self.half.q.val().all());
        self.sends.next = self.half.q.val().get_bits::<2>(4) != 0b11;
        if self.reset.val() {
            self.credit.d.next = 0.into();
            self.half.d.next = 0x7f.into();
        } else if self.moves.val() {
            self.credit.d.next = self.credit.q.val() + self.each_edge.val();
            self.half.d.next = self.half.q.val() + 1;
        } else if !self.is_due.val() {
            self.credit.d.next = self.credit.q.val() + self.each_clock.val();
        }
        self.bit_clock.next = self.half.q.val().get_bit(0);
        self.select.next = self.half.q.val().get_bit(6);

        self.data.next = 0.into();
        for w in 0..self.pin.len() {
            self.unsent[w].clock.next = self.clock.val();
            self.pin[w].clock.next = self.clock.val();
            self.unsent[w].d.next = self.unsent[w].q.val();
            self.pin[w].d.next = self.pin[w].q.val();
            self.pair.next = (self.frame.val() >> self.first_bit[w].val()).get_bits::<48>(0);
            if self.half.q.val().all() {
                self.unsent[w].d.next = (bit_cast::<48, 24>(self.pair.val().get_bits::<24>(0))
                    << 24)
                    | bit_cast::<48, 24>(self.pair.val().get_bits::<24>(24));
            } else if self.is_due.val() & self.half.q.val().get_bit(0) & self.sends.val() {
                self.unsent[w].d.next = self.unsent[w].q.val() << 1;
            }
            if self.reset.val() {
                self.pin[w].d.next = false;
            } else if self.is_due.val() & self.half.q.val().get_bit(0) {
                self.pin[w].d.next = self.sends.val() & self.unsent[w].q.val().get_bit(47);
            }
            self.data.next = self.data.val().replace_bit(w, self.pin[w].q.val());
        }
    }
}
