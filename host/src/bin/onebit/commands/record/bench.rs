//! The arguments that say what is wired to the ADC, and its model on the virtual board.

use std::path::PathBuf;

use anyhow::Result;
use onebit::audio::{Input, Stream};
use onebit::terminal;
use onebit_sim::Wiring;
use onebit_sim::analog::{Circuit, Imperfections};

use crate::commands::shared::finite;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum FrontEnd {
    /// The second-order loop with two op-amps
    OpAmp,
    /// The differential input with an RC network
    Rc,
    /// The same, for a weak signal
    RcLow,
    /// PDM microphones
    Mic,
}

#[derive(clap::Args)]
pub struct Bench {
    /// The circuit on the inputs; a real board needs to know of `mic` only
    #[arg(long, value_enum, default_value = "op-amp")]
    front_end: FrontEnd,
    /// On the virtual board: the analog input, with full scale at 50 % modulation [default: silence, or what --play plays]
    #[arg(long, value_name = "FILE")]
    pub source: Option<PathBuf>,
    /// On the virtual board: the comparators' noise, RMS
    #[arg(long, value_name = "VOLTS", value_parser = not_negative)]
    noise: Option<f64>,
    /// On the virtual board: their offset
    #[arg(long, value_name = "VOLTS", allow_negative_numbers = true, value_parser = finite)]
    offset: Option<f64>,
    /// On the virtual board: the clock's jitter, RMS
    #[arg(long, value_name = "SECONDS", value_parser = not_negative)]
    jitter: Option<f64>,
}

fn not_negative(text: &str) -> Result<f64, String> {
    finite(text).and_then(|number| {
        if number < 0.0 {
            Err("it cannot be negative".to_owned())
        } else {
            Ok(number)
        }
    })
}

impl Bench {
    pub fn has_microphones(&self) -> bool {
        self.front_end == FrontEnd::Mic
    }

    /// Each flag that only the virtual board can honour, and whether it is given.
    pub fn virtual_flags(&self) -> [(&'static str, bool); 4] {
        [
            ("--source", self.source.is_some()),
            ("--noise", self.noise.is_some()),
            ("--offset", self.offset.is_some()),
            ("--jitter", self.jitter.is_some()),
        ]
    }

    pub fn wiring(&self, plays: bool) -> Result<Wiring> {
        let mut parts = Imperfections::default();
        parts.noise_volts = self.noise.unwrap_or_default();
        parts.offset_volts = self.offset.unwrap_or_default();
        parts.jitter_seconds = self.jitter.unwrap_or_default();
        let wiring = match self.front_end {
            FrontEnd::OpAmp => Wiring::comparators(Circuit::OpAmp, parts),
            FrontEnd::Rc => Wiring::comparators(Circuit::Rc, parts),
            FrontEnd::RcLow => Wiring::comparators(Circuit::RcLow, parts),
            FrontEnd::Mic => Wiring::microphones(),
        };
        Ok(match &self.source {
            Some(path) => wiring.hearing(stereo(Stream::pcm(
                vec![Input::open(path)?],
                Wiring::SOURCE_RATE_HZ,
                0.0,
            )?)),
            None if plays => wiring.looped_back(),
            None => wiring,
        })
    }
}

/// The first two channels; a mono source feeds both inputs.
fn stereo(mut stream: Stream<f64>) -> impl Iterator<Item = [f64; 2]> {
    let mut cycle = vec![0.0; stream.channels()];
    std::iter::from_fn(move || {
        let outcome = stream.read(&mut cycle);
        stream
            .take_warnings()
            .iter()
            .for_each(|warning| terminal::warn(warning));
        let count = outcome
            .inspect_err(|error| terminal::warn(&format!("{error:#}; silence follows")))
            .ok()?;
        (count > 0).then(|| [cycle[0], cycle[1 % cycle.len()]])
    })
}
