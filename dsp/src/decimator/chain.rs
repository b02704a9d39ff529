//! The numbers that decide a decimator's samples, which its model and its core share.

use std::f64::consts::PI;

/// The width of a signed output sample.
pub const SAMPLE_BITS: usize = 24;

/// The stages of one channel, in order.
#[derive(Clone, Debug)]
pub struct Chain {
    /// Each bit is so many steps of the CIC filter. That gives a ratio the factors that it lacks.
    pub repeats: usize,
    /// The first filter.
    pub cic: CicPlan,
    /// Those that follow: none, one or two.
    pub firs: Vec<FirPlan>,
    /// Without it, the last FIR filter gives the output.
    pub finish: Option<Finish>,
    /// The modulation that gives full scale; 1 is 100 %.
    pub full_scale: f64,
    /// Drop this many samples, and the next one is centred on the first bit.
    pub delay: usize,
}

/// `order` moving sums of `factor` steps, read once in `factor` steps.
#[derive(Clone, Copy, Debug)]
pub struct CicPlan {
    /// The integrators, and as many combs.
    pub order: usize,
    /// Steps for each result.
    pub factor: usize,
    /// The steps that count as already there after a reset.
    pub phase: usize,
    /// A bit enters as plus or minus this.
    pub bit_weight: i64,
    /// The low bits that the combs do without. They move that error out of the band.
    pub dropped_bits: usize,
}

/// A decimating FIR filter.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FirPlan {
    /// Inputs for each output.
    pub factor: usize,
    /// How many of them count as already there after a reset.
    pub phase: usize,
    /// Symmetric and even in number. Each is the sum of a few signed powers of two.
    pub taps: Vec<i64>,
    /// A tap of `1 << fraction_bits` is 1.0.
    pub fraction_bits: usize,
    /// The rounded result saturates at this width.
    pub result_bits: usize,
}

/// What follows the filters, before the result saturates at [`SAMPLE_BITS`].
#[derive(Clone, Copy, Debug)]
pub struct Finish {
    /// The sample is divided by 2 to this power, and rounded. It may be negative.
    pub shift: i32,
    /// Removes DC, with a time constant of 2 to this power, in samples.
    pub dc_shift: Option<usize>,
}

/// A binary digit, 1 or -1, of a tap and its mirror image.
#[derive(Clone, Copy, Debug)]
pub struct Digit {
    /// Counted outwards from the middle pair of taps, which is 0.
    pub distance: usize,
    /// It is -1.
    pub is_negative: bool,
}

impl Chain {
    /// The CIC filter's steps for each output sample.
    pub fn steps(&self) -> usize {
        (self.firs.iter()).fold(self.cic.factor, |steps, fir| steps * fir.factor)
    }

    /// The bits for each output sample.
    pub fn ratio(&self) -> usize {
        self.steps() / self.repeats
    }

    /// Which step of its last bit completes a sample, from 0.
    pub fn last_repeat(&self) -> usize {
        let (mut stride, mut head_start) = (self.cic.factor, self.cic.phase);
        for fir in &self.firs {
            head_start += stride * fir.phase;
            stride *= fir.factor;
        }
        (stride - head_start - 1) % self.repeats
    }

    /// The width of what goes into FIR filter `stage`, or after the last into the finish.
    pub fn bits_before(&self, stage: usize) -> usize {
        (self.firs[..stage].last()).map_or(self.cic.result_bits(), |fir| fir.result_bits)
    }

    /// Sets the phases that make the delay a whole number of samples.
    pub(super) fn centred(mut self) -> Self {
        let mut span = self.repeats - 1 + self.cic.order * (self.cic.factor - 1);
        let mut stride = self.cic.factor;
        for fir in &self.firs {
            span += (fir.taps.len() - 1) * stride;
            stride *= fir.factor;
        }
        self.delay = span / 2 / stride;
        let mut head_start = stride - 1 - span / 2 % stride;
        self.cic.phase = head_start % self.cic.factor;
        head_start /= self.cic.factor;
        for fir in &mut self.firs {
            fir.phase = head_start % fir.factor;
            head_start /= fir.factor;
        }
        self
    }
}

impl CicPlan {
    /// A filter that starts with a whole sample's steps to go, and drops nothing.
    pub(super) fn new(order: usize, factor: usize, bit_weight: i64) -> Self {
        Self {
            order,
            factor,
            phase: 0,
            bit_weight,
            dropped_bits: 0,
        }
    }

    /// The integrators' width. They wrap, which does no harm because the result fits.
    pub fn sum_bits(&self) -> usize {
        let largest = self.bit_weight as u128 * (self.factor as u128).pow(self.order as u32);
        let dropping_error = ((1 << self.dropped_bits) - 1) << self.order;
        signed_bits(largest + dropping_error)
    }

    /// The combs' width.
    pub fn result_bits(&self) -> usize {
        self.sum_bits() - self.dropped_bits
    }

    /// The result for a sine at 100 % modulation, of `hz` where the steps have `rate`.
    pub(super) fn gain(&self, hz: f64, rate: f64) -> f64 {
        let sums = moving_sum(self.factor, hz, rate).powi(self.order as i32);
        libm::ldexp(self.bit_weight as f64 * sums, -(self.dropped_bits as i32))
    }
}

impl FirPlan {
    /// The low fraction bits that are zero in every tap.
    #[doc(hidden)]
    pub fn idle_bits(&self) -> usize {
        let used = self.taps.iter().fold(0, |used, tap| used | tap);
        self.fraction_bits.min(used.trailing_zeros() as usize)
    }

    /// Does without so many idle bits, which changes no result.
    #[doc(hidden)]
    pub fn shorten(&mut self, bits: usize) {
        self.taps.iter_mut().for_each(|tap| *tap >>= bits);
        self.fraction_bits -= bits;
    }

    /// The taps' digits, in a column for each power of two from the lowest up to 1.0 or beyond.
    #[doc(hidden)]
    pub fn columns(&self) -> Vec<Vec<Digit>> {
        let mut rests = self.taps[self.taps.len() / 2..].to_vec();
        let mut columns = Vec::new();
        while columns.len() <= self.fraction_bits || rests.iter().any(|&rest| rest != 0) {
            let mut column = Vec::new();
            for (distance, rest) in rests.iter_mut().enumerate() {
                // Leaving a multiple of four makes the next digit zero, which gives the fewest digits.
                let digit = [0, 1, 0, -1][(*rest & 3) as usize];
                *rest = (*rest - digit) / 2;
                column.extend((digit != 0).then_some(Digit {
                    distance,
                    is_negative: digit < 0,
                }));
            }
            columns.push(column);
        }
        columns
    }

    /// The clocks that one adder takes for a result: two a digit, one a column, and one to restart.
    #[doc(hidden)]
    pub fn clocks(&self) -> usize {
        let columns = self.columns();
        columns
            .iter()
            .map(|column| 2 * column.len() + 1)
            .sum::<usize>()
            + 1
    }
}

/// The signed gain of a sum of `length` samples at `rate`.
pub(super) fn moving_sum(length: usize, hz: f64, rate: f64) -> f64 {
    let angle = PI * hz.max(1e-3) / rate;
    libm::sin(angle * length as f64) / libm::sin(angle)
}

/// The width that holds plus and minus `magnitude`.
pub fn signed_bits(magnitude: u128) -> usize {
    (129 - magnitude.leading_zeros()) as usize
}
