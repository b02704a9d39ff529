//! Makes samples of wires: at the edges of a clock, or by the time between the data's own edges.

use super::choice::Choice;
use super::clocked::Clocked;
use super::timed::{self, Timed};
use super::wires::{Ahead, Moment, Moments, Timing};
use super::{bits, describe};
use crate::audio::model::{Capture, Description, Edge, Encoding, Format, Result, limits};
use crate::audio::parts::Opened;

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
        let clocked = Clocked::new(moments, wires, options.edge, timing, &mut file)?;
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
        _ => timed::grid(&ahead)?,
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
    bits::open(Timed::new(ahead, period), file)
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
