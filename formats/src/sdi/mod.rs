//! 24-bit audio in HD-SDI, as Recommendation ITU-R BT.1365 defines it.
//!
//! An [`Embedder`] turns samples into [`Line`]s of black video, and a [`Writer`] stores them. A
//! [`Reader`] finds the lines in a file, and a [`Deembedder`] turns them back into samples.
//!
//! ```
//! use onebit_formats::sdi::{Container, Deembedder, Embedder, Reader, Settings, Writer};
//!
//! let settings = Settings::new("720p50".parse()?, 48_000, 2);
//! let mut embedder = Embedder::new(&settings)?;
//! let mut writer = Writer::new(Vec::new(), Container::Pcap)?;
//! for clock in settings.cadence()?.take(960) {
//!     embedder.push(clock, &[1000, -1000]);
//! }
//! for _ in 0..settings.raster.lines() {
//!     writer.write(embedder.next_line())?;
//! }
//! let capture = writer.finish()?;
//!
//! let mut reader = Reader::new(&capture[..])?;
//! let mut deembedder = Deembedder::default();
//! while let Some(line) = reader.next_line()? {
//!     deembedder.push(line);
//! }
//! assert_eq!(deembedder.finish().packets, 960);
//! assert_eq!(deembedder.next_frame().unwrap().samples[..2], [1000, -1000]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bursts;
mod cadence;
mod channel_status;
mod crc;
mod embedder;
mod error;
mod line;
mod packet;
mod raster;
mod receive;
mod settings;
#[cfg(feature = "sdi-files")]
mod transport;

pub use bursts::{BurstFinder, Bursts};
pub use cadence::Cadence;
pub use channel_status::ChannelStatus;
pub use embedder::Embedder;
pub use error::Error;
pub use line::Line;
pub use packet::{AudioPacket, ControlPacket, RateCode, Received, Subframe};
pub use raster::Raster;
pub use receive::{Breach, Deembedder, Frame, GroupReport, Place, RateChange, Report, Rule};
pub use settings::Settings;
#[cfg(feature = "sdi-files")]
pub use transport::{Container, Reader, Traffic, Writer};

/// The most audio groups in one signal.
pub const GROUPS: usize = 4;
/// The channels of one group.
pub const GROUP_CHANNELS: usize = 4;
/// The most audio channels in one signal.
pub const CHANNELS: usize = GROUPS * GROUP_CHANNELS;

/// The most audio data packets that one group may have on a line.
const PACKETS_A_LINE: usize = 2;
