//! One channel of one frame: a predictor and its residual (RFC 9639, section 9.2).
//!
//! Samples are `i64`, since the difference of two 32-bit channels has 33 bits. Sums wrap, which
//! only damage can cause, and the frame's CRC catches that.

use crate::audio::parts::Bits;

const LONGEST_PREDICTOR: usize = 32;

/// The fixed predictors by order, the newest sample's weight first.
const FIXED: [&[i64]; 5] = [&[], &[1], &[2, -1], &[3, -3, 1], &[4, -6, 4, -1]];

/// Fills `samples`, which have `size` bits each. Gives nothing if the subframe is not valid.
pub fn decode(bits: &mut Bits, size: u32, samples: &mut [i64]) -> Option<()> {
    let kind = bits.unsigned(7) as usize;
    let wasted = if bits.unsigned(1) == 1 {
        bits.unary() + 1
    } else {
        0
    };
    let size = size
        .checked_sub(wasted.try_into().ok()?)
        .filter(|&size| size > 0)?;
    match kind {
        0 => samples.fill(bits.signed(size)),
        1 => samples.fill_with(|| bits.signed(size)),
        8..=12 => {
            let weights = FIXED[kind - 8];
            samples
                .get_mut(..weights.len())?
                .fill_with(|| bits.signed(size));
            read_residual(bits, weights.len(), samples)?;
            predict(weights, 0, samples);
        }
        32..=63 => {
            let weights = &mut [0; LONGEST_PREDICTOR][..kind - 31];
            samples
                .get_mut(..weights.len())?
                .fill_with(|| bits.signed(size));
            let precision = bits.unsigned(4) as u32 + 1;
            let shift = bits.signed(5).try_into().ok()?;
            weights.fill_with(|| bits.signed(precision));
            read_residual(bits, weights.len(), samples)?;
            predict(weights, shift, samples);
        }
        _ => return None,
    }
    if wasted > 0 {
        samples.iter_mut().for_each(|sample| *sample <<= wasted);
    }
    Some(())
}

/// Reads what follows the first `order` samples.
fn read_residual(bits: &mut Bits, order: usize, samples: &mut [i64]) -> Option<()> {
    let parameter_bits = *[4, 5].get(bits.unsigned(2) as usize)?;
    let partitions = 1 << bits.unsigned(4);
    if !samples.len().is_multiple_of(partitions) {
        return None;
    }
    let length = samples.len() / partitions;
    for (index, partition) in samples.chunks_mut(length).enumerate() {
        let values = partition.get_mut(if index == 0 { order } else { 0 }..)?;
        let low_bits = bits.unsigned(parameter_bits) as u32;
        if low_bits == (1 << parameter_bits) - 1 {
            let size = bits.unsigned(5) as u32;
            values.fill_with(|| bits.signed(size));
        } else {
            bits.rice(low_bits, values);
        }
    }
    Some(())
}

/// Adds the prediction to each residual, with a loop that is unrolled for the usual orders.
fn predict(weights: &[i64], shift: u32, samples: &mut [i64]) {
    macro_rules! by_order {
        ($($order:literal)*) => {
            match weights.len() {
                0 => {}
                $($order => run_predictor(&weights[..$order], shift, samples),)*
                _ => run_predictor(weights, shift, samples),
            }
        };
    }
    by_order!(1 2 3 4 5 6 7 8 9 10 11 12);
}

#[inline(always)]
fn run_predictor(weights: &[i64], shift: u32, samples: &mut [i64]) {
    let order = weights.len();
    // The newest sample stays in a register and is added last: it is all that the next one waits for.
    let mut newest = samples[order - 1];
    for index in order..samples.len() {
        let older = samples[index - order..index - 1]
            .iter()
            .zip(weights[1..].iter().rev());
        let sum = older.fold(0i64, |sum, (sample, weight)| {
            sum.wrapping_add(sample.wrapping_mul(*weight))
        });
        let prediction = sum.wrapping_add(newest.wrapping_mul(weights[0])) >> shift;
        newest = samples[index].wrapping_add(prediction);
        samples[index] = newest;
    }
}
