//! Lays the written logic out as a module: ports, declarations, then the logic of each block.

use std::collections::BTreeSet;

use super::Port;
use super::expression::Type;
use super::netlist::{Driver, NetId};
use super::render::select;
use super::writer::Writer;

impl Writer {
    pub fn declaration(&self, id: NetId) -> String {
        let (net, name) = (
            &self.renderer.netlist.nets[id],
            &self.renderer.live[&id].name,
        );
        let Type { width, signed, .. } = net.ty;
        let sign = if signed { " signed" } else { "" };
        let range = if width > 1 {
            format!(" [{}:0]", width - 1)
        } else {
            String::new()
        };
        match net.driver {
            Driver::Constant(value) => {
                let value = super::render::Text::number(value, width);
                format!("localparam{range} {name} = {value}")
            }
            _ if self.procedural.contains(&id) => format!("reg{sign}{range} {name}"),
            _ => format!("wire{sign}{range} {name}"),
        }
    }

    /// The bits that nothing reads. Linters expect them in a net named `unused`.
    fn unread_bits(&self) -> Vec<String> {
        let mut unread = Vec::new();
        for live in self.renderer.live.values() {
            let mut low = 0;
            for run in live.bits_read.chunk_by(|a, b| a == b) {
                if !run[0] {
                    unread.push(select(&live.name, live.bits_read.len(), low, run.len()));
                }
                low += run.len();
            }
        }
        unread
    }

    pub fn layout(&mut self, name: &str, ports: &[(NetId, Port)]) -> String {
        self.gather();
        let port_lines = ports.iter().map(|(id, port)| {
            let direction = format!("{:?}", port.direction).to_lowercase();
            format!("{direction} {}", self.declaration(*id))
        });
        let port_lines = indent(&port_lines.collect::<Vec<_>>().join(",\n"));
        let nets = &self.renderer.netlist.nets;
        let inner = self
            .renderer
            .live
            .keys()
            .filter(|&&id| nets[id].port.is_none());
        let mut paragraphs: Vec<String> =
            vec![inner.map(|&id| self.declaration(id) + ";\n").collect()];
        for (scope, logic) in &self.sections {
            let title = if scope.is_empty() { name } else { scope };
            let logic: String = logic.values().map(|code| format!("{code}\n")).collect();
            paragraphs.push(format!("// ---- {title} ----\n{logic}"));
        }
        if !self.registers.is_empty() {
            let zero = |id| format!("    {} = 0;\n", self.renderer.live[id].name);
            let zeros: String = self.registers.iter().map(zero).collect();
            paragraphs.push(format!(
                "`ifndef ONEBIT_RANDOM_START\ninitial begin\n{zeros}end\n`endif\n"
            ));
        }
        let unread = self.unread_bits().join(",\n");
        if !unread.is_empty() {
            let sink = self.renderer.names.claim("unused");
            paragraphs.push(format!("wire {sink} = &{{1'b0,\n{}}};\n", indent(&unread)));
        }
        let primitives = &self.renderer.netlist.primitives;
        let modules: BTreeSet<&str> = self
            .primitives
            .iter()
            .map(|&i| &*primitives[i].modules)
            .collect();
        let modules: String = modules.into_iter().collect();
        let body = indent(&paragraphs.join("\n"));
        format!("{modules}module {name} (\n{port_lines}\n);\n{body}\nendmodule\n")
    }
}

pub fn indent(text: &str) -> String {
    let lines = text
        .lines()
        .map(|line| format!("    {line}").trim_end().to_owned());
    lines.collect::<Vec<_>>().join("\n")
}

/// Breaks each line between words. One that starts with a space stays as it is.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split(' ') {
            if !paragraph.starts_with(' ') && line.len() + word.len() > columns {
                lines.push(std::mem::take(&mut line).trim_end().to_owned());
            }
            line += &format!("{word} ");
        }
        lines.push(line.trim_end().to_owned());
    }
    lines
}
