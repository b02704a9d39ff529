//! What a design achieves: measured on its integer model, and by the linear one.

use super::{
    Design, FULL_SCALE, Topology,
    filter::{Grid, LoopFilter, at_frequency},
    trials,
};
use crate::measure::Meter;
use crate::modulator::Modulator;

const TONE_HZ: f64 = 1000.0;
/// Periods of the tone in the measurement of a design's SINAD.
const PERIODS: u32 = 160;

/// The headline figures of a design.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Figures {
    /// Of a sine at 50 % modulation, over the design's band.
    pub sinad_db: f64,
    /// The largest sine that does not overload the loop, in steps of 0.01; 1 is 100 % modulation.
    /// What lies above 0.5 is margin, since no sample is larger.
    pub max_stable_level: f64,
    /// The bits of every integrator, and of every shifted state that is added elsewhere.
    pub adder_bits: usize,
    /// The peak of the noise transfer.
    pub out_of_band_gain: f64,
}

/// What the integer model makes of a sine.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Simulation {
    /// Over the design's band.
    pub sinad_db: f64,
    /// Points (Hz, dB), where 0 dB is a sine at 100 % modulation.
    pub spectrum: Vec<(f64, f64)>,
    /// The bandwidth in which the spectrum shows noise.
    pub resolution_hz: f64,
}

impl Design {
    /// Measures the design. This takes some tenths of a second.
    pub fn figures(&self) -> Figures {
        Figures {
            sinad_db: self.sinad_db(),
            max_stable_level: self.max_stable_level(),
            adder_bits: self.adder_bits(),
            out_of_band_gain: self.out_of_band_gain(),
        }
    }

    /// The frequency of the test tone: 1 kHz, or a fifth of the band where 1 kHz does not fit in
    /// it or would take too long to simulate.
    pub fn tone_hz(&self) -> f64 {
        match self.band >= 1250 && self.rate <= 64_000_000 {
            true => TONE_HZ,
            false => f64::from(self.band) / 5.0,
        }
    }

    /// Runs `periods` of the test tone, 20 or more, through the integer model. A `level` of 1 is
    /// 100 % modulation; it may exceed 0.5, which a sample cannot.
    pub fn simulate(&self, level: f64, periods: u32) -> Simulation {
        // The meter knows only audio, so time is scaled until the tone is at 1 kHz.
        let scale = TONE_HZ / self.tone_hz();
        let scaled_rate = (f64::from(self.rate) * scale).round();
        let mut meter = Meter::new(scaled_rate as u32, f64::from(self.band) * scale);
        let mut model = Modulator::new(self);
        let mut bits = (trials::sine(TONE_HZ / scaled_rate, level.clamp(-1.0, 1.0)))
            .map(|value| model.quantise(trials::to_sample(value)) >= 0);
        let bytes = (f64::from(periods) * scaled_rate / TONE_HZ / 8.0) as usize;
        let byte = |_| {
            bits.by_ref()
                .take(8)
                .fold(0, |byte, bit| byte << 1 | u8::from(bit))
        };
        meter.push_bits(&(0..bytes).map(byte).collect::<Vec<u8>>());
        let spectrum = meter.finish().spectrum;
        Simulation {
            sinad_db: spectrum.tone_at(TONE_HZ).sinad_db,
            spectrum: spectrum
                .curve()
                .into_iter()
                .map(|(hz, db)| (hz / scale, db))
                .collect(),
            resolution_hz: spectrum.resolution_hz() / scale,
        }
    }

    /// The linear model's gain at `hz`, from the quantiser's error to the output.
    pub fn noise_gain(&self, hz: f64) -> f64 {
        let w = at_frequency(hz / f64::from(self.rate));
        LoopFilter::of(self).noise_transfer(w).norm()
    }

    /// The linear model's gain at `hz`, from the input to the output.
    pub fn signal_gain(&self, hz: f64) -> f64 {
        let w = at_frequency(hz / f64::from(self.rate));
        match self.topology {
            Topology::Cascade => LoopFilter::of(self).error_transfer(0, w).norm(),
            Topology::Plain | Topology::Flat => 1.0,
        }
    }

    /// The `a_p` of `G = Σ a_p·(1 - z⁻¹)^(n-p)` that the rounded weights amount to. There are none
    /// if a zero is off DC.
    pub fn cascade_coefficients(&self) -> Option<Vec<f64>> {
        let LoopFilter {
            mut weights,
            resonators,
        } = LoopFilter::of(self);
        // Each pass takes one sample of delay out of the later integrators.
        for first in 0..self.order() {
            for p in (first..self.order() - 1).rev() {
                weights[p] -= weights[p + 1];
            }
        }
        resonators
            .iter()
            .all(|&resonator| resonator == 0.0)
            .then_some(weights)
    }

    pub(super) fn sinad_db(&self) -> f64 {
        self.simulate(FULL_SCALE, PERIODS).sinad_db
    }

    pub(super) fn out_of_band_gain(&self) -> f64 {
        let filter = LoopFilter::of(self);
        Grid::above(1e-4).peak(|w| filter.noise_transfer(w)).sqrt()
    }

    fn max_stable_level(&self) -> f64 {
        let percents: Vec<u32> = (1..=100).collect();
        percents.partition_point(|&percent| self.holds_its_tone_at(percent)) as f64 / 100.0
    }

    /// Whether a long test tone at so many percent of modulation causes no overload.
    pub(super) fn holds_its_tone_at(&self, percent: u32) -> bool {
        let cycles = self.tone_hz() / f64::from(self.rate);
        let length = ((4.0 / cycles) as usize).max(1 << 20);
        let mut model = Modulator::new(self);
        trials::sine(cycles, f64::from(percent) / 100.0)
            .take(length)
            .all(|value| {
                model.quantise(trials::to_sample(value));
                !model.overloaded()
            })
    }

    fn adder_bits(&self) -> usize {
        // A shifted state keeps its sign, guard and integer bits, and the fraction of its target.
        let shifted = |p: usize, exponent: i32, fraction_bits: i32| {
            (2 + self.stages[p].integer_bits + exponent + fraction_bits).max(1) as usize
        };
        let mut bits = 0;
        for (p, stage) in self.stages.iter().enumerate() {
            bits += stage.width();
            for term in stage.weight.terms() {
                bits += shifted(p, term.exponent(), self.sum_fraction_bits);
            }
            for term in stage.resonator.terms() {
                bits += shifted(p + 1, term.exponent(), stage.fraction_bits);
            }
        }
        bits
    }
}
