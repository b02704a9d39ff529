//! The `onebit` command.

mod commands;
#[expect(dead_code)]
mod console;
#[path = "../../export/mod.rs"]
mod export;
#[path = "../../sdi/mod.rs"]
mod sdi;

use std::process::ExitCode;

use clap::Parser;

/// 1-bit audio toolkit: design, verify, convert, play, record and measure
#[derive(Parser)]
#[command(name = "onebit", version)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    let command = Cli::parse().command;
    // Like other filters, end quietly when the reader of stdout goes away. `convert` prints while
    // other files are half-written, so it goes on unheard.
    if !matches!(command, commands::Command::Convert(_)) {
        sigpipe::reset();
    }
    onebit::signals::handle();
    match command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            onebit::terminal::report(&error);
            ExitCode::from(
                if error.is::<commands::WrongCall>()
                    || matches!(error.downcast_ref(), Some(onebit::audio::Error::Request(_)))
                {
                    2
                } else {
                    1
                },
            )
        }
    }
}
