//! Prints the SINAD of each channel of some files.
//!
//! `cargo run --release -p onebit-audio --example analyze -- tone.dsf`

use onebit_audio::{Monitor, analyze};

fn main() -> anyhow::Result<()> {
    let request = analyze::Request::new(std::env::args_os().skip(1));
    for file in request.run(&Monitor::default())?.files {
        for warning in &file.warnings {
            eprintln!("warning: {warning}");
        }
        for channel in &file.channels {
            let place = format!("{}, channel {}", file.name, channel.number);
            match channel.analysis.tone {
                Some(tone) => println!("{place}: {:.1} dB at {:.0} Hz", tone.sinad_db, tone.hz),
                None => println!("{place}: no test tone"),
            }
        }
    }
    Ok(())
}
