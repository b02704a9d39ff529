//! How far the channels can share their arithmetic.

use super::chain::{Chain, CicPlan};

/// What one block RAM is worth in logic cells, when layouts are compared.
const CELLS_A_RAM: usize = 40;

/// What an FIR filter asks of the hardware.
pub(super) struct Load {
    pub factor: usize,
    pub length: usize,
    /// For one result.
    pub clocks: usize,
    pub sample_bits: usize,
}

/// A chain's demands, whether its taps are fitted or only foreseen.
pub(super) struct Work {
    pub repeats: usize,
    pub cic: CicPlan,
    pub firs: Vec<Load>,
}

/// After the integrators, the channels take `turns` in `lanes` of arithmetic that run side by side.
#[derive(Clone, Debug)]
pub struct Sharing {
    /// In all.
    pub channels: usize,
    /// The most channels in a lane.
    pub turns: usize,
    /// For each FIR filter, the copies that give its results in turn: more than one only where an
    /// adder is too slow for even one channel.
    pub copies: Vec<usize>,
}

impl Sharing {
    /// As many as the channels need.
    pub fn lanes(&self) -> usize {
        self.channels.div_ceil(self.turns)
    }

    /// The channels of each lane; the last may have fewer than it has turns.
    pub fn channels_by_lane(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let firsts = (0..self.channels).step_by(self.turns);
        firsts.map(|first| first..self.channels.min(first + self.turns))
    }
}

impl Work {
    pub fn of(chain: &Chain) -> Self {
        let firs = chain.firs.iter().enumerate().map(|(stage, fir)| Load {
            factor: fir.factor,
            length: fir.taps.len(),
            clocks: fir.clocks(),
            sample_bits: chain.bits_before(stage),
        });
        Self {
            repeats: chain.repeats,
            cic: chain.cic,
            firs: firs.collect(),
        }
    }

    /// The smallest layout that keeps up, and about how many logic cells it is worth.
    pub fn cheapest(&self, channels: usize, clocks_per_bit: usize) -> (Sharing, usize) {
        let mut sharing = Sharing {
            channels,
            turns: 1,
            copies: vec![1; self.firs.len()],
        };
        let keeps_up = |turns: &usize| {
            let turns = *turns;
            self.keeps_up(
                &Sharing {
                    turns,
                    ..sharing.clone()
                },
                clocks_per_bit,
            )
        };
        match (1..=channels).rfind(keeps_up) {
            // As many lanes, filled evenly.
            Some(most) => sharing.turns = channels.div_ceil(channels.div_ceil(most)),
            None => {
                while let Some(stage) = self.late_stage(&sharing, clocks_per_bit) {
                    sharing.copies[stage] += 1;
                }
            }
        }
        let cells = self.cells(&sharing);
        (sharing, cells)
    }

    pub fn keeps_up(&self, sharing: &Sharing, clocks_per_bit: usize) -> bool {
        clocks_per_bit >= self.repeats
            && sharing.turns <= self.fewest_clocks(self.cic.factor, clocks_per_bit)
            && self.late_stage(sharing, clocks_per_bit).is_none()
    }

    /// The first FIR filter that is still busy when its next result is due.
    fn late_stage(&self, sharing: &Sharing, clocks_per_bit: usize) -> Option<usize> {
        let mut stride = self.cic.factor;
        self.firs
            .iter()
            .zip(&sharing.copies)
            .position(|(fir, copies)| {
                stride *= fir.factor;
                sharing.turns * fir.clocks > self.fewest_clocks(stride * copies, clocks_per_bit)
            })
    }

    /// The least that so many steps take. A bit's repeats come in consecutive clocks.
    fn fewest_clocks(&self, steps: usize, clocks_per_bit: usize) -> usize {
        steps / self.repeats * clocks_per_bit + steps % self.repeats
    }

    /// An adder's bit with its register is one cell, and so is a bit of a choice.
    fn cells(&self, sharing: &Sharing) -> usize {
        let (order, lanes) = (self.cic.order, sharing.lanes());
        let combs = order * self.cic.result_bits();
        let cic = sharing.channels * (order * self.cic.sum_bits() + combs) + lanes * combs;
        let fir = |(fir, copies): (&Load, &usize)| {
            let depth = (sharing.turns * fir.length).div_ceil(256);
            let lane = 90 + fir.sample_bits + CELLS_A_RAM * depth * fir.sample_bits.div_ceil(16);
            copies * (80 + CELLS_A_RAM + lanes * lane)
        };
        cic + self
            .firs
            .iter()
            .zip(&sharing.copies)
            .map(fir)
            .sum::<usize>()
    }
}
