//! Samples with no clock, by the time between the data's own edges.

use super::bits::{Frame, Frames};
use super::refuse;
use super::wires::{Ahead, Moment, Moments};
use crate::audio::model::{Description, Result, limits};

/// The time of which all intervals are multiples, but for those at a capture's start and end.
pub fn grid(ahead: &Ahead<impl Moments>) -> Result<f64> {
    let intervals = ahead.intervals();
    let inner = match &intervals[..] {
        [_, _, inner @ .., _] if !inner.is_empty() => inner,
        few => few,
    };
    let shortest = inner.iter().copied().fold(f64::INFINITY, f64::min);
    let steps: f64 = inner.iter().map(|time| (time / shortest).round()).sum();
    let period = inner.iter().sum::<f64>() / steps;
    match period > 0.0 && inner.iter().all(|time| misfit(time / period) < 0.25) {
        true => Ok(period),
        false => refuse("the data's edges show no rate; add --clock-signal NAME, or --from-rate"),
    }
}

fn misfit(samples: f64) -> f64 {
    (samples - samples.round()).abs()
}

/// As many samples as fit between two changes. Each change sets the phase anew, so the rate need not
/// be exact.
pub struct Timed<M> {
    ahead: Ahead<M>,
    period: f64,
    present: Option<Moment>,
    runs: u64,
}

impl<M> Timed<M> {
    pub fn new(ahead: Ahead<M>, period: f64) -> Self {
        Self {
            ahead,
            period,
            present: None,
            runs: 0,
        }
    }
}

impl<M: Moments> Frames for Timed<M> {
    fn next(&mut self, file: &mut Description) -> Result<Option<(Frame, u64)>> {
        let mut end = None;
        loop {
            let next = self.ahead.next(file)?;
            let (Some(present), Some(now)) = (self.present, next.or(end)) else {
                self.present = next;
                match next {
                    Some(_) => continue,
                    None => return Ok(None),
                }
            };
            if next.is_some() && now.levels == present.levels {
                end = next;
                continue;
            }
            let samples = (now.time - present.time) / self.period;
            limits::check(
                "the seconds for which a signal stands still",
                (samples / f64::from(file.rate)) as u64,
                limits::STILL_SECONDS,
            )?;
            self.runs += 1;
            // A capture starts and ends anywhere.
            if misfit(samples) > 0.4 && self.runs > 2 && next.is_some() {
                file.warn("the data's edges do not fit the rate, so bits are lost or doubled; add --clock-signal");
            }
            if samples >= 0.5 {
                self.present = next;
                return Ok(Some((present.levels, samples.round() as u64)));
            }
            (self.present, end) = (
                next.map(|next| Moment {
                    time: present.time,
                    ..next
                }),
                None,
            );
        }
    }
}
