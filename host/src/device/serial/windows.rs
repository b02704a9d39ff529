//! A COM port on Windows. On a plain handle, a read holds every write back, and only one write can
//! be under way. So the port is opened for overlapped I/O, and all writes queue in the driver.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::{null, null_mut};
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use windows_sys::Win32::Devices::Communication::{
    COMMTIMEOUTS, DCB, GetCommState, NOPARITY, ONESTOPBIT, PURGE_RXCLEAR, PURGE_TXCLEAR, PurgeComm,
    SetCommState, SetCommTimeouts, SetupComm,
};
use windows_sys::Win32::Foundation::{ERROR_IO_INCOMPLETE, ERROR_IO_PENDING};
use windows_sys::Win32::Storage::FileSystem::{FILE_FLAG_OVERLAPPED, ReadFile, WriteFile};
use windows_sys::Win32::System::IO::{CancelIoEx, GetOverlappedResult, OVERLAPPED};
use windows_sys::Win32::System::Threading::CreateEventW;

use super::{BUSY_HINT, FIRST_BAUD, GONE, MISSING_HINT, WAIT};
use crate::board::Link;
use crate::device::Uart;

/// What the driver is asked to hold each way: 130 ms of a PCM recording.
const QUEUE_BYTES: u32 = 64 << 10;
/// `fBinary` alone: no handshake, zeros are kept, and an error stops nothing.
const RAW: u32 = 1;

pub struct SerialLink {
    port: Arc<File>,
    writes: VecDeque<Transfer>,
    opened: Instant,
}

