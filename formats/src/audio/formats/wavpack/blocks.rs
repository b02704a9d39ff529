//! WavPack's blocks, as far as it takes to describe the audio and to find a place in it.

use crate::audio::model::{Description, Encoding, Error, Format, Result, speakers};
use crate::audio::parts::{Fields, id3};

pub const HEADER_BYTES: usize = 32;
pub const MOST_BYTES: u32 = 4 << 20;
const RATES: [u32; 15] = [
    6000, 8000, 9600, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 64_000,
    88_200, 96_000, 192_000,
];

// A block's flags.
const MONO: u32 = 1 << 2;
const HYBRID: u32 = 1 << 3;
const FLOAT: u32 = 1 << 7;
const FIRST_CHANNELS: u32 = 1 << 11;
const ONE_BIT: u32 = 1 << 31;

// The parts of a block.
const CHANNELS: u8 = 0x0d;
const ONE_BIT_AUDIO: u8 = 0x0e;
const RATE: u8 = 0x27;
/// The header and the trailer of the file that was packed.
const WRAPPERS: std::ops::RangeInclusive<u8> = 0x21..=0x24;

/// A block's header. For 1-bit audio it counts bytes as frames.
pub struct Block {
    pub bytes: u64,
    pub first_frame: u64,
    frames: u32,
    total_frames: Option<u64>,
    flags: u32,
}

impl Block {
    /// The header at the start of `bytes`, if there is one.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let words: [[u8; 4]; 7] = *bytes.strip_prefix(b"wvpk")?.as_chunks().0.first_chunk()?;
        let [.., index_high, total_high] = words[1].map(u64::from);
        let [size, _, total, index, frames, flags, _] = words.map(u32::from_le_bytes);
        (24..=MOST_BYTES).contains(&size).then(|| Self {
            bytes: u64::from(size) + 8,
            first_frame: index_high << 32 | u64::from(index),
            frames,
            // The low word never holds all ones, which stand for an unknown length.
            total_frames: (total != u32::MAX)
                .then(|| total_high * u64::from(u32::MAX) + u64::from(total)),
            flags,
        })
    }

    /// Whether decoding can start here. Further channels follow in blocks of their own.
    pub fn starts_frames(&self) -> bool {
        self.frames > 0 && self.flags & FIRST_CHANNELS != 0
    }

    /// The bytes of each sample, as it is unpacked.
    pub fn sample_bytes(&self) -> usize {
        (self.flags & 3) as usize + 1
    }

    /// `bytes` are those of the whole block.
    pub fn describe(&self, bytes: &[u8]) -> Result<Description> {
        let part = |wanted| parts(bytes).find(|(id, _)| *id == wanted).map(|it| it.1);
        let number = |bytes: &[u8]| {
            let digits = bytes.iter().take(4);
            digits.rfold(0, |number, &byte| number << 8 | u32::from(byte))
        };
        let listed = RATES.get((self.flags >> 23 & 15) as usize).copied();
        let mut rate = listed.or(part(RATE).map(number)).unwrap_or(44_100);
        let (channels, mask) = match part(CHANNELS) {
            Some([low, _, high, mask @ ..]) if mask.len() > 2 => {
                ((usize::from(high & 15) << 8 | usize::from(*low)) + 1, mask)
            }
            Some([count, mask @ ..]) => (usize::from(*count), mask),
            _ => (if self.flags & MONO == 0 { 2 } else { 1 }, &[][..]),
        };
        let bits = 8 * self.sample_bytes() as u8;
        let (encoding, samples_per_frame) = if self.flags & ONE_BIT != 0 {
            let doublings = part(ONE_BIT_AUDIO).and_then(<[u8]>::first);
            rate = (doublings.and_then(|&count| 8u32.checked_shl(count.into())))
                .and_then(|factor| rate.checked_mul(factor))
                .ok_or_else(|| Error::Malformed("the first block gives no 1-bit rate".into()))?;
            (Encoding::OneBit, 8)
        } else if self.flags & FLOAT != 0 {
            (Encoding::Float(32), 1)
        } else {
            (Encoding::Int(bits), 1)
        };
        let mut file = Description::new(Format::WavPack, encoding, rate, channels);
        file.check_shape()?;
        file.name_speakers(speakers::from_mask(number(mask)));
        file.samples = self.total_frames.map(|frames| frames * samples_per_frame);
        if self.flags & HYBRID != 0 {
            file.warn(
                "it is the lossy part of a hybrid file; if there is a .wvc file beside it, unpack \
                 the two with `wvunpack` first",
            );
        }
        Ok(file)
    }
}

/// The parts of a block, each with its number.
fn parts(block: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    const IS_ODD: u8 = 0x40;
    const IS_LARGE: u8 = 0x80;
    let mut fields = Fields::new("block", block.get(HEADER_BYTES..).unwrap_or_default());
    std::iter::from_fn(move || {
        let [id, low] = fields.next().ok()?;
        let [middle, high] = match id & IS_LARGE {
            0 => [0; 2],
            _ => fields.next().ok()?,
        };
        let body = (fields.bytes(2 * u32::from_le_bytes([low, middle, high, 0]) as usize)).ok()?;
        let length = body.len().checked_sub(usize::from(id & IS_ODD != 0))?;
        Some((id & 0x3f, &body[..length]))
    })
}

/// Takes from a block what it keeps of the file that was packed: its ID3 tag, and DSF's exact length.
pub fn read_wrapper(block: &[u8], file: &mut Description) {
    const DSF_LENGTH: usize = 64;
    for (_, wrapper) in parts(block).filter(|(id, _)| WRAPPERS.contains(id)) {
        let length = wrapper.get(DSF_LENGTH..).and_then(<[u8]>::first_chunk);
        if let Some(length) = length.map(|&bytes| u64::from_le_bytes(bytes))
            && wrapper.starts_with(b"DSD ")
            && file.encoding.is_one_bit()
            && length.checked_next_multiple_of(8) == file.samples
        {
            file.samples = Some(length);
        }
        let is_tag = |bytes: &[u8]| matches!(bytes, [b'I', b'D', b'3', 2..=4, 0]);
        let tag = wrapper.windows(5).position(is_tag);
        let (chunks, tag) = wrapper.split_at(tag.unwrap_or(wrapper.len()));
        if !tag.is_empty() {
            id3::read(tag, &mut file.tags, &mut file.warnings);
        }
        for name in ["LIST", "bext", "cue ", "iXML", "ABSS", "COMT", "MARK"] {
            if chunks.windows(4).any(|bytes| bytes == name.as_bytes()) {
                file.pass_over(format!("the \"{name}\" chunk of the file that was packed"));
            }
        }
    }
}
