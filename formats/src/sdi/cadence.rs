//! When samples occur, and how many each video frame carries.

use super::Raster;

/// An endless series of sampling instants, in the video clocks that [`Embedder::push`] takes.
///
/// Locked audio follows the audio frame sequences of BT.1365's Table 10: the packets in each video
/// frame number what the table says. The table lacks 48 kHz at 59.94 frames a second, which gets the
/// sequence of SDI equipment: 801, 800, 801, 801, 801.
///
/// [`Embedder::push`]: super::Embedder::push
#[derive(Clone, Debug)]
pub struct Cadence {
    frame_clocks: u64,
    /// So many `samples` take exactly so many `frames`.
    samples: u128,
    frames: u128,
    locked: bool,
    /// The next sample, and the frame that it was last seen to lie in. Both count from 0.
    sample: u128,
    frame: u128,
}

impl Cadence {
    pub(super) fn locked(raster: Raster, rate: u32) -> Self {
        Self {
            locked: true,
            ..Self::free(raster, rate, 0)
        }
    }

    pub(super) fn free(raster: Raster, rate: u32, ppm: i32) -> Self {
        let (clocks, seconds) = raster.clock_ratio();
        let microhertz = u128::from(rate) * (1_000_000 + ppm) as u128;
        let samples = microhertz * u128::from(raster.frame_clocks() * seconds);
        let frames = 1_000_000 * u128::from(clocks);
        let common = greatest_common_divisor(samples, frames);
        Self {
            frame_clocks: raster.frame_clocks(),
            samples: samples / common,
            frames: frames / common,
            locked: false,
            sample: 0,
            frame: 0,
        }
    }

    /// Video frames in the audio frame sequence. Asynchronous audio has none.
    pub fn sequence_frames(&self) -> Option<u16> {
        self.locked.then_some(self.frames as u16)
    }

    /// Sample n occurs one step before n plus this, so that a tie goes to the earlier frame. A
    /// step is `1 / (4 * self.frames)` sample.
    fn phase(&self) -> u128 {
        // Half a sample gives the table's rows, exceptions included. At 59.94 frames a second it
        // would put the short frame third, and three quarters put it second.
        match (self.locked, self.samples, self.frames) {
            (true, 4004, 5) => 3 * self.frames,
            _ => 2 * self.frames,
        }
    }

    /// Samples in the frames before this one.
    fn samples_before(&self, frame: u128) -> u128 {
        if self.locked && (self.samples, self.frames) == (147_147, 100) {
            // 44.1 kHz at 29.97 frames a second: odd frames have one more, but for three of them.
            let done = frame % 100;
            let exceptions = [23, 47, 71]
                .iter()
                .filter(|&&number| number <= done)
                .count();
            return frame / 100 * 147_147 + done * 1471 + done.div_ceil(2) - exceptions as u128;
        }
        (4 * (frame * self.samples + self.frames) - self.phase()) / (4 * self.frames)
    }

    /// Where a frame starts on the scale of samples, in steps.
    fn start_of(&self, frame: u128) -> u128 {
        // Only the sequence of 100 frames strays so far from an even clock that it has to bend it.
        let after_first = 4 * self.frames * self.samples_before(frame) + self.phase();
        let earliest = after_first.saturating_sub(4 * self.frames);
        (4 * frame * self.samples).clamp(earliest, after_first - 1)
    }
}

impl Iterator for Cadence {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        if self.sample == self.samples_before(self.frame + 1) {
            self.frame += 1;
        }
        let (start, end) = (self.start_of(self.frame), self.start_of(self.frame + 1));
        let position = 4 * self.sample * self.frames + self.phase() - 1;
        self.sample += 1;
        let clock = (position - start) * u128::from(self.frame_clocks) / (end - start);
        Some(self.frame as u64 * self.frame_clocks + clock as u64)
    }
}

fn greatest_common_divisor(a: u128, b: u128) -> u128 {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}
