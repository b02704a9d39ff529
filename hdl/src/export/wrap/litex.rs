//! A LiteX module around the core.

use super::interface::{Interface, Member, is_input};
use super::{Export, class_name, commented, docstring};
use crate::verilog::Port;

const MAIN_DOMAIN: &str = "sys";

pub fn module(export: &Export) -> String {
    let (name, interface) = (export.module.name(), Interface::of(&export.module));
    let (class, mut members, mut imports) = (class_name(name), String::new(), "");
    for member in &interface.members {
        let (port, statement) = match member {
            Member::Signal(port) => {
                let (name, shape) = (&port.name, shape(port));
                let signal = format!("migen.Signal({shape}, name=\"{name}\")");
                (*port, format!("self.{name} = {signal}"))
            }
            Member::Stream(stream) => {
                imports = "from litex.soc.interconnect import stream\n";
                let (name, data) = (stream.name, stream.data);
                // `stream.Pipeline` looks for these two names. No core has two streams that go one way.
                let end = if is_input(data) { "sink" } else { "source" };
                let layout = format!("[(\"data\", {})]", shape(data));
                let endpoint = format!("stream.Endpoint({layout}, name=\"{name}\")");
                (data, format!("self.{end} = self.{name} = {endpoint}"))
            }
        };
        let way = if is_input(port) { "In" } else { "Out" };
        let meaning = export.meaning(&port.name).unwrap_or_default();
        members += &commented("        # ", &format!("{way}: {meaning}"));
        members += &format!("        {statement}\n");
    }
    let usage = format!("Keep this file beside {name}.v, which it adds to the platform.");
    let about = format!(
        "The ports {}. `ClockDomainsRenamer` chooses others.",
        interface.clocking(MAIN_DOMAIN)
    );
    format!(
        r#"{}
import pathlib

import migen
from litex import gen
{imports}

class {class}(gen.LiteXModule):
    """{name} as a module.

{}    """

    def __init__(self, platform):
{members}
        self.specials += migen.Instance(
            "{name}",
{}        )
        platform.add_source(str(pathlib.Path(__file__).resolve().with_name("{name}.v")))
"#,
        docstring(&export.preface(&usage)),
        commented("    ", &about),
        interface.connections("migen", MAIN_DOMAIN, "data")
    )
}

fn shape(port: &Port) -> String {
    match port.signed {
        true => format!("({}, True)", port.width),
        false => port.width.to_string(),
    }
}
