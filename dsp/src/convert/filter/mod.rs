//! The first stage of a conversion: linear-phase filters that change the rate.

mod bits;
mod chain;
mod edges;
mod fit;
mod fractional;
mod headroom;
mod lookup;
mod lowpass;
mod pcm;
mod plan;
mod polyphase;
mod prefilter;
mod quadruple;
mod spectral;

pub use bits::BitFilter;
pub use pcm::PcmFilter;

use super::Conversion;

/// Rates are counted in sixteenths of a hertz, so that a bit rate over 16 is a whole number.
const UNITS_PER_HZ: u64 = 16;
/// How many samples, over all channels, a block holds at its widest point: half a megabyte.
const BLOCK_SAMPLES: f64 = 65_536.0;

/// What a filter keeps flat, and where it must have reached full attenuation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    pub pass_hz: f64,
    pub stop_hz: f64,
}

impl Band {
    const AUDIO_HZ: f64 = 20_000.0;
    /// 20 kHz out of the 22.05 kHz that 44.1 kHz can carry.
    const WIDEST: f64 = Self::AUDIO_HZ / 22_050.0;

    /// The frequency above which a 1-bit stream holds more noise than signal.
    pub fn of_bits(rate_hz: u32) -> f64 {
        f64::from(rate_hz) / 64.0
    }

    /// For PCM, whose whole band is signal.
    pub fn widest(stop_hz: f64) -> Self {
        let pass_hz = Self::WIDEST * stop_hz;
        Self { pass_hz, stop_hz }
    }

    /// Flat up to `pass_hz`, and as steep as [`widest`](Self::widest); or that, under `nyquist_hz`.
    pub fn flat_to(pass_hz: f64, nyquist_hz: f64) -> Self {
        Self::widest((pass_hz / Self::WIDEST).min(nyquist_hz))
    }

    /// For bits, whose noise rises steeply: beyond the audio band, roll off over an octave.
    pub fn gentle(stop_hz: f64) -> Self {
        let widest = Self::widest(stop_hz).pass_hz;
        let pass_hz = Self::AUDIO_HZ.clamp(widest / 2.0, widest);
        Self { pass_hz, stop_hz }
    }
}

/// How far down a filter puts images and aliases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grade {
    /// 153 dB: below the dither of 24 bits.
    Standard,
    /// 200 dB: below the rounding of 32 bits.
    Fine,
}

/// What the second stage wants from a filter.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    /// One sample for each of the output.
    Pcm,
    /// One sample for each byte, and so many more before the first and after the last.
    Bytes { before: usize, after: usize },
}

impl Target {
    /// The filter's output rate, in sixteenths of a hertz.
    fn rate(self, conversion: &Conversion) -> u64 {
        let rate = u64::from(conversion.to_hz) * UNITS_PER_HZ;
        match self {
            Self::Pcm => rate,
            Self::Bytes { .. } => rate / 8,
        }
    }

    /// The index of the filter's first output; 0 is the start of the file.
    fn first_index(self) -> i64 {
        match self {
            Self::Pcm => 0,
            Self::Bytes { before, .. } => -(before as i64),
        }
    }

    /// How many samples the filter gives in all, for an output of `samples`.
    fn count(self, samples: u64) -> u64 {
        match self {
            Self::Pcm => samples,
            Self::Bytes { before, after } => samples.div_ceil(8) + (before + after) as u64,
        }
    }
}
