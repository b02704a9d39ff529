//! What a user asks of a decimator, and why some of it cannot be had.

use std::ops::RangeInclusive;

use super::Design;

const RATIOS: RangeInclusive<u32> = 16..=1024;
const CHANNELS: RangeInclusive<usize> = 1..=16;
/// More than this would drown in the rounding of 24-bit samples.
const STOP_BANDS_DB: RangeInclusive<f64> = 60.0..=140.0;
const DEFAULT_STOP_BAND_DB: f64 = 100.0;
const DEFAULT_CLOCKS_PER_BIT: u64 = 8;
/// Each half of the microphones' clock takes two clocks or more, which keeps it within 40 to 60 %.
const LEAST_MICROPHONE_CLOCKS: u64 = 4;
/// Where the core sets the pace of its input or output, the clock is at most so many times the rate.
const MOST_PACED_CLOCKS: u64 = 4096;
/// An I2S frame has 64 bits, and its bit clock so many edges.
pub const I2S_HALF_PERIODS: u64 = 128;

/// The kind of filter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter {
    /// Within 0.04 dB up to 0.41 of the PCM rate, and closed to all that would fold into that band.
    #[default]
    Flat,
    /// Three moving sums of the ratio's length, as in the data sheets of current sensors.
    Sinc3,
}

/// Where the bits come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A bit for each channel, with a strobe.
    #[default]
    Bits,
    /// PDM microphones, two on a wire, on a clock that the core makes. Their DC is removed.
    Microphones,
}

/// Where the samples go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// 24-bit frames on a valid/ready stream.
    #[default]
    Pcm,
    /// I2S, two channels on a wire, on clocks that the core makes.
    I2s,
}

/// Why a request cannot be met, and the nearest one that can.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(super) String);

/// The settings of a decimator. Only the two rates are needed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Request {
    pub(super) rate_hz: u32,
    pub(super) pcm_rate_hz: u32,
    clock_hz: Option<u32>,
    pub(super) channels: usize,
    pub(super) filter: Filter,
    stop_band_db: Option<f64>,
    full_scale_percent: u32,
    pub(super) input: Input,
    pub(super) output: Output,
}

impl Request {
    /// A flat stereo decimator. A PCM rate that is not whole may be rounded either way.
    pub fn new(rate_hz: u32, pcm_rate_hz: u32) -> Self {
        Self {
            rate_hz,
            pcm_rate_hz,
            clock_hz: None,
            channels: 2,
            filter: Filter::default(),
            stop_band_db: None,
            full_scale_percent: 50,
            input: Input::default(),
            output: Output::default(),
        }
    }

    /// Sets the core's clock. Unless set, it is 8 times the rate, or the rate itself for a `sinc3`
    /// filter that has neither microphones nor I2S.
    pub fn clock(mut self, hertz: u32) -> Self {
        self.clock_hz = Some(hertz);
        self
    }

    /// Sets the channels, 1 to 16.
    pub fn channels(self, channels: usize) -> Self {
        Self { channels, ..self }
    }

    /// Sets the kind of filter.
    pub fn filter(self, filter: Filter) -> Self {
        Self { filter, ..self }
    }

    /// Sets how far down a flat filter puts what would fold into its band; 100 dB unless set.
    pub fn stop_band(mut self, decibels: f64) -> Self {
        self.stop_band_db = Some(decibels);
        self
    }

    /// Sets the modulation that gives full-scale PCM: 50 % unless set, or 100 %.
    pub fn full_scale(mut self, percent: u32) -> Self {
        self.full_scale_percent = percent;
        self
    }

    /// Sets where the bits come from.
    pub fn input(self, input: Input) -> Self {
        Self { input, ..self }
    }

    /// Sets where the samples go.
    pub fn output(self, output: Output) -> Self {
        Self { output, ..self }
    }

    /// Works the decimator out. An error gives the reason, and the nearest request that works.
    pub fn design(&self) -> Result<Design, Error> {
        self.check().map_err(Error)?;
        Design::new(self)
    }

    pub(super) fn chosen_stop_band_db(&self) -> f64 {
        self.stop_band_db.unwrap_or(DEFAULT_STOP_BAND_DB)
    }

    /// At full scale; 1 is 100 %.
    pub(super) fn modulation(&self) -> f64 {
        f64::from(self.full_scale_percent) / 100.0
    }

