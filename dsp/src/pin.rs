//! What real pins make of bits: unequal edges, jitter, and resistors that differ.
//!
//! An edge that comes `d` late takes its step times `d` out of its clock's mean level. That is exact
//! to first order; at 20 kHz and 1 ns the second order lies 80 dB below it. Supply noise, ringing and
//! coloured jitter are left out.
//!
//! ```
//! use onebit_dsp::pin::Pin;
//!
//! // At 100 MHz, a pulse that ends 1 ns later than it begins is a tenth too long.
//! let mut pin = Pin::new(1e-9, 0.0).at(100e6);
//! let area: f64 = [0, 1, 0].map(|bit| pin.level(bit) + 1.0).iter().sum();
//! assert!((area - 2.2).abs() < 1e-9);
//! ```

use std::f64::consts::TAU;

/// A pin's faults, in seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Pin {
    /// How much later a falling edge comes than a rising one.
    pub skew: f64,
    /// The RMS of the clock's white jitter. It moves the edges of one clock alike, on every pin.
    pub jitter: f64,
    /// How far each summing resistor may be from its value, as a part of it.
    pub tolerance: f64,
}

impl Pin {
    /// A pin with no faults.
    pub const PERFECT: Self = Self::new(0.0, 0.0);
    /// 1 ns, 5 ps and 1 % resistors: an assumption about a CMOS pin that is clocked straight from a
    /// crystal oscillator, and not a measurement.
    pub const REFERENCE: Self = Self::new(1e-9, 5e-12).with_tolerance(0.01);

    /// A pin whose resistor is exact.
    pub const fn new(skew: f64, jitter: f64) -> Self {
        Self {
            skew,
            jitter,
            tolerance: 0.0,
        }
    }

    /// Sets the resistors' tolerance.
    pub const fn with_tolerance(self, tolerance: f64) -> Self {
        Self { tolerance, ..self }
    }

    /// One such pin, which may change `rate` times a second.
    pub fn at(self, rate: f64) -> Pins {
        self.summed(1, rate)
    }

    /// `count` such pins, 1 to 64, each through a resistor to one node. The faults are random, and
    /// the same in every run.
    pub fn summed(self, count: usize, rate: f64) -> Pins {
        let mut random = fastrand::Rng::with_seed(1);
        let conductance = |_| 1.0 + self.tolerance * (2.0 * random.f64() - 1.0);
        let conductances: Vec<f64> = (0..count.clamp(1, 64)).map(conductance).collect();
        let total: f64 = conductances.iter().sum();
        Pins {
            shares: conductances.iter().map(|each| each / total).collect(),
            skew: self.skew * rate,
            jitter: self.jitter * rate,
            random,
            word: None,
            settled: 0.0,
        }
    }
}

/// Pins at work, clock by clock.
#[derive(Clone, Debug)]
pub struct Pins {
    shares: Vec<f64>,
    /// In clocks, as is the jitter.
    skew: f64,
    jitter: f64,
    random: fastrand::Rng,
    word: Option<u64>,
    settled: f64,
}

impl Pins {
    /// The node's mean level, from -1 to 1, in a clock in which pin n carries bit n of `word`.
    #[inline]
    pub fn level(&mut self, word: u64) -> f64 {
        match self.word.replace(word) {
            Some(before) if before == word => self.settled,
            before => self.switch(before.unwrap_or(word), word),
        }
    }

    fn switch(&mut self, before: u64, word: u64) -> f64 {
        self.settled = self.share_of(word) - self.share_of(!word);
        let (rising, falling) = (self.share_of(word & !before), self.share_of(before & !word));
        let late = match self.jitter {
            0.0 => 0.0,
            jitter => jitter * self.gaussian(),
        };
        self.settled + (rising + falling) * self.skew - 2.0 * (rising - falling) * late
    }

    fn share_of(&self, word: u64) -> f64 {
        let is_set = |(pin, _): &(usize, &f64)| word >> pin & 1 == 1;
        let shares = self.shares.iter().enumerate().filter(is_set);
        shares.map(|(_, share)| share).sum()
    }

    /// By Box and Muller's method.
    fn gaussian(&mut self) -> f64 {
        (-2.0 * (1.0 - self.random.f64()).ln()).sqrt() * (TAU * self.random.f64()).cos()
    }
}

#[cfg(test)]
mod tests {
    use super::Pin;

    #[test]
    fn jitter_moves_each_edge_and_cancels_where_two_pins_cross() {
        let errors = |count: usize, words: [u64; 2]| {
            let mut pins = Pin::new(0.0, 1e-3).summed(count, 1.0);
            let mut settled = Pin::PERFECT.summed(count, 1.0);
            let error = |word| (pins.level(word) - settled.level(word)).powi(2);
            (words.repeat(20_000).into_iter().map(error).sum::<f64>() / 40_000.0).sqrt()
        };
        assert!((errors(1, [0, 1]) / 2e-3 - 1.0).abs() < 0.02);
        assert_eq!(errors(2, [0b01, 0b10]), 0.0);
    }
}
