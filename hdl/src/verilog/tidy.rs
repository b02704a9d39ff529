//! What a careful writer would do to a netlist: fewer wires, and better names.

use std::collections::{BTreeMap, BTreeSet};

use super::expression::{Expr, Kind, Type};
use super::netlist::{Driver, NetId, Netlist, Selector, Statement, as_one_choice};

/// Gives the name of a block that is a value, and the comment on any output, to the net behind it.
pub fn name_sources(netlist: &mut Netlist) {
    for (output, name) in std::mem::take(&mut netlist.outputs) {
        let (source, note) = (netlist.source(output), netlist.nets[output].note.clone());
        let is_inside = netlist.nets[source]
            .scope
            .starts_with(&netlist.nets[output].scope);
        let source = &mut netlist.nets[source];
        if is_inside && source.port.is_none() {
            if source.note.is_empty() || (name.is_some() && !note.is_empty()) {
                source.note = note;
            }
            source.name = name.unwrap_or(std::mem::take(&mut source.name));
        }
    }
}

/// Writes each wire that is chosen by `if`s alone as one expression.
pub fn make_choices(netlist: &mut Netlist) {
    let next_states: BTreeSet<NetId> = (netlist.nets.iter())
        .filter_map(|net| match net.driver {
            Driver::Register { next, .. } => Some(next),
            _ => None,
        })
        .collect();
    for (id, net) in netlist.nets.iter_mut().enumerate() {
        if let Driver::Logic(statements) = &mut net.driver
            && !next_states.contains(&id)
            && let Some(value) = choice(&as_one_choice(statements.clone(), false), net.ty)
        {
            *statements = vec![Statement::Assign(value)];
        }
    }
}

fn choice(statements: &[Statement<Expr>], ty: Type) -> Option<Expr> {
    let (test, branches) = match statements {
        [Statement::Assign(value)] => return Some(value.clone()),
        [Statement::Branch(Selector::If(test), branches)] => (test.clone(), branches),
        _ => return None,
    };
    let (then, otherwise) = (choice(&branches[0], ty)?, choice(&branches[1], ty)?);
    let are_bits = [ty, test.ty, then.ty, otherwise.ty] == [Type::BIT; 4];
    Some(match (then.value(), otherwise.value()) {
        (Some(1), _) if are_bits => otherwise.binary("|", test),
        (_, Some(0)) if are_bits => test.binary("&", then),
        _ => Expr::new(
            Type { exact: false, ..ty },
            Kind::Choice(test, then, otherwise),
        ),
    })
}

/// The wires to write where they are read, with their expressions: those that only pick bits, and
/// those without a comment that `reads` counts once.
pub fn needless_wires(netlist: &Netlist, reads: &BTreeMap<NetId, usize>) -> BTreeMap<NetId, Expr> {
    let mut needless = BTreeMap::new();
    for (id, net) in netlist.nets.iter().enumerate() {
        if let (Driver::Logic(statements), None) = (&net.driver, net.port)
            && let [Statement::Assign(value)] = &statements[..]
        {
            let is_plain = net.note.is_empty() && !matches!(*value.kind, Kind::Choice(..));
            if only_picks_bits(value) || (is_plain && reads.get(&id) == Some(&1)) {
                needless.insert(id, value.clone());
            }
        }
    }
    needless
}

fn only_picks_bits(value: &Expr) -> bool {
    match &*value.kind {
        Kind::Net(_) | Kind::Constant(..) => true,
        Kind::Window(inner, _) => only_picks_bits(inner),
        _ => false,
    }
}

/// A mask of the bits of `value` that are always zero, as far as its form shows.
pub fn zeros(value: &Expr, of_net: &mut dyn FnMut(NetId) -> i128) -> i128 {
    let inner = match &*value.kind {
        Kind::Constant(number, _) => return !number,
        Kind::Net(id) => of_net(*id),
        &Kind::Window(ref inner, offset @ 0..127) => zeros(inner, of_net) >> offset,
        &Kind::Window(ref inner, offset @ -126..0) => {
            !(!zeros(inner, of_net) << -offset) & i128::MAX
        }
        Kind::Bitwise(a, "&", b) => zeros(a, of_net) | zeros(b, of_net),
        Kind::Bitwise(a, _, b) => zeros(a, of_net) & zeros(b, of_net),
        Kind::Arithmetic(a, "+", b) => match (zeros(a, of_net) & zeros(b, of_net)).leading_ones() {
            ..2 => 0,
            ones => -1 << (129 - ones),
        },
        _ => 0,
    };
    let Type {
        width,
        signed,
        exact,
    } = value.ty;
    match width {
        _ if exact && !matches!(*value.kind, Kind::Net(_)) => inner,
        127.. => 0,
        _ if signed => inner << (128 - width) >> (128 - width),
        _ => inner | -1 << width,
    }
}
