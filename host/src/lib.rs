//! The library behind the `onebit` command: audio streams, and a board at the end of a link.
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

pub mod board;
pub mod device;
#[cfg(feature = "cli")]
pub mod signals;
pub mod terminal;
pub mod verify;

pub use onebit_audio as audio;
pub use onebit_audio::{modulator, rate};

/// Output files that appear whole or not at all.
pub mod output {
    pub use onebit_audio::output::*;

    #[cfg(feature = "cli")]
    pub use crate::signals::stop_flag;
}
