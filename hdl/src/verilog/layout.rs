//! Lays the written logic out as a module: a commented section for each stage, which declares its
//! own signals, each before its first use.

use std::collections::{BTreeMap, BTreeSet};

use super::code::{Code, headed, merge};
use super::expression::Type;
use super::netlist::{Driver, NetId};
use super::text::{COLUMNS, Text, fold, indent, wrap};
use super::writer::{Writer, Written};
use super::{Port, names};

impl Writer {
    pub fn declaration(&self, id: NetId) -> String {
        let (net, name) = (
            &self.renderer.netlist.nets[id],
            &self.renderer.live[&id].name,
        );
        let Type { width, signed, .. } = net.ty;
        let sign = if signed { " signed" } else { "" };
        let range = match width {
            1 => String::new(),
            _ => format!(" [{}:0]", width - 1),
        };
        match net.driver {
            Driver::Constant(value) => {
                format!("localparam{range} {name} = {}", Text::number(value, width))
            }
            _ if self.procedural.contains(&id) => format!("reg{sign}{range} {name}"),
            _ => format!("wire{sign}{range} {name}"),
        }
    }

    pub fn layout(&mut self, name: &str, ports: &[(NetId, Port)]) -> String {
        let gathered = self.gather();
        let port_lines = ports.iter().map(|(id, port)| {
            let direction = format!("{:?}", port.direction).to_lowercase();
            format!("{direction} {}", self.declaration(*id))
        });
        let port_lines = indent(&port_lines.collect::<Vec<_>>().join(",\n"));
        let ending = [gathered, self.start(), self.unread_bits()];
        let mut parts = Page::new(self).sections(name);
        parts.extend(ending.into_iter().filter(|part| !part.is_empty()));
        let body: Vec<String> = indent(&parts.join("\n\n")).lines().map(fold).collect();
        let primitives = &self.renderer.netlist.primitives;
        let modules: BTreeSet<&str> = (self.primitives.iter())
            .map(|&i| &*primitives[i].modules)
            .collect();
        let (modules, body) = (String::from_iter(modules), body.join("\n"));
        format!("{modules}module {name} (\n{port_lines}\n);\n{body}\nendmodule\n")
    }

    fn start(&self) -> String {
        let zero = |id| format!("{}=0; ", self.renderer.live[id].name);
        let zeros: String = self.registers.iter().map(zero).collect();
        if zeros.is_empty() {
            return zeros;
        }
        format!(
            "// Registers start at zero. Define ONEBIT_RANDOM_START to rely on the reset alone.\n\
             `ifndef ONEBIT_RANDOM_START\ninitial begin\n{}\nend\n`endif",
            indent(&wrap(&zeros, COLUMNS - 24).join("\n").replace('=', " = "))
        )
    }

    fn unread_bits(&mut self) -> String {
        let mut unread = String::new();
        for live in self.renderer.live.values() {
            let (size, mut low) = (live.bits_read.len(), 0);
            for run in live.bits_read.chunk_by(|a, b| a == b) {
                if !run[0] {
                    unread += &format!(", {}", Text::select(&live.name, size, low, run.len()));
                }
                low += run.len();
            }
        }
        if unread.is_empty() {
            return unread;
        }
        let sink = self.renderer.names.claim("unused");
        format!(
            "// The bits that nothing reads, listed for the linter.\nwire {sink} = &{{1'b0{unread}}};"
        )
    }
}

/// The sections, as far as they have been written.
struct Page<'a> {
    writer: &'a Writer,
    by_name: BTreeMap<&'a str, NetId>,
    declared: BTreeSet<NetId>,
    /// Each comment stands once. This has the title of the section that it is in.
    said: BTreeMap<&'a str, String>,
    /// Of the present section: its nets with no logic yet, what it reads from later ones, its text.
    waiting: BTreeSet<NetId>,
    from_below: String,
    text: String,
}

impl<'a> Page<'a> {
    fn new(writer: &'a Writer) -> Self {
        let (live, nets) = (&writer.renderer.live, &writer.renderer.netlist.nets);
        Self {
            writer,
            by_name: live.iter().map(|(&id, live)| (&*live.name, id)).collect(),
            declared: live
                .keys()
                .copied()
                .filter(|&id| nets[id].port.is_some())
                .collect(),
            said: BTreeMap::new(),
            waiting: BTreeSet::new(),
            from_below: String::new(),
            text: String::new(),
        }
    }

    fn sections(mut self, module: &str) -> Vec<String> {
        let mut members: BTreeMap<usize, Vec<NetId>> = BTreeMap::new();
        for &id in self.writer.renderer.live.keys() {
            members.entry(self.section_of(id)).or_default().push(id);
        }
        let mut sections = Vec::new();
        for (index, members) in members {
            self.section(&members);
            let from_below = match std::mem::take(&mut self.from_below) {
                none if none.is_empty() => none,
                lines => format!("// Driven further down.\n{lines}\n"),
            };
            let text = from_below + &std::mem::take(&mut self.text);
            if !text.is_empty() {
                let section = format!("{}\n{text}", self.heading(index, module));
                sections.push(section.replace("\n\n\n", "\n\n").trim_end().to_owned());
            }
        }
        sections
    }

    /// An output goes with the last of the nets that it is made from.
    fn section_of(&self, id: NetId) -> usize {
        let nets = &self.writer.renderer.netlist.nets;
        let sources = match (nets[id].port, self.writer.written.get(&id)) {
            (Some(_), Some(logic)) => self.reads(&logic.text("", "")),
            _ => Vec::new(),
        };
        let sections = sources.into_iter().chain([id]).map(|net| nets[net].section);
        sections.max().unwrap_or_default()
    }

