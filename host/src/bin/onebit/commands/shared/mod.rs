//! What the commands that deal with a board have in common.

pub mod capture;
pub mod gateware;
pub mod report;
pub mod target;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Reads one of these names, in any case. Each has its help, if any, and its value.
pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, &str, T)],
) -> impl TypedValueParser<Value = T> {
    let names = choices.iter().map(|&(name, help, _)| match help {
        "" => PossibleValue::new(name),
        _ => PossibleValue::new(name).help(help),
    });
    PossibleValuesParser::new(names).try_map(|text| {
        let choice = choices
            .iter()
            .find(|(name, ..)| name.eq_ignore_ascii_case(&text));
        choice
            .map(|choice| choice.2)
            .ok_or("there is no such choice")
    })
}

/// Reads a length of time: a positive number of seconds, or `all` for no limit.
pub fn seconds(text: &str) -> Result<f64, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds.is_finite() && seconds > 0.0 => Ok(seconds),
        _ if text.eq_ignore_ascii_case("all") => Ok(f64::INFINITY),
        _ => Err("give a number of seconds above 0, or `all`".to_owned()),
    }
}

/// Reads a number that is neither infinite nor NaN.
pub fn finite(text: &str) -> Result<f64, String> {
    let number = text.parse::<f64>().ok().filter(|number| number.is_finite());
    number.ok_or_else(|| "give a number, such as -1.5 or 2e-3".to_owned())
}

/// How many samples `seconds` are; at least one.
pub fn samples_in(seconds: f64, rate: u32) -> u64 {
    ((seconds * f64::from(rate)).round() as u64).max(1)
}
