//! From a pair of rates to the stages that convert between them.

use std::ops::RangeInclusive;

use super::filter::{Band, Grade, Target};
use super::{BitFilter, Depth, Loop, PcmFilter, Quantizer, Shaper};

const CHANNELS: RangeInclusive<usize> = 1..=64;
const PCM_HZ: RangeInclusive<u32> = 1_000..=3_072_000;
const BITS_HZ: RangeInclusive<u32> = 64_000..=100_000_000;
const PRECISE_HZ: RangeInclusive<u32> = 1_411_200..=49_152_000;
const DEPTH_BITS: RangeInclusive<u32> = 8..=32;
const LOWEST_LOW_PASS_HZ: u32 = 1_000;
/// The low-pass may lie at up to this part of a 1-bit rate: SACD's 50 kHz at 2.8224 MHz.
const HIGHEST_LOW_PASS: u32 = 56;
const MAX_GAIN_DB: f64 = 200.0;

/// Why a conversion cannot be set up.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A count or a rate lies outside what the converter supports.
    #[error("{what} is {value}, but must lie between {min} and {max}")]
    Limit {
        /// The quantity, with its unit.
        what: &'static str,
        /// What was asked for.
        value: u64,
        /// The least that is supported.
        min: u64,
        /// The most that is supported.
        max: u64,
    },
    /// The gain is absurd, or not a number.
    #[error("the gain is {0} dB, but must lie between -{MAX_GAIN_DB} and {MAX_GAIN_DB} dB")]
    Gain(f64),
}

/// The channel count, rates and gain of a conversion.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub(super) channels: usize,
    pub(super) from_hz: u32,
    pub(super) to_hz: u32,
    gain_db: f64,
    pub(super) low_pass_hz: Option<u32>,
}

impl Conversion {
    /// A conversion at unity gain: PCM full scale is 50 % modulation.
    pub fn new(channels: usize, from_hz: u32, to_hz: u32) -> Self {
        Self {
            channels,
            from_hz,
            to_hz,
            gain_db: 0.0,
            low_pass_hz: None,
        }
    }

    /// Sets the gain.
    #[must_use]
    pub fn gain_db(self, gain_db: f64) -> Self {
        Self { gain_db, ..self }
    }

    /// Sets how far the way to PCM is flat. All above 1.1025 times that is taken out.
    #[must_use]
    pub fn low_pass_hz(self, hertz: u32) -> Self {
        Self {
            low_pass_hz: Some(hertz),
            ..self
        }
    }

    /// How many samples (or bits) a channel gives for so many of input: the same time, rounded.
    pub fn output_samples(&self, input_samples: u64) -> u64 {
        let from = u128::from(self.from_hz.max(1));
        let samples = (u128::from(input_samples) * u128::from(self.to_hz) + from / 2) / from;
        samples.try_into().unwrap_or(u64::MAX)
    }

    /// The stages from PCM to PCM. At one rate there is only the gain, and any low-pass.
    pub fn pcm_to_pcm(&self, depth: Depth) -> Result<(PcmFilter, Quantizer), Error> {
        self.check_pcm_input()?;
        let quantizer = self.quantizer(depth)?;
        let nyquist_hz = f64::from(self.from_hz.min(self.to_hz)) / 2.0;
        let chosen = self.chosen_band(nyquist_hz, u32::MAX)?;
        let band = chosen.unwrap_or(Band::widest(nyquist_hz));
        let filter = PcmFilter::new(*self, band, Grade::Fine, Target::Pcm);
        Ok((filter, quantizer))
    }

    /// The stages from PCM to bits.
    pub fn pcm_to_bits(&self, modulator: Loop) -> Result<(PcmFilter, Shaper), Error> {
        self.check_pcm_input()?;
        self.check_bits_output(modulator)?;
        let band = Band::widest(Band::of_bits(self.to_hz).min(f64::from(self.from_hz) / 2.0));
        let shaper = Shaper::new(self, band.stop_hz, modulator);
        let filter = PcmFilter::new(*self, band, Grade::Standard, shaper.target());
        Ok((filter, shaper))
    }

