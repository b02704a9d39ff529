//! Audio files, 1-bit and PCM: read kindly, written strictly, and always as a stream.
//!
//! PCM is interleaved `f64` with full scale at 1.0. 1-bit audio is one byte of each channel in
//! turn, the earliest sample in the top bit.
//!
//! ```
//! use std::io::Cursor;
//! use onebit_formats::audio::{Description, Encoding, Format, Reader, Writer};
//!
//! let mut stereo = Description::new(Format::Wsd, Encoding::OneBit, 7_056_000, 2);
//! stereo.tags.set("title", "Silence");
//! let mut file = Cursor::new(Vec::new());
//! let mut writer = Writer::new(&mut file, &stereo)?;
//! writer.write_bits(&[0x69; 64])?;
//! writer.finish()?;
//!
//! let reader = Reader::new(file)?;
//! assert_eq!(reader.description().samples, Some(256));
//! assert_eq!(reader.description().tags.get("title"), Some("Silence"));
//! # Ok::<(), onebit_formats::audio::Error>(())
//! ```

// Each layer uses only those before it: `model`, `parts`, `formats`, and the files beside this one.
mod cue;
mod dop;
mod fit;
mod formats;
mod model;
mod parts;
mod promise;
mod reader;
mod writer;

pub use cue::{CueSheet, CueTrack};
pub use model::{
    Capture, CaptureKind, Description, Edge, Encoding, Error, Format, Id3Version, Mark, MarkKind,
    Reorder, SILENCE, Speaker, Tags,
};
pub use parts::guard::hide_decoder_panics;
pub use reader::Reader;
pub use writer::Writer;
