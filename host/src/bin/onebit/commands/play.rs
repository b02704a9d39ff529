//! `onebit play`.

use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

use anyhow::Result;
use onebit::audio::Input;
use onebit::board::{Feed, Plan, Playback, ReadAhead, Route, Session};
use onebit::{modulator, output, rate, terminal};
use onebit_dsp::convert::Loop;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;
use serde_json::json;

use super::shared::capture::Capture;
use super::shared::target::{Target, Virtual};
use super::shared::{self, report};

/// Play files on a board, without gaps
#[derive(clap::Args)]
pub struct Args {
    /// Any files that `convert` reads; the first decides the rate and the channels
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The rate on the pins [default: a 1-bit file's own if the link carries it, or the best that works]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// Change the level, by this many decibels
    #[arg(long, value_name = "DB", default_value_t = 0.0, allow_negative_numbers = true, value_parser = shared::finite)]
    gain: f64,
    /// Stop after this long
    #[arg(long, value_name = "S", default_value = "all", value_parser = shared::seconds)]
    seconds: f64,
    #[command(flatten)]
    target: Target,
    /// On the virtual board: write what the pins carried, as WSD, DSF or DFF
    #[arg(long, value_name = "OUT")]
    capture: Option<PathBuf>,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    args.target
        .only_virtual(&[("--capture", args.capture.is_some())])?;
    let inputs: Vec<Input> = args.files.iter().map(Input::open).collect::<Result<_>>()?;
    let first = inputs[0].description().clone();
    let mut tap = None;
    let power_up = |gateware: &Gateware| {
        let board = VirtualBoard::new(gateware)?;
        tap = args.capture.as_ref().map(|_| board.tap());
        Ok(board)
    };
    let design = &modulator::load(modulator::DEFAULT, None)?;
    let (connection, playback) = args.target.connect(
        Virtual {
            channels: first.channels,
            design,
            wants_speed: first.encoding.is_one_bit(),
            power_up,
        },
        |board| Playback::choose(board, Plan::idle(board), &first, args.rate),
    )?;
    let Playback {
        plan,
        route,
        rate,
        pins,
        ..
    } = playback;

    let paths: Vec<&Path> = args.files.iter().map(PathBuf::as_path).collect();
    let create_capture = |path| Capture::create(path, &first, rate, pins, args.force, &paths);
    let mut capture = args.capture.as_deref().map(create_capture).transpose()?;
    let limit = shared::samples_in(args.seconds, rate);
    let length: Option<u64> = inputs
        .iter()
        .map(|input| input.description().at_rate(rate).samples)
        .sum();
    let feed = Feed::new(inputs, route, rate, pins, Loop::Precise, args.gain)?.limited(limit, rate);
    let mut feed = ReadAhead::new(feed, terminal::warn);
    let how = match route {
        Route::Pcm => "through the board's modulator",
        _ if first.encoding.is_one_bit() && first.rate == rate && args.gain == 0.0 => "bit for bit",
        _ => "modulated on the host",
    };
    eprintln!("playing {}, {how}", report::signal(pins, rate));

    let (bar, stop) = (
        report::progress_bar(length.map(|length| length.min(limit))),
        output::stop_flag(),
    );
    let mut session = Session::begin(connection, plan)?;
    while !session.has_played_all() && !stop.load(Ordering::Relaxed) {
        session.step(|bytes| feed.read(bytes))?;
        bar.set_position(session.progress().played);
        if let (Some(tap), Some(capture)) = (&tap, &mut capture) {
            capture.write(&tap.take().samples)?;
        }
    }
    drop(bar);
    let progress = *session.progress();
    session.end()?;
    capture.map(Capture::finish).transpose()?;

    report::warn_of_faults(&progress);
    let seconds = progress.played as f64 / f64::from(rate);
    if args.json {
        report::print_json(
            json!({"seconds": seconds, "rate": rate, "channels": pins}),
            &progress,
        );
    } else {
        println!(
            "played {seconds:.3} s; underruns: {}",
            progress.counters.underruns
        );
    }
    Ok(())
}
