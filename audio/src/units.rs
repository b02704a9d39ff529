//! Levels, times and voltages as people write them. Rates are in [`rate`](crate::rate).

use crate::{Error, Result};

const LARGEST_GAIN_DB: f64 = 200.0;
/// Each prefix, and its power of ten. Both of Unicode's mus are typed.
const PREFIXES: [(&str, i32); 7] = [
    ("p", -12),
    ("n", -9),
    ("u", -6),
    ("\u{b5}", -6),
    ("\u{3bc}", -6),
    ("m", -3),
    ("", 0),
];

/// Reads `-6`, `-6dB` or `-6 dBFS` as decibels.
pub fn level(text: &str) -> Result<f64> {
    let text = tidy(text);
    let digits = ["dbfs", "db"]
        .iter()
        .find_map(|unit| text.strip_suffix(unit));
    number(digits.unwrap_or(&text)).ok_or_else(|| wrong("write it like -3, 1.5 or -6dB"))
}

/// As [`level`], within the limits of a gain.
pub fn gain(text: &str) -> Result<f64> {
    let hint = || {
        wrong(&format!(
            "write it like -3, 1.5 or -6dB, within ±{LARGEST_GAIN_DB} dB"
        ))
    };
    check_gain(level(text).map_err(|_| hint())?)
}

/// Reads `0.5`, `5ms`, `20ns`, `5ps`, `2min` or `1:02:03.5` as seconds. It may be negative, as a skew is.
pub fn time(text: &str) -> Result<f64> {
    let text = tidy(text);
    let seconds = match text.strip_suffix("min") {
        Some(minutes) => number(minutes).map(|minutes| 60.0 * minutes),
        None if text.contains(':') => clock(&text),
        None => prefixed(&text, 's'),
    };
    (seconds.filter(|seconds| seconds.is_finite()))
        .ok_or_else(|| wrong("write it like 0.5 or 5ms; the units are min, s, ms, us, ns and ps"))
}

/// Reads how long a job is to go on: a [`time`] above 0, or `all`, which is infinite.
pub fn length(text: &str) -> Result<f64> {
    match tidy(text).as_str() {
        "all" | "inf" => Ok(f64::INFINITY),
        _ => check_length(time(text)?),
    }
}

/// Reads `0.001`, `1mV` or `20uV` as volts.
pub fn voltage(text: &str) -> Result<f64> {
    prefixed(&tidy(text), 'v').ok_or_else(|| wrong("write it like 0.001, 1mV or 20uV"))
}

/// Refuses a gain that is absurd, or no number.
pub fn check_gain(decibels: f64) -> Result<f64> {
    match decibels.abs() <= LARGEST_GAIN_DB {
        true => Ok(decibels),
        false => Err(wrong(&format!(
            "a gain lies within ±{LARGEST_GAIN_DB} dB, and {decibels} dB does not"
        ))),
    }
}

/// Refuses a length that is not above 0.
pub fn check_length(seconds: f64) -> Result<f64> {
    match seconds > 0.0 {
        true => Ok(seconds),
        false => Err(wrong(&format!(
            "a length must be above 0, or `all`; not {seconds} s"
        ))),
    }
}

/// How many samples `seconds` are; at least one.
pub fn samples_in(seconds: f64, rate: u32) -> u64 {
    ((seconds * f64::from(rate)).round() as u64).max(1)
}

/// In lower case, and with the minus sign of a typeset page as a hyphen.
fn tidy(text: &str) -> String {
    text.trim().to_lowercase().replace('\u{2212}', "-")
}

fn number(text: &str) -> Option<f64> {
    text.trim_end()
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// Minutes and seconds, perhaps with hours before them.
fn clock(text: &str) -> Option<f64> {
    let (rest, seconds) = text.rsplit_once(':')?;
    let whole = |text: &str| text.parse::<u32>().ok().map(f64::from);
    let minutes = match rest.split_once(':') {
        Some((hours, minutes)) => 60.0 * whole(hours)? + whole(minutes).filter(|&it| it < 60.0)?,
        None => whole(rest)?,
    };
    Some(60.0 * minutes + number(seconds).filter(|it| (0.0..60.0).contains(it))?)
}

/// A bare number, or one with `unit` and perhaps a prefix.
fn prefixed(text: &str, unit: char) -> Option<f64> {
    let Some(text) = text.strip_suffix(unit) else {
        return number(text);
    };
    PREFIXES
        .iter()
        .find_map(|(prefix, power)| Some(number(text.strip_suffix(prefix)?)? / 10_f64.powi(-power)))
}

fn wrong(why: &str) -> Error {
    Error::Request(why.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_spelling() {
        for text in ["-6", "-6dB", "-6 DB", "-6.0dBFS", "\u{2212}6 dB", " -6e0"] {
            assert_eq!(gain(text).unwrap(), -6.0, "{text}");
        }
        for text in [
            "0.005", "5e-3s", "5ms", "5 MS", "5000us", "5000µs", "5e6ns", "5e9ps",
        ] {
            assert_eq!(length(text).unwrap(), 0.005, "{text}");
        }
        assert_eq!(time("-1ns").unwrap(), -1e-9);
        assert_eq!(time("5ps").unwrap(), 5e-12);
        assert_eq!(length("2min").unwrap(), 120.0);
        assert_eq!(time("1:02:03.5").unwrap(), 3723.5);
        assert_eq!(time("75:00").unwrap(), 4500.0);
        assert_eq!(length("ALL").unwrap(), f64::INFINITY);
        assert_eq!(voltage("-2mV").unwrap(), -0.002);
    }

    #[test]
    fn refuses_the_wrong_unit_and_what_is_out_of_range() {
        for text in ["", "dB", "nan", "inf", "6dbdb", "6s", "201", "1,5"] {
            assert!(matches!(gain(text), Err(Error::Request(_))), "{text}");
        }
        for text in [
            "", "s", "ms", "0", "-1ms", "nan", "nans", "5m", "5dB", "1e308min",
        ] {
            assert!(matches!(length(text), Err(Error::Request(_))), "{text}");
        }
    }
}
