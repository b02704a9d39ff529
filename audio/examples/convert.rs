//! Converts one file, with its progress and its warnings on stderr.
//!
//! `cargo run --release -p onebit-audio --example convert -- song.flac song.dsf`

use anyhow::{Result, bail};
use onebit_audio::{Event, Monitor, convert};

fn main() -> Result<()> {
    let [_, input, output] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        bail!("name an input and an output");
    };
    let monitor = Monitor::new(|event| match event {
        Event::Progress {
            done,
            total: Some(total @ 1..),
            ..
        } => eprint!("{:3} %\r", 100 * done / total),
        Event::Warning(text) => eprintln!("warning: {text}"),
        _ => {}
    });
    let converted = convert::Request::new(input, output).run(&monitor)?;
    println!("{converted}");
    Ok(())
}
