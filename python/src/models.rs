//! The cores' golden models, and the pin's. Python hands them blocks that are short enough for Ctrl-C.

use std::collections::VecDeque;

use onebit::audio::pin::{self, Pin};
use onebit::cli::requests;
use onebit_dsp::{dac, decimator, interleave as bytes, interpolator, modulator};
use pyo3::prelude::*;

use crate::error::{Result, wrong};
use crate::job::{self, Call};
use crate::jobs::{Design, Words};
use crate::samples::{Array, floats, integers, sign};

#[pyclass]
pub struct Modulator {
    model: modulator::Modulator,
    #[pyo3(get)]
    overloads: u64,
    /// Whether every sample so far was a number within full scale.
    #[pyo3(get)]
    has_fitted: bool,
}

#[pymethods]
impl Modulator {
    #[new]
    fn new(design: &Design) -> Self {
        let model = modulator::Modulator::new(&design.0);
        Self {
            model,
            overloads: 0,
            has_fitted: true,
        }
    }

    /// `float64` to `int8`.
    fn process(&mut self, py: Python, samples: &[u8]) -> Array {
        py.detach(|| {
            // Magnitudes sort as their bits do, NaN last, and whole numbers go into SIMD lanes.
            let room = |sample: f64| 1_f64.to_bits().wrapping_sub(sample.abs().to_bits());
            self.has_fitted &= floats(samples).fold(0, |all, sample| all | room(sample)) >> 63 == 0;
            let mut bits = Vec::new();
            self.overloads += self.model.run(floats(samples), &mut bits);
            Array(bits.into_iter().map(sign).collect())
        })
    }
}

#[pyclass]
pub struct Interpolator(interpolator::Interpolator);

#[pymethods]
impl Interpolator {
    #[new]
    fn new(ratio: i64) -> Result<Self> {
        let ratios = interpolator::Interpolator::RATIOS;
        let (least, most) = (ratios.start(), ratios.end());
        let fitting = u32::try_from(ratio).ok().filter(|it| ratios.contains(it));
        let ratio = fitting.ok_or_else(|| {
            wrong(format!(
                "the ratio is {ratio}, but must lie between {least} and {most}"
            ))
        })?;
        Ok(Self(interpolator::Interpolator::new(ratio)))
    }

    #[getter]
    fn gain(&self) -> f64 {
        self.0.gain()
    }

    #[getter]
    fn delay(&self) -> u32 {
        self.0.delay()
    }

    /// `int32` to `int32`.
    fn process(&mut self, py: Python, samples: &[u8]) -> Array {
        py.detach(|| {
            let mut outputs = Vec::new();
            for sample in integers(samples) {
                (self.0).push(sample, |output| outputs.push(output.to_ne_bytes()));
            }
            Array::of(outputs)
        })
    }
}

#[pyclass]
pub struct Decimator(decimator::Decimator);

#[pymethods]
impl Decimator {
    #[new]
    fn new(call: Call, words: Words) -> Result<Self> {
        job::run(call, move |monitor| {
            let request = requests::core("decimator", &words, monitor)?;
            let design = request.decimator().map_err(wrong)?;
            monitor.warn(design.warnings.clone());
            Ok(Self(decimator::Decimator::of(&design)))
        })
    }

    #[staticmethod]
    fn fixed(py: Python, rate: u32, pcm_rate: u32) -> Result<Self> {
        let model = py.detach(|| decimator::Decimator::new(rate, pcm_rate));
        Ok(Self(model.map_err(wrong)?))
    }

    #[getter]
    fn delay(&self) -> usize {
        self.0.delay()
    }

    /// `bool` to `int32`.
    fn process(&mut self, py: Python, bits: &[u8]) -> Array {
        py.detach(|| {
            let samples = bits.iter().filter_map(|&bit| self.0.push(bit != 0));
            Array::of(samples.map(i32::to_ne_bytes))
        })
    }
}

