//! Many files into one folder.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use serde_json::{Value, json};

use super::tree::Tree;
use super::{Converted, Job, Options, Target, Worker};
use crate::{Error, Format, Monitor, Result, output, text};

/// The conversion of many files, each to its own name in one folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Batch {
    /// Any audio files, or folders: the audio files in those keep their places in the tree.
    pub inputs: Vec<PathBuf>,
    /// It is made if it is missing.
    pub folder: PathBuf,
    /// What they become.
    pub format: Format,
    /// Converts them as one album, with no click between its tracks. In a tree, each folder is one.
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

    /// Gives one outcome for each file, in their order, and shows each to `finished` as soon as
    /// it is known. A file that fails does not stop the others. After a cancel the whole files
    /// stay, and the rest have [`Error::Cancelled`].
    pub fn run(
        &self,
        monitor: &Monitor,
        finished: impl Fn(&Outcome) + Sync,
    ) -> Result<Vec<Outcome>> {
        if self.gapless {
            self.options.check_uncut("--gapless")?;
        }
        let target = Target::new(&self.options, self.format)?;
        let jobs = self.list_jobs(monitor)?;
        let inputs: Vec<&Path> = jobs.iter().map(|job| job.input.as_path()).collect();
        output::make_folder(&self.folder)?;

        let outcomes: Vec<OnceLock<Outcome>> = jobs.iter().map(|_| OnceLock::new()).collect();
        let finish = |index: usize, result| {
            let input = jobs[index].input.clone();
            finished(outcomes[index].get_or_init(|| Outcome { input, result }));
        };
        let distinct = refuse_namesakes(&jobs, finish);
        let folder_of = |index: usize| jobs[index].output.parent().unwrap_or(&self.folder);
        let groups: Vec<&[usize]> = distinct
            .chunk_by(|&one, &next| self.gapless && folder_of(one) == folder_of(next))
            .collect();
        let workers = self.options.cores().min(groups.len());
        let worker = Worker::new(target, monitor, &inputs, workers);
        let convert = |group: &[usize]| {
            let tracks: Vec<&Job> = group.iter().map(|&index| &jobs[index]).collect();
            let make_folder = || output::make_folder(folder_of(group[0]));
            if self.gapless && make_folder().is_ok() {
                return worker.convert_album(&tracks, |track, result| finish(group[track], result));
            }
            for (&index, job) in group.iter().zip(tracks) {
                finish(index, make_folder().and_then(|()| worker.convert(job)));
            }
        };
        let next = AtomicUsize::new(0);
        let work = || {
            while let Some(group) = groups.get(next.fetch_add(1, Ordering::Relaxed)) {
                convert(group);
            }
        };
        thread::scope(|scope| (0..workers).for_each(|_| _ = scope.spawn(work)));
        Ok(outcomes
            .into_iter()
            .filter_map(OnceLock::into_inner)
            .collect())
    }

    fn list_jobs(&self, monitor: &Monitor) -> Result<Vec<Job>> {
        let mut jobs = Vec::new();
        let mut add = |input: &Path, below: &Path| {
            let mut name = input.file_stem().unwrap_or_default().to_owned();
            name.push(format!(".{}", self.format.extension()));
            jobs.push(Job {
                input: input.to_owned(),
                output: self.folder.join(below.join(name)),
            });
        };
        for input in &self.inputs {
            if input == Path::new("-") {
                return Err(Error::Request(
                    "standard input has no name to give its output; use `convert - OUT`".into(),
                ));
            } else if !input.is_dir() {
                add(input, Path::new(""));
                continue;
            }
            let (tree, name) = (Tree::of(input, &self.folder), text::path(input));
            if tree.files.is_empty() {
                // It fails in its turn, like a file that is no audio.
                add(input, Path::new(""));
            } else if tree.others > 0 {
                let others = text::counted(tree.others, "file");
                monitor.note(&format!(
                    "{name}: passing over {others} with no extension of audio"
                ));
            }
            for file in &tree.files {
                let below = file.strip_prefix(input).ok().and_then(Path::parent);
                add(file, below.unwrap_or(Path::new("")));
            }
        }
        Ok(jobs)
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
