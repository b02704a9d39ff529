//! Why a file cannot be read or written.

/// What went wrong. The caller adds the file's name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The system could not read or write.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file breaks its format's rules beyond repair.
    #[error("{0}; the file is damaged, so copy or export it again")]
    Malformed(String),
    /// The file or the request is sound, but not something that this crate does.
    #[error("{0}")]
    Unsupported(String),
    /// A number is outside the limits on rates, counts and sizes.
    #[error("{what} is {value}, outside the range of {min} to {max}")]
    Limit {
        /// What the number counts.
        what: &'static str,
        /// The number.
        value: u64,
        /// The least that is allowed.
        min: u64,
        /// The most that is allowed.
        max: u64,
    },
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn foreign() -> Self {
        Self::Unsupported(
            "not an audio file of a known kind; those are WSD, DSF, DSDIFF, WAV, Wave64, AIFF, \
             CAF, FLAC, WavPack, MP3, MP4 and Ogg, and captures as text, CSV, VCD, .sr or .npy; \
             raw bits need --from packed or --from bytes"
                .into(),
        )
    }
}
