//! `onebit info`.

use std::path::PathBuf;

use anyhow::Result;
use onebit::audio::{Description, Encoding, Format, Input, Speaker};
use onebit::{rate, terminal};
use serde_json::{Map, Value, json};

/// Show an audio file's header, its tags, and each departure from its format's rules
#[derive(clap::Args)]
pub struct Args {
    /// A WSD, DSF, DSDIFF, WAV, AIFF, FLAC, MP3 or Ogg file; - is standard input
    file: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let input = Input::open(&args.file)?;
    let header = input.description();
    // Only reading shows whether a pipe or a compressed file has what its header promises.
    let is_compressed = matches!(header.format, Format::Flac | Format::Mp3 | Format::Ogg);
    let needs_reading = is_compressed || header.samples.is_none() || !args.file.is_file();
    let file = match needs_reading && header.encoding != Encoding::Dst {
        true => input.scan()?,
        false => header.clone(),
    };
    if args.json {
        println!("{:#}", to_json(&file));
        return Ok(());
    }
    let rows = rows(&file);
    let width = rows
        .iter()
        .map(|(name, _)| name.chars().count())
        .max()
        .unwrap_or(0)
        .min(24);
    for (name, value) in rows {
        println!(
            "{:width$}  {}",
            terminal::escape(name),
            terminal::escape(&value)
        );
    }
    Ok(())
}

fn rows(file: &Description) -> Vec<(&str, String)> {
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
    rows.extend(
        file.warnings
            .iter()
            .map(|warning| ("warning", warning.clone())),
    );
    rows
}

fn to_json(file: &Description) -> Value {
    let (encoding, bits) = match file.encoding {
        Encoding::OneBit => ("1-bit", Some(1)),
        Encoding::Dop => ("dop", Some(1)),
        Encoding::Dst => ("dst", Some(1)),
        Encoding::Int(bits) => ("integer", Some(bits)),
        Encoding::Float(bits) => ("float", Some(bits)),
        _ => ("lossy", None),
    };
    let tags: Map<_, _> = file
        .tags
        .iter()
        .map(|(key, value)| (key.into(), value.into()))
        .collect();
    let details = file
        .details
        .iter()
        .map(|(name, value)| (name.replace(' ', "_"), json!(value)));
    json!({
        "format": file.format.extension(),
        "encoding": encoding,
        "bits": bits,
        "rate": file.rate,
        "channels": file.channels,
        "speakers": speaker_names(file),
        "samples": file.samples,
        "seconds": file.seconds(),
        "time_reference": file.time_reference,
        "details": details.collect::<Map<_, _>>(),
        "tags": tags,
        "cover": file.tags.cover().map(|(kind, data)| json!({ "type": kind, "bytes": data.len() })),
        "warnings": file.warnings,
    })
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
