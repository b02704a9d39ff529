//! All that a job can run on.

use std::fmt;

use onebit_hdl::board::Wire;
use serde_json::{Value, json};

use crate::audio::text::escape;
use crate::board::{VIRTUAL, wire_name};

/// Lists the devices on USB, and last the virtual board. It opens none of them.
pub fn list() -> List {
    let entry = |name: &str, link, product: &str| Entry {
        name: name.to_owned(),
        link,
        product: product.to_owned(),
    };
    let found = super::survey();
    let real =
        (found.iter()).map(|device| entry(device.name(), Some(device.wire()), device.product()));
    List {
        devices: real
            .chain([entry(VIRTUAL, None, "the virtual board")])
            .collect(),
    }
}

/// The devices. They display as one line each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct List {
    /// Never empty.
    pub devices: Vec<Entry>,
}

/// One device.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// What a [`Target`](crate::board::Target) calls it.
    pub name: String,
    /// `None` for the virtual board, which has either.
    pub link: Option<Wire>,
    /// What it calls itself.
    pub product: String,
}

impl Entry {
    fn link_name(&self) -> &'static str {
        self.link.map_or("any", wire_name)
    }
}

impl List {
    /// What `onebit devices --json` prints.
    pub fn to_json(&self) -> Value {
        let row = |one: &Entry| json!({"name": one.name, "link": one.link_name(), "product": one.product});
        json!({"devices": self.devices.iter().map(row).collect::<Value>()})
    }
}

impl fmt::Display for List {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let line = |one: &Entry| {
            escape(&format!(
                "{:<20} {:<5} {}",
                one.name,
                one.link_name(),
                one.product
            ))
        };
        f.write_str(&self.devices.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}
