//! Places in the audio: where tracks start and stop.

use std::fmt;

/// What happens at a [`Mark`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MarkKind {
    /// A track starts, and the one before it ends. A plain cue point or chapter is one of these.
    TrackStart,
    /// A track ends, and a pause or the end follows.
    TrackStop,
    /// The disc's programme starts, with the pause before its first track.
    ProgramStart,
    /// A place within a track.
    Index,
}

impl fmt::Display for MarkKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::TrackStart => "track start",
            Self::TrackStop => "track stop",
            Self::ProgramStart => "program start",
            Self::Index => "index",
        })
    }
}

/// A place in the audio.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// Samples of each channel before it, from the start of the file.
    pub sample: u64,
    /// What happens there.
    pub kind: MarkKind,
    /// Its name, which may be empty.
    pub text: String,
    /// DSDIFF's channel number and muting flags, which are zero in most files.
    pub(crate) channel_and_flags: [u8; 4],
}

impl Mark {
    /// A mark for all channels.
    pub fn new(sample: u64, kind: MarkKind, text: &str) -> Self {
        Self {
            sample,
            kind,
            text: text.replace('\0', " ").trim().to_owned(),
            channel_and_flags: [0; 4],
        }
    }

    /// The kind and the text in one, for formats whose marks have only a name.
    pub(crate) fn label(&self) -> String {
        match self.kind {
            MarkKind::TrackStart => self.text.clone(),
            kind => format!("[{kind}] {}", self.text).trim_end().to_owned(),
        }
    }

    pub(crate) fn from_label(sample: u64, label: &str) -> Self {
        let (kind, text) = [MarkKind::TrackStop, MarkKind::ProgramStart, MarkKind::Index]
            .into_iter()
            .find_map(|kind| Some((kind, label.strip_prefix(&format!("[{kind}]"))?)))
            .unwrap_or((MarkKind::TrackStart, label));
        Self::new(sample, kind, text)
    }
}
