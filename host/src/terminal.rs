//! Printing on stderr, with text made safe. No job calls this.

use std::io::{self, Write};

pub use onebit_audio::text::escape;

/// Prints a warning on stderr.
pub fn warn(message: &str) {
    _ = writeln!(io::stderr(), "warning: {}", escape(message));
}

/// Prints an error and its causes on stderr. Its line breaks stay, indented.
pub fn report(error: &anyhow::Error) {
    let lines: Vec<String> = format!("{error:#}").lines().map(escape).collect();
    _ = writeln!(io::stderr(), "error: {}", lines.join("\n  "));
}
