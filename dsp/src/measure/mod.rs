//! An audio analyser: levels, SINAD, SNR, THD, spurs and the spectrum of one channel.
//!
//! Give it samples as they are stored, 1-bit ones as ±1. Every level is an amplitude on that
//! scale: 1.0 (0 dB) is a sine at PCM full scale, or at 100 % modulation.
//!
//! ```
//! use onebit_dsp::measure;
//!
//! let step = std::f64::consts::TAU * 997.0 / 48_000.0;
//! let sixteen_bits = |n| (32767.0 * (step * f64::from(n)).sin()).round() / 32768.0;
//! let samples: Vec<f64> = (0..48_000).map(sixteen_bits).collect();
//! let tone = measure::analyze(&samples, 48_000, 24_000.0).tone.unwrap();
//! assert!((tone.sinad_db - 98.1).abs() < 0.5);
//! ```

mod filter;
mod meter;
mod spectrum;
mod tone;
mod trace;
mod welch;

pub use meter::{Analysis, Meter};
pub use spectrum::{Line, Spectrum};
pub use tone::Tone;
pub use trace::{Fit, Trace};

/// The upper edge of the audio band.
pub const AUDIO_BAND_HZ: f64 = 20_000.0;

/// Measures `samples` from 20 Hz to `band_hz`, leaving none of them out.
///
/// A tone needs 13 periods or more. To measure a file, use a [`Meter`].
pub fn analyze(samples: &[f64], rate: u32, band_hz: f64) -> Analysis {
    let mut meter = Meter::settled(rate, band_hz);
    meter.push(samples);
    meter.finish()
}

/// An amplitude in decibels.
pub fn decibels(amplitude: f64) -> f64 {
    20.0 * amplitude.log10()
}

#[cfg(test)]
mod tests;
