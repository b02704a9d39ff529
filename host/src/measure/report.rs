//! What was measured, for a person and for a program.

use std::fmt;

use onebit_dsp::measure::Analysis;
use onebit_hdl::flow;
use serde_json::{Map, Value, json};

use super::figure::FIGURES;
use super::roles::{Role, Wire};
use super::subject::Subject;
use super::sweeps::{Overload, Sweeps};
use super::{Requirement, listed, tone};
use crate::audio::pin::{self, Pin};
use crate::audio::text::escape;
use crate::rate;

/// The outcome. It displays as a table for each design.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// Never empty.
    pub designs: Vec<Measured>,
    /// What may not be as it was meant.
    pub warnings: Vec<String>,
}

/// One design's figures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measured {
    /// The module.
    pub top: String,
    /// Its clock.
    pub clock_hz: u32,
    /// Its cells and Fmax on an iCE40HX8K, if they were asked for and could be had.
    pub size: Option<flow::Report>,
    pub(super) subject: Subject,
    pub(super) sample_rate: f64,
    pub(super) level_db: f64,
    pub(super) pin: Pin,
    pub(super) requirements: Vec<Requirement>,
    pub(super) outcome: tone::Outcome,
    pub(super) sweeps: Option<Sweeps>,
    pub(super) overload: Option<Overload>,
}

impl Report {
    /// Each output that is stuck or lacks the tone, and each requirement that is missed.
    pub fn failures(&self) -> Vec<String> {
        self.designs.iter().flat_map(Measured::failures).collect()
    }

    /// The data sheet, with the sweeps if they were run.
    #[doc(hidden)]
    pub fn page(&self) -> crate::audio::page::Page {
        super::page::of(self)
    }

    /// What `onebit measure --json` prints. Its top level has the design with the lowest SINAD.
    pub fn to_json(&self) -> Value {
        let sinad = |design: &Measured| tone::sinad_db(&design.outcome).unwrap_or(f64::MIN);
        let worst = self
            .designs
            .iter()
            .min_by(|a, b| sinad(a).total_cmp(&sinad(b)));
        let mut object = worst.map_or(json!({}), Measured::to_json);
        object["designs"] = self.designs.iter().map(Measured::to_json).collect();
        object["passed"] = self.failures().is_empty().into();
        object["warnings"] = json!(self.warnings);
        object
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let table = |design: &Measured| {
            let figures = FIGURES
                .iter()
                .filter_map(|it| Some((it.name, it.shown(design)?)));
            let verdicts = design.verdicts().into_iter();
            let rows = design
                .conditions()
                .into_iter()
                .chain(figures)
                .chain(verdicts);
            let lines = rows.map(|(name, value)| format!("\n  {name:9} {}", escape(&value)));
            format!("{} at {}", escape(&design.top), rate::show(design.clock_hz))
                + &String::from_iter(lines)
        };
        f.write_str(&Vec::from_iter(self.designs.iter().map(table)).join("\n\n"))
    }
}

impl Measured {
    /// What the meter found; nothing if the output is stuck or lacks the tone.
    pub fn analysis(&self) -> Option<&Analysis> {
        self.outcome.as_ref().ok()
    }

    /// Its part of [`Report::failures`].
    #[doc(hidden)]
    pub fn failures(&self) -> Vec<String> {
        let failures = self.checks().into_iter().filter_map(|(_, failure)| failure);
        Vec::from_iter(failures.map(|why| format!("{}: {why}", self.top)))
    }

    /// The tone, and each requirement: its name, and why it fails if it does.
    pub(super) fn checks(&self) -> Vec<(String, Option<String>)> {
        let tone = (
            "the output carries the tone".into(),
            self.outcome.as_ref().err().cloned(),
        );
        let required = self
            .requirements
            .iter()
            .map(|it| (it.to_string(), it.miss(self)));
        [tone].into_iter().chain(required).collect()
    }

