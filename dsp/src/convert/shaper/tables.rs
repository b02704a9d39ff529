//! The precise loop, rearranged to advance a byte at a time.
//!
//! Apart from its decisions the loop is linear, so its state and `v` are sums of responses, each
//! found by running the plain loop. The state is exact. `v` is only needed roughly, as an error in
//! it is shaped like the quantiser's own. It has four parts:
//!
//! - this byte's bits and the last one's, fed back one at a time;
//! - the two bytes before, from a table;
//! - all that is older, and the signal. That is smooth, so the state gives it as a cubic;
//! - what the cubic misses of the signal, from two samples.

use std::array::from_fn;

use num_complex::Complex64;

use super::cubic::{EARLIER, LATER, Node, WEIGHTS};
use super::drive::Drive;
use super::plain::{LoopFilter, OVERLOAD, State};
use super::swing::{Basis, Swing};

/// `v` times [`STEPS`], for a byte and the next, each with its earliest bit last.
/// Its parts may wrap: their sum is right all the same.
pub(super) type Word = [i8; 16];
/// With this, a value's top two bits differ only in an overload.
const STEPS: f64 = 64.0 / OVERLOAD;
/// The smooth part of `v` has eight more bits.
const FINE_STEPS: f64 = 256.0 * STEPS;
/// A sample times this fits 16 bits.
pub(super) const SAMPLE_STEPS: f64 = 32768.0;
pub(super) const IS_LITTLE: bool = cfg!(target_endian = "little");
const SILENCE: State = [Complex64::ZERO; 4];

/// What the kernel keeps of a channel between two bytes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Channel {
    /// Without the last byte, which is in `zeros`, inverted.
    pub state: Swing,
    pub zeros: u8,
    /// It takes each bit that is still to be decided to be a 1.
    pub word: Word,
    /// What its earlier node and sample add to the second byte of the word, in fine steps.
    pub earlier: [i16; 8],
}

/// Rows that serve two channels at once hold their values twice.
#[derive(Debug)]
#[repr(C, align(64))]
pub(super) struct Tables {
    /// What a byte adds to the state and to the word, a byte after it. It is looked up inverted.
    pub state_by_zeros: [Swing; 256],
    pub word_by_zeros: [Word; 256],
    /// What to add to a word when each of its first eight bits turns out to be a 0.
    pub word_by_bit: [[i8; 32]; 8],
    pub twice_cosines: [f64; 4],
    /// Lane `n` of the state, and then its neighbour, to number `n % 2` of a node.
    pub node_by_state: [[f64; 4]; 2],
    /// For the later and the earlier end of a byte: the weights of the node's two numbers, and
    /// 2^16 times that of a sample.
    pub weights: [[[i16; 16]; 3]; 2],
    pub shuffles: Shuffles,
    /// What a byte of ones adds to its own values.
    own_ones: [f64; 8],
    nodes: [Node; 4],
    pub basis: Basis,
}

/// Each spreads one value over a channel's lanes. As constants, most would be compiled into two
/// instructions.
#[derive(Debug)]
pub(super) struct Shuffles {
    /// The value that decides each bit.
    pub bits: [[u8; 32]; 8],
    /// The low 16 bits of the first or the second float.
    pub low_halves: [[u8; 32]; 2],
}

impl Tables {
    pub fn new(filter: &LoopFilter) -> Box<Self> {
        let coast = |state| filter.force(state, [0.0; 8]);
        let (basis, nodes) = (Basis::new(filter), filter.turns.map(Node::fit));
        // What a bit of -1 adds to `v` so many bits later. Twice that is a whole number of steps.
        let echoes: [f64; 16] = from_fn(|later| match later {
            0 => 0.0,
            _ => (2.0 * STEPS * filter.impulse(later as f64)).round() / (2.0 * STEPS),
        });
        let echo = |later: isize| echoes[later.max(0) as usize];
        let ones = |first: isize, bit: usize| {
            -(first..8)
                .map(|from| echo(bit as isize - from))
                .sum::<f64>()
        };
        let after_zeros: [State; 256] =
            from_fn(|zeros| coast(filter.force(SILENCE, signs(!(zeros as u8))).1).1);
        let word_after = |state: State| {
            let (first, later) = coast(state);
            let (second, now) = (coast(later).0, basis.swing(state).0[0]);
            // The kernel will find a part of the second in its later node.
            word(&|bit| match bit {
                ..8 => first[bit] + ones(-8, bit),
                _ => second[bit - 8] - through_node(&basis, &nodes, now, bit - 8),
            })
        };
        let number =
            |lane: usize, number: usize| nodes[lane].0[number] * basis.gains[lane] * FINE_STEPS;
        let by_sample = sample_weights(filter, &basis, &nodes, &echo);
        let weights = |end: usize| {
            let bit = |lane: usize| 7 - lane % 8;
            let [first, second] = WEIGHTS.map(|row| from_fn(|lane| row[bit(lane) ^ (7 * end)]));
            let scale = FINE_STEPS * 65536.0 / SAMPLE_STEPS;
            let sample = from_fn(|lane| (by_sample[bit(lane)][end] * scale).round() as i16);
            [first, second, sample]
        };
        Box::new(Self {
            state_by_zeros: after_zeros.map(|state| basis.swing(state)),
            word_by_zeros: after_zeros.map(word_after),
            word_by_bit: from_fn(|from| {
                let word = word(&|bit| 2.0 * echo(bit as isize - from as isize));
                from_fn(|lane| word[lane % 16])
            }),
            twice_cosines: basis.twice_cosines(),
            node_by_state: from_fn(|row| from_fn(|lane| number(lane ^ row, lane % 2))),
            weights: from_fn(weights),
            shuffles: Shuffles {
                bits: from_fn(|bit| [7 - bit as u8; 32]),
                low_halves: from_fn(|float| {
                    from_fn(|at| (8 * float + 6 * usize::from(!IS_LITTLE) + at % 2) as u8)
                }),
            },
            own_ones: from_fn(|bit| ones(0, bit)),
            nodes,
            basis,
        })
    }

