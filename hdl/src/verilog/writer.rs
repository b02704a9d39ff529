//! Writes what drives each net that the outputs need.

use std::collections::{BTreeMap, BTreeSet};

use super::code::{Code, headed, lines};
use super::expression::{Expr, Kind, Type};
use super::gather::Group;
use super::netlist::{Driver, NetId, Netlist, Selector, Statement, always_assigns, as_one_choice};
use super::render::Renderer;
use super::{Direction, Error, Port, names, tidy};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// Registers with the block that they belong to, and no wire that a reader would not miss.
    Readable,
    /// All the registers of a clock together, and every wire.
    Gathered,
}

/// When something clocked acts; it displays as what follows an `always`.
pub struct Event {
    pub clock: String,
    pub enable: Option<String>,
}

impl std::fmt::Display for Event {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "@(posedge {})", self.clock)?;
        self.enable
            .iter()
            .try_for_each(|enable| write!(out, " if ({enable})"))
    }
}

pub fn write(name: &str, mut netlist: Netlist, form: Form) -> Result<(Vec<Port>, String), Error> {
    let mut inlined = BTreeMap::new();
    if form == Form::Readable {
        tidy::make_choices(&mut netlist);
        // Only a draft shows how often a wire is read.
        let mut draft = Writer::new(
            netlist.clone(),
            tidy::needless_wires(&netlist, &BTreeMap::new()),
        );
        draft.drive_all(name)?;
        inlined = tidy::needless_wires(&netlist, &draft.renderer.reads);
    }
    let mut writer = Writer::new(netlist, inlined);
    writer.groups = (form == Form::Gathered).then(BTreeMap::new);
    let ports = writer.drive_all(name)?;
    let text = writer.layout(name, &ports);
    Ok((ports.into_iter().map(|(_, port)| port).collect(), text))
}

/// What drives a net.
pub enum Written {
    /// An expression.
    Wire(String),
    /// Statements for an `always @*`.
    Process(Vec<Code>),
    /// An [`Event`], and statements.
    Register(String, Vec<Code>),
    Primitive(String),
}

impl Written {
    /// All of it; a wire's expression stands between `before` and `after`.
    pub fn text(&self, before: &str, after: &str) -> String {
        match self {
            Self::Wire(value) => format!("{before}{value}{after}"),
            Self::Process(code) => headed("always @*", code),
            Self::Register(event, code) => headed(&format!("always {event}"), code),
            Self::Primitive(code) => code.clone(),
        }
    }
}

#[derive(Default)]
pub struct Writer {
    pub renderer: Renderer,
    pub written: BTreeMap<NetId, Written>,
    /// In the gathered form, the registers by their gate, or else by themselves.
    pub groups: Option<BTreeMap<NetId, Group>>,
    /// Nets that Verilog calls `reg`.
    pub procedural: BTreeSet<NetId>,
    pub registers: BTreeSet<NetId>,
    pub primitives: BTreeSet<usize>,
}

impl Writer {
    fn new(netlist: Netlist, inlined: BTreeMap<NetId, Expr>) -> Self {
        let renderer = Renderer {
            netlist,
            inlined,
            ..Renderer::default()
        };
        Self {
            renderer,
            ..Self::default()
        }
    }

    fn drive_all(&mut self, module: &str) -> Result<Vec<(NetId, Port)>, Error> {
        self.renderer.names.claim(module);
        let ports = self.ports(module)?;
        while let Some(id) = self.renderer.unwritten.pop() {
            self.drive(id)?;
        }
        Ok(ports)
    }

    fn ports(&mut self, module: &str) -> Result<Vec<(NetId, Port)>, Error> {
        let mut ports = Vec::new();
        for id in 0..self.renderer.netlist.nets.len() {
            let net = &self.renderer.netlist.nets[id];
            let (Some(direction), Type { width, signed, .. }) = (net.port, net.ty) else {
                continue;
            };
            names::check(&net.name)?;
            if net.name == module {
                let cause = "a module cannot share its name with one of its ports";
                return Err(Error::new(module, cause));
            }
            let live = self.renderer.keep(id);
            live.bits_read.fill(direction != Direction::Input);
            let name = live.name.clone();
            ports.push((
                id,
                Port {
                    name,
                    direction,
                    width,
                    signed,
                },
            ));
        }
        Ok(ports)
    }

