//! Between DSF's groups of one block a channel, and byte-interleaved bits.

use fearless_simd::{Level, dispatch};

use crate::audio::model::{Description, Result, warning};
use crate::audio::parts::{Decode, Payload, Source};

pub const BLOCK_BYTES: usize = 4096;

/// Reverses the bits of each byte: one instruction for 64 bytes, where the processor has it.
fn reverse_bits(bytes: &mut [u8]) {
    dispatch!(Level::new(), _ => for byte in bytes {
        *byte = byte.reverse_bits();
    });
}

/// Fills `frames` from blocks that start `stride` bytes apart.
fn interleave(group: &[u8], stride: usize, channels: usize, frames: &mut [u8]) {
    if channels == 2 {
        let pairs = group.iter().zip(&group[stride..]);
        let frames = frames.as_chunks_mut().0.iter_mut();
        dispatch!(Level::new(), _ => for (frame, (&left, &right)) in frames.zip(pairs) {
            *frame = [left, right];
        });
        return;
    }
    for (channel, block) in group.chunks(stride).take(channels).enumerate() {
        for (frame, &byte) in frames.chunks_exact_mut(channels).zip(block) {
            frame[channel] = byte;
        }
    }
}

/// Spreads `frames` over the blocks of a group, from byte `offset` of each.
fn deinterleave(frames: &[u8], channels: usize, group: &mut [u8], offset: usize) {
    if channels == 2 {
        let (left, right) = group.split_at_mut(BLOCK_BYTES);
        let pairs = left[offset..].iter_mut().zip(&mut right[offset..]);
        let frames = frames.as_chunks().0;
        dispatch!(Level::new(), _ => for ((left, right), &frame) in pairs.zip(frames) {
            [*left, *right] = frame;
        });
        return;
    }
    for (channel, block) in group.chunks_exact_mut(BLOCK_BYTES).enumerate() {
        for (byte, frame) in block[offset..]
            .iter_mut()
            .zip(frames.chunks_exact(channels))
        {
            *byte = frame[channel];
        }
    }
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub block_bytes: usize,
    pub lsb_first: bool,
}

impl Shape {
    /// The size of the padded blocks that the file's sample count asks for.
    pub fn data_bytes(self, file: &Description) -> u64 {
        let bytes = file.samples.unwrap_or(0).div_ceil(8);
        bytes
            .next_multiple_of(self.block_bytes as u64)
            .saturating_mul(file.channels as u64)
    }

    /// The bytes that every channel has in `size` bytes of data.
    fn bytes_per_channel(self, size: u64, channels: usize) -> u64 {
        let (block, channels) = (self.block_bytes as u64, channels as u64);
        let (groups, rest) = (size / (block * channels), size % (block * channels));
        groups * block + rest.saturating_sub(block * (channels - 1))
    }
}

pub struct Decoder {
    payload: Payload,
    shape: Shape,
    /// Whether the last blocks are just as long as their samples, which some writers do.
    unpadded: bool,
    /// Bytes of each channel that are still to come. What follows them is padding.
    left: u64,
    groups: Vec<u8>,
}

impl Decoder {
    /// Reads `size` bytes of blocks, and settles the file's sample count against them.
    pub fn new(source: Source, size: u64, shape: Shape, file: &mut Description) -> Self {
        let claimed = file.samples.unwrap_or(0);
        let held = shape
            .bytes_per_channel(size, file.channels)
            .saturating_mul(8);
        let unpadded = claimed.div_ceil(8).checked_mul(file.channels as u64) == Some(size);
        let samples = if claimed == 0 && held > 0 {
            file.warn("the header counts no samples; all of the data is read, with its padding");
            held
        } else if claimed > held && !unpadded {
            file.warn(warning::cut_off(held, claimed, "samples"));
            held
        } else {
            if size > shape.data_bytes(file) {
                file.warn(warning::uncounted(held, claimed));
            } else if size < shape.data_bytes(file) {
                file.warn("the last block is not padded to its full size");
            }
            claimed
        };
        file.samples = Some(samples);
        let payload = Payload::new(source, Some(size), shape.block_bytes * file.channels);
        Self {
            payload,
            shape,
            unpadded,
            left: samples.div_ceil(8),
            groups: Vec::new(),
        }
    }
}

impl Decode<u8> for Decoder {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        let channels = file.channels;
        self.payload.read(&mut self.groups)?;
        block.resize(self.groups.len(), 0);
        let mut filled = 0;
        for group in self.groups.chunks(self.shape.block_bytes * channels) {
            let stride = match self.unpadded {
                true => self.left.min(self.shape.block_bytes as u64) as usize,
                false => self.shape.block_bytes,
            };
            let held = group.len().saturating_sub(stride * (channels - 1));
            let count = self.left.min(held as u64) as usize;
            if count > 0 {
                interleave(
                    group,
                    stride,
                    channels,
                    &mut block[filled..][..count * channels],
                );
            }
            if self.shape.lsb_first {
                reverse_bits(&mut block[filled..][..count * channels]);
            }
            filled += count * channels;
            self.left -= count as u64;
        }
        block.truncate(filled);
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        let block = self.shape.block_bytes as u64;
        let skipped = block * self.payload.seek(frames.min(self.left) / block)?;
        self.left -= skipped;
        Ok(skipped)
    }
}

/// Gathers byte-interleaved bits into groups of blocks, LSB first.
pub struct Blocks {
    channels: usize,
    /// The groups that were last handed out, then the one that is being filled.
    groups: Vec<u8>,
    /// Bytes of each channel in `groups`.
    filled: usize,
}

impl Blocks {
    pub fn new(channels: usize) -> Self {
        Self {
            channels,
            groups: Vec::new(),
            filled: 0,
        }
    }

    /// The groups that `frames` complete.
    pub fn push(&mut self, mut frames: &[u8]) -> &[u8] {
        let group_bytes = BLOCK_BYTES * self.channels;
        let handed_out = self.filled / BLOCK_BYTES * group_bytes;
        self.filled %= BLOCK_BYTES;
        if self.filled > 0 {
            self.groups
                .copy_within(handed_out..handed_out + group_bytes, 0);
        }
        let needed = (self.filled * self.channels + frames.len()).next_multiple_of(group_bytes);
        self.groups.resize(needed, 0);
        for group in self.groups.chunks_exact_mut(group_bytes) {
            let offset = self.filled % BLOCK_BYTES;
            let part;
            (part, frames) =
                frames.split_at(frames.len().min((BLOCK_BYTES - offset) * self.channels));
            deinterleave(part, self.channels, group, offset);
            self.filled += part.len() / self.channels;
        }
        let whole = &mut self.groups[..self.filled / BLOCK_BYTES * group_bytes];
        reverse_bits(whole);
        whole
    }

    /// The last group, padded with zeros as the format demands.
    pub fn flush(&mut self) -> &[u8] {
        let padding = self.filled.next_multiple_of(BLOCK_BYTES) - self.filled;
        self.push(&vec![0; padding * self.channels])
    }
}
