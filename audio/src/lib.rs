//! Jobs on audio files, and the streams that they are made of.
//!
//! Each job is a request with defaults, and one call that takes a [`Monitor`] and gives data or
//! an [`Error`]. No call prints, exits, or installs a handler.
//!
//! ```no_run
//! use onebit_audio::{Monitor, convert};
//!
//! let mut request = convert::Request::new("song.flac", "song.dsf");
//! request.options.gain_db = -1.0;
//! let converted = request.run(&Monitor::default())?;
//! assert!(converted.warnings.is_empty());
//! # Ok::<(), onebit_audio::Error>(())
//! ```
//!
//! Below the jobs, any audio file is a [`Stream`] of the kind and rate that you need:
//!
//! ```no_run
//! use onebit_audio::{Input, Stream};
//!
//! let mut pcm = Stream::pcm(vec![Input::open("take.wsd")?], 48_000, 0.0)?;
//! let mut first_second = vec![0.0; 48_000 * pcm.channels()];
//! let count = pcm.read(&mut first_second)?;
//! # Ok::<(), onebit_audio::Error>(())
//! ```

#![warn(clippy::exit, clippy::print_stdout, clippy::print_stderr)]

pub mod analyze;
pub mod convert;
pub mod design;
mod error;
pub mod info;
mod input;
pub mod modulator;
mod monitor;
pub mod output;
#[doc(hidden)]
pub mod page;
pub mod pin;
#[doc(hidden)]
pub mod plot;
pub mod rate;
pub mod response;
pub mod sdi;
mod stream;
pub mod text;
pub mod tone;
pub mod units;

pub use error::{Error, Result};
pub use input::Input;
pub use monitor::{Event, Monitor, Task};
pub use onebit_formats::audio::{
    Capture, CaptureKind, Description, Edge, Encoding, Format, Id3Version, Mark, MarkKind, SILENCE,
    Speaker, Tags,
};
pub use output::sink::Sink;
pub use stream::Stream;
pub use stream::transcoder::{Recipe, Transcoder};