    fn drive(&mut self, id: NetId) -> Result<(), Error> {
        self.renderer.target = id;
        let name = self.renderer.live[&id].name.clone();
        let net = &self.renderer.netlist.nets[id];
        let code = match net.driver.clone() {
            Driver::Constant(_) => return Ok(()),
            Driver::Open if matches!(net.port, Some(Direction::Input | Direction::InOut)) => {
                return Ok(());
            }
            Driver::Open => return Err(Error::new(&name, "nothing drives it")),
            Driver::Logic(statements) if always_assigns(&statements) => {
                self.logic(id, &as_one_choice(statements, false))
            }
            Driver::Logic(_) => return Err(Error::new(&name, "it is not assigned on every path")),
            Driver::Gate { .. } => {
                return Err(Error::new(
                    &name,
                    "a gated clock can clock only registers and RAM, and no other `ClockEnable`",
                ));
            }
            Driver::Register { clock, next } => {
                self.procedural.insert(id);
                self.registers.insert(id);
                let event = self.event(clock);
                if self.groups.is_some() {
                    return self.join_group(id, clock, next, event);
                }
                Written::Register(event.to_string(), self.register(id, next)?)
            }
            Driver::Primitive(index) => {
                if self.renderer.netlist.primitives[index].procedural {
                    self.procedural.insert(id);
                }
                if !self.primitives.insert(index) {
                    return Ok(());
                }
                Written::Primitive(self.primitive(index))
            }
        };
        self.written.insert(id, code);
        Ok(())
    }

    fn logic(&mut self, id: NetId, statements: &[Statement<Expr>]) -> Written {
        let width = self.renderer.netlist.nets[id].ty.width;
        if let [Statement::Assign(value)] = statements {
            return Written::Wire(self.renderer.bits(value, 0, width).to_string());
        }
        self.procedural.insert(id);
        let target = format!("{} =", self.renderer.live[&id].name);
        Written::Process(self.block(statements, &target, width))
    }

    pub fn event(&mut self, clock: NetId) -> Event {
        let gate = self.renderer.netlist.source(clock);
        let Driver::Gate { clock, enable } = self.renderer.netlist.nets[gate].driver else {
            let clock = self.renderer.kept_net(clock);
            return Event {
                clock,
                enable: None,
            };
        };
        // The gate is what reads these, and not the registers behind it.
        let target = std::mem::replace(&mut self.renderer.target, gate);
        let [clock, enable] = [clock, enable].map(|net| self.renderer.kept_net(net));
        self.renderer.target = target;
        Event {
            clock,
            enable: Some(enable),
        }
    }

    fn join_group(
        &mut self,
        id: NetId,
        clock: NetId,
        next: NetId,
        event: Event,
    ) -> Result<(), Error> {
        let (key, statement) = if event.enable.is_some() {
            let next = self.renderer.kept_net(next);
            (
                self.renderer.netlist.source(clock),
                format!("{} <= {next};", self.renderer.live[&id].name),
            )
        } else {
            (id, lines(&self.register(id, next)?))
        };
        let registers = BTreeMap::new();
        let group = self.groups.get_or_insert_default().entry(key);
        group
            .or_insert(Group { event, registers })
            .registers
            .insert(id, statement);
        Ok(())
    }

    fn register(&mut self, id: NetId, next: NetId) -> Result<Vec<Code>, Error> {
        let name = self.renderer.live[&id].name.clone();
        let next = &self.renderer.netlist.nets[next];
        let (Driver::Logic(mut statements), width) = (next.driver.clone(), next.ty.width) else {
            return Err(Error::new(&name, "nothing drives it"));
        };
        // Holding its value is what a register does anyway.
        if let [Statement::Assign(first), _, ..] = &statements[..]
            && matches!(*first.kind, Kind::Net(net) if net == id)
        {
            statements.remove(0);
        }
        let statements = as_one_choice(statements, self.groups.is_none());
        Ok(self.block(&statements, &format!("{name} <="), width))
    }

    fn block(&mut self, statements: &[Statement<Expr>], target: &str, width: usize) -> Vec<Code> {
        let code = |statement| self.statement(statement, target, width);
        statements.iter().map(code).collect()
    }

    fn statement(&mut self, statement: &Statement<Expr>, target: &str, width: usize) -> Code {
        match statement {
            Statement::Assign(value) => {
                Code::Line(format!("{target} {};", self.renderer.bits(value, 0, width)))
            }
            Statement::Branch(Selector::If(test), branches) => {
                let test = self.renderer.bits(test, 0, 1);
                Code::If(
                    test,
                    [0, 1].map(|side| self.block(&branches[side], target, width)),
                )
            }
            Statement::Branch(Selector::Case { subject, labels }, branches) => {
                let size = subject.ty.width;
                let default = &branches[labels.len()];
                let mut arms = Vec::new();
                for (label, branch) in labels.iter().zip(branches) {
                    if !(branch.is_empty() && default.is_empty()) {
                        let label = self.renderer.bits(label, 0, size).to_string();
                        arms.push((label, self.block(branch, target, width)));
                    }
                }
                arms.push(("default".into(), self.block(default, target, width)));
                Code::Case(self.renderer.bits(subject, 0, size).to_string(), arms)
            }
        }
    }
}
