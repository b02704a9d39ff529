//! Ideal loop filters: where the noise transfer's poles and zeros go, and the weights that put
//! them there.
//!
//! A polynomial is its coefficients in `w = z - 1`, from the highest power down; the first is 1.

use std::f64::consts::{FRAC_PI_2, PI};

use num_complex::Complex64;

use super::{
    Coefficient,
    filter::{LoopFilter, numerator},
    roots,
};

/// The denominator of a Butterworth high-pass whose impulse response starts with 1, and whose gain
/// at half the rate is `gain`.
pub(super) fn butterworth(order: usize, gain: f64) -> Vec<f64> {
    let prototype: Vec<Complex64> = (0..order)
        .map(|k| FRAC_PI_2 + PI * (k as f64 + 0.5) / order as f64)
        .map(|angle| Complex64::new(libm::cos(angle), libm::sin(angle)))
        .collect();
    // The bilinear transform takes an analog pole s to w = 2s/(1 - s), with a gain of |1 - s|.
    let power_gain = |cutoff: f64| -> f64 {
        (prototype
            .iter()
            .map(|pole| (1.0 - pole * cutoff).norm_sqr()))
        .product()
    };
    let (mut low, mut high) = (0.0, gain);
    for _ in 0..48 {
        let middle = (low + high) / 2.0;
        *(if power_gain(middle) < gain * gain {
            &mut low
        } else {
            &mut high
        }) = middle;
    }
    let analog = prototype.iter().map(|pole| pole * low);
    roots::expand(&analog.map(|s| 2.0 * s / (1.0 - s)).collect::<Vec<_>>())
}

/// The denominator `(1 - z⁻¹)ⁿ + z⁻¹·G`, where `G = Σ a_p·(1 - z⁻¹)^(n-p)`.
pub(super) fn from_cascade_coefficients(a: &[f64]) -> Vec<f64> {
    // Over wⁿ, the term of a_p is (w + 1)^(p-1) / w^p: a row of Pascal's triangle.
    let mut polynomial = vec![0.0; a.len() + 1];
    polynomial[0] = 1.0;
    for (p, a_p) in a.iter().enumerate() {
        let mut binomial = 1.0;
        for k in 0..=p {
            polynomial[k + 1] += a_p * binomial;
            binomial = binomial * (p - k) as f64 / (k + 1) as f64;
        }
    }
    polynomial
}

/// The filter with these resonators whose noise transfer has this denominator.
pub(super) fn place_poles(denominator: &[f64], resonators: &[Coefficient]) -> LoopFilter {
    let resonators: Vec<f64> = resonators.iter().map(Coefficient::value).collect();
    let order = resonators.len();
    let mut rest = denominator.to_vec();
    let mut weights = Vec::new();
    for first in 0..=order {
        let weight = rest[first];
        for (left, factor) in rest[first..]
            .iter_mut()
            .zip(numerator(&resonators[first..]))
        {
            *left -= weight * factor;
        }
        weights.push(weight);
    }
    weights.remove(0);
    LoopFilter {
        weights,
        resonators,
    }
}

/// A resonator coefficient for each stage, such that `pairs` pairs of zeros leave the least noise
/// below `edge` cycles a sample. They go to the last stages, whose states are the narrowest.
pub(super) fn spread_zeros(order: usize, pairs: usize, edge: f64) -> Vec<Coefficient> {
    let edge_squared = (2.0 * PI * edge) * (2.0 * PI * edge);
    let mut zeros: Vec<f64> = (1..=pairs).map(|k| k as f64 / (pairs + 1) as f64).collect();
    let mut resonators = vec![Coefficient::default(); order];
    // Round the highest zero first: it matters most, and the lower ones then make up for its error.
    for free in (1..=pairs).rev() {
        for _ in 0..16 {
            for k in 0..free {
                zeros[k] = best_zero(order, &zeros, k);
            }
        }
        let rounded = |terms| Coefficient::nearest(zeros[free - 1] * edge_squared, terms);
        let noise_with = |resonator: &Coefficient| {
            let mut zeros = zeros.clone();
            zeros[free - 1] = resonator.value() / edge_squared;
            moments(order, &zeros).0
        };
        // A further term has to buy half a decibel.
        let choices = [1, 2, 3].map(rounded);
        let enough = 1.12 * noise_with(&choices[2]);
        let choice = choices
            .iter()
            .find(|c| noise_with(c) <= enough)
            .unwrap_or(&choices[2]);
        zeros[free - 1] = choice.value() / edge_squared;
        resonators[order - 2 * (pairs - free + 1)] = choice.clone();
    }
    resonators
}

/// With the other zeros held, the best place for one is the centroid of the noise that they leave.
fn best_zero(order: usize, zeros: &[f64], moving: usize) -> f64 {
    let mut others = zeros.to_vec();
    others.remove(moving);
    let (noise, moment) = moments(order - 2, &others);
    moment / noise
}

/// The noise that `order` zeros leave in the band, and its moment in squared frequency. `zeros` has
/// the squared frequencies of the pairs off DC, with 1 at the band's edge.
fn moments(order: usize, zeros: &[f64]) -> (f64, f64) {
    const STEPS: u32 = 64;
    (0..STEPS).fold((0.0, 0.0), |(noise, moment), step| {
        let frequency = (f64::from(step) + 0.5) / f64::from(STEPS);
        let squared = frequency * frequency;
        let at_dc: f64 = std::iter::repeat_n(squared, order - 2 * zeros.len()).product();
        let spread: f64 = zeros.iter().map(|zero| squared - zero).product();
        let power = at_dc * spread * spread;
        (noise + power, moment + power * squared)
    })
}
