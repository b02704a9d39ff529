//! Cue sheets, as rippers and people write them.

use std::path::Path;

use super::model::{Description, Error, MarkKind, Result, Tags, limits, warning};
use super::parts::text;

const FRAMES_A_SECOND: u32 = 75;
const MOST_TRACKS: u32 = 999;

/// The tracks of one audio file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct CueSheet {
    /// At least one, in order of time.
    pub tracks: Vec<CueTrack>,
    /// What was guessed or passed over.
    pub warnings: Vec<String>,
}

/// One track of an album.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct CueTrack {
    /// Its number.
    pub number: u32,
    /// Where its music starts, after any pregap.
    pub seconds: f64,
    /// Its own, and the album's.
    pub tags: Tags,
}

impl CueTrack {
    /// The tracks that a file's marks start.
    pub fn from_marks(file: &Description) -> Vec<Self> {
        let is_inside = |sample| file.samples.is_none_or(|all| sample < all);
        let mut starts: Vec<_> = (file.marks.iter())
            .filter(|mark| mark.kind == MarkKind::TrackStart && is_inside(mark.sample))
            .collect();
        starts.dedup_by_key(|mark| mark.sample);
        let track = |(index, mark): (usize, &super::Mark)| {
            let mut tags = Tags::default();
            tags.set("title", &mark.text);
            Self {
                number: index as u32 + 1,
                seconds: mark.sample as f64 / f64::from(file.rate),
                tags,
            }
        };
        starts.into_iter().enumerate().map(track).collect()
    }
}

/// A track while its lines are read.
#[derive(Default)]
struct Entry {
    track: CueTrack,
    is_audio: bool,
    /// The lowest index above 0 so far, or else 0; and the name of the file that it is in.
    index: Option<u32>,
    file: String,
}

#[derive(Default)]
struct Parser {
    album: Tags,
    file: String,
    entries: Vec<Entry>,
}

impl CueSheet {
    /// The size of the largest sheet.
    pub const MOST_BYTES: u64 = 1 << 20;

    /// Reads a sheet in any common encoding. If it names several files, only the tracks of `audio`
    /// are taken.
    pub fn read(bytes: &[u8], audio: &Path) -> Result<Self> {
        let sizes = 0..=Self::MOST_BYTES as u32;
        limits::check(
            "the size of a cue sheet in bytes",
            bytes.len() as u64,
            sizes,
        )?;
        let (text, guess) = text::decode_document(bytes);
        let (mut sheet, mut parser, mut unknown) = (Self::default(), Parser::default(), Vec::new());
        sheet.warnings.extend(guess.map(|encoding| {
            format!("it is read as {encoding}; if its names come out wrong, save it as UTF-8")
        }));
        for (line, number) in text.replace("\r\n", "\n").split(['\n', '\r']).zip(1..) {
            match parser.take(line.trim_matches(|c: char| c <= ' ' || c == '\u{feff}')) {
                Ok(true) => {}
                Ok(false) => unknown.push(number.to_string()),
                Err(why) => return Err(Error::Unsupported(format!("line {number}: {why}"))),
            }
        }
        if !unknown.is_empty() {
            let lines = warning::list(unknown);
            (sheet.warnings).push(format!("these lines are not understood: {lines}"));
        }
        sheet
            .choose(parser.entries, audio)
            .map_err(Error::Unsupported)?;
        Ok(sheet)
    }

    fn choose(&mut self, mut entries: Vec<Entry>, audio: &Path) -> Outcome<()> {
        let count = entries.len();
        entries.retain(|entry| entry.is_audio);
        if let Some(entry) = entries.iter().find(|entry| entry.index.is_none()) {
            return Err(format!("track {} has no INDEX", entry.track.number));
        }
        if entries.iter().any(|entry| entry.file != entries[0].file) {
            let own = stem(&audio.to_string_lossy());
            entries.retain(|entry| stem(&entry.file) == own);
            if entries.is_empty() {
                return Err(format!(
                    "it lists several files, and {} is none of them",
                    audio.display()
                ));
            }
        }
        if entries.len() < count {
            let left = count - entries.len();
            (self.warnings).push(format!(
                "{left} of its tracks are data or in other files, and are left out"
            ));
        }
        self.tracks = entries.into_iter().map(|entry| entry.track).collect();
        let is_out_of_order = |pair: &&[CueTrack]| {
            pair[1].seconds <= pair[0].seconds || pair[1].number <= pair[0].number
        };
        match self.tracks.windows(2).find(is_out_of_order) {
            Some(pair) => Err(format!(
                "track {} must have a higher number and a later start than track {} before it",
                pair[1].number, pair[0].number
            )),
            None if self.tracks.is_empty() => {
                Err("it lists no track of audio; is it a cue sheet?".into())
            }
            None => Ok(()),
        }
    }
}

type Outcome<T> = std::result::Result<T, String>;

