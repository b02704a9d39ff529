//! The audio band of a fast stream against time, for what is too brief for a spectrum.

use std::f64::consts::TAU;
use std::ops::Range;

use super::AUDIO_BAND_HZ;
use super::filter::{Halver, LowPass};

const LOWEST_RATE: f64 = 80_000.0;

/// Keeps all that it is given, below 20 kHz. Its filters drop some 0.6 ms at each end.
pub struct Trace {
    rate: f64,
    halvers: Vec<Halver>,
    low_pass: LowPass,
    samples: Vec<f64>,
}

/// The sine that best fits a stretch of a [`Trace`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// Its amplitude.
    pub level: f64,
    /// What is left besides it and DC, as the amplitude of a sine of that power.
    pub rest: f64,
}

impl Trace {
    /// For a stream of 80 kHz or more.
    pub fn new(rate: u32) -> Self {
        let (mut rate, mut halvers) = (f64::from(rate).max(LOWEST_RATE), Vec::new());
        let stop_hz = 1.25 * AUDIO_BAND_HZ;
        while rate >= 2.0 * LOWEST_RATE {
            halvers.push(Halver::new(stop_hz / rate));
            rate /= 2.0;
        }
        Self {
            rate,
            halvers,
            low_pass: LowPass::new(AUDIO_BAND_HZ / rate, stop_hz / rate),
            samples: Vec::new(),
        }
    }

    /// Takes the next samples.
    pub fn push(&mut self, samples: &[f64]) {
        let mut block = samples.to_vec();
        (self.halvers.iter_mut()).for_each(|halver| halver.process(&mut block));
        self.low_pass.process(&mut block);
        self.samples.append(&mut block);
    }

    /// How much there is.
    pub fn seconds(&self) -> f64 {
        self.samples.len() as f64 / self.rate
    }

    /// Fits DC and a sine at `hz` to a stretch of a period or more, by least squares.
    pub fn fit(&self, hz: f64, seconds: Range<f64>) -> Fit {
        let index = |time: f64| ((time * self.rate) as usize).min(self.samples.len());
        let mut rest =
            self.samples[index(seconds.start.min(seconds.end))..index(seconds.end)].to_vec();
        let count = rest.len();
        let wave = |shape: fn(f64) -> f64| -> Vec<f64> {
            Vec::from_iter((0..count).map(|n| shape(TAU * hz * n as f64 / self.rate)))
        };
        let (dc, mut sine, mut cosine) = (wave(|_| 1.0), wave(f64::sin), wave(f64::cos));
        // Gram and Schmidt's method: the three are not quite orthogonal over a broken period.
        for signal in [&mut rest, &mut sine, &mut cosine] {
            remove(signal, &dc);
        }
        let overlap = remove(&mut cosine, &sine);
        let (of_sine, of_cosine) = (remove(&mut rest, &sine), remove(&mut rest, &cosine));
        Fit {
            level: (of_sine - overlap * of_cosine).hypot(of_cosine),
            rest: (2.0 * dot(&rest, &rest) / count as f64).sqrt(),
        }
    }
}

/// Takes `part` out of `signal`, and says how much of it there was.
fn remove(signal: &mut [f64], part: &[f64]) -> f64 {
    let share = dot(signal, part) / dot(part, part);
    (signal.iter_mut().zip(part)).for_each(|(value, part)| *value -= share * part);
    share
}

fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fit_finds_the_tone_and_the_rest_but_no_ultrasound() {
        let sine = |hz: f64, n: u32| (TAU * hz * f64::from(n) / 3e6 + 1.0).sin();
        let signal = |n| 0.2 + 0.5 * sine(1e3, n) + 1e-4 * sine(15e3, n) + sine(30e3, n);
        let mut trace = Trace::new(3_000_000);
        trace.push(&Vec::from_iter((0..30_000).map(signal)));
        let Fit { level, rest } = trace.fit(1e3, 0.002..0.0053);
        assert!((level - 0.5).abs() < 1e-5 && (rest - 1e-4).abs() < 2e-6);
    }
}
