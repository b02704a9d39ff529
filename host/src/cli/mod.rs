//! The `onebit` command, which the binary and the Python package both start. Unlike the rest of the
//! crate, it prints and installs handlers.

#![allow(missing_docs, reason = "it is public for our own crates only")]

mod commands;
mod console;
pub mod requests;

use std::ffi::OsString;
use std::sync::OnceLock;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::{signals, terminal};

/// How the command was called, if this process is the command.
static WORDS: OnceLock<Vec<OsString>> = OnceLock::new();

/// 1-bit audio toolkit: design, verify, convert, play, record and measure
#[derive(Parser)]
#[command(name = "onebit", version)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

/// Runs the command, once in a process, and gives its exit code. The first word is the program's name.
pub fn main(words: Vec<OsString>) -> u8 {
    onebit_formats::audio::hide_decoder_panics();
    signals::survive_size_limit();
    let outcome = match parse(WORDS.get_or_init(|| words)) {
        Ok(Cli { command }) => command.run(),
        Err(wrong) if wrong.use_stderr() => wrong.exit(),
        Err(help) => {
            console::note_loss(help.print());
            Ok(())
        }
    };
    let errors = [outcome, console::check_stdout()]
        .into_iter()
        .filter_map(Result::err);
    let codes = errors.map(|error| {
        terminal::report(&error);
        if is_wrong_call(&error) { 2 } else { 1 }
    });
    codes.max().unwrap_or(0)
}

fn parse(words: &[OsString]) -> Result<Cli, clap::Error> {
    Cli::from_arg_matches(&lenient(Cli::command()).try_get_matches_from(words)?)
}

/// In every command, names are read in any case, and `-6dB` is a value and no flag.
fn lenient(command: clap::Command) -> clap::Command {
    let lenient_arg = |arg: clap::Arg| match arg.get_value_names() {
        Some([name]) if ["DB", "S", "SECONDS", "TIME", "VOLTS"].contains(&name.as_str()) => {
            arg.allow_hyphen_values(true)
        }
        _ if arg.get_action().takes_values() => arg.ignore_case(true),
        _ => arg,
    };
    command.mut_args(lenient_arg).mut_subcommands(lenient)
}

/// Whether the command exits with 2 for it.
pub fn is_wrong_call(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(crate::audio::Error::Request(_)))
        || matches!(error.downcast_ref(), Some(crate::Error::Request(_)))
}
