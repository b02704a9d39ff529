//! A tty on Linux or macOS.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::os::fd::{AsRawFd, BorrowedFd};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, SyncSender, channel, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use serialport::{ClearBuffer, SerialPort, TTYPort};

use super::{BUSY_HINT, FIRST_BAUD, GONE, MISSING_HINT, PERMISSION_HINT, WAIT};
use crate::board::Link;
use crate::device::Uart;

const READ_BYTES: usize = 4 << 10;
/// What is being written cannot be discarded, so it is little.
const WRITE_BYTES: usize = 1 << 10;
/// At a USB packet each, over a second of all that the UART carries.
const READS_QUEUED: usize = 4 << 10;

#[derive(Clone, Default)]
struct Unsent(Arc<Mutex<VecDeque<u8>>>);

impl Unsent {
    fn lock(&self) -> MutexGuard<'_, VecDeque<u8>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct SerialLink {
    port: TTYPort,
    /// A write to a serial port waits for room, so a thread does the writing.
    unsent: Unsent,
    wake_writer: Sender<()>,
    /// The driver keeps only a few kilobytes and the board cannot wait, so a thread does the reading.
    incoming: Receiver<Vec<u8>>,
    opened: Instant,
}

impl SerialLink {
    pub fn open(path: &str) -> Result<Self> {
        let port = open_port(path)?;
        port.clear(ClearBuffer::All)?;
        // serialport's own write first polls, and Linux answers that only once the tty is all but
        // empty. A plain write keeps it full.
        // SAFETY: the descriptor is open for as long as `port` lives.
        let writer = unsafe { BorrowedFd::borrow_raw(port.as_raw_fd()) }.try_clone_to_owned()?;
        let (unsent, (wake_writer, wakes)) = (Unsent::default(), channel());
        let queue = unsent.clone();
        std::thread::spawn(move || write(writer.into(), &queue, &wakes));
        let (reader, (arrived, incoming)) = (port.try_clone()?, sync_channel(READS_QUEUED));
        std::thread::spawn(move || read(reader, &arrived));
        Ok(Self {
            port,
            unsent,
            wake_writer,
            incoming,
            opened: Instant::now(),
        })
    }

    /// Fails if it cannot be opened, and leaves it closed.
    pub fn check(path: &str) -> Result<()> {
        open_port(path).map(drop)
    }
}

fn open_port(path: &str) -> Result<TTYPort> {
    let port = serialport::new(path, FIRST_BAUD)
        .timeout(WAIT)
        .open_native();
    port.map_err(|error| {
        let next_step = match error.kind() {
            serialport::ErrorKind::NoDevice => BUSY_HINT,
            serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => PERMISSION_HINT,
            _ => MISSING_HINT,
        };
        anyhow!("cannot open {path}: {error}; {next_step}")
    })
}

/// A port that cannot be written cannot be read either, so the reader reports any failure.
fn write(mut port: File, unsent: &Unsent, wakes: &Receiver<()>) {
    let mut buffer = [0; WRITE_BYTES];
    while wakes.recv().is_ok() {
        loop {
            let count = unsent.lock().read(&mut buffer).unwrap_or(0);
            if count == 0 {
                break;
            }
            if port.write_all(&buffer[..count]).is_err() {
                return;
            }
        }
    }
}

/// Goes on until the port or the link is gone.
fn read(mut port: Box<dyn SerialPort>, arrived: &SyncSender<Vec<u8>>) {
    let mut buffer = [0; READ_BYTES];
    loop {
        let count = match port.read(&mut buffer) {
            Ok(count @ 1..) => count,
            Err(error) if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => 0,
            _ => return,
        };
        if arrived.send(buffer[..count].to_vec()).is_err() {
            return;
        }
    }
}

impl Uart for SerialLink {
    fn set_baud(&mut self, baud: u32) -> Result<()> {
        Ok(self.port.set_baud_rate(baud)?)
    }
}

impl Link for SerialLink {
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        self.unsent.lock().extend(bytes);
        self.wake_writer.send(()).ok();
        Ok(())
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        match self.incoming.recv_timeout(WAIT) {
            Ok(first) => bytes.extend(first.into_iter().chain(self.incoming.try_iter().flatten())),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => bail!(GONE),
        }
        Ok(())
    }

    fn discard_unsent(&mut self) -> Result<()> {
        self.unsent.lock().clear();
        Ok(self.port.clear(ClearBuffer::Output)?)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn holds_little(&self) -> bool {
        true
    }
}

impl Drop for SerialLink {
    /// Frees a writer that waits for room, so that it closes the port.
    fn drop(&mut self) {
        _ = self.discard_unsent();
    }
}
