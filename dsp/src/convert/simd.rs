//! What the vector kernels share.
//!
//! A kernel is generic over [`Simd`], and `dispatch!` compiles it once per instruction set. All
//! that it calls must be `#[inline(always)]`, or is compiled for the baseline set instead.

use fearless_simd::{Level, dispatch, f64x8, i32x16, prelude::*};

/// Eight values that fill one cache line, and one AVX-512 register.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(super) struct Row(pub [f64; 8]);

impl Row {
    pub fn from_fn(lane: impl FnMut(usize) -> f64) -> Self {
        Self(std::array::from_fn(lane))
    }

    #[inline(always)]
    pub fn load<S: Simd>(&self, simd: S) -> f64x8<S> {
        f64x8::load_array_ref(simd, &self.0)
    }
}

/// Adding this to a float leaves the nearest integer, in two's complement, in its low bits.
pub(super) const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// Whether one register holds eight floats.
#[inline(always)]
pub(super) fn is_widest<S: Simd>(_: S) -> bool {
    S::f64s::LEN == 8
}

/// Sixteen integers as floats.
#[inline(always)]
pub(super) fn widen<S: Simd>(simd: S, integers: i32x16<S>) -> [f64x8<S>; 2] {
    let mut floats = [[0.0; 8]; 2];
    for (float, integer) in floats.as_flattened_mut().iter_mut().zip(*integers) {
        *float = f64::from(integer);
    }
    [floats[0].simd_into(simd), floats[1].simd_into(simd)]
}

/// The largest magnitude among `samples`.
pub(super) fn peak(level: Level, samples: &[f64]) -> f64 {
    dispatch!(level, simd => peak_with(simd, samples))
}

#[inline(always)]
pub(super) fn peak_with<S: Simd>(simd: S, samples: &[f64]) -> f64 {
    let (pairs, rest) = samples.as_chunks::<16>();
    let mut peaks = f64x8::splat(simd, 0.0);
    for pair in pairs {
        let first = f64x8::from_slice(simd, &pair[..8]).abs();
        peaks = peaks.max(first.max(f64x8::from_slice(simd, &pair[8..]).abs()));
    }
    (rest.iter()).fold(peaks.reduce_max(), |peak, x| peak.max(x.abs()))
}

/// Every instruction set that this processor has, for tests to hold each to the plain code.
#[cfg(test)]
pub(super) fn available_levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let levels = [
        best.as_avx512().map(Level::Avx512),
        best.as_avx2().map(Level::Avx2),
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_sse2().map(Level::Sse2),
    ];
    #[cfg(not(target_arch = "x86_64"))]
    let levels = [Some(best)];
    levels.into_iter().flatten().collect()
}

/// Seeded noise between -1 and 1.
#[cfg(test)]
pub(super) fn noise(len: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..len).map(|_| 2.0 * random.f64() - 1.0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_level_finds_the_peak_wherever_it_is() {
        for level in available_levels() {
            for place in 0..37 {
                let mut samples = noise(37);
                samples[place] = -1.5;
                assert_eq!(peak(level, &samples), 1.5, "{level:?}");
            }
        }
    }
}
