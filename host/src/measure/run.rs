//! Takes one design through its measurements.

use std::path::PathBuf;

use onebit_hdl::flow;
use onebit_sim::guest::Files;

use super::bench::Bench;
use super::figure::Cost;
use super::roles::Role;
use super::signal::Signal;
use super::subject::Subject;
use super::{Measured, Request, listed, sweeps, tone};
use crate::audio::text;
use crate::{Monitor, Result};

/// Long enough to tell a design that runs from one that stands, and a good SINAD from a bad one.
const GLANCE_SECONDS: f64 = 0.005;
const TRIAL_SECONDS: f64 = 0.04;
/// A sine of the wrong format jumps at each zero crossing, which leaves far less than this.
const SUSPECT_SINAD_DB: f64 = 20.0;

pub fn measure(mut subject: Subject, request: &Request, monitor: &Monitor) -> Result<Measured> {
    let held_low = subject.held.iter().filter(|(_, value)| value.is_none());
    let held_low = listed(held_low.map(|(port, _)| &port.name));
    if !held_low.is_empty() {
        monitor.note(&format!(
            "{}: held low: {held_low}; --set NAME=VALUE changes that",
            subject.name
        ));
    }
    find_polarity(&mut subject, request, monitor)?;

    let wants =
        |cost| request.report.is_some() || request.requirements.iter().any(|it| it.cost() == cost);
    let sweeping = if request.report.is_some() {
        sweeps::SECONDS
    } else {
        0.0
    };
    let mut bench = Bench::start(&subject, request.seconds + sweeping, monitor)?;
    bench.settle(Signal::tone(request.level_db))?;
    let outcome = tone::measure(
        &mut bench,
        &subject,
        request.pin,
        request.level_db,
        request.seconds,
    )?;
    if let Some(line) = bench
        .simulator()
        .take_printed()
        .lines()
        .find(|line| !line.trim().is_empty())
    {
        monitor.warn([format!(
            "{} prints text, which is left out after this line: {line}",
            subject.name
        )]);
    }
    let sample_rate = bench.sample_rate;
    let sweeps = (request.report.is_some() && outcome.is_ok())
        .then(|| sweeps::all(&mut bench, &subject, request))
        .transpose()?;
    drop(bench);

    let sinad = tone::sinad_db(&outcome);
    if sinad.is_none_or(|sinad| sinad < SUSPECT_SINAD_DB) {
        monitor.warn(doubt_the_format(&subject, sinad, request, monitor)?);
    }
    let overload = (wants(Cost::Overload) && outcome.is_ok())
        .then(|| sweeps::overload(&subject, request, monitor))
        .transpose()?;
    let size = wants(Cost::Synthesis).then(|| size(&subject, request, monitor));
    Ok(Measured {
        top: subject.name.clone(),
        clock_hz: subject.clock_hz,
        size: size.flatten(),
        subject,
        sample_rate,
        level_db: request.level_db,
        pin: request.pin,
        requirements: request.requirements.clone(),
        outcome,
        sweeps,
        overload,
    })
}

/// A name such as `res` does not tell a reset's polarity, but a design stands still in its reset.
fn find_polarity(subject: &mut Subject, request: &Request, monitor: &Monitor) -> Result<()> {
    let runs = |subject: &Subject| -> Result<bool> {
        let mut bench = Bench::start(subject, 0.0, monitor)?;
        for _ in 0..2 {
            bench.play(Signal::tone(request.level_db), GLANCE_SECONDS, |_| {})?;
        }
        Ok(bench.still_seconds() < 0.9 * GLANCE_SECONDS)
    };
    let mut other = subject.clone();
    let resets = other
        .wires
        .iter_mut()
        .filter(|wire| wire.role == Role::Reset && wire.is_guessed);
    if resets.map(|wire| wire.is_inverted ^= true).count() > 0 && !runs(subject)? && runs(&other)? {
        *subject = other;
    }
    Ok(())
}

/// Tries the other format of sample, and warns if that is much better.
fn doubt_the_format(
    subject: &Subject,
    sinad: Option<f64>,
    request: &Request,
    monitor: &Monitor,
) -> Result<Option<String>> {
    if subject.wire(Role::Sample).is_none() {
        return Ok(None);
    }
    let mut other = subject.clone();
    other.is_unsigned ^= true;
    let mut bench = Bench::start(&other, TRIAL_SECONDS, monitor)?;
    bench.settle(Signal::tone(request.level_db))?;
    let outcome = tone::measure(
        &mut bench,
        &other,
        request.pin,
        request.level_db,
        TRIAL_SECONDS,
    )?;
    let better = tone::sinad_db(&outcome).filter(|&other| other > sinad.unwrap_or(0.0) + 10.0);
    let advice = match other.is_unsigned {
        true => "unsigned: add --unsigned",
        false => "signed: leave out --unsigned",
    };
    Ok(better.map(|db| {
        format!(
            "{}: the sample looks {advice}, which gives about {db:.0} dB",
            subject.name
        )
    }))
}

fn size(subject: &Subject, request: &Request, monitor: &Monitor) -> Option<flow::Report> {
    let _task = monitor.task("yosys and nextpnr", None);
    let clock_mhz = f64::from(subject.clock_hz) / 1e6;
    let measure = |files: &[PathBuf]| {
        flow::measure_files(files, &subject.name, &subject.parameters, clock_mhz)
    };
    let report = measure(&request.files).or_else(|error| {
        // yosys reads less than Verilator does, and may have failed on a bench or on another design.
        let defines_it = |file: &&PathBuf| {
            let files = Files::read(std::slice::from_ref(file));
            files.is_ok_and(|files| files.modules().any(|name| name == subject.name))
        };
        match request
            .files
            .iter()
            .find(defines_it)
            .filter(|_| request.files.len() > 1)
        {
            Some(file) => measure(std::slice::from_ref(file)).or(Err(error)),
            None => Err(error),
        }
    });
    let warn = |error: &flow::Error| {
        let why = text::with_causes(error);
        let why = why
            .lines()
            .find(|line| line.contains("ERROR"))
            .unwrap_or(&why);
        monitor.warn([format!("{}: no cells or Fmax: {why}", subject.name)]);
    };
    report.inspect_err(warn).ok()
}
