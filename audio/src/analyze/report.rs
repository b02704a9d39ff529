//! The figures as a table, and as JSON.

use onebit_dsp::measure::{Analysis, decibels};
use serde_json::{Value, json};

use super::measured::{Channel, Measured};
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
    let rows: Vec<[String; 9]> = std::iter::once(HEADINGS.map(String::from))
        .chain(file.channels.iter().map(row))
        .collect();
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let (about, band) = (&file.description, file.band_hz());
    let mut lines = vec![format!(
        "{}: {}, {}, {:.3} s",
        text::escape(&file.name),
        about.encoding,
        rate::show(about.rate),
        file.seconds,
    )];
    for row in &rows {
        let cell = |column: usize| format!("  {:>1$}", row[column], width(column));
        lines.push((0..row.len()).map(cell).collect());
    }
    let full_scale = if about.encoding.is_one_bit() {
        "100 % modulation"
    } else {
        "full scale"
    };
    let mut note = format!("  0 dB is {full_scale}.");
    if file
        .channels
        .iter()
        .any(|channel| channel.analysis.tone.is_none())
    {
        note += " Without a test tone in the band there is no SINAD.";
    }
    if !band.is_empty() {
        note += &format!(
            " Band: {:.0} Hz to {}.",
            band.start,
            rate::show(band.end as u32)
        );
    }
    if file.pin != Pin::PERFECT {
        note += &format!(" On {}.", pin::show(file.pin));
    }
    lines.push(note);
    lines.join("\n")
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
