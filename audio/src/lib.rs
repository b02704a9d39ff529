//! Jobs on audio files, and the streams that they are made of.
//!
//! Each job is a request with defaults, and one call that takes a [`Monitor`] and gives data or
//! an [`Error`]. No call prints, exits, or installs a handler.
//!
//! Below the jobs, any audio file is a [`Stream`] of the kind and rate that you need:
//!
//! ```no_run
//! use onebit_audio::{Input, Stream};
//!
//! let mut pcm = Stream::pcm(vec![Input::open("take.wsd")?], 48_000, 0.0)?;
//! let mut first_second = vec![0.0; 48_000 * pcm.channels()];
//! let count = pcm.read(&mut first_second)?;
//! # onebit_audio::Result::Ok(())
//! ```

mod error;
mod input;
pub mod modulator;
mod monitor;
pub mod output;
#[doc(hidden)]
pub mod plot;
pub mod rate;
mod stream;
pub mod text;

pub use error::{Error, Result};
pub use input::Input;
pub use monitor::{Event, Monitor, Task};
pub use onebit_formats::audio::{Description, Encoding, Format, SILENCE, Speaker, Tags};
pub use output::sink::Sink;
pub use stream::Stream;
pub use stream::transcoder::{Recipe, Transcoder};
