//! What every design obeys, so that no number wraps in the model or in the gateware.

use std::ops::RangeInclusive;

use super::{
    Design, FULL_SCALE, SAMPLE_FRACTION_BITS, Stage, Topology, exponent_above, power_of_two,
};

/// Rate over twice the band. Below this there is nowhere to put the noise; above it, no time to
/// measure what is left.
pub(super) const OVERSAMPLING: RangeInclusive<u64> = 4..=8192;

pub(super) const DITHER_EXPONENTS: RangeInclusive<i32> = -8..=2;
const WIDTHS: RangeInclusive<i32> = 4..=60;
pub(super) const FRACTION_BITS: RangeInclusive<i32> = -48..=SAMPLE_FRACTION_BITS;
const INTEGER_BITS: RangeInclusive<i32> = 1..=58;

/// No term of the quantiser's sum may reach this many times full modulation.
const LARGEST_TERM: f64 = 65536.0;

/// Checks that the band suits the rate.
pub(super) fn check_band(rate: u32, band: u32) -> Result<(), String> {
    let (rate, band) = (u64::from(rate), u64::from(band));
    let (least, most) = OVERSAMPLING.into_inner();
    if band == 0 || rate < 2 * least {
        Err(format!(
            "the band must be 1 Hz or more, and the rate {} times that",
            2 * least
        ))
    } else if rate < 2 * least * band {
        Err(format!(
            "a band of {band} Hz leaves no room for the noise at a rate of {rate} Hz: use a band of \
             at most {} Hz, or a rate of at least {} Hz",
            rate / (2 * least),
            2 * least * band
        ))
    } else if rate > 2 * most * band {
        Err(format!(
            "a rate of {rate} Hz is above the limit, {} times the band of {band} Hz: use a band of \
             at least {} Hz, which covers the narrower one too",
            2 * most,
            rate.div_ceil(2 * most)
        ))
    } else {
        Ok(())
    }
}

/// Checks that a setting lies within its limits.
pub(super) fn check_range(
    name: &str,
    value: i32,
    limits: RangeInclusive<i32>,
) -> Result<(), String> {
    if limits.contains(&value) {
        return Ok(());
    }
    let (low, high) = limits.into_inner();
    Err(format!(
        "{name} is {value}; it must be from {low} to {high}"
    ))
}

/// Checks the stages' formats. A fault comes with the index of its stage.
pub(super) fn check_stages(design: &Design) -> Result<(), (usize, String)> {
    let stages = &design.stages;
    let each = |check: fn(&[Stage], usize) -> Result<(), String>| {
        (0..stages.len()).try_for_each(|p| check(stages, p).map_err(|reason| (p, reason)))
    };
    each(check_format)?;
    each(check_connections)
}

/// Checks that a design which calls itself plain is.
pub(super) fn check_plain(design: &Design) -> Result<(), String> {
    let weights: Vec<f64> = design.stages.iter().map(|s| s.weight.value()).collect();
    let zeros_at_dc = design.stages.iter().all(|s| s.resonator.terms().is_empty());
    let is_plain = zeros_at_dc && (weights == [1.0] || weights == [2.0, 1.0]);
    if design.topology == Topology::Plain && !is_plain {
        return Err(
            "a plain loop has the weight 1, or the weights 2 and 1, and no resonator (from \
                    order 3 on it is unstable); call this one \"flat\""
                .into(),
        );
    }
    Ok(())
}

fn check_format(stages: &[Stage], p: usize) -> Result<(), String> {
    let stage = &stages[p];
    // The first stage takes the sample and ±1; each later one can only drop bits.
    let fraction_bits = match p {
        0 => 2..=SAMPLE_FRACTION_BITS,
        _ => *FRACTION_BITS.start()..=stages[p - 1].fraction_bits,
    };
    check_range("fraction_bits", stage.fraction_bits, fraction_bits)?;
    check_range("integer_bits", stage.integer_bits, INTEGER_BITS)?;
    let width = 2 + stage.integer_bits + stage.fraction_bits;
    check_range(
        "the width, 2 + integer_bits + fraction_bits,",
        width,
        WIDTHS,
    )
}

fn check_connections(stages: &[Stage], p: usize) -> Result<(), String> {
    let stage = &stages[p];
    let resonates = |p: usize| !stages[p].resonator.terms().is_empty();
    if resonates(p) && (p + 1 == stages.len() || resonates(p + 1)) {
        return Err("a resonator needs a next stage, and one that has no resonator itself".into());
    }
    if resonates(p) && (stage.resonator.value() <= 0.0 || stage.resonator.magnitude() > 1.0) {
        return Err(format!(
            "the resonator is {}; it must be above 0 and at most 1",
            stage.resonator
        ));
    }
    if p + 1 == stages.len() && stage.weight.value() == 0.0 {
        return Err("the last weight is 0, so its stage does nothing; remove the stage".into());
    }
    if stage.weight.magnitude() * power_of_two(stage.integer_bits) >= LARGEST_TERM {
        return Err(format!(
            "the weight {} times the state's range, 2^{}, must stay below {LARGEST_TERM}",
            stage.weight, stage.integer_bits
        ));
    }
    let least = least_integer_bits(stages, p);
    if stage.integer_bits < least {
        return Err(format!(
            "with integer_bits = {} the state could wrap in one step; it needs at least {least}",
            stage.integer_bits
        ));
    }
    Ok(())
}

/// A state in range has as much again of room in its guard bit, so it cannot wrap if its range is
/// no smaller than the most that one step can add.
pub(super) fn least_integer_bits(stages: &[Stage], p: usize) -> i32 {
    let range = |p: usize| power_of_two(stages[p].integer_bits);
    let step = power_of_two(-stages[p].fraction_bits);
    let input = if p == 0 {
        1.0 + FULL_SCALE
    } else {
        range(p - 1).max(step)
    };
    // Rounding down makes even the smallest negative term one whole step.
    let feedback: f64 = (stages[p].resonator.terms().iter())
        .map(|term| (power_of_two(term.exponent()) * range(p + 1)).max(step))
        .sum();
    let above = exponent_above(input);
    // Counted apart, since a tiny feedback would vanish in a sum of floats.
    let room = |bits: i32| power_of_two(bits) - input;
    (above - 1..)
        .find(|&bits| room(bits) >= feedback)
        .unwrap_or(above)
}
