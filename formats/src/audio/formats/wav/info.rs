//! The `LIST` chunk of type `INFO`: WAV's own tags.

use crate::audio::model::Tags;
use crate::audio::parts::{Dialect::Riff, Id, text};

/// The first name of a key is the one that is written.
const KEYS: [(&Id, &str); 10] = [
    (b"IART", "artist"),
    (b"ICMT", "comment"),
    (b"ICOP", "copyright"),
    (b"ICRD", "date"),
    (b"IGNR", "genre"),
    (b"IMUS", "composer"),
    (b"INAM", "title"),
    (b"IPRD", "album"),
    (b"ITRK", "tracknumber"),
    (b"IPRT", "tracknumber"),
];

pub fn read(body: &[u8], tags: &mut Tags) {
    for (id, value) in Riff.nested(body.strip_prefix(b"INFO").unwrap_or_default()) {
        let value = text::decode(value).0;
        if let Some((_, key)) = KEYS
            .iter()
            .find(|(name, _)| **name == id && !value.is_empty())
        {
            tags.set(key, &value);
        }
    }
}

/// The chunk's body in UTF-8, or nothing if no tag has a place in it.
pub fn write(tags: &Tags) -> Vec<u8> {
    let mut items = Vec::new();
    for (key, value) in tags.iter() {
        if let Some((id, _)) = KEYS.iter().find(|(_, name)| *name == key) {
            items.extend(Riff.chunk(id, &[value.as_bytes(), &[0]].concat()));
        }
    }
    if items.is_empty() {
        items
    } else {
        [b"INFO", &items[..]].concat()
    }
}
