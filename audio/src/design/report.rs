//! A design's figures, for a person and for a program.

use std::f64::consts::TAU;

use onebit_dsp::design::{Design, Figures, Shift};
use serde_json::{Value, json};

use crate::page::Page;
use crate::plot::Figure;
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
    let line = |text, (name, value)| format!("{text}\n  {name:12} {value}");
    rows(design, figures).into_iter().fold(title(design), line)
}

pub fn page(design: &Design, figures: &Figures, chart: &Figure) -> Page {
    let rows = [("figure", "value".into())]
        .into_iter()
        .chain(rows(design, figures));
    let mut page = Page::new(&title(design));
    page.text("The figures are those of the integer model, on a perfect pin.");
    page.table(rows.map(|(name, value)| [name.to_owned(), value]));
    page.figure(chart);
    page
}

fn rows(design: &Design, figures: &Figures) -> Vec<(&'static str, String)> {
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
            "oversampling",
            format!("{}", (design.osr() * 100.0).round() / 100.0),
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
        rows.insert(5, ("a_p", list(a.iter().map(|a| format!("{a:.3e}")))));
    }
    rows
}

pub fn json(design: &Design, figures: &Figures) -> Value {
    let transfer = design.noise_transfer();
    let stages = design.stages().iter();
    json!({
        "order": design.order(),
        "topology": design.topology().to_string(),
        "rate": design.rate(),
        "band": design.band(),
        "osr": design.osr(),
        "dither": design.dither_exponent().is_some(),
        "sinad_db": figures.sinad_db,
        "tone_hz": design.tone_hz(),
        "max_stable_level": figures.max_stable_level,
        "out_of_band_gain": figures.out_of_band_gain,
        "zero_pairs_hz": zero_pairs_hz(design),
        "coefficients": design.cascade_coefficients(),
        "state_bits": design.stages().iter().map(|stage| stage.width()).collect::<Vec<_>>(),
        "fraction_bits": stages.map(|stage| stage.fraction_bits()).collect::<Vec<_>>(),
        "zeros": transfer.zeros(),
        "poles": transfer.poles(),
        "abcd": design.abcd(),
        "adder_bits": figures.adder_bits,
        "fingerprint": format!("{:08x}", design.fingerprint()),
    })
}

pub fn shift_text(shift: &Shift) -> String {
    // Adding zero turns -0 into 0.
    let noise = (shift.in_band_noise_db * 100.0).round() / 100.0 + 0.0;
    format!(
        "\n  {:12} the noise in the band by {noise:+.2} dB, the gain above it by {:.2} dB at most",
        "moved", shift.out_of_band_db
    )
}

pub fn shift_json(shift: &Shift) -> Value {
    json!({
        "in_band_noise_db": shift.in_band_noise_db,
        "out_of_band_db": shift.out_of_band_db,
    })
}

/// What the maker of an imported transfer would not expect of its loop.
pub fn doubts(design: &Design, figures: &Figures, shift: &Shift) -> Vec<String> {
    let mut doubts = Vec::new();
    if shift.in_band_noise_db > 1.0 {
        doubts.push(format!(
            "the nearest loop that holds full scale has {:.1} dB more noise in the band than the \
             transfer given",
            shift.in_band_noise_db
        ));
    }
    if figures.max_stable_level < 0.55 {
        doubts.push(format!(
            "the loop is stable only to {:.0} % modulation, so full scale may overload it now and \
             then; a transfer of lower gain has more margin",
            figures.max_stable_level * 100.0
        ));
    }
    let highest = zero_pairs_hz(design).into_iter().fold(0.0, f64::max);
    if highest > 1.05 * f64::from(design.band()) {
        doubts.push(format!(
            "the zeros at {highest:.0} Hz lie above the band of {} Hz; give the --osr that the \
             transfer was made for",
            design.band()
        ));
    }
    doubts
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
