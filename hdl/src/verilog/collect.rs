//! Walks a block's hierarchy and gives every signal a net.

use std::collections::HashMap;

use rust_hdl::prelude::{Atom, AtomKind, Block, Probe, TypeKind, Verilog, VerilogLiteral};

use super::expression::{Expr, Kind, Type};
use super::netlist::{Driver, NetId, Netlist, Primitive};
use super::outline::Outline;
use super::{Direction, alias, comment, names};
use crate::{clock_enable, word};

/// One block, and what its code can name.
pub struct Scope {
    pub path: String,
    pub code: Verilog,
    /// Its own signals and constants, its children's ports, and enum variants, in rust-hdl's
    /// spelling: `fifo$write$valid`.
    pub symbols: HashMap<String, Expr>,
    /// Its locals and outputs. Like variables, they read as what was last assigned.
    pub variables: Vec<NetId>,
    name: String,
    /// What kind of clocked element it says it is, if any.
    timing_name: String,
    ports: Vec<(String, NetId, Direction)>,
    is_commented: bool,
}

pub fn collect(block: &impl Block) -> (Netlist, Vec<Scope>) {
    let mut collector = Collector::default();
    block.accept("", &mut collector);
    (collector.netlist, collector.finished)
}

/// The value of a literal, which rust-hdl gives away only as text such as `8'h1f`.
pub fn literal_value(literal: &VerilogLiteral) -> Option<i128> {
    i128::from_str_radix(format!("{literal:x}").split_once("'h")?.1, 16).ok()
}

#[derive(Default)]
struct Collector {
    netlist: Netlist,
    open: Vec<Scope>,
    finished: Vec<Scope>,
    namespaces: Vec<String>,
    outline: Outline,
}

impl Probe for Collector {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        let parent = self.open.last().map_or("", |scope| &scope.path);
        let (alias, name) = name.split_once(alias::MARK).unwrap_or((name, name));
        let path = names::join(parent, alias);
        self.outline.enter(&path, &mut self.netlist);
        self.open.push(Scope {
            path,
            code: node.hdl(),
            symbols: HashMap::new(),
            variables: Vec::new(),
            name: name.to_owned(),
            timing_name: node
                .timing()
                .pop()
                .map(|timing| timing.name)
                .unwrap_or_default(),
            ports: Vec::new(),
            is_commented: false,
        });
    }

    fn visit_start_namespace(&mut self, name: &str, node: &dyn Block) {
        self.namespaces.push(name.to_owned());
        match (name, node.hdl(), self.open.last_mut()) {
            (comment::ON_BLOCK, Verilog::Custom(text), Some(scope)) => {
                scope.is_commented = true;
                self.outline.comment_on_block(&text, &mut self.netlist);
            }
            (comment::ON_FIELD, Verilog::Custom(text), _) => {
                self.outline.comment_on_field(&text, &mut self.netlist);
            }
            _ => {}
        }
    }

    fn visit_end_namespace(&mut self, _: &str, _: &dyn Block) {
        self.namespaces.pop();
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let first = self.netlist.nets.len();
        self.add_atom(name, atom);
        (self.outline).place(first, atom.kind().is_parameter(), &mut self.netlist);
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        let value = self.open.pop().and_then(|scope| self.finish(scope));
        self.outline.leave(value, &mut self.netlist);
    }
}

impl Collector {
    fn add_atom(&mut self, name: &str, atom: &dyn Atom) {
        let Some((scope, parents)) = self.open.split_last_mut() else {
            return;
        };
        let symbol = [&self.namespaces[..], &[name.to_owned()]]
            .concat()
            .join("$");
        let (full_name, ty) = (names::join(&scope.path, &symbol), type_of(atom));
        let direction = match atom.kind() {
            AtomKind::Constant => {
                // Left out if it is too wide; code that names it is then refused.
                if let Some(value) = literal_value(&atom.verilog()) {
                    let constant = constant(&mut self.netlist, &scope.path, &symbol, value, ty);
                    scope.symbols.insert(symbol, constant);
                }
                return;
            }
            // A port of no bits is left out. As an input it reads as zero.
            AtomKind::InputParameter if atom.bits() == 0 => {
                scope.symbols.insert(symbol, Expr::literal(0));
                return;
            }
            AtomKind::OutputParameter if atom.bits() == 0 => None,
            AtomKind::InputParameter => Some(Direction::Input),
            AtomKind::OutputParameter => Some(Direction::Output),
            AtomKind::InOutParameter => Some(Direction::InOut),
            _ => None,
        };
        let net = self.netlist.add(full_name, &scope.path, ty, Driver::Open);
        let signal = Expr::new(ty, Kind::Net(net));
        if matches!(direction, None | Some(Direction::Output)) {
            scope.variables.push(net);
        }
        match (direction, parents.last_mut()) {
            (Some(direction), Some(parent)) => {
                let seen_from_parent = format!("{}${symbol}", scope.name);
                parent.symbols.insert(seen_from_parent, signal.clone());
                add_variants(&mut self.netlist, parent, atom);
                scope.ports.push((symbol.clone(), net, direction));
            }
            _ => self.netlist.nets[net].port = direction,
        }
        add_variants(&mut self.netlist, scope, atom);
        scope.symbols.insert(symbol, signal);
    }

