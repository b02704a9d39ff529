//! The arguments that several commands have in common.

pub mod board;
pub mod capture;
pub mod core_options;
pub mod pin;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// The words with which the command was called, for a data sheet; none in any other program.
pub fn command_line() -> Vec<String> {
    let Some(words) = crate::cli::WORDS.get() else {
        return Vec::new();
    };
    let words = (words.iter().skip(1)).map(|word| word.to_string_lossy().into_owned());
    ["onebit".to_owned()].into_iter().chain(words).collect()
}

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