    /// The kernel's channel, from the plain state.
    pub fn enter(&self, filter: &LoopFilter, state: State) -> Channel {
        // Any last byte will do, if the state leaves it out.
        let zeros = 0x69;
        let last = filter.force(SILENCE, signs(!zeros)).1;
        let swing = self.basis.swing(from_fn(|n| state[n] - last[n]));
        let earlier = |lane| through_node(&self.basis, &self.nodes, swing.0[1], lane);
        let v = filter.force(state, [0.0; 8]).0;
        Channel {
            state: swing,
            zeros,
            word: word(&|bit| {
                v.get(bit)
                    .map_or(0.0, |v| v + self.own_ones[bit] - 0.5 / STEPS)
            }),
            earlier: from_fn(|lane| (earlier(lane) * FINE_STEPS) as i64 as i16),
        }
    }

    /// The plain state, from the kernel's channel.
    pub fn leave(&self, filter: &LoopFilter, channel: &Channel) -> State {
        let last = filter.force(SILENCE, signs(!channel.zeros)).1;
        let state = self.basis.state(channel.state);
        from_fn(|n| state[n] + last[n])
    }
}

/// What the resonators' values at the end of a byte add to one of its bits.
fn through_node(basis: &Basis, nodes: &[Node; 4], values: [f64; 4], bit: usize) -> f64 {
    ((0..4).map(|n| values[n] * basis.gains[n] * nodes[n].weight(bit))).sum()
}

/// For each bit, the weights of the samples one and two bytes before, that make up for what the
/// other parts of `v` get wrong when the bits follow a low tone. Unlike the rest of their error, that
/// would show in the output, as images.
fn sample_weights(
    filter: &LoopFilter,
    basis: &Basis,
    nodes: &[Node; 4],
    echo: &dyn Fn(isize) -> f64,
) -> [[f64; 2]; 8] {
    /// The first bit that is not left to the cubic.
    const RECENT: isize = -24;
    let radians = filter.turns[0].arg() / 2.0;
    let tone = |time: f64| Complex64::cis(radians * time);
    let (drive, stiffness) = (
        Drive::ideal(filter, basis, radians),
        basis.stiffness(radians),
    );
    let resonator = |n: usize, time: f64| {
        let by_old_bits = filter.resonance(n, radians, time - RECENT as f64) * tone(RECENT as f64);
        drive * basis.gains[n] / stiffness[n] * tone(time) - by_old_bits
    };
    from_fn(|bit| {
        let smooth = (0..4).map(|n| {
            resonator(n, LATER) * nodes[n].weight(bit)
                + resonator(n, EARLIER) * nodes[n].weight(7 - bit)
        });
        let recent = (RECENT..bit as isize).map(|from| {
            let later = bit as isize - from;
            let exact = filter.impulse(later as f64);
            tone(from as f64) * if from < -8 { exact } else { echo(later) }
        });
        let missing = tone(bit as f64) - smooth.sum::<Complex64>() + recent.sum::<Complex64>();
        let (missing, step) = (missing / tone(-8.0), tone(-8.0));
        let earlier = missing.im / step.im;
        [missing.re - earlier * step.re, earlier]
    })
}

pub(super) fn signs(byte: u8) -> [f64; 8] {
    from_fn(|bit| f64::from(byte >> (7 - bit) & 1) * 2.0 - 1.0)
}

fn word(v: &dyn Fn(usize) -> f64) -> Word {
    from_fn(|lane| (v(lane ^ 7) * STEPS).round() as i64 as i8)
}
