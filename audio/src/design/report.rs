//! A design's figures, for a person and for a program.

use std::f64::consts::TAU;

use onebit_dsp::design::{Design, Figures};
use serde_json::{Value, json};

use crate::rate;

pub fn title(design: &Design) -> String {
    let dither = if design.dither_exponent().is_some() {
        ", dithered"
    } else {
        ""
    };
    let (order, topology) = (design.order(), design.topology());
    let [rate, band] = [design.rate(), design.band()].map(rate::show);
    format!("Order {order}, {topology}{dither}, at {rate} for a band of {band}")
}

pub fn text(design: &Design, figures: &Figures) -> String {
    let pairs = zero_pairs_hz(design);
    let at_dc = Some(design.order() - 2 * pairs.len()).filter(|&count| count > 0);
    let zeros = (at_dc.map(|count| format!("{count} at DC")).into_iter())
        .chain(pairs.iter().map(|hz| format!("2 at {hz:.0} Hz")));
    let widths = design
        .stages()
        .iter()
        .map(|stage| stage.width().to_string());
    let mut rows = vec![
        (
            "SINAD",
            format!(
                "{:.1} dB, of a {} Hz sine at 50 % modulation",
                figures.sinad_db,
                design.tone_hz()
            ),
        ),
        (
            "stable to",
            format!("{:.0} % modulation", figures.max_stable_level * 100.0),
        ),
        (
            "noise gain",
            format!("{:.2} at most", figures.out_of_band_gain),
        ),
        ("noise zeros", list(zeros)),
        ("state bits", list(widths)),
        ("adder bits", figures.adder_bits.to_string()),
        ("fingerprint", format!("{:08x}", design.fingerprint())),
    ];
    if let Some(a) = design.cascade_coefficients() {
        rows.insert(4, ("a_p", list(a.iter().map(|a| format!("{a:.3e}")))));
    }
    rows.iter().fold(title(design), |text, (name, value)| {
        format!("{text}\n  {name:12} {value}")
    })
}

pub fn json(design: &Design, figures: &Figures) -> Value {
    json!({
        "order": design.order(),
        "topology": design.topology().to_string(),
        "rate": design.rate(),
        "band": design.band(),
        "sinad_db": figures.sinad_db,
        "tone_hz": design.tone_hz(),
        "max_stable_level": figures.max_stable_level,
        "out_of_band_gain": figures.out_of_band_gain,
        "zero_pairs_hz": zero_pairs_hz(design),
        "coefficients": design.cascade_coefficients(),
        "state_bits": design.stages().iter().map(|stage| stage.width()).collect::<Vec<_>>(),
        "adder_bits": figures.adder_bits,
        "fingerprint": format!("{:08x}", design.fingerprint()),
    })
}

/// A resonator `g` puts two zeros at `z = 1 ± j√g`.
fn zero_pairs_hz(design: &Design) -> Vec<f64> {
    (design
        .stages()
        .iter()
        .map(|stage| stage.resonator().value()))
    .filter(|&g| g > 0.0)
    .map(|g| g.sqrt().atan() / TAU * f64::from(design.rate()))
    .collect()
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}
