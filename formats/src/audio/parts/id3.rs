//! ID3v2, the tags of MP3 and DSF and, by custom, of DSDIFF, WAV and AIFF.

use std::io::{self, Cursor};

use id3::frame::{Comment, Content, ExtendedText, Lyrics, Picture, PictureType};
use id3::{Frame, Tag, TagLike, Version};

use super::guard::guarded;
use super::source::Source;
use super::text;
use crate::audio::model::Tags;

/// Text frames and their keys. The first frame of a key is the one that is written; keys that
/// are not here go into `TXXX` frames.
const FRAMES: [(&str, &str); 31] = [
    ("TALB", "album"),
    ("TBPM", "bpm"),
    ("TCMP", "compilation"),
    ("TCOM", "composer"),
    ("TCON", "genre"),
    ("TCOP", "copyright"),
    ("TDOR", "originaldate"),
    ("TDRC", "date"),
    ("TENC", "encodedby"),
    ("TEXT", "lyricist"),
    ("TIT1", "grouping"),
    ("TIT2", "title"),
    ("TIT3", "subtitle"),
    ("TKEY", "key"),
    ("TLAN", "language"),
    ("TMED", "media"),
    ("TMOO", "mood"),
    ("TPE1", "artist"),
    ("TPE2", "albumartist"),
    ("TPE3", "conductor"),
    ("TPE4", "remixer"),
    ("TPOS", "discnumber"),
    ("TPUB", "publisher"),
    ("TRCK", "tracknumber"),
    ("TSO2", "albumartistsort"),
    ("TSOA", "albumsort"),
    ("TSOP", "artistsort"),
    ("TSOT", "titlesort"),
    ("TSRC", "isrc"),
    ("TSST", "discsubtitle"),
    ("TYER", "date"),
];

const HEADER_BYTES: usize = 10;

/// Reads the tag at the position of `source`, and tells whether there was one.
pub fn read_at(
    source: &mut Source,
    tags: &mut Tags,
    warnings: &mut Vec<String>,
) -> io::Result<bool> {
    let &[b'I', b'D', b'3', _, _, flags, a, b, c, d] = source.peek(HEADER_BYTES)? else {
        return Ok(false);
    };
    let body = [a, b, c, d]
        .iter()
        .fold(0, |size, &byte| size << 7 | u64::from(byte & 0x7f));
    let headers = if flags & 0x10 == 0 { 1 } else { 2 };
    let bytes = source.metadata(headers * HEADER_BYTES as u64 + body, warnings)?;
    if !bytes.is_empty() {
        read(&bytes, tags, warnings);
    }
    Ok(true)
}

/// Lays a tag over `tags`. Damage costs a warning, never the audio.
pub fn read(bytes: &[u8], tags: &mut Tags, warnings: &mut Vec<String>) {
    let Some(outcome) = guarded(|| Tag::read_from2(Cursor::new(bytes))) else {
        return warnings.push("the ID3 tag is damaged; all of it is lost".into());
    };
    let tag = outcome.unwrap_or_else(|error| {
        warnings.push(format!(
            "the ID3 tag is damaged ({}); some of it is lost",
            error.description
        ));
        error.partial_tag.unwrap_or_default()
    });
    let mut found = Tags::default();
    for frame in tag.frames() {
        let named = FRAMES.iter().find(|(id, _)| *id == frame.id());
        let (key, values) = match (frame.content(), named) {
            (Content::Text(values), Some((_, key))) => (*key, values),
            (Content::ExtendedText(extra), _) => (extra.description.as_str(), &extra.value),
            (Content::Comment(note), _) if note.description.is_empty() => ("comment", &note.text),
            (Content::Lyrics(lyrics), _) => ("lyrics", &lyrics.text),
            (Content::Picture(picture), _) => {
                let is_front = picture.picture_type == PictureType::CoverFront;
                found.offer_picture(is_front, &picture.mime_type, &picture.data);
                continue;
            }
            _ => continue,
        };
        values
            .split('\0')
            .for_each(|value| found.add(key, &text::mend_latin1(value)));
    }
    // Old taggers give the genre as a number in brackets.
    if found
        .get("genre")
        .is_some_and(|genre| genre.starts_with('('))
    {
        found.set(
            "genre",
            &guarded(|| tag.genre_parsed()).flatten().unwrap_or_default(),
        );
    }
    tags.overlay(found);
}

/// An ID3v2.4 tag, or no bytes if there is nothing to say.
pub fn write(tags: &Tags) -> io::Result<Vec<u8>> {
    let mut tag = Tag::new();
    for (key, value) in tags.iter() {
        let (lang, description, text) = ("XXX".to_owned(), String::new(), value.to_owned());
        tag.add_frame(match (key, FRAMES.iter().find(|(_, name)| *name == key)) {
            (_, Some((id, _))) => Frame::text(id, text),
            ("comment", _) => Comment {
                lang,
                description,
                text,
            }
            .into(),
            ("lyrics", _) => Lyrics {
                lang,
                description,
                text,
            }
            .into(),
            _ => ExtendedText {
                description: key.to_uppercase(),
                value: text,
            }
            .into(),
        });
    }
    if let Some((media_type, data)) = tags.cover() {
        tag.add_frame(Picture {
            mime_type: media_type.to_owned(),
            picture_type: PictureType::CoverFront,
            description: String::new(),
            data: data.to_vec(),
        });
    }
    let mut bytes = Vec::new();
    if tag.frames().next().is_some() {
        tag.write_to(&mut bytes, Version::Id3v24)
            .map_err(io::Error::other)?;
    }
    Ok(bytes)
}
