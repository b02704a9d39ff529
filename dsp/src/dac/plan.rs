//! A request, worked out.

use std::ops::RangeInclusive;

use super::filters::{Doubler, SPLINE_GAIN};
use super::pwm::PwmLoop;
use super::request::{BRIDGE_GATES, RATES_HZ, kilohertz, megahertz};
use super::tracking::{FIFO_BITS, Tracking};
use super::{Error, Input, Output, Request};
use crate::design::Design;

/// The frames that a fade takes, in or out.
pub const FADE_FRAMES: i64 = 1 << 10;
/// The frames of zeros after which the filters hold nothing else.
pub const FLUSH_FRAMES: i64 = 1 << 7;
/// The fraction bits of the position at which the spline is read, in frames.
pub const POSITION_FRACTION_BITS: u32 = 25;

/// The limiter stands 3.05 dB above full scale, for the peaks between samples.
const HEADROOM: f64 = 1.42;
/// The limiter looks at a sample's bits from this one up.
pub const LIMIT_STEP_BITS: u32 = 18;
/// PCM full scale, after the fader.
const FULL_SCALE: f64 = (1 << 25) as f64;
/// A lower amplitude is no use against the pin's own noise.
const LEAST_AMPLITUDE: f64 = 0.21;
/// The spline is read at least this often, so what folds into the band is 135 dB down.
const TICK_HZ: u32 = 1_000_000;
/// PWM's ticks are a little faster, which keeps the band's edge among its loop's zeros.
const PWM_TICK_HZ: u32 = 1_030_000;
/// The lowest 1-bit rate. A higher one is no quieter after the filters, and has more edges.
const BIT_HZ: u32 = 3_000_000;
const DEFAULT_DEAD_TIME: f64 = 20e-9;
const STANDARD_RATES_HZ: [u32; 7] = [32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000];
/// The clocks that a frame needs with both doublers; and with the gentle one alone, which serves from
/// the rate at which it is flat to 20 kHz.
const FRAME_CLOCKS: u32 = 208;
const SHORT_FRAME_CLOCKS: u32 = 62;
const SHORT_FROM_HZ: u32 = 88_200;
/// With I2S, the rate may overshoot while it is being found.
const I2S_FRAME_CLOCKS: u32 = 250;
/// S/PDIF's shortest pulse, 128 to a frame, must last 2.9 clocks.
const SPDIF_FRAME_CLOCKS: u32 = 371;

/// A 1-bit stream, whose bit is four steps long.
#[derive(Clone, Debug)]
pub struct BitStream {
    /// The modulator.
    pub design: Design,
    /// The clocks of a step.
    pub step_clocks: u32,
    /// The steps of a pulse, which are also those from one pin to the next.
    pub pulse_steps: u32,
}

/// What makes edges of samples.
#[derive(Clone, Debug)]
pub enum Modulation {
    /// For `pwm` and `bridge`.
    Pwm(PwmLoop),
    /// For `rz` and `nrz`.
    Bits(BitStream),
}

/// A DAC that can be built: all that its gateware and its [`Model`](super::Model) share.
#[derive(Clone, Debug)]
pub struct Plan {
    request: Request,
    rates_hz: RangeInclusive<u32>,
    #[doc(hidden)]
    pub tracking: Tracking,
    #[doc(hidden)]
    pub doublers: Vec<Doubler>,
    #[doc(hidden)]
    pub tick_clocks: u32,
    /// The fraction bits of a sample, which counts clocks for PWM and is a modulation otherwise.
    #[doc(hidden)]
    pub sample_fraction_bits: i32,
    /// A sample lies from `-limit` to just under `limit`.
    #[doc(hidden)]
    pub limit: i64,
    #[doc(hidden)]
    pub modulation: Modulation,
    /// For a bridge, both the dead time and the shortest pulse.
    #[doc(hidden)]
    pub dead_clocks: u32,
}

impl Plan {
    pub(super) fn new(request: &Request) -> Result<Self, Error> {
        let clock_hz = request.clock_hz;
        let rates_hz = rates(request)?;
        let dead_clocks = dead_clocks(request)?;
        let (modulation, peak, tick_clocks) = match request.chosen_output() {
            Output::Pwm | Output::Bridge => {
                let pwm = PwmLoop::new(half_period(clock_hz), dead_clocks);
                let peak = pwm.peak();
                (Modulation::Pwm(pwm), peak, half_period(clock_hz))
            }
            output => {
                let step_clocks = clock_hz / (4 * BIT_HZ);
                let bit_clocks = 4 * step_clocks;
                let design = Design::order8(clock_hz / bit_clocks);
                let stream = BitStream {
                    design: design.map_err(|error| Error(error.to_string()))?,
                    step_clocks,
                    pulse_steps: if output == Output::Rz { 3 } else { 4 },
                };
                let tick_bits = clock_hz / TICK_HZ / bit_clocks;
                (Modulation::Bits(stream), 0.5, tick_bits * bit_clocks)
            }
        };
        // The last doubler's gain comes out from 0.4 to 0.8, which suits its digits.
        let most = 0.8 * FULL_SCALE * SPLINE_GAIN * HEADROOM;
        let sample_fraction_bits = libm::ilogb(most / peak);
        let limit = (libm::ldexp(peak, sample_fraction_bits) as i64) & (-1 << LIMIT_STEP_BITS);
        let gain = limit as f64 / (HEADROOM * FULL_SCALE * SPLINE_GAIN);
        let steep = (clock_hz / rates_hz.end() >= FRAME_CLOCKS).then(Doubler::steep);
        Ok(Self {
            request: request.clone(),
            tracking: Tracking::new(clock_hz, *rates_hz.start(), *rates_hz.end()),
            rates_hz,
            doublers: steep.into_iter().chain([Doubler::gentle(gain)]).collect(),
            tick_clocks,
            sample_fraction_bits,
            limit,
            modulation,
            dead_clocks,
        })
    }

