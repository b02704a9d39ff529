//! One run of a request: the loop and the rate, the board, the stream, and the files.

use std::path::Path;
use std::time::Instant;

use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;
use onebit_formats::link::{DAC_RATES_HZ, Identity};
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;

use super::wave::Wave;
use super::{Comparison, DEFAULT_SECONDS, Report, Request, Verdict, dac};
use crate::audio::{self, Description, Input, units};
use crate::board::{Capture, Feed, Link, Plan, Playback, Progress, Route, Session, Virtual};
use crate::{Error, Monitor, Result, modulator};

pub fn run(request: &Request, monitor: &Monitor) -> Result<Report> {
    let input = Input::open_as(&request.file, &request.from, monitor)?;
    let (name, file) = (input.name().to_owned(), input.description().clone());
    let empty = || {
        audio::Error::Unsuitable(format!(
            "{name}: it holds no samples, so there is nothing to verify"
        ))
    };
    if file.samples == Some(0) {
        return Err(empty().into());
    }
    // The dac gateware has a loop of its own, and its rate is that of the PCM.
    let is_pcm_rate = request
        .rate
        .is_some_and(|rate| DAC_RATES_HZ.contains(&rate));
    let (design, lab_rate) = match is_pcm_rate || request.target.means_dac() {
        true => (
            modulator::load(modulator::DEFAULT, None)?,
            request.rate.unwrap_or(0),
        ),
        false => design_and_rate(request, &file)?,
    };
    let inputs = [&*request.file, request.modulator()];
    if let Some(path) = &request.capture {
        Capture::check(path, request.force, &inputs)?;
    }
    let wave = request
        .wave
        .as_deref()
        .map(|path| Wave::create(path, request.force, &inputs))
        .transpose()?;
    let (mut tap, mut built) = (None, None);
    let power_up = |gateware: &Gateware| {
        let board = VirtualBoard::with_source(gateware, |source| match &wave {
            Some(wave) => source.traced(wave.temp_path()),
            None => source,
        })?;
        (tap, built) = (Some(board.tap()), Some(gateware.clone()));
        Ok(board)
    };
    let virtual_board = Virtual {
        channels: file.channels,
        design: &design,
        wants_speed: false,
        power_up,
    };
    let (connection, playback) =
        (request.target).connect(virtual_board, |board| way(request, board, &file, lab_rate))?;
    let Playback {
        plan,
        route,
        rate,
        pins,
    } = playback;
    let board = *connection.identity();
    if request.modulator.is_some() && route == Route::Dac {
        let why = "the dac gateware has a loop of its own; leave out --modulator";
        return Err(Error::Request(why.into()));
    }
    if request.modulator.is_some() && request.keeps_the_bits_of(&file) {
        monitor.warn([format!(
            "{name} is 1-bit already, so --modulator is not checked; verify a PCM file for that"
        )]);
    }
    let samples = units::samples_in(request.seconds.unwrap_or(DEFAULT_SECONDS), rate);
    let samples = samples.min(file.at_rate(rate).samples.unwrap_or(u64::MAX));
    let pin_rate = playback.pin_rate(&board);
    let create_capture =
        |path| Capture::create(path, &file, pin_rate, pins, request.force, &inputs, monitor);
    let mut capture = request.capture.as_deref().map(create_capture).transpose()?;

    let mut comparison = Comparison::of_bits(pins, samples, board.channels.into());
    if route == Route::Pcm {
        comparison =
            comparison.through_modulator(&design_on(&board, &design, request.modulator())?, rate);
    }
    let mut feed = Feed::new(
        vec![input],
        route,
        rate,
        pins,
        Loop::Integer(&design),
        request.gain_db,
    )?
    .limited(samples, rate);
    monitor.warn(feed.take_warnings());
    let task = monitor.task(&name, Some(samples).filter(|&samples| samples < u64::MAX));
    let began = Instant::now();
    let mut session = Session::begin(connection, plan)?;
    let mut on_step = |carried: &[u16], progress: &Progress| {
        task.reach(progress.played)?;
        Ok(capture
            .as_mut()
            .map_or(Ok(()), |capture| capture.write(carried))?)
    };
    let with_length = |verdict: Verdict| {
        let samples = verdict.bits_compared / pins as u64;
        (verdict, samples)
    };
    let outcome = match &tap {
        _ if route == Route::Dac => {
            let probed = tap.clone().zip(built.as_ref().and_then(Gateware::dac));
            let pins = probed.map(|(tap, plan)| dac::Pins::new(tap, &plan, rate, samples));
            dac::compare(&mut session, &mut feed, pins, &mut on_step)
        }
        Some(tap) => {
            (comparison.bit_by_bit(&mut session, &mut feed, tap, on_step)).map(with_length)
        }
        None => {
            let show = |progress: &Progress| task.show(progress.played);
            (comparison.by_crc_for(monitor, &mut session, &mut feed, show)).map(with_length)
        }
    };
    let (board_time, wall_time) = (session.link().now(), began.elapsed());
    monitor.warn(feed.stop().into_iter().chain(session.progress().warnings()));
    // Dropping the board closes the waveform.
    drop((session, task));
    let (verdict, samples) = outcome?;
    if samples == 0 {
        return Err(empty().into());
    }
    capture.map(Capture::finish).transpose()?;
    wave.map(Wave::finish).transpose()?;

    let on_time = (board_time.as_secs_f64() * f64::from(board.clock_hz)) as u64;
    Ok(Report {
        verdict,
        request: request.clone(),
        file,
        board,
        route,
        rate,
        channels: pins,
        samples,
        gateware: built,
        clocks: tap.map_or(on_time, |tap| tap.take().clocks),
        board_time,
        wall_time,
        warnings: monitor.warnings(),
    })
}

/// Unlike `play`, it never converts a file for a lab gateware that cannot carry it as it is.
fn way(request: &Request, board: &Identity, file: &Description, rate: u32) -> Result<Playback> {
    let idle = Plan::idle(board);
    if board.is_dac() {
        return Ok(Playback::choose(board, idle, file, request.rate)?);
    }
    let pins = file.channels;
    let route = match !file.encoding.is_one_bit() && pins <= board.modulators.into() {
        true => Route::Pcm,
        false => Route::Bits,
    };
    let plan = idle.play(route, rate, pins)?;
    Ok(Playback {
        plan,
        route,
        rate,
        pins,
    })
}

/// A 1-bit file that keeps its bits needs no loop, and takes the board that others have built.
fn design_and_rate(request: &Request, file: &Description) -> Result<(Design, u32)> {
    if file.encoding.is_one_bit() {
        let rate = request.rate.unwrap_or(file.rate);
        let loop_rate = (!request.keeps_the_bits_of(file)).then_some(rate);
        return Ok((modulator::load(request.modulator(), loop_rate)?, rate));
    }
    let design = modulator::load(request.modulator(), request.rate)?;
    let rate = design.rate();
    Ok((design, rate))
}

/// The loop in the board's bitstream, which may be the one asked for at a lower rate.
fn design_on(board: &Identity, asked: &Design, name: &Path) -> Result<Design> {
    let at_its_rate = || modulator::load(name, Some(board.design_rate_hz)).ok();
    let mut candidates =
        std::iter::once(asked.clone()).chain(std::iter::once_with(at_its_rate).flatten());
    match candidates.find(|design| design.fingerprint() == board.design) {
        Some(design) => Ok(design),
        None => Err(Error::Unsupported(format!(
            "the board's modulator is not {}; name the one that it was flashed with, or flash this one",
            name.display()
        ))),
    }
}
