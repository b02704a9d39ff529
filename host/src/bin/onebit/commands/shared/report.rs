//! What a session looks like on the terminal and in JSON.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use onebit::board::Progress;
use onebit::terminal;
use serde_json::{Value, json};

/// A bar on stderr if that is a terminal; it goes away when dropped.
pub fn progress_bar(length: Option<u64>) -> ProgressBar {
    let template = if length.is_some() {
        "{wide_bar} {percent:>3} %, {eta} left"
    } else {
        "{spinner} {elapsed}"
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = length.map_or_else(ProgressBar::no_length, ProgressBar::new);
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}

/// Such as `2 channels at 7.056 MHz`.
pub fn signal(channels: usize, rate: u32) -> String {
    let plural = if channels == 1 { "" } else { "s" };
    format!("{channels} channel{plural} at {}", onebit::rate::show(rate))
}

/// Each count's JSON key, its value, and what it means.
fn counts(progress: &Progress) -> [(&'static str, u64, &'static str); 7] {
    let counters = progress.counters;
    [
        (
            "underruns",
            counters.underruns,
            "the pins ran out of samples, and carried silence",
        ),
        (
            "overruns",
            counters.overruns,
            "recorded blocks did not fit into the board's FIFO",
        ),
        (
            "overloads",
            counters.overloads,
            "the modulator was overloaded; lower the --gain",
        ),
        (
            "bad_frames",
            counters.bad_frames,
            "frames to the board were damaged, and dropped",
        ),
        ("gaps", counters.gaps, "the board missed one or more frames"),
        (
            "bad_reports",
            progress.damaged_reports,
            "frames from the board were damaged, and dropped",
        ),
        ("resets", progress.resets, "the board was reset"),
    ]
}

pub fn warn_of_faults(progress: &Progress) {
    for (key, count, meaning) in counts(progress)
        .into_iter()
        .filter(|(_, count, _)| *count > 0)
    {
        terminal::warn(&format!("{}: {count} ({meaning})", key.replace('_', " ")));
    }
}

/// Prints `object` with the session's counts added.
pub fn print_json(mut object: Value, progress: &Progress) {
    for (key, count, _) in counts(progress) {
        object[key] = json!(count);
    }
    println!("{object:#}");
}
