//! Marks, as `CHAPTER001` comments and in a cue sheet.

use crate::audio::model::{Description, Mark, MarkKind, Result};
use crate::audio::parts::Fields;

const NANOSECONDS: u128 = 1_000_000_000;

/// Turns the comments `CHAPTER001=00:01:02.500` and `CHAPTER001NAME=…` into marks.
pub fn take_chapters(file: &mut Description) {
    let is_chapter = |key: &str| {
        key.strip_prefix("chapter")
            .is_some_and(|it| it.parse::<u32>().is_ok())
    };
    let chapters: Vec<(String, u64)> = (file.tags.iter())
        .filter(|(key, _)| is_chapter(key))
        .filter_map(|(key, time)| Some((key.to_owned(), sample_at(time, file.rate)?)))
        .collect();
    let mut of_cue_sheet = std::mem::take(&mut file.marks);
    for (key, sample) in chapters {
        let name = format!("{key}name");
        let mark = Mark::from_label(sample, file.tags.get(&name).unwrap_or_default());
        of_cue_sheet.retain(|it| (it.sample, it.kind) != (mark.sample, mark.kind));
        file.marks.push(mark);
        file.tags.set(&key, "");
        file.tags.set(&name, "");
    }
    file.marks.append(&mut of_cue_sheet);
}

fn sample_at(time: &str, rate: u32) -> Option<u64> {
    let seconds = time.split(':').try_fold(0.0, |sum, part| {
        Some(sum * 60.0 + part.parse::<f64>().ok().filter(|part| *part >= 0.0)?)
    })?;
    Some((seconds * f64::from(rate)).round() as u64)
}

/// The comments for the marks. Their times have the digits that it takes to name a sample.
pub fn chapters(file: &Description) -> Vec<(String, String)> {
    let mut comments = Vec::new();
    for (mark, number) in file.marks.iter().zip(1..) {
        let time = u128::from(mark.sample) * NANOSECONDS / u128::from(file.rate);
        let (seconds, fraction) = (time / NANOSECONDS, time % NANOSECONDS);
        let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
        let time = format!("{hours:02}:{minutes:02}:{:02}.{fraction:09}", seconds % 60);
        comments.push((format!("chapter{number:03}"), time));
        let label = Some(mark.label()).filter(|label| !label.is_empty());
        comments.extend(label.map(|label| (format!("chapter{number:03}name"), label)));
    }
    comments
}

/// Reads a CUESHEET block (RFC 9639, section 8.7).
pub fn read_cue_sheet(body: &[u8], file: &mut Description) -> Result<()> {
    let mut fields = Fields::new("cue sheet", body);
    let catalogue = fields.bytes(395)?[0];
    let [tracks] = fields.next()?;
    for _ in 0..tracks {
        let start = u64::from_be_bytes(fields.next()?);
        let [_number, isrc, .., points] = fields.next::<28>()?;
        if catalogue != 0 || isrc != 0 {
            file.pass_over("the cue sheet's catalogue number and ISRCs");
        }
        for _ in 0..points {
            let sample = start.saturating_add(u64::from_be_bytes(fields.next()?));
            let kind = match fields.next::<4>()?[0] {
                0 if file.marks.is_empty() => MarkKind::ProgramStart,
                0 => MarkKind::TrackStop,
                1 => MarkKind::TrackStart,
                _ => MarkKind::Index,
            };
            file.marks.push(Mark::new(sample, kind, ""));
        }
    }
    Ok(())
}
