//! The precise loop: the kernel for each pair of channels, and the plain loop through an overload.

use fearless_simd::{Level, dispatch};

use super::drive::{Drive, RUN};
use super::kernel::{Input, run};
use super::plain::{LoopFilter, State};
use super::swing::Swing;
use super::tables::{Channel, Tables};
use crate::convert::queue::Queue;

/// The slowest loop has forgotten its start after so many bytes.
const SETTLING_BYTES: usize = 256;

#[derive(Debug)]
pub(super) struct Precise {
    filter: LoopFilter,
    pub drive: Drive,
    tables: Box<Tables>,
    /// Empty until the first samples are known. A channel with no partner is paired with itself.
    pairs: Vec<[Channel; 2]>,
    /// One pair's, for the samples at hand.
    drives: [Vec<[f64; RUN]>; 2],
    frames: Vec<[u8; 2]>,
}

impl Precise {
    /// For a signal with nothing above `band` cycles a byte.
    pub fn new(filter: LoopFilter, band: f64) -> Self {
        let tables = Tables::new(&filter);
        Self {
            drive: Drive::new(&filter, &tables.basis, band),
            tables,
            filter,
            pairs: Vec::new(),
            drives: Default::default(),
            frames: Vec::new(),
        }
    }

    /// Fills `out` with interleaved bytes, and counts the overloaded bits.
    pub fn run(&mut self, level: Level, samples: &[Queue<f64>], out: &mut [u8]) -> u64 {
        let (stride, mut overloads) = (samples.len(), 0);
        let mut frames = std::mem::take(&mut self.frames);
        frames.resize(out.len() / stride, [0; 2]);
        for (index, own) in samples.chunks(2).enumerate() {
            let samples = [&own[0][..], &own[own.len() - 1][..]];
            if self.pairs.len() == index {
                let start = |samples| self.tables.enter(&self.filter, self.settled(samples));
                self.pairs.push(samples.map(start));
            }
            for (drives, samples) in self.drives.iter_mut().zip(samples) {
                drives.resize(frames.len().div_ceil(RUN), [0.0; RUN]);
                dispatch!(level, simd => self.drive.fill(simd, samples, drives));
            }
            let counts = self.run_pair(level, index, samples, &mut frames);
            overloads += counts[..own.len()].iter().sum::<u64>();
            if stride == 2 {
                out.copy_from_slice(frames.as_flattened());
                continue;
            }
            for (out, frame) in out[2 * index..].chunks_mut(stride).zip(&frames) {
                (out[own.len() - 1], out[0]) = (frame[1], frame[0]);
            }
        }
        self.frames = frames;
        overloads
    }

    fn run_pair(
        &mut self,
        level: Level,
        index: usize,
        samples: [&[f64]; 2],
        frames: &mut [[u8; 2]],
    ) -> [u64; 2] {
        // AVX-512 has no blend without a mask register, which would lengthen the chain.
        #[cfg(target_arch = "x86_64")]
        let level = level.as_avx2().map_or(level, Level::Avx2);
        let (tables, mut pair) = (&*self.tables, self.pairs[index]);
        let from = |frame: usize| Input {
            drives: (self.drives.each_ref()).map(|drives| &drives.as_flattened()[frame..]),
            samples: samples.map(|samples| &samples[frame + self.drive.before()..]),
        };
        let (mut done, mut overloads) = (0, [0; 2]);
        loop {
            let (input, rest) = (from(done), &mut frames[done..]);
            done +=
                dispatch!(level, simd => run::<_, false>(simd, tables, &mut pair, input, rest)).0;
            let Some(frame) = frames.get_mut(done..=done) else {
                self.pairs[index] = pair;
                return overloads;
            };
            let (before, input) = (pair, from(done));
            let (_, overloaded) =
                dispatch!(level, simd => run::<_, true>(simd, tables, &mut pair, input, frame));
            for side in (0..2).filter(|&side| overloaded[side]) {
                let mut state = tables.leave(&self.filter, &before[side]);
                let (byte, bits) = self.filter.modulate(&mut state);
                pair[side] = tables.enter(&self.filter, self.driven(state, input.drives[side][0]));
                frame[0][side] = byte;
                overloads[side] += bits;
            }
            done += 1;
        }
    }

    /// The state of a loop that has followed the signal so far, with no quantiser and so no noise.
    fn settled(&self, samples: &[f64]) -> State {
        let step = |mut state, back: usize| {
            self.filter.run(&mut state, |_, v| v);
            self.driven(state, self.drive.one(|n| samples[n.saturating_sub(back)]))
        };
        (1..=SETTLING_BYTES).rev().fold(State::default(), step)
    }

    fn driven(&self, state: State, drive: f64) -> State {
        let added = self.tables.basis.state(Swing([[drive; 4], [0.0; 4]]));
        std::array::from_fn(|n| state[n] + added[n])
    }
}

#[cfg(test)]
mod tests {
    use super::super::tables::signs;
    use super::*;
    use crate::convert::simd;

    const FRAMES: usize = 3000;

    fn sines(depths: &[f64], radians: impl Fn(usize) -> f64) -> Vec<Queue<f64>> {
        let mut samples = vec![Queue::default(); depths.len()];
        for (channel, (queue, depth)) in samples.iter_mut().zip(depths).enumerate() {
            let room = queue.grow(FRAMES + 16).iter_mut().zip(0..);
            room.for_each(|(sample, n)| *sample = depth * (radians(channel) * f64::from(n)).sin());
        }
        samples
    }

    /// Loops part ways at the first differing bit, so the plain one is made to follow the kernel's
    /// bits, and must then agree with each of them unless it was a close call.
    #[test]
    fn every_level_decides_like_the_plain_loop() {
        let samples = sines(&[0.5; 3], |channel| 0.02 * (channel + 1) as f64);
        for (rate_hz, band) in [(2_822_400, 0.06), (2_822_400, 0.12), (24_576_000, 0.01)] {
            for level in simd::available_levels() {
                let mut kernel = Precise::new(LoopFilter::for_rate(rate_hz), band);
                let mut bytes = vec![0; 3 * FRAMES];
                assert_eq!(kernel.run(level, &samples, &mut bytes), 0);
                let mut states = [0, 1, 2].map(|channel| kernel.settled(&samples[channel]));
                for (index, &byte) in bytes.iter().enumerate() {
                    let (y, state) = (signs(byte), &mut states[index % 3]);
                    let (v, next) = kernel.filter.force(*state, y);
                    let drive = kernel.drive.one(|n| samples[index % 3][index / 3 + n]);
                    *state = kernel.driven(next, drive);
                    let agree = v.iter().zip(y).all(|(v, y)| v * y > -0.15);
                    assert!(
                        agree,
                        "{level:?} at {rate_hz} Hz, byte {index}: {v:?}, {y:?}"
                    );
                }
            }
        }
    }

    #[test]
    fn a_channel_does_not_depend_on_its_partner_even_in_an_overload() {
        let run = |depths: &[f64]| {
            let mut precise = Precise::new(LoopFilter::for_rate(2_822_400), 0.06);
            let mut bytes = vec![0; depths.len() * FRAMES];
            let overloads = precise.run(Level::new(), &sines(depths, |_| 0.02), &mut bytes);
            (bytes, overloads)
        };
        let [(soft, none), (loud, some)] = [0.3, 0.95].map(|depth| run(&[depth]));
        assert!(none == 0 && some > 0);
        let both = soft.iter().zip(&loud).flat_map(|(&a, &b)| [a, b]).collect();
        assert!(run(&[0.3, 0.95]) == (both, some));
    }
}
