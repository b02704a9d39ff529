//! Samples at the edges of a clock.

use super::bits::{Frame, Frames};
use super::refuse;
use super::wires::{Ahead, Moment, Moments, Timing};
use crate::audio::model::{Description, Edge, Result};

/// An analyzer at little over twice a clock's rate sees periods from 2/3 to 3/2 of the true one.
const STEADY: std::ops::Range<f64> = 0.55..1.7;

/// The data just before each edge of the clock, which is the wire after the data's.
struct Edges<M> {
    moments: M,
    wires: usize,
    edge: Edge,
    before: Option<Frame>,
    at_rise: Option<Moment>,
}

impl<M: Moments> Moments for Edges<M> {
    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        let clock = 1 << self.wires;
        while let Some(Moment { time, levels: now }) = self.moments.next(file)? {
            let Some(before) = self.before.replace(now) else {
                continue;
            };
            if (before.high ^ now.high) & !(before.unknown | now.unknown) & clock == 0 {
                continue;
            }
            let levels = Frame {
                high: before.high & !clock,
                unknown: before.unknown,
            };
            match (self.edge, now.high & clock != 0) {
                (Edge::Rising, true) | (Edge::Falling, false) => {
                    return Ok(Some(Moment { time, levels }));
                }
                (Edge::Both, true) => self.at_rise = Some(Moment { time, levels }),
                (Edge::Both, false) => {
                    let Some(mut both) = self.at_rise.take() else {
                        continue;
                    };
                    let pair = |rising: u64, falling: u64| {
                        let two =
                            |wire| (rising >> wire & 1 | (falling >> wire & 1) << 1) << (2 * wire);
                        (0..self.wires).map(two).sum()
                    };
                    both.levels = Frame {
                        high: pair(both.levels.high, levels.high),
                        unknown: pair(both.levels.unknown, levels.unknown),
                    };
                    return Ok(Some(both));
                }
                _ => {}
            }
        }
        Ok(None)
    }
}

/// A sample at each edge, with an eye on their pace.
pub struct Clocked<M> {
    edges: Ahead<Edges<M>>,
    pub period: f64,
    timing: Timing,
    last: Option<f64>,
    /// Of a gap, and of a glitch.
    has_warned: [bool; 2],
}

impl<M: Moments> Clocked<M> {
    /// The clock is the tap after the `wires` of data.
    pub fn new(
        moments: M,
        wires: usize,
        edge: Edge,
        timing: Timing,
        file: &mut Description,
    ) -> Result<Self> {
        let edges = Edges {
            moments,
            wires,
            edge,
            before: None,
            at_rise: None,
        };
        let edges = Ahead::new(edges, file)?;
        let mut periods = edges.intervals();
        periods.sort_by(f64::total_cmp);
        let Some(&median) = periods.get(periods.len() / 2) else {
            return refuse("the clock never runs; name another with --clock-signal");
        };
        periods.retain(|period| STEADY.contains(&(period / median)));
        let period = periods.iter().sum::<f64>() / periods.len() as f64;
        Ok(Self {
            edges,
            period,
            timing,
            last: None,
            has_warned: [false; 2],
        })
    }
}

impl<M: Moments> Frames for Clocked<M> {
    fn next(&mut self, file: &mut Description) -> Result<Option<(Frame, u64)>> {
        let Some(Moment { time, levels }) = self.edges.next(file)? else {
            return Ok(None);
        };
        let periods = self
            .last
            .replace(time)
            .map_or(1.0, |last| (time - last) / self.period);
        let is_gap = periods > 1.0;
        if !STEADY.contains(&periods)
            && !std::mem::replace(&mut self.has_warned[usize::from(is_gap)], true)
        {
            let at = match self.timing {
                Timing::Unknown => format!("time {time}"),
                _ => format!("{:.6} ms", 1e3 * time),
            };
            file.warn(match is_gap {
                true => format!("the clock has gaps, the first of {periods:.0} periods before {at}; the samples are joined across them"),
                false => format!("the clock has glitches, the first at {at}; each gives a sample too many"),
            });
        }
        Ok(Some((levels, 1)))
    }
}
