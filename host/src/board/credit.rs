//! Flow control: how much more the board can take, and when.
//!
//! A status says which frame the board took last and how full the FIFO was then. Whatever was sent
//! after that frame is counted as if it had arrived. Nothing adds up over time, so a lost status or
//! a lost frame costs no credit.
//!
//! A UART has no wire to make the host wait, but it has a speed. So zeros go before each frame, as
//! many as the FIFO needs to make room for it, and the line's own pace keeps the FIFO full from a
//! queue that is far longer than the FIFO.

use std::collections::VecDeque;

use onebit_formats::link::{Identity, OVERHEAD_BYTES, Status};

/// Over a link that waits, this much may queue in front of the FIFO: 37 ms of stereo 14.112 MHz.
const QUEUE_BYTES: usize = 128 << 10;
/// Over a UART, this much of the line's time may, beyond that from one status to the next.
const QUEUE_SECONDS: f64 = 0.06;
/// How much faster than its nominal rate the line may be, against the board's clock.
const LINE_TOLERANCE: f64 = 0.025;
/// For the few bytes that the board takes ahead, or holds on their way in.
const SLACK_BYTES: f64 = 16.0;

/// The time from one status to the next.
pub fn status_seconds(board: &Identity) -> f64 {
    f64::from(board.status_clocks()) / f64::from(board.clock_hz.max(1))
}

struct Sent {
    sequence: u16,
    samples: usize,
    /// All that it takes of the line, with the zeros before it.
    line_bytes: usize,
}

/// How the FIFO empties while the line runs.
struct Pace {
    /// At least this many bytes, for each byte on the line.
    drain: f64,
    /// Below this level the board may be waiting, and not playing.
    floor: f64,
    queue_bytes: usize,
}

impl Pace {
    fn level_after(&self, level: f64, line_bytes: usize) -> f64 {
        (level - self.drain * line_bytes as f64).max(level.min(self.floor))
    }
}

pub struct Credit {
    capacity: usize,
    pace: Option<Pace>,
    buffered: usize,
    in_flight: VecDeque<Sent>,
}

impl Credit {
    /// For a stream that plays so many bytes a second.
    pub fn new(board: &Identity, played: f64) -> Self {
        let line = f64::from(board.link_bytes_per_second);
        let pace = (!board.link_waits && played > 0.0).then(|| Pace {
            drain: played / line * (1.0 - LINE_TOLERANCE),
            floor: f64::from(board.start_bytes()) + SLACK_BYTES,
            queue_bytes: (line * (QUEUE_SECONDS + status_seconds(board))) as usize,
        });
        let queue = if board.link_waits { QUEUE_BYTES } else { 0 };
        Self {
            capacity: usize::from(board.fifo_bytes) + queue,
            pace,
            buffered: 0,
            in_flight: VecDeque::new(),
        }
    }

    /// The zeros that must go before a frame of `samples`; `None` if it cannot be sent yet.
    pub fn padding_for(&self, samples: usize) -> Option<usize> {
        let room = self.capacity.saturating_sub(samples) as f64;
        let (Some(pace), Some(first)) = (&self.pace, self.in_flight.front()) else {
            let in_flight: usize = self.in_flight.iter().map(|sent| sent.samples).sum();
            return ((self.buffered + in_flight) as f64 <= room).then_some(0);
        };
        // The first frame may have been all but there when the status was taken.
        let mut level = (self.buffered + first.samples) as f64;
        let mut queued = first.line_bytes;
        for sent in self.in_flight.iter().skip(1) {
            level = pace.level_after(level, sent.line_bytes) + sent.samples as f64;
            queued += sent.line_bytes;
        }
        let wait = ((level + SLACK_BYTES - room) / pace.drain).ceil() as usize;
        (queued < pace.queue_bytes).then(|| wait.saturating_sub(samples + OVERHEAD_BYTES))
    }

    pub fn spend(&mut self, sequence: u16, samples: usize, padding: usize) {
        self.in_flight.push_back(Sent {
            sequence,
            samples,
            line_bytes: padding + samples + OVERHEAD_BYTES,
        });
    }

    /// Takes a status in, and says whether it acknowledges anything new.
    pub fn update(&mut self, status: &Status) -> bool {
        self.buffered = status.buffered_bytes.into();
        let last = (self.in_flight.iter()).position(|sent| sent.sequence == status.acknowledged);
        self.in_flight.drain(..last.map_or(0, |index| index + 1));
        last.is_some()
    }

    pub fn all_acknowledged(&self) -> bool {
        self.in_flight.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_count_until_they_or_a_later_one_are_acknowledged() {
        let mut status = Status::default();
        status.identity.fifo_bytes = 1000;
        let mut credit = Credit::new(&status.identity, 0.0);
        let room = |credit: &Credit| (0..1000).rfind(|&bytes| credit.padding_for(bytes).is_some());
        for sequence in [65_534, 65_535, 0] {
            credit.spend(sequence, 300, 0);
        }
        status.acknowledged = 65_533;
        assert!(!credit.update(&status));
        assert_eq!(room(&credit), Some(100));

        // The first frame was lost, and the second is in the FIFO.
        (status.acknowledged, status.buffered_bytes) = (65_535, 300);
        assert!(credit.update(&status));
        assert_eq!(room(&credit), Some(400));
    }

    #[test]
    fn with_no_word_from_the_board_the_queue_is_long_and_never_overfills_the_fifo() {
        let mut board = Identity::default();
        (board.fifo_bytes, board.link_bytes_per_second) = (8192, 1_200_000);
        board.clock_hz = 56_448_000;
        let mut credit = Credit::new(&board, 705_600.0);
        // A line that is 2 % fast, into a board that starts at a quarter.
        let (mut level, mut seconds, mut is_playing) = (0.0, 0.0, false);
        while let Some(padding) = credit.padding_for(510) {
            credit.spend(0, 510, padding);
            let time = (padding + 522) as f64 / 1_224_000.0;
            level += 510.0 - if is_playing { 705_600.0 * time } else { 0.0 };
            is_playing |= level >= 2048.0;
            seconds += time;
            assert!((500.0..=8192.0).contains(&level), "{level} at {seconds} s");
        }
        assert!(seconds > 0.058 && level > 7000.0, "{level} at {seconds} s");
    }
}
