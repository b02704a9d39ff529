//! Sorts nets into sections, and gives them their comments, as the hierarchy is walked.

use super::netlist::{NetId, Netlist, Section};

#[derive(Default)]
pub struct Outline {
    /// The blocks that have been entered and not left.
    open: Vec<Entered>,
    /// The comment on the field that comes next.
    note: String,
}

struct Entered {
    /// The comment that its parent has on it.
    note: String,
    first_net: NetId,
    first_section: usize,
    /// Where its next field goes.
    section: usize,
    /// Whether a heading would start a new section, and not just name the first.
    has_logic: bool,
}

impl Outline {
    pub fn enter(&mut self, path: &str, netlist: &mut Netlist) {
        let section = netlist.add_section(path);
        self.open
            .last_mut()
            .into_iter()
            .for_each(|parent| parent.has_logic = true);
        self.open.push(Entered {
            note: std::mem::take(&mut self.note),
            first_net: netlist.nets.len(),
            first_section: section,
            section,
            has_logic: false,
        });
    }

    /// The top block's comment is left out: its data sheet says more.
    pub fn comment_on_block(&mut self, text: &str, netlist: &mut Netlist) {
        if let [_, .., block] = &self.open[..] {
            netlist.sections[block.section]
                .paragraphs
                .extend(paragraphs(text));
        }
    }

    pub fn comment_on_field(&mut self, text: &str, netlist: &mut Netlist) {
        let (Some(block), Some(heading)) = (self.open.last_mut(), text.trim().strip_prefix('#'))
        else {
            self.note = paragraphs(text).next().unwrap_or_default();
            return;
        };
        let (title, rest) = heading.split_once('\n').unwrap_or((heading, ""));
        if block.has_logic {
            let path = netlist.sections[block.section].path.clone();
            block.section = netlist.add_section(&path);
        }
        let (section, mut rest) = (&mut netlist.sections[block.section], paragraphs(rest));
        section.title = title.trim().to_owned();
        section.paragraphs.extend(rest.next());
        self.note = rest.next().unwrap_or_default();
    }

    /// Places the nets from `first` on, which are one field's.
    pub fn place(&mut self, first: NetId, is_port: bool, netlist: &mut Netlist) {
        let Some(block) = self.open.last_mut() else {
            return;
        };
        block.has_logic |= !is_port;
        for net in netlist.nets[first..].iter_mut() {
            (net.section, net.note) = (block.section, std::mem::take(&mut self.note));
        }
    }

    /// Leaves a block. One that is just a `value`, such as a register, joins its parent's section.
    pub fn leave(&mut self, value: Option<NetId>, netlist: &mut Netlist) {
        let (Some(block), parent) = (self.open.pop(), self.open.last()) else {
            return;
        };
        match (value, parent) {
            (Some(value), Some(parent)) => {
                netlist.sections.truncate(block.first_section);
                (netlist.nets[block.first_net..].iter_mut())
                    .for_each(|net| net.section = parent.section);
                if !block.note.is_empty() {
                    netlist.nets[value].note = block.note;
                }
            }
            _ if block.note.is_empty() => {}
            _ => netlist.sections[block.first_section]
                .paragraphs
                .insert(0, block.note),
        }
    }
}

impl Netlist {
    fn add_section(&mut self, path: &str) -> usize {
        let (path, title, paragraphs) = (path.into(), String::new(), Vec::new());
        self.sections.push(Section {
            path,
            title,
            paragraphs,
        });
        self.sections.len() - 1
    }
}

/// Each paragraph of a doc comment as one line. A line that is indented, as an equation is, stays.
fn paragraphs(text: &str) -> impl Iterator<Item = String> {
    text.trim_end().split("\n\n").map(|paragraph| {
        let line = |line: &str| match line.starts_with("   ") {
            true => format!("\n  {}\n", line.trim()),
            false => format!("{} ", line.trim()),
        };
        let joined: String = paragraph.lines().map(line).collect();
        joined
            .replace("\n\n", "\n")
            .trim_start_matches('\n')
            .trim_end()
            .to_owned()
    })
}
