//! The real pin that a job is asked to measure on.

pub use onebit_dsp::pin::Pin;

use crate::{Error, Result, rate};

/// Refuses faults that the model cannot stand for, on a pin that may change `rate` times a second.
pub fn check(pin: Pin, rate: u32) -> Result<()> {
    let period = 1.0 / f64::from(rate);
    let wrong = |flag: &str, range: &str, seconds: f64| {
        Err(Error::Request(format!(
            "{flag} must be {range} one period of {}, {}, and {} is not; write a time like 1ns or 5ps",
            rate::show(rate),
            time(period),
            time(seconds)
        )))
    };
    match (pin.skew.abs() < period, (0.0..period).contains(&pin.jitter)) {
        (false, _) => wrong("--skew", "under", pin.skew),
        (_, false) => wrong("--jitter", "between 0 and", pin.jitter),
        _ => Ok(()),
    }
}

/// Such as `a pin with 1 ns of skew and 5 ps of jitter`.
pub fn show(pin: Pin) -> String {
    match (pin.skew, pin.jitter) {
        (0.0, 0.0) => "a perfect pin".into(),
        (skew, 0.0) => format!("a pin with {} of skew", time(skew)),
        (0.0, jitter) => format!("a pin with {} of jitter", time(jitter)),
        (skew, jitter) => format!(
            "a pin with {} of skew and {} of jitter",
            time(skew),
            time(jitter)
        ),
    }
}

fn time(seconds: f64) -> String {
    let (unit, scale) = [("s", 1.0), ("ms", 1e3), ("us", 1e6), ("ns", 1e9)]
        .into_iter()
        .find(|(_, scale)| seconds.abs() * scale > 0.9999)
        .unwrap_or(("ps", 1e12));
    format!("{} {unit}", (seconds * scale * 1e3).round() / 1e3)
}
