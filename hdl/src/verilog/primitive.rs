//! Blocks that bring their own Verilog: RAMs and vendor cells.

use super::names;
use super::netlist::Primitive;
use super::text::{COLUMNS, wrap};
use super::writer::Writer;

impl Writer {
    /// A primitive's own code, with its clock edges as the netlist has them.
    pub fn primitive(&mut self, index: usize) -> String {
        let primitive = self.renderer.netlist.primitives[index].clone();
        let mut parts = primitive.code.trim().split("@(posedge ");
        let mut code = self.renamed(&primitive, parts.next().unwrap_or_default());
        for part in parts {
            let (clock, rest) = part.split_once(')').unwrap_or_default();
            code += &match primitive.port(clock) {
                Some(clock) => self.event(clock).to_string() + &self.renamed(&primitive, rest),
                None => format!("@(posedge {}", self.renamed(&primitive, part)),
            };
        }
        let lines = code.lines().filter(|line| !line.trim().is_empty());
        match primitive.procedural {
            true => as_ours(lines),
            false => lines.collect::<Vec<_>>().join("\n"),
        }
    }

    /// `code` with the primitive's ports renamed to the nets that they are joined to, and its `mem`
    /// and `instance…` named after it.
    fn renamed(&mut self, primitive: &Primitive, code: &str) -> String {
        let in_word = |c: char| c.is_ascii_alphanumeric() || "_$.'".contains(c);
        let mut renamed = String::new();
        for piece in code.split_inclusive(|c| !in_word(c)) {
            let word = piece.trim_end_matches(|c| !in_word(c));
            match primitive.port(word) {
                Some(net) => renamed += &self.renderer.kept_net(net),
                None if word == "mem" || word.starts_with("instance") => {
                    renamed += &names::join(&primitive.path, word);
                }
                None => renamed += word,
            }
            renamed += &piece[word.len()..];
        }
        renamed
    }
}

/// rust-hdl's memories, indented like the rest, with several words of their contents on a line.
fn as_ours<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let (mut text, mut contents, mut depth) = (Vec::new(), String::new(), 0_usize);
    for line in lines.map(str::trim) {
        if let Some(word) = stored_word(line) {
            contents += &word;
            continue;
        }
        let words = wrap(&std::mem::take(&mut contents), COLUMNS - 20);
        text.extend(
            words
                .iter()
                .map(|line| format!("    {}", line.replace('=', " = "))),
        );
        depth = depth.saturating_sub(usize::from(line == "end"));
        text.push("    ".repeat(depth) + &spaced(line));
        depth += usize::from(line.ends_with(" begin"));
    }
    text.join("\n")
}

fn spaced(line: &str) -> String {
    match line.starts_with("reg[") {
        true => line.replace(" [", "[").replace('[', " ["),
        false => line.to_owned(),
    }
}

/// `mem[9'b101] = 8'h7f;` as `mem[5]=8'h7f;` and a space.
fn stored_word(line: &str) -> Option<String> {
    let (target, value) = line.split_once("] = ")?;
    let (name, address) = target.split_once('[')?;
    let address = u32::from_str_radix(address.split_once("'b")?.1, 2).ok()?;
    Some(format!("{name}[{address}]={value} "))
}
