//! How long the picture lasts, which the audio must too.

use crate::sdi::Line;

/// A sample may wait so many lines for its packet, so a shorter lull is no missing audio.
const LINES_OF_GRACE: f64 = 2.0;

/// The instants whose samples the lines so far should carry, in video clocks.
#[derive(Clone, Copy)]
pub(super) struct Span {
    start: i64,
    end: i64,
    line_clocks: i64,
}

impl Span {
    /// A line carries the samples that occurred during the line before it.
    pub fn extended(span: Option<Self>, line: &Line) -> Self {
        let (end, line_clocks) = (line.clock as i64, line.raster.line_clocks() as i64);
        Self {
            start: span.map_or(end - line_clocks, |span| span.start),
            end,
            line_clocks,
        }
    }

    /// Whether so many clocks without a sample mean that samples are missing.
    pub fn is_gap(&self, clocks: i64, period: f64) -> bool {
        clocks as f64 > period + LINES_OF_GRACE * self.line_clocks as f64
    }

    /// The samples that are missing before the first one, which occurred at this instant.
    pub fn missing_before(&self, instant: i64, period: f64) -> i64 {
        self.samples_in(instant - self.start, period)
    }

    /// The samples that are missing after the last one.
    pub fn missing_after(&self, instant: i64, period: f64) -> i64 {
        self.samples_in(self.end - 1 - instant, period)
    }

    fn samples_in(&self, clocks: i64, period: f64) -> i64 {
        // An instant is rounded down to a clock.
        let samples = (clocks as f64 + 0.5) / period;
        if self.is_gap(clocks, period) {
            samples as i64
        } else {
            0
        }
    }
}
