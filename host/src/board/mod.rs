//! A board at the end of a byte pipe: real or virtual, the code above the pipe is the same.

mod capture;
mod choice;
mod connection;
mod credit;
mod faults;
mod feed;
pub(crate) mod pcm;
mod plan;
mod playlist;
mod recording;
mod session;
mod simulated;
mod take;
mod target;

use std::time::Duration;

use anyhow::Result;
use onebit_hdl::board::Wire;

pub use choice::{Catalog, load};
pub use connection::Connection;
pub use feed::{Feed, Route};
pub use plan::Plan;
pub use playlist::{Playback, ReadAhead};
pub use recording::{Gap, Recording};
pub use session::{Progress, Session};
pub use simulated::{Driver, SimulatedLink};
pub use take::Take;
pub use target::{Target, VIRTUAL};
pub(crate) use {capture::Capture, target::Virtual};

/// What a Linux serial port holds each way, while its program is paused.
const TTY_BYTES: usize = 4096;

/// Such as `2 channels at 7.056 MHz`.
pub(crate) fn signal(channels: usize, rate: u32) -> String {
    let channels = crate::audio::text::counted(channels as u64, "channel");
    format!("{channels} at {}", crate::rate::show(rate))
}

/// What `--link` calls a wire.
pub(crate) fn wire_name(wire: Wire) -> &'static str {
    if wire == Wire::Uart { "uart" } else { "fifo" }
}

/// A byte pipe to a board.
pub trait Link {
    /// Queues bytes for the board. It does not wait for them to leave.
    fn send(&mut self, bytes: &[u8]) -> Result<()>;

    /// Appends what has come from the board, after waiting some milliseconds at most for it.
    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()>;

    /// Drops what it can of the bytes that are still queued.
    fn discard_unsent(&mut self) -> Result<()>;

    /// The time since the link was opened, as the board lives it.
    fn now(&self) -> Duration;

    /// Whether no more than a serial port's few kilobytes wait for a paused program. The board is
    /// then asked to keep back what it records.
    fn holds_little(&self) -> bool {
        false
    }
}

impl<L: Link + ?Sized> Link for Box<L> {
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        (**self).send(bytes)
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        (**self).receive(bytes)
    }

    fn discard_unsent(&mut self) -> Result<()> {
        (**self).discard_unsent()
    }

    fn now(&self) -> Duration {
        (**self).now()
    }

    fn holds_little(&self) -> bool {
        (**self).holds_little()
    }
}
