//! 10-bit words in bytes, most significant bit first.

use fearless_simd::{Level, dispatch, prelude::*, u8x16, u8x32, u16x16};

use crate::sdi::line::LOST;

/// Twenty ones and forty zeros: how EAV and SAV start in both streams, and nothing else does.
const PREAMBLE_BITS: u64 = 0xF_FFFF << 40;
const PREAMBLE_MASK: u64 = (1 << 60) - 1;
const PREAMBLE_WORDS: [u16; 6] = [0x3FF, 0x3FF, 0, 0, 0, 0];

/// Appends words, four to five bytes. Every line has a multiple of four.
pub(super) fn pack(words: &[u16], bytes: &mut Vec<u8>) {
    for four in words.as_chunks::<4>().0 {
        let bits = four
            .iter()
            .fold(0, |bits, &word| bits << 10 | u64::from(word & 0x3FF));
        bytes.extend_from_slice(&bits.to_be_bytes()[3..]);
    }
}

/// Appends four words for every five bytes.
fn unpack_fives(bytes: &[u8], words: &mut Vec<u16>) {
    // Each word lies in two bytes, below 0, 2, 4 or 6 bits of the word before.
    let pair_of =
        |at: usize| at % 16 / 2 * 5 / 4 + (at + usize::from(cfg!(target_endian = "little"))) % 2;
    let (start, vectors) = (words.len(), bytes.len().saturating_sub(6) / 20);
    words.resize(start + 16 * vectors, 0);
    let (sixteens, windows) = (
        words[start..].as_chunks_mut().0,
        bytes.windows(26).step_by(20),
    );
    dispatch!(Level::new(), simd => for (sixteen, bytes) in sixteens.iter_mut().zip(windows) {
        let halves = u8x16::from_slice(simd, &bytes[..16]).combine(u8x16::from_slice(simd, &bytes[10..]));
        let pairs = halves.swizzle_dyn_within_blocks(u8x32::from_fn(simd, |at| pair_of(at) as u8));
        let lifts = u16x16::from_fn(simd, |word| 1 << (word % 4 * 2));
        ((pairs.bitcast::<u16x16<_>>() * lifts) >> 6).store_array(sixteen);
    });
    let fives = bytes[20 * vectors..].as_chunks().0;
    for &[a, b, c, d, e] in fives {
        let bits = u64::from_be_bytes([0, 0, 0, a, b, c, d, e]);
        words.extend([30, 20, 10, 0].map(|shift| (bits >> shift) as u16 & 0x3FF));
    }
}

/// Turns bytes into words, once it has seen where words begin.
#[derive(Default)]
pub(super) struct Unpacker {
    aligned: bool,
    /// The latest bits. Once aligned, the low `spare` ones are the start of the next word.
    bits: u64,
    spare: u32,
    /// The start of the next word was lost.
    tainted: bool,
}

impl Unpacker {
    /// An unpacker for the first byte of a video frame, which starts a word.
    pub fn at_frame_start() -> Self {
        Self {
            aligned: true,
            ..Self::default()
        }
    }

    pub fn unpack(&mut self, mut bytes: &[u8], words: &mut Vec<u16>) {
        while let [byte, rest @ ..] = bytes
            && (!self.aligned || self.spare > 0)
        {
            self.take_byte(*byte, words);
            bytes = rest;
        }
        let (fives, rest) = bytes.as_chunks::<5>();
        unpack_fives(fives.as_flattened(), words);
        for &byte in rest {
            self.take_byte(byte, words);
        }
    }

    /// Appends [`LOST`] for each word that so many missing bytes touch.
    pub fn skip(&mut self, bytes: usize, words: &mut Vec<u16>) {
        if !self.aligned {
            *self = Self::default();
            return;
        }
        let bits = self.spare as usize + 8 * bytes;
        words.resize(words.len() + bits / 10, LOST);
        self.spare = (bits % 10) as u32;
        self.tainted = self.spare > 0;
    }

    fn take_byte(&mut self, byte: u8, words: &mut Vec<u16>) {
        let wide = u128::from(self.bits) << 8 | u128::from(byte);
        self.bits = wide as u64;
        if self.aligned {
            self.spare += 8;
            if self.spare >= 10 {
                self.spare -= 10;
                let word = (self.bits >> self.spare) as u16 & 0x3FF;
                words.push(if std::mem::take(&mut self.tainted) {
                    LOST
                } else {
                    word
                });
            }
        } else if let Some(spare) =
            (0..8).find(|spare| (wide >> spare) as u64 & PREAMBLE_MASK == PREAMBLE_BITS)
        {
            (self.aligned, self.spare) = (true, spare);
            words.extend(PREAMBLE_WORDS);
        }
    }
}
