//! The linear model of a loop.
//!
//! Everything is a function of `w = z - 1`, in which an integrator is `1/w`. Polynomials in `z`
//! would lose all their digits this close to DC.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

use super::Design;

/// The loop filter `L`, from `x - y` to the quantiser, with real coefficients.
#[derive(Clone, Debug)]
pub(super) struct LoopFilter {
    pub weights: Vec<f64>,
    /// One for each stage; 0 where there is none.
    pub resonators: Vec<f64>,
}

impl LoopFilter {
    /// The filter that a design's rounded coefficients make.
    pub fn of(design: &Design) -> Self {
        Self {
            weights: design.stages.iter().map(|s| s.weight.value()).collect(),
            resonators: design.stages.iter().map(|s| s.resonator.value()).collect(),
        }
    }

    /// Each state's response to a signal added at the input of the stage `entry`, with the loop open.
    pub fn state_responses(&self, entry: usize, w: Complex64) -> impl Iterator<Item = Complex64> {
        let mut previous = Complex64::ZERO;
        (0..self.weights.len()).map(move |p| {
            let input = previous + f64::from(u8::from(p == entry));
            let resonator = self.resonators[p];
            previous = if resonator == 0.0 {
                input / w
            } else {
                (input * w - if entry == p + 1 { resonator } else { 0.0 }) / (w * w + resonator)
            };
            previous
        })
    }

    /// The quantiser's response to a signal added at the input of the stage `entry`.
    fn response(&self, entry: usize, w: Complex64) -> Complex64 {
        (self.state_responses(entry, w).zip(&self.weights))
            .map(|(state, weight)| state * weight)
            .sum()
    }

    /// From the quantiser's error to the output.
    pub fn noise_transfer(&self, w: Complex64) -> Complex64 {
        (self.response(0, w) + 1.0).inv()
    }

    /// The noise transfer's denominator, from the highest power of `w` down.
    pub fn denominator(&self) -> Vec<f64> {
        let mut sum = numerator(&self.resonators);
        for (p, weight) in self.weights.iter().enumerate() {
            let factors = numerator(&self.resonators[p + 1..]);
            for (sum, factor) in sum[p + 1..].iter_mut().zip(factors) {
                *sum += weight * factor;
            }
        }
        sum
    }

    /// From an error at the input of the stage `entry` to the output.
    pub fn error_transfer(&self, entry: usize, w: Complex64) -> Complex64 {
        self.response(entry, w) * self.noise_transfer(w)
    }
}

/// The noise transfer's numerator for stages with these resonators, from the highest power of `w`
/// down. Over the common denominator, each state keeps that of the stages which follow it.
pub(super) fn numerator(resonators: &[f64]) -> Vec<f64> {
    let mut product = vec![0.0; resonators.len() + 1];
    product[0] = 1.0;
    for resonator in resonators {
        for k in (2..product.len()).rev() {
            product[k] += resonator * product[k - 2];
        }
    }
    product
}

/// `w` at `cycles` cycles a sample.
pub(super) fn at_frequency(cycles: f64) -> Complex64 {
    let half = libm::sin(PI * cycles);
    Complex64::new(-2.0 * half * half, libm::sin(TAU * cycles))
}

/// Points on the unit circle over which a power is summed.
pub(super) struct Grid {
    /// Each point's `w`, and its share of the whole spectrum.
    pub points: Vec<(Complex64, f64)>,
}

impl Grid {
    /// Even steps from DC to `edge` cycles a sample.
    pub fn band(edge: f64) -> Self {
        const STEPS: u32 = 48;
        let step = edge / f64::from(STEPS);
        let point = |i| (at_frequency((f64::from(i) + 0.5) * step), 2.0 * step);
        Self {
            points: (0..STEPS).map(point).collect(),
        }
    }

    /// Geometric steps from `lowest` cycles a sample to half the rate.
    pub fn above(lowest: f64) -> Self {
        const RATIO: f64 = 1.125;
        let cycles = std::iter::successors(Some(0.5), |f| Some(f / RATIO));
        let point = |f: f64| (at_frequency(f), 2.0 * f * (1.0 - 1.0 / RATIO));
        Self {
            points: cycles.take_while(|&f| f >= lowest).map(point).collect(),
        }
    }

    /// How much of a white noise's power `transfer` passes, within the grid.
    pub fn power(&self, transfer: impl Fn(Complex64) -> Complex64) -> f64 {
        (self
            .points
            .iter()
            .map(|&(w, share)| transfer(w).norm_sqr() * share))
        .sum()
    }

    /// The largest power gain of `transfer` on the grid.
    pub fn peak(&self, transfer: impl Fn(Complex64) -> Complex64) -> f64 {
        (self.points.iter().map(|&(w, _)| transfer(w).norm_sqr())).fold(0.0, f64::max)
    }
}
