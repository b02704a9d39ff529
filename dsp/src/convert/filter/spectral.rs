//! Doubling the rate with a long filter, by FFT: a quarter of the time that its taps would take.
//!
//! Windows lie at fixed places in the stream, so no sum depends on where a block ends. A transform
//! takes two of them, as its real and its imaginary part.

use std::fmt;
use std::sync::Arc;

use fearless_simd::{Level, dispatch};
use num_complex::Complex64;
use rustfft::{Fft, FftPlanner};

use super::lowpass::Lowpass;
use crate::convert::queue::Queue;

/// Samples in a window. Longer ones would overlap less, but leave the fastest cache.
const WINDOW: usize = 1024;

pub(super) struct Spectral {
    forward: Arc<dyn Fft<f64>>,
    inverse: Arc<dyn Fft<f64>>,
    /// The spectra of the taps that give the even and the odd outputs.
    phases: [Vec<Complex64>; 2],
    /// How many pairs of outputs a window gives.
    hop: usize,
    first_input: i64,
}

impl Spectral {
    /// Whether the filter is long enough to gain, and short enough for a window.
    pub fn suits(lowpass: &Lowpass) -> bool {
        (WINDOW / 16..WINDOW / 4).contains(&(lowpass.reach() as usize))
    }

    /// A stage whose output begins at index `first_output`; index 0 is time 0 on both sides.
    pub fn new(lowpass: &Lowpass, first_output: i64) -> Self {
        let times = [0, 1].map(|output| (first_output + output) as f64 / 2.0);
        let first = (times[0] - lowpass.reach()).ceil();
        let count = (times[1] + lowpass.reach() - first) as usize + 1;
        let mut planner = FftPlanner::new();
        let inverse = planner.plan_fft_inverse(WINDOW);
        let spectrum = |time: f64| {
            let mut bins = vec![Complex64::ZERO; WINDOW];
            for (bin, tap) in bins.iter_mut().zip(lowpass.taps(first - time, count)) {
                bin.re = tap / WINDOW as f64;
            }
            // The inverse turns the taps round, so that an output lies where its inputs begin.
            inverse.process(&mut bins);
            bins
        };
        Self {
            phases: times.map(spectrum),
            forward: planner.plan_fft_forward(WINDOW),
            inverse,
            hop: WINDOW + 1 - count,
            first_input: first as i64,
        }
    }

    /// The index at which the input must begin.
    pub fn first_input(&self) -> i64 {
        self.first_input
    }

    /// Computes as many pairs of windows as the input allows.
    pub fn process(&self, level: Level, input: &mut Queue<f64>, output: &mut Queue<f64>) {
        let hop = self.hop;
        let pairs = (input.len() + hop).saturating_sub(WINDOW) / (2 * hop);
        if pairs == 0 {
            return;
        }
        let spare =
            (self.forward.get_inplace_scratch_len()).max(self.inverse.get_inplace_scratch_len());
        let mut bins = vec![Complex64::ZERO; 2 * WINDOW + spare];
        let (even, rest) = bins.split_at_mut(WINDOW);
        let (odd, scratch) = rest.split_at_mut(WINDOW);
        let outputs = output.grow(4 * hop * pairs).as_chunks_mut().0;
        for (index, outputs) in outputs.chunks_exact_mut(2 * hop).enumerate() {
            let input = &input[2 * hop * index..];
            dispatch!(level, _ => for (bin, (&re, &im)) in even.iter_mut().zip(input.iter().zip(&input[hop..])) {
                *bin = Complex64::new(re, im);
            });
            self.forward.process_with_scratch(even, scratch);
            dispatch!(level, _ => self.weigh(even, odd));
            self.inverse.process_with_scratch(even, scratch);
            self.inverse.process_with_scratch(odd, scratch);
            dispatch!(level, _ => unpack(even, odd, outputs));
        }
        input.consume(2 * hop * pairs);
    }

    /// From the input's spectrum in `even`, to those of the even and the odd outputs.
    #[inline(always)]
    fn weigh(&self, even: &mut [Complex64], odd: &mut [Complex64]) {
        let gains = self.phases[0].iter().zip(&self.phases[1]);
        for ((even, odd), (even_gain, odd_gain)) in even.iter_mut().zip(odd).zip(gains) {
            (*even, *odd) = (*even * even_gain, *even * odd_gain);
        }
    }
}

#[inline(always)]
fn unpack(even: &[Complex64], odd: &[Complex64], outputs: &mut [[f64; 2]]) {
    let (first, second) = outputs.split_at_mut(outputs.len() / 2);
    for ((first, second), (even, odd)) in first.iter_mut().zip(second).zip(even.iter().zip(odd)) {
        (*first, *second) = ([even.re, odd.re], [even.im, odd.im]);
    }
}

impl fmt::Debug for Spectral {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        (f.debug_struct("Spectral").field("hop", &self.hop)).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::super::Grade;
    use super::*;
    use crate::convert::simd;

    #[test]
    fn every_level_gives_the_plain_convolution() {
        let lowpass = Lowpass::sharp(0.45, 0.5, Grade::Standard, &[1.0]);
        assert!(Spectral::suits(&lowpass));
        let samples = simd::noise(4000);
        for (level, first) in simd::available_levels().into_iter().zip(-3..) {
            let stage = Spectral::new(&lowpass, first);
            let (mut input, mut output) = (Queue::default(), Queue::default());
            for part in samples.chunks(1900) {
                input.append(part);
                stage.process(level, &mut input, &mut output);
            }
            assert!(output.len() > 6000);
            for (index, &actual) in (first..).zip(output.iter()).step_by(7) {
                let time = index as f64 / 2.0 - stage.first_input() as f64;
                let error = actual - lowpass.convolve(&samples, time);
                assert!(error.abs() < 1e-13, "{level:?}, output {index}");
            }
        }
    }
}
