//! One channel of PWM, by the equations in [`crate::dac::pwm`].

use crate::dac::pwm::{PwmLoop, SUM_FRACTION_BITS};
use crate::design::Coefficient;
use crate::modulator::scale;

#[derive(Clone)]
pub struct Pwm {
    plan: PwmLoop,
    sample_fraction_bits: i32,
    states: Vec<i64>,
    /// The edge that was placed last is a rising one.
    rising: bool,
    clocks_to_edge: i64,
    pub level: bool,
}

impl Pwm {
    pub fn new(plan: &PwmLoop, sample_fraction_bits: i32) -> Self {
        Self {
            plan: plan.clone(),
            sample_fraction_bits,
            states: vec![0; plan.stages.len()],
            rising: true,
            clocks_to_edge: 0,
            level: false,
        }
    }

    /// At a tick, `sample` is there and a half period starts.
    pub fn clock(&mut self, sample: Option<i64>) {
        self.clocks_to_edge -= 1;
        if self.clocks_to_edge == 0 {
            self.level = self.rising;
        }
        if let Some(sample) = sample {
            self.rising = !self.rising;
            let k = self.step(sample);
            let middle = i64::from(self.plan.half_period / 2);
            self.clocks_to_edge = if self.rising { middle - k } else { middle + k };
        }
    }

    fn step(&mut self, sample: i64) -> i64 {
        let (stages, old) = (&self.plan.stages, self.states.clone());
        let x = |fraction_bits| scale(sample, fraction_bits - self.sample_fraction_bits);
        let state =
            |p: usize, fraction_bits: i32| (old[p], fraction_bits - stages[p].fraction_bits());

        let weighed = |p: usize| times(stages[p].weight(), state(p, SUM_FRACTION_BITS));
        let sum = x(SUM_FRACTION_BITS) + (0..old.len()).map(weighed).sum::<i64>();
        let rounded = (sum + (1 << (SUM_FRACTION_BITS - 1))) >> SUM_FRACTION_BITS;
        let k = rounded.clamp(-self.plan.reach, self.plan.reach);

        let in_range = |p: usize| matches!(old[p] >> (stages[p].width() - 2), -1 | 0);
        if !(0..old.len()).all(in_range) {
            self.states.fill(0);
            return k;
        }
        let shape = self.plan.shape(k, self.rising);
        for (p, stage) in stages.iter().enumerate() {
            let bits = stage.fraction_bits();
            self.states[p] += match p.checked_sub(1) {
                None => x(bits) - (k << bits),
                Some(before) => {
                    let (value, shift) = state(before, bits);
                    scale(value, shift) - shape.get(before).unwrap_or(&0)
                }
            };
            if p + 1 < old.len() {
                self.states[p] -= times(stage.resonator(), state(p + 1, bits));
            }
        }
        k
    }
}

/// `coefficient · value · 2^shift`, with each power of two rounded down by itself.
fn times(coefficient: &Coefficient, (value, shift): (i64, i32)) -> i64 {
    let terms = coefficient.terms().iter();
    (terms.map(|term| i64::from(term.sign()) * scale(value, term.exponent() + shift))).sum()
}
