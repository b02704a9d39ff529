//! A byte's eight values of something smooth, from two numbers at each of its ends, the *nodes*.
//!
//! This is Everett's cubic. Its weights are whole numbers, so a node's numbers may wrap.

use num_complex::Complex64;

use crate::convert::linear::solve;

/// Each bit's weight of the later node's two numbers. The earlier node has them backwards.
pub(super) const WEIGHTS: [[i16; 8]; 2] = [
    [1, 3, 5, 7, 9, 11, 13, 15],
    [-9, -26, -40, -49, -51, -44, -26, 5],
];
/// In bits after the byte's first.
pub(super) const EARLIER: f64 = -0.5;
pub(super) const LATER: f64 = 7.5;

/// A node's two numbers for a sine whose value there is 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node(pub [f64; 2]);

impl Node {
    /// The best for a sine that advances by `turn` in a bit.
    pub fn fit(turn: Complex64) -> Self {
        let wave = |number: usize, bit: usize| {
            let [later, earlier] = [bit, 7 - bit].map(|bit| f64::from(WEIGHTS[number][bit]));
            later * turn.powf(LATER) + earlier * turn.powf(EARLIER)
        };
        let equation = |number: usize| {
            let product = |other: &dyn Fn(usize) -> Complex64| {
                let terms = (0..8).map(|bit| (wave(number, bit).conj() * other(bit)).re);
                terms.sum::<f64>()
            };
            vec![
                product(&|bit| wave(0, bit)),
                product(&|bit| wave(1, bit)),
                product(&|bit| turn.powu(bit as u32)),
            ]
        };
        let numbers = solve(vec![equation(0), equation(1)]);
        Self([numbers[0], numbers[1]])
    }

    /// What it adds to a bit of the byte that it ends; at `7 - bit`, of the one that it begins.
    pub fn weight(self, bit: usize) -> f64 {
        self.0[0] * f64::from(WEIGHTS[0][bit]) + self.0[1] * f64::from(WEIGHTS[1][bit])
    }
}
