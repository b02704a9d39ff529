//! 1-bit audio that is cut and joined between any two samples.

use crate::SILENCE;

/// Interleaved bytes, the earliest sample in the top bit. The last may be only partly in use.
pub struct BitQueue {
    channels: usize,
    bytes: Vec<u8>,
    samples: u64,
}

impl BitQueue {
    pub fn new(channels: usize) -> Self {
        Self {
            channels,
            bytes: Vec::new(),
            samples: 0,
        }
    }

    /// The samples of each channel.
    pub fn samples(&self) -> u64 {
        self.samples
    }

    /// Appends all the samples of `bytes`.
    pub fn push(&mut self, bytes: &[u8]) {
        let (start, used) = (self.bytes.len(), self.samples % 8);
        self.bytes.extend_from_slice(bytes);
        if used > 0 {
            // Each byte gives its first samples to the one before it, from the part-filled one on.
            let last = &mut self.bytes[start - self.channels..];
            (last[..self.channels].iter_mut()).for_each(|byte| *byte >>= 8 - used);
            shift(last, self.channels, 8 - used);
        }
        self.truncate(self.samples + 8 * (bytes.len() / self.channels) as u64);
    }

    /// Keeps only the first `samples`.
    pub fn truncate(&mut self, samples: u64) {
        self.samples = samples;
        self.bytes.truncate(self.bytes_of(samples));
    }

    /// Replaces `block` with the first `samples`. Silence completes its last byte.
    pub fn take(&mut self, samples: u64, block: &mut Vec<u8>) {
        self.bytes[..self.bytes_of(samples)].clone_into(block);
        self.bytes.drain(..self.bytes_of(samples / 8 * 8));
        if let used @ 1.. = samples % 8 {
            let padding = 0xff >> used;
            for byte in block.iter_mut().rev().take(self.channels) {
                *byte = *byte & !padding | SILENCE & padding;
            }
            shift(&mut self.bytes, self.channels, used);
        }
        self.truncate(self.samples - samples);
    }

    fn bytes_of(&self, samples: u64) -> usize {
        samples.div_ceil(8) as usize * self.channels
    }
}

/// Moves every sample 1 to 7 places earlier.
fn shift(bytes: &mut [u8], channels: usize, places: u64) {
    for at in 0..bytes.len() {
        let next = bytes.get(at + channels).copied().unwrap_or(0);
        bytes[at] = bytes[at] << places | next >> (8 - places);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn frames(bytes: &[u8]) -> impl Iterator<Item = [u8; 3]> {
        let frames = bytes.as_chunks::<3>().0.iter();
        frames.flat_map(|frame| (0..8).map(|bit| frame.map(|byte| byte << bit >> 7)))
    }

    #[test]
    fn it_is_a_queue_of_single_samples() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut queue, mut plain, mut block) = (BitQueue::new(3), Vec::new(), Vec::new());
        for _ in 0..500 {
            let bytes = Vec::from_iter((0..3 * random.usize(..5)).map(|_| random.u8(..)));
            queue.push(&bytes);
            plain.extend(frames(&bytes));
            plain.truncate(plain.len().saturating_sub(random.usize(..8)));
            queue.truncate(plain.len() as u64);
            let count = random.usize(..=plain.len());
            queue.take(count as u64, &mut block);
            assert!(frames(&block).take(count).eq(plain.drain(..count)));
        }
    }
}
