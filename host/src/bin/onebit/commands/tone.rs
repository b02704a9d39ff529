//! `onebit tone`.

use std::f64::consts::TAU;
use std::path::PathBuf;

use anyhow::Result;
use onebit::audio::{Description, Encoding, Format, Sink};
use onebit::rate;

use super::{WrongCall, shared};

const MAX_SECONDS: f64 = 3600.0;
const BLOCK_SAMPLES: u64 = 1 << 14;

/// Write a sine as a 32-bit WAV file, to measure things with
#[derive(clap::Args)]
pub struct Args {
    #[arg(value_name = "OUT.wav")]
    out: PathBuf,
    /// Its frequency
    #[arg(long, default_value = "1k", value_parser = rate::parse)]
    hz: u32,
    /// Its peak, in decibels from full scale
    #[arg(long, value_name = "DB", default_value_t = 0.0, allow_negative_numbers = true, value_parser = shared::finite)]
    level: f64,
    /// Its length
    #[arg(long, value_name = "S", default_value = "1", value_parser = shared::seconds)]
    seconds: f64,
    /// The sample rate
    #[arg(long, value_name = "R", default_value = "44.1k", value_parser = rate::parse)]
    rate: u32,
    /// How many channels carry it
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = clap::value_parser!(u8).range(1..=16))]
    channels: u8,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args) -> Result<()> {
    check(&args).map_err(WrongCall)?;
    let file = Description::new(
        Format::Wav,
        Encoding::Int(32),
        args.rate,
        args.channels.into(),
    );
    let mut sink = Sink::create(&args.out, &file, args.force, &[])?;
    // The highest sample of 32 bits is one step short of 1.
    let peak = 10_f64.powf(args.level / 20.0) * (1.0 - 0.5_f64.powi(31));
    let (hertz, rate) = (u64::from(args.hz), u64::from(args.rate));
    let sine = |n: u64| peak * (TAU * (n * hertz % rate) as f64 / rate as f64).sin();
    let samples = shared::samples_in(args.seconds, args.rate);
    for start in (0..samples).step_by(BLOCK_SAMPLES as usize) {
        let block = (start..samples.min(start + BLOCK_SAMPLES)).map(sine);
        sink.write_pcm(
            &block
                .flat_map(|value| std::iter::repeat_n(value, file.channels))
                .collect::<Vec<_>>(),
        )?;
    }
    sink.finish()
}

fn check(args: &Args) -> Result<(), String> {
    if Format::from_path(&args.out).ok() != Some(Format::Wav) {
        Err(format!(
            "{}: a tone is a .wav file; `convert` makes others from it",
            args.out.display()
        ))
    } else if args.hz >= args.rate.div_ceil(2) {
        Err(format!(
            "{} is not below half the rate of {}",
            rate::show(args.hz),
            rate::show(args.rate)
        ))
    } else if args.level > 0.0 {
        Err(format!(
            "a level of {} dB is above full scale, 0 dB",
            args.level
        ))
    } else if args.seconds > MAX_SECONDS {
        Err(format!(
            "{} s is above the limit, {MAX_SECONDS} s",
            args.seconds
        ))
    } else {
        Ok(())
    }
}
