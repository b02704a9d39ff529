//! A core's benches as a cocotb test, which reads the same vector file as the Verilog bench.

use super::interface::is_input;
use super::{Export, docstring};
use crate::export::bench::{Bench, DIGEST_CLOCKS, Pace, RESET_CLOCKS, Step, Table};
use crate::export::testbench::{END_MARK, PATIENCE_CLOCKS, vector_file};

/// What is the same for every core. Its first paragraph and the lines between the marks are replaced.
const TEMPLATE: &str = include_str!("cocotb_bench.py");
const MARK: &str = "# ---- The core ----\n";

pub fn test(export: &Export) -> String {
    let (name, ports) = (export.module.name(), export.module.ports());
    let usage = format!(
        "A cocotb test of each mode against the golden model, whose values are in {vectors}.
  python test_{name}.py                 with Icarus if it is there, or else Verilator
  SIM=verilator python test_{name}.py   with any simulator that cocotb's runner knows
It needs cocotb 2. pytest runs it too, and so does a Makefile or a runner of your own.",
        vectors = vector_file(name)
    );
    let inputs = ports.iter().filter(|port| is_input(port));
    let mut address = 0;
    let modes = (export.benches.iter()).map(|bench| mode(bench, &mut address));
    let core = format!(
        r#"{MARK}
CORE = "{name}"
VECTORS = "{}"
INPUTS = {}
RESET_CLOCKS = {RESET_CLOCKS}
DIGEST_CLOCKS = {DIGEST_CLOCKS}
PATIENCE_CLOCKS = {PATIENCE_CLOCKS}
END_MARK = 0x{END_MARK}


def modes() -> dict[str, list[Domain]]:
    return {{
{}    }}


"#,
        vector_file(name),
        list(inputs.map(|port| &port.name)),
        String::from_iter(modes)
    );
    let parts = Vec::from_iter(TEMPLATE.split(MARK));
    let (_, steps) = parts[0].split_once('\n').unwrap_or_default();
    docstring(&export.preface(&usage)) + steps + &core + parts[2].trim_start()
}

/// `address` is where the next table starts in the vector file.
fn mode(bench: &Bench, address: &mut usize) -> String {
    let mut text = format!("        \"{}\": [\n", bench.mode);
    for domain in &bench.domains {
        let (clock, reset, half_period) = (domain.clock, domain.reset, domain.half_period);
        text += &format!(
            "            Domain(\n                \"{clock}\", \"{reset}\", {half_period},\n"
        );
        for one in &domain.steps {
            text += &format!("                {},\n", step(one, clock, address));
        }
        text += "            ),\n";
    }
    text + "        ],\n"
}

fn step(step: &Step, clock: &str, address: &mut usize) -> String {
    let mut table = |table: &Table| {
        let first = std::mem::replace(address, *address + table.words());
        let (ports, rows) = (list(&table.ports), table.rows.len());
        format!("Table({ports}, start={first}, rows={rows})")
    };
    match step {
        Step::Hold(port, value) => format!("Hold(\"{port}\", {value})"),
        Step::Pulse(port, period) => format!("Pulse(\"{port}\", period={period})"),
        Step::Remember(port) => format!("Remember(\"{port}\")"),
        Step::Feed(rows, pace) => {
            let (class, rest) = match *pace {
                Pace::Strobe(port, period) => ("Strobe", format!("\"{port}\", period={period}")),
                Pace::Handshake(valid, ready, pause) => (
                    "Handshake",
                    format!("\"{valid}\", \"{ready}\", pause={pause}"),
                ),
                Pace::EveryClock => ("Feed", condition("1", clock)),
                Pace::When(holds) => ("Feed", condition(holds, clock)),
                Pace::Round(clocks) => ("Round", format!("clocks={clocks}")),
            };
            format!("{class}({}, {rest})", table(rows))
        }
        Step::Expect(rows, holds) => {
            format!("Expect({}, {})", table(rows), condition(holds, clock))
        }
        Step::Digest(digest) => {
            format!("Digest({}, {})", table(&digest.table), list(&digest.ports))
        }
    }
}

/// A bench's condition in Python. Its words stand apart: names, numbers, `!name`, `&&` and comparisons.
fn condition(verilog: &str, clock: &str) -> String {
    let operand = |name: &str| match name.strip_suffix("_before") {
        Some(port) => format!("now.before[\"{port}\"]"),
        None if name.strip_suffix("_count") == Some(clock) => "now.count".into(),
        None => format!("now[\"{name}\"]"),
    };
    let word = |word: &str| match word.as_bytes() {
        b"&&" => "and".into(),
        b"||" => "or".into(),
        b"1'b1" => "1".into(),
        [b'!', b'a'..=b'z', ..] => format!("not {}", operand(&word[1..])),
        [b'a'..=b'z', ..] => operand(word),
        _ => word.into(),
    };
    let words: Vec<String> = verilog.split(' ').map(word).collect();
    format!("lambda now: {}", words.join(" "))
}

fn list<'a>(names: impl IntoIterator<Item = &'a String>) -> String {
    let quoted = Vec::from_iter(names.into_iter().map(|name| format!("\"{name}\"")));
    format!("[{}]", quoted.join(", "))
}
