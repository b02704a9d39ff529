//! Bytes to values and back: audio files, audio in HD-SDI, and the frames of the board's link.
//!
//! ```no_run
//! use onebit_formats::audio::Reader;
//!
//! let mut reader = Reader::new(std::fs::File::open("song.wsd")?)?;
//! println!("{} channels", reader.description().channels);
//! let mut block = Vec::new();
//! while reader.read_bits(&mut block)? {
//!     println!("{} bytes of interleaved bits", block.len());
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Both features are on by default. Without them the crate needs no codec, tag or capture library.
//!
//! | feature | adds |
//! |---|---|
//! | `audio` | audio files: all of [`audio`] but its silence pattern |
//! | `sdi-files` | HD-SDI in packet captures and raw files: the reader and the writer of [`sdi`] |

#[cfg_attr(not(feature = "audio"), path = "audio/model/silence.rs")]
pub mod audio;
pub mod link;
pub mod sdi;
