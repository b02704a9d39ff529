//! The frames between host and board. `docs/link.md` describes the protocol.
//!
//! All numbers are little-endian.

mod decoder;
mod setup;
mod status;

pub use decoder::Decoder;
pub use setup::{PlayMode, RecordMode, Setup};
pub use status::{Counters, Identity, Status};

/// The version of the protocol; it is the first byte of every status.
pub const VERSION: u8 = 1;
/// Starts a frame. Its long runs of equal bits are rare in a 1-bit stream.
pub const SYNC: [u8; 2] = [0xFE, 0x01];
/// Sync mark, kind, session, sequence number and length.
pub const HEADER_BYTES: usize = 8;
/// The header and the CRC.
pub const OVERHEAD_BYTES: usize = HEADER_BYTES + 4;
/// The most that a frame carries.
pub const MAX_PAYLOAD_BYTES: usize = 511;
/// The samples of a [`Kind::Recorded`] frame, which follow a block number of four bytes.
pub const BLOCK_BYTES: usize = 504;
/// After a [`Kind::Allow`], statuses are this many times rarer for the rest of the session.
pub const STATUS_SLOWDOWN: u32 = 8;
/// The rate of PCM on its way to the board's modulator.
pub const PCM_RATE_HZ: u32 = 176_400;
/// The rates of PCM on its way to the dac gateware.
pub const DAC_RATES_HZ: [u32; 2] = [44_100, 48_000];

const CRC: crc::Crc<u32, crc::Table<16>> =
    crc::Crc::<u32, crc::Table<16>>::new(&crc::CRC_32_ISO_HDLC);

/// What a frame is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// To the board: starts a session with a [`Setup`].
    Setup = 1,
    /// To the board: whole cycles of interleaved samples.
    Samples = 2,
    /// To the board: no more samples follow.
    End = 3,
    /// To the board: nothing but a sequence number to acknowledge.
    Poll = 4,
    /// To the host: a [`Status`].
    Status = 5,
    /// To the host: a block number and [`BLOCK_BYTES`] of samples.
    Recorded = 6,
    /// To the board: a sequence number of its own, past which it keeps recorded blocks back.
    Allow = 7,
}

impl Kind {
    fn from_byte(byte: u8) -> Option<Self> {
        use Kind::*;
        [Setup, Samples, End, Poll, Status, Recorded, Allow]
            .into_iter()
            .find(|kind| *kind as u8 == byte)
    }
}

/// One frame, in either direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame<'a> {
    /// What it is for.
    pub kind: Kind,
    /// The session that it belongs to. A board that has had no setup is in session 0.
    pub session: u8,
    /// Counts the sender's frames, and wraps.
    pub sequence: u16,
    /// At most [`MAX_PAYLOAD_BYTES`].
    pub payload: &'a [u8],
}

impl Frame<'_> {
    /// Appends the frame's bytes to `out`.
    ///
    /// # Panics
    /// If the payload is longer than [`MAX_PAYLOAD_BYTES`].
    pub fn encode(&self, out: &mut Vec<u8>) {
        assert!(self.payload.len() <= MAX_PAYLOAD_BYTES);
        out.extend(SYNC);
        let checked_from = out.len();
        out.extend([self.kind as u8, self.session]);
        out.extend(self.sequence.to_le_bytes());
        out.extend((self.payload.len() as u16).to_le_bytes());
        out.extend(self.payload);
        let crc = CRC.checksum(&out[checked_from..]);
        out.extend(crc.to_le_bytes());
    }
}
