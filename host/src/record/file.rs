//! The file that a recording becomes.

use jiff::ZonedDateTime;

use super::Request;
use crate::audio::{Description, Encoding, Format};
use crate::{Error, Result};

const BIT_RATE: u32 = 7_056_000;
const PCM_RATE: u32 = 48_000;
/// For PCM the ADC's bits stay on the board, so it can run at its best.
const ADC_RATE_FOR_PCM: u32 = 14_112_000;
/// A `--rate` from here up is the ADC's, whatever the file.
const LOWEST_BIT_RATE: u32 = 1_000_000;

/// The file, and the ADC's rate.
pub fn describe(request: &Request) -> Result<(Description, u32)> {
    // Only these can be read whole when the program dies before it has closed them.
    let format = Format::from_path(&request.output)
        .ok()
        .filter(|format| matches!(format, Format::Wsd | Format::Dsdiff | Format::Wav));
    let format = format.ok_or_else(|| {
        Error::Request(format!(
            "{}: a recording is a .wsd, .dff or .wav file; `convert` makes others from it",
            request.output.display()
        ))
    })?;
    let (encoding, rate, adc_rate) = match (format.is_one_bit(), request.rate) {
        (true, rate) => (
            Encoding::OneBit,
            rate.unwrap_or(BIT_RATE),
            rate.unwrap_or(BIT_RATE),
        ),
        (false, Some(adc_rate @ LOWEST_BIT_RATE..)) => (Encoding::Int(24), PCM_RATE, adc_rate),
        (false, rate) => (
            Encoding::Int(24),
            rate.unwrap_or(PCM_RATE),
            ADC_RATE_FOR_PCM,
        ),
    };
    Ok((
        Description::new(format, encoding, rate, request.channels),
        adc_rate,
    ))
}

/// Sets the date, and the time reference: the samples since midnight.
pub fn stamp(file: &mut Description, now: &ZonedDateTime) {
    file.tags
        .set("date", &now.strftime("%Y-%m-%dT%H:%M:%S%:z").to_string());
    let since_midnight = now.time().duration_since(jiff::civil::Time::midnight());
    file.time_reference = Some((since_midnight.as_secs_f64() * f64::from(file.rate)) as u64);
}
