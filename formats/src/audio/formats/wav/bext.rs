//! The `bext` chunk of broadcast WAV: when the recording began.

use std::ops::Range;

use crate::audio::model::{Description, Tags};
use crate::audio::parts::text;

const DESCRIPTION: Range<usize> = 0..256;
const ORIGINATOR: Range<usize> = 256..288;
const ORIGINATOR_REFERENCE: Range<usize> = 288..320;
const DATE: Range<usize> = 320..330;
const TIME: Range<usize> = 330..338;
const TIME_REFERENCE: Range<usize> = 338..346;
const UMID_AND_LOUDNESS: Range<usize> = 348..422;
const BYTES: usize = 602;

pub fn read(body: &[u8], file: &mut Description) {
    let Some(reference) = body.get(TIME_REFERENCE).and_then(<[u8]>::first_chunk) else {
        return file.warn("the bext chunk is cut short; it is ignored");
    };
    file.time_reference = Some(u64::from_le_bytes(*reference));
    let text = |range: Range<usize>| text::decode(body.get(range).unwrap_or_default()).0;
    let mut tags = Tags::default();
    let description = text(DESCRIPTION);
    let is_taken = (file.tags.get("comment")).is_some_and(|it| it != description.trim());
    tags.set(
        if is_taken { "description" } else { "comment" },
        &description,
    );
    tags.set("originator", &text(ORIGINATOR));
    tags.set("originator_reference", &text(ORIGINATOR_REFERENCE));
    tags.set("coding_history", &text(BYTES..body.len()));
    if (body.get(UMID_AND_LOUDNESS)).is_some_and(|bytes| bytes.iter().any(|&byte| byte != 0)) {
        file.pass_over("the UMID and loudness of the bext chunk");
    }
    // Any character may separate the numbers.
    let field = |range: Range<usize>, separator| {
        text(range).replace(|letter: char| !letter.is_ascii_digit(), separator)
    };
    let (date, time) = (field(DATE, "-"), field(TIME, ":"));
    if date.len() == DATE.len() {
        let has_time = time.len() == TIME.len();
        tags.set(
            "date",
            &if has_time {
                format!("{date}T{time}")
            } else {
                date
            },
        );
    }
    file.tags.underlay(tags);
}

/// The chunk's body, or nothing for a file with no time reference.
pub fn write(file: &Description) -> Vec<u8> {
    let Some(reference) = file.time_reference else {
        return Vec::new();
    };
    let mut body = vec![0; BYTES];
    body[TIME_REFERENCE].copy_from_slice(&reference.to_le_bytes());
    let iso = file
        .tags
        .get("date")
        .filter(|date| date.is_ascii())
        .unwrap_or_default();
    for (field, start) in [(DATE, 0), (TIME, DATE.len() + 1)] {
        if let Some(part) = iso.get(start..start + field.len()) {
            body[field].copy_from_slice(part.as_bytes());
        }
    }
    body
}
