//! Streams a file through the virtual board, and fails unless the pins carry the model's bits.
//!
//! `cargo run --release -p onebit --example verify -- song.flac`

use anyhow::{Context, Result, bail};
use onebit::{Monitor, verify};

fn main() -> Result<()> {
    let file = std::env::args_os().nth(1).context("name an audio file")?;
    let mut request = verify::Request::new(file);
    request.seconds = Some(0.05);
    let report = request.run(&Monitor::default())?;
    for warning in &report.warnings {
        eprintln!("warning: {warning}");
    }
    if let Some(why) = report.failure() {
        bail!(why);
    }
    println!("all {} bits match", report.verdict.bits_compared);
    Ok(())
}
