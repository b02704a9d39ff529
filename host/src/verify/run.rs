//! One run of a request: the loop and the rate, the board, the stream, and the files.

use std::path::Path;
use std::time::Instant;

use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;
use onebit_formats::link::Identity;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;

use super::wave::Wave;
use super::{Comparison, DEFAULT_SECONDS, Report, Request};
use crate::audio::{self, Description, Input, units};
use crate::board::{Capture, Feed, Link, Plan, Route, Session, Virtual};
use crate::{Error, Monitor, Result, modulator};

pub fn run(request: &Request, monitor: &Monitor) -> Result<Report> {
    let input = Input::open(&request.file)?;
    let (name, file) = (input.name().to_owned(), input.description().clone());
    let empty = || {
        audio::Error::Unsuitable(format!(
            "{name}: it holds no samples, so there is nothing to verify"
        ))
    };
    if file.samples == Some(0) {
        return Err(empty().into());
    }
    let (design, rate) = design_and_rate(request, &file)?;
    if request.modulator.is_some() && request.keeps_the_bits_of(&file) {
        monitor.warn([format!(
            "{name} is 1-bit already, so --modulator is not checked; verify a PCM file for that"
        )]);
    }
    let samples = units::samples_in(request.seconds.unwrap_or(DEFAULT_SECONDS), rate);
    let samples = samples.min(file.at_rate(rate).samples.unwrap_or(u64::MAX));

    let inputs = [&*request.file, request.modulator()];
    let create_capture = |path| {
        Capture::create(
            path,
            &file,
            rate,
            file.channels,
            request.force,
            &inputs,
            monitor,
        )
    };
    let mut capture = request.capture.as_deref().map(create_capture).transpose()?;
    let wave = request
        .wave
        .as_deref()
        .map(|path| Wave::create(path, request.force, &inputs))
        .transpose()?;
    let mut tap = None;
    let power_up = |gateware: &Gateware| {
        let board = VirtualBoard::with_source(gateware, |source| match &wave {
            Some(wave) => source.traced(wave.temp_path()),
            None => source,
        })?;
        tap = Some(board.tap());
        Ok(board)
    };
    let virtual_board = Virtual {
        channels: file.channels,
        design: &design,
        wants_speed: false,
        power_up,
    };
    let (connection, (plan, route)) = request.target.connect(virtual_board, |board| {
        let has_modulators = file.channels <= board.modulators.into();
        let route = if !file.encoding.is_one_bit() && has_modulators {
            Route::Pcm
        } else {
            Route::Bits
        };
        Ok((Plan::idle(board).play(route, rate, file.channels)?, route))
    })?;

    let board = *connection.identity();
    let mut comparison = Comparison::of_bits(file.channels, samples, board.channels.into());
    if route == Route::Pcm {
        comparison =
            comparison.through_modulator(&design_on(&board, &design, request.modulator())?, rate);
    }
    let mut feed = Feed::new(
        vec![input],
        route,
        rate,
        file.channels,
        Loop::Integer(&design),
        request.gain_db,
    )?
    .limited(samples, rate);
    monitor.warn(feed.take_warnings());
    let task = monitor.task(&name, Some(samples).filter(|&samples| samples < u64::MAX));
    let began = Instant::now();
    let mut session = Session::begin(connection, plan)?;
    let verdict = match &tap {
        Some(tap) => comparison.bit_by_bit(&mut session, &mut feed, tap, |carried, progress| {
            task.reach(progress.played)?;
            Ok(capture
                .as_mut()
                .map_or(Ok(()), |capture| capture.write(carried))?)
        }),
        None => comparison.by_crc_for(monitor, &mut session, &mut feed, |progress| {
            task.show(progress.played)
        }),
    };
    let (board_time, wall_time) = (session.link().now(), began.elapsed());
    monitor.warn(feed.stop().into_iter().chain(session.progress().warnings()));
    // Dropping the board closes the waveform.
    drop((session, task));
    let verdict = verdict?;
    if verdict.bits_compared == 0 {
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
        clocks: tap.map_or(on_time, |tap| tap.take().clocks),
        board_time,
        wall_time,
        warnings: monitor.warnings(),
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
