//! Small systems of linear equations, for fitting filters.

use std::f64::consts::{FRAC_PI_2, TAU};

/// Solves `n` equations, each a row of `n` factors and then its right-hand side.
pub(crate) fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let n = rows.len();
    for column in 0..n {
        rows[column..].sort_by(|a, b| b[column].abs().total_cmp(&a[column].abs()));
        let (done, below) = rows.split_at_mut(column + 1);
        let pivot = &done[column];
        for row in below {
            let factor = row[column] / pivot[column];
            (row.iter_mut().zip(pivot)).for_each(|(value, pivot)| *value -= factor * pivot);
        }
    }
    let mut unknowns = vec![0.0; n];
    for (index, row) in rows.iter().enumerate().rev() {
        unknowns[index] = (row[n] - dot(&row[..n], &unknowns)) / row[index];
    }
    unknowns
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The positive half of `2 * count` Chebyshev nodes on `-edge..edge`.
///
/// A fit that is exact at these points has nearly the least possible error between them.
pub(super) fn chebyshev_nodes(count: usize, edge: f64) -> impl Iterator<Item = f64> {
    let step = FRAC_PI_2 / count as f64;
    (0..count).map(move |index| edge * (step * (index as f64 + 0.5)).cos())
}

/// The weights of an even number of samples that give the signal at `part` of the way between the
/// middle two. They are exact for the sine and the cosine at a few frequencies up to `band`.
pub(super) fn fractional_delay(taps: usize, band: f64, part: f64) -> Vec<f64> {
    let time = (taps / 2 - 1) as f64 + part;
    let equations = |frequency: f64| {
        let phases = (0..taps).map(move |tap| TAU * frequency * (tap as f64 - time));
        let cosines = phases.clone().map(f64::cos).chain([1.0]);
        [
            cosines.collect(),
            phases.map(f64::sin).chain([0.0]).collect(),
        ]
    };
    let frequencies = chebyshev_nodes(taps / 2, band);
    solve(frequencies.flat_map(equations).collect())
}
