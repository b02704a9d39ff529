//! Progress bars, and the lines that jobs print between them.

use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use onebit::audio::Description;
use onebit::{rate, terminal};

/// The bars are drawn only where stderr is a terminal.
#[derive(Default)]
pub struct Console {
    bars: MultiProgress,
    failures: AtomicUsize,
}

impl Console {
    /// A bar that goes when it is dropped; with no length, a spinner.
    pub fn bar(&self, output: &Path, length: Option<u64>) -> ProgressBar {
        let (bar, template) = match length {
            Some(length) => (
                ProgressBar::new(length),
                "{bar:30} {percent:>3} % {eta:>4}  {wide_msg}",
            ),
            None => (
                ProgressBar::no_length(),
                "{spinner} {elapsed:>4}  {wide_msg}",
            ),
        };
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        let bar = bar.with_style(style).with_message(shown(output));
        self.bars.add(bar.with_finish(ProgressFinish::AndClear))
    }

    pub fn warn(&self, warnings: Vec<String>) {
        for warning in warnings {
            self.bars.suspend(|| terminal::warn(&warning));
        }
    }

    pub fn done(&self, path: &Path, file: &Description, samples: u64) {
        let (path, rate) = (shown(path), rate::show(file.rate));
        let channels = match file.channels {
            1 => "1 channel".to_owned(),
            count => format!("{count} channels"),
        };
        let (encoding, seconds) = (file.encoding, samples as f64 / f64::from(file.rate));
        let line = format!("{path}: {encoding}, {rate}, {channels}, {seconds:.3} s");
        self.bars.suspend(|| _ = writeln!(io::stdout(), "{line}"));
    }

    pub fn fail(&self, error: &anyhow::Error) {
        self.failures.fetch_add(1, Ordering::Relaxed);
        self.bars.suspend(|| terminal::report(error));
    }

    pub fn failures(&self) -> usize {
        self.failures.load(Ordering::Relaxed)
    }
}

fn shown(path: &Path) -> String {
    terminal::escape(&path.to_string_lossy())
}
