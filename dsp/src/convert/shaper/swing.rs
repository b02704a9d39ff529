//! The loop's state in the form that is cheapest to advance: two operations a resonator.

use std::array::from_fn;

use num_complex::Complex64;

use super::cubic::LATER;
use super::plain::{LoopFilter, State};

/// The four resonators as real numbers: what each will give at the end of the byte after the
/// next, and a byte before that.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Swing(pub [[f64; 4]; 2]);

/// Between a [`State`] and a [`Swing`].
#[derive(Debug)]
pub(super) struct Basis {
    /// How far each resonator turns in a byte.
    turns: State,
    /// A resonator's value is the real part of its state times this.
    factors: State,
    /// Its part in `v` is its value times this. So scaled, a number that is added to all four
    /// reaches `v` as if through one resonator after the other.
    pub gains: [f64; 4],
}

impl Basis {
    pub fn new(filter: &LoopFilter) -> Self {
        let turns = filter.turns.map(|turn| turn.powu(8));
        let gains: [f64; 4] = from_fn(|n| {
            let others = (0..4).filter(|&other| other != n);
            let distances = others.map(|other| 2.0 * (turns[n].re - turns[other].re));
            1.0 / distances.product::<f64>()
        });
        Self {
            turns,
            factors: from_fn(|n| filter.weights[n] * filter.turns[n].powf(8.0 + LATER) / gains[n]),
            gains,
        }
    }

    /// A resonator's next value is this times its value, less the last one.
    pub fn twice_cosines(&self) -> [f64; 4] {
        self.turns.map(|turn| 2.0 * turn.re)
    }

    /// For each resonator, a sine that is added to it over the value that it then has.
    pub fn stiffness(&self, radians_a_bit: f64) -> [f64; 4] {
        (self.twice_cosines()).map(|own| 2.0 * (8.0 * radians_a_bit).cos() - own)
    }

    pub fn swing(&self, state: State) -> Swing {
        let now: State = from_fn(|n| state[n] * self.factors[n]);
        Swing([
            now.map(|it| it.re),
            from_fn(|n| (now[n] / self.turns[n]).re),
        ])
    }

    pub fn state(&self, Swing([now, last]): Swing) -> State {
        let im = |n: usize| (last[n] - now[n] * self.turns[n].re) / self.turns[n].im;
        from_fn(|n| Complex64::new(now[n], im(n)) / self.factors[n])
    }
}
