//! The spectrum plot.

use super::measured::{Channel, Measured};
use crate::plot::{Axis, Figure, Panel};

const GRID_DB: f64 = 20.0;
const LOWEST_DB: f64 = -300.0;

/// Every channel of one file, or the first measured channel of each of several.
pub fn spectrum(files: &[Measured], title: Option<String>, labels: &[String]) -> Figure {
    let name = |index: usize| labels.get(index).unwrap_or(&files[index].name).clone();
    let (heading, shown): (String, Vec<(String, &Channel)>) = match files {
        [file] => (
            name(0),
            file.channels
                .iter()
                .map(|channel| (channel_name(channel), channel))
                .collect(),
        ),
        _ => (
            "Spectra".into(),
            (0..files.len())
                .map(|n| (name(n), &files[n].channels[0]))
                .collect(),
        ),
    };
    let curves: Vec<_> = shown
        .iter()
        .map(|(_, channel)| channel.analysis.spectrum.curve())
        .collect();

    // Noise is lower in a narrower bandwidth, so the plot must say which each curve has.
    let bandwidth =
        |channel: &Channel| format!("{:.1} Hz", channel.analysis.spectrum.resolution_hz());
    let first_bandwidth = bandwidth(shown[0].1);
    let is_shared = shown
        .iter()
        .all(|(_, channel)| bandwidth(channel) == first_bandwidth);
    let level_axis = Axis::linear(if curves.iter().all(Vec::is_empty) {
        "Too short for a spectrum".into()
    } else if is_shared {
        format!("Level (dBFS), noise in {first_bandwidth}")
    } else {
        "Level (dBFS)".into()
    });

    let points = || curves.iter().flatten();
    let highest = points().map(|point| point.1).fold(0.0, f64::max);
    let audible = points()
        .map(|point| point.1)
        .filter(|&level| level > LOWEST_DB);
    let lowest = audible.fold(-5.0 * GRID_DB, f64::min);
    let levels = (lowest / GRID_DB).floor() * GRID_DB..((highest - 0.5) / GRID_DB).ceil() * GRID_DB;
    let fastest = files
        .iter()
        .map(|file| file.description.rate)
        .fold(200, u32::max);
    let frequency_axis = Axis::log("Frequency (Hz)").range(10.0..f64::from(fastest) / 2.0);

    let mut panel = Panel::new(
        title.unwrap_or(heading),
        frequency_axis,
        level_axis.range(levels),
    )
    .shade(files[0].band_hz());
    for ((mut label, channel), curve) in shown.into_iter().zip(curves) {
        if let Some(tone) = channel.analysis.tone {
            label += &format!(": SINAD {:.1} dB", tone.sinad_db);
        }
        if !is_shared {
            label += &format!(" (noise in {})", bandwidth(channel));
        }
        panel = panel.series(label, curve);
    }
    Figure::new([panel])
}

fn channel_name(channel: &Channel) -> String {
    channel
        .speaker
        .clone()
        .unwrap_or_else(|| format!("channel {}", channel.number))
}
