//! How the signal enters the precise loop: as one number a byte, the *drive*, added to every
//! resonator.
//!
//! From there the loop is a low-pass with its own poles, which does the last eightfold
//! interpolation. A short filter undoes that low-pass over the band, in gain and in phase.

use std::f64::consts::TAU;

use fearless_simd::{f64x4, prelude::*};
use num_complex::Complex64;

use super::cubic::LATER;
use super::plain::LoopFilter;
use super::swing::Basis;
use crate::convert::linear::{chebyshev_nodes, solve};

const MAX_TAPS: usize = 14;
/// 0.00004 dB, over this part of the band: no filter's pass band is wider.
const TOLERANCE: f64 = 5e-6;
const PASSED: f64 = 0.91;
/// A fit to a narrower band, in cycles a byte, would rest on rounding errors.
const MIN_BAND: f64 = 0.02;
/// Bytes whose drives are computed at once.
pub(super) const RUN: usize = 32;

#[derive(Debug)]
pub(super) struct Drive {
    taps: Vec<f64>,
    /// The same two at a time, each pair with its first place. Being a vector apart, they share loads.
    pairs: Vec<(usize, f64, f64)>,
}

impl Drive {
    /// For a signal with nothing above `band` cycles a byte.
    pub fn new(filter: &LoopFilter, basis: &Basis, band: f64) -> Self {
        let edge = TAU * PASSED * band.max(MIN_BAND) / 8.0;
        let wanted = |radians: f64| {
            Self::ideal(filter, basis, radians) * Complex64::cis(radians * (8.0 + LATER))
        };
        let mut count = 8;
        loop {
            let wave = move |radians: f64| {
                let first = -(Self::before_of(count) as f64);
                (0..count).map(move |tap| Complex64::cis(8.0 * radians * (first + tap as f64)))
            };
            let equations = |radians| {
                let terms = wave(radians).chain([wanted(radians)]);
                <[Vec<f64>; 2]>::from(terms.map(|it| (it.re, it.im)).unzip())
            };
            let frequencies = chebyshev_nodes(count / 2, edge);
            let taps = solve(frequencies.flat_map(equations).collect());
            // Such a fit is at its worst at the edge.
            let gain: Complex64 = wave(edge).zip(&taps).map(|(wave, tap)| wave * tap).sum();
            if (gain / wanted(edge) - 1.0).norm() < TOLERANCE || count == MAX_TAPS {
                let pair =
                    |first: usize| (first, taps[first], *taps.get(first + 4).unwrap_or(&0.0));
                let pairs = (0..count).filter(|tap| tap % 8 < 4).map(pair).collect();
                return Self { taps, pairs };
            }
            count += 2;
        }
    }

    /// The drive that makes the bits follow a sine, over that sine.
    pub fn ideal(filter: &LoopFilter, basis: &Basis, radians_a_bit: f64) -> Complex64 {
        let stiffness: f64 = basis.stiffness(radians_a_bit).iter().product();
        stiffness * (1.0 + filter.gain(radians_a_bit))
    }

    /// How many samples a byte's drive depends on.
    pub fn window(&self) -> usize {
        self.taps.len()
    }

    /// How many of those lie before the byte's own.
    pub fn before(&self) -> usize {
        Self::before_of(self.taps.len())
    }

    /// The state is two bytes ahead, and so is the window's middle.
    fn before_of(taps: usize) -> usize {
        taps / 2 - 2
    }

    /// The drive of one byte, given each sample of its window.
    pub fn one(&self, sample: impl Fn(usize) -> f64) -> f64 {
        (self.taps.iter().enumerate().map(|(n, tap)| tap * sample(n))).sum()
    }

    /// The drives of the windows that start at each sample, with zeros after the last.
    #[inline(always)]
    pub fn fill<S: Simd>(&self, simd: S, samples: &[f64], drives: &mut [[f64; RUN]]) {
        let mut padded = [0.0; RUN + MAX_TAPS + 1];
        for (index, drives) in drives.iter_mut().enumerate() {
            let rest = &samples[RUN * index..];
            let samples = rest.first_chunk().unwrap_or_else(|| {
                padded[..rest.len()].copy_from_slice(rest);
                padded[rest.len()..].fill(0.0);
                &padded
            });
            let mut sums = [f64x4::splat(simd, 0.0); RUN / 4];
            for &(first, near, far) in &self.pairs {
                let fours = samples[first..][..RUN + 4].as_chunks().0;
                for (index, sum) in sums.iter_mut().enumerate() {
                    *sum = f64x4::load_array_ref(simd, &fours[index]).mul_add(near, *sum);
                    *sum = f64x4::load_array_ref(simd, &fours[index + 1]).mul_add(far, *sum);
                }
            }
            for (sum, four) in sums.iter().zip(drives.as_chunks_mut().0) {
                sum.store_array(four);
            }
        }
    }
}
