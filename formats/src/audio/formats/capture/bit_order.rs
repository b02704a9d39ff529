//! Tells the order of packed bits by their noise: the wrong one undoes most of its shaping.

use std::f64::consts::{PI, TAU};

/// How much of a channel is looked at.
pub const BYTES: usize = 8 << 10;
/// A gain that chance does not give.
pub const TELLING_DB: f64 = 10.0;
const PROBES: usize = 15;
/// In periods a sample: 2.8 to 14 kHz at 2.8224 MHz.
const LOWEST: f64 = 0.001;
const STEP: f64 = 0.000_29;

/// How much lower the noise is with each byte reversed. The median leaves out a tone.
pub fn reversal_gain_db(bytes: &[u8]) -> f64 {
    if bytes.len() < BYTES / 8 {
        return 0.0;
    }
    let length = 8 * bytes.len();
    let windowed = |order: usize| -> Vec<f64> {
        let level = |n: usize| f64::from(bytes[n / 8] >> ((n % 8) ^ order) & 1) - 0.5;
        Vec::from_iter(
            (0..length).map(|n| level(n) * (PI * n as f64 / length as f64).sin().powi(8)),
        )
    };
    let (given, reversed) = (windowed(7), windowed(0));
    let gain = |probe: usize| {
        let frequency = LOWEST + STEP * probe as f64;
        10.0 * (power(&given, frequency) / power(&reversed, frequency)).log10()
    };
    let mut gains: [f64; PROBES] = std::array::from_fn(gain);
    gains.sort_by(f64::total_cmp);
    gains[PROBES / 2]
}

/// By Goertzel's method, with a floor above its rounding errors.
fn power(samples: &[f64], frequency: f64) -> f64 {
    let turn = 2.0 * (TAU * frequency).cos();
    let step = |(last, before): (f64, f64), sample: &f64| (sample + turn * last - before, last);
    let (last, before) = samples.iter().fold((0.0, 0.0), step);
    (last * last + before * before - turn * last * before).max(1e-12)
}
