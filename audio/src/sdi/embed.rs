//! A black picture that carries a file's audio.

use std::fmt;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use onebit_formats::sdi::{
    Bursts, Cadence, Container, Embedder, GROUP_CHANNELS, Raster, Settings, Writer,
};
use serde_json::{Value, json};

use super::source::Source;
use crate::output::Output;
use crate::text::{self, counted};
use crate::{Error, Input, Monitor, Result, rate, units};

const NOMINAL_RATES: [u32; 3] = [48_000, 44_100, 32_000];
const WRITE_BUFFER_BYTES: usize = 1 << 20;

/// The signal to write.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Any audio file with up to 16 channels; `-` is standard input.
    pub input: PathBuf,
    /// `.pcap` for ST 2022-6; `.raw`, `.sdi` or `.bin` for 10-bit words in 16.
    pub output: PathBuf,
    /// The video format.
    pub raster: Raster,
    /// 32 to 48 kHz, in hertz. Without it, the file's own if that is 32, 44.1 or 48 kHz, or else 48.
    pub rate: Option<u32>,
    /// Sends the audio as not locked to the video, with a clock so many parts in a million fast.
    pub asynchronous_ppm: Option<i32>,
    /// Declares that the video leads by so many samples. The audio is not moved.
    pub delay: Option<i32>,
    /// Changes the level.
    pub gain_db: f64,
    /// Takes only so much of the input.
    pub seconds: Option<f64>,
    /// Replaces an output that exists.
    pub force: bool,
}

impl Request {
    /// The default video format.
    pub const RASTER: Raster = Raster::ALL[0];

    /// The whole input, locked to the video.
    pub fn new(input: impl Into<PathBuf>, output: impl Into<PathBuf>) -> Self {
        Self {
            input: input.into(),
            output: output.into(),
            raster: Self::RASTER,
            rate: None,
            asynchronous_ppm: None,
            delay: None,
            gain_db: 0.0,
            seconds: None,
            force: false,
        }
    }

    /// Writes the file. If that fails or is cancelled, none appears.
    pub fn run(&self, monitor: &Monitor) -> Result<Embedded> {
        let container = container_of(&self.output)?;
        let mut settings = self.settings()?;
        let monitor = monitor.for_job();
        monitor.warn(self.rate.and_then(rate::doubt));

        let input = Input::open(&self.input)?;
        let file = input.description();
        settings.channels = file.channels;
        if self.rate.is_none() && NOMINAL_RATES.contains(&file.rate) {
            settings.rate = file.rate;
        }
        let name = input.name().to_owned();
        let unsuitable = |cause| Error::Unsuitable(format!("cannot embed {name}: {cause}"));
        let video = Video {
            embedder: Embedder::new(&settings).map_err(unsuitable)?,
            cadence: settings.cadence().map_err(unsuitable)?,
            raster: settings.raster,
        };
        let mut source = Source::new(input, settings.rate, self.gain_db, self.seconds)?;
        let mut file = Output::create(&self.output, self.force, &[&self.input])?;
        let buffered = BufWriter::with_capacity(WRITE_BUFFER_BYTES, &mut file);
        let writer = Writer::new(buffered, container).map_err(Error::writing(&self.output))?;
        let written = video.write(&mut source, writer, &self.output, &monitor);
        monitor.warn(source.stop());
        let (frames, samples) = written?;
        if source.samples_given() == 0 {
            monitor.warn([format!(
                "{name}: it has no samples, so the video is one silent frame"
            )]);
        }
        file.commit()?;
        Ok(Embedded {
            output: self.output.clone(),
            settings,
            frames,
            samples,
            bursts: source.bursts(),
            warnings: monitor.warnings(),
        })
    }

    /// All that does not depend on the input, checked.
    fn settings(&self) -> Result<Settings> {
        units::check_gain(self.gain_db)?;
        self.seconds.map(units::check_length).transpose()?;
        let mut settings = Settings::new(self.raster, self.rate.unwrap_or(NOMINAL_RATES[0]), 1);
        (settings.asynchronous_ppm, settings.delays) = (self.asynchronous_ppm, [self.delay; 2]);
        (settings.cadence()).map_err(|error| Error::Request(error.to_string()))?;
        Ok(settings)
    }
}

fn container_of(path: &Path) -> Result<Container> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    match extension.to_str() {
        Some("pcap") => Ok(Container::Pcap),
        Some("raw" | "sdi" | "bin") => Ok(Container::Raw),
        _ => Err(Error::Request(format!(
            "cannot tell what to write to {}; end its name in .pcap for ST 2022-6, or in .raw for raw words",
            path.display()
        ))),
    }
}

struct Video {
    embedder: Embedder,
    cadence: Cadence,
    raster: Raster,
}

impl Video {
    /// Writes frames until the audio has ended, and returns how many, and the samples in them.
    fn write(
        mut self,
        source: &mut Source,
        mut writer: Writer<impl Write>,
        path: &Path,
        monitor: &Monitor,
    ) -> Result<(u64, u64)> {
        let task = monitor.task(path.to_string_lossy(), source.length());
        let mut cadence = self.cadence.peekable();
        let (mut frames, mut samples) = (0, 0);
        let mut next = source.next()?;
        while frames == 0 || next.is_some() {
            for _ in 0..self.raster.lines() {
                while let Some(clock) = cadence.next_if(|&clock| clock < self.embedder.horizon()) {
                    if let Some(sample) = &next {
                        self.embedder.mark_non_audio(sample.is_data);
                    }
                    // Silence fills the last frame.
                    self.embedder.push(clock, &next.unwrap_or_default().words);
                    samples += 1;
                    next = source.next()?;
                }
                (writer.write(self.embedder.next_line())).map_err(Error::writing(path))?;
            }
            frames += 1;
            task.reach(source.samples_given())?;
        }
        writer.finish().map_err(Error::writing(path))?;
        Ok((frames, samples))
    }
}

/// A signal that was written. It displays as what `onebit sdi embed` prints.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Embedded {
    /// The file.
    pub output: PathBuf,
    /// Its raster, rate and channels.
    pub settings: Settings,
    /// Frames of video.
    pub frames: u64,
    /// Samples in each channel, with the silence that fills the last frame.
    pub samples: u64,
    /// For each channel, the bursts for which it is marked as non-audio.
    pub bursts: Vec<Option<Bursts>>,
    /// What was dropped or changed.
    pub warnings: Vec<String>,
}

impl Embedded {
    /// Audio data packets, over all groups.
    pub fn packets(&self) -> u64 {
        self.samples * self.settings.channels.div_ceil(GROUP_CHANNELS) as u64
    }

    /// What `onebit sdi embed --json` prints.
    pub fn to_json(&self) -> Value {
        json!({
            "raster": self.settings.raster.name(),
            "frames": self.frames,
            "rate": self.settings.rate,
            "channels": self.settings.channels,
            "samples": self.samples,
            "packets": self.packets(),
            "corrected": 0,
            "uncorrectable": 0,
            "bursts": super::json::bursts(&self.bursts),
            "warnings": self.warnings,
        })
    }
}

impl fmt::Display for Embedded {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(
            out,
            "{}: {} of {}, {} at {}, {} audio data packets",
            text::path(&self.output),
            counted(self.frames, "frame"),
            self.settings.raster,
            counted(self.settings.channels as u64, "channel"),
            rate::show(self.settings.rate),
            self.packets()
        )
    }
}
