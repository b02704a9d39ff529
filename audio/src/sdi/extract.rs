//! The audio in an HD-SDI file, and the rules that the signal breaks.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use onebit_formats::sdi::{self, Deembedder, GROUP_CHANNELS, GROUPS, GroupReport};
use onebit_formats::sdi::{Reader, Report, Traffic};

use super::{losses, spool::Spool};
use crate::{Description, Encoding, Error, Format, Monitor, Result, Sink, Task, output, rate};

/// What to read, and what to write.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// ST 2022-6 in pcap or pcapng, or raw 10-bit words in 16; `-` is standard input.
    pub input: PathBuf,
    /// A 24-bit `.wav` or `.flac` with four channels for each group.
    pub output: Option<PathBuf>,
    /// The groups to write, from 1; with none, all that are present.
    pub groups: Vec<u8>,
    /// Of a capture's streams, takes the one that was sent here, and not the first.
    pub stream: Option<SocketAddr>,
    /// Replaces an output that exists.
    pub force: bool,
}

/// What a signal held. It displays as what `onebit sdi extract` prints.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Extracted {
    /// Its video, its audio groups and its breaches.
    pub report: Report,
    /// What the network did, if it is a capture.
    pub traffic: Option<Traffic>,
    /// The groups that an output has, or would have, in the order of its channels.
    pub chosen: Vec<GroupReport>,
    /// What was dropped or concealed.
    pub warnings: Vec<String>,
}

impl Request {
    /// Only the report, on the first stream.
    pub fn new(input: impl Into<PathBuf>) -> Self {
        Self {
            input: input.into(),
            output: None,
            groups: Vec::new(),
            stream: None,
            force: false,
        }
    }

    /// Reads the whole input. Damage in the signal is no error: it is reported and warned of. If
    /// the job fails or is cancelled, no output appears.
    pub fn run(&self, monitor: &Monitor) -> Result<Extracted> {
        if let Some(group) = (self.groups.iter()).find(|group| !(1..=GROUPS as u8).contains(group))
        {
            return Err(Error::Request(format!(
                "the groups are 1 to {GROUPS}, not {group}"
            )));
        }
        let mut target = None;
        if let Some(path) = &self.output {
            let format = format_of(path)?;
            output::check(path, self.force, &[&self.input])?;
            target = Some((path, format, Spool::beside(path)?));
        }
        let monitor = monitor.for_job();
        let name = match self.input.to_str() {
            Some("-") => "standard input".to_owned(),
            _ => self.input.display().to_string(),
        };
        let warn =
            |all: Vec<String>| monitor.warn(all.iter().map(|text| format!("{name}: {text}")));
        let unsuitable = |cause| Error::Unsuitable(format!("{name}: {cause}"));

        let spool = target.as_mut().map(|(.., spool)| spool);
        let (report, traffic, unread_words) = self.read(&name, spool, &monitor)?;
        warn(losses::of_the_file(
            traffic.as_ref(),
            self.stream,
            unread_words,
        ));
        let chosen = choose(&report, &self.groups).map_err(unsuitable)?;
        warn(losses::of_the_signal(&report, &chosen));
        match (target, common_rate(&chosen)) {
            (Some((path, format, spool)), rate) => {
                let (rate, channels) = (rate.map_err(unsuitable)?, chosen.len() * GROUP_CHANNELS);
                let mut file = Description::new(format, Encoding::Int(24), rate, channels);
                // The signal does not say which speaker a channel is for.
                file.speakers.clear();
                let mut sink = Sink::create(path, &file, self.force, &[&self.input])?;
                let task = monitor.task(path.to_string_lossy(), Some(report.samples));
                spool.replay(&chosen, &mut sink, &task)?;
                warn(losses::of_an_audio_file(&chosen));
                monitor.warn(sink.warnings());
                sink.finish()?;
            }
            (None, rate) => warn(Vec::from_iter(rate.err())),
        }
        Ok(Extracted {
            report,
            traffic,
            chosen,
            warnings: monitor.warnings(),
        })
    }

