//! The golden model of the interpolator core: a fourth-order CIC filter.

use std::collections::VecDeque;

/// The order of the filter: its response is that of four moving averages in a row.
pub const ORDER: usize = 4;

/// Raises the rate of 24-bit samples by a whole ratio, and gives 32-bit ones.
#[derive(Clone, Debug)]
pub struct Interpolator {
    ratio: u32,
    /// The last input of each comb.
    combs: [i64; ORDER],
    integrators: [i64; ORDER],
    /// Stands for the core's pipeline.
    delay: VecDeque<i32>,
}

impl Interpolator {
    /// The ratios that the core is made for.
    pub const RATIOS: std::ops::RangeInclusive<u32> = 2..=512;

    /// A filter at rest.
    ///
    /// # Panics
    /// If `ratio` is outside [`Self::RATIOS`].
    pub fn new(ratio: u32) -> Self {
        assert!(Self::RATIOS.contains(&ratio));
        let delay = vec![0; 2 * ratio as usize + 3].into();
        Self {
            ratio,
            combs: [0; ORDER],
            integrators: [0; ORDER],
            delay,
        }
    }

    /// The gain at DC: 1 where the ratio is a power of two, 125/128 for 40 and 80.
    pub fn gain(&self) -> f64 {
        f64::from(self.growth()) / f64::from(self.growth().next_power_of_two())
    }

    /// From an input to the middle of its response, in output samples.
    pub fn delay(&self) -> u32 {
        ORDER as u32 * self.ratio + 1
    }

    fn growth(&self) -> u32 {
        self.ratio.pow(ORDER as u32 - 1)
    }

    /// Takes one sample, with full scale at 2^23, and gives `ratio` samples with it at 2^31.
    pub fn push(&mut self, sample: i32, mut output: impl FnMut(i32)) {
        self.run(sample, &mut output);
    }

    /// Not generic, so that it is optimised with this crate and not with its caller.
    fn run(&mut self, sample: i32, output: &mut dyn FnMut(i32)) {
        let mut difference = i64::from(sample);
        for last in &mut self.combs {
            difference -= std::mem::replace(last, difference);
        }
        let shift = self.growth().next_power_of_two().ilog2();
        for phase in 0..self.ratio {
            let mut sum = if phase == 0 { difference } else { 0 };
            for integrator in &mut self.integrators {
                *integrator += sum;
                sum = *integrator;
            }
            self.delay.push_back(((sum << 8) >> shift) as i32);
            output(self.delay.pop_front().unwrap_or_default());
        }
    }
}

/// Lifts the treble by as much as the interpolator lowers it, before the samples go there.
///
/// It is the start of the series for the inverse of the response, so the two together are flat
/// within 0.01 dB up to a ninth of the input rate, and nowhere above unity.
#[derive(Clone, Debug, Default)]
pub struct Equalizer {
    history: [f64; 5],
}

impl Equalizer {
    /// In input samples.
    pub const DELAY: u32 = 2;

    /// Filters one sample.
    pub fn push(&mut self, sample: f64) -> f64 {
        self.history.rotate_right(1);
        self.history[0] = sample;
        let [a, b, c, d, e] = self.history;
        let second_difference = b - 2.0 * c + d;
        let fourth_difference = a - 4.0 * b + 6.0 * c - 4.0 * d + e;
        c - second_difference / 6.0 + fourth_difference * 7.0 / 240.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(filter: &mut Interpolator, input: &[i32]) -> Vec<i32> {
        let mut output = Vec::new();
        for &sample in input {
            filter.push(sample, |value| output.push(value));
        }
        output
    }

    #[test]
    fn an_impulse_gives_the_binomial_coefficients_at_the_stated_delay() {
        let mut filter = Interpolator::new(2);
        let response = run(&mut filter, &[1, 0, 0, 0, 0, 0, 0]);
        let middle = filter.delay() as usize;
        assert_eq!(
            response[middle - 3..=middle + 3],
            [0, 1, 4, 6, 4, 1, 0].map(|n| n * 32)
        );
    }

    #[test]
    fn dc_settles_at_the_stated_gain() {
        let mut filter = Interpolator::new(80);
        assert_eq!(filter.gain(), 125.0 / 128.0);
        assert_eq!(run(&mut filter, &[-1 << 23; 8]).last(), Some(&(-125 << 24)));
    }

    #[test]
    fn the_equalizer_makes_the_audio_band_flat() {
        for hertz in [1e3, 10e3, 20e3] {
            let (mut equalizer, mut filter) = (Equalizer::default(), Interpolator::new(80));
            let sine = |n: i32| (std::f64::consts::TAU * hertz * f64::from(n) / 176_400.0).sin();
            let input: Vec<i32> = (0..1_800)
                .map(|n| (equalizer.push(sine(n)) * 4e6) as i32)
                .collect();
            let output = run(&mut filter, &input).split_off(36 * 80);
            let power =
                output.iter().map(|&y| f64::from(y).powi(2)).sum::<f64>() / output.len() as f64;
            let gain_db = 20.0 * ((2.0 * power).sqrt() / (4e6 * 256.0 * filter.gain())).log10();
            assert!(
                (-0.01..0.0001).contains(&gain_db),
                "{gain_db} dB at {hertz} Hz"
            );
        }
    }
}
