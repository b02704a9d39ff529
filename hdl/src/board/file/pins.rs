//! The section `[pins]`: where each port of the gateware is.

use std::collections::BTreeMap;

use toml::{Spanned, Value};

use super::{Fault, fault, line_of, word};
use crate::board::STEREO;
use crate::flow::Pin;

pub type Section = BTreeMap<String, Spanned<Value>>;

/// A port, or with a final `_` a row of them that counts from 0; the fewest, and the most.
type Ports = (&'static str, usize, usize);

const EVERY_BOARD: &[Ports] = &[
    ("crystal", 1, 1),
    ("uart_rx", 1, 1),
    ("uart_tx", 1, 1),
    ("playing", 1, 1),
    ("pdm_", STEREO, 16),
    ("led_", 0, 8),
];
const LAB: &[Ports] = &[
    ("button_n", 1, 1),
    ("bit_clock", 1, 1),
    ("oscillator", 1, 1),
    ("fifo_data_", 8, 8),
    ("fifo_rxf_n", 1, 1),
    ("fifo_txe_n", 1, 1),
    ("fifo_rd_n", 1, 1),
    ("fifo_wr_n", 1, 1),
    ("comparator_", 0, STEREO),
    ("feedback_", 0, STEREO),
    ("mic_clock_", 0, 1),
    ("mic_data_", 0, 1),
];

pub fn pins_named(pins: &[Pin], prefix: &str) -> usize {
    pins.iter()
        .filter(|pin| pin.port.starts_with(prefix))
        .count()
}

/// The pins, in the file's order.
pub fn read(section: &Spanned<Section>, has_lab: bool, text: &str) -> Result<Vec<Pin>, Fault> {
    let ports = [EVERY_BOARD, if has_lab { LAB } else { &[] }].concat();
    let mut entries: Vec<_> = section.get_ref().iter().collect();
    entries.sort_by_key(|(_, value)| value.span().start);
    let mut pins: Vec<Pin> = Vec::new();
    for (port, value) in entries {
        if !is_among(port, &ports) {
            let known: Vec<String> = ports.iter().map(show).collect();
            return match is_among(port, LAB) {
                true => fault(
                    value,
                    format!("only a board with a [lab] section has `{port}`"),
                ),
                false => fault(
                    value,
                    format!(
                        "there is no port {port:?}; the ports are {}",
                        known.join(", ")
                    ),
                ),
            };
        }
        let site = site(value)?;
        if let Some(Pin { port, line, .. }) = pins.iter().find(|pin| pin.site == site) {
            return fault(
                value,
                format!("the pin {site} is `{port}` already, in line {line}"),
            );
        }
        pins.push(Pin {
            port: port.clone(),
            site,
            at_1v8: false,
            line: line_of(text, &value.span()),
        });
    }
    for &(name, fewest, _) in &ports {
        let mut wanted = names(name, fewest.max(pins_named(&pins, name)));
        if let Some(port) = wanted.find(|port| !section.get_ref().contains_key(port)) {
            return fault(section, format!("[pins] lacks `{port}`"));
        }
    }
    Ok(pins)
}

/// A pin's name on the package. One that is a number needs no quotes.
pub fn site(value: &Spanned<Value>) -> Result<String, Fault> {
    let text = match value.get_ref() {
        Value::String(text) => text.to_uppercase(),
        Value::Integer(number) => number.to_string(),
        _ => return fault(value, "a pin is a name or a number, such as \"G2\" or 52"),
    };
    word(&Spanned::new(value.span(), text), "")
}

pub fn per_channel(count: &Spanned<usize>, pins: &[Pin]) -> Result<usize, Fault> {
    let most = pins_named(pins, "pdm_") / STEREO;
    match *count.get_ref() {
        fits if (1..=most).contains(&fits) => Ok(fits),
        other => fault(
            count,
            format!("pins is {other}, and [pins] has `pdm_` pins for 1 to {most} a channel"),
        ),
    }
}

fn names(name: &str, count: usize) -> impl Iterator<Item = String> {
    (0..count).map(move |index| match name.ends_with('_') {
        true => format!("{name}{index}"),
        false => name.to_owned(),
    })
}

fn is_among(port: &str, ports: &[Ports]) -> bool {
    (ports.iter()).any(|&(name, _, most)| names(name, most).any(|known| known == port))
}

fn show(&(name, _, most): &Ports) -> String {
    match most {
        1 => names(name, 1).collect(),
        _ => format!("{name}0 to {name}{}", most - 1),
    }
}
