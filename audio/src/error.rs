//! Why a job gave no result.

use std::io;
use std::path::{Path, PathBuf};

use onebit_formats::audio::Error as FormatError;

use onebit_dsp::{convert, design};

use crate::{rate, text};

/// What a job gives.
pub type Result<T, E = Error> = std::result::Result<T, E>;

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// Why a job gave no result. The whole message is this one and those of its sources.
///
/// Streams and output files return it inside an [`anyhow::Error`]; `?` or `from` takes it out.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request is out of range or contradicts itself, whatever the files hold.
    #[error("{0}")]
    Request(String),
    /// The [`Monitor`](crate::Monitor) asked to stop.
    #[error("the job was cancelled")]
    Cancelled,
    /// An input is missing, damaged, or of a kind that is not read.
    #[error("cannot read {name}")]
    #[non_exhaustive]
    Read {
        /// Its path, or `standard input`.
        name: String,
        /// Why.
        source: FormatError,
    },
    /// An input holds no HD-SDI signal that can be read.
    #[error("cannot read {name}")]
    #[non_exhaustive]
    Signal {
        /// Its path, or `standard input`.
        name: String,
        /// Why.
        source: onebit_formats::sdi::Error,
    },
    /// An input is sound, but the job cannot use what it holds.
    #[error("{0}")]
    Unsuitable(String),
    /// No converter goes from the input's rate to the output's.
    #[error("cannot convert {name} from {} to {}", rate::show(*from), rate::show(*to))]
    #[non_exhaustive]
    Convert {
        /// The input.
        name: String,
        /// Its rate in hertz.
        from: u32,
        /// The output's.
        to: u32,
        /// Why.
        source: convert::Error,
    },
    /// No loop meets a search's request. The text gives the nearest that works.
    #[error("{0}")]
    Infeasible(String),
    /// A modulator cannot be loaded.
    #[error("{what}")]
    #[non_exhaustive]
    Modulator {
        /// Which one.
        what: String,
        /// Why.
        source: Cause,
    },
    /// An output exists, and the request does not allow replacing it.
    #[error("{} exists; add --force to replace it", .0.display())]
    Exists(PathBuf),
    /// An output's name belongs to something that is never replaced.
    #[error("{0}")]
    Protected(String),
    /// An output cannot be written.
    #[error("cannot write {}", path.display())]
    #[non_exhaustive]
    Write {
        /// The output.
        path: PathBuf,
        /// Why.
        source: FormatError,
    },
    /// A folder for outputs cannot be made.
    #[error("cannot make the folder {}", path.display())]
    #[non_exhaustive]
    Folder {
        /// The folder.
        path: PathBuf,
        /// Why.
        source: io::Error,
    },
    /// Anything else, such as a thread that the system would not start.
    #[error(transparent)]
    Other(Cause),
}

impl Error {
    /// For `map_err`: makes a cause into [`Error::Read`].
    pub fn reading<E: Into<FormatError>>(name: &str) -> impl Fn(E) -> Self + Copy {
        move |cause| Self::Read {
            name: name.to_owned(),
            source: cause.into(),
        }
    }

    /// For `map_err`: makes a cause into [`Error::Write`].
    pub fn writing<E: Into<FormatError>>(path: &Path) -> impl Fn(E) -> Self + Copy {
        move |cause| Self::Write {
            path: path.to_owned(),
            source: cause.into(),
        }
    }

    /// Makes this an [`Error::Request`] if it comes of a rate that was `asked` for, and not of
    /// one that a file brought; or of a low-pass, which is always asked for.
    pub fn blaming(self, asked: Option<u32>) -> Self {
        if let Self::Convert {
            source: convert::Error::Limit { what, .. },
            ..
        } = &self
            && what.contains("low-pass")
        {
            return Self::Request(text::with_causes(&self));
        }
        let is_of_the_rate = match &self {
            Self::Convert {
                to,
                source: convert::Error::Limit { value, .. },
                ..
            } => *value == u64::from(*to),
            Self::Write {
                source: FormatError::Limit { what, .. },
                ..
            } => what.contains("rate"),
            Self::Modulator { source, .. } => {
                matches!(source.downcast_ref(), Some(design::Error::Request(_)))
            }
            _ => false,
        };
        match asked.is_some() && is_of_the_rate {
            true => Self::Request(text::with_causes(&self)),
            false => self,
        }
    }
}

impl From<anyhow::Error> for Error {
    fn from(error: anyhow::Error) -> Self {
        // `downcast` alone would also reach through a context, and lose its words.
        match (*error).is::<Self>() {
            true => (error.downcast()).unwrap_or_else(|error| Self::Other(error.into())),
            false => Self::Other(error.into()),
        }
    }
}
