//! The section `[chip]`.

use serde::Deserialize;
use toml::Spanned;

use super::{Fault, fault, one_of, pins, word};
use crate::flow::{Chip, Family, Pin};

/// Those with room for the DAC.
const ICE40_DEVICES: &[&str] = &["hx4k", "hx8k", "lp4k", "lp8k", "up5k"];
const ECP5_DEVICES: &[&str] = &[
    "12k", "25k", "45k", "85k", "um-25k", "um-45k", "um-85k", "um5g-25k", "um5g-45k", "um5g-85k",
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    family: Spanned<String>,
    device: Spanned<String>,
    package: Option<Spanned<String>>,
    speed: Option<Spanned<u32>>,
    series: Option<Spanned<String>>,
    #[serde(default)]
    pins_at_1v8: Vec<Spanned<toml::Value>>,
}

/// Also marks the `pins` that are at 1.8 V.
pub fn read(section: &Spanned<Section>, pins: &mut [Pin]) -> Result<Chip, Fault> {
    let chip = section.get_ref();
    let family = match &*chip.family.get_ref().trim().to_lowercase() {
        "ice40" => Family::Ice40,
        "ecp5" => Family::Ecp5,
        "gowin" => Family::Gowin,
        other => {
            return fault(
                &chip.family,
                format!("the family {other:?} is not ice40, ecp5 or gowin"),
            );
        }
    };
    let (key, variant, needless) = match family {
        Family::Gowin => ("series", &chip.series, &chip.package),
        _ => ("package", &chip.package, &chip.series),
    };
    if let Some(needless) = needless {
        return fault(
            needless,
            format!("{family} chips have a `{key}` in place of this"),
        );
    }
    let Some(variant) = variant else {
        return fault(section, format!("{family} chips need a `{key}`"));
    };
    let (device, variant) = (word(&chip.device, "-/")?, word(variant, "-:")?);
    let known = |devices: &[&str]| match device.to_lowercase() {
        device if devices.contains(&&*device) => Ok(device),
        _ => fault(
            &chip.device,
            format!("the device {device:?} is none of {}", devices.join(", ")),
        ),
    };
    let (device, variant) = match family {
        Family::Ice40 => (known(ICE40_DEVICES)?, variant.to_lowercase()),
        Family::Ecp5 => (known(ECP5_DEVICES)?, variant.to_uppercase()),
        Family::Gowin => (device.to_uppercase(), variant.to_uppercase()),
    };
    let speed = match &chip.speed {
        Some(speed) if family != Family::Ecp5 => return fault(speed, "only an ECP5 has a `speed`"),
        speed => speed
            .as_ref()
            .map(|speed| one_of(speed, "speed", &[6, 7, 8]))
            .transpose()?,
    };
    for value in &chip.pins_at_1v8 {
        let site = pins::site(value)?;
        match pins.iter_mut().find(|pin| pin.site == site) {
            Some(pin) => pin.at_1v8 = true,
            None => return fault(value, format!("the pin {site} is not in [pins]")),
        }
    }
    Ok(Chip {
        family,
        device,
        variant,
        speed,
    })
}
