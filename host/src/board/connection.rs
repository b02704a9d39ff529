//! Frames to and from a board that has said what it is.

use std::time::Duration;

use anyhow::{Result, bail};
use onebit_formats::link::{Decoder, Frame, Identity, Kind, Status, VERSION};

use super::Link;

/// A board speaks many times a second, and one that is simulated behind a serial port about twice.
/// So this much silence means that there is none.
const PATIENCE: Duration = Duration::from_secs(3);
/// No link waits longer for bytes, so the rest of such a wait was a pause of this program.
const LONGEST_WAIT: Duration = Duration::from_millis(100);

/// What a board sends, with the session that it belongs to.
pub(super) enum Message {
    Status(u8, Status),
    Recorded(u8, Vec<u8>),
}

/// A link with onebit's gateware at its far end.
pub struct Connection<L> {
    link: L,
    decoder: Decoder,
    /// The board's last status, and its session.
    latest: (u8, Status),
    /// How long the host has listened since then.
    waited: Duration,
    /// The sequence number of the board's last frame.
    heard: u16,
    outgoing: Vec<u8>,
}

impl<L: Link> Connection<L> {
    /// Listens until the board says what it is.
    pub fn open(link: L) -> Result<Self> {
        let mut connection = Self {
            link,
            decoder: Decoder::default(),
            latest: Default::default(),
            waited: Duration::ZERO,
            heard: 0,
            outgoing: Vec::new(),
        };
        while !connection
            .receive()?
            .iter()
            .any(|message| matches!(message, Message::Status(..)))
        {}
        Ok(connection)
    }

    /// What the board is.
    pub fn identity(&self) -> &Identity {
        &self.latest.1.identity
    }

    /// The link.
    pub fn link(&mut self) -> &mut L {
        &mut self.link
    }

    /// Gives the link back.
    pub fn into_link(self) -> L {
        self.link
    }

    pub(super) fn latest(&self) -> (u8, Status) {
        self.latest
    }

    pub(super) fn heard(&self) -> u16 {
        self.heard
    }

    pub(super) fn damaged_frames(&self) -> u64 {
        self.decoder.bad_frames()
    }

    pub(super) fn receive(&mut self) -> Result<Vec<Message>> {
        let (mut bytes, mut messages, began) = (Vec::new(), Vec::new(), self.link.now());
        self.link.receive(&mut bytes)?;
        self.waited += self.link.now().saturating_sub(began).min(LONGEST_WAIT);
        self.decoder.push(&bytes);
        while let Some(frame) = self.decoder.next_frame() {
            self.heard = frame.sequence;
            match (
                frame.kind,
                Status::parse(frame.payload),
                frame.payload.first(),
            ) {
                (Kind::Status, Some(status), _) => {
                    (self.latest, self.waited) = ((frame.session, status), Duration::ZERO);
                    messages.push(Message::Status(frame.session, status));
                }
                (Kind::Status, _, Some(&version)) if version != VERSION => bail!(
                    "the board's bitstream speaks version {version} of the link protocol, and this \
                     program version {VERSION}; run `onebit flash` to replace it"
                ),
                (Kind::Recorded, ..) => {
                    messages.push(Message::Recorded(frame.session, frame.payload.to_vec()))
                }
                _ => {}
            }
        }
        if self.waited > PATIENCE {
            bail!(
                "the board has been silent for {} s; check the cable, and that it holds onebit's \
                 bitstream for this link: `onebit flash --link uart` or `--link fifo`",
                PATIENCE.as_secs()
            );
        }
        Ok(messages)
    }

    /// The board ignores the `zeros` before the frame, but they take their time on the line.
    pub(super) fn queue(&mut self, zeros: usize, frame: Frame) {
        self.outgoing.resize(self.outgoing.len() + zeros, 0);
        frame.encode(&mut self.outgoing);
    }

    pub(super) fn flush(&mut self) -> Result<()> {
        if !self.outgoing.is_empty() {
            self.link.send(&self.outgoing)?;
            self.outgoing.clear();
        }
        Ok(())
    }
}
