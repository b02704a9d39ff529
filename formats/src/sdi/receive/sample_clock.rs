//! Counting a group's samples across the packets that went missing.

/// Video clocks a sample, a little beyond what 48 and 32 kHz give.
const SHORTEST_PERIOD: f64 = 1400.0;
const LONGEST_PERIOD: f64 = 2500.0;
const PERIOD_AT_48_KHZ: f64 = 1546.0;
/// Samples before a measured period is good to about 100 ppm.
const ENOUGH_SAMPLES: i64 = 8;
/// The data block number runs from 1 to 255. Zero means that the sender does not count.
const BLOCK_NUMBERS: i64 = 255;
/// Clock phases may be a line or two out, which is up to so many samples.
const ROUGHNESS: i64 = 4;

/// A good packet's place on three scales.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    /// On the timeline of samples.
    pub index: i64,
    /// In video clocks.
    pub instant: i64,
    pub block_number: u8,
}

/// Follows one group's sample clock.
#[derive(Default)]
pub(super) struct SampleClock {
    pub last: Option<Mark>,
    /// So many samples were seen to take so many video clocks.
    samples: i64,
    clocks: i64,
}

impl SampleClock {
    /// Video clocks a sample, once there are enough samples to tell.
    pub fn measured_period(&self) -> Option<f64> {
        (self.samples >= ENOUGH_SAMPLES && self.clocks > 0)
            .then(|| self.clocks as f64 / self.samples as f64)
    }

    /// The measured period, or else the commonest.
    pub fn likely_period(&self) -> f64 {
        let period = self.measured_period().unwrap_or(PERIOD_AT_48_KHZ);
        period.clamp(SHORTEST_PERIOD, LONGEST_PERIOD)
    }

    /// The index of a sample at this instant, going by the time alone.
    pub fn index_at(&self, instant: i64, period: f64) -> Option<i64> {
        (self.last)
            .map(|last| last.index + ((instant - last.instant) as f64 / period).round() as i64)
    }

    /// The index of a packet by its block number, with the time to say how often that wrapped.
    /// `None` if the two disagree, as they do when a router switches to another source.
    pub fn index_of(&mut self, instant: i64, block_number: u8) -> Option<i64> {
        let last = self.last?;
        // The usual case, for which all of the below comes to the same without dividing.
        let elapsed = instant - last.instant;
        if last.block_number > 0
            && last.block_number.checked_add(1) == Some(block_number)
            && (0..=2 * SHORTEST_PERIOD as i64).contains(&elapsed)
        {
            (self.samples, self.clocks) = (self.samples + 1, self.clocks + elapsed);
            return Some(last.index + 1);
        }
        let by_time = self.index_at(instant, self.likely_period())? - last.index;
        let step = if block_number == 0 {
            // Rough clock phases must not open gaps between packets that follow each other.
            if by_time <= 2 { 1 } else { by_time }
        } else {
            let counted = (i64::from(block_number) - i64::from(last.block_number) - 1)
                .rem_euclid(BLOCK_NUMBERS)
                + 1;
            counted + (by_time - counted + BLOCK_NUMBERS / 2).max(0) / BLOCK_NUMBERS * BLOCK_NUMBERS
        };
        let slack = if block_number == 1 && by_time > ROUGHNESS {
            // A source that comes back counts from 1 again, which may nearly fit by chance.
            0
        } else {
            // The period is only as good as its measurement.
            ROUGHNESS + by_time.abs() / 500 + 2 * by_time.abs() / (self.samples + 3)
        };
        ((step - by_time).abs() <= slack).then(|| {
            self.samples += step;
            self.clocks += instant - last.instant;
            last.index + step
        })
    }
}
