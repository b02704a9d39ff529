//! Four times the rate, for a signal that fills half of its band at most.
//!
//! Every fourth output is an input. The one halfway between two has symmetric taps, and the other
//! two have each other's backwards. So all three come from the sums and differences of inputs that
//! face each other, for a quarter of the products that a matrix takes.

use fearless_simd::{Level, dispatch, f64x4, prelude::*};

use crate::convert::linear::fractional_delay;
use crate::convert::queue::Queue;

/// With this many taps, no output is off by -152 dB, up to `BAND` cycles an input.
const TAPS: usize = 20;
pub(super) const BAND: f64 = 0.25;
/// Vectors of inputs that share each tap that is loaded.
const VECTORS: usize = 2;
const RUN: usize = 4 * VECTORS;

#[derive(Debug)]
pub(super) struct Quadruple {
    /// For each pair of inputs, from the outside in: the weight of their sum at the half, and those
    /// of their sum and their difference at the first quarter.
    weights: Vec<[f64; 3]>,
    first_input: i64,
    /// The first input gives so many outputs before the first that is wanted.
    early: usize,
}

impl Quadruple {
    /// A stage whose output begins at index `first_output`; index 0 is time 0 on both sides.
    pub fn new(first_output: i64) -> Self {
        let [quarter, half] = [0.25, 0.5].map(|part| fractional_delay(TAPS, BAND, part));
        Self {
            weights: Vec::from_iter((0..TAPS / 2).map(|tap| {
                let (own, facing) = (quarter[tap], quarter[TAPS - 1 - tap]);
                [half[tap], (own + facing) / 2.0, (own - facing) / 2.0]
            })),
            first_input: first_output.div_euclid(4) - (TAPS / 2 - 1) as i64,
            early: first_output.rem_euclid(4) as usize,
        }
    }

    /// The index at which the input must begin.
    pub fn first_input(&self) -> i64 {
        self.first_input
    }

    /// Computes as many whole runs as the input allows. `done` counts the outputs so far.
    pub fn process(&self, level: Level, done: u64, input: &mut Queue<f64>, out: &mut Queue<f64>) {
        let runs = (input.len() + 1).saturating_sub(TAPS) / RUN;
        let room = out.grow(4 * RUN * runs);
        let windows = input.windows(RUN + TAPS - 1).step_by(RUN);
        dispatch!(level, simd => for (window, out) in windows.zip(room.as_chunks_mut().0) {
            self.run(simd, window, out);
        });
        if done == 0 && runs > 0 {
            room.copy_within(self.early.., 0);
            out.truncate(out.len() - self.early);
        }
        input.consume(RUN * runs);
    }

    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, window: &[f64], out: &mut [f64; 4 * RUN]) {
        let window = &window[..RUN + TAPS - 1];
        let mut sums = [[f64x4::splat(simd, 0.0); 3]; VECTORS];
        let pairs = window.windows(RUN).zip(window.windows(RUN).rev());
        for ((own, facing), weights) in pairs.zip(&self.weights) {
            for (vector, sums) in sums.iter_mut().enumerate() {
                let own = f64x4::from_slice(simd, &own[4 * vector..][..4]);
                let facing = f64x4::from_slice(simd, &facing[4 * vector..][..4]);
                let terms = [own + facing, own + facing, own - facing];
                for ((sum, term), &weight) in sums.iter_mut().zip(terms).zip(weights) {
                    *sum = term.mul_add(weight, *sum);
                }
            }
        }
        let middle = window[TAPS / 2 - 1..].as_chunks::<4>().0;
        for (([half, even, odd], whole), out) in
            sums.iter().zip(middle).zip(out.as_chunks_mut::<16>().0)
        {
            let whole = f64x4::load_array_ref(simd, whole);
            let (first, last) = (zip(whole, *even + *odd), zip(*half, *even - *odd));
            let out = out.as_chunks_mut().0;
            for input in 0..2 {
                let (first, last) = (first[input].split(), last[input].split());
                first.0.combine(last.0).store_array(&mut out[input]);
                first.1.combine(last.1).store_array(&mut out[input + 2]);
            }
        }
    }
}

/// The even lanes of both in turn, and then the odd ones.
#[inline(always)]
fn zip<S: Simd>(a: f64x4<S>, b: f64x4<S>) -> [f64x4<S>; 2] {
    [
        f64x4::load_array(a.token(), [a[0], b[0], a[2], b[2]]),
        f64x4::load_array(a.token(), [a[1], b[1], a[3], b[3]]),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::convert::simd;

    #[test]
    fn every_level_errs_by_less_than_152_db_over_the_band() {
        for level in simd::available_levels() {
            for step in 0..=100 {
                let radians = std::f64::consts::TAU * BAND * f64::from(step) / 100.0;
                let (wave, first) = (
                    |time: f64| (radians * time + 1.0).sin(),
                    i64::from(step % 7) - 5,
                );
                let stage = Quadruple::new(first);
                let (mut input, mut output) = (Queue::default(), Queue::default());
                for index in stage.first_input()..60 {
                    input.append(&[wave(index as f64)]);
                    stage.process(level, output.len() as u64, &mut input, &mut output);
                }
                assert!(output.len() > 150);
                for (index, actual) in (first..).zip(output.iter()) {
                    let error = actual - wave(index as f64 / 4.0);
                    assert!(error.abs() < 2.5e-8, "{level:?}: {error:e} at step {step}");
                }
            }
        }
    }
}
