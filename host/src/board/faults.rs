//! What went wrong in a session, as warnings and in JSON.

use serde_json::{Value, json};

use super::Progress;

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

impl Progress {
    /// One for each count that is not 0.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = String> {
        let faults = counts(self).into_iter().filter(|(_, count, _)| *count > 0);
        faults
            .map(|(key, count, meaning)| format!("{}: {count} ({meaning})", key.replace('_', " ")))
    }

    /// `object` with the counts added.
    pub(crate) fn added_to(&self, mut object: Value) -> Value {
        for (key, count, _) in counts(self) {
            object[key] = json!(count);
        }
        object
    }
}
