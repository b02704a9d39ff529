//! One frame: a header, a subframe for each channel, and a CRC (RFC 9639, section 9).

use crc::{CRC_8_SMBUS, CRC_16_UMTS, Crc, Table};

use super::metadata::StreamInfo;
use super::subframe;
use crate::audio::parts::{Bits, pcm};

static HEADER_CRC: Crc<u8> = Crc::<u8>::new(&CRC_8_SMBUS);
static FRAME_CRC: Crc<u16, Table<16>> = Crc::<u16, Table<16>>::new(&CRC_16_UMTS);

pub const LONGEST_HEADER: usize = 16;

/// The rates with the codes 1 to 11.
const RATES: [u32; 11] = [
    88_200, 176_400, 192_000, 8_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000,
];

// The channel codes of a stereo frame that holds a difference, called the side.
const LEFT_SIDE: u8 = 8;
const SIDE_RIGHT: u8 = 9;
const MID_SIDE: u8 = 10;

pub struct Header {
    pub first_sample: u64,
    pub samples: usize,
    channel_code: u8,
    pub channels: usize,
    pub rate: u32,
    pub bits: u32,
    length: usize,
}

impl Header {
    /// The header at the start of `bytes`, if it is sound.
    pub fn parse(bytes: &[u8], stream: &StreamInfo) -> Option<Self> {
        let &[0xff, blocking @ (0xf8 | 0xf9), sizes, layout, lead, ..] = bytes else {
            return None;
        };
        let channel_code = layout >> 4;
        let channels = match channel_code {
            LEFT_SIDE | SIDE_RIGHT | MID_SIDE => 2,
            code => usize::from(code) + 1,
        };
        let bits = [stream.bits.into(), 8, 12, 0, 16, 20, 24, 32][usize::from(layout >> 1 & 7)];
        // The frame's number is coded like a UTF-8 character.
        let mut end = match lead.leading_ones() {
            0 => 5,
            length @ 2..=7 => 4 + length as usize,
            _ => return None,
        };
        let top = u64::from(lead & 0x7f >> lead.leading_ones());
        let number = bytes
            .get(5..end)?
            .iter()
            .fold(top, |number, &byte| number << 6 | u64::from(byte & 0x3f));
        let samples = match sizes >> 4 {
            0 => return None,
            1 => 192,
            code @ 2..=5 => 144 << code,
            code @ 6..=7 => {
                let field = bytes.get(end..end + usize::from(code - 5))?;
                end += field.len();
                1 + field
                    .iter()
                    .fold(0, |size, &byte| size << 8 | usize::from(byte))
            }
            code => 1 << code,
        };
        let rate = match sizes & 0x0f {
            0 => stream.rate,
            code @ 12..=14 => {
                let field = bytes.get(end..end + if code == 12 { 1 } else { 2 })?;
                end += field.len();
                let number = (field.iter()).fold(0, |rate, &byte| rate << 8 | u32::from(byte));
                number * [1000, 1, 10][usize::from(code - 12)]
            }
            code => *RATES.get(usize::from(code) - 1)?,
        };
        let numbers_frames = blocking == 0xf8 && stream.block_size.is_some();
        let first_sample = if numbers_frames {
            number * u64::from(stream.block_size?)
        } else {
            number
        };
        let is_sound =
            channel_code <= MID_SIDE && bits > 0 && HEADER_CRC.checksum(bytes.get(..=end)?) == 0;
        is_sound.then_some(Self {
            first_sample,
            samples,
            channel_code,
            channels,
            rate,
            bits,
            length: end + 1,
        })
    }

    /// The length of the frame if its samples were not compressed, with room to spare.
    pub fn plain_length(&self) -> usize {
        256 + self.samples * self.channels * (self.bits as usize + 1) / 8
    }

    /// Decodes the frame at the start of `bytes` into one stretch of `planes` for each channel.
    /// Gives its length, or nothing if it is damaged or cut off.
    pub fn decode(&self, bytes: &[u8], planes: &mut Vec<i64>) -> Option<usize> {
        let mut bits = Bits::new(&bytes[self.length..]);
        planes.resize(self.samples * self.channels, 0);
        for (channel, plane) in planes.chunks_mut(self.samples).enumerate() {
            let is_side = matches!(
                (self.channel_code, channel),
                (LEFT_SIDE | MID_SIDE, 1) | (SIDE_RIGHT, 0)
            );
            subframe::decode(&mut bits, self.bits + u32::from(is_side), plane)?;
        }
        let length = self.length + bits.bytes_read() + 2;
        (FRAME_CRC.checksum(bytes.get(..length)?) == 0).then_some(length)
    }

    /// Appends what `decode` made as interleaved PCM.
    pub fn interleave(&self, planes: &[i64], block: &mut Vec<f64>) {
        // A faulty encoder's samples wrap, and never pass full scale.
        let scale = |sample: i64| pcm::from_i32((sample as i32) << (32 - self.bits));
        let (first, second) = planes.split_at(self.samples);
        let pairs = first.iter().copied().zip(second.iter().copied());
        match self.channel_code {
            1 => block.extend(pairs.flat_map(|pair| <[i64; 2]>::from(pair).map(scale))),
            LEFT_SIDE => block
                .extend(pairs.flat_map(|(left, side)| [left, left.wrapping_sub(side)].map(scale))),
            SIDE_RIGHT => block.extend(
                pairs.flat_map(|(side, right)| [right.wrapping_add(side), right].map(scale)),
            ),
            MID_SIDE => block.extend(pairs.flat_map(|(mid, side)| {
                let right = mid.wrapping_sub(side >> 1);
                [right.wrapping_add(side), right].map(scale)
            })),
            _ => {
                for index in 0..self.samples {
                    block.extend(
                        planes[index..]
                            .iter()
                            .step_by(self.samples)
                            .map(|&sample| scale(sample)),
                    );
                }
            }
        }
    }
}
