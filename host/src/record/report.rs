//! What was recorded, for a person and for a program.

use std::fmt;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::audio::text;
use crate::board::{self, Gap, Progress};

/// What was recorded. It displays as one line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The file.
    pub output: PathBuf,
    /// Its length.
    pub seconds: f64,
    /// Its rate.
    pub rate: u32,
    /// Its channels.
    pub channels: usize,
    /// The stretches that did not arrive, and are silent.
    pub gaps: Vec<Gap>,
    /// What the board reported.
    pub progress: Progress,
    /// What was dropped, guessed or concealed.
    pub warnings: Vec<String>,
}

impl Report {
    /// What `onebit record --json` prints.
    pub fn to_json(&self) -> Value {
        let gap = |gap: &Gap| json!({"start": gap.start.as_secs_f64(), "seconds": gap.length.as_secs_f64()});
        self.progress.added_to(json!({
            "seconds": self.seconds,
            "rate": self.rate,
            "channels": self.channels,
            "silences": self.gaps.iter().map(gap).collect::<Value>(),
            "warnings": self.warnings,
        }))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (name, signal) = (
            text::path(&self.output),
            board::signal(self.channels, self.rate),
        );
        let (seconds, gaps) = (self.seconds, self.gaps.len());
        write!(f, "{name}: {seconds:.3} s, {signal}; gaps: {gaps}")
    }
}
