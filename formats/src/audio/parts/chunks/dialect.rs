//! One chunk: a name, a size, a body, and a pad.

use crate::audio::model::Result;
use crate::audio::parts::fields::Fields;

pub type Id = [u8; 4];

/// How a format writes a chunk's size.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    /// WAV: 32 bits, little-endian.
    Riff,
    /// AIFF and RIFX: 32 bits, big-endian.
    Iff,
    /// DSDIFF: 64 bits, big-endian.
    Iff64,
    /// CAF: the same, with no pad.
    Caf,
    /// Wave64: a GUID that starts with the name, then 64 bits, little-endian, that count the
    /// header too. It is padded to 8 bytes.
    Wave64,
}

impl Dialect {
    pub(super) fn header_bytes(self) -> usize {
        match self {
            Self::Riff | Self::Iff => 8,
            Self::Iff64 | Self::Caf => 12,
            Self::Wave64 => 24,
        }
    }

    /// The length of the pad after a body of `size` bytes.
    pub(super) fn pad(self, size: u64) -> u64 {
        match self {
            Self::Caf => 0,
            Self::Wave64 => size.wrapping_neg() % 8,
            _ => size % 2,
        }
    }

    /// The next number of up to 32 bits in a chunk's body.
    pub fn number<const N: usize>(self, fields: &mut Fields) -> Result<u32> {
        let mut bytes = fields.next::<N>()?;
        if matches!(self, Self::Riff | Self::Wave64) {
            bytes.reverse();
        }
        Ok((bytes.iter()).fold(0, |number, &byte| number << 8 | u32::from(byte)))
    }

    /// The name and size at the start of `bytes`, if they look like a chunk's.
    pub(super) fn parse_header(self, bytes: &[u8]) -> Option<(Id, u64)> {
        let (id, size) = bytes.split_first_chunk::<4>()?;
        let size = match self {
            Self::Riff => u32::from_le_bytes(*size.first_chunk()?).into(),
            Self::Iff => u32::from_be_bytes(*size.first_chunk()?).into(),
            Self::Iff64 | Self::Caf => u64::from_be_bytes(*size.first_chunk()?),
            Self::Wave64 => u64::from_le_bytes(*size.get(12..)?.first_chunk()?).saturating_sub(24),
        };
        id.iter()
            .all(|byte| (b' '..=b'~').contains(byte))
            .then_some((*id, size))
    }

    /// A chunk's name and size. A size that does not fit is written as all ones.
    pub fn header(self, id: &Id, size: u64) -> Vec<u8> {
        let narrow = u32::try_from(size).unwrap_or(u32::MAX);
        match self {
            Self::Riff => [&id[..], &narrow.to_le_bytes()].concat(),
            Self::Iff => [&id[..], &narrow.to_be_bytes()].concat(),
            Self::Iff64 | Self::Caf => [&id[..], &size.to_be_bytes()].concat(),
            Self::Wave64 => unreachable!("Wave64 is only read"),
        }
    }

    /// A whole chunk, with its pad.
    pub fn chunk(self, id: &Id, body: &[u8]) -> Vec<u8> {
        let pad = &[0][..body.len() % 2];
        [&self.header(id, body.len() as u64), body, pad].concat()
    }

    /// The chunks inside another chunk's body.
    pub fn nested(self, mut bytes: &[u8]) -> impl Iterator<Item = (Id, &[u8])> {
        std::iter::from_fn(move || {
            let (id, size) = self.parse_header(bytes)?;
            let rest = &bytes[self.header_bytes()..];
            let (body, rest) = rest.split_at(size.min(rest.len() as u64) as usize);
            bytes = if size % 2 == 1 {
                rest.strip_prefix(&[0]).unwrap_or(rest)
            } else {
                rest
            };
            Some((id, body))
        })
    }
}
