//! The portable kernel: each byte looks up a row of what it adds to the samples around it.

use std::array::from_fn;

use fearless_simd::{Level, dispatch, f64x4, prelude::*, u32x4, u32x8};

use super::{Lookup, SHORT};

/// What a byte adds to eight samples. In each half, the earliest sample is first.
#[derive(Debug)]
#[repr(align(32))]
struct Row([u32; 8]);

/// For every sixteen bytes of the window: the rows of the bytes at even and at odd places.
#[derive(Debug)]
pub struct Rows(Vec<[[Row; 256]; 2]>);

impl Rows {
    pub fn new(bytes: &[[u32; 256]]) -> Self {
        let rows = |part: &[[u32; 256]]| {
            from_fn(|parity| {
                from_fn(|value| Row(from_fn(|lane| part[2 * (lane ^ 3) + parity][value])))
            })
        };
        Self(bytes.chunks(16).map(rows).collect())
    }
}

/// Fills as many fours as it can without reading past `bytes`; returns their length.
pub fn filter<const ADD: bool>(
    level: Level,
    lookup: &Lookup,
    bytes: &[u8],
    out: &mut [f64],
) -> usize {
    let fours = (bytes.len().saturating_sub(lookup.window()) / 8).min(out.len() / 4);
    let out = out[..4 * fours].as_chunks_mut().0;
    dispatch!(level, simd => match lookup.window() {
        SHORT => kernel::<_, 1, ADD>(simd, lookup, bytes, out),
        _ => kernel::<_, 2, ADD>(simd, lookup, bytes, out),
    });
    4 * fours
}

#[inline(always)]
fn kernel<S: Simd, const PARTS: usize, const ADD: bool>(
    simd: S,
    lookup: &Lookup,
    bytes: &[u8],
    out: &mut [[f64; 4]],
) {
    let start = u32x4::splat(simd, lookup.start);
    let mut sums = Sums::<S, PARTS> {
        rows: [[u32x8::splat(simd, 0); 4]; PARTS],
        unfinished: [[start; 2]; PARTS],
    };
    let (tables, eights) = (&lookup.rows.0[..PARTS], bytes.as_chunks().0);
    let (first, rest) = eights.split_at(eights.len().min(2 * PARTS));
    for bytes in first {
        sums.take(tables, bytes, start);
    }
    for (bytes, out) in rest.iter().zip(out) {
        let floats = (sums.take(tables, bytes, start).to_array()).map(|sum| f64::from(sum as i32));
        lookup.store::<S, _, ADD>(f64x4::load_array(simd, floats), out);
    }
}

/// The samples that the next bytes are still part of.
struct Sums<S: Simd, const PARTS: usize> {
    /// Of the last four pairs of bytes.
    rows: [[u32x8<S>; 4]; PARTS],
    /// Fours of samples, the latest first.
    unfinished: [[u32x4<S>; 2]; PARTS],
}

impl<S: Simd, const PARTS: usize> Sums<S, PARTS> {
    /// Gives the four samples that these bytes complete, and begins four more at `start`.
    #[inline(always)]
    fn take(&mut self, tables: &[[[Row; 256]; 2]], bytes: &[u8; 8], start: u32x4<S>) -> u32x4<S> {
        let (simd, mut carried) = (start.token(), start);
        for (part, [even, odd]) in tables[..PARTS].iter().enumerate() {
            let old = self.rows[part];
            for (row, &[first, second]) in self.rows[part].iter_mut().zip(bytes.as_chunks().0) {
                *row = u32x8::load_array_ref(simd, &even[usize::from(first)].0)
                    + u32x8::load_array_ref(simd, &odd[usize::from(second)].0);
            }
            // Each pair is a sample later than the one before, and so is moved up by a lane more.
            let new = self.rows[part];
            let sum = old[0].slide_within_blocks::<3>(new[0])
                + old[1].slide_within_blocks::<2>(new[1])
                + (old[2].slide_within_blocks::<1>(new[2]) + old[3]);
            let ((low, high), [earlier, later]) = (sum.split(), self.unfinished[part]);
            self.unfinished[part] = [carried + low, earlier + high];
            carried = if part + 1 == PARTS {
                earlier + high
            } else {
                later
            };
        }
        carried
    }
}
