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

/// A picture, as its own file would hold it.
#[derive(Clone, Debug, PartialEq)]
struct Cover {
    media_type: String,
    data: Arc<[u8]>,
}

/// Text by key, and the front cover. Keys are those of Vorbis comments in lower case: `title`,
/// `artist`, `album`, `tracknumber`. A `date` is ISO 8601, from `2024` to `2024-05-01T12:30:00+09:00`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tags {
    text: BTreeMap<String, String>,
    cover: Option<Cover>,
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
        if !key.is_empty() && !value.trim().is_empty() && self.text.len() < limits::TAGS {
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

    /// The front cover's media type and bytes.
    pub fn cover(&self) -> Option<(&str, &[u8])> {
        self.cover
            .as_ref()
            .map(|cover| (cover.media_type.as_str(), &*cover.data))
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

    /// Keeps the front cover, or else the first picture.
    pub(crate) fn offer_picture(&mut self, is_front: bool, media_type: &str, data: &[u8]) {
        if is_front || self.cover.is_none() {
            self.cover = Some(Cover {
                media_type: media_type.to_owned(),
                data: data.into(),
            });
        }
    }

    /// Takes over all that `better` has.
    pub(crate) fn overlay(&mut self, better: Self) {
        better.iter().for_each(|(key, value)| self.set(key, value));
        self.cover = better.cover.or(self.cover.take());
    }
}

fn canonical(key: &str) -> String {
    let key = key.trim().to_lowercase().replace(['=', '\0'], "_");
    let alias = ALIASES.iter().find(|(alias, _)| *alias == key);
    alias.map_or(key, |(_, name)| (*name).to_owned())
}
