//! The good samples of all groups side by side, and what is played where there are none.

use std::collections::VecDeque;
use std::ops::Range;

use crate::sdi::{CHANNELS, GROUP_CHANNELS, GROUPS};

/// A gap shorter than this is bridged by a straight line. A longer one fades out and in as slowly.
const RAMP_SAMPLES: i64 = 48;
/// Samples are held back so long, for the far side of a gap and for the other groups.
const HOLD_SAMPLES: i64 = RAMP_SAMPLES + 16;

/// One sample of every channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// PCM with 23 fraction bits: 1 << 22 is 0.5. Group 1 has the first four.
    pub samples: [i32; CHANNELS],
    /// For each group, whether its samples came from a packet. If not, they are concealment, or
    /// zero for a group that is absent and for a channel that carries data.
    pub good: [bool; GROUPS],
}

/// A group's samples from one packet.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub index: i64,
    pub samples: [i32; GROUP_CHANNELS],
    /// The channels whose words are data, between which no line may be drawn.
    pub is_data: [bool; GROUP_CHANNELS],
}

#[derive(Default)]
pub(super) struct Timeline {
    waiting: [VecDeque<Entry>; GROUPS],
    last_good: [Option<Entry>; GROUPS],
    /// The indices that are known to exist and have not been given out.
    open: Range<i64>,
    given: u64,
    ended: bool,
}

impl Timeline {
    /// The lowest index that can still be filled.
    pub fn earliest(&self) -> i64 {
        if self.given == 0 {
            i64::MIN
        } else {
            self.open.start
        }
    }

    /// Makes room for a sample at this index, whether or not a good one comes.
    pub fn reserve(&mut self, index: i64) {
        self.open = self.open.start.min(index.max(self.earliest()))..self.open.end.max(index + 1);
    }

    /// A group's indices must rise, and not be below `earliest`.
    pub fn insert(&mut self, group: u8, entry: Entry) {
        self.reserve(entry.index);
        self.waiting[usize::from(group)].push_back(entry);
    }

    /// The samples that have not been given out.
    pub fn pending(&self) -> i64 {
        self.open.end - self.open.start
    }

    /// Stops holding samples back, and returns how many there are in all.
    pub fn end(&mut self) -> u64 {
        self.ended = true;
        self.given + self.pending() as u64
    }

    pub fn next_frame(&mut self) -> Option<Frame> {
        let held = if self.ended { 0 } else { HOLD_SAMPLES };
        if self.pending() <= held {
            return None;
        }
        let index = self.open.next()?;
        self.given += 1;
        let mut frame = Frame::default();
        for (group, samples) in frame.samples.as_chunks_mut().0.iter_mut().enumerate() {
            *samples = match self.waiting[group].front().copied() {
                Some(good) if good.index == index => {
                    self.last_good[group] = self.waiting[group].pop_front();
                    frame.good[group] = true;
                    good.samples
                }
                next_good => conceal(index, self.last_good[group], next_good),
            };
        }
        Some(frame)
    }
}

fn conceal(index: i64, before: Option<Entry>, after: Option<Entry>) -> [i32; GROUP_CHANNELS] {
    let gap = before
        .zip(after)
        .map(|(before, after)| after.index - before.index);
    let ramp = gap.map_or(RAMP_SAMPLES, |gap| gap.min(RAMP_SAMPLES));
    std::array::from_fn(|channel| {
        if before
            .iter()
            .chain(&after)
            .any(|good| good.is_data[channel])
        {
            return 0;
        }
        let share = |good: Entry| {
            i64::from(good.samples[channel]) * (ramp - (index - good.index).abs()).max(0)
        };
        ((before.map_or(0, share) + after.map_or(0, share)) / ramp) as i32
    })
}
