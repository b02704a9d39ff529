//! The curves of a data sheet. A point that cannot be measured is NaN.

use onebit_dsp::measure::{AUDIO_BAND_HZ, Fit, Trace, decibels};
use onebit_dsp::pin::Pin;

use super::bench::Bench;
use super::signal::{Node, Signal};
use super::subject::Subject;
use super::{Request, TONE_HZ, tone};
use crate::{Monitor, Result};

/// About how much [`all`] simulates.
pub const SECONDS: f64 = 1.9;
/// Each point follows a pause for the design's filters, and is measured from 325 Hz up.
const PAUSE_SECONDS: f64 = 0.008;
pub const POINT_SECONDS: f64 = 0.04;
const RECORDED_SECONDS: f64 = 0.1;

/// Upwards, since a loop that gives out may not come back.
const LEVELS_DB: [f64; 15] = [
    -120.0, -100.0, -80.0, -60.0, -50.0, -40.0, -30.0, -20.0, -12.0, -9.0, -6.0, -4.0, -2.0, -1.0,
    0.0,
];
const DC: [f64; 14] = [
    1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 2e-3, 4e-3, 0.01, 0.02, 0.04, 0.08, 0.126, 0.251, 0.501,
];
const KILOHERTZ: [f64; 14] = [
    0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 4.0, 7.0, 10.0, 13.0, 16.0, 18.0, 20.0,
];
const PICOSECONDS: [f64; 8] = [1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0, 3000.0];

/// The tone, the overload and the tone again.
pub const OVERLOAD_SECONDS: [f64; 3] = [0.012, 0.01, 0.05];
const STRETCH_SECONDS: f64 = 0.001;

pub type Curve = Vec<(f64, f64)>;

#[derive(Clone, Debug)]
pub struct Sweeps {
    /// SINAD against the input's level.
    pub level: Curve,
    /// The gain against hertz, in decibels over that at the tone.
    pub response: Curve,
    /// The strongest line in decibels, against the input's DC.
    pub idle: Curve,
    /// SINAD against picoseconds of each fault alone.
    pub skew: Curve,
    pub jitter: Curve,
    pub reference_sinad_db: f64,
}

pub fn all(bench: &mut Bench, subject: &Subject, request: &Request) -> Result<Sweeps> {
    let mut recorded = Vec::new();
    bench.play(Signal::tone(request.level_db), RECORDED_SECONDS, |words| {
        recorded.extend_from_slice(words)
    })?;
    let on_pin = |pin: Pin| {
        let (mut node, mut meter) = (Node::new(subject, pin), tone::meter(subject));
        recorded
            .chunks(8192)
            .for_each(|words| meter.push(node.levels(words)));
        let outcome = tone::with_tone(meter.finish(), request.level_db, RECORDED_SECONDS);
        tone::sinad_db(&outcome).unwrap_or(f64::NAN)
    };
    let faults = |pin: fn(f64) -> Pin| {
        let possible = PICOSECONDS
            .into_iter()
            .filter(|ps| ps * f64::from(subject.clock_hz) < 0.5e12);
        possible.map(|ps| (ps, on_pin(pin(1e-12 * ps)))).collect()
    };
    Ok(Sweeps {
        skew: faults(|skew| Pin::new(skew, 0.0)),
        jitter: faults(|jitter| Pin::new(0.0, jitter)),
        reference_sinad_db: on_pin(Pin::REFERENCE),
        response: response(bench, subject, request)?,
        idle: idle_tones(bench, subject, request)?,
        level: levels(bench, subject, request)?,
    })
}

fn response(bench: &mut Bench, subject: &Subject, request: &Request) -> Result<Curve> {
    let highest = AUDIO_BAND_HZ.min(0.45 * bench.sample_rate);
    let amplitude = 10_f64.powf(request.level_db / 20.0);
    let mut curve = Vec::new();
    for hz in KILOHERTZ
        .map(|khz| 1e3 * khz)
        .into_iter()
        .filter(|&hz| hz <= highest)
    {
        let (sine, seconds) = (Signal::Sine { hz, amplitude }, (2.0 / hz).max(0.01));
        bench.play(sine, PAUSE_SECONDS.max(0.5 / hz), |_| {})?;
        let trace = trace(bench, subject, request.pin, &[(sine, seconds)])?;
        curve.push((hz, decibels(trace.fit(hz, 0.0..seconds).level)));
    }
    let at_tone = curve
        .iter()
        .find(|point| point.0 == TONE_HZ)
        .map_or(0.0, |point| point.1);
    Ok(curve
        .into_iter()
        .map(|(hz, db)| (hz, db - at_tone))
        .collect())
}

