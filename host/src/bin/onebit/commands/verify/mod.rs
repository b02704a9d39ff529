//! `onebit verify`.

mod outcome;

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, bail, ensure};
use clap::builder::{PathBufValueParser, TypedValueParser};
use onebit::audio::{Description, Input};
use onebit::board::{Feed, Link, Plan, Route, Session};
use onebit::output::Output;
use onebit::verify::Comparison;
use onebit::{modulator, rate, terminal};
use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;
use onebit_formats::link::Identity;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;

use super::shared::capture::Capture;
use super::shared::target::{Target, VIRTUAL, Virtual};
use super::shared::{self, report};

const DEFAULT_SECONDS: f64 = 0.5;

/// Stream a file through the gateware, and compare the pins with the golden model
#[derive(clap::Args)]
#[command(mut_arg("device", |arg| arg.default_value(VIRTUAL)))]
pub struct Args {
    /// A 1-bit file goes through the deserializer, a PCM file through the modulator
    file: PathBuf,
    /// The rate on the pins [default: a 1-bit file's own, the design's, or 7.056M]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// order2, order2-dither, order8 or a design file [default: order8]
    #[arg(long, value_name = "M")]
    modulator: Option<PathBuf>,
    /// How much of the file to check: a number, or `all` [default: 0.5]
    #[arg(long, value_name = "S", value_parser = shared::seconds)]
    seconds: Option<f64>,
    /// Change the level first, by this many decibels
    #[arg(long, value_name = "DB", default_value_t = 0.0, allow_negative_numbers = true, value_parser = shared::finite)]
    gain: f64,
    /// Write what the pins carried, as WSD, DSF or DFF
    #[arg(long, value_name = "OUT")]
    capture: Option<PathBuf>,
    /// Write every signal of the virtual board, for GTKWave or Surfer; keep --seconds short
    #[arg(long, value_name = "OUT.fst", value_parser = PathBufValueParser::new().try_map(fst_file))]
    wave: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Args {
    fn modulator(&self) -> &Path {
        self.modulator
            .as_deref()
            .unwrap_or(modulator::DEFAULT.as_ref())
    }

    /// Whether the file goes to the board as it is, through no loop at all.
    fn keeps_the_bits_of(&self, file: &Description) -> bool {
        let keeps_rate = self.rate.is_none_or(|rate| rate == file.rate);
        file.encoding.is_one_bit() && keeps_rate && self.gain == 0.0
    }
}

fn fst_file(path: PathBuf) -> Result<PathBuf, &'static str> {
    match path.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("fst") => Ok(path),
        _ => Err("a waveform is an FST file: end its name in .fst"),
    }
}

pub fn run(args: Args) -> Result<()> {
    args.target.only_virtual(&[
        ("--capture", args.capture.is_some()),
        ("--wave", args.wave.is_some()),
    ])?;
    let input = Input::open(&args.file)?;
    let (name, file) = (input.name().to_owned(), input.description().clone());
    ensure!(
        file.samples != Some(0),
        "{name}: it holds no samples, so there is nothing to verify"
    );
    let (design, rate) = design_and_rate(&args, &file)?;
    if args.modulator.is_some() && args.keeps_the_bits_of(&file) {
        terminal::warn(&format!(
            "{name} is 1-bit already, so --modulator is not checked; verify a PCM file for that"
        ));
    }
    let samples = shared::samples_in(args.seconds.unwrap_or(DEFAULT_SECONDS), rate);
    let samples = samples.min(file.at_rate(rate).samples.unwrap_or(u64::MAX));

    let inputs = [&*args.file, args.modulator()];
    let create_capture =
        |path| Capture::create(path, &file, rate, file.channels, args.force, &inputs);
    let mut capture = args.capture.as_deref().map(create_capture).transpose()?;
    let wave = args
        .wave
        .as_deref()
        .map(|path| Output::create(path, args.force, &inputs))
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
    let (connection, (plan, route)) = args.target.connect(virtual_board, |board| {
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
            comparison.through_modulator(&design_on(&board, &design, args.modulator())?, rate);
    }
    let mut feed = Feed::new(
        vec![input],
        route,
        rate,
        file.channels,
        Loop::Integer(&design),
        args.gain,
    )?
    .limited(samples, rate);
    let bar = report::progress_bar(Some(samples).filter(|&samples| samples < u64::MAX));
    let began = Instant::now();
    let mut session = Session::begin(connection, plan)?;
    let verdict = match &tap {
        Some(tap) => comparison.bit_by_bit(&mut session, &mut feed, tap, |carried, progress| {
            bar.set_position(progress.played);
            capture
                .as_mut()
                .map_or(Ok(()), |capture| capture.write(carried))
        })?,
        None => comparison.by_crc(&mut session, &mut feed, |progress| {
            bar.set_position(progress.played)
        })?,
    };
    let (board_time, wall_time) = (session.link().now(), began.elapsed());
    // Dropping the board closes the waveform.
    drop((session, bar));
    feed.take_warnings()
        .iter()
        .for_each(|warning| terminal::warn(warning));
    ensure!(
        verdict.bits_compared > 0,
        "{name}: it holds no samples, so there is nothing to verify"
    );
    capture.map(Capture::finish).transpose()?;
    wave.map(Output::commit).transpose()?;

    let on_time = (board_time.as_secs_f64() * f64::from(board.clock_hz)) as u64;
    let clocks = tap.map_or(on_time, |tap| tap.take().clocks);
    let run = outcome::Run {
        file,
        board,
        route,
        rate,
        clocks,
        board_time,
        wall_time,
    };
    report::warn_of_faults(&verdict.progress);
    outcome::print(&args, &run, &verdict);
    outcome::fail_unless_passed(&run, &verdict)
}

/// A 1-bit file that keeps its bits needs no loop, and takes the board that others have built.
fn design_and_rate(args: &Args, file: &Description) -> Result<(Design, u32)> {
    if file.encoding.is_one_bit() {
        let rate = args.rate.unwrap_or(file.rate);
        let loop_rate = (!args.keeps_the_bits_of(file)).then_some(rate);
        return Ok((modulator::load(args.modulator(), loop_rate)?, rate));
    }
    let design = modulator::load(args.modulator(), args.rate)?;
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
        None => bail!(
            "the board's modulator is not {}; name the one that it was flashed with, or flash this one",
            name.display()
        ),
    }
}
