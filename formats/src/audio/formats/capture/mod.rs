//! Captures: bits as simulators, scripts and logic analyzers save them.
//!
//! Text, raw data and NumPy's arrays hold samples. VCD, sigrok's files and CSV hold the levels of
//! `wires` in time, of which the `sampler` makes samples. `bits` packs those.

mod bit_order;
mod bits;
mod choice;
mod clocked;
mod csv;
mod lines;
mod npy;
mod raw;
mod sampler;
mod sigrok;
pub mod stimulus;
mod table;
mod text;
mod timed;
mod vcd;
mod wires;
mod zip;

use crate::audio::model::{
    Capture, CaptureKind, Description, Edge, Encoding, Error, Format, Result,
};
use crate::audio::parts::{Opened, Source};
use lines::Lines;

/// The kind that the content shows, if it shows one.
pub fn recognise(source: &mut Source, options: &Capture) -> Result<Option<CaptureKind>> {
    let start = source.peek(lines::HEAD_BYTES)?;
    if start.starts_with(npy::MAGIC) {
        return Ok(Some(CaptureKind::Npy));
    } else if start.starts_with(zip::MAGIC) {
        return Ok(Some(CaptureKind::Sigrok));
    } else if raw::looks_like_bytes(start) {
        return Ok(Some(CaptureKind::Bytes));
    }
    let head = Lines::head(source)?;
    let is_binary = |line: &String| line.contains(|c| c < ' ' && !"\t\x0c\x1a".contains(c));
    Ok(if head.iter().any(is_binary) {
        None
    } else if vcd::recognises(&head) {
        Some(CaptureKind::Vcd)
    } else if csv::recognises(&head) {
        Some(CaptureKind::Csv)
    } else {
        text::recognises(&head).then_some(match picks_signals(options) {
            true => CaptureKind::Csv,
            false => CaptureKind::Text,
        })
    })
}

pub fn open(source: Source, kind: CaptureKind, options: &Capture) -> Result<Opened> {
    use CaptureKind::*;
    let has_wires = matches!(kind, Vcd | Sigrok | Csv)
        || matches!(kind, Bytes | Text) && picks_signals(options);
    let (mut file, samples) = match kind {
        Text if !has_wires => text::open(source, options),
        Text | Csv => csv::open(source, options),
        Packed | PackedLsb => raw::open_packed(source, kind == PackedLsb, options),
        Bytes if has_wires => sigrok::open_raw(source, options),
        Bytes => raw::open_bytes(source, options),
        Npy => npy::open(source, options),
        Vcd => vcd::open(source, options),
        Sigrok => sigrok::open(source, options),
    }?;
    if !has_wires && (picks_signals(options) || options.edge != Edge::Rising) {
        file.warn("it has no signals, so --signal, --clock-signal and --clock-edge are not used");
    }
    if options
        .channels
        .is_some_and(|channels| channels != file.channels)
    {
        file.warn("--from-channels is for text and raw data, and is not used");
    }
    Ok((file, samples))
}

fn picks_signals(options: &Capture) -> bool {
    !options.signals.is_empty() || options.clock.is_some()
}

fn describe(
    format: Format,
    encoding: Encoding,
    rate: Option<u32>,
    channels: usize,
) -> Result<Description> {
    let Some(rate) = rate else {
        return refuse(format!(
            "this {format} capture does not give its rate; add --from-rate, such as 3.072M"
        ));
    };
    let file = Description::new(format, encoding, rate, channels);
    file.check_shape().map(|()| file)
}

fn refuse<T>(why: impl Into<String>) -> Result<T> {
    Err(Error::Unsupported(why.into()))
}

/// The start of some text from the file, for a message.
fn excerpt(text: &[u8]) -> String {
    String::from_utf8_lossy(text)
        .trim()
        .chars()
        .take(40)
        .collect()
}
