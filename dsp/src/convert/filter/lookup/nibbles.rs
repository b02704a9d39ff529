//! The AVX-512 kernel: one permutation looks up sixteen nibbles, in a table that fills a register.

use std::arch::x86_64::_mm512_permutexvar_epi32;

use fearless_simd::{Avx512, prelude::*, u8x64, u32x16};

use super::{LONG, Lookup, SHORT};
use crate::convert::simd::widen;

/// Samples come in groups of this many.
const GROUP: usize = 32;

#[derive(Debug)]
#[repr(align(64))]
pub struct Table([u32; 16]);

pub fn split(sums: &[u32; 256]) -> [Table; 2] {
    [0, 4].map(|shift| Table(std::array::from_fn(|nibble| sums[nibble << shift])))
}

/// Fills as many whole groups as it can without reading past `bytes`; returns their length.
pub fn filter<const ADD: bool>(
    simd: Avx512,
    lookup: &Lookup,
    bytes: &[u8],
    out: &mut [f64],
) -> usize {
    let groups = bytes.len().saturating_sub(lookup.window() + 1) / (2 * GROUP);
    let groups = groups.min(out.len() / GROUP);
    let out = &mut out[..groups * GROUP];
    simd.vectorize(
        #[inline(always)]
        || match lookup.window() {
            SHORT => kernel::<SHORT, ADD>(simd, lookup, bytes, out),
            _ => kernel::<LONG, ADD>(simd, lookup, bytes, out),
        },
    );
    groups * GROUP
}

#[inline(always)]
fn kernel<const WINDOW: usize, const ADD: bool>(
    simd: Avx512,
    lookup: &Lookup,
    bytes: &[u8],
    out: &mut [f64],
) {
    let tables = &lookup.nibbles[..WINDOW];
    for (index, group) in out.as_chunks_mut::<GROUP>().0.iter_mut().enumerate() {
        let bytes = &bytes[2 * GROUP * index..][..2 * GROUP + WINDOW + 1];
        // Lanes are four bytes apart, so even and odd samples each have a vector.
        let [mut even, mut odd] = [u32x16::splat(simd, lookup.start); 2];
        let mut now = [load(simd, bytes, 0), load(simd, bytes, 1)];
        for (pair, tables) in tables.as_chunks::<2>().0.iter().enumerate() {
            let next = [
                load(simd, bytes, 2 * pair + 2),
                load(simd, bytes, 2 * pair + 3),
            ];
            even += look_up(simd, &tables[0], now[0]) + look_up(simd, &tables[1], now[1]);
            odd += look_up(simd, &tables[0], next[0]) + look_up(simd, &tables[1], next[1]);
            now = next;
        }
        let (first, second) = even.interleave(odd);
        let sums = [widen(simd, first.bitcast()), widen(simd, second.bitcast())];
        for (eight, sum) in group
            .as_chunks_mut::<8>()
            .0
            .iter_mut()
            .zip(sums.as_flattened())
        {
            lookup.store::<_, _, ADD>(*sum, eight);
        }
    }
}

/// Every fourth byte from `offset` on, with its low and its high nibble at the lanes' bottom.
#[inline(always)]
fn load(simd: Avx512, bytes: &[u8], offset: usize) -> [u32x16<Avx512>; 2] {
    let low: u32x16<Avx512> = u8x64::from_slice(simd, &bytes[offset..][..64]).bitcast();
    [low, low >> 4]
}

#[inline(always)]
fn look_up(simd: Avx512, tables: &[Table; 2], nibbles: [u32x16<Avx512>; 2]) -> u32x16<Avx512> {
    permute(simd, &tables[0], nibbles[0]) + permute(simd, &tables[1], nibbles[1])
}

fearless_simd::kernel!(
    #[inline(always)]
    fn permute(simd: Avx512, table: &Table, nibbles: u32x16<Avx512>) -> u32x16<Avx512> {
        let table = u32x16::load_array_ref(simd, &table.0);
        _mm512_permutexvar_epi32(nibbles.into(), table.into()).simd_into(simd)
    }
);
