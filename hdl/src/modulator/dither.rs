//! Noise for the quantiser.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

pub const BITS: usize = 4;
/// The noise spans -1 to just under 1.
pub const FRACTION_BITS: i32 = 3;

/// Four new bits a sample of the sequence x^31 + x^28 + 1, inverted so that it can start from zero.
/// The low four are the dither: signed, in steps of 2^-3.
#[derive(CommentedBlock!)]
pub struct Dither {
    /// One edge a sample.
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub noise: WordSignal<Out>,
    lfsr: DFF<Bits<31>>,
    fresh: Signal<Local, Bits<4>>,
}

impl Default for Dither {
    fn default() -> Self {
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            noise: WordSignal::new(BITS),
            lfsr: DFF::default(),
            fresh: Signal::default(),
        }
    }
}

impl Logic for Dither {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, lfsr);
        self.fresh.next =
            !(self.lfsr.q.val().get_bits::<4>(27) ^ self.lfsr.q.val().get_bits::<4>(24));
        self.lfsr.d.next = (self.lfsr.q.val() << 4) | bit_cast::<31, 4>(self.fresh.val());
        if self.reset.val() {
            self.lfsr.d.next = 0.into();
        }
        self.noise.next = self.lfsr.q.val().get_bits::<4>(0).into();
    }
}