    fn check(&self) -> Result<(), String> {
        let (channels, percent) = (self.channels, self.full_scale_percent);
        if self.rate_hz < *RATIOS.start() || self.pcm_rate_hz == 0 {
            return Err("the PCM rate must be 1 Hz or more, and the rate 16 times that".into());
        }
        if !CHANNELS.contains(&channels) {
            let nearest = channels.clamp(*CHANNELS.start(), *CHANNELS.end());
            return Err(format!(
                "a decimator has 1 to 16 channels, not {channels}; the nearest is {nearest}"
            ));
        }
        if percent != 50 && percent != 100 {
            return Err(format!(
                "full scale is 50 or 100 % modulation, not {percent} %"
            ));
        }
        match self.stop_band_db {
            Some(_) if self.filter == Filter::Sinc3 => Err(
                "a sinc3 filter has no stop band to set; leave it out, or use the flat filter"
                    .into(),
            ),
            Some(decibels) if !STOP_BANDS_DB.contains(&decibels) => Err(format!(
                "a stop band of {decibels} dB is outside 60 to 140 dB"
            )),
            _ => Ok(()),
        }
    }

    pub(super) fn ratio(&self) -> Result<usize, Error> {
        let (rate, pcm_rate) = (f64::from(self.rate_hz), f64::from(self.pcm_rate_hz));
        let exact = rate / pcm_rate;
        let within_limits =
            |ratio: f64| ratio.clamp(f64::from(*RATIOS.start()), f64::from(*RATIOS.end()));
        let nearest = within_limits(exact.round());
        if (rate / nearest - pcm_rate).abs() < 1.0 {
            return Ok(nearest as usize);
        }
        let mut ratios = vec![within_limits(exact.floor()), within_limits(exact.ceil())];
        ratios.dedup();
        let either = |hertz: &dyn Fn(f64) -> f64| {
            let rates = ratios.iter().map(|&ratio| show(hertz(ratio).round()));
            rates.collect::<Vec<_>>().join(" or ")
        };
        Err(Error(format!(
            "{} over {} is {}, not a whole number from 16 to 1024; the nearest is a PCM rate of {}, \
             or else a rate of {}",
            show(rate),
            show(pcm_rate),
            exact as f32,
            either(&|ratio| rate / ratio),
            either(&|ratio| pcm_rate * ratio),
        )))
    }

    pub(super) fn clock_for(&self, ratio: usize) -> Result<u64, Error> {
        let rate = u64::from(self.rate_hz);
        let has_microphones = self.input == Input::Microphones;
        let is_paced = has_microphones || self.output == Output::I2s;
        let usual = match self.filter == Filter::Sinc3 && !is_paced {
            true => rate,
            false => DEFAULT_CLOCKS_PER_BIT * rate,
        };
        let clock = self.clock_hz.map_or(usual, u64::from);
        let shown = |hertz: u64| show(hertz as f64);
        let needs = [
            (true, rate, "a bit takes a clock"),
            (
                has_microphones,
                LEAST_MICROPHONE_CLOCKS * rate,
                "a microphone's bit takes 4 clocks",
            ),
            (
                self.output == Output::I2s,
                (I2S_HALF_PERIODS * rate).div_ceil(ratio as u64),
                "an I2S frame takes 128 clocks",
            ),
        ];
        let needs = needs
            .into_iter()
            .filter(|&(applies, least, _)| applies && clock < least);
        if let Some((_, least, reason)) = needs.max_by_key(|need| need.1) {
            let (clock, least) = (shown(clock), shown(least));
            return Err(Error(format!(
                "a clock of {clock} is too slow, as {reason}; use {least} or more"
            )));
        }
        if is_paced && clock > MOST_PACED_CLOCKS * rate {
            let (clock, most) = (shown(clock), shown(MOST_PACED_CLOCKS * rate));
            return Err(Error(format!(
                "a clock of {clock} is above the limit, {MOST_PACED_CLOCKS} times the rate; use {most} or less"
            )));
        }
        if has_microphones && !clock.is_multiple_of(rate) {
            let (below, above) = (clock / rate, clock / rate + 1);
            return Err(Error(
                format!(
                    "microphones need an even beat, so the clock must be a whole multiple of the rate, \
                 and {} is not; the nearest are {} and {}",
                    shown(clock),
                    shown(below * rate),
                    shown(above * rate),
                ) + &slower_rate(clock, above, ratio),
            ));
        }
        Ok(clock)
    }
}

/// The nearest rates that this clock gives, by a divider of `least` or a little more.
fn slower_rate(clock: u64, least: u64, ratio: usize) -> String {
    let divider = (least..2 * least).find(|&divider| clock.is_multiple_of(divider));
    divider.map_or(String::new(), |divider| {
        let rate = (clock / divider) as f64;
        let (rate, pcm_rate) = (show(rate), show((rate / ratio as f64).round()));
        format!(", and this clock gives a rate of {rate} with a PCM rate of {pcm_rate}")
    })
}

/// Such as `3.072 MHz` or `48 kHz`.
pub fn show(hertz: f64) -> String {
    match hertz {
        1e6.. => format!("{} MHz", hertz / 1e6),
        1e3.. => format!("{} kHz", hertz / 1e3),
        _ => format!("{hertz} Hz"),
    }
}
