//! What a comparison found.

use crate::board::Progress;

/// The first bit that differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    /// Counts from 0, in the file's order.
    pub channel: usize,
    /// Counts from 0 at the file's start, at the pins' rate.
    pub sample: u64,
    /// The model's bit; `None` if its stream had ended.
    pub expected: Option<bool>,
    /// The pin's; `None` if the stream on the pins had ended.
    pub found: Option<bool>,
}

/// How a board's pins compared with the model.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verdict {
    /// Samples times channels.
    pub bits_compared: u64,
    /// Without a tap there is only the CRC, and a wrong one counts as one mismatch.
    pub mismatches: u64,
    /// Where the first one is, if there was a tap to see it.
    pub first_mismatch: Option<Mismatch>,
    /// Whether the board's own count and CRC of its output registers are the model's.
    pub crc_matches: bool,
    /// How many clocks longer than it should the stream took on the pins, if there was a tap. The
    /// board's own count of underruns is not taken on trust.
    pub clocks_late: i64,
    /// What the board reported.
    pub progress: Progress,
}

impl Verdict {
    /// Whether every bit was right and on time.
    pub fn passed(&self) -> bool {
        self.mismatches == 0 && self.clocks_late == 0 && self.progress.counters.underruns == 0
    }
}