    /// The core's clock.
    pub fn clock_hz(&self) -> u32 {
        self.request.clock_hz
    }

    /// Where the audio comes from.
    pub fn input(&self) -> Input {
        self.request.input
    }

    /// What the pins carry.
    pub fn output(&self) -> Output {
        self.request.chosen_output()
    }

    /// The channels.
    pub fn channels(&self) -> usize {
        self.request.channels
    }

    /// The pins of each channel.
    pub fn pins(&self) -> usize {
        let is_bridge = self.output() == Output::Bridge;
        (self.request.pins).unwrap_or(if is_bridge { BRIDGE_GATES } else { 1 })
    }

    /// The rates that the input may have; for PCM, just one.
    pub fn rates_hz(&self) -> RangeInclusive<u32> {
        self.rates_hz.clone()
    }

    /// The amplitude of a full-scale sine, where a pin's levels are ±1.
    pub fn amplitude(&self) -> f64 {
        let full_scale = libm::ldexp(self.limit as f64, -self.sample_fraction_bits) / HEADROOM;
        match &self.modulation {
            Modulation::Pwm(pwm) => 2.0 * full_scale / f64::from(pwm.half_period),
            Modulation::Bits(stream) => full_scale * f64::from(stream.pulse_steps) / 4.0,
        }
    }

    /// The delay from a frame's arrival to the pins, for an input at `rate_hz`. PCM that is always
    /// valid arrives when it is taken. What is left out, the last few clocks, is under a tick.
    pub fn latency_seconds(&self, rate_hz: u32) -> f64 {
        let waiting = match self.input() {
            Input::Pcm => 1.0,
            _ => f64::from(1 << (FIFO_BITS - 1)),
        };
        let (mut frames, mut sample) = (waiting + 1.0, 1.0);
        for doubler in &self.doublers {
            sample /= 2.0;
            frames += doubler.delay() as f64 * sample;
        }
        let (ticks, clocks_between_pins) = match &self.modulation {
            Modulation::Pwm(_) => (2.5, 1),
            Modulation::Bits(stream) => (2.0, stream.pulse_steps * stream.step_clocks),
        };
        let spread = (self.pins() - 1) as f64 * f64::from(clocks_between_pins);
        let clocks = ticks * f64::from(self.tick_clocks) + spread / 2.0;
        (frames + 2.0 * sample) / f64::from(rate_hz) + clocks / f64::from(self.clock_hz())
    }
}

fn rates(request: &Request) -> Result<RangeInclusive<u32>, Error> {
    let (clock_hz, input) = (request.clock_hz, request.input);
    let clock_for = |rate: u32| {
        rate * match input {
            Input::Pcm if rate >= SHORT_FROM_HZ => SHORT_FRAME_CLOCKS,
            Input::Pcm => FRAME_CLOCKS,
            Input::I2s => I2S_FRAME_CLOCKS,
            Input::Spdif => SPDIF_FRAME_CLOCKS,
        }
    };
    let served = || (STANDARD_RATES_HZ.into_iter()).filter(|&rate| clock_for(rate) <= clock_hz);
    let lowest = *RATES_HZ.start();
    match (input, request.pcm_rate_hz) {
        (_, Some(rate)) if clock_for(rate) > clock_hz => Err(Error(format!(
            "{input} at {} needs a clock of {} or more; at {}, the nearest rate is {}",
            kilohertz(rate),
            megahertz(clock_for(rate)),
            megahertz(clock_hz),
            kilohertz(
                served()
                    .min_by_key(|near| near.abs_diff(rate))
                    .unwrap_or(lowest)
            )
        ))),
        (Input::Pcm, rate) => {
            let rate = rate.unwrap_or(48_000);
            Ok(request
                .slow_pcm_rate_hz
                .map_or(rate, |slow| slow.clamp(lowest, rate))..=rate)
        }
        (_, rate) => Ok(lowest..=served().chain(rate).max().unwrap_or(lowest)),
    }
}

/// In clocks. The loop's pipeline needs twelve.
fn half_period(clock_hz: u32) -> u32 {
    (clock_hz / PWM_TICK_HZ).max(12)
}

/// Without a bridge this is 1, which keeps every pulse.
fn dead_clocks(request: &Request) -> Result<u32, Error> {
    if request.chosen_output() != Output::Bridge {
        return Ok(1);
    }
    let (clock_hz, half_period) = (f64::from(request.clock_hz), half_period(request.clock_hz));
    let seconds = request.dead_time.unwrap_or(DEFAULT_DEAD_TIME);
    // 20 ns at 50 MHz is one clock, however the product rounds.
    let clocks = (seconds * clock_hz - 1e-6).ceil().max(1.0) as u32;
    let is_loud = |clocks: &u32| {
        let peak = PwmLoop::new(half_period, *clocks).peak();
        2.0 * peak / HEADROOM >= LEAST_AMPLITUDE * f64::from(half_period)
    };
    match (1..half_period).take_while(is_loud).last().unwrap_or(1) {
        most if clocks > most => Err(Error(format!(
            "a dead time of {:.0} ns leaves the pulses too little room; at {} the longest is {} ns",
            seconds * 1e9,
            megahertz(request.clock_hz),
            (f64::from(most) * 1e9 / clock_hz).floor()
        ))),
        _ => Ok(clocks),
    }
}
