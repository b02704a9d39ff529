//! The three panels of `design --plot`.

use onebit_dsp::design::{Design, Figures};
use onebit_dsp::measure::decibels;

use super::report;
use crate::plot::{Axis, Figure, Panel};

const TRANSFER_POINTS: u32 = 1500;
/// Periods of the test tone: many for a fine spectrum, few for each of the many levels.
const SPECTRUM_PERIODS: u32 = 200;
const LEVEL_PERIODS: u32 = 30;

pub fn draw(design: &Design, figures: &Figures) -> Figure {
    let (lowest, highest) = (design.tone_hz() / 10.0, f64::from(design.rate()) / 2.0);
    let frequency = || Axis::log("Frequency (Hz)").range(lowest..highest);
    let band = lowest..f64::from(design.band());
    // Deep enough to show the noise in the band, in round tens.
    let depth = (figures.sinad_db / 20.0).ceil().max(1.0) * 20.0;

    let curve = |gain: fn(&Design, f64) -> f64| {
        (0..=TRANSFER_POINTS)
            .map(|step| {
                lowest * (highest / lowest).powf(f64::from(step) / f64::from(TRANSFER_POINTS))
            })
            .map(move |hz| (hz, decibels(gain(design, hz))))
    };
    let transfers = Panel::new(
        report::title(design),
        frequency(),
        Axis::linear("Gain (dB)").range(-depth - 20.0..20.0),
    )
    .series("Noise transfer", curve(Design::noise_gain))
    .series("Signal transfer", curve(Design::signal_gain))
    .shade(band.clone());

    let simulation = design.simulate(0.5, SPECTRUM_PERIODS);
    let title = format!(
        "Integer model at 50 % modulation: SINAD {:.1} dB",
        figures.sinad_db
    );
    let decimals = if simulation.resolution_hz < 1.0 { 3 } else { 1 };
    let level = format!(
        "Level (dB, noise in {:.*} Hz)",
        decimals, simulation.resolution_hz
    );
    let spectrum = Panel::new(
        title,
        frequency(),
        Axis::linear(level).range(-depth - 60.0..0.0),
    )
    .series("", simulation.spectrum)
    .shade(band);

    let title = format!(
        "SINAD against level: stable to {:.0} % modulation",
        figures.max_stable_level * 100.0
    );
    let input =
        Axis::linear("Input (dB; 0 is 100 % modulation, PCM full scale is -6)").range(-depth..0.0);
    let sinad = |db: f64| {
        (
            db,
            design
                .simulate(10_f64.powf(db / 20.0), LEVEL_PERIODS)
                .sinad_db,
        )
    };
    // Coarse steps on the straight part, and fine ones where the loop gives out.
    let coarse = (0..10).map(|step| -depth + (depth - 10.0) * f64::from(step) / 10.0);
    let fine = [
        -10.0, -8.0, -6.0, -5.5, -5.0, -4.5, -4.0, -3.5, -3.0, -2.0, -1.0, 0.0,
    ];
    let sweep = Panel::new(
        title,
        input,
        Axis::linear("SINAD (dB)").range(0.0..depth + 20.0),
    )
    .series("", coarse.chain(fine).map(sinad));

    Figure::new([transfers, spectrum, sweep])
}
