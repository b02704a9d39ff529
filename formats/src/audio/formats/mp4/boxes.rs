//! MP4's boxes: a size, a name and a body, which may be more boxes.

use crate::audio::parts::Id;

/// The name, the length of the header, and the whole size. Zero stands for all that is left.
pub fn header(bytes: &[u8]) -> Option<(Id, u64, u64)> {
    let (&size, rest) = bytes.split_first_chunk()?;
    let (&id, rest) = rest.split_first_chunk()?;
    let (header_bytes, size) = match u32::from_be_bytes(size) {
        0 => (8, u64::MAX),
        1 => (16, u64::from_be_bytes(*rest.first_chunk()?)),
        size => (8, size.into()),
    };
    (size >= header_bytes).then_some((id, header_bytes, size))
}

pub fn children(mut bytes: &[u8]) -> impl Iterator<Item = (Id, &[u8])> {
    std::iter::from_fn(move || {
        let (id, header_bytes, size) = header(bytes)?;
        let whole;
        (whole, bytes) = bytes.split_at(size.min(bytes.len() as u64) as usize);
        Some((id, &whole[header_bytes as usize..]))
    })
}

/// The body of the first box along a path of names.
pub fn find<'a>(bytes: &'a [u8], path: &[&Id]) -> Option<&'a [u8]> {
    path.iter().try_fold(bytes, |bytes, &name| {
        Some(children(bytes).find(|(id, _)| id == name)?.1)
    })
}

/// A big-endian number of any length.
pub fn number(bytes: &[u8]) -> u64 {
    (bytes.iter()).fold(0, |number, &byte| number << 8 | u64::from(byte))
}
