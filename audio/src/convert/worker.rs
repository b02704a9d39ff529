//! Converts one file, or the tracks of an album.

use std::path::{Path, PathBuf};

use super::Converted;
use super::target::{Plan, Target};
use crate::{Input, Monitor, Result, Sink, Transcoder, output, rate};

pub struct Job<'a> {
    pub input: &'a Path,
    pub output: PathBuf,
}

/// All that the jobs of one call share.
pub struct Worker<'a> {
    pub target: Target<'a>,
    pub monitor: &'a Monitor,
    /// Every input of the call: no job may overwrite any of them.
    pub inputs: &'a [&'a Path],
    /// Whether there are cores to spare for the stages of one job.
    pub threads: bool,
}

impl Worker<'_> {
    pub fn convert(&self, job: &Job) -> Result<Converted> {
        let convert = || {
            let (input, plan) = self.open(job)?;
            let mut transcoder = self.target.start(vec![input], &plan, self.threads)?;
            self.write(&mut transcoder, job, plan)
        };
        convert().map_err(|error| error.blaming(self.target.options.rate))
    }

    /// Converts the jobs in order, carrying all state from each to the next, and gives each
    /// result to `finished`. That chain breaks only where a file fails, or the speakers or the
    /// output's rate change.
    pub fn convert_album(&self, jobs: &[&Job], mut finished: impl FnMut(usize, Result<Converted>)) {
        let (mut next, mut is_break) = (0, false);
        while next < jobs.len() {
            let outcome = self.convert_chain(&jobs[next..], is_break, |converted| {
                finished(next, Ok(converted));
                next += 1;
            });
            is_break = outcome.is_ok();
            if let Err(error) = outcome {
                finished(next, Err(error.blaming(self.target.options.rate)));
                next += 1;
            }
        }
    }

    /// Converts as many jobs as can follow the first without a gap, or until one fails.
    fn convert_chain(
        &self,
        jobs: &[&Job],
        is_break: bool,
        mut finished: impl FnMut(Converted),
    ) -> Result<()> {
        let (input, mut plan) = self.open(jobs[0])?;
        if is_break {
            plan.warnings.push(format!(
                "{}: its rate or its speakers are not those of the track before, so that join is not gapless",
                input.name()
            ));
        }
        let shape =
            |Plan { output, .. }: &Plan| (output.rate, output.channels, output.speakers.clone());
        let first_shape = shape(&plan);
        let rest = jobs[1..].iter().map_while(|job| self.open(job).ok());
        let rest = rest.take_while(|(_, plan)| shape(plan) == first_shape);
        let (inputs, plans): (Vec<_>, Vec<_>) = [(input, plan)].into_iter().chain(rest).unzip();
        let mut transcoder = self.target.start(inputs, &plans[0], self.threads)?;
        for (job, plan) in jobs.iter().zip(plans) {
            finished(self.write(&mut transcoder, job, plan)?);
        }
        Ok(())
    }

    fn open(&self, job: &Job) -> Result<(Input, Plan)> {
        self.monitor.check()?;
        let input = Input::open_as(job.input, &self.target.options.from, self.monitor)?;
        input.check_readable()?;
        output::check(&job.output, self.target.options.force, self.inputs)?;
        let plan = self.target.plan(&input)?;
        Ok((input, plan))
    }

    fn write(&self, transcoder: &mut Transcoder, job: &Job, plan: Plan) -> Result<Converted> {
        let (monitor, options, mut file) =
            (self.monitor.for_job(), self.target.options, plan.output);
        let mut sink = Sink::create(&job.output, &file, options.force, self.inputs)?;
        let doubt = options.rate.and_then(rate::doubt);
        monitor.warn(doubt.map(|doubt| format!("{}: {doubt}", job.output.display())));
        monitor.warn(plan.warnings);
        monitor.warn(sink.warnings());
        let (task, mut samples) = (monitor.task(job.output.to_string_lossy(), file.samples), 0);
        let outcome = transcoder.write_next_until(&mut sink, |step| {
            samples += step;
            task.reach(samples)
        });
        monitor.warn(transcoder.take_warnings());
        outcome?;
        sink.finish()?;
        file.samples = Some(samples);
        Ok(Converted {
            input: job.input.to_owned(),
            output: job.output.clone(),
            description: file,
            warnings: monitor.warnings(),
        })
    }
}
