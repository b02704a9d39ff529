//! Marks, as the `cue ` chunk and the labels in a `LIST` chunk of type `adtl`.

use std::collections::HashMap;

use crate::audio::model::{Description, Mark};
use crate::audio::parts::{Chunks, Dialect, Dialect::Riff, Fields, text};

const POINT_BYTES: usize = 24;

pub fn read(chunks: &Chunks, dialect: Dialect, file: &mut Description) {
    let number = |bytes| dialect.number::<4>(&mut Fields::new("cue", bytes)).ok();
    let lists = chunks
        .all(*b"LIST")
        .filter_map(|it| it.strip_prefix(b"adtl"));
    let mut labels = HashMap::new();
    for (id, body) in lists.flat_map(|list| dialect.nested(list)) {
        match number(body) {
            Some(cue) if id == *b"labl" => _ = labels.insert(cue, text::decode(&body[4..]).0),
            _ => file.pass_over("the lengths and notes of cue points"),
        }
    }
    let points = chunks.get(b"cue ").and_then(|body| body.get(4..));
    for point in points.unwrap_or_default().chunks_exact(POINT_BYTES) {
        let label = number(point).and_then(|cue| labels.remove(&cue));
        let sample = number(&point[20..]).unwrap_or_default().into();
        (file.marks).push(Mark::from_label(sample, &label.unwrap_or_default()));
    }
}

/// The bodies of the two chunks, which are empty if there is nothing to say.
pub fn write(file: &mut Description) -> (Vec<u8>, Vec<u8>) {
    let (mut points, mut labels, mut count) = (Vec::new(), Vec::new(), 0u32);
    for mark in &file.marks {
        let Ok(sample) = u32::try_from(mark.sample).map(u32::to_le_bytes) else {
            continue;
        };
        count += 1;
        let (cue, label) = (count.to_le_bytes(), mark.label());
        points.extend([cue, sample, *b"data", [0; 4], [0; 4], sample].as_flattened());
        if !label.is_empty() {
            labels.extend(Riff.chunk(b"labl", &[&cue, label.as_bytes(), &[0]].concat()));
        }
    }
    if (count as usize) < file.marks.len() {
        file.warn("WAV has no place for marks past sample 4,294,967,295; they are left out");
    }
    let headed = |head: [u8; 4], body: Vec<u8>| match body.is_empty() {
        true => body,
        false => [&head, &body[..]].concat(),
    };
    (
        headed(count.to_le_bytes(), points),
        headed(*b"adtl", labels),
    )
}
