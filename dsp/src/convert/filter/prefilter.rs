//! Designs the short filter that takes bits down to a sixteenth of their rate.
//!
//! It is a CIC filter whose zeros are spread over each band that will alias, not piled on its
//! centre. That gains 6 dB an order. Its droop is undone by the next stage.

use std::f64::consts::TAU;

use super::{Grade, fit};
use crate::convert::linear::chebyshev_nodes;

/// Bits per output sample.
pub(super) const DECIMATION: usize = 16;

/// The taps, all positive and with a sum of 1, centred on the middle of a whole number of bytes.
pub(super) fn taps(grade: Grade) -> Vec<f64> {
    // The top of the band is in the next stage's transition, and needs less protection.
    let (order, spread) = match grade {
        Grade::Standard => (8, 0.8 / 64.0),
        Grade::Fine => (16, 1.0 / 64.0),
    };
    // The standard window has room for one more zero, which goes where the nearest alias is worst.
    let mut taps = match grade {
        Grade::Standard => vec![1.0, 0.0, 0.0, -1.2, 0.0, 0.0, 1.0],
        Grade::Fine => vec![1.0],
    };
    for offset in chebyshev_nodes(order / 2, spread) {
        // Two running sums, shifted in frequency by +offset and -offset.
        let tap = |n: usize| {
            let overlap = (n + 1).min(2 * DECIMATION - 1 - n);
            (TAU * offset * overlap as f64).sin()
        };
        taps = convolve(&taps, &Vec::from_iter((0..2 * DECIMATION - 1).map(tap)));
    }
    let sum: f64 = taps.iter().sum();
    let mut window = vec![0.0; order * DECIMATION];
    let first = window.len() / 2 - taps.len() / 2;
    for (place, tap) in window[first..].iter_mut().zip(taps) {
        *place = tap / sum;
    }
    window
}

/// The gain of `taps` as a function of frequency, in cycles per output sample.
pub(super) fn droop(taps: &[f64]) -> impl Fn(f64) -> f64 {
    let mut weights: Vec<f64> = taps[taps.len() / 2..].iter().map(|tap| 2.0 * tap).collect();
    weights[0] /= 2.0;
    move |frequency| fit::gain(&weights, frequency / DECIMATION as f64)
}

fn convolve(a: &[f64], b: &[f64]) -> Vec<f64> {
    let mut product = vec![0.0; a.len() + b.len() - 1];
    for (shift, a) in a.iter().enumerate() {
        (product[shift..].iter_mut().zip(b)).for_each(|(sum, b)| *sum += a * b);
    }
    product
}
