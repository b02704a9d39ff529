//! The faults of a real pin.

use crate::audio::{pin::Pin, units};

#[derive(clap::Args)]
pub struct PinArgs {
    /// Measure on a pin whose falling edges are this much later than its rising ones, such as 1ns
    #[arg(long, value_name = "TIME", value_parser = units::time)]
    skew: Option<f64>,
    /// Measure on a pin whose edges have this much white jitter, RMS, such as 5ps
    #[arg(long, value_name = "TIME", value_parser = units::time)]
    jitter: Option<f64>,
}

impl From<PinArgs> for Pin {
    fn from(args: PinArgs) -> Self {
        Self::new(args.skew.unwrap_or(0.0), args.jitter.unwrap_or(0.0))
    }
}
