//! The noise-shaping loop that places a PWM pin's edges.
//!
//! Each half period of the carrier has one edge, rising and falling by turns. The loop counts in
//! clocks: its input `x` is how far that edge should move from the middle, towards a longer pulse, and
//! `k` is how far it does.
//!
//! ```text
//! k     = limit(round(x + Σ weight[p]·s[p]))
//! s[1] += x      - k
//! s[p] += s[p-1] - shape[p](k) - resonator[p]·s[p+1]      all from the states as they were
//! ```
//!
//! A moved edge adds area `k`, but not in the middle. `shape` holds the next three moments of that
//! sliver, so the loop sees the pulse as it really is, and shapes PWM's own distortion with the noise.

use crate::design::Stage;

/// For each stage: its weight, its resonator, and its integer and fraction bits when a half period
/// is one clock. They come from a search for the least noise and distortion in a fiftieth of the rate,
/// among seventh-order loops that bear sines and clipped sines of 74 % modulation.
const STAGES: [(&str, &str, i32, i32); 7] = [
    ("2^1 - 2^-3", "0", 0, 24),
    ("2^1 - 2^-2", "0", 1, 20),
    ("2^0 - 2^-3", "0", 2, 16),
    ("2^-2 + 2^-4", "2^-7 + 2^-9", 3, 13),
    ("2^-4 - 2^-9", "0", 4, 10),
    ("2^-7 + 2^-9", "2^-6 - 2^-11", 6, 7),
    ("-2^-12 - 2^-16", "0", 9, 3),
];
/// The deepest modulation that the loop is given.
const DEEPEST: f64 = 0.71;
/// The fraction bits that each term of the sum keeps.
pub const SUM_FRACTION_BITS: i32 = 4;
/// The stages after the first that take a moment of the pulse.
pub const MOMENTS: usize = 3;

/// The loop for one length of half period.
#[derive(Clone, Debug)]
pub struct PwmLoop {
    /// In clocks.
    pub half_period: u32,
    /// The most that `k` can be, either way.
    pub reach: i64,
    /// The integrators, whose states count clocks.
    pub stages: Vec<Stage>,
}

impl PwmLoop {
    /// One whose edges keep `margin` clocks from the ends of their half period.
    pub(super) fn new(half_period: u32, margin: u32) -> Self {
        let scale = half_period.next_power_of_two().ilog2() as i32;
        let stage = |(weight, resonator, integer_bits, fraction_bits)| {
            Stage::fixed(
                weight,
                resonator,
                integer_bits + scale,
                fraction_bits - scale,
            )
        };
        Self {
            half_period,
            reach: i64::from(half_period / 2) - i64::from(margin),
            stages: STAGES.map(stage).into(),
        }
    }

    /// The largest `x`, in clocks. The rest of the reach is for the shaped noise.
    pub(super) fn peak(&self) -> f64 {
        (0.85 * self.reach as f64 - 0.9).min(DEEPEST * f64::from(self.half_period) / 2.0)
    }

    /// `shape[2..]`, each with its stage's fraction bits.
    ///
    /// A unit of area at `t` half periods before the middle is `(1 + δ)^t` with `δ = z - 1`, and stage
    /// `p + 1` takes the factor of `δ^p`. These are those factors, integrated over the sliver.
    pub fn shape(&self, k: i64, rising: bool) -> [i64; MOMENTS] {
        let (clocks, sign) = (f64::from(self.half_period), if rising { 1.0 } else { -1.0 });
        let t = sign * k as f64 / clocks;
        let moments = [
            1.0 / 2.0,
            t / 6.0 - 1.0 / 4.0,
            t * t / 24.0 - t / 6.0 + 1.0 / 6.0,
        ];
        std::array::from_fn(|p| {
            let moment = sign * clocks * t * t * moments[p];
            libm::ldexp(moment, self.stages[p + 1].fraction_bits()).round() as i64
        })
    }
}
