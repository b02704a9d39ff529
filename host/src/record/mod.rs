//! Records from a board's ADC. Whatever cuts that short, the file keeps what had arrived.

mod bench;
mod file;
mod report;

use std::path::{Path, PathBuf};

use jiff::ZonedDateTime;
use onebit_dsp::convert::Loop;
use onebit_dsp::decimator::Decimator;
use onebit_formats::link::Identity;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;

use crate::audio::{Description, Input, Sink, units};
use crate::board::{
    Connection, Feed, Gap, Link, Plan, Playback, ReadAhead, Session, Take, Target, Virtual,
};
use crate::{Error, Monitor, Result, modulator, output, rate};
pub use bench::{Bench, FrontEnd};
pub use report::Report;

/// What to record, and where.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// A `.wsd` or `.dff` file takes the ADC's bits, and a `.wav` file 24-bit PCM from the
    /// board's decimator.
    pub output: PathBuf,
    /// How long; infinite to go on until it is cancelled.
    pub seconds: f64,
    /// 7.056 or 14.112 MHz for bits, 48 or 44.1 kHz for PCM; without it, the first of each.
    pub rate: Option<u32>,
    /// 1 takes the left input only.
    pub channels: usize,
    /// A file to play meanwhile, as for a loop-back measurement.
    pub play: Option<PathBuf>,
    /// The board.
    pub target: Target,
    /// What is wired to it.
    pub bench: Bench,
    /// Replaces an output that exists.
    pub force: bool,
}

/// The board, what it is to do, and what it is to play.
type Ready = (Connection<Box<dyn Link>>, Plan, Option<ReadAhead>);

impl Request {
    /// The default number of channels, and the most.
    pub const CHANNELS: usize = 2;

    /// From the only board that is plugged in.
    pub fn new(output: impl Into<PathBuf>, seconds: f64) -> Self {
        Self {
            output: output.into(),
            seconds,
            rate: None,
            channels: Self::CHANNELS,
            play: None,
            target: Target::default(),
            bench: Bench::default(),
            force: false,
        }
    }

    /// Records. Once the file is begun, a cancel is no error: it ends the recording in good order.
    pub fn run(&self, monitor: &Monitor) -> Result<Report> {
        let monitor = &monitor.for_job();
        units::check_length(self.seconds)?;
        if !(1..=Self::CHANNELS).contains(&self.channels) {
            let why = format!("a recording has 1 or 2 channels, not {}", self.channels);
            return Err(Error::Request(why));
        }
        self.bench.check(&self.target, monitor)?;
        monitor.warn(self.rate.and_then(rate::doubt));
        let (mut file, adc_rate) = file::describe(self)?;
        let inputs: Vec<&Path> = [&self.play, &self.bench.source]
            .into_iter()
            .flatten()
            .map(PathBuf::as_path)
            .collect();
        output::check(&self.output, self.force, &inputs)?;
        let (connection, plan, mut feed) = self.connect(&file, adc_rate, monitor)?;

        file::stamp(&mut file, &ZonedDateTime::now());
        let delay = match file.encoding.is_one_bit() {
            true => 0,
            false => (Decimator::new(adc_rate, file.rate))
                .map_err(|error| Error::Rate(error.to_string()))?
                .delay(),
        };
        monitor.check()?;
        let sink = Sink::in_place(&self.output, &file, self.force, &inputs)?;
        monitor.warn(sink.warnings());
        let samples = units::samples_in(self.seconds, file.rate);
        let mut take = Take::new(sink, &file, samples, delay as u64);
        let (mut session, mut gaps) = (Session::begin(connection, plan)?, Vec::new());
        let outcome = self.record(&mut session, &mut feed, &mut take, &mut gaps, monitor);
        let (progress, samples) = (*session.progress(), take.samples());
        let written = take.finish();
        let outcome = outcome.and_then(|()| session.end().map(drop));
        drop(feed);
        monitor.warn(progress.warnings());
        written.and(outcome).map_err(|cause| Error::CutShort {
            path: self.output.clone(),
            source: Box::new(cause.into()),
        })?;
        Ok(Report {
            output: self.output.clone(),
            seconds: samples as f64 / f64::from(file.rate),
            rate: file.rate,
            channels: file.channels,
            gaps,
            progress,
            warnings: monitor.warnings(),
        })
    }

    fn connect(&self, file: &Description, adc_rate: u32, monitor: &Monitor) -> Result<Ready> {
        let played = self.play.as_ref().map(Input::open).transpose()?;
        let wiring = self.bench.wiring(played.is_some(), monitor)?;
        let virtual_board = Virtual {
            channels: 2,
            design: &modulator::load(modulator::DEFAULT, None)?,
            wants_speed: played
                .iter()
                .any(|input| input.description().encoding.is_one_bit()),
            power_up: |gateware: &Gateware| {
                let mut board = VirtualBoard::new(gateware)?;
                board.attach(wiring);
                Ok(board)
            },
        };
        let (connection, (plan, playback)) = self.target.connect(virtual_board, |board| {
            let plan = self.plan(board, file, adc_rate)?;
            let choose = |input: &Input| Playback::choose(board, plan, input.description(), None);
            Ok((plan, played.as_ref().map(choose).transpose()?))
        })?;
        let Some((input, how)) = played.zip(playback) else {
            return Ok((connection, plan, None));
        };
        let feed = Feed::new(
            vec![input],
            how.route,
            how.rate,
            how.pins,
            Loop::Precise,
            0.0,
        )?;
        let feed = ReadAhead::watched(feed, monitor.clone());
        Ok((connection, how.plan, Some(feed)))
    }

    fn plan(&self, board: &Identity, file: &Description, adc_rate: u32) -> Result<Plan> {
        let plan = match file.encoding.is_one_bit() {
            true => Plan::idle(board).record_bits(adc_rate, file.channels),
            false => Plan::idle(board).record_pcm(adc_rate, file.rate),
        };
        let plan = plan.map_err(|error| Error::from(error).blaming(self.rate))?;
        Ok(match self.bench.front_end {
            FrontEnd::Mic => plan.with_microphones(),
            _ => plan,
        })
    }

    fn record(
        &self,
        session: &mut Session<impl Link>,
        feed: &mut Option<ReadAhead>,
        take: &mut Take,
        gaps: &mut Vec<Gap>,
        monitor: &Monitor,
    ) -> anyhow::Result<()> {
        let length = self.seconds.is_finite().then(|| take.samples_wanted());
        let task = monitor.task(self.output.to_string_lossy(), length);
        while !take.is_over() && !monitor.is_cancelled() {
            session.step(|bytes| feed.as_mut().map_or(Ok(0), |feed| feed.read(bytes)))?;
            while let Some(block) = session.recording().next_block() {
                take.push(block);
            }
            for gap in session.recording().take_gaps() {
                let (length, start) = (gap.length.as_secs_f64() * 1e3, gap.start.as_secs_f64());
                monitor.warn([format!(
                    "{length:.1} ms are missing at {start:.3} s, and filled with silence"
                )]);
                gaps.push(gap);
            }
            task.show(take.samples());
        }
        Ok(())
    }
}
