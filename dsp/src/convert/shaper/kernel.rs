//! The precise loop at speed: two channels side by side and a byte a step, from [`Tables`].
//!
//! A loop's speed is the length of its serial chain. Here that is a shuffle and a blend per bit.
//! All other work is on bytes that were decided a step before or more, and fills the gaps.

use std::hint::black_box;

use fearless_simd::{f64x4, i8x16, i8x32, i16x8, i16x16, prelude::*, u8x32};

use super::tables::{Channel, IS_LITTLE, SAMPLE_STEPS, Tables};
use crate::convert::simd::ROUNDER;

/// What a step reads of each channel: its drives, and the bytes' own samples.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    pub drives: [&'a [f64]; 2],
    pub samples: [&'a [f64]; 2],
}

/// Fills `frames`, but stops before one in which a channel overloads; or, with `FORCE`, goes through
/// with it. Gives the number filled, and which channels overloaded in the last that it tried.
#[inline(always)]
pub(super) fn run<S: Simd, const FORCE: bool>(
    simd: S,
    tables: &Tables,
    channels: &mut [Channel; 2],
    input: Input,
    frames: &mut [[u8; 2]],
) -> (usize, [bool; 2]) {
    let len = frames.len();
    let drives = [&input.drives[0][..len], &input.drives[1][..len]];
    let samples = [&input.samples[0][..len], &input.samples[1][..len]];
    let (mut pair, mut count) = (Pair::load(simd, tables, channels), 0);
    let mut overloads = 0;
    while count < len {
        let decided = decide(tables, pair.word);
        let zeros = decided.simd_lt(0).to_bitmask();
        overloads = (zeros ^ (decided + decided).simd_lt(0).to_bitmask()) & 0xff_00ff;
        if overloads != 0 && !FORCE {
            break;
        }
        frames[count] = [!zeros as u8, (!zeros >> 16) as u8];
        pair.advance_word(tables, decided, [samples[0][count], samples[1][count]]);
        pair.advance_state(tables, [drives[0][count], drives[1][count]]);
        pair.zeros = [zeros as usize & 0xff, zeros as usize >> 16 & 0xff];
        count += 1;
    }
    // An aligned value on the stack aligns the compiler's copies of the tables there too.
    *channels = black_box(pair.store());
    (count, [overloads & 0xff != 0, overloads >> 16 != 0])
}

/// Takes the signs of both words' first bytes in turn, and feeds each back into the later values.
#[inline(always)]
fn decide<S: Simd>(tables: &Tables, mut word: i8x32<S>) -> i8x32<S> {
    let simd = word.token();
    for (feedback, shuffle) in tables.word_by_bit.iter().zip(&tables.shuffles.bits) {
        let signs = word.swizzle_dyn_within_blocks(*shuffle);
        word = by_sign(signs, word + i8x32::load_array_ref(simd, feedback), word);
    }
    word
}

#[inline(always)]
fn by_sign<S: Simd>(signs: i8x32<S>, negative: i8x32<S>, other: i8x32<S>) -> i8x32<S> {
    // The compiler would turn this, or its intrinsic, into a mask on the feedback: twice the chain.
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = signs.token().level().as_avx2() {
        return blend(avx2, *signs, *negative, *other).simd_into(signs.token());
    }
    signs.simd_lt(0).select(negative, other)
}

