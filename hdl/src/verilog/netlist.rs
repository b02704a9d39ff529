//! A flattened design: nets, and what drives each.

use super::Direction;
use super::expression::{Expr, Kind, Type};

pub type NetId = usize;

#[derive(Clone, Default)]
pub struct Netlist {
    pub nets: Vec<Net>,
    pub primitives: Vec<Primitive>,
    pub sections: Vec<Section>,
    /// The outputs of inner blocks, the innermost first, and the name of any that is a block's value.
    pub outputs: Vec<(NetId, Option<String>)>,
}

impl Netlist {
    pub fn add(&mut self, name: String, scope: &str, ty: Type, driver: Driver) -> NetId {
        self.nets.push(Net {
            name,
            scope: scope.to_owned(),
            ty,
            port: None,
            driver,
            section: 0,
            note: String::new(),
        });
        self.nets.len() - 1
    }

    /// A wire that holds a step towards the value of the net `whole`.
    pub fn add_part(&mut self, whole: NetId, suffix: &str, ty: Type, driver: Driver) -> NetId {
        let whole = &self.nets[whole];
        let (name, scope, section) = (
            format!("{}_{suffix}", whole.name),
            whole.scope.clone(),
            whole.section,
        );
        let id = self.add(name, &scope, ty, driver);
        self.nets[id].section = section;
        id
    }

    /// Follows plain connections back to their source.
    pub fn source(&self, mut id: NetId) -> NetId {
        // The bound ends a ring of connections.
        for _ in 0..self.nets.len() {
            let net = &self.nets[id];
            if let (Driver::Logic(statements), None) = (&net.driver, net.port)
                && let [Statement::Assign(value)] = &statements[..]
                && let Kind::Net(from) = *value.kind
                && (value.ty.width, value.ty.signed) == (net.ty.width, net.ty.signed)
            {
                id = from;
            } else {
                break;
            }
        }
        id
    }
}

/// A part of the module, under its own heading.
#[derive(Clone)]
pub struct Section {
    pub path: String,
    pub title: String,
    pub paragraphs: Vec<String>,
}

#[derive(Clone)]
pub struct Net {
    pub name: String,
    /// The path of the block that holds it; empty at the top.
    pub scope: String,
    pub ty: Type,
    pub port: Option<Direction>,
    pub driver: Driver,
    /// An index into [`Netlist::sections`].
    pub section: usize,
    /// The comment on it.
    pub note: String,
}

#[derive(Clone)]
pub enum Driver {
    /// Nothing inside the module.
    Open,
    Constant(i128),
    Logic(Vec<Statement<Expr>>),
    Register {
        clock: NetId,
        next: NetId,
    },
    /// A clock that is no net: it stands for the edges of `clock` at which `enable` is high.
    Gate {
        clock: NetId,
        enable: NetId,
    },
    /// An index into [`Netlist::primitives`].
    Primitive(usize),
}

/// A block that brings its own Verilog: a RAM or a vendor cell.
#[derive(Clone)]
pub struct Primitive {
    pub path: String,
    pub code: String,
    /// Modules that `code` instantiates.
    pub modules: String,
    /// Whether `code` assigns its outputs in `always` blocks.
    pub procedural: bool,
    pub ports: Vec<(String, NetId)>,
}

impl Primitive {
    pub fn port(&self, name: &str) -> Option<NetId> {
        let port = self.ports.iter().find(|(port, _)| port == name);
        port.map(|&(_, net)| net)
    }
}

/// Control flow around assignments: first of any net, as `(NetId, Expr)`, later of one, as `Expr`.
#[derive(Clone)]
pub enum Statement<A> {
    Assign(A),
    /// The first branch whose guard holds is taken; the last has none.
    Branch(Selector, Vec<Vec<Statement<A>>>),
}

#[derive(Clone)]
pub enum Selector {
    If(Expr),
    Case { subject: Expr, labels: Vec<Expr> },
}

/// Whether every path through `statements` assigns the net, so that it needs no latch.
pub fn always_assigns(statements: &[Statement<Expr>]) -> bool {
    statements.iter().any(|statement| match statement {
        Statement::Assign(_) => true,
        Statement::Branch(_, branches) => branches.iter().all(|branch| always_assigns(branch)),
    })
}

/// Turns a value and the `if`s that override it into one chain of `if` and `else`, the last first.
/// Verilator makes an expression of that, which it evaluates only where it is used. With `may_hold`,
/// so are `if`s that override no value, which puts a register's reset first.
pub fn as_one_choice(mut statements: Vec<Statement<Expr>>, may_hold: bool) -> Vec<Statement<Expr>> {
    let Some(mut last) = statements.pop() else {
        return statements;
    };
    if let Statement::Branch(selector, branches) = &mut last {
        let falls_through = |branch: &&mut Vec<_>| !always_assigns(branch);
        let mut open = branches.iter_mut().filter(falls_through);
        if let (Selector::If(_), Some(branch), None) = (selector, open.next(), open.next())
            && (may_hold || always_assigns(&statements))
        {
            branch.splice(..0, statements.drain(..));
        }
        for branch in branches {
            *branch = as_one_choice(std::mem::take(branch), may_hold);
        }
    }
    statements.push(last);
    statements
}
