//! What each port of a design is for, and what the user says of that.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use onebit_hdl::verilog::Direction;
use onebit_sim::guest::Port;

use super::{listed, wrong};
use crate::{Error, Result};

/// What a port does. It parses from its name in lower case, such as `i2s_clock`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// Rises once in each clock.
    Clock,
    /// Is active for the first clocks. There may be several.
    Reset,
    /// Is active in every clock, or in one of so many. There may be several.
    Enable,
    /// Takes the sine.
    Sample,
    /// Is active while there is a new sample.
    Valid,
    /// The design takes a valid sample when it makes this active.
    Ready,
    /// I2S's bit clock.
    I2sClock,
    /// I2S's word select.
    I2sSelect,
    /// I2S's data.
    I2sData,
    /// S/PDIF.
    Spdif,
    /// The output: one pin, or up to eight that are summed.
    Pin,
}

/// Each role, its name, and the widths that it may have.
const ROLES: [(Role, &str, Range<usize>); 11] = [
    (Role::Clock, "clock", 1..2),
    (Role::Reset, "reset", 1..2),
    (Role::Enable, "enable", 1..2),
    (Role::Sample, "sample", 2..65),
    (Role::Valid, "valid", 1..2),
    (Role::Ready, "ready", 1..2),
    (Role::I2sClock, "i2s_clock", 1..2),
    (Role::I2sSelect, "i2s_select", 1..2),
    (Role::I2sData, "i2s_data", 1..2),
    (Role::Spdif, "spdif", 1..2),
    (Role::Pin, "pin", 1..9),
];

impl Role {
    /// Whether these bits of this port could play the role.
    pub(super) fn suits(self, port: &Port, width: usize) -> bool {
        let against = match self {
            Self::Pin | Self::Ready => Direction::Input,
            _ => Direction::Output,
        };
        port.direction != against && ROLES[self as usize].2.contains(&width)
    }

    pub(super) fn may_repeat(self) -> bool {
        matches!(self, Self::Reset | Self::Enable)
    }
}

impl FromStr for Role {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match ROLES.iter().find(|role| role.1.eq_ignore_ascii_case(text)) {
            Some(role) => Ok(role.0),
            None => wrong(format!(
                "the roles are {}",
                listed(ROLES.map(|role| role.1))
            )),
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(ROLES[*self as usize].1)
    }
}

/// Some bits of a port, in a role. It displays as `--port` takes it, without the role.
#[derive(Clone, Debug)]
pub struct Wire {
    pub role: Role,
    pub port: Port,
    /// Counted from the port's lowest.
    pub bits: Range<usize>,
    pub is_inverted: bool,
    pub is_guessed: bool,
}

impl Wire {
    /// Reads `[!]NAME`, `NAME[7]` or `NAME[15:0]`. Gives nothing if there is no such port.
    pub fn named(role: Role, text: &str, ports: &[Port]) -> Result<Option<Self>> {
        let name = text.trim_start_matches(['!', '~']);
        let is_inverted = name != text;
        let (name, indices) = name.split_once('[').unwrap_or((name, ""));
        let Some(port) = ports.iter().find(|port| port.name == name) else {
            return Ok(None);
        };
        let place = |index: &str| {
            let place = index.trim_end_matches(']').parse::<i64>().ok()?;
            usize::try_from(place.checked_sub(port.lowest)?).ok()
        };
        let (high, low) = indices.split_once(':').unwrap_or((indices, indices));
        let bits = match (place(low), place(high)) {
            _ if indices.is_empty() => 0..port.width,
            (Some(low), Some(high)) if low <= high && high < port.width => low..high + 1,
            _ => return wrong(format!("{text} is no part of the port {}", describe(port))),
        };
        if !role.suits(port, bits.len()) {
            return wrong(format!(
                "{} cannot be the {role}: a sample is an input of 2 to 64 bits, a pin an output of 1 \
                 to 8, ready an output of 1, and the rest are inputs of 1; NAME[7] or NAME[15:0] \
                 takes a part",
                describe(port)
            ));
        }
        Ok(Some(Self {
            role,
            port: port.clone(),
            bits,
            is_inverted,
            is_guessed: false,
        }))
    }
}

impl fmt::Display for Wire {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{}{}",
            if self.is_inverted { "!" } else { "" },
            self.port.name
        )?;
        let [low, high] =
            [self.bits.start, self.bits.end - 1].map(|at| at as i64 + self.port.lowest);
        match self.bits.len() {
            width if width == self.port.width => Ok(()),
            1 => write!(f, "[{low}]"),
            _ => write!(f, "[{high}:{low}]"),
        }
    }
}

/// Such as `input [15:0] din`.
pub fn describe(port: &Port) -> String {
    let direction = format!("{:?}", port.direction).to_lowercase();
    match (port.width as i64, port.lowest) {
        (1, _) => format!("{direction} {}", port.name),
        (width, low) => format!("{direction} [{}:{low}] {}", low + width - 1, port.name),
    }
}
