//! DoP: sixteen 1-bit samples in each 24-bit PCM word, under a marker byte that alternates.

use super::model::{Description, Encoding, Result, SILENCE};
use super::parts::{Decode, pcm};

pub(super) const SAMPLES_PER_WORD: u32 = 16;
const MARKERS: [u8; 2] = [0x05, 0xfa];
/// So many marked frames in a row tell DoP from music, as in a DAC.
const FRAMES_TO_DETECT: usize = 32;

/// The marker and the two bytes of samples, the earlier first.
fn split(sample: f64) -> [u8; 3] {
    let [_, marker, early, late] = pcm::round(sample, 24).to_be_bytes();
    [marker, early, late]
}

/// PCM of which the first block was read, to see whether it is DoP.
pub(super) struct Sniffed {
    first: Vec<f64>,
    rest: Box<dyn Decode<f64>>,
}

impl Sniffed {
    pub fn new(mut rest: Box<dyn Decode<f64>>, file: &mut Description) -> Result<Self> {
        let (mut first, mut block) = (Vec::new(), Vec::new());
        while matches!(file.encoding, Encoding::Int(24..))
            && first.len() < FRAMES_TO_DETECT * file.channels
        {
            rest.decode(&mut block, file)?;
            if block.is_empty() {
                break;
            }
            first.extend_from_slice(&block);
        }
        Ok(Self { first, rest })
    }

    pub fn is_dop(&self, channels: usize) -> bool {
        let Some(&first) = self.first.first() else {
            return false;
        };
        let phase = usize::from(split(first)[0] == MARKERS[1]);
        let mut frames = self
            .first
            .chunks(channels)
            .take(FRAMES_TO_DETECT)
            .zip(phase..);
        self.first.len() >= 2 * channels
            && frames.all(|(frame, index)| frame.iter().all(|&x| split(x)[0] == MARKERS[index % 2]))
    }
}

impl Decode<f64> for Sniffed {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        if self.first.is_empty() {
            return self.rest.decode(block, file);
        }
        *block = std::mem::take(&mut self.first);
        Ok(())
    }
}

pub(super) struct Unpacker {
    pcm: Sniffed,
    /// The file as its PCM decoder knows it.
    carrier: Description,
    words: Vec<f64>,
}

impl Unpacker {
    /// Turns `file` into the description of the bits.
    pub fn new(pcm: Sniffed, file: &mut Description) -> Self {
        let carrier = Description::new(file.format, file.encoding, file.rate, file.channels);
        *file = file.at_rate(file.rate * SAMPLES_PER_WORD);
        file.encoding = Encoding::Dop;
        Self {
            pcm,
            carrier,
            words: Vec::new(),
        }
    }
}

impl Decode<u8> for Unpacker {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        self.pcm.decode(&mut self.words, &mut self.carrier)?;
        self.carrier
            .warnings
            .drain(..)
            .for_each(|warning| file.warn(warning));
        let channels = file.channels;
        let mut unmarked = false;
        block.resize(2 * self.words.len(), 0);
        for (frame, bytes) in self
            .words
            .chunks_exact(channels)
            .zip(block.chunks_exact_mut(2 * channels))
        {
            for (channel, &word) in frame.iter().enumerate() {
                let [marker, early, late] = split(word);
                let marked = MARKERS.contains(&marker);
                unmarked |= !marked;
                bytes[channel] = if marked { early } else { SILENCE };
                bytes[channels + channel] = if marked { late } else { SILENCE };
            }
        }
        if unmarked {
            file.warn("some words have no DoP marker; they are read as silence");
        }
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct Packer {
    /// Bytes that do not yet make a frame of words.
    waiting: Vec<u8>,
    frames: usize,
}

impl Packer {
    /// The words that `bytes` complete.
    pub fn pack(&mut self, bytes: &[u8], channels: usize) -> Vec<i32> {
        self.waiting.extend_from_slice(bytes);
        let mut words = Vec::with_capacity(self.waiting.len() / 2);
        for frame in self.waiting.chunks_exact(2 * channels) {
            let (early, late) = frame.split_at(channels);
            let marker = MARKERS[self.frames % 2];
            let word = |(&early, &late)| i32::from_be_bytes([marker, early, late, 0]) >> 8;
            words.extend(early.iter().zip(late).map(word));
            self.frames = self.frames.wrapping_add(1);
        }
        self.waiting.drain(..2 * words.len());
        words
    }
}
