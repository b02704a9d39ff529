//! The `onebit` command.

// They panic on a full disk or a closed pipe; `console` does not.
#![warn(clippy::print_stdout, clippy::print_stderr)]

mod commands;
mod console;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser};
use onebit::{signals, terminal};

/// 1-bit audio toolkit: design, verify, convert, play, record and measure
#[derive(Parser)]
#[command(name = "onebit", version)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    onebit_formats::audio::hide_decoder_panics();
    signals::survive_size_limit();
    let outcome = match parse() {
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
    ExitCode::from(codes.max().unwrap_or(0))
}

fn parse() -> Result<Cli, clap::Error> {
    Cli::from_arg_matches(&lenient(Cli::command()).try_get_matches()?)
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

fn is_wrong_call(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(onebit::audio::Error::Request(_)))
        || matches!(error.downcast_ref(), Some(onebit::Error::Request(_)))
}
