//! The interpolator's filters: two that double the rate, and a cubic spline through the result.

use std::f64::consts::{PI, TAU};

use crate::convert::linear::solve;

/// The bits of a sample between the filters. PCM full scale is 2²⁵ at first, which leaves room for
/// the worst overshoot that any input can cause.
pub const DATA_BITS: usize = 28;
/// How far PCM is shifted up before the fader, whose gain ends at one half.
pub const INPUT_SHIFT: usize = 3;
/// The fraction bits of the fader's gain.
pub const GAIN_FRACTION_BITS: u32 = 16;

/// A cubic B-spline's coefficients, the highest power first, as weights of the last four samples, the
/// newest first. They are 28 times the usual sixths, so that each is one 8-bit digit.
pub const SPLINE: [[i64; 4]; 4] = [
    [28, -84, 84, -28],
    [0, 84, -168, 84],
    [0, 84, 0, -84],
    [0, 28, 112, 28],
];
/// The fraction bits of [`SPLINE`].
pub const SPLINE_FRACTION_BITS: u32 = 8;
/// The fraction bits of the time within one piece of the spline.
pub const TIME_BITS: u32 = 23;
/// The spline's gain at DC.
pub(super) const SPLINE_GAIN: f64 = 168.0 / 256.0;

/// Flat this far, in cycles an input sample: 14.4 kHz at 32 kHz. At 44.1 kHz the gain at 20 kHz is
/// still right, and only the image, which lies above the band, is less far down.
const STEEP_EDGE: f64 = 0.45;
/// 20 kHz at 88.2 kHz.
const GENTLE_EDGE: f64 = 0.227;

/// A filter that doubles the rate: `out[2n + p] = floor(Σ taps[2j + p] · in[n - j])`.
#[derive(Clone, Debug)]
pub struct Doubler {
    /// Symmetric, and odd in number. The middle one is even.
    pub taps: Vec<i64>,
    /// Those of the taps.
    pub fraction_bits: u32,
}

impl Doubler {
    /// A half-band filter whose images are 132 dB down.
    pub(super) fn steep() -> Self {
        Self::new(&[0.5], &fit(46, 0.5, STEEP_EDGE, |_| 1.0), 24)
    }

    /// The last one, with images 88 dB down. It sets the level, and undoes the spline's droop.
    pub(super) fn gentle(gain: f64) -> Self {
        let wanted = |cycles: f64| gain / spline_droop(cycles / 2.0);
        let [on_samples, between] = [0.0, 0.5].map(|offset| fit(5, offset, GENTLE_EDGE, wanted));
        Self::new(&on_samples, &between, 16)
    }

    /// From the weights of each pair of taps, the innermost first.
    fn new(on_samples: &[f64], between: &[f64], fraction_bits: u32) -> Self {
        let weights = (between.iter().enumerate())
            .flat_map(|(n, &odd)| [on_samples.get(n).copied().unwrap_or_default(), odd]);
        let rounded = |weight| libm::ldexp(weight, fraction_bits as i32).round() as i64;
        let mut half: Vec<i64> = weights.map(rounded).collect();
        half[0] *= 2;
        Self {
            taps: half[1..].iter().rev().chain(&half).copied().collect(),
            fraction_bits,
        }
    }

    /// The taps of the even outputs or of the odd ones, for the newest input first.
    pub fn phase(&self, parity: usize) -> impl Iterator<Item = i64> {
        self.taps.iter().copied().skip(parity).step_by(2)
    }

    /// In output samples.
    pub(super) fn delay(&self) -> usize {
        self.taps.len() / 2
    }
}

/// The spline's gain at a frequency in cycles a sample, against that at DC.
pub(super) fn spline_droop(cycles: f64) -> f64 {
    libm::pow(libm::sin(PI * cycles) / (PI * cycles), 4.0)
}

/// Weights for pairs of taps at `offset`, `offset + 1`, … on both sides, whose gain is as `wanted` up
/// to `edge`. Being exact at the Chebyshev nodes, they have nearly the least error that is possible.
fn fit(pairs: usize, offset: f64, edge: f64, wanted: impl Fn(f64) -> f64) -> Vec<f64> {
    let lowest = libm::cos(TAU * edge);
    let equation = |node: usize| {
        let place = libm::cos(PI * (node as f64 + 0.5) / pairs as f64);
        let angle = libm::acos((1.0 + lowest + (1.0 - lowest) * place) / 2.0);
        let gains = (0..pairs).map(|pair| 2.0 * libm::cos(angle * (pair as f64 + offset)));
        gains.chain([wanted(angle / TAU)]).collect()
    };
    solve((0..pairs).map(equation).collect())
}
