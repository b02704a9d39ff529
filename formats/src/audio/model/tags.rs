//! Tags under one set of names, whichever format they come from.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::limits;

/// Other spellings of the keys.
const ALIASES: [(&str, &str); 11] = [
    ("album artist", "albumartist"),
    ("album_artist", "albumartist"),
    ("disc", "discnumber"),
    ("song writer", "lyricist"),
    ("song_writer", "lyricist"),
    ("songwriter", "lyricist"),
    ("totaldiscs", "disctotal"),
    ("totaltracks", "tracktotal"),
    ("track", "tracknumber"),
    ("user_specific", "user"),
    ("year", "date"),
];

/// The keys of numbers that may be written as `3/12`, and those of their totals.
const COUNTS: [(&str, &str); 2] = [("tracknumber", "tracktotal"), ("discnumber", "disctotal")];

/// A picture, as its own file would hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// What it shows, by the numbers that ID3 and FLAC share.
    pub kind: u8,
    pub media_type: String,
    pub caption: String,
    pub data: Arc<[u8]>,
}

impl Picture {
    pub const OTHER: u8 = 0;
    pub const FRONT: u8 = 3;
    pub const BACK: u8 = 4;

    /// An empty media type is told from the data.
    pub fn new(kind: u8, media_type: &str, caption: &str, data: &[u8]) -> Self {
        let media_type = match (media_type, data) {
            ("", [0x89, b'P', b'N', b'G', ..]) => "image/png",
            ("", [0xff, 0xd8, ..]) => "image/jpeg",
            ("", [b'B', b'M', ..]) => "image/bmp",
            _ => media_type,
        };
        Self {
            kind,
            media_type: media_type.to_owned(),
            caption: caption.to_owned(),
            data: data.into(),
        }
    }
}

/// An ID3 frame, with its content as version 2.4 has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub id: String,
    pub body: Arc<[u8]>,
}

impl Frame {
    pub fn new(id: &str, body: &[u8]) -> Self {
        Self {
            id: id.to_owned(),
            body: body.into(),
        }
    }
}

/// Text by key, pictures, and the ID3 frames that have no key.
///
/// Keys are those of Vorbis comments in lower case: `title`, `artist`, `album`, `tracknumber`.
/// A `date` is ISO 8601, from `2024` to `2024-05-01T12:30:00+09:00`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tags {
    text: BTreeMap<String, String>,
    pub(crate) pictures: Vec<Picture>,
    pub(crate) frames: Vec<Frame>,
    /// Whether something was turned away for the limit.
    pub(crate) is_overfull: bool,
}

impl Tags {
    /// The value of a key.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.text.get(&canonical(key)).map(String::as_str)
    }

    /// Sets a key, in any case or common spelling. An empty value removes it.
    pub fn set(&mut self, key: &str, value: &str) {
        let (key, value) = (canonical(key), value.replace('\0', " "));
        self.text.remove(&key);
        if !key.is_empty() && !value.trim().is_empty() && self.has_room(self.text.len()) {
            self.text.insert(key, value.trim().to_owned());
        }
    }

    /// Keys and values, sorted by key.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.text
            .iter()
            .map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// Removes the keys that `keep` does not want.
    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.text.retain(|key, _| keep(key));
    }

    /// The media type and bytes of the front cover, or else of the first picture.
    pub fn cover(&self) -> Option<(&str, &[u8])> {
        let front = self.pictures.iter().find(|it| it.kind == Picture::FRONT);
        let cover = front.or(self.pictures.first())?;
        Some((&cover.media_type, &cover.data))
    }

    /// The names of the ID3 frames that have no key. They travel unchanged to formats with ID3.
    pub fn other_frames(&self) -> impl Iterator<Item = &str> {
        self.frames.iter().map(|frame| frame.id.as_str())
    }

    /// Adds one of several values that a key may have, such as a second artist.
    pub(crate) fn add(&mut self, key: &str, value: &str) {
        let value = value.trim();
        match self.text.get_mut(&canonical(key)) {
            Some(values) if value.is_empty() || values == value => {}
            Some(values) => values.extend(["; ", &value.replace('\0', " ")]),
            None => self.set(key, value),
        }
    }

    pub(crate) fn add_picture(&mut self, picture: Picture) {
        if self.has_room(self.pictures.len()) && !self.pictures.contains(&picture) {
            self.pictures.push(picture);
        }
    }

    pub(crate) fn add_frame(&mut self, frame: Frame) {
        if self.has_room(self.frames.len()) && !self.frames.contains(&frame) {
            self.frames.push(frame);
        }
    }

    fn has_room(&mut self, count: usize) -> bool {
        self.is_overfull |= count >= limits::TAGS;
        count < limits::TAGS
    }

    /// Takes over all that `better` has.
    pub(crate) fn overlay(&mut self, better: Self) {
        better.iter().for_each(|(key, value)| self.set(key, value));
        self.is_overfull |= better.is_overfull;
        let poorer = std::mem::replace(&mut self.pictures, better.pictures);
        poorer.into_iter().for_each(|it| self.add_picture(it));
        better.frames.into_iter().for_each(|it| self.add_frame(it));
    }

    /// Takes from `poorer` what is missing.
    pub(crate) fn underlay(&mut self, poorer: Self) {
        let better = std::mem::replace(self, poorer);
        self.overlay(better);
    }

    /// With each total under a key of its own, as Vorbis comments have them.
    pub(crate) fn with_totals_apart(&self) -> Self {
        let mut tags = self.clone();
        for (key, total_key) in COUNTS {
            if let Some((number, total)) = self.get(key).and_then(|both| both.split_once('/')) {
                tags.set(key, number);
                tags.set(total_key, self.get(total_key).unwrap_or(total));
            }
        }
        tags
    }

    /// With each total behind its number, as ID3 has them.
    pub(crate) fn with_totals_joined(&self) -> Self {
        let mut tags = self.clone();
        for (key, total_key) in COUNTS {
            if let (Some(value), Some(total)) = (self.get(key), self.get(total_key)) {
                let number = value.split_once('/').map_or(value, |(number, _)| number);
                tags.set(key, &format!("{number}/{total}"));
                tags.set(total_key, "");
            }
        }
        tags
    }
}

fn canonical(key: &str) -> String {
    let key = key.trim().to_lowercase().replace(['=', '\0'], "_");
    let alias = ALIASES.iter().find(|(alias, _)| *alias == key);
    alias.map_or(key, |(_, name)| (*name).to_owned())
}
