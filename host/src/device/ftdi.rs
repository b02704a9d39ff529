//! FTDI's chips in terms of USB transfers: an FT232H in asynchronous 245 FIFO mode, and the UART of
//! an FT2232H. Unlike a serial port, the kernel queues as many transfers as it is given.

use std::time::Duration;

use anyhow::{Result, bail};

use super::Uart;
use crate::board::Link;

// FTDI's vendor requests, and the values of the first.
const RESET: u8 = 0x00;
const SET_FLOW_CONTROL: u8 = 0x02;
const SET_BAUD: u8 = 0x03;
const SET_DATA: u8 = 0x04;
const SET_LATENCY: u8 = 0x09;
const SET_BIT_MODE: u8 = 0x0B;
const READ_EEPROM: u8 = 0x90;
const RESET_PORT: u16 = 0;
const PURGE_TO_BOARD: u16 = 1;
const PURGE_TO_HOST: u16 = 2;
/// The mode that the EEPROM names, not one of the bit-bang or MPSSE modes that a program can set.
const OWN_MODE: u16 = 0;
/// Requests count the chip's ports from 1.
const PORT_A: u16 = 1;
const PORT_B: u16 = 2;
const EIGHT_N_1: u16 = 8;
/// The baud rate is this over a divisor, once the request's index has the bit `FAST_CLOCK`.
const TOP_BAUD: u32 = 12_000_000;
const FAST_CLOCK: u16 = 0x200;
/// The low four bits of the EEPROM's first word.
const FIFO_245: u8 = 1;

const LATENCY_MS: u16 = 2;
const PACKET_BYTES: usize = 512;
/// Every packet to the host starts with the modem's and the line's status.
const STATUS_BYTES: usize = 2;
const TRANSFER_BYTES: usize = 8 * PACKET_BYTES;
/// The chip holds 0.3 ms of a stereo 14.112 MHz recording, and these hold 70 ms.
const READS_IN_FLIGHT: usize = 64;
const WAIT: Duration = Duration::from_millis(10);

/// The transfers that USB offers on one interface of the chip. Bulk transfers end in the order in
/// which they began.
pub trait UsbPort {
    /// A vendor request with no data.
    fn control_out(&mut self, request: u8, value: u16, index: u16) -> Result<()>;
    /// A vendor request for `length` bytes.
    fn control_in(&mut self, request: u8, value: u16, index: u16, length: u16) -> Result<Vec<u8>>;
    /// Begins a bulk transfer to the chip.
    fn begin_write(&mut self, bytes: &[u8]) -> Result<()>;
    /// Ends those that are still under way.
    fn cancel_writes(&mut self);
    /// Begins a bulk transfer from the chip; a short packet ends it early.
    fn begin_read(&mut self, length: usize);
    /// The oldest such transfer, if it ends within `wait`.
    fn finish_read(&mut self, wait: Duration) -> Result<Option<Vec<u8>>>;
    /// The time since it was opened.
    fn now(&self) -> Duration;
}

pub(super) fn check_mode(port: &mut impl UsbPort) -> Result<()> {
    let mode = match port.control_in(READ_EEPROM, 0, 0, 2)?[..] {
        [0xFF, 0xFF] => "blank, or missing",
        [first, _] if first & 0x0F == FIFO_245 => return Ok(()),
        [first, _] if first & 0x0F == 0 => "set to UART",
        _ => "set to another mode",
    };
    bail!(
        "the FT232H's EEPROM is {mode}, and the link needs \"245 FIFO\"; set that once, with FT_PROG \
         or with `cha_type=FIFO` in ftdi_eeprom's file, and plug it in again"
    )
}

/// A port of an FTDI chip as a byte pipe.
pub struct FtdiLink<P>(P, u16);

impl<P: UsbPort> FtdiLink<P> {
    /// An FT232H's FIFO. It checks the chip's mode.
    pub fn open(mut port: P) -> Result<Self> {
        check_mode(&mut port)?;
        Self::start(port, PORT_A, &[])
    }

    /// An FT2232H's second port, as a UART with no handshake.
    pub fn open_uart(port: P, baud: u32) -> Result<Self> {
        let mut link = Self::start(
            port,
            PORT_B,
            &[(SET_DATA, EIGHT_N_1), (SET_FLOW_CONTROL, 0)],
        )?;
        link.set_baud(baud)?;
        Ok(link)
    }

    /// Undoes whatever the last program left in the chip.
    fn start(mut port: P, index: u16, settings: &[(u8, u16)]) -> Result<Self> {
        let resets = [
            (RESET, RESET_PORT),
            (SET_BIT_MODE, OWN_MODE),
            (SET_LATENCY, LATENCY_MS),
        ];
        let purges = [(RESET, PURGE_TO_BOARD), (RESET, PURGE_TO_HOST)];
        for &(request, value) in resets.iter().chain(settings).chain(&purges) {
            port.control_out(request, value, index)?;
        }
        (0..READS_IN_FLIGHT).for_each(|_| port.begin_read(TRANSFER_BYTES));
        Ok(Self(port, index))
    }

    /// The USB side.
    pub fn port(&mut self) -> &mut P {
        &mut self.0
    }
}

impl<P: UsbPort> Uart for FtdiLink<P> {
    fn set_baud(&mut self, baud: u32) -> Result<()> {
        // The divisors 1 and 1.5 have codes of their own.
        let divisor = match baud {
            TOP_BAUD => 0,
            8_000_000 => 1,
            _ if TOP_BAUD.is_multiple_of(baud) => TOP_BAUD / baud,
            _ => bail!("{baud} baud is no whole fraction of the chip's {TOP_BAUD}"),
        };
        self.0
            .control_out(SET_BAUD, divisor as u16, FAST_CLOCK | self.1)
    }
}

impl<P: UsbPort> Link for FtdiLink<P> {
    /// Everything goes to the kernel at once, so it keeps flowing while this program is held up.
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        bytes
            .chunks(TRANSFER_BYTES)
            .try_for_each(|transfer| self.0.begin_write(transfer))
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
        for wait in std::iter::once(WAIT).chain([Duration::ZERO; READS_IN_FLIGHT]) {
            let Some(transfer) = self.0.finish_read(wait)? else {
                break;
            };
            self.0.begin_read(TRANSFER_BYTES);
            bytes.extend(
                transfer
                    .chunks(PACKET_BYTES)
                    .flat_map(|packet| packet.iter().skip(STATUS_BYTES)),
            );
        }
        Ok(())
    }

    fn discard_unsent(&mut self) -> Result<()> {
        self.0.cancel_writes();
        self.0.control_out(RESET, PURGE_TO_BOARD, self.1)
    }

    fn now(&self) -> Duration {
        self.0.now()
    }
}
