//! Noticing that a group's sample rate changes, whatever its control packets say.

use super::Place;

/// Clock phases that are two lines out move the mean period of so many samples by 1.4 %.
const WINDOW_SAMPLES: u32 = 256;
/// Half the step from 44.1 to 48 kHz.
const LEAST_CHANGE: f64 = 0.04;

/// Compares the period in each window of samples with that in the first.
#[derive(Default)]
pub(super) struct RateWatch {
    samples: u32,
    clocks: i64,
    first_period: Option<f64>,
    /// Where the first window of another period ended, and that period.
    change: Option<(Place, f64)>,
    is_settled: bool,
}

impl RateWatch {
    /// Takes the video clocks from one sample to the next.
    pub fn push(&mut self, clocks: i64, place: Place) {
        self.samples += 1;
        self.clocks += clocks;
        if self.samples < WINDOW_SAMPLES {
            return;
        }
        let period = self.clocks as f64 / f64::from(self.samples);
        (self.samples, self.clocks) = (0, 0);
        let first = *self.first_period.get_or_insert(period);
        if (period / first - 1.0).abs() < LEAST_CHANGE || self.is_settled {
            return;
        }
        // The window that shows a change may hold both rates, so the next one tells the new rate.
        self.is_settled = self.change.is_some();
        self.change = Some((self.change.map_or(place, |(place, _)| place), period));
    }

    /// Where the rate first changed, and the periods before and after, in video clocks.
    pub fn change(&self) -> Option<(Place, [f64; 2])> {
        let (place, period) = self.change?;
        Some((place, [self.first_period?, period]))
    }
}
