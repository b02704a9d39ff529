//! The terminal: results on stdout; progress bars, warnings and notes on stderr.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::Ordering;
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

use crate::audio::{Event, Monitor};
use crate::terminal::{self, escape};
use anyhow::{Result, bail};
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

/// They are drawn only where stderr is a terminal.
static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// The first write to stdout that failed.
static LOST: OnceLock<io::Error> = OnceLock::new();

/// Shows a job's events on stderr.
pub fn monitor() -> Monitor {
    let tasks = Mutex::new(HashMap::new());
    Monitor::new(move |event| {
        let mut tasks = tasks.lock().unwrap_or_else(PoisonError::into_inner);
        match event {
            Event::Progress {
                task, done, total, ..
            } => (tasks.entry(task.to_owned()))
                .or_insert_with(|| bar(task, total))
                .set_position(done),
            Event::Over(task) => drop(tasks.remove(task)),
            Event::Warning(text) => BARS.suspend(|| terminal::warn(text)),
            Event::Note(text) => note(text),
            _ => {}
        }
    })
}

/// The same for a job that ends in good order when it is cancelled. From the moment that the job
/// first asks, Ctrl-C does that; before, it ends the process.
pub fn stoppable_monitor() -> Monitor {
    monitor().cancel_when(|| crate::signals::stop_flag().load(Ordering::Relaxed))
}

/// Prints a line on stdout. A failure waits for [`check_stdout`], so that it stops no job halfway.
pub fn print(text: impl Display) {
    write(format!("{text}\n").as_bytes());
}

/// Prints a result as JSON, or for a person.
pub fn show(as_json: bool, json: serde_json::Value, text: impl Display) {
    match as_json {
        true => print(format!("{json:#}")),
        false => print(text),
    }
}

/// As [`print`], with no line break added.
pub fn write(bytes: &[u8]) {
    BARS.suspend(|| note_loss(io::stdout().write_all(bytes)));
}

/// Keeps the outcome of a write to stdout. A reader that has gone away wants no more, and has
/// lost nothing.
pub fn note_loss(outcome: io::Result<()>) {
    if let Err(error) = outcome
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        _ = LOST.set(error);
    }
}

/// Fails if something that was printed did not arrive.
pub fn check_stdout() -> Result<()> {
    note_loss(io::stdout().flush());
    match LOST.get() {
        Some(error) => bail!("cannot write to standard output: {error}"),
        None => Ok(()),
    }
}

/// Prints an error that does not end the command.
pub fn report(message: String) {
    BARS.suspend(|| terminal::report(&anyhow::Error::msg(message)));
}

/// Prints a line on stderr. If nobody reads that, the job goes on unheard.
pub fn note(text: &str) {
    BARS.suspend(|| _ = writeln!(io::stderr(), "{}", escape(text)));
}

/// A bar that goes when it is dropped; with no length, a spinner.
fn bar(task: &str, length: Option<u64>) -> ProgressBar {
    let template = match length {
        Some(_) => "{bar:30} {percent:>3} % {eta:>4}  {wide_msg}",
        None => "{spinner} {elapsed:>4}  {wide_msg}",
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    let bar = length.map_or_else(ProgressBar::no_length, ProgressBar::new);
    let bar = bar.with_style(style).with_message(escape(task));
    BARS.add(bar.with_finish(ProgressFinish::AndClear))
}
