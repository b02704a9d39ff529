//! Stereo 1-bit audio to 24-bit PCM, without a multiplier.
//!
//! [`onebit_dsp::decimator`] has the filters and the model that this core equals bit for bit. After
//! the CIC filter's integrators, the two channels take turns in the same logic, left first.

mod bench;
mod cic;
mod fir;
mod program;
mod rate;
pub(crate) mod sheet;

use onebit_dsp::decimator::Plan;
use rust_hdl::prelude::*;

use crate::fields::with_defaults;
use crate::stream::StreamOut;
use crate::verilog::comment::{CommentedBlock, derive};
use cic::Cic;
use fir::Fir;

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
    cic: Cic,
    fir1: Fir<8>,
    fir2: Fir<9>,
    /// # Output
    /// Pairs each left sample with the right one that follows it, and holds the frame until it is taken.
    left: DFF<Bits<24>>,
    has_left: DFF<Bit>,
    frame: DFF<Bits<48>>,
    has_frame: DFF<Bit>,
    dropped: DFF<Bit>,
}

impl Decimator {
    /// The most clocks from the last bit of a frame to that frame in `pcm`. The filters' own delay
    /// is [`onebit_dsp::decimator::Decimator::delay`].
    pub const LATENCY_CLOCKS: u64 = 1_611;
}

impl Default for Decimator {
    fn default() -> Self {
        let plans = [Plan::for_44k1(), Plan::for_48k()];
        with_defaults! {
            cic: Cic::new(plans),
            fir1: Fir::new(plans.map(|plan| &plan.firs[0])),
            fir2: Fir::new(plans.map(|plan| &plan.firs[1]));
            clock, reset, input_14m, output_48k, bits, bits_valid, pcm, overrun, left, has_left,
            frame, has_frame, dropped,
        }
    }
}

impl Logic for Decimator {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, cic, fir1, fir2);
        dff_setup!(self, clock, left, has_left, frame, has_frame, dropped);
        self.cic.reset.next = self.reset.val();
        self.cic.input_14m.next = self.input_14m.val();
        self.cic.output_48k.next = self.output_48k.val();
        self.cic.bits.next = self.bits.val();
        self.cic.bits_valid.next = self.bits_valid.val();

        self.fir1.reset.next = self.reset.val();
        self.fir1.output_48k.next = self.output_48k.val();
        self.fir1.sample.next = self.cic.result.val();
        self.fir1.sample_valid.next = self.cic.result_valid.val();

        self.fir2.reset.next = self.reset.val();
        self.fir2.output_48k.next = self.output_48k.val();
        self.fir2.sample.next = self.fir1.result.val();
        self.fir2.sample_valid.next = self.fir1.result_valid.val();

        self.pcm.data.next = self.frame.q.val();
        self.pcm.valid.next = self.has_frame.q.val();
        self.overrun.next = self.dropped.q.val();
        self.dropped.d.next = false;
        if self.pcm.ready.val() {
            self.has_frame.d.next = false;
        }
        if self.fir2.result_valid.val() {
            self.has_left.d.next = !self.has_left.q.val();
            if !self.has_left.q.val() {
                self.left.d.next = self.fir2.result.val();
            } else if self.has_frame.q.val() {
                self.dropped.d.next = true;
            } else {
                self.frame.d.next = bit_cast::<48, 24>(self.left.q.val())
                    | (bit_cast::<48, 24>(self.fir2.result.val()) << 24);
                self.has_frame.d.next = true;
            }
        }
        if self.reset.val() {
            self.has_left.d.next = false;
            self.has_frame.d.next = false;
            self.dropped.d.next = false;
        }
    }
}
