//! The section `[lab]`: the PLLs and the UART of the lab gateware.

use serde::Deserialize;
use toml::Spanned;

use super::{BAUDS, Fault, baud, fault, one_of, pins_named, word};
use crate::board::clock::{Pll, Recipe};
use crate::flow::{Chip, Family, Pin};

const OSCILLATOR_HZ: u32 = 22_579_200;
const FULL_CLOCK_HZ: u32 = 56_448_000;
/// A little more than the iCEBreaker's error.
const MOST_CLOCK_ERROR: f64 = 0.005;

#[derive(Debug)]
pub struct Lab {
    pub clock_hz: u32,
    pub baud: u32,
    pub from_crystal: Recipe,
    pub from_oscillator: Recipe,
}

impl Lab {
    pub fn has_converters(&self) -> bool {
        self.clock_hz == FULL_CLOCK_HZ
    }

    /// Clocks to a sample at 14.112 MHz.
    pub fn min_divider(&self) -> u8 {
        (self.clock_hz / 14_112_000) as u8
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    clock_hz: Spanned<u32>,
    baud: Spanned<u32>,
    from_crystal: Spanned<Vec<Spanned<FilePll>>>,
    from_oscillator: Spanned<Vec<Spanned<FilePll>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FilePll {
    divr: u8,
    divf: u8,
    divq: u8,
    filter_range: u8,
    site: Option<Spanned<String>>,
}

pub fn read(
    section: &Spanned<Section>,
    chip: &Chip,
    crystal_hz: u32,
    pins: &[Pin],
) -> Result<Lab, Fault> {
    if chip.family != Family::Ice40 {
        return fault(section, "the lab gateware is for iCE40 chips only");
    }
    let lab = section.get_ref();
    let clock_hz = one_of(
        &lab.clock_hz,
        "clock_hz",
        &[FULL_CLOCK_HZ / 2, FULL_CLOCK_HZ],
    )?;
    let adc =
        ["comparator_", "feedback_", "mic_clock_", "mic_data_"].map(|row| pins_named(pins, row));
    if adc != [0; 4] && (adc != [2, 2, 1, 1] || clock_hz != FULL_CLOCK_HZ) {
        return fault(
            section,
            "to record, a board needs 56.448 MHz and all of the comparator, feedback and mic pins",
        );
    }
    Ok(Lab {
        clock_hz,
        baud: baud(&lab.baud, BAUDS, clock_hz)?,
        from_crystal: recipe(&lab.from_crystal, crystal_hz, true, clock_hz)?,
        from_oscillator: recipe(&lab.from_oscillator, OSCILLATOR_HZ, false, clock_hz)?,
    })
}

fn recipe(
    plls: &Spanned<Vec<Spanned<FilePll>>>,
    crystal_hz: u32,
    on_pll_pin: bool,
    clock_hz: u32,
) -> Result<Recipe, Fault> {
    let mut recipe = Recipe {
        crystal_hz,
        on_pll_pin,
        plls: Vec::new(),
    };
    for entry in plls.get_ref() {
        let &FilePll {
            divr,
            divf,
            divq,
            filter_range,
            ref site,
        } = entry.get_ref();
        let input = recipe.clock_hz();
        let compared = input / (f64::from(divr) + 1.0);
        let oscillates = compared * (f64::from(divf) + 1.0);
        let fits = divr < 16 && divf < 128 && (1..=6).contains(&divq) && filter_range < 8;
        if !(fits && input <= 133e6 && compared >= 10e6 && (533e6..=1066e6).contains(&oscillates)) {
            return fault(
                entry,
                "this PLL is outside the data sheet's limits; `icepll` finds one within",
            );
        }
        let site = site.as_ref().map(|site| word(site, "/_")).transpose()?;
        recipe.plls.push(Pll {
            divr,
            divf,
            divq,
            filter_range,
            site,
        });
    }
    match recipe.clock_hz() {
        hertz if (hertz / f64::from(clock_hz) - 1.0).abs() <= MOST_CLOCK_ERROR => Ok(recipe),
        hertz => fault(
            plls,
            format!("these PLLs give {hertz:.0} Hz, which is not within 0.5 % of clock_hz"),
        ),
    }
}
