//! Why a job on a board gave no result.

use std::io;
use std::path::PathBuf;

use onebit_hdl::board::Refusal;
use onebit_hdl::flow;
use onebit_hdl::tool::ToolError;

use crate::audio::{self, text};

/// What a job gives.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a job gave no result. The whole message is this one and those of its sources.
///
/// The items of [`board`](crate::board) and [`device`](crate::device) return an
/// [`anyhow::Error`]; `?` or `from` sorts that into one of these.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request is out of range or contradicts itself.
    #[error("{0}")]
    Request(String),
    /// The [`Monitor`](crate::Monitor) asked to stop.
    #[error("the job was cancelled")]
    Cancelled,
    /// A file cannot be read, converted or written.
    #[error(transparent)]
    File(audio::Error),
    /// The board cannot run at a file's or a design's rate.
    #[error("{0}")]
    Rate(String),
    /// The board or its link cannot do this. The text gives the way out.
    #[error("{0}")]
    Unsupported(String),
    /// The board is not found, or it or its link has failed.
    #[error(transparent)]
    Board(Box<dyn std::error::Error + Send + Sync>),
    /// The virtual board, or a design that is to be measured, cannot be built.
    #[error(transparent)]
    Simulator(#[from] onebit_sim::Error),
    /// The bitstream cannot be built.
    #[error(transparent)]
    Flow(#[from] flow::Error),
    /// An outside program is missing.
    #[error(transparent)]
    Tool(#[from] ToolError),
    /// The programmer failed.
    #[error("cannot flash the board; `onebit doctor` may say why")]
    Flash(#[source] ToolError),
    /// The temporary folder cannot be written.
    #[error("cannot use the temporary folder")]
    Scratch(#[source] io::Error),
    /// A recording ended early. Its file is whole, and holds what had arrived.
    #[error(
        "the recording was cut short, and {} holds what was saved of it",
        text::path(path)
    )]
    #[non_exhaustive]
    CutShort {
        /// The file.
        path: PathBuf,
        /// Why.
        source: Box<Error>,
    },
}

impl Error {
    /// As [`audio::Error::blaming`].
    pub(crate) fn blaming(self, asked: Option<u32>) -> Self {
        match self {
            Self::Rate(why) if asked.is_some() => Self::Request(why),
            Self::File(error) => error.blaming(asked).into(),
            other => other,
        }
    }
}

impl From<audio::Error> for Error {
    fn from(error: audio::Error) -> Self {
        match error {
            audio::Error::Request(why) => Self::Request(why),
            audio::Error::Cancelled => Self::Cancelled,
            other => Self::File(other),
        }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::Request(refusal.to_string())
    }
}

impl From<anyhow::Error> for Error {
    fn from(error: anyhow::Error) -> Self {
        // `downcast` alone would also reach through a context, and lose its words.
        if (*error).is::<Self>() {
            error
                .downcast()
                .unwrap_or_else(|error| Self::Board(error.into()))
        } else if (*error).is::<audio::Error>() {
            audio::Error::from(error).into()
        } else {
            Self::Board(error.into())
        }
    }
}
