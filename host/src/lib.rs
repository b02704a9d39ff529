//! The library behind the `onebit` command: jobs on a board, real or virtual. The jobs on files
//! are in [`audio`].
//!
//! Each job is a request with defaults, and one call that takes a [`Monitor`] and gives data or
//! an [`Error`]. No job prints, exits, or installs a handler.
//!
//! ```no_run
//! let report = onebit::verify::Request::new("song.flac").run(&onebit::Monitor::default())?;
//! assert!(report.verdict.passed());
//! # Ok::<(), onebit::Error>(())
//! ```
//!
//! Below the jobs, a board is a session at the end of a link:
//!
//! ```no_run
//! use onebit::audio::Input;
//! use onebit::board::{Feed, Plan, Route, Session};
//! use onebit_dsp::convert::Loop;
//!
//! let connection = onebit::device::connect(None, None, None)?;
//! let (route, rate, pins) = (Route::Pcm, 7_056_000, 2);
//! let plan = Plan::idle(connection.identity()).play(route, rate, pins)?;
//! let song = vec![Input::open("song.flac")?];
//! let mut feed = Feed::new(song, route, rate, pins, Loop::Precise, 0.0)?;
//! let mut session = Session::begin(connection, plan)?;
//! while !session.has_played_all() {
//!     session.step(|bytes| feed.read(bytes))?;
//! }
//! # Ok::<(), anyhow::Error>(())
//! ```

#![warn(clippy::exit, clippy::print_stdout, clippy::print_stderr)]

pub mod board;
pub mod build;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod device;
pub mod doctor;
mod error;
pub mod flash;
pub mod measure;
pub mod play;
pub mod record;
#[cfg(feature = "cli")]
pub mod signals;
pub mod terminal;
pub mod verify;

pub use error::{Error, Result};
pub use onebit_audio as audio;
pub use onebit_audio::{Event, Monitor, modulator, rate};

/// Output files that appear whole or not at all.
pub mod output {
    pub use onebit_audio::output::*;

    #[cfg(feature = "cli")]
    pub use crate::signals::stop_flag;
}
