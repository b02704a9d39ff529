//! The `LIST` chunk of type `INFO`: WAV's own tags.

use crate::audio::model::{Description, Tags};
use crate::audio::parts::{Dialect, Dialect::Riff, Id, text};

/// The first name of a key is the one that is written.
const KEYS: [(&Id, &str); 18] = [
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
    (b"TRCK", "tracknumber"),
    (b"IENG", "engineer"),
    (b"IKEY", "keywords"),
    (b"ILNG", "language"),
    (b"ISBJ", "subject"),
    (b"ISFT", "encoder"),
    (b"ISRC", "source"),
    (b"ITCH", "encodedby"),
];

pub fn read(body: &[u8], dialect: Dialect, file: &mut Description) {
    let items = match body.split_first_chunk() {
        Some((b"INFO", items)) => items,
        Some((b"adtl", _)) | None => return,
        Some((kind, _)) => return file.pass_over(format!("the \"{}\" list", kind.escape_ascii())),
    };
    for (id, value) in dialect.nested(items) {
        let value = text::decode(value).0;
        match KEYS.iter().find(|(name, _)| **name == id) {
            _ if value.is_empty() => {}
            Some((_, key)) => file.tags.add(key, &value),
            None => file.pass_over(format!("the INFO item \"{}\"", id.escape_ascii())),
        }
    }
}

/// The chunk's body in UTF-8, or nothing if no tag has a place in it.
pub fn write(tags: &Tags) -> Vec<u8> {
    let mut items = Vec::new();
    for (key, value) in tags.with_totals_joined().iter() {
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
