//! Plays files on a board, without gaps.

use std::fmt;
use std::path::{Path, PathBuf};

use onebit_dsp::convert::Loop;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;
use serde_json::{Value, json};

use crate::audio::{self, Input, units};
use crate::board::{
    self, Capture, Feed, Plan, Playback, Progress, ReadAhead, Route, Session, Target, Virtual, pcm,
};
use crate::{Error, Monitor, Result, modulator, rate};

/// What to play, and where.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Any audio files; the first decides the rate and the channels.
    pub files: Vec<PathBuf>,
    /// What a capture among the inputs does not say of itself.
    pub from: audio::Capture,
    /// The rate on the pins. Without it, a 1-bit file's own if the link carries it, or the best
    /// that works.
    pub rate: Option<u32>,
    /// The gain in decibels.
    pub gain_db: f64,
    /// Stops after this long; by default it is infinite.
    pub seconds: f64,
    /// The board.
    pub target: Target,
    /// On the virtual board: writes what the pins carried, as WSD, DSF or DSDIFF.
    pub capture: Option<PathBuf>,
    /// Replaces a capture that exists.
    pub force: bool,
}

impl Request {
    /// All of these files, on the only board that is plugged in.
    pub fn new(files: impl IntoIterator<Item: Into<PathBuf>>) -> Self {
        Self {
            files: files.into_iter().map(Into::into).collect(),
            from: audio::Capture::default(),
            rate: None,
            gain_db: 0.0,
            seconds: f64::INFINITY,
            target: Target::default(),
            capture: None,
            force: false,
        }
    }

    /// Plays. A cancel is no error: it ends the playing, and the report tells how far that got.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        units::check_gain(self.gain_db)?;
        units::check_length(self.seconds)?;
        self.target
            .only_virtual(&[("--capture", self.capture.is_some())])?;
        let monitor = monitor.for_job();
        monitor.warn(self.rate.and_then(rate::doubt));
        self.play(&monitor)
            .map_err(|error| error.blaming(self.rate))
    }

    fn play(&self, monitor: &Monitor) -> Result<Report> {
        let inputs: Vec<Input> = self
            .files
            .iter()
            .map(|path| Input::open_as(path, &self.from, monitor))
            .collect::<Result<_, _>>()?;
        let first = inputs.first().map(|input| input.description().clone());
        let first = first.ok_or_else(|| Error::Request("there is no file to play".into()))?;
        let mut tap = None;
        let power_up = |gateware: &Gateware| {
            let board = VirtualBoard::new(gateware)?;
            tap = self.capture.as_ref().map(|_| board.tap());
            Ok(board)
        };
        let design = &modulator::load(modulator::DEFAULT, None)?;
        let (connection, playback) = self.target.connect(
            Virtual {
                channels: first.channels,
                design,
                wants_speed: first.encoding.is_one_bit(),
                power_up,
            },
            |board| {
                Ok(Playback::choose(
                    board,
                    Plan::idle(board),
                    &first,
                    self.rate,
                )?)
            },
        )?;
        let Playback {
            plan,
            route,
            rate,
            pins,
            ..
        } = playback;

        let pin_rate = playback.pin_rate(connection.identity());
        let paths: Vec<&Path> = self.files.iter().map(PathBuf::as_path).collect();
        let create_capture =
            |path| Capture::create(path, &first, pin_rate, pins, self.force, &paths, monitor);
        let mut capture = self.capture.as_deref().map(create_capture).transpose()?;
        let limit = units::samples_in(self.seconds, rate);
        let length: Option<u64> = inputs
            .iter()
            .map(|input| input.description().at_rate(rate).samples)
            .sum();
        let how = self.how(&inputs, playback);
        let feed =
            Feed::new(inputs, route, rate, pins, Loop::Precise, self.gain_db)?.limited(limit, rate);
        let mut feed = ReadAhead::watched(feed, monitor.clone());
        monitor.note(&format!("playing {}, {how}", board::signal(pins, rate)));

        let task = monitor.task("playing", length.map(|length| length.min(limit)));
        let mut session = Session::begin(connection, plan)?;
        let mut stream = || -> Result<()> {
            while !session.has_played_all() && !monitor.is_cancelled() {
                session.step(|bytes| feed.read(bytes))?;
                task.show(session.progress().played);
                if let (Some(tap), Some(capture)) = (&tap, &mut capture) {
                    capture.write(&tap.take().samples)?;
                }
            }
            Ok(())
        };
        let (outcome, progress) = (stream(), *session.progress());
        let silence = match (route, session.has_played_all()) {
            (Route::Dac, true) => pcm::DAC_LEAD_FRAMES + pcm::DAC_TAIL_FRAMES,
            (Route::Dac, false) => pcm::DAC_LEAD_FRAMES,
            _ => 0,
        };
        let outcome = outcome.and_then(|()| Ok(session.end().map(drop)?));
        drop((task, feed));
        monitor.warn(progress.warnings());
        outcome?;
        capture.map(Capture::finish).transpose()?;
        Ok(Report {
            seconds: progress.played.saturating_sub(silence as u64) as f64 / f64::from(rate),
            rate,
            channels: pins,
            progress,
            warnings: monitor.warnings(),
        })
    }

    fn how(&self, inputs: &[Input], playback: Playback) -> &'static str {
        let keeps_its_bits = |input: &Input| {
            let file = input.description();
            file.encoding.is_one_bit() && file.rate == playback.rate && self.gain_db == 0.0
        };
        match playback.route {
            Route::Dac => "through the board's DAC",
            Route::Pcm => "through the board's modulator",
            _ if inputs.iter().all(keeps_its_bits) => "bit for bit",
            _ if inputs.iter().any(keeps_its_bits) => {
                "the 1-bit files of that rate as they are, the others modulated on the host"
            }
            _ => "modulated on the host",
        }
    }
}

/// What was played. It displays as one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// For how long.
    pub seconds: f64,
    /// The rate on the pins.
    pub rate: u32,
    /// How many pins.
    pub channels: usize,
    /// What the board reported.
    pub progress: Progress,
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit play --json` prints.
    pub fn to_json(&self) -> Value {
        self.progress.added_to(json!({
            "seconds": self.seconds,
            "rate": self.rate,
            "channels": self.channels,
            "warnings": self.warnings,
        }))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let underruns = self.progress.counters.underruns;
        write!(f, "played {:.3} s; underruns: {underruns}", self.seconds)
    }
}
