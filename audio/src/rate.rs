//! Sample rates as people write them.

use anyhow::{Context, Result, bail};

const DSD_BASE_HZ: u32 = 44_100;
/// Every standard rate is one of these, doubled some times. The last gives the boards' 7.056 MHz.
const FAMILIES_HZ: [u32; 4] = [8_000, 11_025, 12_000, 3_528_000];
const HIGHEST_STANDARD_HZ: u32 = 49_152_000;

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

/// The warning for a rate that is within 1 % of a standard one, as `5.6M` is, and so may be a slip.
pub fn doubt(hertz: u32) -> Option<String> {
    let family = |lowest| std::iter::successors(Some(lowest), |rate| Some(2 * rate));
    let nearest = (FAMILIES_HZ.into_iter())
        .flat_map(|lowest| family(lowest).take_while(|&rate| rate <= HIGHEST_STANDARD_HZ))
        .min_by_key(|rate: &u32| rate.abs_diff(hertz))?;
    (1..=nearest / 100)
        .contains(&nearest.abs_diff(hertz))
        .then(|| {
            let (asked, standard) = (show(hertz), show(nearest));
            format!("{asked} is taken as it is written, but the standard rate is {standard}")
        })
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
    fn doubts_a_rate_that_just_misses_a_standard_one() {
        for (text, standard) in [
            ("5.6M", "5.6448 MHz"),
            ("7M", "7.056 MHz"),
            ("44k", "44.1 kHz"),
        ] {
            assert!(doubt(parse(text).unwrap()).unwrap().ends_with(standard));
        }
        for text in [
            "dsd128", "14.112M", "3.072M", "32k", "5.5M", "50k", "1", "4000M",
        ] {
            assert_eq!(doubt(parse(text).unwrap()), None, "{text}");
        }
    }

    #[test]
    fn refuses_what_is_no_rate() {
        for text in ["", "0", "-1k", "44.1", "nan", "inf", "dsd65", "5000M"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