    /// The stages from bits to PCM.
    pub fn bits_to_pcm(&self, depth: Depth) -> Result<(BitFilter, Quantizer), Error> {
        self.check_bits_input()?;
        let quantizer = self.quantizer(depth)?;
        let nyquist_hz = f64::from(self.to_hz) / 2.0;
        let chosen = self.chosen_band(nyquist_hz, self.from_hz / HIGHEST_LOW_PASS)?;
        let band = chosen.unwrap_or(Band::gentle(Band::of_bits(self.from_hz).min(nyquist_hz)));
        let grade = match depth.bits() {
            Some(..=24) => Grade::Standard,
            _ => Grade::Fine,
        };
        let mut filter = BitFilter::new(*self, band, grade, Target::Pcm);
        if depth != Depth::Float {
            filter.keep_headroom(band);
        }
        Ok((filter, quantizer))
    }

    /// The stages that re-shape bits: the old noise is filtered off, and a new loop runs.
    pub fn bits_to_bits(&self, modulator: Loop) -> Result<(BitFilter, Shaper), Error> {
        self.check_bits_input()?;
        self.check_bits_output(modulator)?;
        let band = Band::gentle(Band::of_bits(self.from_hz.min(self.to_hz)));
        let shaper = Shaper::new(self, band.stop_hz, modulator);
        let filter = BitFilter::new(*self, band, Grade::Fine, shaper.target());
        Ok((filter, shaper))
    }

    pub(super) fn gain(&self) -> f64 {
        10f64.powf(self.gain_db / 20.0)
    }

    fn chosen_band(&self, nyquist_hz: f64, highest_hz: u32) -> Result<Option<Band>, Error> {
        let Some(hertz) = self.low_pass_hz else {
            return Ok(None);
        };
        let highest_hz = highest_hz.min(Band::widest(nyquist_hz).pass_hz.round() as u32);
        check("the low-pass in Hz", hertz, LOWEST_LOW_PASS_HZ..=highest_hz)?;
        Ok(Some(Band::flat_to(hertz.into(), nyquist_hz)))
    }

    fn quantizer(&self, depth: Depth) -> Result<Quantizer, Error> {
        check("the output's PCM rate in Hz", self.to_hz, PCM_HZ)?;
        if let Some(bits) = depth.bits() {
            check("the number of bits in a sample", bits, DEPTH_BITS)?;
        }
        Ok(Quantizer::new(depth))
    }

    fn check_pcm_input(&self) -> Result<(), Error> {
        self.check_channels_and_gain()?;
        check("the input's PCM rate in Hz", self.from_hz, PCM_HZ)
    }

    fn check_bits_input(&self) -> Result<(), Error> {
        self.check_channels_and_gain()?;
        check("the input's 1-bit rate in Hz", self.from_hz, BITS_HZ)
    }

    fn check_bits_output(&self, modulator: Loop) -> Result<(), Error> {
        let range = match modulator {
            Loop::Precise => PRECISE_HZ,
            Loop::Integer(_) => BITS_HZ,
        };
        check("the output's 1-bit rate in Hz", self.to_hz, range)
    }

    fn check_channels_and_gain(&self) -> Result<(), Error> {
        if !(-MAX_GAIN_DB..=MAX_GAIN_DB).contains(&self.gain_db) {
            return Err(Error::Gain(self.gain_db));
        }
        check("the number of channels", self.channels, CHANNELS)
    }
}

fn check<T>(what: &'static str, value: T, range: RangeInclusive<T>) -> Result<(), Error>
where
    T: Copy + PartialOrd + TryInto<u64>,
{
    if range.contains(&value) {
        return Ok(());
    }
    let [value, min, max] =
        [value, *range.start(), *range.end()].map(|n| n.try_into().unwrap_or(u64::MAX));
    Err(Error::Limit {
        what,
        value,
        min,
        max,
    })
}
