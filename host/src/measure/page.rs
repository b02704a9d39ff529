//! The data sheet of one design or several.

use super::figure::FIGURES;
use super::sweeps::{Curve, OVERLOAD_SECONDS, POINT_SECONDS};
use super::{Measured, Report, listed};
use crate::audio::page::Page;
use crate::audio::plot::{Axis, Figure, Panel};
use crate::rate;

pub fn of(report: &Report) -> Page {
    let designs = &report.designs;
    let mut page = Page::new(&listed(designs.iter().map(|design| &design.top)));
    page.warnings(report.failures()).warnings(&report.warnings);
    page.table(summary(designs));
    page.text(
        "Simulated under Verilator; nothing here was measured on hardware. An output's 0 dB is a sine \
         between the pin's two levels. The reference pin is an assumption: 1 ns of skew, 5 ps of jitter \
         and 1 % resistors, with no noise on its supply. Cells and Fmax are those of the design alone \
         on an iCE40HX8K, by yosys and nextpnr.",
    );
    if designs.iter().any(|design| design.analysis().is_some()) {
        spectra(&mut page, designs);
        if designs.iter().any(|design| design.sweeps.is_some()) {
            sweeps(&mut page, designs);
        }
    }
    for design in designs {
        page.heading(&format!("How {} was measured", design.top));
        let clock = [("clock", rate::show(design.clock_hz))];
        let rows = clock
            .into_iter()
            .chain(design.conditions())
            .chain(design.verdicts());
        let rows = [("what", "how".into())].into_iter().chain(rows);
        page.table(rows.map(|(name, text)| [name.to_owned(), text]));
    }
    page
}

/// A column for each design.
fn summary(designs: &[Measured]) -> Vec<Vec<String>> {
    let row = |name: &str, cell: &dyn Fn(&Measured) -> Option<String>| {
        let cells = designs
            .iter()
            .map(|design| cell(design).unwrap_or("-".into()));
        Vec::from_iter([name.to_owned()].into_iter().chain(cells))
    };
    let mut rows = vec![
        row("", &|design| Some(design.top.clone())),
        row("clock", &|design| Some(rate::show(design.clock_hz))),
    ];
    rows.extend(
        FIGURES
            .iter()
            .map(|figure| row(figure.name, &|design| figure.shown(design))),
    );
    let on_reference = |design: &Measured| {
        let sinad = Some(design.sweeps.as_ref()?.reference_sinad_db).filter(|db| db.is_finite());
        Some(format!("{:.1} dB", sinad?))
    };
    rows.insert(3, row("SINAD on the reference pin", &on_reference));
    rows
}

fn plot(designs: &[Measured], panel: Panel, curve: &dyn Fn(&Measured) -> Option<Curve>) -> Figure {
    // A design with no curve keeps its place, so that each has one colour throughout.
    let add = |panel: Panel, design: &Measured| {
        panel.series(&design.top, curve(design).unwrap_or_default())
    };
    Figure::new([designs.iter().fold(panel, add)])
}

fn spectra(page: &mut Page, designs: &[Measured]) {
    let spectra = designs
        .iter()
        .filter_map(|design| Some(&design.analysis()?.spectrum));
    let bandwidth = spectra
        .map(|spectrum| spectrum.resolution_hz())
        .fold(0.0, f64::max);
    let fastest = designs
        .iter()
        .map(|design| design.clock_hz)
        .fold(0, u32::max);
    let hertz = Axis::log("Frequency (Hz)").range(20.0..f64::from(fastest) / 2.0);
    let level = Axis::linear(format!("Level (dB), noise in {bandwidth:.1} Hz"));
    let panel = Panel::new("", hertz, level).shade(20.0..20e3);
    let spectrum = |design: &Measured| {
        let points = design.analysis()?.spectrum.curve().into_iter();
        Some(points.map(|(hz, db)| (hz, db.max(-300.0))).collect())
    };
    page.heading("Spectrum")
        .text("The band is shaded.")
        .figure(&plot(designs, panel, &spectrum));
}

fn sweeps(page: &mut Page, designs: &[Measured]) {
    let plot = |panel, curve: &dyn Fn(&Measured) -> Option<Curve>| plot(designs, panel, curve);
    let sinad = || Axis::linear("SINAD (dB)");
    let from = format!("from {:.0} Hz up", 13.0 / POINT_SECONDS);

    let panel = Panel::new(
        "",
        Axis::linear("Input (dB of the sample's full scale)"),
        sinad(),
    );
    page.heading("SINAD against level")
        .text(&format!(
            "Measured {from}. Where a curve stops, the output is stuck or lacks the tone."
        ))
        .figure(&plot(panel, &|it| Some(it.sweeps.as_ref()?.level.clone())));

    let gains = designs
        .iter()
        .flat_map(|it| &it.sweeps)
        .flat_map(|it| &it.response);
    let span = 1.2
        * gains
            .fold(0.1, |span, (_, db)| db.abs().max(span))
            .min(50.0);
    let hertz = Axis::log("Frequency (Hz)").range(20.0..20e3);
    let panel = Panel::new(
        "",
        hertz,
        Axis::linear("Gain over that at 1 kHz (dB)").range(-span..span),
    );
    page.heading("Frequency response")
        .figure(&plot(panel, &|it| {
            Some(it.sweeps.as_ref()?.response.clone())
        }));

    let dc = Axis::log("DC input (of the sample's full scale)");
    let panel = Panel::new("", dc, Axis::linear("Strongest line in the band (dB)"));
    page.heading("Idle tones against DC")
        .text(&format!(
            "The input is constant. The curve is the highest peak {from}: an idle tone, or else the noise \
             at its worst. Where it stops, the band is empty."
        ))
        .figure(&plot(panel, &|it| Some(it.sweeps.as_ref()?.idle.clone())));

    let overload_ms = 1e3 * OVERLOAD_SECONDS[1];
    let time = Axis::linear("Time from the overload's end (ms)");
    let panel = Panel::new(
        "",
        time,
        Axis::linear("Error in each millisecond (dB of the tone)"),
    );
    page.heading("Recovery from overload")
        .text(&format!(
            "A full-scale square wave takes the tone's place for {overload_ms} ms, which are shaded. The \
             design has recovered once the tone is back, and the error stays within 6 dB of what it was, \
             or under -100 dB. The time includes the design's delay, and up to 1.6 ms of the meter's own."
        ))
        .figure(&plot(panel.shade(-overload_ms..0.0), &|it| Some(it.overload.as_ref()?.rest.clone())));

    let panel = |fault: &str| Panel::new("", Axis::log(fault).range(1.0..3e3), sinad());
    page.heading("SINAD against skew and jitter")
        .text("Each fault alone. Skew is how much later a falling edge comes than a rising one; jitter is white.")
        .figure(&plot(panel("Skew (ps)"), &|it| Some(it.sweeps.as_ref()?.skew.clone())))
        .figure(&plot(panel("Jitter (ps RMS)"), &|it| Some(it.sweeps.as_ref()?.jitter.clone())));
}
