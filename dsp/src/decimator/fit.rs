//! Fits a linear-phase FIR filter whose taps take few additions.
//!
//! Reweighted least squares (Lawson's method) comes close to equal ripple. The taps are then
//! rounded one at a time, each making up for the errors of those before it. That moves the rounding
//! error into the passband, which bears hundreds of times more of it than the stopband.

use std::f64::consts::PI;

/// In the fixed decimator, and as a fit gives them, a tap of `1 << TAP_FRACTION_BITS` is 1.0.
pub const TAP_FRACTION_BITS: usize = 20;

const ONE: f64 = (1 << TAP_FRACTION_BITS) as f64;

/// The gain that is wanted at one frequency, and by how much it may miss.
pub(super) struct Goal {
    pub gain: f64,
    pub tolerance: f64,
}

/// One frequency's equation, scaled so that an error of 1 is its tolerance.
struct Equation {
    /// What each pair of taps adds, the outermost first.
    terms: Vec<f64>,
    wanted: f64,
    weight: f64,
}

impl Equation {
    fn error(&self, half: &[f64]) -> f64 {
        (dot(&self.terms, half) - self.wanted).abs()
    }
}

/// The fit of an even number of symmetric taps.
pub(super) struct Fit {
    equations: Vec<Equation>,
    /// Cholesky's upper triangle of the normal equations, with their right side as a last column.
    rows: Vec<Vec<f64>>,
}

impl Fit {
    /// Asks `goal` at each `step` up to half the `rate`. It gives `None` where any gain will do.
    pub fn new(length: usize, rate: f64, step: f64, goal: impl Fn(f64) -> Option<Goal>) -> Self {
        let equation = |hz: f64| {
            let Goal { gain, tolerance } = goal(hz)?;
            let term = |tap| 2.0 * cosine(tap, length, hz / rate) / (ONE * tolerance);
            Some(Equation {
                terms: (0..length / 2).map(term).collect(),
                wanted: gain / tolerance,
                weight: 1.0,
            })
        };
        let grid = (0..(rate / 2.0 / step) as u32).map(|n| f64::from(n) * step);
        let equations: Vec<Equation> = grid.filter_map(equation).collect();
        let rows = factorise(&equations);
        Self { equations, rows }
    }

    /// Evens out the ripple, a little more each time.
    pub fn reweight(&mut self, times: usize) {
        for _ in 0..times {
            let exact = self.solve(|tap, _| tap);
            for equation in &mut self.equations {
                equation.weight *= equation.error(&exact);
            }
            self.rows = factorise(&self.equations);
        }
    }

    /// The taps. Rounding may add an RMS error of `share` of the tolerance.
    pub fn rounded(&self, share: f64) -> Vec<i64> {
        let total_weight: f64 = self.equations.iter().map(|equation| equation.weight).sum();
        let allowance = share * (3.0 * total_weight / self.rows.len() as f64).sqrt();
        let half = self.solve(|tap, stiffness| few_digits(tap, allowance / stiffness));
        (half.iter().chain(half.iter().rev()))
            .map(|&tap| tap as i64)
            .collect()
    }

    /// Whether these taps are within every tolerance.
    pub fn accepts(&self, taps: &[i64]) -> bool {
        let taps: Vec<f64> = taps.iter().map(|&tap| tap as f64).collect();
        (self.equations.iter()).all(|equation| equation.error(&taps) <= 1.0)
    }

    /// `settle` gets each unknown's best value, given those already settled, and the error that a
    /// unit's departure from it adds.
    fn solve(&self, settle: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        let size = self.rows.len();
        let mut solution = vec![0.0; size];
        for (n, row) in self.rows.iter().enumerate().rev() {
            let best = (row[size] - dot(&row[n + 1..], &solution[n + 1..])) / row[n];
            solution[n] = settle(best, row[n]);
        }
        solution
    }
}

/// The signed gain of symmetric taps at a frequency in cycles a sample.
pub(super) fn gain(taps: &[i64], frequency: f64) -> f64 {
    let term = |(n, &tap): (usize, &i64)| tap as f64 * cosine(n, taps.len(), frequency);
    taps.iter().enumerate().map(term).sum::<f64>() / ONE
}

fn cosine(tap: usize, length: usize, frequency: f64) -> f64 {
    libm::cos(PI * frequency * ((length - 1) as f64 - 2.0 * tap as f64))
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn factorise(equations: &[Equation]) -> Vec<Vec<f64>> {
    let size = equations[0].terms.len();
    let mut rows = vec![vec![0.0; size + 1]; size];
    for Equation {
        terms,
        wanted,
        weight,
    } in equations
    {
        for (n, row) in rows.iter_mut().enumerate() {
            add_scaled(&mut row[n..size], &terms[n..], weight * terms[n]);
            row[size] += weight * terms[n] * wanted;
        }
    }
    for n in 0..size {
        let (done, rest) = rows.split_at_mut(n);
        let row = &mut rest[0][n..];
        for above in done {
            add_scaled(row, &above[n..], -above[n]);
        }
        let pivot = row[0].sqrt();
        row.iter_mut().for_each(|value| *value /= pivot);
    }
    rows
}

fn add_scaled(sum: &mut [f64], terms: &[f64], scale: f64) {
    for (sum, term) in sum.iter_mut().zip(terms) {
        *sum += scale * term;
    }
}

/// Adds signed powers of two until their sum is within `reach` of `value`.
fn few_digits(value: f64, reach: f64) -> f64 {
    let mut sum = 0.0;
    while (value - sum).abs() > reach.max(0.5) {
        let rest = value - sum;
        sum += (rest.abs() / 0.75)
            .log2()
            .floor()
            .max(0.0)
            .exp2()
            .copysign(rest);
    }
    sum
}
