//! Bits with nothing around them: eight to a byte, or one.

use super::bits::{self, Interleaved, Levels};
use super::lines::HEAD_BYTES;
use super::{bit_order, describe, refuse};
use crate::audio::model::{Capture, Description, Encoding, Format, Result};
use crate::audio::parts::{Decode, Opened, Payload, Samples, Source};

/// The bytes that programs write for low and high.
const PAIRS: [[u8; 2]; 4] = [[0, 1], [0xff, 1], [0, 0xff], [b'0', b'1']];

pub fn open_packed(mut source: Source, is_lsb_first: bool, options: &Capture) -> Result<Opened> {
    let channels = options.channels.unwrap_or(1);
    let mut file = describe(Format::Packed, Encoding::OneBit, options.rate, channels)?;
    let head = source.peek(bit_order::BYTES * channels)?;
    let first_channel: Vec<u8> = head.iter().copied().step_by(channels).collect();
    let (lsb_gain, other) = match (bit_order::reversal_gain_db(&first_channel), is_lsb_first) {
        (gain, false) => (gain, "packed-lsb"),
        (gain, true) => (-gain, "packed"),
    };
    if looks_like_bytes(head) {
        file.warn("each byte looks like one sample; try --from bytes");
    } else if lsb_gain > bit_order::TELLING_DB {
        file.warn(format!(
            "the bits are {lsb_gain:.0} dB quieter in the other bit order; try --from {other}"
        ));
    }
    let size = source.length();
    let payload = Payload::new(source, size, channels);
    file.samples = payload.frames(&mut file).map(|bytes| 8 * bytes);
    let decoder: Box<dyn Decode<u8>> = match is_lsb_first {
        true => Box::new(Reversed(payload)),
        false => Box::new(payload),
    };
    Ok((file, Samples::Bits(decoder)))
}

struct Reversed(Payload);

impl Decode<u8> for Reversed {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        self.0.decode(block, file)?;
        block
            .iter_mut()
            .for_each(|byte| *byte = byte.reverse_bits());
        Ok(())
    }
}

pub fn looks_like_bytes(start: &[u8]) -> bool {
    let fits = |pair: &[u8; 2]| {
        start.iter().all(|byte| pair.contains(byte)) && pair.iter().all(|byte| start.contains(byte))
    };
    start.len() >= 64 && PAIRS[..2].iter().any(fits)
}

pub fn open_bytes(mut source: Source, options: &Capture) -> Result<Opened> {
    let channels = options.channels.unwrap_or(1);
    let mut file = describe(Format::Bytes, Encoding::OneBit, options.rate, channels)?;
    file.samples = source.length().map(|bytes| bytes / channels as u64);
    let head = source.peek(HEAD_BYTES)?;
    let fitting = |pair: &[u8; 2]| head.iter().take_while(|byte| pair.contains(byte)).count();
    let pair = PAIRS
        .into_iter()
        .rev()
        .max_by_key(fitting)
        .unwrap_or_default();
    let bytes = Bytes {
        source,
        block: Vec::new().into_iter(),
        pair,
    };
    bits::open(Interleaved(bytes), file)
}

struct Bytes {
    source: Source,
    block: std::vec::IntoIter<u8>,
    pair: [u8; 2],
}

impl Levels for Bytes {
    #[inline]
    fn next(&mut self, _: &mut Description) -> Result<Option<Option<bool>>> {
        if self.block.len() == 0 {
            self.block = self.source.up_to(HEAD_BYTES as u64)?.into_iter();
        }
        let [low, high] = self.pair;
        match self.block.next() {
            Some(byte) if byte != low && byte != high => refuse(format!(
                "byte {} is {byte}, and not {low} or {high}; if each bit is a wire, pick one with --signal D0",
                self.source.position() - self.block.len() as u64 - 1
            )),
            byte => Ok(byte.map(|byte| Some(byte == high))),
        }
    }
}