#[pyclass]
pub struct Dac {
    model: dac::Model,
    /// Interleaved samples that the core has yet to take.
    waiting: VecDeque<i32>,
    #[pyo3(get)]
    channels: usize,
    #[pyo3(get)]
    input: String,
}

#[pymethods]
impl Dac {
    #[new]
    fn new(call: Call, words: Words) -> Result<Self> {
        job::run(call, move |monitor| {
            let plan = requests::core("dac", &words, monitor)?
                .dac()
                .map_err(wrong)?;
            Ok(Self {
                model: dac::Model::new(&plan),
                waiting: VecDeque::new(),
                channels: plan.channels(),
                input: plan.input().to_string(),
            })
        })
    }

    #[getter]
    fn locked(&self) -> bool {
        self.model.is_locked()
    }

    #[getter]
    fn waiting(&self) -> usize {
        self.waiting.len() / self.channels
    }

    /// Interleaved `int32`.
    fn offer(&mut self, frames: &[u8]) {
        self.waiting.extend(integers(frames));
    }

    /// Six `bool` a clock, in the order below, to a `uint8` for each clock and channel.
    fn process(&mut self, py: Python, inputs: &[u8]) -> Array {
        py.detach(|| {
            let (mut pins, mut taken) = (Vec::new(), 0);
            let waiting = self.waiting.make_contiguous();
            for levels in inputs.as_chunks::<6>().0 {
                let mut wires = dac::Wires::default();
                [
                    wires.reset,
                    wires.mute,
                    wires.i2s_clock,
                    wires.i2s_select,
                    wires.i2s_data,
                    wires.spdif,
                ] = levels.map(|level| level != 0);
                wires.pcm = waiting.get(taken..taken + self.channels);
                if wires.pcm.is_some() && self.model.is_ready() && !wires.reset {
                    taken += self.channels;
                }
                pins.extend_from_slice(self.model.clock(&wires));
            }
            self.waiting.drain(..taken);
            Array(pins)
        })
    }
}

#[pyclass]
pub struct Pins(onebit_dsp::pin::Pins, usize);

#[pymethods]
impl Pins {
    #[new]
    fn new(count: usize, rate: u32, skew: f64, jitter: f64, tolerance: f64) -> Result<Self> {
        let faults = Pin::new(skew, jitter).with_tolerance(tolerance);
        pin::check(faults, rate)?;
        if !(0.0..1.0).contains(&tolerance) {
            let why = format!(
                "the tolerance is {tolerance}, but must lie from 0 to under 1; 1 % is 0.01"
            );
            return Err(wrong(why));
        }
        Ok(Self(faults.summed(count, rate.into()), count))
    }

    /// A `bool` for each clock and pin, to a `float64` for each clock.
    fn process(&mut self, py: Python, bits: &[u8]) -> Array {
        py.detach(|| {
            let levels = bits
                .chunks_exact(self.1)
                .map(|pins| self.0.level(word(pins)));
            Array::of(levels.map(f64::to_ne_bytes))
        })
    }
}

/// The first of these `bool` in bit 0.
fn word(bits: &[u8]) -> u64 {
    (bits.iter()).rfold(0, |word, &bit| word << 1 | u64::from(bit != 0))
}

/// A `bool` for each sample and channel, to bytes.
#[pyfunction]
pub fn interleave(py: Python, bits: &[u8], channels: usize) -> Array {
    py.detach(|| {
        let samples = Vec::from_iter(bits.chunks_exact(channels).map(|all| word(all) as u16));
        Array(bytes::interleave(&samples, channels))
    })
}

/// Bytes to an `int8` for each sample and channel.
#[pyfunction]
pub fn deinterleave(py: Python, data: &[u8], channels: usize) -> Array {
    py.detach(|| {
        let signs =
            |sample: u16| (0..channels).map(move |channel| sign(sample >> channel & 1 == 1));
        let samples = bytes::deinterleave(data, channels).into_iter();
        Array(samples.flat_map(signs).collect())
    })
}
