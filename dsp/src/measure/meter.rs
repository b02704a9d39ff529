//! The analyser for a stream of any length.
//!
//! Half-band filters bring a high rate down to a few times the band, where windows of a second
//! are small. Short windows at the full rate show what lies above.

use std::array::from_fn;
use std::sync::LazyLock;

use fearless_simd::{Level, dispatch};

use super::AUDIO_BAND_HZ;
use super::filter::{Halver, LowPass};
use super::spectrum::{Line, Spectrum};
use super::tone::Tone;
use super::welch::Welch;

/// The part of the reduced rate that the half-band filters leave untouched.
const CLEAN_FRACTION: f64 = 0.4;
const LOWEST_REDUCED_RATE: f64 = 80_000.0;
const LONGEST_WINDOW: usize = 1 << 18;
/// The span of a full-rate window, in samples of the reduced rate.
const WIDE_WINDOW: usize = 512;
/// Files may fade in and out, and loops take time to settle.
const MARGIN_SECONDS: f64 = 0.1;
/// Samples filtered at a time: they stay in the first-level cache.
const BLOCK: usize = 2048;

/// What a [`Meter`] found in one channel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// The tone's amplitude; without a tone, that of a sine with the same power as the signal.
    pub level: f64,
    /// The largest magnitude, once what lies above the audio band and the chosen band is removed.
    pub peak: f64,
    /// The mean value; with a tone, under the spectrum's window.
    pub dc: f64,
    /// The test tone. Music, noise and silence have none.
    pub tone: Option<Tone>,
    /// The strongest line in the band other than the tone, harmonics included.
    pub spur: Option<Line>,
    /// From DC to half the rate.
    pub spectrum: Spectrum,
}

/// Measures one channel block by block, in a few megabytes.
pub struct Meter {
    band_hz: f64,
    clean_hz: f64,
    halvers: Vec<Halver>,
    fine: Welch,
    wide: Option<Welch>,
    level_filter: Option<LowPass>,
    levels: Levels,
    /// Of the samples as they came, for the filters leave a stream's ends out.
    sum: f64,
    count: u64,
    simd: Level,
}

impl Meter {
    /// A meter for the band from 20 Hz to `band_hz`, or to half the rate if that is lower.
    ///
    /// The spectrum leaves out 0.1 s at each end of the stream, or a tenth of a shorter one.
    pub fn new(rate: u32, band_hz: f64) -> Self {
        Self::with_margin(rate, band_hz, MARGIN_SECONDS)
    }

    /// The same for a stream that is steady from end to end, so that nothing is left out.
    pub fn settled(rate: u32, band_hz: f64) -> Self {
        Self::with_margin(rate, band_hz, 0.0)
    }

    pub(super) fn with_margin(rate: u32, band_hz: f64, margin_seconds: f64) -> Self {
        let rate = f64::from(rate.max(1));
        let band_hz = band_hz.min(rate / 2.0);
        let lowest = LOWEST_REDUCED_RATE.max(band_hz / CLEAN_FRACTION);
        let halvings = (rate / lowest).log2().max(0.0) as u32;
        let halved = |times: u32| rate / f64::from(1 << times);
        let reduced = halved(halvings);
        let clean_hz = reduced * if halvings > 0 { CLEAN_FRACTION } else { 0.5 };

        let window = (reduced as usize).clamp(WIDE_WINDOW, LONGEST_WINDOW);
        let margin = ((margin_seconds * reduced) as usize).min(window);
        let wide_window = (WIDE_WINDOW << halvings).min(LONGEST_WINDOW);
        let pass = band_hz.max(AUDIO_BAND_HZ) / reduced;
        Self {
            band_hz,
            clean_hz,
            halvers: (0..halvings)
                .map(|n| Halver::new(clean_hz / halved(n)))
                .collect(),
            // So narrow a window must overlap this much to weigh all moments alike.
            fine: Welch::new(reduced, window, window / 8, margin),
            // Shaped noise is steady: a sample of it will do.
            wide: (halvings > 0).then(|| Welch::new(rate, wide_window, 4 * wide_window, 0)),
            level_filter: (pass <= CLEAN_FRACTION).then(|| LowPass::new(pass, 1.25 * pass)),
            levels: Levels::default(),
            sum: 0.0,
            count: 0,
            simd: Level::new(),
        }
    }

    /// Takes the next samples. How a stream is cut into blocks does not change the result.
    pub fn push(&mut self, samples: &[f64]) {
        self.sum = samples.iter().fold(self.sum, |sum, sample| sum + sample);
        self.filter(samples);
    }

    fn filter(&mut self, samples: &[f64]) {
        self.count += samples.len() as u64;
        let mut block = Vec::with_capacity(BLOCK);
        for chunk in samples.chunks(BLOCK) {
            if let Some(wide) = &mut self.wide {
                wide.push(chunk);
            }
            block.extend(chunk);
            for halver in &mut self.halvers {
                dispatch!(self.simd, _ => halver.process(&mut block));
            }
            self.fine.push(&block);
            if let Some(filter) = &mut self.level_filter {
                dispatch!(self.simd, _ => filter.process(&mut block));
            }
            block.drain(..).for_each(|sample| self.levels.add(sample));
        }
    }

    /// Takes the next samples of a 1-bit stream, the earliest in each byte's top bit.
    pub fn push_bits(&mut self, bytes: &[u8]) {
        static SAMPLES: LazyLock<[[f64; 8]; 256]> =
            LazyLock::new(|| from_fn(|byte| from_fn(|n| [-1.0, 1.0][byte >> (7 - n) & 1])));
        let table = &*SAMPLES;
        for chunk in bytes.chunks(BLOCK / 8) {
            let samples: Vec<_> = chunk.iter().map(|&byte| table[usize::from(byte)]).collect();
            let ones: u32 = chunk.iter().map(|byte| byte.count_ones()).sum();
            self.sum += 2.0 * f64::from(ones) - 8.0 * chunk.len() as f64;
            self.filter(samples.as_flattened());
        }
    }

    /// Ends the stream.
    pub fn finish(self) -> Analysis {
        let fine = self.fine.finish();
        let mean = self.sum / self.count.max(1) as f64;
        let windowed_mean = fine.as_ref().map(|bins| bins.dc);
        let spectrum = Spectrum {
            fine: fine.unwrap_or_default(),
            wide: self.wide.and_then(Welch::finish).unwrap_or_default(),
            clean_hz: self.clean_hz,
            band_hz: self.band_hz,
        };
        let tone = spectrum.test_tone();
        Analysis {
            level: tone.map_or((2.0 * self.levels.variance()).sqrt(), |tone| tone.level),
            peak: self.levels.peak,
            // A tone's last, broken period would pass for DC in the plain mean.
            dc: tone.and(windowed_mean).unwrap_or(mean),
            tone,
            spur: spectrum.strongest_line(tone.map(|tone| tone.hz)),
            spectrum,
        }
    }
}

#[derive(Default)]
struct Levels {
    count: f64,
    sum: f64,
    sum_of_squares: f64,
    peak: f64,
}

impl Levels {
    fn add(&mut self, sample: f64) {
        self.count += 1.0;
        self.sum += sample;
        self.sum_of_squares += sample * sample;
        self.peak = self.peak.max(sample.abs());
    }

    fn variance(&self) -> f64 {
        let count = self.count.max(1.0);
        (self.sum_of_squares / count - (self.sum / count).powi(2)).max(0.0)
    }
}
