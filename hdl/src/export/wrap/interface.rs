//! A module's ports as the frameworks group them: clock domains, streams and plain signals.

use crate::verilog::{Direction, Module, Port};

/// The inputs `clock` and `reset`, or `audio_clock` and `audio_reset`.
pub struct Domain<'a> {
    /// Such as `audio`; the main domain has none, as each framework has its own word for that.
    pub name: Option<&'a str>,
    pub clock: &'a Port,
    pub reset: &'a Port,
}

/// The ports `NAME_data`, `NAME_valid` and `NAME_ready`.
pub struct Stream<'a> {
    pub name: &'a str,
    pub data: &'a Port,
    pub valid: &'a Port,
    pub ready: &'a Port,
}

pub enum Member<'a> {
    Signal(&'a Port),
    Stream(Stream<'a>),
}

pub struct Interface<'a> {
    pub domains: Vec<Domain<'a>>,
    /// All other ports, in the module's order.
    pub members: Vec<Member<'a>>,
}

impl<'a> Interface<'a> {
    pub fn of(module: &'a Module) -> Self {
        let ports = module.ports();
        let find = |name: String| ports.iter().find(|port| port.name == name);
        let domain = |clock: &'a Port| {
            let prefix = clock.name.strip_suffix("clock")?;
            let (name, reset) = (prefix.strip_suffix('_'), find(format!("{prefix}reset"))?);
            Some(Domain { name, clock, reset })
        };
        let stream = |data: &'a Port| {
            let name = data.name.strip_suffix("_data")?;
            Some(Stream {
                name,
                data,
                valid: find(format!("{name}_valid"))?,
                ready: find(format!("{name}_ready"))?,
            })
        };
        let domains: Vec<Domain> = ports.iter().filter_map(domain).collect();
        let handshakes = (ports.iter().filter_map(stream)).flat_map(|it| [it.valid, it.ready]);
        let grouped: Vec<&str> = (domains.iter().flat_map(|it| [it.clock, it.reset]))
            .chain(handshakes)
            .map(|port| port.name.as_str())
            .collect();
        let members = (ports.iter())
            .filter(|port| !grouped.contains(&port.name.as_str()))
            .map(|port| stream(port).map_or(Member::Signal(port), Member::Stream))
            .collect();
        Self { domains, members }
    }

    /// Which clocks it takes, where the main domain is called `main`.
    pub fn clocking(&self, main: &str) -> String {
        let described = |domain: &Domain| {
            let (clock, reset) = (&domain.clock.name, &domain.reset.name);
            let name = domain.name.unwrap_or(main);
            format!("{clock} and {reset} come from the domain `{name}`")
        };
        Vec::from_iter(self.domains.iter().map(described)).join("; ")
    }

    /// The keyword arguments of an `Instance`, which Amaranth and Migen spell alike. `payload` is a
    /// stream's name for its data, and `library` the module that has `ClockSignal`.
    pub fn connections(&self, library: &str, main: &str, payload: &str) -> String {
        let mut lines = String::new();
        let mut connect = |port: &Port, value: String| {
            let way = if is_input(port) { 'i' } else { 'o' };
            lines += &format!("            {way}_{}={value},\n", port.name);
        };
        for domain in &self.domains {
            let name = domain.name.unwrap_or(main);
            connect(domain.clock, format!("{library}.ClockSignal(\"{name}\")"));
            connect(domain.reset, format!("{library}.ResetSignal(\"{name}\")"));
        }
        for member in &self.members {
            match member {
                Member::Signal(port) => connect(port, format!("self.{}", port.name)),
                Member::Stream(stream) => {
                    connect(stream.data, format!("self.{}.{payload}", stream.name));
                    connect(stream.valid, format!("self.{}.valid", stream.name));
                    connect(stream.ready, format!("self.{}.ready", stream.name));
                }
            }
        }
        lines
    }
}

/// No core has a tristate pin.
pub fn is_input(port: &Port) -> bool {
    port.direction == Direction::Input
}