fn checked(succeeded: i32) -> io::Result<()> {
    match succeeded {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

/// Takes the error `code` for `value`.
fn unless<T>(outcome: io::Result<T>, code: u32, value: T) -> io::Result<T> {
    match outcome {
        Err(error) if error.raw_os_error() == Some(code as i32) => Ok(value),
        other => other,
    }
}

/// A read or a write that the driver has. Its memory stays in place until that has ended.
struct Transfer {
    port: Arc<File>,
    state: Box<OVERLAPPED>,
    bytes: Vec<u8>,
    has_begun: bool,
    _event: OwnedHandle,
}

impl Transfer {
    fn begin(port: &Arc<File>, bytes: Vec<u8>, is_read: bool) -> io::Result<Self> {
        // SAFETY: it takes no memory of ours.
        let event = unsafe { CreateEventW(null(), 1, 0, null()) };
        checked((!event.is_null()).into())?;
        let mut transfer = Self {
            port: port.clone(),
            state: Box::new(OVERLAPPED {
                hEvent: event,
                ..OVERLAPPED::default()
            }),
            bytes,
            has_begun: false,
            // SAFETY: the event is new, and has no other owner.
            _event: unsafe { OwnedHandle::from_raw_handle(event) },
        };
        let (handle, state) = (port.as_raw_handle(), &raw mut *transfer.state);
        let (start, length) = (transfer.bytes.as_mut_ptr(), transfer.bytes.len() as u32);
        // SAFETY: both pointers are into the heap, and `drop` waits until the driver is done.
        let outcome = checked(unsafe {
            match is_read {
                true => ReadFile(handle, start, length, null_mut(), state),
                false => WriteFile(handle, start, length, null_mut(), state),
            }
        });
        unless(outcome, ERROR_IO_PENDING, ())?;
        transfer.has_begun = true;
        Ok(transfer)
    }

    /// How many bytes it moved; `None` if it is still under way.
    fn outcome(&self, waits: bool) -> io::Result<Option<usize>> {
        let (handle, mut count) = (self.port.as_raw_handle(), 0);
        // SAFETY: `state` belongs to a transfer that was begun on this handle.
        let ended = unsafe { GetOverlappedResult(handle, &*self.state, &mut count, waits.into()) };
        unless(
            checked(ended).map(|()| Some(count as usize)),
            ERROR_IO_INCOMPLETE,
            None,
        )
    }
}

impl Drop for Transfer {
    fn drop(&mut self) {
        if self.has_begun {
            // SAFETY: as in `outcome`. Cancelling one that has ended does nothing.
            unsafe { CancelIoEx(self.port.as_raw_handle(), &*self.state) };
            _ = self.outcome(true);
        }
    }
}

impl SerialLink {
    pub fn open(name: &str) -> Result<Self> {
        let path = format!(r"\\.\{}", name.trim_start_matches(r"\\.\"));
        let mut options = File::options();
        options.read(true).write(true).share_mode(0);
        let port = (options.custom_flags(FILE_FLAG_OVERLAPPED).open(path)).map_err(|error| {
            let is_busy = error.kind() == ErrorKind::PermissionDenied;
            let next_step = if is_busy { BUSY_HINT } else { MISSING_HINT };
            anyhow!("cannot open {name}: {error}; {next_step}")
        })?;
        // With these, a read ends as soon as there is a byte, and a write never times out.
        let timeouts = COMMTIMEOUTS {
            ReadIntervalTimeout: u32::MAX,
            ReadTotalTimeoutMultiplier: u32::MAX,
            ReadTotalTimeoutConstant: WAIT.as_millis() as u32,
            ..COMMTIMEOUTS::default()
        };
        let handle = port.as_raw_handle();
        // SAFETY: the handle is open, and `timeouts` outlives the call.
        let outcome = unsafe {
            checked(SetupComm(handle, QUEUE_BYTES, QUEUE_BYTES))
                .and_then(|()| checked(SetCommTimeouts(handle, &timeouts)))
                .and_then(|()| checked(PurgeComm(handle, PURGE_RXCLEAR | PURGE_TXCLEAR)))
        };
        outcome.with_context(|| format!("cannot open {name} as a serial port"))?;
        let mut link = Self {
            port: Arc::new(port),
            writes: VecDeque::new(),
            opened: Instant::now(),
        };
        link.set_baud(FIRST_BAUD)?;
        Ok(link)
    }

    /// Fails if it cannot be opened, and leaves it closed.
    pub fn check(name: &str) -> Result<()> {
        Self::open(name).map(drop)
    }
}

impl Uart for SerialLink {
    fn set_baud(&mut self, baud: u32) -> Result<()> {
        let handle = self.port.as_raw_handle();
        let mut settings = DCB {
            DCBlength: size_of::<DCB>() as u32,
            ..DCB::default()
        };
        // SAFETY: the handle is open, and `settings` outlives the call.
        checked(unsafe { GetCommState(handle, &mut settings) })?;
        (settings.BaudRate, settings._bitfield) = (baud, RAW);
        (settings.ByteSize, settings.Parity, settings.StopBits) = (8, NOPARITY, ONESTOPBIT);
        // SAFETY: as above.
        Ok(checked(unsafe { SetCommState(handle, &settings) })?)
    }
}

impl Link for SerialLink {
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        while let Some(oldest) = self.writes.front()
            && oldest.outcome(false).context(GONE)?.is_some()
        {
            self.writes.pop_front();
        }
        let write = Transfer::begin(&self.port, bytes.to_vec(), false).context(GONE)?;
        self.writes.push_back(write);
        Ok(())
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        let read =
            Transfer::begin(&self.port, vec![0; QUEUE_BYTES as usize], true).context(GONE)?;
        let count = read.outcome(true).context(GONE)?.unwrap_or(0);
        bytes.extend(&read.bytes[..count]);
        Ok(())
    }

    fn discard_unsent(&mut self) -> Result<()> {
        // The newest first, so that none of them gets its turn.
        while self.writes.pop_back().is_some() {}
        // SAFETY: the handle is open.
        Ok(checked(unsafe {
            PurgeComm(self.port.as_raw_handle(), PURGE_TXCLEAR)
        })?)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }
}
