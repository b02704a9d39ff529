//! A FuseSoC core file.

use super::{Export, commented};
use crate::export::testbench::vector_file;

pub fn core(export: &Export) -> String {
    let name = export.module.name();
    let full_name = format!("onebit:cores:{name}:{}", env!("CARGO_PKG_VERSION"));
    let usage = format!(
        "Name onebit:cores:{name} under `depend` in your own core. To check it:
  fusesoc --cores-root . run --target lint onebit:cores:{name}
  fusesoc --cores-root . run --target sim onebit:cores:{name}"
    );
    // Text is quoted, or YAML would read a module called `yes` as a truth value.
    let description = serde_json::Value::from(export.summary());
    let vectors = vector_file(name);
    format!(
        r#"CAPI=2:
{}
name: "{full_name}"
description: {description}

filesets:
  rtl:
    files: ["{name}.v"]
    file_type: verilogSource-2005
  bench:
    files:
      - "{name}_tb.v": {{file_type: verilogSource-2005}}
      - "{vectors}": {{file_type: user, copyto: "{vectors}"}}

targets:
  default:
    filesets: [rtl]
    toplevel: "{name}"
  lint:
    description: Verilator's lint, with every warning
    filesets: [rtl]
    toplevel: "{name}"
    flow: lint
    flow_options:
      tool: verilator
      verilator_options: [-Wall]
  sim:
    description: The core against its golden model
    filesets: [rtl, bench]
    toplevel: "{name}_tb"
    flow: sim
    flow_options:
      tool: icarus
"#,
        commented("# ", &export.preface(&usage))
    )
}
