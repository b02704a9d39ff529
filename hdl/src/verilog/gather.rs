//! All the registers of a clock in one `always` block, laid out for Verilator's speed.
//!
//! Verilator evaluates every wire in every clock, and copies each register that is read after it is
//! assigned. So logic that feeds only the registers behind one enable goes behind it too, as
//! variables, and a register's readers come before its assignment wherever they can.

use std::collections::{BTreeMap, BTreeSet};

use super::code::lines;
use super::netlist::NetId;
use super::text::indent;
use super::writer::{Event, Writer, Written};

/// The registers behind one `ClockEnable`, or one register that has none.
pub struct Group {
    pub event: Event,
    /// Each register's statement.
    pub registers: BTreeMap<NetId, String>,
}

/// For each register, its group and the other groups that read it.
type Reads = Vec<(NetId, BTreeSet<NetId>)>;

/// The statements of each combinational net that is no port, should a group take it in.
type Wires = BTreeMap<NetId, String>;
/// For each net, the wires that it reads.
type Sources = BTreeMap<NetId, Vec<NetId>>;

impl Writer {
    /// Writes the groups, and takes their variables out of the rest of the module.
    pub fn gather(&mut self) -> String {
        let groups = self.groups.take().unwrap_or_default();
        let (wires, mut sources) = (self.wires(), Sources::new());
        for &wire in wires.keys() {
            for &reader in self.renderer.readers.get(&wire).into_iter().flatten() {
                sources.entry(reader).or_default().push(wire);
            }
        }
        let (mut group_of, mut code) = (BTreeMap::new(), BTreeMap::new());
        for (&key, group) in &groups {
            let variables = self.variables(group, &sources);
            let members = group.registers.keys().chain(&variables).chain([&key]);
            group_of.extend(members.map(|&net| (net, key)));
            code.insert(key, self.statement_of(key, group, &variables, &wires));
        }
        let mut reads = Reads::new();
        for (&key, group) in &groups {
            for register in group.registers.keys() {
                let readers = self.renderer.readers.get(register).into_iter().flatten();
                let readers = readers.filter_map(|&reader| self.ends_in(reader, &group_of, &wires));
                reads.push((key, readers.filter(|&reader| reader != key).collect()));
            }
        }
        let mut by_clock: BTreeMap<&str, String> = BTreeMap::new();
        for key in readers_first(reads) {
            *by_clock.entry(&groups[&key].event.clock).or_default() += &format!("{}\n", code[&key]);
        }
        let block = |(clock, body): (&str, String)| {
            format!(
                "// All the registers on {clock}.\nalways @(posedge {clock}) begin\n{}\nend",
                indent(&body)
            )
        };
        by_clock
            .into_iter()
            .map(block)
            .collect::<Vec<_>>()
            .join("\n\n")
    }

    fn wires(&self) -> Wires {
        let statements = |(&id, written): (&NetId, &Written)| match written {
            _ if self.renderer.netlist.nets[id].port.is_some() => None,
            Written::Wire(value) => {
                Some((id, format!("{} = {value};", self.renderer.live[&id].name)))
            }
            Written::Process(code) => Some((id, lines(code))),
            _ => None,
        };
        self.written.iter().filter_map(statements).collect()
    }

    /// The logic that nothing reads outside of a group with an enable, each net before its readers.
    fn variables(&self, group: &Group, sources: &Sources) -> Vec<NetId> {
        let read_by = |net: &NetId| sources.get(net).into_iter().flatten().copied();
        let mut inside: BTreeSet<NetId> = group.registers.keys().copied().collect();
        let mut candidates = group
            .registers
            .keys()
            .flat_map(read_by)
            .collect::<BTreeSet<_>>();
        let mut variables = Vec::new();
        while group.event.enable.is_some()
            && let Some(net) = candidates.pop_first()
        {
            if self.renderer.readers[&net].is_subset(&inside) && inside.insert(net) {
                variables.push(net);
                candidates.extend(read_by(&net));
            }
        }
        variables.reverse();
        variables
    }

    fn statement_of(
        &mut self,
        key: NetId,
        group: &Group,
        variables: &[NetId],
        wires: &Wires,
    ) -> String {
        self.procedural.extend(variables);
        let declarations = variables.iter().map(|&id| self.declaration(id) + ";");
        let logic = variables.iter().map(|id| wires[id].clone());
        let lines = declarations
            .chain(logic)
            .chain(group.registers.values().cloned());
        let body = lines.collect::<Vec<_>>().join("\n");
        for id in variables {
            self.renderer.live.remove(id);
            self.written.remove(id);
        }
        let Some(enable) = &group.event.enable else {
            return body;
        };
        let label = self
            .renderer
            .names
            .claim(&self.renderer.netlist.nets[key].scope);
        format!("if ({enable}) begin : {label}\n{}\nend", indent(&body))
    }

    /// The group in which `net` is evaluated. Verilator moves a wire with one reader into that reader.
    fn ends_in(
        &self,
        net: NetId,
        group_of: &BTreeMap<NetId, NetId>,
        wires: &Wires,
    ) -> Option<NetId> {
        let only_reader = |net: &NetId| {
            let readers = self.renderer.readers.get(net)?;
            let is_wire = wires.contains_key(net);
            readers
                .first()
                .copied()
                .filter(|_| is_wire && readers.len() == 1)
        };
        // The bound ends a ring of wires.
        let mut chain = std::iter::successors(Some(net), only_reader).take(wires.len() + 1);
        chain.find_map(|net| group_of.get(&net).copied())
    }
}

/// Next is always the group that leaves the fewest registers to copy for each one that it frees.
fn readers_first(mut reads: Reads) -> Vec<NetId> {
    let mut order = Vec::new();
    loop {
        let (mut copied, mut freed) = (BTreeMap::new(), BTreeMap::new());
        for (group, readers) in &reads {
            *copied.entry(*group).or_insert(0) += u32::from(!readers.is_empty());
            for &reader in readers {
                *freed.entry(reader).or_insert(0) += 1;
            }
        }
        let cost =
            |(group, copies): &(NetId, u32)| 1_000 * copies / (1 + freed.get(group).unwrap_or(&0));
        let Some((next, _)) = copied.into_iter().min_by_key(cost) else {
            return order;
        };
        order.push(next);
        reads.retain_mut(|(group, readers)| {
            readers.remove(&next);
            *group != next
        });
    }
}
