//! One chunk: a name, a size, a body, and a pad to an even length.

pub type Id = [u8; 4];

/// How a format writes a chunk's size.
#[derive(Clone, Copy)]
pub enum Dialect {
    /// WAV: 32 bits, little-endian.
    Riff,
    /// AIFF: 32 bits, big-endian.
    Iff,
    /// DSDIFF: 64 bits, big-endian.
    Iff64,
}

impl Dialect {
    pub(super) fn header_bytes(self) -> usize {
        match self {
            Self::Riff | Self::Iff => 8,
            Self::Iff64 => 12,
        }
    }

    /// The name and size at the start of `bytes`, if they look like a chunk's.
    pub(super) fn parse_header(self, bytes: &[u8]) -> Option<(Id, u64)> {
        let (id, size) = bytes.split_first_chunk::<4>()?;
        let size = match self {
            Self::Riff => u32::from_le_bytes(*size.first_chunk()?).into(),
            Self::Iff => u32::from_be_bytes(*size.first_chunk()?).into(),
            Self::Iff64 => u64::from_be_bytes(*size.first_chunk()?),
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
            Self::Iff64 => [&id[..], &size.to_be_bytes()].concat(),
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
