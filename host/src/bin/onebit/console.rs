//! What jobs tell, on the terminal: progress bars, and the lines between them.

use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::{LazyLock, Mutex, PoisonError};

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use onebit::audio::{Event, Monitor};
use onebit::terminal::{self, escape};

/// They are drawn only where stderr is a terminal.
static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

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
