//! From a request to the designs that it means, each with the way to drive it.

use std::fs;

use onebit_hdl::verilog::Direction;
use onebit_sim::Source;
use onebit_sim::guest::{Files, Port};

use super::ours::Sheet;
use super::roles::{Role, Wire, describe, whole_number};
use super::{Request, Top, guess, listed, wrong};
use crate::audio::{self, text};
use crate::{Error, Monitor, Result, rate};

const SERIAL_RATE: u32 = 48_000;

/// One design, and how to drive it.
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

pub fn all(request: &Request, monitor: &Monitor) -> Result<Vec<Subject>> {
    let texts: Vec<String> = request
        .files
        .iter()
        .map(|path| read(path))
        .collect::<Result<_>>()?;
    let files = Files::read(&request.files)?;
    let modules: Vec<&str> = files.modules().collect();
    let mut tops = request.tops.clone();
    if let Some(top) = tops.iter().find(|top| !modules.contains(&&*top.name)) {
        let all = listed(&modules);
        return wrong(format!(
            "there is no module `{}`; the files hold: {all}",
            top.name
        ));
    }
    if tops.is_empty() {
        tops = files
            .tops()
            .iter()
            .filter_map(|name| name.parse().ok())
            .collect();
    }
    if tops.is_empty() {
        let why =
            "the files hold no module with ports; name the design's own, and not only a bench";
        return Err(audio::Error::Unsuitable(why.into()).into());
    }
    let twice = (0..modules.len()).filter(|&at| modules[..at].contains(&modules[at]));
    monitor.warn(twice.map(|at| format!("`{}` is defined again; the first is used", modules[at])));

    let (mut subjects, mut passed_over) = (Vec::new(), Vec::new());
    for top in &tops {
        monitor.check()?;
        let sheet = Sheet::of(&top.name, &texts);
        match Subject::new(top, &files, &sheet, request, tops.len() == 1) {
            Ok(subject) => {
                monitor.warn(subject.doubts(&sheet));
                subjects.push(subject);
            }
            Err(Error::Request(why)) if request.tops.is_empty() => passed_over.push(why),
            Err(error) => return Err(error),
        }
    }
    if subjects.is_empty() {
        return wrong(passed_over.join("\n"));
    }
    monitor.warn(passed_over.iter().map(|why| format!("not measured: {why}")));
    check_all_was_used(request, &subjects)?;
    Ok(subjects)
}

fn read(path: &std::path::Path) -> Result<String> {
    let name = text::path(path);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    if extension == "vhd" || extension == "vhdl" {
        return wrong(format!(
            "{name} is VHDL; make Verilog of it with `ghdl synth --out=verilog`, or analyze a VCD of it"
        ));
    }
    let bytes = fs::read(path).map_err(audio::Error::reading(&name))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A name may be missing from some of several designs, but not from all.
fn check_all_was_used(request: &Request, subjects: &[Subject]) -> Result<()> {
    let ports = || subjects.iter().flat_map(Subject::ports);
    let named = (request.ports.iter()).map(|(_, text)| text.trim_start_matches(['!', '~']));
    let named = named.filter_map(|text| text.split('[').next());
    for name in named.chain(request.values.iter().map(|(name, _)| &**name)) {
        if !ports().any(|port| port.name == name) {
            return wrong(format!("no design has a port `{name}`"));
        }
    }
    let is_used = |name| {
        subjects
            .iter()
            .flat_map(|it| &it.parameters)
            .any(|it| &it.0 == name)
    };
    match request.parameters.iter().find(|(name, _)| !is_used(name)) {
        Some((name, _)) => wrong(format!("no design has a parameter `{name}`")),
        None => Ok(()),
    }
}

impl Subject {
    fn new(
        top: &Top,
        files: &Files,
        sheet: &Sheet,
        request: &Request,
        is_alone: bool,
    ) -> Result<Self> {
        let name = &top.name;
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

    fn ports(&self) -> impl Iterator<Item = &Port> {
        let held = self.held.iter().map(|(port, _)| port);
        self.wires.iter().map(|wire| &wire.port).chain(held)
    }

    /// Warns if one of our cores is to run at a rate that it was not made for.
    fn doubts(&self, sheet: &Sheet) -> Option<String> {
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

fn value_for(port: &Port, text: &str) -> Result<i128> {
    let limit = 1_i128 << port.width.min(126);
    match whole_number(text) {
        _ if port.direction == Direction::Output => {
            wrong(format!("--set cannot drive the {}", describe(port)))
        }
        Some(value) if (-limit / 2..limit).contains(&value) => Ok(value),
        _ => wrong(format!(
            "`{text}` is no whole number that fits the {}; write it like 5, -1, 0xff or 4'b0101",
            describe(port)
        )),
    }
}

/// A parameter's value as Verilog. It goes to Verilator and into a script of yosys's, so it is
/// never more than a number or a plain word.
fn literal(name: &str, text: &str) -> Result<String> {
    let is_plain = |text: &str| {
        !text.is_empty()
            && text
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "_.-/".contains(c))
    };
    let word = text.trim_matches('"');
    match whole_number(text) {
        _ if !is_plain(name) => wrong(format!("`{name}` is no name of a parameter")),
        Some(_) if text.contains('\'') => Ok(text.to_owned()),
        Some(value) if i32::try_from(value).is_ok() => Ok(value.to_string()),
        Some(value @ 0..) => Ok(format!("{}'d{value}", 128 - value.leading_zeros())),
        _ if text.parse().is_ok_and(f64::is_finite) => Ok(text.to_owned()),
        _ if is_plain(word) => Ok(format!("\"{word}\"")),
        _ => wrong(format!(
            "{name}={text}: a parameter is a number or a plain word, like 16, 8'hff or fast"
        )),
    }
}
