//! The Text Data area: fields of printable ASCII, filled up with spaces.

use super::date;
use super::header::{DATA_START, TEXT_START};
use crate::audio::model::Description;
use crate::audio::parts::text;

/// Each field's tag and width, in order. The rest of the area is reserved.
const FIELDS: [(&str, usize); 10] = [
    ("title", 128),
    ("composer", 128),
    ("lyricist", 128),
    ("artist", 128),
    ("album", 128),
    ("genre", 32),
    ("date", 32),
    ("location", 32),
    ("comment", 512),
    ("user", 512),
];

pub fn read(mut area: &[u8], file: &mut Description) {
    if area.iter().any(u8::is_ascii_control) {
        file.warn("the text has zeros or control characters where it should have spaces");
    }
    for (key, width) in FIELDS {
        let field;
        (field, area) = area.split_at(width.min(area.len()));
        let (mut value, encoding) = text::decode(field);
        if encoding != "ASCII" {
            file.warn(format!("the {key} is not ASCII; it is read as {encoding}"));
        }
        if key == "date" && !value.is_empty() {
            match date::to_iso(&value) {
                Some(iso) => value = iso,
                None => file.warn("the date is not of the form YYYYMMDDhhmmss"),
            }
        }
        file.tags.set(key, &value);
    }
    if area.iter().any(|&byte| byte > b' ') {
        file.warn("the reserved part of the text is not blank; it is ignored");
    }
}

pub fn write(file: &mut Description) -> Vec<u8> {
    let mut area = Vec::new();
    for (key, width) in FIELDS {
        let end = area.len() + width;
        if let Some(value) = file.tags.get(key).map(str::to_owned) {
            area.extend(fit(key, &value, width, file).bytes());
        }
        area.resize(end, b' ');
    }
    area.resize((DATA_START - TEXT_START) as usize, b' ');

    let keys = file.tags.iter().map(|(key, _)| key);
    let mut homeless: Vec<&str> = keys
        .filter(|key| FIELDS.iter().all(|(name, _)| name != key))
        .collect();
    match file.tags.pictures.len() {
        0 => {}
        1 => homeless.push("the cover"),
        _ => homeless.push("the cover and the other pictures"),
    }
    if !homeless.is_empty() {
        let homeless = homeless.join(", ");
        file.warn(format!(
            "WSD has no place for these tags, which are left out: {homeless}"
        ));
    }
    area
}

fn fit(key: &str, value: &str, width: usize, file: &mut Description) -> String {
    if key == "date" {
        return date::from_iso(value).unwrap_or_else(|| {
            file.warn(format!(
                "the date \"{value}\" is left out: write it like 2024-05-01T12:30:00"
            ));
            String::new()
        });
    }
    let mut ascii = text::to_ascii(value);
    let (changed, length) = (ascii != value, ascii.len());
    ascii.truncate(width);
    if changed {
        file.warn(format!(
            "WSD text is ASCII, so the {key} becomes \"{ascii}\""
        ));
    }
    if length > width {
        file.warn(format!(
            "the {key} is cut from {length} to the {width} characters that WSD holds"
        ));
    }
    ascii
}