fn idle_tones(bench: &mut Bench, subject: &Subject, request: &Request) -> Result<Curve> {
    // No more than the tone, which the design is known to bear.
    let borne = DC
        .into_iter()
        .filter(|&dc| decibels(dc) <= request.level_db.max(-40.0));
    let point = |dc| {
        let (mut node, mut meter) = (Node::new(subject, request.pin), tone::meter(subject));
        bench.play(Signal::Dc(dc), PAUSE_SECONDS, |_| {})?;
        bench.play(Signal::Dc(dc), POINT_SECONDS, |words| {
            meter.push(node.levels(words))
        })?;
        Ok((
            dc,
            meter
                .finish()
                .spur
                .map_or(f64::NAN, |line| decibels(line.level)),
        ))
    };
    borne.map(point).collect()
}

fn levels(bench: &mut Bench, subject: &Subject, request: &Request) -> Result<Curve> {
    let point = |db| {
        bench.play(Signal::tone(db), PAUSE_SECONDS, |_| {})?;
        let outcome = tone::measure(bench, subject, request.pin, db, POINT_SECONDS)?;
        Ok((db, tone::sinad_db(&outcome).unwrap_or(f64::NAN)))
    };
    LEVELS_DB.into_iter().map(point).collect()
}

fn trace(bench: &mut Bench, subject: &Subject, pin: Pin, parts: &[(Signal, f64)]) -> Result<Trace> {
    let (mut node, mut trace) = (Node::new(subject, pin), Trace::new(subject.clock_hz));
    for &(signal, seconds) in parts {
        bench.play(signal, seconds, |words| trace.push(node.levels(words)))?;
    }
    Ok(trace)
}

/// What a full-scale square wave leaves behind.
#[derive(Clone, Debug)]
pub struct Overload {
    /// Noise and distortion in decibels of the tone, against milliseconds from the overload's end.
    pub rest: Curve,
    /// The time until the tone is back for good, if it comes back.
    pub recovery_ms: Option<f64>,
}

pub fn overload(subject: &Subject, request: &Request, monitor: &Monitor) -> Result<Overload> {
    let [before, during, after] = OVERLOAD_SECONDS;
    let tone = Signal::tone(request.level_db);
    let mut bench = Bench::start(subject, before + during + after, monitor)?;
    bench.settle(tone)?;
    let parts = [(tone, before), (Signal::Square, during), (tone, after)];
    let trace = trace(&mut bench, subject, request.pin, &parts)?;
    // The filters drop as much at the start as at the end.
    let dropped = (before + during + after - trace.seconds()) / 2.0;
    let fit = |n: u32| {
        let start = f64::from(n) * STRETCH_SECONDS;
        let ms = 1e3 * (dropped + start + STRETCH_SECONDS - before - during);
        (ms, trace.fit(TONE_HZ, start..start + STRETCH_SECONDS))
    };
    let fits: Vec<(f64, Fit)> = (0..(trace.seconds() / STRETCH_SECONDS) as u32)
        .map(fit)
        .collect();

    let calm = fits.iter().filter(|(ms, _)| *ms < -1e3 * during - 1.0);
    let (level, worst) = (
        fits[0].1.level,
        calm.fold(0.0, |worst, (_, fit)| fit.rest.max(worst)),
    );
    let allowed = (2.0 * worst).max(1e-5 * level);
    // A stuck output has no rest at all, so the tone must be back too.
    let is_upset =
        |fit: &Fit| fit.rest > allowed || (fit.level - level).abs() > (0.05 * level).max(worst);
    let last_upset = fits
        .iter()
        .rev()
        .find(|(_, fit)| is_upset(fit))
        .map_or(0.0, |(ms, _)| ms.max(0.0));
    let point = |(ms, fit): &(f64, Fit)| {
        let lost = if is_upset(fit) {
            (level - fit.level).max(0.0)
        } else {
            0.0
        };
        (
            ms - 500.0 * STRETCH_SECONDS,
            decibels(fit.rest.hypot(lost) / level),
        )
    };
    Ok(Overload {
        rest: fits.iter().map(point).collect(),
        recovery_ms: (last_upset < 0.8e3 * after).then_some(last_upset),
    })
}
