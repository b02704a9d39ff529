//! The `DIIN` and `COMT` chunks: the format's own tags, and its marks.

use super::properties::{read_time, write_time};
use crate::audio::model::{Description, Mark, MarkKind, Result};
use crate::audio::parts::{Dialect::Iff64, Fields, Id, text};

const TAGS: [(&Id, &str); 2] = [(b"DIAR", "artist"), (b"DITI", "title")];

const MARK_KINDS: [(u16, MarkKind); 4] = [
    (0, MarkKind::TrackStart),
    (1, MarkKind::TrackStop),
    (2, MarkKind::ProgramStart),
    (4, MarkKind::Index),
];

fn counted_text(fields: &mut Fields) -> Result<String> {
    Ok(text::decode(fields.counted(u32::from_be_bytes)?).0)
}

fn counted(text: &str) -> Vec<u8> {
    [&(text.len() as u32).to_be_bytes(), text.as_bytes()].concat()
}

pub fn read(body: &[u8], file: &mut Description) {
    for (id, body) in Iff64.nested(body) {
        if read_part(id, &mut Fields::new("DIIN chunk", body), file).is_err() {
            file.warn(format!(
                "a {} chunk is cut short; it is ignored",
                id.escape_ascii()
            ));
        }
    }
}

fn read_part(id: Id, fields: &mut Fields, file: &mut Description) -> Result<()> {
    if let Some((_, key)) = TAGS.iter().find(|(name, _)| **name == id) {
        file.tags.set(key, &counted_text(fields)?);
    } else if id == *b"MARK" {
        let time = read_time(fields.next()?, file.rate);
        let sample = time.saturating_add_signed(i32::from_be_bytes(fields.next()?).into());
        let (code, channel_and_flags) = (u16::from_be_bytes(fields.next()?), fields.next()?);
        let text = counted_text(fields)?;
        match MARK_KINDS.iter().find(|(known, _)| *known == code) {
            Some(&(_, kind)) => file.marks.push(Mark {
                channel_and_flags,
                ..Mark::new(sample, kind, &text)
            }),
            None => file.pass_over(format!("marks of type {code}")),
        }
    } else {
        file.pass_over(format!("the \"{}\" chunk", id.escape_ascii()));
    }
    Ok(())
}

/// Marks are timed on the clock that the start time sets. One that lies before the start shows
/// that the writer counted from the first sample instead.
pub fn count_marks_from_start(file: &mut Description) {
    let start = file.time_reference.unwrap_or(0);
    if file.marks.iter().all(|mark| mark.sample >= start) {
        file.marks.iter_mut().for_each(|mark| mark.sample -= start);
    } else {
        file.warn("a mark lies before the start time, so all are counted from the first sample");
    }
}

pub fn read_comments(body: &[u8], file: &mut Description) -> Result<()> {
    const GENERAL: u16 = 0;
    let mut fields = Fields::new("COMT chunk", body);
    for _ in 0..u16::from_be_bytes(fields.next()?) {
        if fields.rest().len() % 2 != body.len() % 2 {
            fields.bytes(1)?;
        }
        let _time_stamp = fields.bytes(6)?;
        let (kind, _reference) = (u16::from_be_bytes(fields.next()?), fields.bytes(2)?);
        let comment = counted_text(&mut fields)?;
        match kind {
            GENERAL => file.tags.add("comment", &comment),
            _ => file.pass_over("the comments on channels, source and history"),
        }
    }
    Ok(())
}

/// The body of the `DIIN` chunk.
pub fn write(file: &Description) -> Vec<u8> {
    let mut body = Vec::new();
    for mark in &file.marks {
        let time = mark.sample.saturating_add(file.time_reference.unwrap_or(0));
        let code = MARK_KINDS.iter().find(|(_, kind)| *kind == mark.kind);
        let fields = [
            &write_time(time, file.rate)[..],
            &0i32.to_be_bytes(),
            &code.map_or(0, |(code, _)| *code).to_be_bytes(),
            &mark.channel_and_flags,
            &counted(&mark.text),
        ];
        body.extend(Iff64.chunk(b"MARK", &fields.concat()));
    }
    // This text is ASCII, and readers prefer it to ID3, so other text goes into ID3 alone.
    for (id, key) in TAGS {
        if let Some(value) = file.tags.get(key).filter(|value| value.is_ascii()) {
            body.extend(Iff64.chunk(id, &counted(value)));
        }
    }
    body
}
