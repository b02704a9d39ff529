//! One design, and how a request and its own ports say to drive it.

use onebit_hdl::verilog::Direction;
use onebit_sim::Source;
use onebit_sim::guest::{Files, Port};

use super::ours::Sheet;
use super::roles::{Role, Wire, describe};
use super::values::{literal, value_for};
use super::{Request, Top, guess, listed, wrong};
use crate::{Error, Result, rate};

const SERIAL_RATE: u32 = 48_000;

#[derive(Clone, Debug)]
pub struct Subject {
    pub name: String,
    pub source: Source,
    pub parameters: Vec<(String, String)>,
    pub clock_hz: u32,
    pub wires: Vec<Wire>,
    /// The inputs that have no role, and the value of each if the user gave one.
    pub held: Vec<(Port, Option<i128>)>,
    /// The sample's port holds so many samples, side by side.
    pub channels: usize,
    pub is_unsigned: bool,
    pub is_bridge: bool,
    pub pcm_rate: Option<u32>,
    pub enable_every: u32,
}

impl Subject {
    pub fn new(
        top: &Top,
        files: &Files,
        sheet: &Sheet,
        request: &Request,
        is_alone: bool,
    ) -> Result<Self> {
        let name = &top.name;
        // It goes into a script of yosys's.
        if name.starts_with('\\') {
            return wrong(format!(
                "{name}: the top module needs a name that is not escaped"
            ));
        }
        let own = (request.parameters.iter()).filter(|(key, _)| files.mentions(name, key));
        let parameters = own.map(|(key, value)| Ok((key.clone(), literal(key, value)?)));
        let parameters: Vec<_> = parameters.collect::<Result<_>>()?;
        let guest = files.guest(name, &parameters)?;
        let ports = &guest.ports;
        let with_ports = |why: String| {
            let ports = listed(ports.iter().map(describe));
            Error::Request(format!("{name}: {why}. Its ports are: {ports}"))
        };

        let mut wires: Vec<Wire> = Vec::new();
        for (role, text) in &request.ports {
            match Wire::named(*role, text, ports)? {
                Some(_) if !role.may_repeat() && wires.iter().any(|wire| wire.role == *role) => {
                    return wrong(format!("{name}: --port gives the {role} twice"));
                }
                None if is_alone => return Err(with_ports(format!("there is no port `{text}`"))),
                wire => wires.extend(wire),
            }
        }
        let mut held = Vec::new();
        for (key, value) in &request.values {
            match ports.iter().find(|port| &port.name == key) {
                Some(port) => held.push((port.clone(), Some(value_for(port, value)?))),
                None if is_alone => return Err(with_ports(format!("there is no port `{key}`"))),
                None => {}
            }
        }
        let is_set = |port: &Port| request.values.iter().any(|(key, _)| key == &port.name);
        if let Some(wire) = wires
            .iter()
            .find(|wire| wire.bits.len() == wire.port.width && is_set(&wire.port))
        {
            return wrong(format!(
                "{name}: `{}` has both --port and --set",
                wire.port.name
            ));
        }
        let channels = take_frame(ports, &mut wires);
        let free: Vec<&Port> = ports.iter().filter(|port| !is_set(port)).collect();
        guess::complete(&mut wires, &free).map_err(with_ports)?;
        let has_role = |port: &Port| wires.iter().any(|wire| wire.port.name == port.name);
        let idle = free
            .iter()
            .filter(|port| port.direction == Direction::Input && !has_role(port));
        held.extend(idle.map(|&port| (port.clone(), None)));

        let has = |role| wires.iter().any(|wire| wire.role == role);
        if request.enable_every.is_some() && is_alone && !has(Role::Enable) {
            return Err(with_ports("--enable-every needs --port enable=NAME".into()));
        }
        let clock_hz = top.clock_hz.unwrap_or(request.clock_hz);
        let serial_rate = sheet
            .highest_pcm_rate
            .unwrap_or(SERIAL_RATE)
            .min(SERIAL_RATE);
        let designed_for = sheet.rate.map_or(1, |rate| (clock_hz + rate / 2) / rate);
        let enable_every = request
            .enable_every
            .unwrap_or(designed_for.max(sheet.spacing.unwrap_or(1)));
        Ok(Self {
            name: name.clone(),
            parameters,
            clock_hz,
            held,
            channels,
            is_unsigned: request.unsigned || top.unsigned,
            is_bridge: sheet.is_bridge
                && wires
                    .iter()
                    .any(|it| it.role == Role::Pin && it.bits.len() == 4),
            pcm_rate: request
                .pcm_rate
                .or((!has(Role::Sample)).then_some(serial_rate)),
            enable_every: if has(Role::Enable) { enable_every } else { 1 },
            wires,
            source: guest.source,
        })
    }

    pub fn wire(&self, role: Role) -> Option<&Wire> {
        self.wires.iter().find(|wire| wire.role == role)
    }

    pub fn ports(&self) -> impl Iterator<Item = &Port> {
        let held = self.held.iter().map(|(port, _)| port);
        self.wires.iter().map(|wire| &wire.port).chain(held)
    }

    /// Warns if one of our cores is to run at a rate that it was not made for.
    pub fn doubts(&self, sheet: &Sheet) -> Option<String> {
        let made_for = sheet.rate.or(sheet.clock_hz)?;
        let runs_at = self.clock_hz / self.enable_every;
        (made_for.abs_diff(runs_at) > made_for / 50).then(|| {
            let [made_for, runs_at] = [made_for, runs_at].map(rate::show);
            format!(
                "{} was made for {made_for}, and runs at {runs_at} here",
                self.name
            )
        })
    }
}

/// Our DAC's `pcm_data` is a frame, with 24 bits for each port of pins. Gives the channels.
fn take_frame(ports: &[Port], wires: &mut Vec<Wire>) -> usize {
    let channels = ports
        .iter()
        .filter(|port| port.name.starts_with("pins_"))
        .count();
    let frame = ports
        .iter()
        .find(|port| port.name == "pcm_data" && port.width == 24 * channels);
    let Some(frame) = frame else { return 1 };
    match wires.iter().find(|wire| wire.role == Role::Sample) {
        Some(wire) if wire.bits.len() == frame.width => {}
        Some(_) => return 1,
        None => wires.push(Wire {
            role: Role::Sample,
            port: frame.clone(),
            bits: 0..frame.width,
            is_inverted: false,
            is_guessed: true,
        }),
    }
    channels
}
