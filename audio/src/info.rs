//! An audio file's header, its tags, and each departure from its format's rules.

use std::fmt;
use std::path::PathBuf;

use serde_json::{Map, Value, json};

use crate::text::escape;
use crate::{Capture, Description, Encoding, Input, Monitor, Result, Speaker, rate};

/// A look at one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Any audio file; `-` is standard input.
    pub file: PathBuf,
    /// What a capture does not say of itself.
    pub from: Capture,
}

impl Request {
    /// For this file.
    pub fn new(file: impl Into<PathBuf>) -> Self {
        Self {
            file: file.into(),
            from: Capture::default(),
        }
    }

    /// Reads as much as it takes. The warnings are the result, so `monitor` hears none.
    pub fn run(&self, monitor: &Monitor) -> Result<Info> {
        let input = Input::open_as(&self.file, &self.from, monitor)?;
        let description = match input.has_sure_length() {
            true => input.description().clone(),
            false => input.scan_for(monitor)?,
        };
        Ok(Info { description })
    }
}

/// What a file holds. It displays as a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Info {
    /// Its header, tags and warnings.
    pub description: Description,
}

impl Info {
    /// What `onebit info --json` prints.
    pub fn to_json(&self) -> Value {
        to_json(&self.description)
    }
}

impl fmt::Display for Info {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&text(&self.description))
    }
}

/// What an [`Info`] displays as.
#[doc(hidden)]
pub fn text(file: &Description) -> String {
    let rows = rows(file);
    let widest = rows.iter().map(|(name, _)| name.chars().count()).max();
    let width = widest.unwrap_or(0).min(24);
    let line =
        |(name, value): &(&str, String)| format!("{:width$}  {}", escape(name), escape(value));
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// The names and values in that text.
#[doc(hidden)]
pub fn rows(file: &Description) -> Vec<(&str, String)> {
    let speakers = match file.speakers.is_empty() {
        true => "not named".to_owned(),
        false => speaker_names(file).join(" "),
    };
    let time = |samples: u64| format!("{} ({samples} samples)", clock(samples, file.rate));
    let mut rows = vec![
        ("format", file.format.to_string()),
        ("encoding", file.encoding.to_string()),
        ("rate", rate::show(file.rate)),
        ("channels", format!("{} ({speakers})", file.channels)),
        ("length", file.samples.map_or("unknown".to_owned(), time)),
    ];
    rows.extend(
        file.time_reference
            .map(|samples| ("time reference", time(samples))),
    );
    rows.extend(file.details.iter().cloned());
    rows.extend(file.tags.iter().map(|(key, value)| (key, value.to_owned())));
    rows.extend(
        file.tags
            .cover()
            .map(|(kind, data)| ("cover", format!("{kind}, {} bytes", data.len()))),
    );
    let frames: Vec<_> = file.tags.other_frames().collect();
    rows.extend((!frames.is_empty()).then(|| ("other frames", frames.join(" "))));
    rows.extend(file.marks.iter().map(|mark| {
        let line = format!("{}: {} {}", time(mark.sample), mark.kind, mark.text);
        ("mark", line.trim_end().to_owned())
    }));
    rows.extend(file.unread.iter().map(|part| ("not read", part.clone())));
    rows.extend(
        file.warnings
            .iter()
            .map(|warning| ("warning", warning.clone())),
    );
    rows
}

/// The keys that every job's JSON has for an audio file.
pub(crate) fn shape(file: &Description) -> Value {
    let (encoding, bits) = match file.encoding {
        Encoding::OneBit => ("1-bit", Some(1)),
        Encoding::Dop => ("dop", Some(1)),
        Encoding::Dst => ("dst", Some(1)),
        Encoding::Int(bits) => ("integer", Some(bits)),
        Encoding::Float(bits) => ("float", Some(bits)),
        _ => ("lossy", None),
    };
    json!({
            "format": file.format.extension(),
            "encoding": encoding,
            "bits": bits,
            "rate": file.rate,
            "channels": file.channels,
            "speakers": speaker_names(file),
            "samples": file.samples,
            "seconds": file.seconds(),
    })
}

/// As [`Info::to_json`].
#[doc(hidden)]
pub fn to_json(file: &Description) -> Value {
    let tags: Map<_, _> = file
        .tags
        .iter()
        .map(|(key, value)| (key.into(), value.into()))
        .collect();
    let details = file
        .details
        .iter()
        .map(|(name, value)| (name.replace(' ', "_"), json!(value)));
    let marks = file.marks.iter().map(|mark| {
        json!({
            "kind": mark.kind.to_string().replace(' ', "_"),
            "sample": mark.sample,
            "seconds": mark.sample as f64 / f64::from(file.rate),
            "text": mark.text,
        })
    });
    let rest = json!({
        "time_reference": file.time_reference,
        "details": details.collect::<Map<_, _>>(),
        "tags": tags,
        "cover": file.tags.cover().map(|(kind, data)| json!({ "type": kind, "bytes": data.len() })),
        "other_frames": file.tags.other_frames().collect::<Vec<_>>(),
        "marks": marks.collect::<Vec<_>>(),
        "unread": file.unread,
        "warnings": file.warnings,
    });
    let objects = [shape(file), rest];
    objects
        .iter()
        .filter_map(Value::as_object)
        .flat_map(Map::clone)
        .collect()
}

fn speaker_names(file: &Description) -> Vec<String> {
    file.speakers.iter().map(Speaker::to_string).collect()
}

/// `h:mm:ss.sss`
fn clock(samples: u64, rate: u32) -> String {
    let milliseconds = (u128::from(samples) * 1000 + u128::from(rate / 2)) / u128::from(rate);
    let (seconds, fraction) = (milliseconds / 1000, milliseconds % 1000);
    format!(
        "{}:{:02}:{:02}.{fraction:03}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    )
}
