//! Filters bits by table lookup, giving one sample for every two bytes.
//!
//! The taps are integers, so the sums are exact, and every instruction set gives the same samples.

#[cfg(target_arch = "x86_64")]
mod nibbles;
mod rows;

use fearless_simd::{Level, prelude::*};

/// The two lengths of window, in bytes.
const SHORT: usize = 16;
const LONG: usize = 32;

/// An FIR filter on bits, with taps that sum to less than 2^32.
#[derive(Debug)]
pub(super) struct Lookup {
    /// For each byte of the window and each value: the sum of the taps of its 1 bits.
    bytes: Vec<[u32; 256]>,
    /// The same for each byte's low and high nibble.
    #[cfg(target_arch = "x86_64")]
    nibbles: Vec<[nibbles::Table; 2]>,
    /// The same, arranged by the samples that one byte is part of.
    rows: rows::Rows,
    /// Sums start here, at minus half of all the taps, so that they end as signed numbers.
    start: u32,
    scale: f64,
    /// Makes up for the half that `start` loses if the taps' sum is odd.
    offset: f64,
}

impl Lookup {
    /// A 1 bit adds its tap times `unit` to a sample, and a 0 bit subtracts as much.
    pub fn new(taps: &[u32], unit: f64) -> Self {
        let table = |taps: &[u32]| {
            std::array::from_fn(|byte| (0..8).map(|n| taps[n] * (byte as u32 >> (7 - n) & 1)).sum())
        };
        let bytes: Vec<[u32; 256]> = taps.chunks(8).map(table).collect();
        assert!([SHORT, LONG].contains(&bytes.len()));
        let total: u32 = taps.iter().sum();
        Self {
            #[cfg(target_arch = "x86_64")]
            nibbles: bytes.iter().map(nibbles::split).collect(),
            rows: rows::Rows::new(&bytes),
            bytes,
            start: (total / 2).wrapping_neg(),
            scale: 2.0 * unit,
            offset: -f64::from(total % 2) * unit,
        }
    }

    /// How many bytes a sample depends on.
    pub fn window(&self) -> usize {
        self.bytes.len()
    }

    /// Filters into `out`: over what is there, or with `ADD` on top of it.
    /// Sample `n` is of the window that starts at byte `2 * n`.
    pub fn filter<const ADD: bool>(&self, level: Level, bytes: &[u8], out: &mut [f64]) {
        let done = match level {
            #[cfg(target_arch = "x86_64")]
            Level::Avx512(simd) => nibbles::filter::<ADD>(simd, self, bytes, out),
            _ => rows::filter::<ADD>(level, self, bytes, out),
        };
        for (index, sample) in out.iter_mut().enumerate().skip(done) {
            let value = self.plain(&bytes[2 * index..]);
            *sample = if ADD { *sample + value } else { value };
        }
    }

    #[inline(always)]
    fn store<S: Simd, V: SimdFloat<S, Element = f64>, const ADD: bool>(
        &self,
        sums: V,
        out: &mut [f64],
    ) {
        let mut values = sums * self.scale + self.offset;
        if ADD {
            values += V::from_slice(sums.token(), out);
        }
        values.store_slice(out);
    }

    fn plain(&self, window: &[u8]) -> f64 {
        let terms = (self.bytes.iter().zip(window)).map(|(sums, &byte)| sums[usize::from(byte)]);
        f64::from(terms.fold(self.start, u32::wrapping_add) as i32) * self.scale + self.offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::convert::simd;

    #[test]
    fn every_level_gives_the_sum_of_the_taps_bit_by_bit() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut bytes: Vec<u8> = (0..500).map(|_| random.u8(..)).collect();
        bytes[100..140].fill(0xff);
        bytes[200..240].fill(0);
        let sign = |bit: usize| f64::from(bytes[bit / 8] >> (7 - bit % 8) & 1) * 2.0 - 1.0;
        for len in [128, 256] {
            let most = u32::MAX / len;
            let taps: Vec<u32> = (0..len).map(|_| random.u32(most - 9999..most)).collect();
            let lookup = Lookup::new(&taps, 1.0);
            for level in simd::available_levels() {
                let mut out = vec![0.0; (bytes.len() - lookup.window()) / 2 + 1];
                lookup.filter::<false>(level, &bytes, &mut out);
                lookup.filter::<true>(level, &bytes, &mut out);
                for (index, &twice) in out.iter().enumerate() {
                    let terms = taps.iter().zip(16 * index..);
                    let sum: f64 = terms.map(|(&tap, bit)| f64::from(tap) * sign(bit)).sum();
                    assert_eq!(twice, 2.0 * sum, "{level:?}, sample {index}");
                }
            }
        }
    }
}
