//! One file into its tracks.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use onebit_formats::audio::{CueSheet, CueTrack};

use super::{Converted, Job, Options, Target, Worker};
use crate::{Description, Error, Format, Input, MarkKind, Monitor, Result, output};

/// Where the tracks of a [`Split`] start.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Tracks {
    /// Where this cue sheet says.
    CueSheet(PathBuf),
    /// At the file's own track marks, or else by the cue sheet in its tags.
    Marks,
}

/// The conversion of one file into a file for each track. Every sample is in one of them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Split {
    /// Any audio file; `-` is standard input.
    pub input: PathBuf,
    /// Where to cut.
    pub tracks: Tracks,
    /// It is made if it is missing.
    pub folder: PathBuf,
    /// What the tracks become.
    pub format: Format,
    /// How to convert.
    pub options: Options,
}

impl Split {
    /// With the default options.
    pub fn new(
        input: impl Into<PathBuf>,
        tracks: Tracks,
        folder: impl Into<PathBuf>,
        format: Format,
    ) -> Self {
        Self {
            input: input.into(),
            tracks,
            folder: folder.into(),
            format,
            options: Options::default(),
        }
    }

    /// Gives the tracks, and shows each to `finished` once it is written. After a failure the
    /// whole ones stay.
    pub fn run(
        &self,
        monitor: &Monitor,
        mut finished: impl FnMut(&Converted),
    ) -> Result<Vec<Converted>> {
        self.options.check_uncut("--split")?;
        let mut inputs = vec![self.input.as_path()];
        if let Tracks::CueSheet(path) = &self.tracks {
            inputs.push(path);
        }
        let target = Target::for_editing(&self.options, self.format)?;
        let worker = Worker::new(target, monitor, &inputs, 1);
        let whole = worker.open(&self.input)?;
        let (tracks, warnings) = self.list_tracks(&whole)?;
        let gain_db = worker.gain_for(&[&self.input])?;
        let plan = worker.target.plan(&whole, gain_db)?;
        let is_copy =
            whole.description().encoding.is_one_bit() && plan.output.encoding.is_one_bit();
        let grain = if is_copy { self.format.bits_grain() } else { 1 };
        let places = places(&tracks, &whole, grain)?;

        let (mut parts, mut jobs) = (whole.cut(&places)?, Vec::new());
        let last = tracks.iter().map(|track| track.number).max().unwrap_or(0);
        for (part, track) in parts.iter_mut().zip(&tracks) {
            part.edit_description(|file| describe(file, track, last));
            let output = self.folder.join(self.name(track, last));
            let input = self.input.clone();
            jobs.push(Job { input, output });
        }
        let plans = parts.iter().map(|part| worker.target.plan(part, gain_db));
        let mut plans = plans.collect::<Result<Vec<_>>>()?;
        plans[0].warnings.extend(warnings);
        let mut transcoder = worker.start(parts, &plans[0], grain)?;
        output::make_folder(&self.folder)?;
        jobs.iter().try_for_each(|job| worker.check(job))?;
        let write = |(job, plan)| {
            worker
                .write(&mut transcoder, job, plan)
                .inspect(&mut finished)
        };
        jobs.iter().zip(plans).map(write).collect()
    }

    /// At least one track, and what was guessed or passed over on the way.
    fn list_tracks(&self, whole: &Input) -> Result<(Vec<CueTrack>, Vec<String>)> {
        let file = whole.description();
        let marked = CueTrack::from_marks(file);
        let (name, bytes) = match (&self.tracks, file.tags.get("cuesheet")) {
            (Tracks::CueSheet(path), _) => (path.display().to_string(), read_sheet(path)?),
            _ if !marked.is_empty() => return Ok((marked, Vec::new())),
            (_, Some(text)) => (format!("the cue sheet in {}", whole.name()), text.into()),
            (_, None) => {
                return Err(Error::Unsuitable(format!(
                    "{} has no track marks; give a cue sheet, as in --split album.cue",
                    whole.name()
                )));
            }
        };
        let sheet = CueSheet::read(&bytes, &self.input).map_err(Error::reading(&name))?;
        let named = |warning| format!("{name}: {warning}");
        Ok((sheet.tracks, sheet.warnings.iter().map(named).collect()))
    }

    /// The track's number and title, with nothing that any system takes for more than a name.
    fn name(&self, track: &CueTrack, last: u32) -> String {
        const LONGEST_TITLE: usize = 200;
        let mut title = String::new();
        for letter in track.tags.get("title").unwrap_or_default().chars() {
            let is_special = letter.is_control() || r#"/\:*?"<>|"#.contains(letter);
            if title.len() < LONGEST_TITLE {
                title.push(if is_special { '_' } else { letter });
            }
        }
        let digits = last.to_string().len().max(2);
        let stem = format!("{:0digits$} {title}", track.number);
        format!(
            "{}.{}",
            stem.trim_end_matches([' ', '.']),
            self.format.extension()
        )
    }
}

/// Up to one byte more than a sheet may have.
fn read_sheet(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(CueSheet::MOST_BYTES + 1).read_to_end(&mut bytes))
        .map_err(Error::reading(&path.display().to_string()))?;
    Ok(bytes)
}

/// Where to cut, on multiples of `grain`. What lies before the first track is a part of it.
fn places(tracks: &[CueTrack], whole: &Input, grain: u64) -> Result<Vec<u64>> {
    let (file, mut places) = (whole.description(), vec![0]);
    for track in &tracks[1..] {
        let place = (track.seconds * f64::from(file.rate)).round() as u64 / grain * grain;
        if file.samples.is_some_and(|samples| place >= samples) {
            return Err(Error::Unsuitable(format!(
                "track {} starts at {:.3} s, but {} ends at {:.3} s; is the list of tracks its own?",
                track.number,
                track.seconds,
                whole.name(),
                file.seconds().unwrap_or_default()
            )));
        }
        places.push(place);
    }
    places.push(u64::MAX);
    Ok(places)
}

/// Makes a part of the album into a track.
fn describe(file: &mut Description, track: &CueTrack, last: u32) {
    const LARGEST_GRAIN: u64 = 16;
    let tags = &mut file.tags;
    if let (None, Some(title)) = (tags.get("album"), tags.get("title").map(str::to_owned)) {
        tags.set("album", &title);
    }
    tags.retain(|key| {
        !["title", "cuesheet", "isrc"].contains(&key) && !key.starts_with("replaygain_track")
    });
    tags.set("tracknumber", &track.number.to_string());
    tags.set("tracktotal", &last.to_string());
    (track.tags.iter()).for_each(|(key, value)| tags.set(key, value));
    // The file's own start says as much.
    (file.marks).retain(|mark| mark.kind != MarkKind::TrackStart || mark.sample >= LARGEST_GRAIN);
}
