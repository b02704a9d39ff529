//! Meters the tone, and refuses to give figures for an output that lacks it.

use onebit_dsp::measure::{AUDIO_BAND_HZ, Analysis, Meter, decibels};
use onebit_dsp::pin::Pin;

use super::TONE_HZ;
use super::bench::Bench;
use super::signal::{Node, Signal};
use super::subject::Subject;
use crate::Result;

/// Five periods of the tone.
const STUCK_SECONDS: f64 = 0.005;
/// A tone that has lost more than this is only a trace, however quiet the rest is.
const LOWEST_GAIN_DB: f64 = -60.0;
/// The tone's lobe is 27 bins wide, and noise alone fills it to 14 dB over one bin.
const LOBE_OVER_BIN_DB: f64 = 14.3 + 6.0;

/// The figures, whose tone is there; or why there are none.
pub type Outcome = std::result::Result<Analysis, String>;

pub fn meter(subject: &Subject) -> Meter {
    Meter::settled(subject.clock_hz, AUDIO_BAND_HZ)
}

/// Plays the tone into a design that has settled.
pub fn measure(
    bench: &mut Bench,
    subject: &Subject,
    pin: Pin,
    level_db: f64,
    seconds: f64,
) -> Result<Outcome> {
    let (mut node, mut meter) = (Node::new(subject, pin), meter(subject));
    bench.play(Signal::tone(level_db), seconds, |words| {
        meter.push(node.levels(words))
    })?;
    let still = bench.still_seconds();
    Ok(match bench.simulator().halt() {
        Some(why) => Err(format!("the design stopped its simulation: {why}")),
        None if still > 0.99 * seconds => Err("the output is stuck: it never changes".into()),
        None if still > STUCK_SECONDS => Err(format!(
            "the output is stuck for {:.0} ms on end",
            1e3 * still
        )),
        None => with_tone(meter.finish(), level_db, seconds),
    })
}

/// Takes what lies at the tone's frequency for the tone, if that stands out and has its level.
pub fn with_tone(mut analysis: Analysis, level_db: f64, seconds: f64) -> Outcome {
    let tone = analysis.spectrum.tone_at(TONE_HZ);
    let bins = AUDIO_BAND_HZ * seconds.min(1.0);
    let stands_out = tone.snr_db + 10.0 * bins.log10() > LOBE_OVER_BIN_DB;
    let is_loud = decibels(tone.level) > level_db + LOWEST_GAIN_DB;
    if stands_out && is_loud && (tone.hz / TONE_HZ - 1.0).abs() < 0.02 {
        (analysis.tone, analysis.level) = (Some(tone), tone.level);
        analysis.spur = analysis
            .spur
            .filter(|spur| (spur.hz - tone.hz).abs() > 10.0);
        return Ok(analysis);
    }
    let instead = analysis
        .tone
        .filter(|other| (other.hz / TONE_HZ - 1.0).abs() >= 0.02);
    let instead = instead.map(|other| format!("; it has one at {:.0} Hz", other.hz));
    Err(format!(
        "the output lacks the 1 kHz tone{}",
        instead.unwrap_or_default()
    ))
}

pub fn sinad_db(outcome: &Outcome) -> Option<f64> {
    Some(outcome.as_ref().ok()?.tone?.sinad_db)
}
