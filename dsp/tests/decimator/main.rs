//! The decimators' filters, on their golden model.

mod fixed;
mod flat;
mod requests;
mod sinc3;

use onebit_dsp::decimator::{Decimator, Design};

const FULL_SCALE: f64 = (1 << 23) as f64;

fn decimate(design: &Design, bits: impl Iterator<Item = bool>) -> Vec<i32> {
    let mut decimator = Decimator::of(design);
    bits.filter_map(|bit| decimator.push(bit)).collect()
}
