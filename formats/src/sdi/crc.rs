//! The line CRCs of both streams: x^18 + x^5 + x^4 + 1, least significant bit first.

use super::packet::nine_bits;

/// A word does to the CRC what three copies of it would, so many clocks later, or these times any
/// power of two. (With `y` for ten bits, the CRC's polynomial divides y^120 + y^32 + y^6 + 1.)
const ECHOES: [usize; 3] = [88, 114, 120];
/// Clocks that are worked on at once. At this scale, every echo is a whole number of runs away.
const RUN: usize = 8;
const SCALE: usize = 4;
const TAIL_RUNS: usize = ECHOES[2] * SCALE / RUN;
/// Of the longest picture.
const MOST_RUNS: usize = 2048 / RUN;

#[derive(Clone, Copy)]
#[repr(align(32))]
struct Run([[u16; 2]; RUN]);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Crc([u32; 2]);

impl Crc {
    #[inline(always)]
    pub fn over(self, words: &[[u16; 2]]) -> Self {
        let both = |[c, y]: [u32; 2]| u64::from(c) | u64::from(y) << 32;
        // No feedback tap is within ten bits of the output, so a whole word is one step.
        let step = |crcs: u64, pair: &[u16; 2]| {
            let feedback = (crcs ^ both(pair.map(u32::from))) & both([0x3FF; 2]);
            (crcs & !both([0x3FF; 2])) >> 10 ^ feedback << 8 ^ (feedback << 4 ^ feedback << 3)
        };
        let crcs = words.iter().fold(both(self.0), step);
        Self([crcs as u32, (crcs >> 32) as u32])
    }

    /// As [`over`](Self::over) from zero, but all words before the last few are replaced with their
    /// echoes. That needs no serial chain, and the compiler makes vectors of it.
    #[inline(always)]
    pub fn of_picture(picture: &[[u16; 2]]) -> Self {
        let (runs, odd) = picture.as_chunks::<RUN>();
        if !odd.is_empty() || !(TAIL_RUNS..=MOST_RUNS).contains(&runs.len()) {
            return Self::default().over(picture);
        }
        // The early runs with their echoes, between two tails of zeros.
        let mut earlier = [Run([[0; 2]; RUN]); TAIL_RUNS + MOST_RUNS];
        let (early, late) = runs.split_at(runs.len() - TAIL_RUNS);
        for (index, run) in early.iter().enumerate() {
            earlier[TAIL_RUNS + index].0 = with_echoes(*run, &earlier[index..]);
        }
        let mut tail = [[[0; 2]; RUN]; TAIL_RUNS];
        for (index, (tail, run)) in tail.iter_mut().zip(late).enumerate() {
            *tail = with_echoes(*run, &earlier[early.len() + index..]);
        }
        let mut words = tail.as_flattened_mut();
        for scale in [2, 1] {
            let [nearest, .., farthest] = ECHOES.map(|echo| echo * scale);
            while words.len() > farthest {
                let early;
                (early, words) = words.split_at_mut(nearest.min(words.len() - farthest));
                for echo in ECHOES {
                    add(&mut words[echo * scale - early.len()..], early);
                }
            }
        }
        Self::default().over(words)
    }

    pub fn words(self) -> [[u16; 2]; 2] {
        [0, 9].map(|shift| self.0.map(|crc| nine_bits((crc >> shift) as u16)))
    }
}

/// `earlier` starts a tail before the run.
#[inline(always)]
fn with_echoes(mut run: [[u16; 2]; RUN], earlier: &[Run]) -> [[u16; 2]; RUN] {
    for echo in ECHOES {
        add(&mut run, &earlier[TAIL_RUNS - echo * SCALE / RUN].0);
    }
    run
}

#[inline(always)]
fn add(words: &mut [[u16; 2]], others: &[[u16; 2]]) {
    let pairs = (words.as_flattened_mut().iter_mut()).zip(others.as_flattened());
    pairs.for_each(|(word, other)| *word ^= other);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_echoes_give_the_serial_crc() {
        let mut random = fastrand::Rng::with_seed(1);
        for clocks in [0, 472, 480, 488, 1280, 1920, 2048, 2049, 2056] {
            let words = Vec::from_iter((0..clocks).map(|_| [random.u16(..), random.u16(..)]));
            assert_eq!(Crc::of_picture(&words).0, Crc::default().over(&words).0);
        }
    }
}