    /// Gives the net that stands for the block, if one does.
    fn finish(&mut self, scope: Scope) -> Option<NetId> {
        let parent = self.open.last().map_or("", |parent| &parent.path);
        let port = |name| {
            scope
                .ports
                .iter()
                .find(|port| port.0 == name)
                .map(|port| port.1)
        };
        let register = (port("clock"), port("d"), port("q"));
        if let ("dff", (Some(clock), Some(next), Some(state))) = (&*scope.timing_name, register) {
            let nets = &mut self.netlist.nets;
            nets[state].driver = Driver::Register { clock, next };
            nets[state].name = scope.path.clone();
            nets[next].name = format!("{}_next", scope.path);
            for net in [state, next] {
                nets[net].scope = parent.to_owned();
            }
            return Some(state);
        }
        if let (clock_enable::TIMING_NAME, Some(clock), Some(enable), Some(gated)) = (
            &*scope.timing_name,
            port("clock"),
            port("enable"),
            port("gated"),
        ) {
            self.netlist.nets[gated].driver = Driver::Gate { clock, enable };
            return Some(enable);
        }
        let mut outputs = (scope.ports.iter()).filter(|port| port.2 == Direction::Output);
        let own_code = match &scope.code {
            Verilog::Custom(code) => Some((code, None)),
            Verilog::Wrapper(wrapper) => Some((&wrapper.code, Some(&*wrapper.cores))),
            _ => None,
        };
        if let Some((code, modules)) = own_code {
            add_primitive(&mut self.netlist, &scope, code, modules);
            return outputs.next().map(|port| port.1);
        }
        let value = port("value").filter(|_| scope.is_commented);
        for &(_, net, _) in outputs {
            let name = (value == Some(net)).then(|| scope.path.clone());
            self.netlist.outputs.push((net, name));
        }
        self.finished.push(scope);
        value
    }
}

fn type_of(atom: &dyn Atom) -> Type {
    let descriptor = atom.descriptor();
    let signed = matches!(descriptor.kind, TypeKind::Signed(_));
    Type {
        width: atom.bits().max(1),
        signed,
        exact: signed && descriptor.name == word::TYPE_NAME,
    }
}

fn constant(netlist: &mut Netlist, path: &str, name: &str, value: i128, ty: Type) -> Expr {
    if ty.exact {
        return Expr::literal(value);
    }
    let name = names::join(path, name).to_uppercase();
    let net = netlist.add(name, path, ty, Driver::Constant(value));
    let value = Expr::constant(value, ty).value().unwrap_or(value);
    Expr::new(ty, Kind::Constant(value, Some(net)))
}

fn add_variants(netlist: &mut Netlist, scope: &mut Scope, atom: &dyn Atom) {
    let TypeKind::Enum(labels) = atom.descriptor().kind else {
        return;
    };
    for (value, label) in (0..).zip(labels) {
        let name = names::snake_case(&label.replace("::", ""));
        (scope.symbols.entry(label.replace("::", "$")))
            .or_insert_with(|| constant(netlist, &scope.path, &name, value, type_of(atom)));
    }
}

/// `modules` is `None` for procedural code, such as a RAM's.
fn add_primitive(netlist: &mut Netlist, scope: &Scope, code: &str, modules: Option<&str>) {
    for &(_, net, direction) in &scope.ports {
        if direction == Direction::Output {
            netlist.nets[net].driver = Driver::Primitive(netlist.primitives.len());
        }
    }
    netlist.primitives.push(Primitive {
        path: scope.path.clone(),
        code: code.to_owned(),
        modules: modules.unwrap_or_default().to_owned(),
        procedural: modules.is_none(),
        ports: scope
            .ports
            .iter()
            .map(|(name, net, _)| (name.clone(), *net))
            .collect(),
    });
}
