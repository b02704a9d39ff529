//! What a user asks of a DAC, and why some of it cannot be had.

use std::fmt;
use std::ops::RangeInclusive;

use super::Plan;

pub(super) const CLOCKS_HZ: RangeInclusive<u32> = 12_000_000..=100_000_000;
pub(super) const RATES_HZ: RangeInclusive<u32> = 32_000..=192_000;
/// Below this, a half period has too few clocks for 125 dB.
const LOWEST_PWM_CLOCK_HZ: u32 = 24_000_000;
const MOST_PINS: usize = 8;
const MOST_CHANNELS: usize = 8;
pub(super) const BRIDGE_GATES: usize = 4;

/// Where the audio comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// 24-bit frames on a valid/ready stream, taken at a fixed rate.
    #[default]
    Pcm,
    /// I2S, on a clock of its own.
    I2s,
    /// S/PDIF or AES3, at logic levels.
    Spdif,
}

/// What the pins carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// One pulse in each period of a carrier near 520 kHz.
    Pwm,
    /// A 1-bit stream that returns to zero within each bit.
    Rz,
    /// A plain 1-bit stream.
    Nrz,
    /// The four gates of a full bridge, switched by PWM.
    Bridge,
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Pcm => "pcm",
            Self::I2s => "i2s",
            Self::Spdif => "spdif",
        })
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Pwm => "pwm",
            Self::Rz => "rz",
            Self::Nrz => "nrz",
            Self::Bridge => "bridge",
        })
    }
}

/// Why a request cannot be met, and the nearest one that can.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(super) String);

/// The settings of a DAC. Only the clock is needed.
#[derive(Clone, Debug)]
#[must_use]
pub struct Request {
    pub(super) clock_hz: u32,
    pub(super) input: Input,
    pub(super) pcm_rate_hz: Option<u32>,
    pub(super) slow_pcm_rate_hz: Option<u32>,
    pub(super) output: Option<Output>,
    pub(super) pins: Option<usize>,
    pub(super) channels: usize,
    pub(super) dead_time: Option<f64>,
}

impl Request {
    /// Stereo PCM at 48 kHz, and the best output on one pin that this clock allows.
    pub fn new(clock_hz: u32) -> Self {
        Self {
            clock_hz,
            input: Input::default(),
            pcm_rate_hz: None,
            slow_pcm_rate_hz: None,
            output: None,
            pins: None,
            channels: 2,
            dead_time: None,
        }
    }

    /// Sets where the audio comes from.
    pub fn input(self, input: Input) -> Self {
        Self { input, ..self }
    }

    /// Sets the rate at which PCM is taken. The other inputs find theirs, and must reach this one.
    pub fn pcm_rate(mut self, hertz: u32) -> Self {
        self.pcm_rate_hz = Some(hertz);
        self
    }

    /// Gives the PCM input a second, lower rate, and a port `slow_0` that chooses it. For our own
    /// boards only, and free to change.
    #[doc(hidden)]
    pub fn slow_pcm_rate(mut self, hertz: u32) -> Self {
        self.slow_pcm_rate_hz = Some(hertz);
        self
    }

    /// Sets what the pins carry.
    pub fn output(mut self, output: Output) -> Self {
        self.output = Some(output);
        self
    }

    /// Sets the pins of each channel.
    pub fn pins(mut self, pins: usize) -> Self {
        self.pins = Some(pins);
        self
    }

    /// Sets the channels.
    pub fn channels(self, channels: usize) -> Self {
        Self { channels, ..self }
    }

    /// Sets the least time for which a bridge's leg has both gates off; 20 ns unless set.
    pub fn dead_time(mut self, seconds: f64) -> Self {
        self.dead_time = Some(seconds);
        self
    }

    /// Works the DAC out. An error gives the reason, and the nearest request that works.
    pub fn plan(&self) -> Result<Plan, Error> {
        self.check().map_err(Error)?;
        Plan::new(self)
    }

    pub(super) fn chosen_output(&self) -> Output {
        let has_pwm = self.clock_hz >= LOWEST_PWM_CLOCK_HZ;
        (self.output).unwrap_or(if has_pwm { Output::Pwm } else { Output::Rz })
    }

    fn check(&self) -> Result<(), String> {
        let (clock, output) = (self.clock_hz, self.chosen_output());
        if !CLOCKS_HZ.contains(&clock) {
            let advice = match clock.div_ceil(*CLOCKS_HZ.end()) {
                ..=1 => "the nearest is 12 MHz".to_owned(),
                by => format!("divided by {by}, it gives {}", megahertz(clock / by)),
            };
            let clock = megahertz(clock);
            return Err(format!(
                "a clock of {clock} is outside 12 to 100 MHz; {advice}"
            ));
        }
        if output == Output::Pwm && clock < LOWEST_PWM_CLOCK_HZ {
            return Err(format!(
                "at {}, pwm has too few places for an edge; use a clock of {} or more, or the rz output",
                megahertz(clock),
                megahertz(LOWEST_PWM_CLOCK_HZ)
            ));
        }
        if let Some(rate) = self.pcm_rate_hz.filter(|rate| !RATES_HZ.contains(rate)) {
            let nearest = rate.clamp(*RATES_HZ.start(), *RATES_HZ.end());
            return Err(format!(
                "a PCM rate of {} is outside 32 to 192 kHz; the nearest is {}",
                kilohertz(rate),
                kilohertz(nearest)
            ));
        }
        let most = if self.input == Input::Pcm {
            MOST_CHANNELS
        } else {
            2
        };
        if !(1..=most).contains(&self.channels) {
            return Err(format!(
                "the {} input has 1 to {most} channels, not {}; the nearest is {}",
                self.input,
                self.channels,
                self.channels.clamp(1, most)
            ));
        }
        match (output, self.pins, self.dead_time) {
            (Output::Bridge, Some(pins), _) if pins != BRIDGE_GATES => Err(format!(
                "a bridge has a pin for each of its gates, so {BRIDGE_GATES} and not {pins}"
            )),
            (_, Some(pins), _) if !(1..=MOST_PINS).contains(&pins) => Err(format!(
                "a channel has 1 to {MOST_PINS} pins, not {pins}; the nearest is {}",
                pins.clamp(1, MOST_PINS)
            )),
            (Output::Bridge, _, Some(time)) if time.is_nan() || time <= 0.0 => Err(format!(
                "with no dead time both gates of a leg may conduct; the least is one clock, {:.1} ns",
                1e9 / f64::from(clock)
            )),
            (Output::Bridge, ..) | (.., None) => Ok(()),
            _ => Err(format!(
                "the {output} output has no dead time; leave it out, or use the bridge output"
            )),
        }
    }
}

pub(super) fn megahertz(hertz: u32) -> String {
    format!("{} MHz", f64::from(hertz) / 1e6)
}

pub(super) fn kilohertz(hertz: u32) -> String {
    format!("{} kHz", f64::from(hertz) / 1e3)
}
