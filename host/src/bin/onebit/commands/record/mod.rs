//! `onebit record`.

mod bench;

use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

use anyhow::{Context, Result};
use jiff::ZonedDateTime;
use onebit::audio::{Description, Encoding, Format, Input, Sink};
use onebit::board::{Feed, Gap, Link, Plan, Playback, ReadAhead, Session, Take};
use onebit::{modulator, output, rate, terminal};
use onebit_dsp::convert::Loop;
use onebit_dsp::decimator::Decimator;
use onebit_hdl::board::Gateware;
use onebit_sim::VirtualBoard;
use serde_json::json;

use super::WrongCall;
use super::shared::target::{Target, Virtual};
use super::shared::{self, report};

const BIT_RATE: u32 = 7_056_000;
const PCM_RATE: u32 = 48_000;
/// For PCM the ADC's bits stay on the board, so it can run at its best.
const ADC_RATE_FOR_PCM: u32 = 14_112_000;
/// A `--rate` from here up is the ADC's, whatever the file.
const LOWEST_BIT_RATE: u32 = 1_000_000;

/// Record from a board's ADC; whatever cuts it short, the file keeps what had arrived
#[derive(clap::Args)]
pub struct Args {
    /// A .wsd or .dff file takes the ADC's bits, and a .wav file 24-bit PCM from the board's decimator
    out: PathBuf,
    /// How long: a number, or `all` to go on until Ctrl-C
    #[arg(long, value_name = "S", value_parser = shared::seconds)]
    seconds: f64,
    /// 7.056M or 14.112M for bits, 48k or 44.1k for PCM [default: the first of each]
    #[arg(long, value_name = "R", value_parser = rate::parse)]
    rate: Option<u32>,
    /// 1 takes the left input only
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = clap::value_parser!(u8).range(1..=2))]
    channels: u8,
    /// Play this file meanwhile, as for a loop-back measurement
    #[arg(long, value_name = "FILE")]
    play: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    bench: bench::Bench,
    /// Replace a file that exists
    #[arg(long)]
    force: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    args.target.only_virtual(&args.bench.virtual_flags())?;
    let (mut file, adc_rate) = describe(&args)?;
    let inputs: Vec<&Path> = [&args.play, &args.bench.source]
        .into_iter()
        .flatten()
        .map(PathBuf::as_path)
        .collect();
    output::check(&args.out, args.force, &inputs)?;
    let played = args.play.as_ref().map(Input::open).transpose()?;
    let wiring = args.bench.wiring(played.is_some())?;

    let power_up = |gateware: &Gateware| {
        let mut board = VirtualBoard::new(gateware)?;
        board.attach(wiring);
        Ok(board)
    };
    let wants_speed = played
        .iter()
        .any(|input| input.description().encoding.is_one_bit());
    let design = &modulator::load(modulator::DEFAULT, None)?;
    let (connection, (plan, playback)) = args.target.connect(
        Virtual {
            channels: 2,
            design,
            wants_speed,
            power_up,
        },
        |board| {
            let mut plan = match file.encoding.is_one_bit() {
                true => Plan::idle(board).record_bits(adc_rate, file.channels)?,
                false => Plan::idle(board).record_pcm(adc_rate, file.rate)?,
            };
            if args.bench.has_microphones() {
                plan = plan.with_microphones();
            }
            let playback = played
                .as_ref()
                .map(|input| Playback::choose(board, plan, input.description(), None))
                .transpose()?;
            Ok((playback.map_or(plan, |playback| playback.plan), playback))
        },
    )?;
    let feed = played.zip(playback).map(|(input, how)| {
        Feed::new(
            vec![input],
            how.route,
            how.rate,
            how.pins,
            Loop::Precise,
            0.0,
        )
    });
    let feed = feed
        .transpose()?
        .map(|feed| ReadAhead::new(feed, terminal::warn));

    stamp(&mut file, &ZonedDateTime::now());
    let delay = if file.encoding.is_one_bit() {
        0
    } else {
        Decimator::new(adc_rate, file.rate)?.delay()
    };
    let samples = shared::samples_in(args.seconds, file.rate);
    // From here on Ctrl-C ends the recording in good order.
    output::stop_flag();
    let sink = Sink::in_place(&args.out, &file, args.force, &inputs)?;
    let mut take = Take::new(sink, &file, samples, delay as u64);
    let (mut session, mut gaps) = (Session::begin(connection, plan)?, Vec::new());
    let outcome = record(&mut session, feed, &mut take, &mut gaps, args.seconds);
    let (progress, seconds) = (
        *session.progress(),
        take.samples() as f64 / f64::from(file.rate),
    );
    let name = terminal::escape(&args.out.to_string_lossy());
    let written = take.finish();
    let outcome = outcome.and_then(|()| session.end().map(drop));
    written.and(outcome).with_context(|| {
        format!("the recording was cut short, and {name} holds what was saved of it")
    })?;

    report::warn_of_faults(&progress);
    if args.json {
        let gap = |gap: &Gap| json!({"start": gap.start.as_secs_f64(), "seconds": gap.length.as_secs_f64()});
        let silences: Vec<_> = gaps.iter().map(gap).collect();
        let object = json!({"seconds": seconds, "rate": file.rate, "channels": file.channels, "silences": silences});
        report::print_json(object, &progress);
    } else {
        println!(
            "{name}: {seconds:.3} s, {}; gaps: {}",
            report::signal(file.channels, file.rate),
            gaps.len()
        );
    }
    Ok(())
}

