//! Many files into one folder.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use serde_json::{Value, json};

use super::{Converted, Job, Options, Target, Worker};
use crate::{Error, Format, Monitor, Result, output, text};

/// The conversion of many files, each to its own name in one folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Batch {
    /// Any audio files.
    pub inputs: Vec<PathBuf>,
    /// It is made if it is missing.
    pub folder: PathBuf,
    /// What they become.
    pub format: Format,
    /// Converts them as one album, with no click between its tracks.
    pub gapless: bool,
    /// How to convert.
    pub options: Options,
}

/// What became of one input of a [`Batch`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The input.
    pub input: PathBuf,
    /// Its output, or why it has none.
    pub result: Result<Converted>,
}

impl Outcome {
    /// One of the `files` that `onebit convert --json` prints.
    pub fn to_json(&self) -> Value {
        match &self.result {
            Ok(converted) => converted.to_json(),
            Err(error) => {
                json!({"input": self.input.to_string_lossy(), "error": text::with_causes(error)})
            }
        }
    }
}

impl Batch {
    /// With the default options, and each file by itself.
    pub fn new(
        inputs: impl IntoIterator<Item: Into<PathBuf>>,
        folder: impl Into<PathBuf>,
        format: Format,
    ) -> Self {
        Self {
            inputs: inputs.into_iter().map(Into::into).collect(),
            folder: folder.into(),
            format,
            gapless: false,
            options: Options::default(),
        }
    }

    /// Gives one outcome for each input, in their order, and shows each to `finished` as soon as
    /// it is known. A file that fails does not stop the others. After a cancel the whole files
    /// stay, and the rest have [`Error::Cancelled`].
    pub fn run(
        &self,
        monitor: &Monitor,
        finished: impl Fn(&Outcome) + Sync,
    ) -> Result<Vec<Outcome>> {
        let inputs: Vec<&Path> = self.inputs.iter().map(PathBuf::as_path).collect();
        let jobs: Vec<Job> = inputs
            .iter()
            .map(|input| self.job(input))
            .collect::<Result<_>>()?;
        let cores = self.options.cores();
        let workers = if self.gapless {
            1
        } else {
            cores.min(jobs.len())
        };
        let worker = Worker {
            target: Target::new(&self.options, self.format)?,
            monitor,
            inputs: &inputs,
            threads: cores > workers,
        };
        output::make_folder(&self.folder)?;

        let outcomes: Vec<OnceLock<Outcome>> = jobs.iter().map(|_| OnceLock::new()).collect();
        let finish = |index: usize, result| {
            let input = self.inputs[index].clone();
            finished(outcomes[index].get_or_init(|| Outcome { input, result }));
        };
        let distinct = refuse_namesakes(&jobs, finish);
        if self.gapless {
            let tracks: Vec<&Job> = distinct.iter().map(|&index| &jobs[index]).collect();
            worker.convert_album(&tracks, |track, result| finish(distinct[track], result));
        } else {
            let next = AtomicUsize::new(0);
            let work = || {
                while let Some(&index) = distinct.get(next.fetch_add(1, Ordering::Relaxed)) {
                    finish(index, worker.convert(&jobs[index]));
                }
            };
            thread::scope(|scope| (0..workers).for_each(|_| _ = scope.spawn(work)));
        }
        Ok(outcomes
            .into_iter()
            .filter_map(OnceLock::into_inner)
            .collect())
    }

    fn job<'a>(&self, input: &'a Path) -> Result<Job<'a>> {
        let mut name = input.file_stem().unwrap_or_default().to_owned();
        if name == "-" {
            return Err(Error::Request(
                "standard input has no name to give its output; use `convert - OUT`".into(),
            ));
        }
        name.push(format!(".{}", self.format.extension()));
        Ok(Job {
            input,
            output: self.folder.join(name),
        })
    }
}

/// Fails each job whose output an earlier one has taken, and gives the places of the rest.
fn refuse_namesakes(jobs: &[Job], finish: impl Fn(usize, Result<Converted>)) -> Vec<usize> {
    let mut taken: HashMap<&Path, usize> = HashMap::new();
    let is_first = |&index: &usize| {
        let first = *taken.entry(&jobs[index].output).or_insert(index);
        if first != index {
            let message = format!(
                "{} and {} would both become {}; convert the second into another folder",
                jobs[first].input.display(),
                jobs[index].input.display(),
                jobs[index].output.display()
            );
            finish(index, Err(Error::Protected(message)));
        }
        first == index
    };
    (0..jobs.len()).filter(is_first).collect()
}
