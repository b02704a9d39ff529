//! Files that bring a core into another language or framework. All come from the module's ports and
//! the data sheet, so a new core has them too.

mod amaranth;
mod cocotb;
mod fusesoc;
mod interface;
mod litex;
mod vhdl;

use super::{Error, Export, File};
use crate::verilog::wrap;

const COLUMNS: usize = 100;

/// A language or a framework that a core can be wrapped for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Wrapper {
    /// `NAME_pkg.vhd`: a package with the component's declaration.
    Vhdl,
    /// `NAME.core`, with the targets `lint` and `sim`.
    FuseSoc,
    /// `NAME_amaranth.py`: a component with a signature.
    Amaranth,
    /// `NAME_litex.py`: a module with stream endpoints.
    LiteX,
    /// `test_NAME.py`: the exported bench as a cocotb test.
    Cocotb,
}

impl Export {
    /// One more file, which belongs in the folder of the [`files`](Self::files). It fails if the
    /// module's name is not allowed in that language.
    pub fn wrapper(&self, wrapper: Wrapper) -> Result<File, Error> {
        let name = self.module.name();
        let (name, text) = match wrapper {
            Wrapper::Vhdl => (format!("{name}_pkg.vhd"), vhdl::package(self)?),
            Wrapper::FuseSoc => (format!("{name}.core"), fusesoc::core(self)),
            Wrapper::Amaranth => (format!("{name}_amaranth.py"), amaranth::component(self)),
            Wrapper::LiteX => (format!("{name}_litex.py"), litex::module(self)),
            Wrapper::Cocotb => (format!("test_{name}.py"), cocotb::test(self)),
        };
        Ok(File { name, text })
    }

    /// A wrapper's first paragraphs, with `usage` in their middle.
    fn preface(&self, usage: &str) -> String {
        let (name, summary) = (self.module.name(), self.summary());
        format!(
            "{name}: {summary}\n\n{usage}\n\nWritten by onebit {} ({}). The data sheet is at the top of {name}.v.",
            env!("CARGO_PKG_VERSION"),
            env!("CARGO_PKG_LICENSE"),
        )
    }

    /// What the data sheet says of a port, as lines that start with `lead`.
    fn remark(&self, lead: &str, port: &str) -> String {
        commented(lead, self.meaning(port).unwrap_or_default())
    }
}

/// `text` in lines that start with `lead`.
fn commented(lead: &str, text: &str) -> String {
    let line = |line: &String| format!("{lead}{line}").trim_end().to_owned() + "\n";
    wrap(text, COLUMNS - lead.len()).iter().map(line).collect()
}

fn docstring(text: &str) -> String {
    format!("\"\"\"{}\"\"\"\n", commented("", text))
}

/// `onebit_dac` as `OnebitDac`. The wrappers import nothing with a capital, so only keywords clash.
fn class_name(module: &str) -> String {
    let words = module.split('_').filter(|word| !word.is_empty());
    let name: String = (words.map(|word| word[..1].to_uppercase() + &word[1..])).collect();
    match name.as_str() {
        "True" | "False" | "None" => name + "Core",
        _ => name,
    }
}