/// The file, and the ADC's rate.
fn describe(args: &Args) -> Result<(Description, u32), WrongCall> {
    // Only these can be read whole when the program dies before it has closed them.
    let format = Format::from_path(&args.out)
        .ok()
        .filter(|format| matches!(format, Format::Wsd | Format::Dsdiff | Format::Wav));
    let format = format.ok_or_else(|| {
        WrongCall(format!(
            "{}: a recording is a .wsd, .dff or .wav file; `convert` makes others from it",
            args.out.display()
        ))
    })?;
    let (encoding, rate, adc_rate) = match (format.is_one_bit(), args.rate) {
        (true, rate) => (
            Encoding::OneBit,
            rate.unwrap_or(BIT_RATE),
            rate.unwrap_or(BIT_RATE),
        ),
        (false, Some(adc_rate @ LOWEST_BIT_RATE..)) => (Encoding::Int(24), PCM_RATE, adc_rate),
        (false, rate) => (
            Encoding::Int(24),
            rate.unwrap_or(PCM_RATE),
            ADC_RATE_FOR_PCM,
        ),
    };
    Ok((
        Description::new(format, encoding, rate, args.channels.into()),
        adc_rate,
    ))
}

/// Sets the date, and the time reference: the samples since midnight.
fn stamp(file: &mut Description, now: &ZonedDateTime) {
    file.tags
        .set("date", &now.strftime("%Y-%m-%dT%H:%M:%S%:z").to_string());
    let since_midnight = now.time().duration_since(jiff::civil::Time::midnight());
    file.time_reference = Some((since_midnight.as_secs_f64() * f64::from(file.rate)) as u64);
}

fn record(
    session: &mut Session<impl Link>,
    mut feed: Option<ReadAhead>,
    take: &mut Take,
    gaps: &mut Vec<Gap>,
    seconds: f64,
) -> Result<()> {
    let bar = report::progress_bar(seconds.is_finite().then(|| take.samples_wanted()));
    while !take.is_over() && !output::stop_flag().load(Ordering::Relaxed) {
        session.step(|bytes| feed.as_mut().map_or(Ok(0), |feed| feed.read(bytes)))?;
        while let Some(block) = session.recording().next_block() {
            take.push(block);
        }
        for gap in session.recording().take_gaps() {
            let (length, start) = (gap.length.as_secs_f64() * 1e3, gap.start.as_secs_f64());
            bar.suspend(|| {
                terminal::warn(&format!(
                    "{length:.1} ms are missing at {start:.3} s, and filled with silence"
                ))
            });
            gaps.push(gap);
        }
        bar.set_position(take.samples());
    }
    Ok(())
}