    /// Runs the whole input through the de-embedder. The number is of the words in no line.
    fn read(
        &self,
        name: &str,
        mut spool: Option<&mut Spool>,
        monitor: &Monitor,
    ) -> Result<(Report, Option<Traffic>, u64)> {
        let cannot_read = |source| match source {
            sdi::Error::Io(_) if monitor.is_cancelled() => Error::Cancelled,
            sdi::Error::Io(cause) => Error::reading(name)(cause),
            source => Error::Signal {
                name: name.to_owned(),
                source,
            },
        };
        let (input, length) = open(&self.input).map_err(Error::reading(name))?;
        let watched = Watched {
            input,
            task: monitor.task(name, length),
            bytes: 0,
        };
        let mut reader = Reader::new(watched).map_err(cannot_read)?;
        if let Some(destination) = self.stream {
            reader.select(destination);
        }
        // Chosen groups get a de-embedder of their own, where others of another rate cannot move them.
        let wanted: Vec<u8> = self.groups.iter().map(|group| group - 1).collect();
        let mut only = (!wanted.is_empty()).then(|| Deembedder::only(&wanted));
        let mut all = Deembedder::default();
        let mut drain = |all: &mut Deembedder, only: &mut Option<Deembedder>| -> Result<()> {
            let written = only.as_mut().unwrap_or(&mut *all);
            while let Some(frame) = written.next_frame() {
                spool.iter_mut().try_for_each(|spool| spool.push(&frame))?;
            }
            while all.next_frame().is_some() {}
            Ok(())
        };
        while let Some(line) = reader.next_line().map_err(cannot_read)? {
            all.push(line);
            only.iter_mut().for_each(|only| only.push(line));
            drain(&mut all, &mut only)?;
        }
        let mut report = all.finish();
        if let Some(chosen) = only.as_mut().map(Deembedder::finish) {
            report.samples = chosen.samples;
            report.groups.retain(|group| !wanted.contains(&group.group));
            report.groups.extend(chosen.groups);
            report.groups.sort_by_key(|group| group.group);
        }
        drain(&mut all, &mut only)?;
        Ok((report, reader.traffic(), reader.unread_words()))
    }
}

fn format_of(path: &Path) -> Result<Format> {
    let format = Format::from_path(path).ok();
    format.filter(|format| !format.is_one_bit()).ok_or_else(|| {
        Error::Request(format!(
            "cannot write PCM to {}; end its name in .wav or .flac",
            path.display()
        ))
    })
}

/// The input, and its length if it is a file.
fn open(path: &Path) -> io::Result<(Box<dyn Read>, Option<u64>)> {
    if path != Path::new("-") {
        let file = File::open(path)?;
        let about = file.metadata()?;
        Ok((Box::new(file), about.is_file().then_some(about.len())))
    } else if io::stdin().is_terminal() {
        Err(io::Error::other("it is a terminal; pipe a file into it"))
    } else {
        Ok((Box::new(io::stdin()), None))
    }
}

/// An input that tells its progress and can be cancelled, even while no line is found in it.
struct Watched<'a> {
    input: Box<dyn Read>,
    task: Task<'a>,
    bytes: u64,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.bytes += count as u64;
        self.task.reach(self.bytes).map_err(io::Error::other)?;
        Ok(count)
    }
}

/// The groups that are wanted, by their numbers from 1; all that are present if none is named.
fn choose(report: &Report, wanted: &[u8]) -> Result<Vec<GroupReport>, String> {
    if wanted.is_empty() {
        return Ok(report.groups.clone());
    }
    let present: Vec<u8> = report.groups.iter().map(|group| group.group + 1).collect();
    let find = |number: &u8| {
        let at = present.iter().position(|present| present == number);
        at.map(|at| report.groups[at].clone()).ok_or_else(|| {
            format!("group {number} is absent; the groups with audio are {present:?}")
        })
    };
    wanted.iter().map(find).collect()
}

/// The one rate that a file of these groups has, or why there is none.
fn common_rate(groups: &[GroupReport]) -> Result<u32, String> {
    let [first, others @ ..] = groups else {
        return Err("the video carries no audio, so there is nothing to write".into());
    };
    let changed = (groups.iter()).find_map(|group| Some((group.group + 1, group.rate_change?)));
    if let Some((group, change)) = changed {
        let [from, to] = [change.from, change.to].map(rate::show);
        return Err(format!(
            "group {group} changes from {from} to {to} shortly before frame {} line {}, but a file \
             has one rate; cut the signal there",
            change.place.frame, change.place.line
        ));
    }
    let Some(other) = others.iter().find(|other| other.rate != first.rate) else {
        return Ok(first.rate);
    };
    let [first, other] = [first, other].map(|group| {
        format!(
            "group {} runs at {}",
            group.group + 1,
            rate::show(group.rate)
        )
    });
    Err(format!(
        "{first} and {other}, but a file has one rate; choose groups with --groups"
    ))
}
