//! ID3v1 and APE, the tags that are appended to a file.

use super::fields::Fields;
use super::source::Source;
use super::{id3, text};
use crate::audio::model::{Description, Picture, Result, Tags};

const ID3V1_BYTES: usize = 128;
const APE_HEADER_BYTES: usize = 32;

/// Reads the tags at the end of a file, and gives the place where they start.
pub fn read_from_end(source: &mut Source, length: u64, file: &mut Description) -> Result<u64> {
    let mut end = length;
    if let Some(start) = end.checked_sub(ID3V1_BYTES as u64) {
        source.go_to(start)?;
        if read_id3v1(source, file)? {
            end = start;
        }
    }
    source.go_to(end.saturating_sub(APE_HEADER_BYTES as u64))?;
    if let Some((size, flags)) = ape_header(source)?
        && let Some(start) = end.checked_sub(size)
    {
        source.go_to(start)?;
        read_ape(source, size, file)?;
        let has_header = flags >> 31;
        end = start.saturating_sub(has_header * APE_HEADER_BYTES as u64);
    }
    Ok(end)
}

/// Reads a tag that starts here, as a pipe meets them, and tells whether there was one.
pub fn read_at(source: &mut Source, file: &mut Description) -> Result<bool> {
    const IS_HEADER: u64 = 1 << 29;
    match ape_header(source)? {
        Some((size, flags)) if flags & IS_HEADER != 0 => {
            source.up_to(APE_HEADER_BYTES as u64)?;
            read_ape(source, size, file).map(|()| true)
        }
        _ => read_id3v1(source, file),
    }
}

/// Its fields are short, so they only stand in for tags that are missing.
fn read_id3v1(source: &mut Source, file: &mut Description) -> Result<bool> {
    if !source.peek(3)?.starts_with(b"TAG") || source.peek(ID3V1_BYTES)?.len() < ID3V1_BYTES {
        return Ok(false);
    }
    let bytes = source.up_to(ID3V1_BYTES as u64)?;
    let mut tags = Tags::default();
    for (key, field) in [
        ("title", 3..33),
        ("artist", 33..63),
        ("album", 63..93),
        ("date", 93..97),
        ("comment", 97..127),
    ] {
        tags.set(key, &text::decode(&bytes[field]).0);
    }
    if let [0, track @ 1..=255] = bytes[125..127] {
        tags.set("tracknumber", &track.to_string());
    }
    tags.set("genre", &id3::genre_name(bytes[127]).unwrap_or_default());
    file.tags.underlay(tags);
    Ok(true)
}

/// The size of the items with the footer, and the flags.
fn ape_header(source: &mut Source) -> Result<Option<(u64, u64)>> {
    let word = |bytes| u64::from(u32::from_le_bytes(bytes));
    let fields = source.peek(APE_HEADER_BYTES)?.strip_prefix(b"APETAGEX");
    Ok(match fields.unwrap_or_default().as_chunks().0 {
        &[_version, size, _items, flags, _, _] => Some((word(size), word(flags))),
        _ => None,
    })
}

fn read_ape(source: &mut Source, size: u64, file: &mut Description) -> Result<()> {
    let bytes = source.metadata(size, &mut file.warnings)?;
    let items = &bytes[..bytes.len().saturating_sub(APE_HEADER_BYTES)];
    let mut fields = Fields::new("APE tag", items);
    let mut tags = Tags::default();
    while !fields.rest().is_empty() {
        if read_ape_item(&mut fields, &mut tags, file).is_err() {
            file.warn("the APE tag is damaged; some of it is lost");
            break;
        }
    }
    file.tags.overlay(tags);
    Ok(())
}

fn read_ape_item(fields: &mut Fields, tags: &mut Tags, file: &mut Description) -> Result<()> {
    const BINARY: u32 = 2;
    let size = u32::from_le_bytes(fields.next()?);
    let is_binary = u32::from_le_bytes(fields.next()?) & 6 == BINARY;
    let key = text::decode(fields.terminated()?).0.to_lowercase();
    let value = fields.bytes(size as usize)?;
    if !is_binary {
        let values = value.split(|&byte| byte == 0);
        values.for_each(|value| tags.add(&key, &text::decode(value).0));
    } else if let Some(side) = key.strip_prefix("cover art") {
        let mut picture = Fields::new("APE picture", value);
        let _file_name = picture.terminated()?;
        let kind = match side.trim() {
            "(front)" => Picture::FRONT,
            "(back)" => Picture::BACK,
            _ => Picture::OTHER,
        };
        tags.add_picture(Picture::new(kind, "", "", picture.rest()));
    } else {
        file.pass_over(format!("the APE item \"{key}\""));
    }
    Ok(())
}
