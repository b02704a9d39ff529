//! Finding a board's speed. Only its bitstream knows that, so the host listens at each in turn.

use std::time::Duration;

use anyhow::{Result, bail};
use onebit_formats::link::Decoder;
use onebit_hdl::board::Board;

use crate::board::Link;

/// Many times the slowest driver's delay.
const LISTENING: Duration = Duration::from_millis(150);

/// A link whose speed can be set.
pub trait Uart: Link {
    fn set_baud(&mut self, baud: u32) -> Result<()>;
}

/// The speeds that any of these boards may have, the likeliest first.
pub fn bauds_of(boards: &[&Board]) -> Vec<u32> {
    let mut bauds = Vec::new();
    for board in boards {
        for &kind in board.gatewares() {
            bauds.extend(Some(board.baud_with(kind)).filter(|baud| !bauds.contains(baud)));
        }
    }
    bauds
}

/// Leaves `uart` at the speed at which frames come, or else at one that it can do. It sends nothing.
pub fn find_speed(uart: &mut impl Uart, bauds: &[u32]) -> Result<()> {
    let mut refused = None;
    for &baud in bauds {
        if uart.set_baud(baud).is_err() {
            refused = Some(baud);
            continue;
        }
        let (mut decoder, end) = (Decoder::default(), uart.now() + LISTENING);
        while uart.now() < end {
            let mut bytes = Vec::new();
            uart.receive(&mut bytes)?;
            decoder.push(&bytes);
            if decoder.next_frame().is_some() {
                return Ok(());
            }
        }
    }
    match refused {
        Some(baud) => bail!(
            "no board is heard, and this port's driver refuses the {baud} baud of the lab gateware; \
             leave out --device to go past the driver, or run `onebit flash --gateware dac`"
        ),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use onebit_formats::link::{Frame, Kind};

    use super::*;

    /// A board at one speed, behind a driver that stops at another.
    struct Port {
        board: u32,
        most: u32,
        baud: u32,
        now: Duration,
    }

    impl Uart for Port {
        fn set_baud(&mut self, baud: u32) -> Result<()> {
            anyhow::ensure!(baud <= self.most);
            self.baud = baud;
            Ok(())
        }
    }

    impl Link for Port {
        fn send(&mut self, _: &[u8]) -> Result<()> {
            bail!("a port that may be anything gets no bytes")
        }

        fn receive(&mut self, bytes: &mut Vec<u8>) -> Result<()> {
            self.now += Duration::from_millis(20);
            let frame = Frame {
                kind: Kind::Status,
                session: 0,
                sequence: 0,
                payload: &[],
            };
            frame.encode(bytes);
            bytes[5] ^= u8::from(self.baud != self.board);
            Ok(())
        }

        fn discard_unsent(&mut self) -> Result<()> {
            Ok(())
        }

        fn now(&self) -> Duration {
            self.now
        }
    }

    #[test]
    fn each_gateware_is_found_and_a_slow_driver_is_named() {
        let found = |board, most| {
            let mut port = Port {
                board,
                most,
                baud: 0,
                now: Duration::ZERO,
            };
            find_speed(&mut port, &bauds_of(Board::ALL)).map(|()| port.baud)
        };
        for baud in [12_000_000, 8_000_000, 3_000_000] {
            assert_eq!(found(baud, u32::MAX).unwrap(), baud);
        }
        assert_eq!(found(3_000_000, 3_000_000).unwrap(), 3_000_000);
        let refusal = found(12_000_000, 3_000_000).unwrap_err();
        assert!(refusal.to_string().contains("--gateware dac"));
    }
}
