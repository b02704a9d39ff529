//! The figures as a table, as a data sheet, and as JSON.

use onebit_dsp::measure::{Analysis, decibels};
use serde_json::{Value, json};

use super::measured::{Channel, Measured};
use super::{Request, chart};
use crate::page::Page;
use crate::pin::{self, Pin};
use crate::{rate, text};

const HEADINGS: [&str; 9] = [
    "channel",
    "level",
    "peak",
    "DC",
    "tone",
    "SINAD",
    "SNR",
    "THD",
    "strongest spur",
];
/// The floor of the meter.
const SILENCE_DB: f64 = -280.0;
const ABSENT: &str = "-";

pub fn table(file: &Measured) -> String {
    let rows = rows(file);
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let mut lines = vec![text::escape(&heading(file))];
    for row in &rows {
        let cell = |column: usize| format!("  {:>1$}", row[column], width(column));
        lines.push((0..row.len()).map(cell).collect());
    }
    lines.push(format!("  {}", footnote(file)));
    lines.join("\n")
}

pub fn page(files: &[Measured], request: &Request) -> Page {
    let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
    let mut page = Page::new(&request.title.clone().unwrap_or(names.join(", ")));
    for file in files {
        page.heading(&heading(file)).table(rows(file));
        page.text(&footnote(file)).warnings(&file.warnings);
    }
    page.heading("Spectrum");
    page.figure(&chart::spectrum(files, None, &request.labels));
    page
}

fn heading(file: &Measured) -> String {
    let (encoding, rate) = (file.description.encoding, rate::show(file.description.rate));
    format!("{}: {encoding}, {rate}, {:.3} s", file.name, file.seconds)
}

fn rows(file: &Measured) -> Vec<[String; 9]> {
    let figures = file.channels.iter().map(row);
    [HEADINGS.map(String::from)]
        .into_iter()
        .chain(figures)
        .collect()
}

fn footnote(file: &Measured) -> String {
    let mut note = String::from(match file.description.encoding.is_one_bit() {
        true => "0 dB is 100 % modulation.",
        false => "0 dB is full scale.",
    });
    if file.channels.iter().any(|one| one.analysis.tone.is_none()) {
        note += " Without a test tone in the band there is no SINAD.";
    }
    let band = file.band_hz();
    if !band.is_empty() {
        let end = rate::show(band.end as u32);
        note += &format!(" Band: {:.0} Hz to {end}.", band.start);
    }
    if file.pin != Pin::PERFECT {
        note += &format!(" On {}.", pin::show(file.pin));
    }
    note
}

fn row(channel: &Channel) -> [String; 9] {
    let Analysis {
        level,
        peak,
        dc,
        tone,
        spur,
        ..
    } = channel.analysis;
    let db = |value: Option<f64>| value.map_or(ABSENT.into(), |value| format!("{value:.1} dB"));
    let amplitude = |value: f64| match decibels(value) {
        ..SILENCE_DB => "silent".into(),
        value => format!("{:.2} dB", rounded(value, 1e2)),
    };
    [
        format!(
            "{} {}",
            channel.number,
            channel.speaker.as_deref().unwrap_or("")
        ),
        amplitude(level),
        amplitude(peak),
        format!("{:+.6}", rounded(dc, 1e6)),
        tone.map_or(ABSENT.into(), |tone| format!("{:.2} Hz", tone.hz)),
        db(tone.map(|tone| tone.sinad_db)),
        db(tone.map(|tone| tone.snr_db)),
        db(tone.and_then(|tone| tone.thd_db)),
        spur.map_or(ABSENT.into(), |spur| {
            format!("{:.1} dB at {:.0} Hz", decibels(spur.level), spur.hz)
        }),
    ]
}

/// Adding zero turns -0 into 0.
fn rounded(value: f64, steps_per_unit: f64) -> f64 {
    (value * steps_per_unit).round() / steps_per_unit + 0.0
}

/// The channels of all files are in one list, so the object has one shape however many there are.
pub fn json(files: &[Measured]) -> Value {
    let about = |file: &Measured| {
        json!({
            "file": file.name,
            "rate": file.description.rate,
            "seconds": file.seconds,
            "band_hz": [file.band_hz().start, file.band_hz().end],
            "skew": file.pin.skew,
            "jitter": file.pin.jitter,
            "warnings": file.warnings,
        })
    };
    let channels = files
        .iter()
        .flat_map(|file| file.channels.iter().map(|channel| figures(file, channel)));
    json!({
        "files": files.iter().map(about).collect::<Value>(),
        "channels": channels.collect::<Value>(),
    })
}

fn figures(file: &Measured, channel: &Channel) -> Value {
    let Analysis {
        level,
        peak,
        dc,
        tone,
        spur,
        ..
    } = channel.analysis;
    json!({
        "file": file.name,
        "channel": channel.number,
        "speaker": channel.speaker,
        "level": level,
        "peak": peak,
        "dc": dc,
        "tone_hz": tone.map(|tone| tone.hz),
        "sinad_db": tone.map(|tone| tone.sinad_db),
        "snr_db": tone.map(|tone| tone.snr_db),
        "thd_db": tone.and_then(|tone| tone.thd_db),
        "spur_hz": spur.map(|spur| spur.hz),
        "spur_db": spur.map(|spur| decibels(spur.level)),
    })
}
