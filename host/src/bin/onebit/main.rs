//! The `onebit` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    onebit::cli::main(std::env::args_os().collect()).into()
}
