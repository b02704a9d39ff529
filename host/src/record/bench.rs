//! What is wired to the ADC, and its model on the virtual board.

use std::path::{Path, PathBuf};

use onebit_sim::Wiring;
use onebit_sim::analog::{Circuit, Imperfections};

use crate::audio::{Input, Stream};
use crate::board::Target;
use crate::{Error, Monitor, Result};

/// The circuit on the inputs. A real board needs to know of microphones only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrontEnd {
    /// The second-order loop with two op-amps.
    #[default]
    OpAmp,
    /// The differential input with an RC network.
    Rc,
    /// The same, for a weak signal.
    RcLow,
    /// PDM microphones.
    Mic,
}

/// What is wired to the ADC. All but the front end is for the virtual board.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Bench {
    /// The circuit.
    pub front_end: FrontEnd,
    /// The analog input, with full scale at 50 % modulation. Without it, silence or what is played.
    pub source: Option<PathBuf>,
    /// The comparators' noise, RMS.
    pub noise_volts: Option<f64>,
    /// Their offset.
    pub offset_volts: Option<f64>,
    /// The clock's jitter, RMS.
    pub jitter_seconds: Option<f64>,
}

impl Bench {
    pub(super) fn check(&self, target: &Target, monitor: &Monitor) -> Result<()> {
        target.only_virtual(&[("--source", self.source.is_some())])?;
        for (flag, value, is_signed) in [
            ("--noise", self.noise_volts, false),
            ("--offset", self.offset_volts, true),
            ("--jitter", self.jitter_seconds, false),
        ] {
            let Some(value) = value else { continue };
            target.only_virtual(&[(flag, true)])?;
            if !value.is_finite() {
                return Err(Error::Request(format!(
                    "{flag} is {value}, which is no number"
                )));
            }
            if value < 0.0 && !is_signed {
                return Err(Error::Request(format!("{flag} cannot be negative")));
            }
            if self.front_end == FrontEnd::Mic {
                monitor.warn([format!(
                    "{flag} changes nothing in the model of the microphones"
                )]);
            }
        }
        Ok(())
    }

    pub(super) fn wiring(&self, plays: bool, monitor: &Monitor) -> Result<Wiring> {
        let mut parts = Imperfections::default();
        parts.noise_volts = self.noise_volts.unwrap_or_default();
        parts.offset_volts = self.offset_volts.unwrap_or_default();
        parts.jitter_seconds = self.jitter_seconds.unwrap_or_default();
        let wiring = match self.front_end {
            FrontEnd::OpAmp => Wiring::comparators(Circuit::OpAmp, parts),
            FrontEnd::Rc => Wiring::comparators(Circuit::Rc, parts),
            FrontEnd::RcLow => Wiring::comparators(Circuit::RcLow, parts),
            FrontEnd::Mic => Wiring::microphones(),
        };
        Ok(match &self.source {
            Some(path) => wiring.hearing(Source::open(path, monitor.clone())?),
            None if plays => wiring.looped_back(),
            None => wiring,
        })
    }
}

/// A file's first two channels; a mono one feeds both inputs.
struct Source {
    stream: Stream<f64>,
    cycle: Vec<f64>,
    monitor: Monitor,
}

impl Source {
    fn open(path: &Path, monitor: Monitor) -> Result<Self> {
        let input = Input::open(path)?;
        let (name, channels) = (input.name(), input.description().channels);
        if channels > 2 {
            monitor.warn([format!(
                "{name}: only the first 2 of its {channels} channels are heard"
            )]);
        }
        let mut stream = Stream::pcm(vec![input], Wiring::SOURCE_RATE_HZ, 0.0)?;
        monitor.warn(stream.take_warnings());
        Ok(Self {
            stream,
            cycle: vec![0.0; channels],
            monitor,
        })
    }
}

impl Iterator for Source {
    type Item = [f64; 2];

    fn next(&mut self) -> Option<[f64; 2]> {
        let warn = |error: &_| self.monitor.warn([format!("{error:#}; silence follows")]);
        let count = self.stream.read(&mut self.cycle).inspect_err(warn).ok()?;
        (count > 0).then(|| [self.cycle[0], self.cycle[1 % count]])
    }
}

impl Drop for Source {
    fn drop(&mut self) {
        self.monitor.warn(self.stream.stop());
    }
}
