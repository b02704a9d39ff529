//! Small systems of linear equations, for fitting filters.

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
    let step = std::f64::consts::FRAC_PI_2 / count as f64;
    (0..count).map(move |index| edge * (step * (index as f64 + 0.5)).cos())
}
