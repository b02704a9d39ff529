//! `onebit convert`.

mod console;
mod job;
mod target;

use std::collections::HashMap;
use std::fs;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use anyhow::{Context, Result, anyhow, bail};
use onebit::audio::Format;

use super::WrongCall;
use console::Console;
use job::{Job, Worker};
use target::Target;

/// Convert between PCM and 1-bit files, and between their rates
///
/// Reads WAV, AIFF, FLAC, MP3, Ogg, WSD, DSF and DFF; writes WSD, DSF, DFF, WAV and FLAC.
/// PCM full scale is 50 % modulation in both directions.
#[derive(clap::Args)]
#[command(override_usage = "onebit convert [OPTIONS] IN OUT\n       \
                            onebit convert [OPTIONS] IN... --out-dir DIR --to EXT")]
pub struct Args {
    /// The input and the output, or with --out-dir the inputs; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    target: target::Options,
    /// Convert many files into this folder
    #[arg(long, value_name = "DIR", requires = "to")]
    out_dir: Option<PathBuf>,
    /// The format for --out-dir: wsd, dsf, dff, wav or flac
    #[arg(long, value_name = "EXT", requires = "out_dir", value_parser = parse_format)]
    to: Option<Format>,
    /// Convert the inputs as one album, with no click between its tracks
    #[arg(long, requires = "out_dir")]
    gapless: bool,
    /// The most cores to keep busy [default: all]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// Replace outputs that exist
    #[arg(long)]
    force: bool,
}

fn parse_format(extension: &str) -> Result<Format> {
    Ok(Format::from_extension(extension.trim_start_matches('.'))?)
}

pub fn run(args: Args) -> Result<()> {
    let cores = args
        .jobs
        .or(thread::available_parallelism().ok())
        .map_or(1, NonZero::get);
    let (format, jobs) = plan(&args)?;
    let inputs: Vec<&Path> = jobs.iter().map(|job| job.input.as_path()).collect();
    let workers = if args.gapless {
        1
    } else {
        cores.min(jobs.len())
    };
    let worker = Worker {
        target: Target::new(args.target, format)?,
        console: Console::default(),
        inputs: &inputs,
        force: args.force,
        threads: cores > workers,
    };
    let Some(folder) = &args.out_dir else {
        return worker.convert(&jobs[0]);
    };

    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let distinct = refuse_namesakes(&jobs, &worker.console);
    if args.gapless {
        worker.convert_album(&distinct);
    } else {
        convert_in_parallel(&worker, &distinct, workers);
    }
    match worker.console.failures() {
        0 => Ok(()),
        failures => bail!("{failures} of {} files were not converted", jobs.len()),
    }
}

/// The format to write, and each input's output.
fn plan(args: &Args) -> Result<(Format, Vec<Job>), WrongCall> {
    match (&args.out_dir, args.to, &args.files[..]) {
        (Some(folder), Some(format), inputs) => {
            let job = |input: &PathBuf| {
                let mut name = input.file_stem().unwrap_or_default().to_owned();
                if name == "-" {
                    return Err(WrongCall(
                        "standard input has no name to give its output; use `convert - OUT`".into(),
                    ));
                }
                name.push(format!(".{}", format.extension()));
                Ok(Job {
                    input: input.clone(),
                    output: folder.join(name),
                })
            };
            Ok((format, inputs.iter().map(job).collect::<Result<_, _>>()?))
        }
        (_, _, [input, output]) => {
            let format = Format::from_path(output)
                .map_err(|error| WrongCall(format!("{}: {error}", output.display())))?;
            Ok((
                format,
                vec![Job {
                    input: input.clone(),
                    output: output.clone(),
                }],
            ))
        }
        _ => Err(WrongCall(
            "name one input and one output, or give inputs with --out-dir DIR --to EXT".into(),
        )),
    }
}

/// Fails each job whose output an earlier one has taken, and gives the rest.
fn refuse_namesakes<'a>(jobs: &'a [Job], console: &Console) -> Vec<&'a Job> {
    let mut taken: HashMap<&Path, &Job> = HashMap::new();
    let is_first = |job: &&'a Job| {
        let first = *taken.entry(&job.output).or_insert(job);
        if !std::ptr::eq(first, *job) {
            console.fail(&anyhow!(
                "{} and {} would both become {}; convert the second into another folder",
                first.input.display(),
                job.input.display(),
                job.output.display()
            ));
        }
        std::ptr::eq(first, *job)
    };
    jobs.iter().filter(is_first).collect()
}

fn convert_in_parallel(worker: &Worker, jobs: &[&Job], threads: usize) {
    let queue = Mutex::new(jobs.iter());
    let next = || queue.lock().ok()?.next();
    thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| {
                while let Some(job) = next() {
                    worker
                        .convert(job)
                        .unwrap_or_else(|error| worker.console.fail(&error));
                }
            });
        }
    });
}
