//! The link to the virtual board, through a model of the operating system's driver.

use std::collections::VecDeque;
use std::time::Duration;

use anyhow::Result;
use onebit_sim::VirtualBoard;

use super::{Link, TTY_BYTES};

/// USB visits the chip once in each of its microframes.
const MICROFRAME: Duration = Duration::from_micros(125);
/// How long the program waits for bytes.
const TURN: Duration = Duration::from_millis(1);
/// How long the chip keeps a packet that is not full, unless a program sets its latency timer.
const LATENCY: Duration = Duration::from_millis(16);
const WINDOWS_BATCH_BYTES: usize = 4080;

/// What stands between the program and the board's USB chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Driver {
    /// The program's own USB transfers. All that it sends is queued in the kernel, and 128 KiB of
    /// reads are.
    Usb,
    /// A Linux serial port: 4 KiB each way, and a latency timer of 16 ms.
    LinuxTty,
    /// FTDI's Windows driver. It queues every write, but hands over what it reads only in batches
    /// of 4 KB or after the 16 ms, and holds 64 KiB of those.
    Windows,
}

impl Driver {
    /// What it holds while the program is paused: bytes for the board, and bytes from it.
    fn room(self) -> (usize, usize) {
        match self {
            Self::Usb => (usize::MAX, 128 << 10),
            Self::LinuxTty => (TTY_BYTES, TTY_BYTES),
            Self::Windows => (usize::MAX, 64 << 10),
        }
    }
}

/// Stands for USB and the operating system's queues. The board runs only inside `receive` and
/// `stall`, so a run does not depend on the speed of the computer.
pub struct SimulatedLink {
    board: VirtualBoard,
    driver: Driver,
    outgoing: VecDeque<u8>,
    /// How many of those the driver has taken from the program.
    handed_over: usize,
    incoming: Vec<u8>,
    /// How many of those the program can read.
    readable: usize,
    last_packet: Duration,
}

impl SimulatedLink {
    /// Plugs a board in, behind [`Driver::Usb`].
    pub fn new(board: VirtualBoard) -> Self {
        Self::behind(board, Driver::Usb)
    }

    /// Plugs a board in, behind this driver.
    pub fn behind(board: VirtualBoard, driver: Driver) -> Self {
        Self {
            board,
            driver,
            outgoing: VecDeque::new(),
            handed_over: 0,
            incoming: Vec::new(),
            readable: 0,
            last_packet: Duration::ZERO,
        }
    }

    /// The board.
    pub fn board(&mut self) -> &mut VirtualBoard {
        &mut self.board
    }

    /// Lets `time` pass while the whole program is paused. What the driver holds goes on flowing.
    pub fn stall(&mut self, time: Duration) -> Result<()> {
        self.run(time, false)
    }

    fn run(&mut self, time: Duration, is_awake: bool) -> Result<()> {
        for _ in 0..time.as_micros().div_ceil(MICROFRAME.as_micros()) {
            if is_awake {
                self.hand_over();
            }
            let count = self.handed_over.min(self.board.chip().room());
            let bytes: Vec<u8> = self.outgoing.drain(..count).collect();
            self.handed_over -= self.board.chip().write(&bytes);
            self.board.run(MICROFRAME)?;
            self.take_packets();
        }
        Ok(())
    }

    fn hand_over(&mut self) {
        self.handed_over = self.outgoing.len().min(self.driver.room().0);
    }

    fn take_packets(&mut self) {
        let (now, room) = (self.now(), self.driver.room().1 - self.incoming.len());
        let chip = self.board.chip();
        let is_flushed = self.driver == Driver::Usb || now - self.last_packet >= LATENCY;
        // A packet is 512 bytes or 64, of which two are the chip's own.
        let packet = chip.capacity() / 8 - 2;
        let count = match is_flushed {
            true => chip.waiting(),
            false => chip.waiting() / packet * packet,
        };
        chip.read(count.min(room), &mut self.incoming);
        if is_flushed || count > 0 {
            self.last_packet = now;
        }
        let is_batch = self.incoming.len() - self.readable >= WINDOWS_BATCH_BYTES;
        if self.driver != Driver::Windows || is_batch || is_flushed {
            self.readable = self.incoming.len();
        }
    }
}

impl Link for SimulatedLink {
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.outgoing.extend(bytes);
        self.hand_over();
        Ok(())
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        if self.readable == 0 {
            self.run(TURN, true)?;
        }
        bytes.extend(self.incoming.drain(..std::mem::take(&mut self.readable)));
        Ok(())
    }

    fn discard_unsent(&mut self) -> Result<()> {
        self.outgoing.clear();
        self.handed_over = 0;
        // A tty's flush does not reach the chip.
        if self.driver != Driver::LinuxTty {
            self.board.chip().unsent().clear();
        }
        Ok(())
    }

    fn now(&self) -> Duration {
        self.board.time()
    }

    fn holds_little(&self) -> bool {
        self.driver == Driver::LinuxTty
    }
}
