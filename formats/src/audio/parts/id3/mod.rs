//! ID3v2, the tags of MP3 and DSF and, by custom, of DSDIFF, WAV and AIFF.

mod frames;
mod older;
mod strings;

use std::io;

use super::source::Source;
use super::text;
use crate::audio::model::{Description, Frame, Id3Version, Picture, Tags, warning};
use frames::HEADER_BYTES;
use strings::{Strings, UTF_8};
pub use symphonia_metadata::utils::id3v1::get_genre_name as genre_name;

/// Text frames and their keys. The first frame of a key is the one that is written; keys that
/// are not here go into `TXXX` frames.
const FRAMES: [(&str, &str); 32] = [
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
    ("TORY", "originaldate"),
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
    ("TSSE", "encoder"),
    ("TSST", "discsubtitle"),
];

/// Reads the tag at the position of `source`, and tells whether there was one.
pub fn read_at(
    source: &mut Source,
    tags: &mut Tags,
    warnings: &mut Vec<String>,
) -> io::Result<bool> {
    let &[b'I', b'D', b'3', ..=9, _, flags, a, b, c, d] = source.peek(HEADER_BYTES)? else {
        return Ok(false);
    };
    let body = frames::syncsafe(&[a, b, c, d]) as u64;
    let headers = if flags & 0x10 == 0 { 1 } else { 2 };
    let bytes = source.metadata(headers * HEADER_BYTES as u64 + body, warnings)?;
    if !bytes.is_empty() {
        read(&bytes, tags, warnings);
    }
    Ok(true)
}

/// Lays a tag over `tags`. Damage costs a warning, never the audio.
pub fn read(bytes: &[u8], tags: &mut Tags, warnings: &mut Vec<String>) {
    let mut warn = |warning| {
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    };
    let mut found = Tags::default();
    for frame in frames::parse(bytes, &mut warn) {
        let mut strings = Strings::new(&frame.body);
        let taken = (strings.as_mut()).and_then(|strings| take(&frame.id, strings, &mut found));
        match (taken, strings.and_then(|strings| strings.guess)) {
            (Some(()), Some(guess)) => warn(format!(
                "some ID3 text is not in the encoding that it claims; it is read as {guess}"
            )),
            (Some(()), None) => {}
            (None, _) if frame.body.is_empty() => {}
            (None, _) => found.add_frame(frame),
        }
    }
    join_date(&mut found);
    tags.overlay(found);
}

/// Puts a frame under its key. Gives nothing if it has none.
fn take(id: &str, strings: &mut Strings, tags: &mut Tags) -> Option<()> {
    let key = match id {
        "APIC" => {
            let length = strings.rest.iter().position(|&byte| byte == 0)?;
            let media_type = text::decode(strings.bytes(length + 1)?).0;
            let (kind, caption) = (strings.bytes(1)?[0], strings.string());
            tags.add_picture(Picture::new(kind, &media_type, &caption, strings.rest));
            return Some(());
        }
        "COMM" | "USLT" => {
            let (_language, description) = (strings.bytes(3)?, strings.string());
            // A comment with a description is some program's own note.
            let comment = description.is_empty().then_some("comment");
            if id == "USLT" { "lyrics" } else { comment? }.to_owned()
        }
        "TXXX" => Some(strings.string()).filter(|key| !key.trim().is_empty())?,
        _ => FRAMES.iter().find(|(name, _)| *name == id)?.1.to_owned(),
    };
    while !strings.rest.is_empty() {
        let value = strings.string();
        tags.add(&key, &if id == "TCON" { genre(value) } else { value });
    }
    Some(())
}

/// Old taggers give a genre as a number, or as `(32)`, or as `(32)Baroque`.
fn genre(value: String) -> String {
    let bracketed = value.strip_prefix('(').and_then(|it| it.split_once(')'));
    let (number, rest) = bracketed.unwrap_or((&value, ""));
    match number.parse().ok().and_then(genre_name) {
        Some(name) if rest.is_empty() || rest == name => name,
        Some(name) => format!("{name}; {rest}"),
        None => value,
    }
}

/// Version 2.3 spreads a date over three frames: `YYYY`, `DDMM` and `HHMM`.
fn join_date(tags: &mut Tags) {
    let mut date = tags.get("date").unwrap_or_default().to_owned();
    for (id, follows) in [
        ("TYER", 0),
        ("TDAT", "2003".len()),
        ("TIME", "2003-01-31".len()),
    ] {
        let frame = tags.frames.iter().find(|frame| frame.id == id);
        let Some(mut strings) = frame.and_then(|frame| Strings::new(&frame.body)) else {
            continue;
        };
        let value = strings.string();
        let is_number = value.len() == 4 && value.bytes().all(|byte| byte.is_ascii_digit());
        let part = match id {
            "TYER" => value,
            "TDAT" if is_number => format!("-{}-{}", &value[2..], &value[..2]),
            "TIME" if is_number => format!("T{}:{}", &value[..2], &value[2..]),
            _ => continue,
        };
        if date.len() == follows {
            date += &part;
        }
        if date.get(follows..).is_some_and(|it| it.starts_with(&part)) {
            tags.frames.retain(|frame| frame.id != id);
        }
    }
    tags.set("date", &date);
}

/// The file's tag, or no bytes if there is nothing to say.
pub fn write(file: &mut Description) -> Vec<u8> {
    let tags = &file.tags;
    let frame = |id, parts: &[&[u8]]| Frame::new(id, &[&[UTF_8], &parts.concat()[..]].concat());
    let mut all = Vec::new();
    for (key, value) in tags.with_totals_joined().iter() {
        let value = value.as_bytes();
        all.push(match (key, FRAMES.iter().find(|(_, name)| *name == key)) {
            (_, Some((id, _))) => frame(id, &[value]),
            // An unknown language, and no description.
            ("comment", _) => frame("COMM", &[b"XXX\0", value]),
            ("lyrics", _) => frame("USLT", &[b"XXX\0", value]),
            _ => frame("TXXX", &[key.to_uppercase().as_bytes(), b"\0", value]),
        });
    }
    all.extend(tags.frames.iter().cloned());
    for it in &tags.pictures {
        let (media_type, caption) = (it.media_type.as_bytes(), it.caption.as_bytes());
        all.push(frame(
            "APIC",
            &[media_type, &[0, it.kind], caption, &[0], &it.data],
        ));
    }
    if file.id3 == Id3Version::V2_4 {
        return frames::assemble(&all, 4);
    }
    let mut lost = Vec::new();
    let all = older::convert(&all, &mut lost);
    if !lost.is_empty() {
        let lost = warning::list(lost);
        file.warn(format!(
            "left out, since ID3v2.3 has no place for it: {lost}"
        ));
    }
    frames::assemble(&all, 3)
}
