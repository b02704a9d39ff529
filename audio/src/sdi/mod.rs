//! Audio files to HD-SDI files, and back.
//!
//! ```no_run
//! use onebit_audio::{Monitor, sdi};
//!
//! let monitor = Monitor::default();
//! sdi::embed::Request::new("take.wsd", "take.pcap").run(&monitor)?;
//!
//! let mut request = sdi::extract::Request::new("take.pcap");
//! request.output = Some("back.wav".into());
//! let extracted = request.run(&monitor)?;
//! assert!(extracted.report.breaches.is_empty() && extracted.warnings.is_empty());
//! # Ok::<(), onebit_audio::Error>(())
//! ```

pub mod embed;
pub mod extract;
mod json;
mod losses;
mod source;
mod spool;
mod text;

pub use onebit_formats::sdi::Raster;
