//! One run of playing and recording, kept going through whatever the link does to it.
//!
//! Nothing is sent twice: audio that comes late is worth less than audio that goes on. The session
//! counts time in statuses, so it behaves alike on a real board and on a slow virtual one.

use anyhow::{Result, bail};
use onebit_formats::link::{Counters, Frame, Kind, MAX_PAYLOAD_BYTES, OVERHEAD_BYTES, Status};

use super::connection::{Connection, Message};
use super::credit::{Credit, status_seconds};
use super::recording::Recording;
use super::{Link, Plan};

/// How long the host waits for an acknowledgement before it asks again, beyond two frames' time.
const NUDGE_SECONDS: f64 = 0.002;
/// And before it concludes that the board hears nothing.
const GIVE_UP_SECONDS: f64 = 1.2;
/// A board that waits for the rest of a broken frame gives up on it after this many zeros.
const FILLER_BYTES: usize = MAX_PAYLOAD_BYTES + OVERHEAD_BYTES;
/// An empty FIFO and still pins for this long show the stream to be over: three statuses of a Cu.
const QUIET_SECONDS: f64 = 0.0008;

/// How a session has gone so far.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// How many samples of the stream each pin has carried.
    pub played: u64,
    /// The board's CRC register after them; a reset starts it afresh.
    pub pin_crc: u32,
    /// What the board has counted.
    pub counters: Counters,
    /// How often the board has forgotten the session.
    pub resets: u64,
    /// Frames from the board that failed their CRC.
    pub damaged_reports: u64,
}

/// Streams samples to a board, from it, or both.
pub struct Session<L> {
    connection: Connection<L>,
    plan: Plan,
    number: u8,
    /// Of the last frame sent.
    sequence: u16,
    /// The session's last status; `None` until the board has taken the setup.
    last: Option<Status>,
    credit: Credit,
    unanswered: u32,
    since_nudge: u32,
    /// Statuses in which the board had enough to play, and played nothing.
    stuck: u32,
    ended: bool,
    quiet: u32,
    /// The last limit that the board was given for its recorded blocks.
    limit: Option<u16>,
    progress: Progress,
    recording: Recording,
}

impl<L: Link> Session<L> {
    /// Ends whatever the board was doing, and sets it up for `plan`.
    pub fn begin(connection: Connection<L>, plan: Plan) -> Result<Self> {
        let mut session = Self {
            credit: Credit::new(connection.identity(), 0.0),
            recording: Recording::new(&plan),
            connection,
            plan,
            number: 0,
            sequence: 0,
            last: None,
            unanswered: 0,
            since_nudge: 0,
            stuck: 0,
            ended: false,
            quiet: 0,
            limit: None,
            progress: Progress::default(),
        };
        session.set_up()?;
        session.connection.flush()?;
        Ok(session)
    }

    /// Hears the board once, and sends as much as it can take. `samples` fills a buffer with whole
    /// cycles of the plan's samples and says how many bytes that was; none ends the stream.
    pub fn step(&mut self, mut samples: impl FnMut(&mut [u8]) -> Result<usize>) -> Result<()> {
        let damaged_before = self.connection.damaged_frames();
        let messages = self.connection.receive()?;
        // Until the setup is taken, broken frames are left over from before.
        if self.last.is_some() {
            self.progress.damaged_reports += self.connection.damaged_frames() - damaged_before;
        }
        for message in messages {
            match message {
                Message::Status(number, status) => self.hear(number, status)?,
                Message::Recorded(number, block)
                    if number == self.number && self.last.is_some() =>
                {
                    self.recording.add(&block, self.connection.link().now());
                }
                Message::Recorded(..) => {}
            }
        }
        if self.seconds(self.unanswered) > GIVE_UP_SECONDS {
            bail!("the board speaks, but does not hear; check the wires that lead to it");
        }
        if self.seconds(self.stuck) > GIVE_UP_SECONDS {
            bail!("the board holds samples, but has stopped playing them");
        }
        if self.seconds(self.since_nudge) > NUDGE_SECONDS + 2.0 * self.plan.frame_seconds() {
            self.nudge();
        }
        self.allow_more_blocks();

        let mut buffer = [0; MAX_PAYLOAD_BYTES];
        let buffer = &mut buffer[..self.plan.frame_bytes()];
        while self.last.is_some()
            && !self.ended
            && let Some(padding) = self.credit.padding_for(buffer.len())
        {
            let count = if self.plan.plays() {
                samples(buffer)?
            } else {
                0
            };
            self.ended = count == 0;
            match self.ended {
                true => self.send(0, Kind::End, &[]),
                false => self.send(padding, Kind::Samples, &buffer[..count]),
            }
        }
        self.connection.flush()
    }

    /// Whether the last sample has left the pins.
    pub fn has_played_all(&self) -> bool {
        self.seconds(self.quiet) >= QUIET_SECONDS
    }

