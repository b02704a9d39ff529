//! A VHDL package that declares the core as a component.

use super::interface::is_input;
use super::{Error, Export, commented};
use crate::verilog::Port;

/// The reserved words of VHDL-2019, and the names that the package itself needs.
const TAKEN: &str = "abs access after alias all and architecture array assert assume \
    assume_guarantee attribute begin block body buffer bus case component configuration constant \
    context cover default disconnect downto else elsif end entity exit fairness file for force \
    function generate generic group guarded if impure in inertial inherit inout is label library \
    linkage literal loop map mod nand new next nor not null of on open or others out package \
    parameter port postponed private procedure process property protected pure range record \
    register reject release rem report restrict restrict_guarantee return rol ror select sequence \
    severity shared signal sla sll sra srl strong subtype then to transport type unaffected units \
    until use variable view vmode vpkg vprop vunit wait when while with xnor xor \
    ieee std work std_logic std_logic_vector";

pub fn package(export: &Export) -> Result<String, Error> {
    let (name, ports) = (export.module.name(), export.module.ports());
    check(name)?;
    let widest = ports.iter().map(|port| port.name.len()).max().unwrap_or(0);
    let declaration = |port: &Port| {
        let mode = if is_input(port) { "in " } else { "out" };
        let kind = match port.width {
            1 => "std_logic".to_owned(),
            width => format!("std_logic_vector({} downto 0)", width - 1),
        };
        export.remark("            -- ", &port.name)
            + &format!("            {:widest$} : {mode} {kind}", port.name)
    };
    let ports = Vec::from_iter(ports.iter().map(declaration)).join(";\n");
    let usage = format!(
        "Add this file and {name}.v to a mixed-language project, and write:\n  use work.{name}_pkg.all;"
    );
    Ok(format!(
        "{}
library ieee;
use ieee.std_logic_1164.all;

package {name}_pkg is
    component {name} is
        port (
{ports}
        );
    end component;
end package;
",
        commented("-- ", &export.preface(&usage))
    ))
}

fn check(name: &str) -> Result<(), Error> {
    let is_taken = (TAKEN.split_whitespace()).any(|word| word.eq_ignore_ascii_case(name));
    let why = match is_taken {
        true => "it is reserved",
        false if name.contains("__") || name.ends_with('_') => {
            "a `_` must stand between letters or digits"
        }
        false => return Ok(()),
    };
    Err(Error::Impossible(format!(
        "`{name}` cannot name a component in VHDL, where {why}; choose another --name"
    )))
}
