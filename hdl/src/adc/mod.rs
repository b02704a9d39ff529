//! The digital half of a stereo 1-bit ADC.
//!
//! For an analog front end it is the clocked quantiser and the feedback driver. The op-amp loop and
//! the RC loop of `docs/lab.md` look the same from here. For PDM microphones it makes their clock
//! and takes two channels off one wire.

mod bench;
pub(crate) mod sheet;

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// In every two-bit port, bit 0 is the left channel and bit 1 the right.
///
/// The analog loops are sized for an I/O register on `comparator` and one on `feedback`, and no
/// other delay, so the path between those ports is combinational.
#[derive(CommentedBlock!, Default)]
pub struct Adc {
    /// 56.448 MHz on the board.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// High for one clock of each sample.
    pub enable: Signal<In, Bit>,
    /// `bits` come from `mic_data`, not from `comparator`.
    pub use_microphones: Signal<In, Bit>,
    /// High while the loop filter's output is above the reference.
    pub comparator: Signal<In, Bits<2>>,
    /// The inverse of the last decision. Keep `enable` running: the loop needs it to stay settled.
    pub feedback: Signal<Out, Bits<2>>,
    /// The clocks in each half of `mic_clock`, 2 or more. A whole period must be a multiple of the
    /// period of `enable`: 12 gives 2.352 MHz, a third of 7.056 MHz.
    pub mic_half_period: Signal<In, Bits<6>>,
    /// Low unless `use_microphones` is high.
    pub mic_clock: Signal<Out, Bit>,
    /// The left microphone drives it while its clock is low, the right one while it is high.
    pub mic_data: Signal<In, Bit>,
    /// The last sample; 1 is positive. A microphone's bit repeats until it gives the next.
    pub bits: Signal<Out, Bits<2>>,
    /// High one clock after `enable`.
    pub bits_valid: Signal<Out, Bit>,
    /// # Quantiser
    /// Takes one bit of each channel at each `enable`. The comparators' bits go out on `feedback` in
    /// the same clock, inverted, and then stay there.
    decision: DFF<Bits<2>>,
    sampled: DFF<Bit>,
    /// # Microphones
    /// Makes their clock, and reads each bit at the end of its half period, when it has long settled.
    ///
    /// Counts from 1 to `mic_half_period`.
    mic_count: DFF<Bits<6>>,
    mic_level: DFF<Bit>,
    mic_left: DFF<Bit>,
    /// The last bits of both, which change together.
    mic_pair: DFF<Bits<2>>,
}

impl Adc {
    /// The clocks from `enable` to `bits_valid`.
    pub const LATENCY_CLOCKS: usize = 1;
}

impl Logic for Adc {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, decision, sampled, mic_count, mic_level);
        dff_setup!(self, clock, mic_left, mic_pair);
        self.bits.next = self.decision.q.val();
        self.bits_valid.next = self.sampled.q.val();
        self.mic_clock.next = self.mic_level.q.val();

        self.sampled.d.next = self.enable.val();
        self.feedback.next = !self.decision.q.val();
        if self.enable.val() {
            if self.use_microphones.val() {
                self.decision.d.next = self.mic_pair.q.val();
            } else {
                self.decision.d.next = self.comparator.val();
            }
        }
        if self.enable.val() & !self.use_microphones.val() {
            self.feedback.next = !self.comparator.val();
        }

        self.mic_count.d.next = self.mic_count.q.val() + 1;
        if self.mic_count.q.val() >= self.mic_half_period.val() {
            self.mic_count.d.next = 1.into();
            self.mic_level.d.next = !self.mic_level.q.val() & self.use_microphones.val();
            if self.mic_level.q.val() {
                self.mic_pair.d.next = bit_cast::<2, 1>(self.mic_left.q.val().into())
                    .replace_bit(1, self.mic_data.val());
            } else {
                self.mic_left.d.next = self.mic_data.val();
            }
        }

        if self.reset.val() {
            self.decision.d.next = 0.into();
            self.sampled.d.next = false;
            self.mic_count.d.next = 1.into();
            self.mic_level.d.next = false;
            self.mic_pair.d.next = 0.into();
        }
    }
}
