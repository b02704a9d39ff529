//! Symphonia's failures, in our terms.

use std::io::{self, ErrorKind, Read, Seek, SeekFrom};

use symphonia::core::errors::Error as Failure;
use symphonia::core::io::MediaSource;

use crate::audio::model::{Error, Format};
use crate::audio::parts::guard::guarded;
use crate::audio::parts::source::Source;

/// Symphonia reports some damage as I/O errors, so those of the file itself carry this mark.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
struct ReadFailed(io::Error);

/// A source for Symphonia, whose errors in reading are marked.
pub struct Marked(pub Source);

impl Read for Marked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mark = |error: io::Error| io::Error::new(error.kind(), ReadFailed(error));
        self.0.read(buffer).map_err(mark)
    }
}

impl Seek for Marked {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(step) => self.0.position().checked_add_signed(step),
            SeekFrom::End(step) => self.0.length().and_then(|end| end.checked_add_signed(step)),
        };
        let outside = || io::Error::other("a size points outside the file");
        self.0.go_to(position.ok_or_else(outside)?)?;
        Ok(self.0.position())
    }
}

impl MediaSource for Marked {
    fn is_seekable(&self) -> bool {
        self.0.length().is_some()
    }

    fn byte_len(&self) -> Option<u64> {
        self.0.length()
    }
}

/// Calls into Symphonia, where a panic is one more way to fail.
pub fn attempt<T>(call: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    guarded(call).unwrap_or(Err(Failure::DecodeError("the decoder cannot follow it")))
}

/// Whether the system failed, and not the file's content.
pub fn is_unreadable(error: &io::Error) -> bool {
    let is_marked = error
        .get_ref()
        .is_some_and(|inner| inner.is::<ReadFailed>());
    is_marked || error.raw_os_error().is_some()
}

pub fn is_end(error: &io::Error) -> bool {
    error.kind() == ErrorKind::UnexpectedEof
}

/// Why a file's headers could not be read.
pub fn explain(failure: Failure, format: Format) -> Error {
    match failure {
        Failure::IoError(error) if is_unreadable(&error) => Error::Io(error),
        Failure::IoError(error) if is_end(&error) => {
            Error::Malformed(format!("the {format} header is cut short"))
        }
        Failure::Unsupported(what) if what.starts_with("aac:") => {
            unsupported_codec(format, "AAC other than mono or stereo AAC-LC")
        }
        Failure::Unsupported(what) => unsupported_codec(format, what),
        other => Error::Malformed(format!("the {format} header makes no sense ({other})")),
    }
}

pub fn unsupported_codec(format: Format, what: &str) -> Error {
    Error::Unsupported(format!(
        "this kind of {format} cannot be read ({what}); decode it first, for instance with \
         `ffmpeg -i IN -c:a pcm_s24le OUT.wav`"
    ))
}
