//! The board file: a short TOML text that a person can edit. `docs/board-files.md` describes it.
//!
//! Every word that reaches a tool is held to letters, digits and a few marks here.

mod chip;
mod lab;
mod pins;
mod programmer;

use std::ops::{Range, RangeInclusive};

use onebit_dsp::dac::Request;
use serde::Deserialize;
use toml::Spanned;

use crate::flow::{Chip, Pin};
pub use lab::Lab;
pub use pins::pins_named;
pub use programmer::{Programmer, Usb};

const VERSION: i64 = 1;
/// Stereo at 48 kHz needs 2.95 Mbaud.
const BAUDS: RangeInclusive<u32> = 3_000_000..=12_000_000;
/// The receiver needs this many clocks for two bits.
const CLOCKS_PER_TWO_BITS: u32 = 7;
const FIFO_SIZES: [u32; 4] = [4096, 8192, 16384, 32768];

/// A mistake in a board file.
#[derive(Clone, Debug, thiserror::Error)]
#[error("line {line}: {reason}")]
#[non_exhaustive]
pub struct FileError {
    /// Counts from 1.
    pub line: usize,
    /// What is wrong there.
    pub reason: String,
}

/// A board file that has been checked.
#[derive(Debug)]
pub struct Description {
    pub text: String,
    pub name: String,
    pub title: String,
    pub chip: Chip,
    pub crystal_hz: u32,
    /// From the crystal to the clock of the dac gateware.
    pub divider: u32,
    pub baud: u32,
    pub usb: Option<Usb>,
    pub programmer: Programmer,
    pub dac_pins: usize,
    pub fifo_bytes: u16,
    pub invert_leds: bool,
    pub lab: Option<Lab>,
    pub pins: Vec<Pin>,
}

