//! Samples for a user's bench or script: text for `$readmemb`, packed bits, and NumPy's `.npy`.

use super::npy::MAGIC;
use crate::audio::model::{Description, Encoding, Format, Result};
use crate::audio::parts::{Container, Extent, Plain};

const NPY_HEADER_BYTES: usize = 128;

pub struct Stimulus<'a> {
    pub file: Plain<'a>,
    format: Format,
    channels: usize,
    /// The last byte of each channel, which waits until it is known how much of it is padding.
    held: Vec<u8>,
    bytes: Vec<u8>,
}

pub fn container(file: &Description) -> Box<dyn Container> {
    let dtype = match file.encoding {
        Encoding::OneBit => "|u1",
        Encoding::Int(16) => "<i2",
        Encoding::Int(_) => "<i4",
        _ => "<f4",
    };
    Box::new(Header(
        (file.format == Format::Npy).then_some((dtype, file.channels)),
    ))
}

/// An array's type and channels. The other formats have no header.
struct Header(Option<(&'static str, usize)>);

impl Container for Header {
    fn header(&self, audio: Extent) -> Vec<u8> {
        let Some((dtype, channels)) = self.0 else {
            return Vec::new();
        };
        let columns = if channels > 1 {
            format!(" {channels}")
        } else {
            String::new()
        };
        let fields = format!(
            "{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({},{columns}), }}",
            audio.samples
        );
        let length = NPY_HEADER_BYTES - MAGIC.len() - 4;
        let text = format!("{fields:0$}\n", length - 1);
        [MAGIC, &[1, 0, length as u8, 0], text.as_bytes()].concat()
    }
}

impl<'a> Stimulus<'a> {
    pub fn new(file: Plain<'a>, description: &Description) -> Self {
        Self {
            file,
            format: description.format,
            channels: description.channels,
            held: Vec::new(),
            bytes: Vec::new(),
        }
    }

    pub fn write_bits(&mut self, bytes: &[u8]) -> Result<()> {
        if self.format == Format::Packed {
            return self.file.write(bytes);
        }
        let mut whole = std::mem::take(&mut self.held);
        whole.extend_from_slice(bytes);
        self.held = whole.split_off(whole.len().saturating_sub(self.channels));
        self.spell(&whole, 8)
    }

    /// Writes the first `count` samples in each frame of bytes.
    fn spell(&mut self, bytes: &[u8], count: usize) -> Result<()> {
        self.bytes.clear();
        for frame in bytes.chunks(self.channels) {
            for place in (8 - count..8).rev() {
                let bits = frame.iter().map(|byte| byte >> place & 1);
                match self.format {
                    Format::Text => line(&mut self.bytes, bits.map(i32::from), 1),
                    _ => self.bytes.extend(bits),
                }
            }
        }
        self.file.write(&self.bytes)
    }

    /// In an array, 24 bits are the top of 32.
    pub fn write_integers(&mut self, samples: &[i32], bits: u8) -> Result<()> {
        self.bytes.clear();
        for frame in samples
            .chunks(self.channels)
            .map(|frame| frame.iter().copied())
        {
            match (self.format, bits) {
                (Format::Text, _) => line(&mut self.bytes, frame, bits),
                (_, 16) => self
                    .bytes
                    .extend(frame.flat_map(|it| (it as i16).to_le_bytes())),
                _ => self
                    .bytes
                    .extend(frame.flat_map(|it| (it << (32 - bits)).to_le_bytes())),
            }
        }
        self.file.write(&self.bytes)
    }

    pub fn finish(mut self, samples: u64) -> Result<()> {
        let held = std::mem::take(&mut self.held);
        self.spell(&held, (samples + 7) as usize % 8 + 1)?;
        self.file.update(samples, true)
    }
}

/// One binary word for each channel.
fn line(text: &mut Vec<u8>, words: impl Iterator<Item = i32>, bits: u8) {
    for word in words {
        text.extend(
            (0..bits)
                .rev()
                .map(|place| b'0' + (word >> place & 1) as u8),
        );
        text.push(b' ');
    }
    text.pop();
    text.push(b'\n');
}
