//! An Amaranth component around the core.

use super::interface::{Interface, Member, is_input};
use super::{Export, class_name, commented, docstring};
use crate::verilog::Port;

const MAIN_DOMAIN: &str = "sync";

pub fn component(export: &Export) -> String {
    let (name, interface) = (export.module.name(), Interface::of(&export.module));
    let (class, mut members, mut imports) = (class_name(name), String::new(), "wiring");
    for member in &interface.members {
        let (name, port, description) = match member {
            Member::Signal(port) => (port.name.as_str(), *port, shape(port)),
            Member::Stream(stream) => {
                imports = "stream, wiring";
                let signature = format!("stream.Signature({})", shape(stream.data));
                (stream.name, stream.data, signature)
            }
        };
        let flow = if is_input(port) { "In" } else { "Out" };
        members += &export.remark("    #: ", &port.name);
        members += &format!("    {name}: wiring.{flow}({description})\n");
    }
    let usage = format!(
        "Keep this file beside {name}.v, which it adds to the platform. Amaranth's own simulator \
         cannot run Verilog: convert the design, and simulate the two files together."
    );
    let about = format!(
        "The ports {}. `DomainRenamer` chooses others.",
        interface.clocking(MAIN_DOMAIN)
    );
    format!(
        r#"{}
import pathlib

from amaranth import hdl
from amaranth.lib import {imports}


class {class}(wiring.Component):
    """{name} as a component.

{}    """

    source = pathlib.Path(__file__).resolve().with_name("{name}.v")

{members}
    def elaborate(self, platform):
        if platform is not None:
            platform.add_file(self.source.name, self.source.read_text())
        return hdl.Instance(
            "{name}",
{}        )
"#,
        docstring(&export.preface(&usage)),
        commented("    ", &about),
        interface.connections("hdl", MAIN_DOMAIN, "payload")
    )
}

fn shape(port: &Port) -> String {
    match port.signed {
        true => format!("hdl.signed({})", port.width),
        false => port.width.to_string(),
    }
}
