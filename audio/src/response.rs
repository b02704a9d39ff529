//! The plot of a decimator's frequency response.

use std::path::Path;

use onebit_dsp::decimator::Response;

use crate::plot::{Axis, Figure, Format, Panel};
use crate::{Result, rate};

/// The wide panel keeps the highest point of each stretch of this ratio, and so every peak.
const STRETCH: f64 = 1.003;

/// The bytes of a `.png` or `.svg` file for `path`: the whole response of each mode, then its band.
pub fn plot(responses: &[Response], path: &Path) -> Result<Vec<u8>> {
    let format = Format::of(path)?;
    figure(responses).render(format)
}

#[doc(hidden)]
pub fn figure(responses: &[Response]) -> Figure {
    let panels = responses
        .iter()
        .flat_map(|response| [whole(response), passband(response)]);
    Figure::new(panels)
}

fn whole(response: &Response) -> Panel {
    let (pcm_rate, lowest) = (response.pcm_rate_hz(), response.pcm_rate_hz() / 20.0);
    let mut peaks: Vec<(f64, f64)> = Vec::new();
    let mut stretch_end = 0.0;
    for (hz, db) in response.curve().filter(|&(hz, _)| hz >= lowest) {
        match peaks.last_mut() {
            Some((_, peak)) if hz < stretch_end => *peak = peak.max(db),
            _ => {
                peaks.push((hz, db));
                stretch_end = hz * STRETCH;
            }
        }
    }
    let title = format!(
        "To {}: what folds into the band is {:.1} dB down or more",
        rate::show(pcm_rate.round() as u32),
        (-10.0 * response.alias_db()).floor() / 10.0
    );
    let floor = (response.alias_db().min(-80.0) / 20.0).round() * 20.0 - 60.0;
    let frequency = Axis::log("Frequency (Hz)").range(lowest..stretch_end / STRETCH);
    Panel::new(
        title,
        frequency,
        Axis::linear("Gain (dB)").range(floor..10.0),
    )
    .series("", peaks)
    .shade(lowest..response.passband_hz()[1])
}

fn passband(response: &Response) -> Panel {
    let ([from, to], [lowest, highest]) = (response.passband_hz(), response.passband_db());
    let title = format!(
        "The band: {lowest:+.3} to {highest:+.3} dB, with a delay of {:.2} samples",
        response.delay_samples()
    );
    let (end, margin) = (response.pcm_rate_hz() / 2.0, (highest - lowest) / 4.0);
    let gain = Axis::linear("Gain (dB)").range(lowest - margin..highest + margin);
    let points = response.curve().skip(1).take_while(|&(hz, _)| hz <= end);
    Panel::new(title, Axis::linear("Frequency (Hz)").range(0.0..end), gain)
        .series("", points)
        .shade(from..to)
}
