//! The figures by name, and what a user may require of them.

use std::fmt;
use std::str::FromStr;

use onebit_dsp::measure::decibels;

use super::{Measured, listed, wrong};
use crate::{Error, Result};

/// What it takes to get a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cost {
    Tone,
    Overload,
    Synthesis,
}

#[derive(Debug)]
pub struct Figure {
    /// For a person; and in any case, for a requirement.
    pub name: &'static str,
    /// For JSON, and also for a requirement.
    pub key: &'static str,
    unit: &'static str,
    decimals: usize,
    cost: Cost,
    pub of: fn(&Measured) -> Option<f64>,
}

const fn figure(
    (name, key): (&'static str, &'static str),
    (unit, decimals): (&'static str, usize),
    cost: Cost,
    of: fn(&Measured) -> Option<f64>,
) -> Figure {
    Figure {
        name,
        key,
        unit,
        decimals,
        cost,
        of,
    }
}

#[rustfmt::skip]
pub static FIGURES: [Figure; 10] = [
    figure(("SINAD", "sinad_db"), ("dB", 1), Cost::Tone, |it| Some(it.analysis()?.tone?.sinad_db)),
    figure(("SNR", "snr_db"), ("dB", 1), Cost::Tone, |it| Some(it.analysis()?.tone?.snr_db)),
    figure(("THD", "thd_db"), ("dB", 1), Cost::Tone, |it| it.analysis()?.tone?.thd_db),
    figure(("level", "level_db"), ("dB", 2), Cost::Tone, |it| Some(decibels(it.analysis()?.level))),
    figure(("DC", "dc"), ("", 6), Cost::Tone, |it| Some(it.analysis()?.dc)),
    figure(("tone", "tone_hz"), ("Hz", 2), Cost::Tone, |it| Some(it.analysis()?.tone?.hz)),
    figure(("spur", "spur_db"), ("dB", 1), Cost::Tone, |it| Some(decibels(it.analysis()?.spur?.level))),
    figure(("recovery", "recovery_ms"), ("ms", 1), Cost::Overload, |it| it.overload.as_ref()?.recovery_ms),
    figure(("cells", "cells"), ("", 0), Cost::Synthesis, |it| Some(it.size.as_ref()?.logic_cells as f64)),
    figure(("Fmax", "fmax_mhz"), ("MHz", 1), Cost::Synthesis, |it| Some(it.size.as_ref()?.fmax_mhz)),
];

impl Figure {
    /// The value with its unit, if it was measured.
    pub fn shown(&self, design: &Measured) -> Option<String> {
        match (self.of)(design) {
            None if self.cost == Cost::Overload && design.overload.is_some() => {
                Some("never".into())
            }
            value => Some(self.with_unit(value?, self.decimals)),
        }
    }

    fn with_unit(&self, value: f64, decimals: usize) -> String {
        let steps = 10_f64.powi(decimals as i32);
        // Adding zero turns -0 into 0.
        let value = (value * steps).round() / steps + 0.0;
        format!("{value:.decimals$} {}", self.unit)
            .trim_end()
            .to_owned()
    }
}

/// A bound on a figure. It parses from text such as `sinad>=90` or `thd < -100dB`.
#[derive(Clone, Debug)]
pub struct Requirement {
    figure: &'static Figure,
    relation: &'static str,
    bound: f64,
}

impl FromStr for Requirement {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text
            .to_lowercase()
            .replace(' ', "")
            .replace('\u{2212}', "-");
        let split = |relation| text.split_once(relation).map(|parts| (relation, parts));
        let Some((relation, (name, bound))) = [">=", "<=", ">", "<"].into_iter().find_map(split)
        else {
            return wrong("write it like 'sinad>=90' or 'thd<=-100', in quotes for the shell");
        };
        let is_meant = |it: &&Figure| it.key == name || it.name.eq_ignore_ascii_case(name);
        let Some(figure) = FIGURES.iter().find(is_meant) else {
            let names = listed(FIGURES.iter().map(|it| it.name.to_lowercase()));
            return wrong(format!(
                "there is no figure `{name}`; the figures are {names}"
            ));
        };
        match bound
            .strip_suffix(&figure.unit.to_lowercase())
            .unwrap_or(bound)
            .parse()
        {
            Ok(bound) if f64::is_finite(bound) => Ok(Self {
                figure,
                relation,
                bound,
            }),
            _ => wrong(format!(
                "`{bound}` is no number; write it like {}",
                figure.with_unit(10.0, 0)
            )),
        }
    }
}

impl Requirement {
    pub(super) fn cost(&self) -> Cost {
        self.figure.cost
    }

    /// How the design misses it, if it does. A figure that is absent meets nothing.
    pub(super) fn miss(&self, design: &Measured) -> Option<String> {
        let figure = self.figure;
        let Some(value) = (figure.of)(design) else {
            let found = figure.shown(design).unwrap_or("not measured".into());
            return Some(format!("{self} is missed: {} is {found}", figure.name));
        };
        // `dc<=0.01` is meant for both directions.
        let size = if figure.key == "dc" && self.bound >= 0.0 {
            value.abs()
        } else {
            value
        };
        let is_met = match self.relation {
            ">=" => value >= self.bound,
            ">" => value > self.bound,
            "<=" => size <= self.bound,
            _ => size < self.bound,
        };
        let found = figure.with_unit(value, figure.decimals + usize::from(figure.decimals == 1));
        (!is_met).then(|| format!("{self} is missed: {} is {found}", figure.name))
    }
}

impl fmt::Display for Requirement {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{}{}{}",
            self.figure.name.to_lowercase(),
            self.relation,
            self.bound
        )
    }
}
