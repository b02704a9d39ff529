//! A sine as a 32-bit WAV file, to measure things with.

use std::f64::consts::TAU;
use std::iter::repeat_n;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::{Description, Encoding, Error, Format, Monitor, Result, Sink, info, rate, units};

const MAX_SECONDS: f64 = 3600.0;
const MAX_CHANNELS: usize = 16;
const BLOCK_SAMPLES: u64 = 1 << 14;
/// One step of a 32-bit sample.
const STEP: f64 = 1.0 / (1_u64 << 31) as f64;

/// The tone to write.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// A `.wav` file.
    pub output: PathBuf,
    /// Its frequency.
    pub hz: u32,
    /// Its peak, in decibels from full scale.
    pub level_db: f64,
    /// Its length, up to an hour.
    pub seconds: f64,
    /// The sample rate in hertz.
    pub rate: u32,
    /// How many channels carry it, up to 16.
    pub channels: usize,
    /// Replaces an output that exists.
    pub force: bool,
}

impl Request {
    /// The default frequency.
    pub const HZ: u32 = 1_000;
    /// The default length.
    pub const SECONDS: f64 = 1.0;
    /// The default rate.
    pub const RATE: u32 = 44_100;
    /// The default number of channels.
    pub const CHANNELS: usize = 2;

    /// At full scale, and with the defaults.
    pub fn new(output: impl Into<PathBuf>) -> Self {
        Self {
            output: output.into(),
            hz: Self::HZ,
            level_db: 0.0,
            seconds: Self::SECONDS,
            rate: Self::RATE,
            channels: Self::CHANNELS,
            force: false,
        }
    }

    /// Writes the file. If that fails or is cancelled, none appears.
    pub fn run(&self, monitor: &Monitor) -> Result<Tone> {
        units::check_length(self.seconds)?;
        self.check().map_err(Error::Request)?;
        let monitor = monitor.for_job();
        monitor.warn(rate::doubt(self.rate));
        let samples = units::samples_in(self.seconds, self.rate);
        let mut file = Description::new(Format::Wav, Encoding::Int(32), self.rate, self.channels);
        let mut sink = Sink::create(&self.output, &file, self.force, &[])
            .map_err(|error| Error::from(error).blaming(Some(self.rate)))?;
        monitor.warn(sink.warnings());
        // The highest sample is one step short of 1.
        let peak = 10_f64.powf(self.level_db / 20.0) * (1.0 - STEP);
        if peak < STEP / 2.0 {
            monitor.warn([format!(
                "{} dB is too low for 32 bits, so the file is silent",
                self.level_db
            )]);
        }
        let (hertz, rate) = (u64::from(self.hz), u64::from(self.rate));
        let sine = |n: u64| peak * (TAU * (n * hertz % rate) as f64 / rate as f64).sin();
        let task = monitor.task(self.output.to_string_lossy(), Some(samples));
        for start in (0..samples).step_by(BLOCK_SAMPLES as usize) {
            let end = samples.min(start + BLOCK_SAMPLES);
            let block = (start..end).flat_map(|n| repeat_n(sine(n), self.channels));
            sink.write_pcm(&block.collect::<Vec<_>>())?;
            task.reach(end)?;
        }
        sink.finish()?;
        file.samples = Some(samples);
        Ok(Tone {
            request: self.clone(),
            description: file,
            warnings: monitor.warnings(),
        })
    }

    fn check(&self) -> Result<(), String> {
        if Format::from_path(&self.output).ok() != Some(Format::Wav) {
            Err(format!(
                "{}: a tone is a .wav file; `convert` makes others from it",
                self.output.display()
            ))
        } else if self.hz >= self.rate.div_ceil(2) {
            Err(format!(
                "{} is not below half the rate of {}",
                rate::show(self.hz),
                rate::show(self.rate)
            ))
        } else if self.level_db > 0.0 || self.level_db.is_nan() {
            Err(format!(
                "a level of {} dB is above full scale, 0 dB",
                self.level_db
            ))
        } else if self.seconds > MAX_SECONDS {
            Err(format!(
                "{} s is above the limit, {MAX_SECONDS} s",
                self.seconds
            ))
        } else if !(1..=MAX_CHANNELS).contains(&self.channels) {
            Err(format!(
                "a tone has 1 to {MAX_CHANNELS} channels, not {}",
                self.channels
            ))
        } else {
            Ok(())
        }
    }
}

/// A tone that was written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tone {
    /// What was asked for.
    pub request: Request,
    /// What the file holds.
    pub description: Description,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

impl Tone {
    /// What `onebit tone --json` prints.
    pub fn to_json(&self) -> Value {
        let mut object = info::shape(&self.description);
        object["output"] = json!(self.request.output.to_string_lossy());
        object["tone_hz"] = json!(self.request.hz);
        object["level_db"] = json!(self.request.level_db);
        object["warnings"] = json!(self.warnings);
        object
    }
}
