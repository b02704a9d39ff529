//! Splits a block's code by the net that it assigns, so that each net can be written on its own.

use std::collections::{BTreeMap, HashMap};

use super::collect::Scope;
use super::expression::{Expr, Kind};
use super::lower::Body;
use super::netlist::{Driver, NetId, Netlist, Selector, Statement, always_assigns};

type Assignments = BTreeMap<NetId, Vec<Statement<Expr>>>;

pub fn distribute(scope: &Scope, body: Body, netlist: &mut Netlist) {
    let mut writes_left = HashMap::new();
    count_writes(&body, &mut writes_left);
    writes_left.retain(|net, _| scope.variables.contains(net));
    let mut splitter = Splitter {
        netlist,
        writes_left,
        enclosing: Vec::new(),
        snapshots: HashMap::new(),
        copies: HashMap::new(),
    };
    for (net, statements) in splitter.split(body) {
        netlist.nets[net].driver = Driver::Logic(without_overwritten(statements));
    }
}

fn count_writes(body: &Body, counts: &mut HashMap<NetId, usize>) {
    for statement in body {
        match statement {
            Statement::Assign((net, _)) => *counts.entry(*net).or_default() += 1,
            Statement::Branch(_, branches) => {
                branches
                    .iter()
                    .for_each(|branch| count_writes(branch, counts));
            }
        }
    }
}

fn without_overwritten(mut statements: Vec<Statement<Expr>>) -> Vec<Statement<Expr>> {
    let last_whole = (statements.iter()).rposition(|s| always_assigns(std::slice::from_ref(s)));
    statements.split_off(last_whole.unwrap_or(0))
}

struct Splitter<'a> {
    netlist: &'a mut Netlist,
    /// For each variable, how many of its assignments are still to come.
    writes_left: HashMap<NetId, usize>,
    /// What has been assigned so far, in each of the blocks around the current statement.
    enclosing: Vec<Assignments>,
    snapshots: HashMap<NetId, Expr>,
    /// How many snapshots of each variable have needed a net.
    copies: HashMap<NetId, usize>,
}

impl Splitter<'_> {
    fn split(&mut self, body: Body) -> Assignments {
        let depth = self.enclosing.len();
        self.enclosing.push(Assignments::new());
        for statement in body {
            for (net, statement) in self.split_statement(statement) {
                self.snapshots.remove(&net);
                self.enclosing[depth]
                    .entry(net)
                    .or_default()
                    .push(statement);
            }
        }
        self.snapshots.clear();
        self.enclosing.pop().unwrap_or_default()
    }

    fn split_statement(
        &mut self,
        statement: Statement<(NetId, Expr)>,
    ) -> BTreeMap<NetId, Statement<Expr>> {
        match statement {
            Statement::Assign((net, mut value)) => {
                value.substitute(&mut |read| self.snapshot(read));
                self.writes_left.entry(net).and_modify(|count| *count -= 1);
                BTreeMap::from([(net, Statement::Assign(value))])
            }
            Statement::Branch(mut selector, branches) => {
                let (Selector::If(subject) | Selector::Case { subject, .. }) = &mut selector;
                subject.substitute(&mut |read| self.snapshot(read));
                let branches: Vec<_> = branches.into_iter().map(|body| self.split(body)).collect();
                let assigning = |net| {
                    let own = |branch: &Assignments| branch.get(&net).cloned().unwrap_or_default();
                    let branches = branches.iter().map(own).map(without_overwritten).collect();
                    (net, Statement::Branch(selector.clone(), branches))
                };
                branches
                    .iter()
                    .flat_map(Assignments::keys)
                    .copied()
                    .map(assigning)
                    .collect()
            }
        }
    }

    /// The present value of a variable that will be assigned again.
    fn snapshot(&mut self, net: NetId) -> Option<Expr> {
        if *self.writes_left.get(&net)? == 0 {
            return None;
        }
        if let Some(snapshot) = self.snapshots.get(&net) {
            return Some(snapshot.clone());
        }
        let so_far = self.enclosing.iter().filter_map(|block| block.get(&net));
        let so_far = without_overwritten(so_far.flatten().cloned().collect());
        let variable = &self.netlist.nets[net];
        // A word wraps when it is assigned, which only a net of its own shows.
        if let [Statement::Assign(value)] = &so_far[..]
            && !variable.ty.exact
            && matches!(
                *value.kind,
                Kind::Net(_) | Kind::Constant(..) | Kind::Replace(..)
            )
        {
            return Some(value.clone());
        }
        let (ty, count) = (variable.ty, self.copies.entry(net).or_default());
        *count += 1;
        let copy = (self.netlist).add_part(net, &count.to_string(), ty, Driver::Logic(so_far));
        self.snapshots.insert(net, Expr::new(ty, Kind::Net(copy)));
        self.snapshots.get(&net).cloned()
    }
}
