//! The precise loop, one bit at a time: the definition that the kernel's tables are made from,
//! and the way through an overload.
//!
//! The quantiser sees `v = -L y` for the output `y`, so its error is shaped by `1 / (1 + L)`. `L` is
//! four resonators in parallel. The signal is added to their states, between two bytes.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

/// The resonators' frequencies as parts of the band: the roots of the Legendre polynomial, which
/// leave the least noise in it.
const ZEROS: [f64; 4] = [0.183_434_642, 0.525_532_410, 0.796_666_477, 0.960_289_856];
const BAND_HZ: f64 = 20_000.0;
/// At higher ratios the noise is far below any source's, so the band is widened instead.
const MAX_OVERSAMPLING: f64 = 220.0;
/// From each rate on: the noise gain outside the band, and the deepest modulation that is then
/// stable. A fast loop has quiet to spare, and trades it for headroom.
const TRADE_OFFS: [(u32, f64, f64); 4] = [
    (0, 1.42, 0.58),
    (5_000_000, 1.36, 0.62),
    (7_000_000, 1.34, 0.64),
    (11_000_000, 1.27, 0.72),
];
/// A stable loop keeps `v` within this.
pub(super) const OVERLOAD: f64 = 2.0;

/// The four resonators.
pub(super) type State = [Complex64; 4];

#[derive(Debug)]
pub(super) struct LoopFilter {
    /// How far each resonator turns in one bit.
    pub turns: [Complex64; 4],
    /// Each resonator's weight in `v`.
    pub weights: [Complex64; 4],
    max_depth: f64,
}

impl LoopFilter {
    pub fn for_rate(rate_hz: u32) -> Self {
        let row = TRADE_OFFS.partition_point(|&(from_hz, ..)| from_hz <= rate_hz) - 1;
        let (_, noise_gain, max_depth) = TRADE_OFFS[row];
        let band = (BAND_HZ / f64::from(rate_hz)).max(0.5 / MAX_OVERSAMPLING);
        let turns = ZEROS.map(|part| Complex64::cis(TAU * band * part));
        let zeros = || turns.iter().flat_map(|turn| [*turn, turn.conj()]);

        let gain_at_nyquist = |cutoff| {
            let ratios = zeros().zip(butterworth_poles(cutoff));
            (ratios.map(|(zero, pole)| ((1.0 + zero) / (1.0 + pole)).norm())).product::<f64>()
        };
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..50 {
            let cutoff = (low + high) / 2.0;
            *if gain_at_nyquist(cutoff) < noise_gain {
                &mut low
            } else {
                &mut high
            } = cutoff;
        }

        // Partial fractions. Twice the real part stands for a resonator and its mirror image.
        let weights = turns.map(|turn| {
            let poles: Complex64 = butterworth_poles(low).map(|pole| turn - pole).product();
            let others = zeros().filter(|&zero| zero != turn);
            2.0 * poles / others.map(|zero| turn - zero).product::<Complex64>()
        });
        Self {
            turns,
            weights,
            max_depth,
        }
    }

    pub fn max_depth(&self) -> f64 {
        self.max_depth
    }

    /// `L`'s response so many bits after an impulse.
    pub fn impulse(&self, later: f64) -> f64 {
        ((0..4).map(|n| (self.weights[n] * self.turns[n].powf(later - 1.0)).re)).sum()
    }

    /// What resonator `n` gives so many bits after a sine has ended, as a multiple of the value
    /// that the sine would have had next.
    pub fn resonance(&self, n: usize, radians_a_bit: f64, later: f64) -> Complex64 {
        let half = |weight: Complex64, turn: Complex64| {
            weight / 2.0 * turn.powf(later) / (Complex64::cis(radians_a_bit) - turn)
        };
        half(self.weights[n], self.turns[n]) + half(self.weights[n].conj(), self.turns[n].conj())
    }

    /// `L` at a frequency.
    pub fn gain(&self, radians_a_bit: f64) -> Complex64 {
        (0..4).map(|n| self.resonance(n, radians_a_bit, 0.0)).sum()
    }

    /// Runs for a byte. `feedback` gets each bit's index and `v`, and gives `y`.
    pub fn run(&self, state: &mut State, mut feedback: impl FnMut(usize, f64) -> f64) {
        for bit in 0..8 {
            let terms = state.iter().zip(self.weights);
            let y = feedback(bit, terms.map(|(s, weight)| (s * weight).re).sum());
            (state.iter_mut().zip(self.turns)).for_each(|(s, turn)| *s = *s * turn - y);
        }
    }

    /// The values of `v` over a byte, and the state after it, with `y` forced.
    pub fn force(&self, mut state: State, y: [f64; 8]) -> ([f64; 8], State) {
        let mut values = [0.0; 8];
        self.run(&mut state, |bit, v| {
            values[bit] = v;
            y[bit]
        });
        (values, state)
    }

    /// Makes a byte, and counts its overloaded bits.
    ///
    /// Error beyond what a stable loop makes is dropped, not shaped. The shaping filter is stable
    /// and its input is then bounded, so the loop cannot run away, whatever its input.
    pub fn modulate(&self, state: &mut State) -> (u8, u64) {
        let (mut byte, mut overloads) = (0, 0);
        self.run(state, |_, v| {
            byte = byte << 1 | u8::from(v >= 0.0);
            let excess = v - v.clamp(-OVERLOAD, OVERLOAD);
            overloads += u64::from(excess != 0.0);
            excess + if v >= 0.0 { 1.0 } else { -1.0 }
        });
        (byte, overloads)
    }
}

/// The poles of an eighth-order Butterworth high-pass, its cutoff in radians a sample.
fn butterworth_poles(cutoff: f64) -> impl Iterator<Item = Complex64> {
    (0..8).map(move |index| {
        let analog = (cutoff / 2.0).tan() * Complex64::cis(PI * (f64::from(index) + 4.5) / 8.0);
        (1.0 + analog) / (1.0 - analog)
    })
}
