//! The fixed core, which the board records with.

use onebit_dsp::decimator::{Plan, parts::Sharing};
use rust_hdl::prelude::*;

use super::filters::Filters;
use crate::fields::with_defaults;
use crate::stream::StreamOut;
use crate::verilog::alias::Alias;
use crate::verilog::comment::{CommentedBlock, derive};

/// The 1-bit rates, for `input_14m` low and high.
pub const INPUT_RATES: [u32; 2] = [7_056_000, 14_112_000];

/// The plans for `output_48k` low and high.
pub fn plans() -> [&'static Plan; 2] {
    [Plan::for_44k1(), Plan::for_48k()]
}

/// Takes 7.056 or 14.112 MHz to 44.1 or 48 kHz. 50 % modulation is full scale, and more saturates.
#[derive(CommentedBlock!)]
pub struct Decimator {
    /// 56.448 MHz or faster.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// The input is at 14.112 MHz, not 7.056. Change it only during a reset.
    pub input_14m: Signal<In, Bit>,
    /// The output is at 48 kHz, not 44.1. Change it only during a reset.
    pub output_48k: Signal<In, Bit>,
    /// Bit 0 is the left channel and bit 1 the right; 1 is positive.
    pub bits: Signal<In, Bits<2>>,
    /// High for one clock of each sample: at most every 4th clock at 14.112 MHz, or 8th at 7.056.
    pub bits_valid: Signal<In, Bit>,
    /// Left in the low 24 bits and right in the high, each signed with 23 fraction bits.
    pub pcm: StreamOut<Bits<48>>,
    /// High for one clock when a frame is dropped because the one before it is still in `pcm`.
    pub overrun: Signal<Out, Bit>,
    chain: Alias<Filters>,
}

impl Decimator {
    /// The most clocks from the last bit of a frame to that frame in `pcm`. The filters' own delay
    /// is [`onebit_dsp::decimator::Decimator::delay`].
    pub const LATENCY_CLOCKS: u64 = 1_511;
}

impl Default for Decimator {
    fn default() -> Self {
        let stereo = Sharing {
            channels: 2,
            turns: 2,
            copies: vec![1, 1],
        };
        // Without their common idle bits, both of a filter's programs fit in one block RAM.
        let mut modes = plans().map(|plan| plan.chain(INPUT_RATES[0]));
        let [slow, fast] = &mut modes;
        for (slow, fast) in slow.firs.iter_mut().zip(&mut fast.firs) {
            let bits = slow.idle_bits().min(fast.idle_bits());
            slow.shorten(bits);
            fast.shorten(bits);
        }
        with_defaults! {
            chain: Alias::merged(Filters::new(&modes, &stereo));
            clock, reset, input_14m, output_48k, bits, bits_valid, pcm, overrun,
        }
    }
}

impl Logic for Decimator {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, chain);
        self.chain.reset.next = self.reset.val();
        self.chain.mode.next = self.output_48k.val();
        self.chain.takes_bits_once.next = self.input_14m.val();
        self.chain.bits.next = self.bits.val().into();
        self.chain.bits_valid.next = self.bits_valid.val();
        self.chain.ready.next = self.pcm.ready.val();
        self.pcm.data.next = self.chain.data.val().get_bits::<48>(0);
        self.pcm.valid.next = self.chain.valid.val();
        self.overrun.next = self.chain.overrun.val();
    }
}