    pub(super) fn verdicts(&self) -> Vec<(&'static str, String)> {
        let verdict = |(number, (name, failure))| match failure {
            Some(why) => Some(("FAILED", why)),
            None => (number > 0).then_some(("met", name)),
        };
        self.checks()
            .into_iter()
            .enumerate()
            .filter_map(verdict)
            .collect()
    }

    /// How the design was driven and metered.
    pub(super) fn conditions(&self) -> Vec<(&'static str, String)> {
        let subject = &self.subject;
        let wires = |is_guessed| {
            let wires = subject
                .wires
                .iter()
                .filter(|wire| wire.is_guessed == is_guessed);
            Vec::from_iter(wires.map(|wire| format!("{}={wire}", wire.role))).join(" ")
        };
        let held = (subject.held.iter())
            .map(|(port, value)| format!("{}={}", port.name, value.unwrap_or(0)));
        let parameters = subject
            .parameters
            .iter()
            .map(|(name, value)| format!("{name}={value}"));
        let rows = [
            ("guessed", wires(true)),
            ("given", wires(false)),
            ("held", listed(held.chain(parameters))),
            ("input", self.input()),
            ("output", self.output()),
        ];
        rows.into_iter()
            .filter(|(_, text)| !text.is_empty())
            .collect()
    }

    fn input(&self) -> String {
        let subject = &self.subject;
        let format = match subject.wire(Role::Sample) {
            Some(wire) => {
                let sign = if subject.is_unsigned {
                    "unsigned"
                } else {
                    "signed"
                };
                format!("{} bits {sign}", wire.bits.len() / subject.channels)
            }
            None => "24 bits from an unrelated clock".into(),
        };
        let pace = match self.sample_rate.round() as u32 {
            rate if rate == self.clock_hz => "every clock".into(),
            rate => rate::show(subject.pcm_rate.unwrap_or(rate)),
        };
        let enable = match subject.enable_every {
            1 => String::new(),
            count => format!("; enabled in 1 clock of {count}"),
        };
        format!(
            "1 kHz at {} dB, {format}, new at {pace}{enable}",
            self.level_db
        )
    }

    fn output(&self) -> String {
        let node = match self
            .subject
            .wire(Role::Pin)
            .map_or(1, |wire| wire.bits.len())
        {
            _ if self.subject.is_bridge => "a bridge, each leg ".into(),
            1 => String::new(),
            count => format!("the sum of {count} pins, each "),
        };
        let band = self
            .analysis()
            .map(|it| format!(", {:.0} Hz to 20 kHz", it.spectrum.band_hz().start));
        format!("{node}{}{}", pin::show(self.pin), band.unwrap_or_default())
    }

    fn to_json(&self) -> Value {
        let port = |wire: &Wire| json!({"role": wire.role.to_string(), "port": wire.to_string(), "guessed": wire.is_guessed});
        let check = |(name, failure): &(String, Option<String>)| json!({"requirement": name, "met": failure.is_none()});
        let held = self.subject.held.iter();
        let held =
            held.map(|(port, value)| (port.name.clone(), value.unwrap_or(0).to_string().into()));
        let (analysis, band) = (
            self.analysis(),
            self.analysis().map(|it| it.spectrum.band_hz()),
        );
        let mut object = json!({
            "top": self.top,
            "clock_hz": self.clock_hz,
            "ports": self.subject.wires.iter().map(port).collect::<Value>(),
            "held": held.collect::<Map<_, _>>(),
            "unsigned": self.subject.is_unsigned,
            "input_db": self.level_db,
            "pcm_rate": self.sample_rate.round() as u32,
            "skew": self.pin.skew,
            "jitter": self.pin.jitter,
            "band_hz": band.map(|band| [band.start, band.end]),
            "level": analysis.map(|it| it.level),
            "spur_hz": analysis.and_then(|it| it.spur).map(|spur| spur.hz),
            "failure": self.outcome.as_ref().err(),
            "requirements": self.checks()[1..].iter().map(check).collect::<Value>(),
        });
        for figure in &FIGURES {
            object[figure.key] = json!((figure.of)(self));
        }
        object["cells"] = json!(self.size.as_ref().map(|size| size.logic_cells));
        object
    }
}
