//! The library's errors as the package's exceptions.

use std::io::{self, ErrorKind};

use onebit::audio::{self, text};
use onebit_formats::audio::Error as FormatError;
use pyo3::prelude::*;

pub type Result<T> = std::result::Result<T, Error>;

/// Any error of the library's, or an exception on its way through.
pub struct Error(anyhow::Error);

/// The error for which the command would exit with 2.
pub fn wrong(why: impl ToString) -> Error {
    onebit::Error::Request(why.to_string()).into()
}

impl<E: Into<anyhow::Error>> From<E> for Error {
    fn from(error: E) -> Self {
        Self(error.into())
    }
}

impl From<Error> for PyErr {
    fn from(Error(error): Error) -> Self {
        let error = match error.downcast::<PyErr>() {
            Ok(exception) => return exception,
            Err(error) => error,
        };
        let message = Vec::from_iter(format!("{error:#}").lines().map(text::escape)).join("\n");
        Python::attach(|py| {
            let class = py.import("onebit._errors")?.getattr(class_of(&error))?;
            Ok(Self::from_value(class.call1((message,))?))
        })
        .unwrap_or_else(|failure| failure)
    }
}

fn class_of(error: &anyhow::Error) -> &'static str {
    use audio::Error::*;
    if onebit::cli::is_wrong_call(error) {
        return "RequestError";
    }
    let of_a_file = match error.downcast_ref() {
        Some(onebit::Error::File(error)) => Some(error),
        _ => error.downcast_ref(),
    };
    let is_missing = |cause: &io::Error| cause.kind() == ErrorKind::NotFound;
    match of_a_file {
        Some(Exists(_)) => "ExistingFileError",
        Some(Read { source, .. } | Write { source, .. }) => match source {
            FormatError::Io(cause) if is_missing(cause) => "MissingFileError",
            _ => "FileError",
        },
        Some(Modulator { .. }) if error.root_cause().downcast_ref().is_some_and(is_missing) => {
            "MissingFileError"
        }
        Some(Modulator { .. } | Signal { .. } | Protected(_) | Folder { .. }) => "FileError",
        _ => "Error",
    }
}
