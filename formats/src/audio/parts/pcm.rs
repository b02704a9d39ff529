//! Uncompressed PCM samples, between bytes and `f64`.

use fearless_simd::{Level, dispatch, i32x4, prelude::*, u8x16};

use super::decode::{Decode, Opened, Samples};
use super::payload::Payload;
use super::source::Source;
use crate::audio::model::{Description, Encoding, Error, Result};

/// How one sample lies in a file. Integers that do not fill their bytes lie at the top.
#[derive(Clone, Copy)]
pub struct Word {
    pub kind: Kind,
    pub bytes: usize,
    pub big_endian: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Signed,
    /// Zero lies in the middle of the range.
    Unsigned,
    Float,
}

impl Word {
    /// The encoding of words with `bits` valid bits, if they are of a size that exists.
    pub fn encoding(self, bits: u16) -> Result<Encoding> {
        let room = 8 * self.bytes;
        match (self.kind, self.bytes) {
            (Kind::Float, 4 | 8) => Ok(Encoding::Float(room as u8)),
            (Kind::Signed | Kind::Unsigned, 1..=4) if (1..=room).contains(&bits.into()) => {
                Ok(Encoding::Int(bits as u8))
            }
            _ => Err(Error::Unsupported(format!(
                "samples of {bits} bits in {} bytes cannot be read; integers have up to 32 bits, \
                 and floats 32 or 64",
                self.bytes
            ))),
        }
    }
}

/// Floats may pass full scale, but one that is 120 dB above it is damage and not sound.
const LOUDEST_FLOAT: f64 = 1e6;

/// The `f64` of an integer that lies at the top of an `i32`.
pub fn from_i32(sample: i32) -> f64 {
    f64::from(sample) * (1.0 / 2_147_483_648.0)
}

struct Decoder {
    payload: Payload,
    word: Word,
    bytes: Vec<u8>,
}

/// The PCM in the next `size` bytes of `source`, whose count of samples goes into `file`.
pub fn open(source: Source, size: Option<u64>, word: Word, mut file: Description) -> Opened {
    let payload = Payload::new(source, size, word.bytes * file.channels);
    file.samples = payload.frames(&mut file);
    (file, Samples::Pcm(Decoder::new(payload, word)))
}

/// The PCM in all that is left of `source`.
pub fn stream(source: Source, word: Word, channels: usize) -> Box<dyn Decode<f64>> {
    Decoder::new(Payload::new(source, None, word.bytes * channels), word)
}

impl Decoder {
    fn new(payload: Payload, word: Word) -> Box<Self> {
        Box::new(Self {
            payload,
            word,
            bytes: Vec::new(),
        })
    }

    fn integers<const N: usize>(&self, block: &mut Vec<f64>) {
        let offset = if self.word.kind == Kind::Unsigned {
            i32::MIN
        } else {
            0
        };
        block.extend(self.bytes.as_chunks::<N>().0.iter().map(|bytes| {
            let mut word = [0; 4];
            word[4 - N..].copy_from_slice(bytes);
            from_i32(i32::from_le_bytes(word) ^ offset)
        }));
    }

    /// Whether any bit is set below those that the header calls valid.
    fn uses_spare_bits(&self, encoding: Encoding) -> bool {
        let Encoding::Int(valid) = encoding else {
            return false;
        };
        let spare = 8 * self.word.bytes as u32 - u32::from(valid);
        let value = |word: &[u8]| {
            word.iter()
                .rfold(0, |value, &byte| value << 8 | u32::from(byte))
        };
        spare > 0
            && self
                .bytes
                .chunks_exact(self.word.bytes)
                .any(|word| value(word).trailing_zeros() < spare)
    }

    fn floats<const N: usize>(&self, block: &mut Vec<f64>, value: impl Fn([u8; N]) -> f64) {
        block.extend(
            self.bytes
                .as_chunks::<N>()
                .0
                .iter()
                .map(|&bytes| value(bytes)),
        );
    }
}

impl Decode<f64> for Decoder {
    fn decode(&mut self, block: &mut Vec<f64>, file: &mut Description) -> Result<()> {
        self.payload.decode(&mut self.bytes, file)?;
        if self.word.big_endian {
            self.bytes
                .chunks_exact_mut(self.word.bytes)
                .for_each(<[u8]>::reverse);
        }
        block.clear();
        match (self.word.kind, self.word.bytes) {
            (Kind::Float, 4) => self.floats(block, |bytes| f32::from_le_bytes(bytes).into()),
            (Kind::Float, _) => self.floats(block, f64::from_le_bytes),
            (_, 1) => self.integers::<1>(block),
            (_, 2) => self.integers::<2>(block),
            (_, 3) => self.integers::<3>(block),
            _ => self.integers::<4>(block),
        }
        if self.word.kind == Kind::Float {
            silence_damage(block, file);
        } else if self.uses_spare_bits(file.encoding) {
            file.admit_bits(8 * self.word.bytes as u8);
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        Ok(self.payload.seek(frames)?)
    }
}

/// One NaN would poison every filter and loop after it.
pub fn silence_damage(block: &mut [f64], file: &mut Description) {
    let is_sound = |sample: f64| sample.abs() <= LOUDEST_FLOAT;
    if !block
        .iter()
        .fold(true, |all, &sample| all & is_sound(sample))
    {
        file.warn(
            "some samples are not numbers, or over 120 dB above full scale; they are read as zero",
        );
        block
            .iter_mut()
            .filter(|sample| !is_sound(**sample))
            .for_each(|sample| *sample = 0.0);
    }
}

/// The nearest integer of `bits` bits, clipped to their range.
#[inline]
pub fn round(sample: f64, bits: u32) -> i32 {
    // Adding 1.5 * 2^52 leaves the rounded integer in the low bits, in one vector instruction.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    let full_scale = (1u64 << (bits - 1)) as f64;
    let clipped = (sample * full_scale).clamp(-full_scale, full_scale - 1.0);
    (clipped + ROUNDER).to_bits() as i32
}

/// Replaces `bytes` with the little-endian words of `N` bytes that `word` makes of the samples.
pub fn pack<T: Copy, const N: usize>(
    samples: &[T],
    bytes: &mut Vec<u8>,
    word: impl Fn(T) -> [u8; 4],
) {
    bytes.resize(samples.len() * N, 0);
    for (place, &sample) in bytes.as_chunks_mut::<N>().0.iter_mut().zip(samples) {
        place.copy_from_slice(&word(sample)[..N]);
    }
}

/// The same as [`pack`] for 24-bit integers, which the compiler does not vectorise by itself.
pub fn pack_24(samples: &[i32], bytes: &mut Vec<u8>) {
    const LOW_BYTES: [u8; 16] = [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0];
    let (fours, rest) = samples.as_chunks::<4>();
    // Each store writes 16 bytes, of which the next overwrites the last 4.
    bytes.resize(3 * samples.len() + 4, 0);
    let places = bytes.as_mut_slice();
    dispatch!(Level::new(), simd => for (index, four) in fours.iter().enumerate() {
        let words: u8x16<_> = i32x4::load_array(simd, four.map(i32::to_le)).bitcast();
        let packed = words.swizzle_dyn_within_blocks(LOW_BYTES);
        packed.store_slice(&mut places[12 * index..][..16]);
    });
    bytes.truncate(12 * fours.len());
    for sample in rest {
        bytes.extend(&sample.to_le_bytes()[..3]);
    }
}