impl Parser {
    /// Tells whether the line is understood.
    fn take(&mut self, line: &str) -> Outcome<bool> {
        let (command, rest) = first_word(line);
        let is_album = self.entries.is_empty();
        match command.to_ascii_uppercase().as_str() {
            "FILE" => {
                let name = rest.rsplit_once(char::is_whitespace);
                let name = name.filter(|(_, kind)| kind.chars().all(char::is_alphanumeric));
                self.file = unquoted(name.map_or(rest, |(name, _)| name)).to_owned();
            }
            "TRACK" => {
                let (number, kind) = first_word(rest);
                let number = number.parse().ok().filter(|&it| it <= MOST_TRACKS);
                let mut entry = Entry::default();
                entry.track.number = number.ok_or(format!(
                    "write it like TRACK 01 AUDIO, up to track {MOST_TRACKS}"
                ))?;
                entry.track.tags = self.album.clone();
                entry.is_audio = kind.is_empty() || kind.to_ascii_uppercase().starts_with("AUDIO");
                if self.entries.len() > MOST_TRACKS as usize {
                    return Err(format!("there are over {MOST_TRACKS} tracks"));
                }
                self.entries.push(entry);
            }
            "INDEX" => {
                let (index, time) = first_word(rest);
                let (index, seconds) = (index.parse().ok().zip(seconds(first_word(time).0))).ok_or(
                    "write it like INDEX 01 03:25:40, in minutes, seconds and frames from 0 to 74",
                )?;
                let entry = self
                    .entries
                    .last_mut()
                    .ok_or("an INDEX needs a TRACK before it")?;
                if index == 1 && entry.index == Some(1) {
                    return Err("the track has an INDEX 01 already; is a TRACK missing?".into());
                } else if entry
                    .index
                    .is_none_or(|known| index > 0 && (known == 0 || index < known))
                {
                    (entry.index, entry.track.seconds) = (Some(index), seconds);
                    entry.file.clone_from(&self.file);
                }
            }
            "TITLE" => self.set(if is_album { "album" } else { "title" }, rest),
            "PERFORMER" => {
                self.set("artist", rest);
                if is_album {
                    self.set("albumartist", rest);
                }
            }
            "SONGWRITER" | "COMPOSER" | "ISRC" | "CATALOG" | "GENRE" => self.set(command, rest),
            "REM" => {
                const KEYS: &str = "comment composer date discid discnumber genre totaldiscs year";
                let (key, value) = first_word(rest);
                let key = key.to_ascii_lowercase();
                if KEYS.split(' ').any(|it| it == key) || key.starts_with("replaygain_") {
                    self.set(&key, value);
                }
            }
            // The gaps are silence that is not in the file.
            "" | "FLAGS" | "PREGAP" | "POSTGAP" | "CDTEXTFILE" => {}
            _ => return Ok(line.starts_with([';', '#']) || line.starts_with("//")),
        }
        Ok(true)
    }

    fn set(&mut self, key: &str, value: &str) {
        const LONGEST_VALUE: usize = 1024;
        let tags = (self.entries.last_mut()).map_or(&mut self.album, |it| &mut it.track.tags);
        let value: String = unquoted(value).chars().take(LONGEST_VALUE).collect();
        if !value.is_empty() && tags.iter().count() < 32 {
            tags.set(key, &value);
        }
    }
}

fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_at(
        text.find(|c: char| c.is_whitespace() || c == '"')
            .unwrap_or(text.len()),
    );
    (word, rest.trim())
}

/// Quotes within the text are a part of it, and the closing one may be missing.
fn unquoted(text: &str) -> &str {
    let text = text.trim();
    match text.strip_prefix(['"', '“', '„']) {
        Some(rest) => rest.strip_suffix(['"', '”', '“']).unwrap_or(rest),
        None => (text.strip_prefix('\'').and_then(|it| it.strip_suffix('\''))).unwrap_or(text),
    }
}

/// From minutes, seconds and frames; or from minutes and seconds, which may have decimals.
fn seconds(time: &str) -> Option<f64> {
    let whole = |text: &str| text.parse::<u32>().ok().map(f64::from);
    let (minutes, seconds, frames) = match time.split(':').collect::<Vec<_>>()[..] {
        [minutes, seconds, frames] => (whole(minutes)?, whole(seconds)?, whole(frames)?),
        [minutes, seconds] => (whole(minutes)?, seconds.parse().ok()?, 0.0),
        _ => return None,
    };
    let fraction = frames / f64::from(FRAMES_A_SECOND);
    ((0.0..60.0).contains(&seconds) && fraction < 1.0)
        .then_some(60.0 * minutes + seconds + fraction)
}

/// A file's name in lower case, without its folders, in any system's spelling, or its extension.
fn stem(path: &str) -> String {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.rsplit_once('.')
        .map_or(name, |(stem, _)| stem)
        .to_lowercase()
}