#[cfg(target_arch = "x86_64")]
fearless_simd::kernel!(
    #[inline(always)]
    fn blend(simd: Avx2, signs: [i8; 32], negative: [i8; 32], other: [i8; 32]) -> [i8; 32] {
        use std::arch::x86_64::__m256i;
        let load = |bytes| -> __m256i { i8x32::load_array(simd, bytes).into() };
        let blended: __m256i;
        // SAFETY: it touches only these registers, and the token shows that there is AVX2.
        unsafe {
            std::arch::asm!(
                "vpblendvb {}, {}, {}, {}",
                lateout(ymm_reg) blended,
                in(ymm_reg) load(other),
                in(ymm_reg) load(negative),
                in(ymm_reg) load(signs),
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        *i8x32::simd_from(simd, blended)
    }
);

/// Two [`Channel`]s in registers. Where they share one, the first has the lower half.
struct Pair<S: Simd> {
    states: [[f64x4<S>; 2]; 2],
    zeros: [usize; 2],
    word: i8x32<S>,
    earlier: i16x16<S>,
    /// Of the states, as whole numbers in the low bits.
    nodes: f64x4<S>,
}

impl<S: Simd> Pair<S> {
    #[inline(always)]
    fn load(simd: S, tables: &Tables, [a, b]: &[Channel; 2]) -> Self {
        let ([a_now, a_last], [b_now, b_last]) = (a.state.0, b.state.0);
        let states = [
            [a_now.simd_into(simd), a_last.simd_into(simd)],
            [b_now.simd_into(simd), b_last.simd_into(simd)],
        ];
        Self {
            states,
            zeros: [a.zeros.into(), b.zeros.into()],
            word: i8x16::load_array(simd, a.word).combine(b.word),
            earlier: i16x8::load_array(simd, a.earlier).combine(b.earlier),
            nodes: nodes(tables, [states[0][0], states[1][0]]),
        }
    }

    #[inline(always)]
    fn store(&self) -> [Channel; 2] {
        let mut channels = [Channel::default(); 2];
        for (side, channel) in channels.iter_mut().enumerate() {
            channel.state.0 = [*self.states[side][0], *self.states[side][1]];
            channel.zeros = self.zeros[side] as u8;
            channel.word = self.word.to_array().as_chunks().0[side];
            channel.earlier = self.earlier.to_array().as_chunks().0[side];
        }
        channels
    }

    /// Completes the second byte of the `decided` word, and makes it the first.
    #[inline(always)]
    fn advance_word(&mut self, tables: &Tables, decided: i8x32<S>, [a, b]: [f64; 2]) {
        let simd = decided.token();
        let samples = f64x4::load_array(simd, [a, a, b, b]) + ROUNDER / SAMPLE_STEPS;
        let numbers = [
            self.nodes
                .swizzle_dyn_within_blocks(tables.shuffles.low_halves[0])
                .bitcast(),
            self.nodes
                .swizzle_dyn_within_blocks(tables.shuffles.low_halves[1])
                .bitcast(),
            samples
                .swizzle_dyn_within_blocks(tables.shuffles.low_halves[0])
                .bitcast(),
        ];
        let smooth = self.earlier + weigh(numbers, &tables.weights[0]);
        self.earlier = weigh(numbers, &tables.weights[1]);
        let high_bytes = u8x32::from_fn(simd, |at| (at % 8 * 2) as u8 + u8::from(IS_LITTLE));
        let smooth: i8x32<S> = smooth.swizzle_dyn_within_blocks(high_bytes).bitcast();

        let [a, b] = self.zeros;
        let rows =
            i8x16::load_array_ref(simd, &tables.word_by_zeros[a]).combine(tables.word_by_zeros[b]);
        self.word = (decided + smooth).slide_within_blocks::<8>(0) + rows;
    }

    #[inline(always)]
    fn advance_state(&mut self, tables: &Tables, drives: [f64; 2]) {
        let simd = self.word.token();
        for ((state, zeros), drive) in self.states.iter_mut().zip(self.zeros).zip(drives) {
            let ([now, last], by_byte) = (*state, &tables.state_by_zeros[zeros].0);
            let next = now.mul_add(tables.twice_cosines, f64x4::splat(simd, drive) - last);
            *state = [
                next + f64x4::load_array_ref(simd, &by_byte[0]),
                now + f64x4::load_array_ref(simd, &by_byte[1]),
            ];
        }
        self.nodes = nodes(tables, [self.states[0][0], self.states[1][0]]);
    }
}

/// Each channel's two numbers, from its resonators' values.
#[inline(always)]
fn nodes<S: Simd>(tables: &Tables, mut values: [f64x4<S>; 2]) -> f64x4<S> {
    let [own, neighbours] = tables.node_by_state;
    for values in &mut values {
        let sums = values.mul_add(own, [ROUNDER, ROUNDER, 0.0, 0.0]);
        *values = (values.slide_within_blocks::<1>(*values)).mul_add(neighbours, sums);
    }
    let ((a_low, a_high), (b_low, b_high)) = (values[0].split(), values[1].split());
    a_low.combine(b_low) + a_high.combine(b_high)
}

#[inline(always)]
fn weigh<S: Simd>([first, second, sample]: [i16x16<S>; 3], weights: &[[i16; 16]; 3]) -> i16x16<S> {
    let mut products = weights[2];
    for (product, sample) in products.iter_mut().zip(*sample) {
        *product = ((i32::from(*product) * i32::from(sample)) >> 16) as i16;
    }
    first * i16x16::load_array_ref(first.token(), &weights[0])
        + second * i16x16::load_array_ref(first.token(), &weights[1])
        + i16x16::load_array(first.token(), products)
}
