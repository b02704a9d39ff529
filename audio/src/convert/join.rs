//! Many files into one.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::target::Plan;
use super::{Converted, Job, Options, Target, Worker, format_of};
use crate::{Error, Format, Input, Mark, MarkKind, Monitor, Result};

/// The conversion of files, one after another, into one. Its first input decides the rate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Join {
    /// Any audio files, all with as many channels.
    pub inputs: Vec<PathBuf>,
    /// Its extension gives the format; `-` is standard output.
    pub output: PathBuf,
    /// The format, whatever the extension.
    pub format: Option<Format>,
    /// How to convert.
    pub options: Options,
}

impl Join {
    /// With the default options.
    pub fn new(inputs: impl IntoIterator<Item: Into<PathBuf>>, output: impl Into<PathBuf>) -> Self {
        Self {
            inputs: inputs.into_iter().map(Into::into).collect(),
            output: output.into(),
            format: None,
            options: Options::default(),
        }
    }

    /// Joins. If that fails or is cancelled, no output appears. The result names the first input.
    pub fn run(&self, monitor: &Monitor) -> Result<Converted> {
        self.options.check_uncut("--join")?;
        let paths: Vec<&Path> = self.inputs.iter().map(PathBuf::as_path).collect();
        if paths.is_empty() || paths.contains(&Path::new("-")) {
            return Err(Error::Request(
                "--join takes files by name, as it needs their lengths first".into(),
            ));
        }
        let target = Target::for_editing(&self.options, format_of(&self.output, self.format)?)?;
        let mut worker = Worker::new(target, monitor, &paths, 1);
        let job = Job {
            input: self.inputs[0].clone(),
            output: self.output.clone(),
        };
        worker.check(&job)?;
        let inputs = paths.iter().map(|path| worker.open(path));
        let inputs = inputs.collect::<Result<Vec<_>>>()?;
        worker.target.settle_on(&inputs)?;
        let gain_db = worker.gain_for(&paths)?;
        let (mut plans, mut lengths) = (Vec::new(), Vec::new());
        for (input, path) in inputs.iter().zip(&paths) {
            let plan = worker.target.plan(input, gain_db)?;
            let samples = match input.has_sure_length() || !path.is_file() {
                true => input.description().samples,
                false => worker.open(path)?.scan_for(monitor)?.samples,
            };
            let unknown = || {
                format!(
                    "{} does not tell its length; save it as a file",
                    input.name()
                )
            };
            let samples = samples.ok_or_else(|| Error::Unsuitable(unknown()))?;
            let ratio = f64::from(plan.output.rate) / f64::from(input.description().rate);
            lengths.push(samples as f64 * ratio);
            plans.push(plan);
        }
        let mut plan = self.merge(&plans, &lengths);
        plan.warnings.extend(warn_of_speakers(&inputs));
        let mut transcoder = worker.start(inputs, &plan, 8)?.into_one();
        worker.write(&mut transcoder, &job, plan)
    }

    /// One plan for all: the tags that they share, and a mark for each. The `lengths` are in
    /// samples of the output.
    fn merge(&self, plans: &[Plan], lengths: &[f64]) -> Plan {
        let mut all = plans[0].clone();
        let file = &mut all.output;
        let has_marks = matches!(file.format, Format::Dsdiff | Format::Wav | Format::Flac);
        (file.marks, all.warnings) = (Vec::new(), Vec::new());
        let (mut start, mut differing) = (0.0f64, BTreeSet::new());
        for ((plan, length), path) in plans.iter().zip(lengths).zip(&self.inputs) {
            let (track, at) = (&plan.output, start.round() as u64);
            let opens = |mark: &Mark| mark.sample == 0 && mark.kind != MarkKind::Index;
            if has_marks && !track.marks.iter().any(opens) {
                let name = path.file_stem().unwrap_or_default().to_string_lossy();
                let title = track.tags.get("title").unwrap_or(&name);
                file.marks.push(Mark::new(at, MarkKind::TrackStart, title));
            }
            for mut mark in track.marks.iter().cloned() {
                mark.sample = mark.sample.saturating_add(at);
                file.marks.push(mark);
            }
            let keys = track
                .tags
                .iter()
                .chain(file.tags.iter())
                .map(|(key, _)| key);
            let keys = keys.filter(|key| track.tags.get(key) != file.tags.get(key));
            differing.extend(keys.map(str::to_owned));
            if track
                .tags
                .cover()
                .is_some_and(|it| Some(it) != file.tags.cover())
            {
                differing.insert("the later pictures".into());
            }
            file.unread.extend(track.unread.iter().cloned());
            all.warnings.extend(plan.warnings.iter().cloned());
            start += length;
        }
        file.samples = Some(start.round() as u64);
        file.tags.retain(|key| !differing.contains(key));
        if differing.remove("tracknumber") {
            file.tags.set("tracktotal", "");
        }
        differing.retain(|key| key != "title" || !has_marks);
        if !differing.is_empty() {
            all.warnings.push(format!(
                "{}: left out, since the tracks differ in it: {}",
                self.output.display(),
                Vec::from_iter(differing).join(", ")
            ));
        }
        all
    }
}

fn warn_of_speakers(inputs: &[Input]) -> impl Iterator<Item = String> {
    let first = &inputs[0].description().speakers;
    let is_other =
        |input: &&Input| !(input.description().speakers.iter()).all(|it| first.contains(it));
    inputs.iter().filter(is_other).map(|input| {
        format!(
            "{}: its speakers are not those of the first file, but take their places",
            input.name()
        )
    })
}
