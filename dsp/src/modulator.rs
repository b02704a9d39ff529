//! The golden model of the modulator: the difference equations of a [`Design`], in integers.
//!
//! With input `x`, output `y = ±1` and states `s[1..=n]`, one sample is
//!
//! ```text
//! y     = sign(x + Σ weight[p]·s[p] + dither)     no x in a cascade; sign(0) = +1
//! s[1] += x - y   - resonator[1]·s[2]
//! s[p] += s[p-1]  - resonator[p]·s[p+1]           all from the states as they were
//! ```
//!
//! Each power of two in a coefficient is a shift of its own, and every shift rounds down. A state
//! that has grown into its guard bit is an overload: that sample clears all the states.

use crate::design::{Design, MAX_ORDER, SAMPLE_FRACTION_BITS, Topology};

/// One channel of a sigma-delta modulator, bit for bit as the gateware computes it.
///
/// ```
/// use onebit_dsp::{design::Design, modulator::Modulator};
///
/// let mut modulator = Modulator::new(&Design::order8(7_056_000)?);
/// // PCM full scale is 50 % modulation: three bits in four are ones.
/// let ones = (0..4000).filter(|_| modulator.step(i32::MAX)).count();
/// assert!(ones.abs_diff(3000) < 4);
/// # Ok::<(), onebit_dsp::design::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Modulator {
    /// What the quantiser adds up.
    sum: Vec<Tap>,
    /// What each integrator adds to itself, but for the first one's `x - y`.
    increments: Vec<(usize, Tap)>,
    limits: Vec<i64>,
    input_fraction_bits: i32,
    sum_fraction_bits: i32,
    sample_joins_sum: bool,
    dither_shift: Option<i32>,
    states: [i64; MAX_ORDER],
    lfsr: u32,
    overloaded: bool,
}

/// `sign · floor(states[state] · 2^shift)`, with the sign and any shift to the left in `factor`.
#[derive(Clone, Copy, Debug)]
struct Tap {
    state: usize,
    right: u32,
    factor: i64,
}

impl Tap {
    fn new(state: usize, sign: i32, shift: i32) -> Self {
        Self {
            state,
            right: (-shift).clamp(0, 63) as u32,
            factor: scale(sign.into(), shift.max(0)),
        }
    }

    fn read(self, states: &[i64; MAX_ORDER]) -> i64 {
        (states[self.state] >> self.right).wrapping_mul(self.factor)
    }
}

/// `floor(value · 2^shift)`.
pub(crate) fn scale(value: i64, shift: i32) -> i64 {
    (value << shift.max(0)) >> (-shift).clamp(0, 63)
}

impl Modulator {
    /// A modulator as it is after a reset.
    pub fn new(design: &Design) -> Self {
        let stages = design.stages();
        let tap = |state: usize, sign: i32, exponent: i32, fraction_bits: i32| {
            Tap::new(
                state,
                sign,
                exponent + fraction_bits - stages[state].fraction_bits(),
            )
        };
        let (mut sum, mut increments) = (Vec::new(), Vec::new());
        for (p, stage) in stages.iter().enumerate() {
            for term in stage.weight().terms() {
                sum.push(tap(
                    p,
                    term.sign(),
                    term.exponent(),
                    design.sum_fraction_bits(),
                ));
            }
            if p > 0 {
                increments.push((p, tap(p - 1, 1, 0, stage.fraction_bits())));
            }
            for term in stage.resonator().terms() {
                let feedback = tap(p + 1, -term.sign(), term.exponent(), stage.fraction_bits());
                increments.push((p, feedback));
            }
        }
        Self {
            sum,
            increments,
            limits: stages.iter().map(|s| 1 << (s.width() - 2)).collect(),
            input_fraction_bits: stages[0].fraction_bits(),
            sum_fraction_bits: design.sum_fraction_bits(),
            sample_joins_sum: design.topology() != Topology::Cascade,
            dither_shift: (design.dither_exponent()).map(|e| e - 3 + design.sum_fraction_bits()),
            states: [0; MAX_ORDER],
            lfsr: 0,
            overloaded: false,
        }
    }

    /// Takes one sample and gives its bit; `true` is +1. The `i32` full scale is 50 % modulation.
    pub fn step(&mut self, sample: i32) -> bool {
        self.quantise(sample.into()) >= 0
    }

    /// Appends the bits of samples whose full scale is 1.0, and counts those that found the loop
    /// overloaded. Each is rounded to the nearest `i32`, so one beyond full scale is clipped.
    pub fn run(&mut self, samples: impl IntoIterator<Item = f64>, bits: &mut Vec<bool>) -> u64 {
        /// A sum with this has no fraction left, and `round` is a call on older processors.
        const ROUNDER: f64 = (3_u64 << 51) as f64;
        const BLOCK: usize = 1024;
        let round = |sample: f64| (sample * -f64::from(i32::MIN) + ROUNDER - ROUNDER) as i32;
        let mut samples = samples.into_iter().map(round);
        let (mut block, mut overloads) = (Vec::with_capacity(BLOCK), 0);
        bits.reserve(samples.size_hint().0);
        loop {
            block.clear();
            block.extend(samples.by_ref().take(BLOCK));
            overloads += self.run_block(&block, bits);
            if block.len() < BLOCK {
                return overloads;
            }
        }
    }

    /// Not generic, so that every caller has this crate's own loop, with no call into it for each sample.
    fn run_block(&mut self, samples: &[i32], bits: &mut Vec<bool>) -> u64 {
        let mut overloads = 0;
        bits.extend(samples.iter().map(|&sample| {
            let bit = self.step(sample);
            overloads += u64::from(self.overloaded);
            bit
        }));
        overloads
    }

    /// Whether the last sample found the loop overloaded, and cleared it.
    pub fn overloaded(&self) -> bool {
        self.overloaded
    }

    /// One step, for a sample that may lie beyond full scale. Gives what the quantiser saw.
    pub(crate) fn quantise(&mut self, sample: i64) -> i64 {
        let old = self.states;
        let mut sum: i64 = self.sum.iter().map(|tap| tap.read(&old)).sum();
        if self.sample_joins_sum {
            sum += scale(sample, self.sum_fraction_bits - SAMPLE_FRACTION_BITS);
        }
        if let Some(shift) = self.dither_shift {
            sum += scale(self.next_dither(), shift);
        }

        self.overloaded = self.stage_out_of_range().is_some();
        if self.overloaded {
            self.states = [0; MAX_ORDER];
            return sum;
        }
        let x = scale(sample, self.input_fraction_bits - SAMPLE_FRACTION_BITS);
        let y = if sum >= 0 { 1 } else { -1 };
        self.states[0] += x - (y << self.input_fraction_bits);
        for &(stage, tap) in &self.increments {
            self.states[stage] += tap.read(&old);
        }
        sum
    }

    /// The first stage whose state has grown into its guard bit.
    pub(crate) fn stage_out_of_range(&self) -> Option<usize> {
        (self.states.iter().zip(&self.limits))
            .position(|(state, &limit)| !(-limit..limit).contains(state))
    }

    /// The integrators, each with its stage's fraction bits.
    pub(crate) fn states(&self) -> &[i64; MAX_ORDER] {
        &self.states
    }

    /// -8 to 7: the newest four bits of the inverted sequence x³¹ + x²⁸ + 1, four more each sample.
    fn next_dither(&mut self) -> i64 {
        let dither = (self.lfsr << 28) as i32 >> 28;
        for _ in 0..4 {
            self.lfsr = self.lfsr << 1 | !(self.lfsr >> 30 ^ self.lfsr >> 27) & 1;
        }
        dither.into()
    }
}
