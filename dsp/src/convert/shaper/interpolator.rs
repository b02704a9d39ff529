//! From one sample a byte to one a bit, for an integer design.

use crate::convert::linear::fractional_delay;
use crate::convert::simd::Row;

/// The two lengths, and up to how many cycles a byte each keeps images below -155 dB.
pub(super) const SHORT: usize = 8;
pub(super) const LONG: usize = 12;
const SHORT_BAND: f64 = 1.0 / 14.5;
const LONG_BAND: f64 = 1.0 / 8.0;

/// Weighs a window of samples to give the signal at the eight bits of one byte.
/// The byte's first bit falls on the last sample of the window's first half.
#[derive(Debug)]
pub(super) struct Interpolator {
    /// For each sample of the window, its weight at each bit.
    pub weights: Vec<Row>,
}

impl Interpolator {
    /// For a signal with nothing above `band` cycles a byte.
    pub fn new(band: f64) -> Self {
        let (taps, band) = match band <= SHORT_BAND {
            true => (SHORT, SHORT_BAND),
            false => (LONG, LONG_BAND),
        };
        let fit = |bit: usize| fractional_delay(taps, band, bit as f64 / 8.0);
        let bits: [_; 8] = std::array::from_fn(fit);
        let weights = (0..taps).map(|tap| Row::from_fn(|bit| bits[bit][tap]));
        Self {
            weights: weights.collect(),
        }
    }

    pub fn taps(&self) -> usize {
        self.weights.len()
    }

    /// The signal at each bit of the byte whose window starts `samples`.
    #[inline(always)]
    pub fn byte(&self, samples: &[f64]) -> [f64; 8] {
        let mut bits = [0.0; 8];
        for (Row(weights), sample) in self.weights.iter().zip(samples) {
            for (bit, weight) in bits.iter_mut().zip(weights) {
                *bit += weight * sample;
            }
        }
        bits
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    #[test]
    fn errs_by_less_than_155_db_over_its_band() {
        for band in [SHORT_BAND, LONG_BAND] {
            let interpolator = Interpolator::new(band);
            let first_bit = (interpolator.taps() / 2 - 1) as f64;
            for step in 0..=400 {
                let (frequency, phase) = (band * f64::from(step / 8) / 50.0, f64::from(step));
                let wave = |time: f64| (TAU * frequency * time + phase).sin();
                let samples: Vec<f64> = (0..LONG).map(|n| wave(n as f64)).collect();
                for (bit, actual) in interpolator.byte(&samples).into_iter().enumerate() {
                    let error = actual - wave(first_bit + bit as f64 / 8.0);
                    assert!(error.abs() < 1.78e-8, "{error:e} at {frequency}");
                }
            }
        }
    }
}