/// Read first and alone, since another version may have other keys.
#[derive(Deserialize)]
struct Versioned {
    version: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: i64,
    name: Spanned<String>,
    title: Option<Spanned<String>>,
    chip: Spanned<chip::Section>,
    clock: Clock,
    uart: Option<Uart>,
    usb: Option<programmer::UsbSection>,
    flash: programmer::FlashSection,
    #[serde(default)]
    dac: Dac,
    lab: Option<Spanned<lab::Section>>,
    pins: Spanned<pins::Section>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Clock {
    hz: Spanned<u32>,
    divider: Option<Spanned<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Uart {
    baud: Spanned<u32>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Dac {
    pins: Option<Spanned<usize>>,
    fifo_bytes: Option<Spanned<u32>>,
    #[serde(default)]
    invert_leds: bool,
}

/// What is wrong, and at which bytes of the text.
type Fault = (Range<usize>, String);

pub fn read(text: &str) -> Result<Description, FileError> {
    parse(text).map_err(|(span, reason)| FileError {
        line: line_of(text, &span),
        // The parser quotes what it found.
        reason: reason.replace(char::is_control, " "),
    })
}

fn parse(text: &str) -> Result<Description, Fault> {
    let syntax =
        |error: toml::de::Error| (error.span().unwrap_or_default(), error.message().to_owned());
    check_version(toml::from_str(text).map_err(syntax)?)?;
    let file: File = toml::from_str(text).map_err(syntax)?;

    let name = word(&file.name, "-_")?;
    let mut pins = pins::read(&file.pins, file.lab.is_some(), text)?;
    let chip = chip::read(&file.chip, &mut pins)?;
    let (crystal_hz, divider) = (*file.clock.hz.get_ref(), divider(&file.clock)?);
    let baud = (file.uart).map(|uart| baud(&uart.baud, BAUDS, crystal_hz / divider));
    let lab = (file.lab).map(|lab| lab::read(&lab, &chip, crystal_hz, &pins));
    Ok(Description {
        text: text.to_owned(),
        title: file.title.as_ref().map_or(Ok(name.clone()), phrase)?,
        name,
        crystal_hz,
        divider,
        baud: baud.unwrap_or(Ok(*BAUDS.start()))?,
        usb: file.usb.as_ref().map(programmer::usb).transpose()?,
        programmer: programmer::read(&file.flash, chip.family)?,
        dac_pins: (file.dac.pins).map_or(Ok(1), |count| pins::per_channel(&count, &pins))?,
        fifo_bytes: (file.dac.fifo_bytes).map_or(Ok(FIFO_SIZES[0]), |size| {
            one_of(&size, "fifo_bytes", &FIFO_SIZES)
        })? as u16,
        invert_leds: file.dac.invert_leds,
        lab: lab.transpose()?,
        chip,
        pins,
    })
}

fn check_version(Versioned { version }: Versioned) -> Result<(), Fault> {
    let version = version.ok_or_else(|| {
        let start = "`onebit boards NAME` prints one to start from";
        (
            0..0,
            format!("a board file begins with `version = {VERSION}`; {start}"),
        )
    })?;
    match *version.get_ref() {
        VERSION => Ok(()),
        other => fault(
            &version,
            format!(
                "this is version {other} of the board file, and this onebit reads version {VERSION}"
            ),
        ),
    }
}

fn divider(clock: &Clock) -> Result<u32, Fault> {
    let given = clock.divider.as_ref();
    let divider = given.map_or(Ok(1), |given| one_of(given, "divider", &[1, 2, 4, 8]))?;
    let hertz = *clock.hz.get_ref();
    if !hertz.is_multiple_of(divider) {
        return fault(
            &clock.hz,
            format!("{hertz} Hz is no multiple of the divider"),
        );
    }
    match Request::new(hertz / divider).plan() {
        Ok(_) => Ok(divider),
        Err(error) => fault(given.unwrap_or(&clock.hz), error.to_string()),
    }
}

fn baud(baud: &Spanned<u32>, range: RangeInclusive<u32>, clock_hz: u32) -> Result<u32, Fault> {
    let (least, most) = range.into_inner();
    let most = most.min(clock_hz / CLOCKS_PER_TWO_BITS * 2);
    match *baud.get_ref() {
        fits if (least..=most).contains(&fits) => Ok(fits),
        other => fault(
            baud,
            format!(
                "{other} baud is outside {least} to {most}, which the audio and this clock allow"
            ),
        ),
    }
}

fn line_of(text: &str, span: &Range<usize>) -> usize {
    1 + text
        .bytes()
        .take(span.start)
        .filter(|&b| b == b'\n')
        .count()
}

fn fault<T, R>(place: &Spanned<T>, reason: impl Into<String>) -> Result<R, Fault> {
    Err((place.span(), reason.into()))
}

fn one_of(value: &Spanned<u32>, key: &str, choices: &[u32]) -> Result<u32, Fault> {
    match *value.get_ref() {
        choice if choices.contains(&choice) => Ok(choice),
        other => fault(
            value,
            format!("{key} is {other}, and must be one of {choices:?}"),
        ),
    }
}

/// Text that is safe as an argument, in a script and in a file's name.
fn word(value: &Spanned<String>, marks: &str) -> Result<String, Fault> {
    let text = value.get_ref().trim();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || marks.contains(c);
    if text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.chars().all(is_plain)
        && text.len() <= 40
    {
        return Ok(text.to_owned());
    }
    let marks = match marks {
        "" => String::new(),
        _ => format!(", with any of {marks} after the first"),
    };
    fault(
        value,
        format!("{text:?} must be 1 to 40 letters and digits{marks}"),
    )
}

/// Text that is only shown, or compared.
fn phrase(value: &Spanned<String>) -> Result<String, Fault> {
    match value.get_ref().trim() {
        text if text.is_empty() || text.contains(char::is_control) => {
            fault(value, format!("{text:?} must be one line of text"))
        }
        text if text.contains(char::REPLACEMENT_CHARACTER) => {
            fault(value, "this is not UTF-8; save the file as that")
        }
        text => Ok(text.to_owned()),
    }
}
