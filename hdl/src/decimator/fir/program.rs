//! Turns a filter's taps into the additions that apply them.
//!
//! The taps are written in binary with digits of -1, 0 and 1, and applied a column at a time from
//! the lowest: add or subtract every sample whose tap has a digit there, then halve the sum. What
//! halving shifts out lies below the result's last bit, so the result is exact.

use onebit_dsp::decimator::FirPlan;
use onebit_dsp::decimator::parts::{Digit, signed_bits};

use crate::memory::address_bits;

/// One FIR filter in all the modes of its core, and the sizes that serve them all.
pub struct Program<'a> {
    pub plans: Vec<&'a FirPlan>,
    pub sample_bits: usize,
    pub turns: usize,
    /// The filter is built so many times, and each copy gives every such result.
    pub copies: usize,
}

impl Program<'_> {
    /// An instruction is a tap's distance from the middle, over a bit that says to subtract. The
    /// distance of all ones says to halve instead, or with that bit to stop.
    pub fn instructions(&self, plan: &FirPlan) -> Vec<u32> {
        let instruction = |distance: usize, flag: bool| (distance as u32) << 1 | u32::from(flag);
        let mut program = Vec::new();
        for (n, column) in plan.columns().iter().enumerate() {
            let add = |digit: &Digit| instruction(digit.distance, digit.is_negative);
            program.extend(column.iter().map(add));
            program.push(instruction(self.no_tap(), n == self.halvings()));
        }
        program
    }

    pub fn distance_bits(&self) -> usize {
        address_bits(self.most(|plan| plan.taps.len() / 2 + 1))
    }

    pub fn no_tap(&self) -> usize {
        (1 << self.distance_bits()) - 1
    }

    /// A ring holds a channel's samples for the taps, and those that come while they are read.
    pub fn time_bits(&self) -> usize {
        address_bits(self.most(|plan| plan.taps.len() + self.copies * plan.factor + 1))
    }

    pub fn turn_bits(&self) -> usize {
        address_bits(self.turns)
    }

    /// The same in every mode.
    fn halvings(&self) -> usize {
        self.plans[0].columns().len() - 1
    }

    /// Samples are added so many bits up, where the taps reach above 1.
    pub fn lift(&self) -> usize {
        self.halvings() - self.plans[0].fraction_bits
    }

    /// What the halvings turn into half a step of the result.
    pub fn rounding(&self) -> i64 {
        (1 << self.halvings()) >> 1
    }

    pub fn sum_bits(&self) -> usize {
        let pair = 1_u128 << (self.sample_bits + self.lift());
        self.most(|plan| {
            let (mut sum, mut largest) = (self.rounding() as u128, 0);
            for column in plan.columns() {
                sum += pair * column.len() as u128;
                largest = sum.max(largest);
                sum = sum.div_ceil(2);
            }
            signed_bits(largest)
        })
    }

    fn most(&self, size: impl Fn(&FirPlan) -> usize) -> usize {
        self.plans.iter().map(|plan| size(plan)).max().unwrap_or(0)
    }
}
