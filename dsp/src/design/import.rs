//! From a noise transfer that was made elsewhere to loops of our structure, the nearest first.

use std::f64::consts::{FRAC_PI_4, TAU};

use num_complex::Complex64;

use super::coefficient::MAX_TERMS;
use super::filter::LoopFilter;
use super::transfer::in_z;
use super::{Coefficient, NoiseTransfer, roots, synthesis};

/// What is left of a number's error after a trip through roots and text.
const EXACT: f64 = 1e-6;
/// A resonator within this of its ideal puts its zeros within half of that.
const RESONATOR_ERROR: f64 = 0.01;
/// A loop that overloads is tried again with its poles lower, by up to so many percent.
const MOST_RETREAT: u32 = 10;

/// Ideal filters with these resonators: first with the transfer's poles, then with lower ones.
pub(super) fn filters(transfer: &NoiseTransfer, resonators: &[Coefficient]) -> Vec<LoopFilter> {
    let filter = |percent: u32| {
        // Scaled as analog poles, so that the response keeps its shape.
        let lower = |w: &Complex64| {
            let s = w / (w + 2.0) * (1.0 - f64::from(percent) / 100.0);
            2.0 * s / (1.0 - s)
        };
        let poles: Vec<Complex64> = transfer.poles.iter().map(lower).collect();
        synthesis::place_poles(&roots::expand(&poles), resonators)
    };
    (0..=MOST_RETREAT).map(filter).collect()
}

/// The weights of a filter that needs no rounding.
pub(super) fn exact_weights(filter: &LoopFilter) -> Option<Vec<Coefficient>> {
    let exact = |&weight: &f64| within(weight, EXACT);
    filter.weights.iter().map(exact).collect()
}

/// The shortest coefficient within a relative `error` of `value`.
fn within(value: f64, error: f64) -> Option<Coefficient> {
    (0..=MAX_TERMS)
        .map(|terms| Coefficient::nearest(value, terms))
        .find(|near| (near.value() - value).abs() <= error * value.abs())
}

/// A resonator for each stage, or why resonators cannot make these zeros. The band ends at `edge`
/// cycles a sample.
pub(super) fn resonators(transfer: &NoiseTransfer, edge: f64) -> Result<Vec<Coefficient>, String> {
    let off_dc = off_dc(&transfer.zeros);
    let angle = |w: &Complex64| libm::atan2(w.im, 1.0 + w.re).abs();
    for zero in &off_dc {
        let miss = ((zero + 1.0).norm() - 1.0).abs();
        // Our own zeros lie outside the circle by half their angle's square.
        let is_on_circle = miss <= angle(zero) * angle(zero).max(0.1) + 0.05 * TAU * edge;
        if !is_on_circle {
            return Err(format!(
                "the zero {:?} is not on the unit circle, where integrators and resonators put theirs",
                in_z(zero).map(|part| part as f32)
            ));
        }
    }
    let lowest = transfer.zeros.iter().map(angle).fold(f64::MAX, f64::min);
    let highest = off_dc.iter().map(angle).fold(0.0, f64::max);
    let passes_dc = lowest > TAU * edge && transfer.gain(Complex64::ZERO).norm() > 0.1;
    if passes_dc || highest > FRAC_PI_4 {
        return Err(format!(
            "the transfer is band-pass or high-pass, with zeros at {:.4} of the rate; these loops \
             are low-pass, with their zeros in the band, which ends at {edge:.4} of it",
            highest / TAU
        ));
    }
    // As in a search, the highest zeros go to the last stages.
    let order = transfer.zeros.len();
    let mut resonators = vec![Coefficient::default(); order];
    let upper = off_dc.iter().rev().filter(|zero| zero.im > 0.0);
    for (pair, zero) in upper.enumerate() {
        let tangent = zero.im / (1.0 + zero.re);
        let g = tangent * tangent;
        let rounded = within(g, EXACT).or_else(|| within(g, RESONATOR_ERROR));
        resonators[order - 2 * (pair + 1)] = rounded.unwrap_or(Coefficient::nearest(g, MAX_TERMS));
    }
    Ok(resonators)
}

/// The zeros that are not at DC, the lowest first. A root finder scatters a repeated zero widely,
/// but so that the polynomial of the scattered ones is still a power of `w`.
fn off_dc(zeros: &[Complex64]) -> Vec<Complex64> {
    let mut zeros = zeros.to_vec();
    zeros.sort_by(|a, b| a.norm_sqr().total_cmp(&b.norm_sqr()));
    let are_at_dc = |&count: &usize| {
        let polynomial = roots::expand(&zeros[..count]);
        let unpaired: f64 = zeros[..count].iter().map(|zero| zero.im).sum();
        unpaired == 0.0 && polynomial[1..].iter().all(|c| c.abs() < 1e-11)
    };
    let at_dc = (0..=zeros.len()).rfind(are_at_dc).unwrap_or(0);
    zeros.split_off(at_dc)
}