    /// How it has gone so far.
    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// What has been recorded and not yet taken.
    pub fn recording(&mut self) -> &mut Recording {
        &mut self.recording
    }

    /// The link.
    pub fn link(&mut self) -> &mut L {
        self.connection.link()
    }

    /// Stops playing and recording at once, and waits until the board has taken that in.
    pub fn end(self) -> Result<Connection<L>> {
        let idle = Plan::idle(self.connection.identity());
        let mut session = Self::begin(self.connection, idle)?;
        while session.last.is_none() {
            session.step(|_| Ok(0))?;
        }
        Ok(session.connection)
    }

    /// Leaves the board to itself, as a program that dies does.
    pub fn abandon(self) -> L {
        self.connection.into_link()
    }

    pub(crate) fn clocks_per_sample(&self) -> u64 {
        self.plan.setup().play_divider.into()
    }

    /// The board's time in so many statuses.
    fn seconds(&self, statuses: u32) -> f64 {
        f64::from(statuses) * status_seconds(self.connection.identity())
    }

    /// Lets the board send no more than would wait for us, were we paused now.
    fn allow_more_blocks(&mut self) {
        let has_use = self.last.is_some() && self.connection.link().holds_little();
        let Some(frames) = self.plan.frames_ahead().filter(|_| has_use) else {
            return;
        };
        let limit = self.connection.heard().wrapping_add(frames);
        if self.limit.replace(limit) != Some(limit) {
            self.send(0, Kind::Allow, &limit.to_le_bytes());
        }
    }

    fn set_up(&mut self) -> Result<()> {
        self.connection.link().discard_unsent()?;
        let (number, status) = self.connection.latest();
        // Far from any number that the board may yet acknowledge for an earlier host.
        self.sequence = status.acknowledged ^ 0x8000;
        self.number = (number.max(self.number) % u8::MAX) + 1;
        self.credit = Credit::new(&status.identity, self.plan.played_bytes_per_second());
        (self.last, self.limit, self.quiet, self.unanswered) = (None, None, 0, 0);
        self.nudge();
        Ok(())
    }

    fn hear(&mut self, number: u8, status: Status) -> Result<()> {
        let is_ours = number == self.number;
        let before = match self.last {
            Some(_) if !is_ours => {
                self.progress.resets += 1;
                self.recording.restart();
                return self.set_up();
            }
            Some(before) => before,
            None if is_ours && status.acknowledged == self.sequence => {
                if self.ended {
                    self.send(0, Kind::End, &[]);
                }
                Status::default()
            }
            None => {
                self.unanswered += 1;
                self.since_nudge += 1;
                return Ok(());
            }
        };
        self.last = Some(status);
        self.progress
            .counters
            .add_between(&before.counters, &status.counters);
        self.progress.played += u64::from(status.played.wrapping_sub(before.played));
        self.progress.pin_crc = status.pin_crc;

        let waiting = !self.credit.update(&status) && !self.credit.all_acknowledged();
        // A board that is busy with a full FIFO is not deaf.
        let waiting = waiting && (status.played == before.played || !status.identity.link_waits);
        self.unanswered = if waiting { self.unanswered + 1 } else { 0 };
        self.since_nudge = if waiting { self.since_nudge + 1 } else { 0 };
        let is_complete = self.ended && self.credit.all_acknowledged();
        let enough = if is_complete {
            1
        } else {
            status
                .identity
                .start_bytes()
                .max(status.identity.fifo_bytes / 2)
        };
        let is_stuck = status.buffered_bytes >= enough && status.played == before.played;
        self.stuck = if is_stuck { self.stuck + 1 } else { 0 };
        let drained = is_complete && status.buffered_bytes == 0;
        self.quiet = if drained && status.played == before.played {
            self.quiet + 1
        } else {
            0
        };
        Ok(())
    }

    /// The last frames may have been lost. One that arrives settles the account of them all.
    fn nudge(&mut self) {
        self.since_nudge = 0;
        match self.last {
            None => self.queue(FILLER_BYTES, Kind::Setup, &self.plan.setup().to_bytes()),
            Some(_) if self.ended => self.send(FILLER_BYTES, Kind::End, &[]),
            Some(_) => self.send(FILLER_BYTES, Kind::Poll, &[]),
        }
    }

    fn send(&mut self, zeros: usize, kind: Kind, payload: &[u8]) {
        self.sequence = self.sequence.wrapping_add(1);
        self.credit.spend(self.sequence, payload.len(), zeros);
        self.queue(zeros, kind, payload);
    }

    fn queue(&mut self, zeros: usize, kind: Kind, payload: &[u8]) {
        let frame = Frame {
            kind,
            session: self.number,
            sequence: self.sequence,
            payload,
        };
        self.connection.queue(zeros, frame);
    }
}
