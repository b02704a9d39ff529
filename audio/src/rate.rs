//! Sample rates as people write them.

use anyhow::{Context, Result, bail};

const DSD_BASE_HZ: u32 = 44_100;

/// Reads `7056000`, `7.056M`, `44.1k` or `dsd64` to `dsd512` as a whole number of hertz.
pub fn parse(text: &str) -> Result<u32> {
    let lower = text.trim().to_ascii_lowercase();
    if let Some(multiple @ ("64" | "128" | "256" | "512")) = lower.strip_prefix("dsd") {
        return Ok(multiple.parse::<u32>()? * DSD_BASE_HZ);
    }
    let number = lower.strip_suffix("hz").unwrap_or(&lower);
    let (digits, scale) = match (number.strip_suffix('m'), number.strip_suffix('k')) {
        (Some(digits), _) => (digits, 1e6),
        (_, Some(digits)) => (digits, 1e3),
        _ => (number, 1.0),
    };
    let value: f64 = (digits.trim_end().parse().ok())
        .context("write it like 7056000, 7.056M, 44.1k, or dsd64 to dsd512")?;
    let hertz = value * scale;
    if !(1.0..=f64::from(u32::MAX)).contains(&hertz) {
        bail!("a rate lies between 1 and {} Hz", u32::MAX);
    }
    if (hertz - hertz.round()).abs() > 1e-6 {
        bail!("{hertz} Hz is not a whole number of hertz; is a k or an M missing?");
    }
    Ok(hertz.round() as u32)
}

/// Writes a rate for a message: `7.056 MHz`, `44.1 kHz`.
pub fn show(hertz: u32) -> String {
    match hertz {
        1_000_000.. => format!("{} MHz", f64::from(hertz) / 1e6),
        1_000.. => format!("{} kHz", f64::from(hertz) / 1e3),
        _ => format!("{hertz} Hz"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_spelling() {
        for text in ["2822400", "2.8224M", "2822.4k", "DSD64", "2.8224 MHz"] {
            assert_eq!(parse(text).unwrap(), 2_822_400, "{text}");
        }
        assert_eq!(parse(&show(44_100)).unwrap(), 44_100);
    }

    #[test]
    fn refuses_what_is_no_rate() {
        for text in ["", "0", "-1k", "44.1", "nan", "inf", "dsd65", "5000M"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