    fn heading(&mut self, index: usize, module: &str) -> String {
        let section = &self.writer.renderer.netlist.sections[index];
        let title = match (&*section.path, &*section.title) {
            ("", "") => module.to_owned(),
            ("", only) | (only, "") => only.to_owned(),
            (path, title) => format!("{path}: {title}"),
        };
        let (mut text, mut repeats) = (String::new(), None);
        for paragraph in section.paragraphs.iter().filter(|text| !text.is_empty()) {
            match self.said.entry(paragraph).or_insert(title.clone()) {
                first if *first == title => text += &self.comment(paragraph, &section.path),
                first => repeats = Some(format!("// As in {first}.\n")),
            }
        }
        let text = repeats.filter(|_| text.is_empty()).unwrap_or(text);
        format!("// {:-<1$}\n{text}", format!("---- {title} "), COLUMNS - 7)
    }

    /// Constants and registers, then the wires in the order of their use, then what is clocked.
    fn section(&mut self, members: &[NetId]) {
        let mut clocked: Vec<(&str, Vec<Code>)> = Vec::new();
        let has_no_logic = |id: &&NetId| !self.writer.written.contains_key(id);
        let (constants, others): (Vec<NetId>, Vec<NetId>) = members.iter().partition(has_no_logic);
        for id in constants.into_iter().chain(others) {
            match self.writer.written.get(&id) {
                Some(Written::Wire(_) | Written::Process(_)) => _ = self.waiting.insert(id),
                Some(Written::Primitive(_)) => {
                    self.declare(id, ";");
                    self.waiting.insert(id);
                }
                Some(Written::Register(event, code)) => {
                    self.declare(id, ";");
                    let known = clocked.iter().position(|(known, _)| known == event);
                    let at = known.unwrap_or(clocked.len());
                    clocked.extend(known.is_none().then(|| (&**event, Vec::new())));
                    merge(&mut clocked[at].1, code.clone());
                }
                None => self.declare(id, ";"),
            }
        }
        let is_port = |id: &&NetId| self.writer.renderer.netlist.nets[**id].port.is_some();
        let (outputs, inner): (Vec<NetId>, Vec<NetId>) = members.iter().partition(is_port);
        inner.into_iter().for_each(|id| self.write(id));
        for (event, code) in clocked {
            let block = headed(&format!("always {event}"), &code);
            self.prepare(&block);
            self.text += &format!("\n{block}\n");
        }
        self.text += if self.text.is_empty() { "" } else { "\n" };
        outputs.into_iter().for_each(|id| self.write(id));
    }

    /// Writes a net's logic, if that is still to do in this section.
    fn write(&mut self, id: NetId) {
        if !self.waiting.remove(&id) {
            return;
        }
        let (logic, name) = (
            &self.writer.written[&id],
            &self.writer.renderer.live[&id].name,
        );
        let reads = logic.text("", "");
        self.prepare(&reads.replace(&format!("{name} ="), ""));
        match logic {
            Written::Wire(value) if !self.declared.contains(&id) => {
                self.declare(id, &format!(" = {value};"));
            }
            Written::Primitive(code) => self.text += &format!("\n{code}\n\n"),
            _ => {
                self.declare(id, ";");
                self.text += &format!("{}\n", logic.text(&format!("assign {name} = "), ";"));
            }
        }
    }

    /// Makes sure that all that `code` reads has been declared.
    fn prepare(&mut self, code: &str) {
        for id in self.reads(code) {
            self.write(id);
            if self.declared.insert(id) {
                self.from_below += &format!("{};\n", self.writer.declaration(id));
            }
        }
    }

    /// Gives a net its comment, and its declaration unless an earlier section has needed that.
    fn declare(&mut self, id: NetId, rest: &str) {
        let (writer, note) = (self.writer, self.note(id));
        if self.declared.insert(id) {
            self.text += &format!("{note}{}{rest}\n", writer.declaration(id));
        } else if writer.registers.contains(&id) && !note.is_empty() {
            self.text += &format!(
                "{note}// ({} is declared above.)\n",
                writer.renderer.live[&id].name
            );
        } else if writer.renderer.netlist.nets[id].port.is_none() {
            self.text += &note;
        }
    }

    fn reads(&self, code: &str) -> Vec<NetId> {
        let words = code.split(|c: char| !c.is_ascii_alphanumeric() && !"_'.".contains(c));
        words
            .filter_map(|word| self.by_name.get(word).copied())
            .collect()
    }

    fn note(&mut self, id: NetId) -> String {
        let net = &self.writer.renderer.netlist.nets[id];
        match self.said.insert(&net.note, String::new()) {
            None => self.comment(&net.note, &net.scope),
            Some(_) => String::new(),
        }
    }

    /// Comment lines, in which a field of the block at `path` has the name that the Verilog gives it.
    fn comment(&self, text: &str, path: &str) -> String {
        let renderer = &self.writer.renderer;
        let piece = |(index, piece): (usize, &str)| {
            let name = names::join(path, piece);
            let field =
                (renderer.netlist.nets.iter()).position(|net| index % 2 == 1 && net.name == name);
            let live = field.and_then(|id| renderer.live.get(&renderer.netlist.source(id)));
            live.map_or(piece.to_owned(), |live| live.name.clone())
        };
        let text = text.replace("[`", "`").replace("`]", "`");
        let text: String = text.split('`').enumerate().map(piece).collect();
        let lines = wrap(&text, COLUMNS - 7);
        lines.iter().map(|line| format!("// {line}\n")).collect()
    }
}
