//! What the captures of wires have in common.

use std::collections::VecDeque;

use super::bits::Frame;
use crate::audio::model::{Description, Result};

/// Edges from which the rate is worked out, before the first sample is given.
const LOOK_AHEAD: usize = 1 << 16;

/// A wire or a bus that the file names.
pub struct Signal {
    /// With its scopes, such as `tb.dut.pdm`.
    pub name: String,
    /// The file's own number for it. Two names of one wire share it.
    pub id: usize,
    pub width: usize,
    /// The indices of its last and its first bit, as they are written.
    pub range: (i64, i64),
}

impl Signal {
    pub fn wire(name: impl Into<String>, id: usize) -> Self {
        Self {
            name: name.into(),
            id,
            width: 1,
            range: (0, 0),
        }
    }
}

/// One wire that is to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tap {
    pub id: usize,
    /// Counted from the bus's last written bit.
    pub bit: usize,
}

/// What a file's times mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    Seconds,
    /// Seconds, on the grid of an analyzer with this rate.
    Sampled(f64),
    /// A count in no known unit.
    Unknown,
}

/// The levels of the taps from a time on. The last moment only marks the end.
#[derive(Clone, Copy)]
pub struct Moment {
    pub time: f64,
    pub levels: Frame,
}

pub trait Moments: Send {
    /// Time never goes back.
    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>>;
}

/// Moments whose first ones have been read already.
pub struct Ahead<M> {
    pub queue: VecDeque<Moment>,
    rest: M,
}

impl<M: Moments> Ahead<M> {
    pub fn new(mut rest: M, file: &mut Description) -> Result<Self> {
        let mut queue = VecDeque::new();
        while queue.len() < LOOK_AHEAD
            && let Some(moment) = rest.next(file)?
        {
            queue.push_back(moment);
        }
        Ok(Self { queue, rest })
    }

    pub fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        self.queue
            .pop_front()
            .map_or_else(|| self.rest.next(file), |it| Ok(Some(it)))
    }

    pub fn intervals(&self) -> Vec<f64> {
        let pairs = self.queue.iter().zip(self.queue.iter().skip(1));
        pairs
            .map(|(one, next)| next.time - one.time)
            .filter(|&time| time > 0.0)
            .collect()
    }
}
