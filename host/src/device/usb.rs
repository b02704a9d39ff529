//! USB transfers through `nusb`, which needs no vendor driver.

use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use nusb::transfer::{
    Buffer, Bulk, ControlIn, ControlOut, ControlType, In, Out, Recipient, TransferError,
};
use nusb::{DeviceInfo, Endpoint, ErrorKind, Interface, MaybeFuture, Speed};

use super::UsbPort;
use super::serial::PERMISSION_HINT;

/// The first interface's endpoints; the second's are the next two.
const TO_HOST: u8 = 0x81;
const TO_CHIP: u8 = 0x02;
const PATIENCE: Duration = Duration::from_secs(1);

pub struct NusbPort {
    interface: Interface,
    reads: Endpoint<Bulk, In>,
    writes: Endpoint<Bulk, Out>,
    opened: Instant,
}

fn cannot_open(name: &str, error: &nusb::Error) -> anyhow::Error {
    let next_step = match error.kind() {
        _ if cfg!(windows) => "give it the WinUSB driver, with Zadig",
        ErrorKind::Busy => "close the other program that has it open",
        ErrorKind::PermissionDenied => PERMISSION_HINT,
        _ => "plug it in again",
    };
    anyhow!("cannot open {name}: {error}; {next_step}")
}

fn failed(error: TransferError) -> anyhow::Error {
    anyhow!("a USB transfer failed ({error}); was the cable pulled?")
}

pub fn open_device(info: &DeviceInfo, name: &str) -> Result<nusb::Device> {
    info.open()
        .wait()
        .map_err(|error| cannot_open(name, &error))
}

impl NusbPort {
    /// Takes the chip from the kernel's serial driver, which gets it back afterwards.
    pub fn open(info: &DeviceInfo, name: &str, number: u8) -> Result<Self> {
        ensure!(
            !matches!(info.speed(), Some(Speed::Low | Speed::Full)),
            "{name} runs at 12 Mbit/s, and the link needs 480; try another cable or hub"
        );
        let interface = open_device(info, name)?
            .detach_and_claim_interface(number)
            .wait();
        let interface = interface.map_err(|error| cannot_open(name, &error))?;
        let (reads, writes) = (
            interface.endpoint(TO_HOST + 2 * number)?,
            interface.endpoint(TO_CHIP + 2 * number)?,
        );
        Ok(Self {
            interface,
            reads,
            writes,
            opened: Instant::now(),
        })
    }
}

impl UsbPort for NusbPort {
    fn control_out(&mut self, request: u8, value: u16, index: u16) -> Result<()> {
        let (control_type, recipient) = (ControlType::Vendor, Recipient::Device);
        let control = ControlOut {
            control_type,
            recipient,
            request,
            value,
            index,
            data: &[],
        };
        self.interface
            .control_out(control, PATIENCE)
            .wait()
            .map_err(failed)
    }

    fn control_in(&mut self, request: u8, value: u16, index: u16, length: u16) -> Result<Vec<u8>> {
        let (control_type, recipient) = (ControlType::Vendor, Recipient::Device);
        let control = ControlIn {
            control_type,
            recipient,
            request,
            value,
            index,
            length,
        };
        self.interface
            .control_in(control, PATIENCE)
            .wait()
            .map_err(failed)
    }

    fn begin_write(&mut self, bytes: &[u8]) -> Result<()> {
        while self.writes.pending() > 0
            && let Some(finished) = self.writes.wait_next_complete(Duration::ZERO)
        {
            match finished.status {
                Ok(()) | Err(TransferError::Cancelled) => {}
                Err(error) => return Err(failed(error)),
            }
        }
        self.writes.submit(bytes.into());
        Ok(())
    }

    fn cancel_writes(&mut self) {
        self.writes.cancel_all();
        while self.writes.pending() > 0 && self.writes.wait_next_complete(PATIENCE).is_some() {}
    }

    fn begin_read(&mut self, length: usize) {
        self.reads.submit(Buffer::new(length));
    }

    fn finish_read(&mut self, wait: Duration) -> Result<Option<Vec<u8>>> {
        let finished = (self.reads.pending() > 0)
            .then(|| self.reads.wait_next_complete(wait))
            .flatten();
        finished
            .map(|read| read.into_result().map(Buffer::into_vec).map_err(failed))
            .transpose()
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }
}
