//! Makes samples of wires: at the edges of a clock, or by the time between the data's own edges.

use std::collections::VecDeque;

use super::bits::{self, Frame, Frames};
use super::choice::Choice;
use super::wires::{Moment, Moments, Timing};
use super::{describe, refuse};
use crate::audio::model::{Capture, Description, Edge, Encoding, Format, Result, limits};
use crate::audio::parts::Opened;

/// Edges from which the rate is worked out, before the first sample is given.
const LOOK_AHEAD: usize = 1 << 16;
/// An analyzer at little over twice a clock's rate sees periods from 2/3 to 3/2 of the true one.
const STEADY: std::ops::Range<f64> = 0.55..1.7;
/// Two crystals differ by less than this.
const CRYSTAL_ERROR: f64 = 200e-6;

pub fn open(
    moments: impl Moments + 'static,
    timing: Timing,
    choice: Choice,
    format: Format,
    options: &Capture,
) -> Result<Opened> {
    let wires = choice.taps.len() - usize::from(choice.has_clock);
    let channels = wires * if options.edge == Edge::Both { 2 } else { 1 };
    // The rate is not known until some has been read.
    let mut file = describe(format, Encoding::OneBit, Some(1), channels)?;
    file.notes = choice.notes;
    if choice.has_clock {
        let edges = Edges {
            moments,
            wires,
            edge: options.edge,
            before: None,
            at_rise: None,
        };
        let clocked = Clocked::new(Ahead::new(edges, &mut file)?, timing)?;
        let found = (timing != Timing::Unknown).then(|| 1.0 / clocked.period);
        if let Some((given, found)) = options.rate.zip(found)
            && (found / f64::from(given) - 1.0).abs() > 0.01
        {
            file.warn(format!(
                "the clock runs at {found:.0} Hz, but is taken as {given} Hz, as --from-rate says"
            ));
        }
        settle_rate(options.rate, found, &mut file)?;
        return bits::open(clocked, file);
    }
    let ahead = Ahead::new(moments, &mut file)?;
    let period = match (timing, options.rate) {
        (Timing::Seconds | Timing::Sampled(_), Some(rate)) => 1.0 / f64::from(rate),
        (Timing::Sampled(rate), None) => 1.0 / rate,
        _ => ahead.grid()?,
    };
    settle_rate(
        options.rate,
        (timing != Timing::Unknown).then_some(1.0 / period),
        &mut file,
    )?;
    if options.rate.is_none() {
        let mut changes: Vec<Moment> = ahead.queue.iter().copied().collect();
        changes.dedup_by_key(|moment| moment.levels);
        let runs = changes
            .windows(2)
            .skip(1)
            .map(|pair| pair[1].time - pair[0].time);
        match runs.reduce(f64::min).is_some_and(|shortest| shortest > 1.5 * period) {
            true => file.warn("with no clock, each of the analyzer's samples is taken as a bit, though the data is slower; add --clock-signal or --from-rate"),
            false => file.notes.push(format!("with no clock, the times give a rate of {} Hz", file.rate)),
        }
    }
    bits::open(
        Timed {
            ahead,
            period,
            present: None,
            runs: 0,
        },
        file,
    )
}

/// A measured rate is rounded to a standard one that is near, or else to five digits.
fn settle_rate(given: Option<u32>, found: Option<f64>, file: &mut Description) -> Result<()> {
    let rounded = |found: f64| {
        let doubled = |lowest: f64| lowest * (found / lowest).log2().round().exp2();
        let mut standard = [44_100.0, 48_000.0, 32_000.0, 3_528_000.0]
            .map(doubled)
            .into_iter();
        let step = 10_f64.powf(found.log10().floor() - 4.0);
        let standard = standard.find(|rate| (found / rate - 1.0).abs() < CRYSTAL_ERROR);
        standard.unwrap_or((found / step).round() * step).round() as u64
    };
    let rate = given.map(u64::from).or(found.map(rounded));
    rate.map_or(Ok(()), |rate| {
        limits::check("the 1-bit rate in Hz", rate, limits::ONE_BIT_RATE)
    })?;
    file.rate = describe(
        file.format,
        file.encoding,
        rate.map(|rate| rate as u32),
        file.channels,
    )?
    .rate;
    file.details
        .extend(found.map(|found| ("rate by its times", format!("{found:.0} Hz"))));
    Ok(())
}

/// Moments whose first ones have been read already.
struct Ahead<M> {
    queue: VecDeque<Moment>,
    rest: M,
}

impl<M: Moments> Ahead<M> {
    fn new(mut rest: M, file: &mut Description) -> Result<Self> {
        let mut queue = VecDeque::new();
        while queue.len() < LOOK_AHEAD
            && let Some(moment) = rest.next(file)?
        {
            queue.push_back(moment);
        }
        Ok(Self { queue, rest })
    }

    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        self.queue
            .pop_front()
            .map_or_else(|| self.rest.next(file), |it| Ok(Some(it)))
    }

    fn intervals(&self) -> Vec<f64> {
        let pairs = self.queue.iter().zip(self.queue.iter().skip(1));
        pairs
            .map(|(one, next)| next.time - one.time)
            .filter(|&time| time > 0.0)
            .collect()
    }

    /// The time of which all intervals are multiples, but for those at a capture's start and end.
    fn grid(&self) -> Result<f64> {
        let intervals = self.intervals();
        let inner = match &intervals[..] {
            [_, _, inner @ .., _] if !inner.is_empty() => inner,
            few => few,
        };
        let shortest = inner.iter().copied().fold(f64::INFINITY, f64::min);
        let steps: f64 = inner.iter().map(|time| (time / shortest).round()).sum();
        let period = inner.iter().sum::<f64>() / steps;
        match period > 0.0 && inner.iter().all(|time| misfit(time / period) < 0.25) {
            true => Ok(period),
            false => {
                refuse("the data's edges show no rate; add --clock-signal NAME, or --from-rate")
            }
        }
    }
}

fn misfit(samples: f64) -> f64 {
    (samples - samples.round()).abs()
}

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
struct Clocked<M> {
    edges: Ahead<M>,
    period: f64,
    timing: Timing,
    last: Option<f64>,
    /// Of a gap, and of a glitch.
    has_warned: [bool; 2],
}

impl<M: Moments> Clocked<M> {
    fn new(edges: Ahead<M>, timing: Timing) -> Result<Self> {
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

/// As many samples as fit between two changes. Each change sets the phase anew, so the rate need not
/// be exact.
struct Timed<M> {
    ahead: Ahead<M>,
    period: f64,
    present: Option<Moment>,
    runs: u64,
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
