//! A place in the audio, for cutting there.

use std::str::FromStr;

use crate::{Error, Result, units};

/// A place, counted from a file's first sample.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Place {
    /// The sample that is nearest to so many seconds.
    Seconds(f64),
    /// After so many samples of each channel, at the input's rate.
    Samples(u64),
}

impl Place {
    pub(super) fn sample(self, rate: u32) -> Result<u64> {
        match self {
            Self::Samples(samples) => Ok(samples),
            Self::Seconds(seconds @ 0.0..) => Ok((seconds * f64::from(rate)).round() as u64),
            Self::Seconds(seconds) => Err(Error::Request(format!(
                "a place in the audio is at 0 s or later, not at {seconds} s"
            ))),
        }
    }
}

/// Reads a [time](units::time), or a count such as `44100samples`.
impl FromStr for Place {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lower = text.trim().to_lowercase();
        let count = lower.trim_end_matches('s').strip_suffix("sample");
        let place = match count {
            Some(count) => count.trim().parse().ok().map(Self::Samples),
            None => units::time(text).ok().map(Self::Seconds),
        };
        let hint = || Error::Request("write it like 83.5, 1:23.5, 500ms or 44100samples".into());
        place
            .filter(|place| place.sample(1).is_ok())
            .ok_or_else(hint)
    }
}
