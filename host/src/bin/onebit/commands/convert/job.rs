//! Converts one file, or the tracks of an album.

use std::path::{Path, PathBuf};

use anyhow::Result;
use onebit::audio::{Description, Input, Sink, Transcoder};
use onebit::output;

use super::console::Console;
use super::target::{Plan, Target};

pub struct Job {
    pub input: PathBuf,
    pub output: PathBuf,
}

/// All that the jobs of one call share.
pub struct Worker<'a> {
    pub target: Target,
    pub console: Console,
    /// Every input of the call: no job may overwrite any of them.
    pub inputs: &'a [&'a Path],
    pub force: bool,
    /// Whether there are cores to spare for the stages of one job.
    pub threads: bool,
}

impl Worker<'_> {
    pub fn convert(&self, job: &Job) -> Result<()> {
        let (input, plan) = self.open(job)?;
        let mut transcoder = self.target.start(vec![input], &plan, self.threads)?;
        self.write(&mut transcoder, job, &plan.output)
    }

    /// Converts the jobs in order, carrying all state from each to the next. That chain breaks
    /// only where a file fails, or the speakers or the output's rate change.
    pub fn convert_album(&self, mut jobs: &[&Job]) {
        while !jobs.is_empty() {
            let (done, outcome) = self.convert_chain(jobs);
            jobs = &jobs[done..];
            if let Err(error) = outcome {
                self.console.fail(&error);
                jobs = &jobs[1..];
            }
        }
    }

    /// Converts as many jobs as can follow the first without a gap. Gives the number that are
    /// done, and the error of the next one if that is why it stopped.
    fn convert_chain(&self, jobs: &[&Job]) -> (usize, Result<()>) {
        let mut done = 0;
        let mut convert = || {
            let first = self.open(jobs[0])?;
            let shape = |Plan { output, .. }: &Plan| {
                (output.rate, output.channels, output.speakers.clone())
            };
            let first_shape = shape(&first.1);
            let rest = jobs[1..].iter().map_while(|job| self.open(job).ok());
            let rest = rest.take_while(|(_, plan)| shape(plan) == first_shape);
            let (inputs, plans): (Vec<_>, Vec<_>) = [first].into_iter().chain(rest).unzip();
            let mut transcoder = self.target.start(inputs, &plans[0], self.threads)?;
            for (job, plan) in jobs.iter().zip(&plans) {
                self.write(&mut transcoder, job, &plan.output)?;
                done += 1;
            }
            Ok(())
        };
        let outcome = convert();
        (done, outcome)
    }

    fn open(&self, job: &Job) -> Result<(Input, Plan)> {
        let input = Input::open(&job.input)?;
        input.check_readable()?;
        output::check(&job.output, self.force, self.inputs)?;
        let plan = self.target.plan(input.description())?;
        Ok((input, plan))
    }

    fn write(&self, transcoder: &mut Transcoder, job: &Job, output: &Description) -> Result<()> {
        let mut sink = Sink::create(&job.output, output, self.force, self.inputs)?;
        self.console.warn(transcoder.take_warnings());
        self.console.warn(sink.warnings());
        let bar = self.console.bar(&job.output, output.samples);
        let mut samples = 0;
        transcoder.write_next(&mut sink, |step| {
            samples += step;
            bar.inc(step);
        })?;
        sink.finish()?;
        drop(bar);
        self.console.warn(transcoder.take_warnings());
        self.console.done(&job.output, output, samples);
        Ok(())
    }
}
