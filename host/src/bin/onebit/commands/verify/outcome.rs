//! The verdict on the terminal, in JSON, and as the exit code.

use std::time::Duration;

use anyhow::{Result, bail, ensure};
use onebit::audio::Description;
use onebit::board::Route;
use onebit::terminal;
use onebit::verify::Verdict;
use onebit_formats::link::Identity;
use serde_json::json;

use super::{Args, DEFAULT_SECONDS};
use crate::commands::shared::report;

/// How far past a mismatch a waveform should go.
const WAVE_MARGIN_SECONDS: f64 = 1e-4;

/// What was run, for the report.
pub struct Run {
    pub file: Description,
    pub board: Identity,
    pub route: Route,
    pub rate: u32,
    pub clocks: u64,
    pub board_time: Duration,
    pub wall_time: Duration,
}

pub fn print(args: &Args, run: &Run, verdict: &Verdict) {
    let seconds = verdict.bits_compared as f64 / run.file.channels as f64 / f64::from(run.rate);
    let link = if run.board.link_waits { "fifo" } else { "uart" };
    let clocks_per_second = run.clocks as f64 / run.wall_time.as_secs_f64();
    let is_part =
        args.seconds.is_none() && seconds >= DEFAULT_SECONDS && run.file.seconds() != Some(seconds);
    let part = if is_part {
        "; only the first half second, and `--seconds all` checks the rest"
    } else {
        ""
    };
    if args.json {
        if is_part {
            eprintln!("checked {seconds} s{part}");
        }
        let first = verdict.first_mismatch.map(|first| {
            json!({"channel": first.channel, "sample": first.sample, "expected": first.expected.map(u8::from), "found": first.found.map(u8::from)})
        });
        let object = json!({
            "passed": verdict.passed(),
            "bits_compared": verdict.bits_compared,
            "mismatches": verdict.mismatches,
            "first_mismatch": first,
            "seconds": seconds,
            "rate": run.rate,
            "channels": run.file.channels,
            "link": link,
            "path": if run.route == Route::Pcm { "modulator" } else { "deserializer" },
            "clocks": run.clocks,
            "clocks_per_second": clocks_per_second.round(),
        });
        return report::print_json(object, &verdict.progress);
    }

    let modulator = terminal::escape(&args.modulator().to_string_lossy());
    let path = if run.route == Route::Pcm {
        format!("interpolator, {modulator} modulator")
    } else if args.keeps_the_bits_of(&run.file) {
        "deserializer".to_owned()
    } else if run.file.encoding.is_one_bit() {
        format!("deserializer ({modulator} re-shaped the file on the host)")
    } else {
        format!(
            "deserializer ({modulator} ran on the host: the board has {} modulators)",
            run.board.modulators
        )
    };
    let judge = if args.target.is_virtual() {
        ""
    } else {
        ", by their CRC"
    };
    println!(
        "{}",
        if verdict.passed() {
            "PASS: the pins carry exactly the model's bits"
        } else {
            "FAIL"
        }
    );
    println!(
        "  path           {link}, {path}, {}",
        report::signal(run.file.channels, run.rate)
    );
    println!(
        "  bits compared  {}{judge} ({seconds:.4} s{part})",
        verdict.bits_compared
    );
    println!("  mismatches     {}", verdict.mismatches);
    println!("  underruns      {}", verdict.progress.counters.underruns);
    if args.target.is_virtual() {
        println!(
            "  simulated      {:.4} s, {} clocks, in {:.1} s: {:.1} million clocks a second",
            run.board_time.as_secs_f64(),
            run.clocks,
            run.wall_time.as_secs_f64(),
            clocks_per_second / 1e6
        );
    }
}

pub fn fail_unless_passed(run: &Run, verdict: &Verdict) -> Result<()> {
    if let Some(first) = verdict.first_mismatch {
        let [expected, found] = [first.expected, first.found]
            .map(|bit| bit.map_or("nothing".to_owned(), |bit| u8::from(bit).to_string()));
        bail!(
            "the first mismatch is on channel {} at sample {}: the model has {expected}, and the pin {found}\n\
             for a waveform, run the same command with `--seconds {:.4} --wave mismatch.fst`",
            first.channel,
            first.sample,
            first.sample as f64 / f64::from(run.rate) + WAVE_MARGIN_SECONDS
        );
    }
    ensure!(
        verdict.crc_matches,
        "the board's CRC of its pins is not the model's; `--device sim` compares bit by bit"
    );
    ensure!(
        verdict.progress.counters.underruns == 0,
        "every bit was right, but the stream had gaps; the host did not keep up"
    );
    ensure!(
        verdict.passed(),
        "every bit was right, but not at the right rate: the stream's length is off by {} clocks",
        verdict.clocks_late
    );
    Ok(())
}
