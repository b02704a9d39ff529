//! Converts one file, or the tracks of an album.

use std::path::{Path, PathBuf};

use super::Converted;
use super::target::{Plan, Target};
use crate::{Error, Format, Input, Monitor, Result, Sink, Transcoder, output, rate};

pub struct Job {
    pub input: PathBuf,
    pub output: PathBuf,
}

/// All that the jobs of one call share.
pub struct Worker<'a> {
    pub target: Target<'a>,
    pub monitor: &'a Monitor,
    /// Every input of the call: no job may overwrite any of them.
    inputs: &'a [&'a Path],
    /// The cores that each job may keep busy.
    cores: usize,
}

impl<'a> Worker<'a> {
    /// For so many jobs `at_once`.
    pub fn new(
        target: Target<'a>,
        monitor: &'a Monitor,
        inputs: &'a [&'a Path],
        at_once: usize,
    ) -> Self {
        Self {
            cores: target.options.cores().div_ceil(at_once.max(1)),
            target,
            monitor,
            inputs,
        }
    }

    pub fn convert(&self, job: &Job) -> Result<Converted> {
        let (input, plan) = self.prepare(job, None)?;
        let mut transcoder = self.start(vec![input], &plan, 1)?;
        self.write(&mut transcoder, job, plan)
    }

    /// Converts the jobs in order, carrying all state from each to the next, and gives each
    /// result to `finished`. That chain breaks only where a file fails, or the speakers or the
    /// output's rate change.
    pub fn convert_album(&self, jobs: &[&Job], mut finished: impl FnMut(usize, Result<Converted>)) {
        let paths: Vec<&Path> = jobs.iter().map(|job| job.input.as_path()).collect();
        // The error of a file that cannot be measured comes again when it is converted.
        let gain_db = self.gain_for(&paths).unwrap_or_else(|_| {
            let peaks = paths.iter().filter_map(|path| self.peak(&[path]).ok());
            let highest = peaks.reduce(f64::max);
            highest.map_or(0.0, |peak| self.gain_to_fit(peak, paths[0]))
        });
        let (mut next, mut is_break) = (0, false);
        while next < jobs.len() {
            let outcome = self.convert_chain(&jobs[next..], gain_db, is_break, |converted| {
                finished(next, Ok(converted));
                next += 1;
            });
            is_break = outcome.is_ok();
            if let Err(error) = outcome {
                finished(next, Err(error));
                next += 1;
            }
        }
    }

    /// Converts as many jobs as can follow the first without a gap, or until one fails.
    fn convert_chain(
        &self,
        jobs: &[&Job],
        gain_db: f64,
        is_break: bool,
        mut finished: impl FnMut(Converted),
    ) -> Result<()> {
        let (input, mut plan) = self.prepare(jobs[0], Some(gain_db))?;
        if is_break {
            plan.warnings.push(format!(
                "{}: its rate or its speakers are not those of the track before, so that join is not gapless",
                input.name()
            ));
        }
        let shape =
            |Plan { output, .. }: &Plan| (output.rate, output.channels, output.speakers.clone());
        let first_shape = shape(&plan);
        let rest = (jobs[1..].iter()).map_while(|job| self.prepare(job, Some(gain_db)).ok());
        let rest = rest.take_while(|(_, plan)| shape(plan) == first_shape);
        let (inputs, plans): (Vec<_>, Vec<_>) = [(input, plan)].into_iter().chain(rest).unzip();
        let mut transcoder = self.start(inputs, &plans[0], plans[0].output.format.bits_grain())?;
        for (job, plan) in jobs.iter().zip(plans) {
            finished(self.write(&mut transcoder, job, plan)?);
        }
        Ok(())
    }

    /// Opens as much of a file as the options ask for.
    pub fn open(&self, path: &Path) -> Result<Input> {
        self.open_for(path, self.monitor)
    }

    /// `monitor` hears the reader's notes.
    pub fn open_for(&self, path: &Path, monitor: &Monitor) -> Result<Input> {
        self.monitor.check()?;
        if path.is_dir() {
            std::fs::read_dir(path).map_err(Error::reading(&path.display().to_string()))?;
        }
        let options = self.target.options;
        let mut input = Input::open_as(path, &options.from, monitor)?;
        input.limit_threads(self.cores);
        if !options.cuts() {
            return Ok(input);
        }
        let file = input.description();
        let start = options.start.map_or(Ok(0), |it| it.sample(file.rate))?;
        let end = (options.end).map_or(Ok(u64::MAX), |it| it.sample(file.rate))?;
        if end <= start {
            return Err(Error::Request("--end must lie after --start".into()));
        }
        if start > 0 && file.samples.is_some_and(|samples| start >= samples) {
            return Err(Error::Unsuitable(format!(
                "{} ends at {:.3} s, so nothing of it lies after --start",
                input.name(),
                file.seconds().unwrap_or_default()
            )));
        }
        let mut part = input.cut(&[start, end])?.remove(0);
        part.edit_description(|file| {
            if file.tags.get("cuesheet").is_some() {
                file.tags.set("cuesheet", "");
                let warning = "the cue sheet in its tags is left out, as the cut makes it untrue";
                file.warnings.push(warning.into());
            }
        });
        Ok(part)
    }

    /// Fails if the job's output may not be written.
    pub fn check(&self, job: &Job) -> Result<()> {
        match job.output == Path::new("-") {
            true => Ok(()),
            false => Ok(output::check(
                &job.output,
                self.target.options.force,
                self.inputs,
            )?),
        }
    }

    /// With no gain given, the job gets its own.
    pub fn prepare(&self, job: &Job, gain_db: Option<f64>) -> Result<(Input, Plan)> {
        let input = self.open(&job.input)?;
        self.check(job)?;
        let gain_db = gain_db.map_or_else(|| self.gain_for(&[&job.input]), Ok)?;
        let plan = self.target.plan(&input, gain_db)?;
        Ok((input, plan))
    }

    /// Starts converting inputs that all have the same plan, but for their tags. Bits that are
    /// copied are cut on multiples of `grain`.
    pub fn start(&self, inputs: Vec<Input>, plan: &Plan, grain: u64) -> Result<Transcoder> {
        let mut recipe = self.target.recipe(plan);
        (recipe.threads, recipe.grain) = (self.cores > 1, grain);
        let modulator = self
            .target
            .options
            .modulator
            .as_ref()
            .map(|_| plan.modulator());
        let mut transcoder =
            Transcoder::new(inputs, &recipe, modulator).map_err(|error| self.blame(error))?;
        // These are all the headers' at once; each plan has its own input's.
        transcoder.take_warnings();
        Ok(transcoder)
    }

    fn blame(&self, error: impl Into<Error>) -> Error {
        error.into().blaming(self.target.options.rate)
    }

    pub fn write(&self, transcoder: &mut Transcoder, job: &Job, plan: Plan) -> Result<Converted> {
        let (monitor, options, mut file) =
            (self.monitor.for_job(), self.target.options, plan.output);
        let sink = if job.output == Path::new("-") {
            // WAV can do without a length that may be wrong.
            let has_length = plan.has_sure_length || file.format != Format::Wav;
            file.samples = file.samples.filter(|_| has_length);
            Sink::standard_output(&file)
        } else {
            Sink::create(&job.output, &file, options.force, self.inputs)
        };
        let mut sink = sink.map_err(|error| self.blame(error))?;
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
            input: job.input.clone(),
            output: job.output.clone(),
            description: file,
            gain_db: plan.gain_db,
            warnings: monitor.warnings(),
        })
    }
}
