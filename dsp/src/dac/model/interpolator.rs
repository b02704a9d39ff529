//! One channel, from frames to a curve that can be read at any time.

use std::collections::VecDeque;

use crate::dac::Plan;
use crate::dac::filters::{Doubler, SPLINE, SPLINE_FRACTION_BITS, TIME_BITS};
use crate::dac::plan::POSITION_FRACTION_BITS;

type Cubic = [i64; 4];

#[derive(Clone)]
pub struct Interpolator {
    /// Each with its input, the newest first.
    doublers: Vec<(Doubler, VecDeque<i64>)>,
    knots: VecDeque<i64>,
    /// The spline's pieces in the newest frame; and in the one before, which is the one that is read.
    newest: Vec<Cubic>,
    previous: Vec<Cubic>,
}

impl Interpolator {
    pub fn new(plan: &Plan) -> Self {
        let with_input = |doubler: &Doubler| (doubler.clone(), vec![0; doubler.taps.len()].into());
        let pieces = vec![[0; 4]; 1 << plan.doublers.len()];
        Self {
            doublers: plan.doublers.iter().map(with_input).collect(),
            knots: vec![0; 4].into(),
            newest: pieces.clone(),
            previous: pieces,
        }
    }

    pub fn push(&mut self, sample: i64) {
        let mut samples = vec![sample];
        for (doubler, input) in &mut self.doublers {
            let double = |sample| {
                shift_in(input, sample);
                [0, 1].map(|parity| dot(doubler.phase(parity), input) >> doubler.fraction_bits)
            };
            samples = samples.into_iter().flat_map(double).collect();
        }
        let piece = |knot| {
            shift_in(&mut self.knots, knot);
            SPLINE.map(|weights| dot(weights, &self.knots) >> SPLINE_FRACTION_BITS)
        };
        let pieces = samples.into_iter().map(piece).collect();
        self.previous = std::mem::replace(&mut self.newest, pieces);
    }

    pub fn at(&self, fraction: u64) -> i64 {
        let place = fraction as i64 * self.previous.len() as i64;
        let cubic = self.previous[(place >> POSITION_FRACTION_BITS) as usize];
        let time = (place >> (POSITION_FRACTION_BITS - TIME_BITS)) % (1 << TIME_BITS);
        (cubic.iter()).fold(0, |value, coefficient| {
            ((value * time) >> TIME_BITS) + coefficient
        })
    }
}

fn shift_in(line: &mut VecDeque<i64>, sample: i64) {
    line.pop_back();
    line.push_front(sample);
}

fn dot(taps: impl IntoIterator<Item = i64>, line: &VecDeque<i64>) -> i64 {
    taps.into_iter()
        .zip(line)
        .map(|(tap, sample)| tap * sample)
        .sum()
}
