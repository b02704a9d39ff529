//! A core's benches as one self-checking Verilog module, and its vector file.

use super::bench::{Bench, DIGEST_CLOCKS, Digest, Domain, Pace, RESET_CLOCKS, Step, Table};
use crate::verilog::{Direction, Module, indent};

/// A core that takes and gives nothing for this long has hung.
pub const PATIENCE_CLOCKS: usize = 100_000;
/// The vector file's last word. Without it, a missing file would compare unknowns with unknowns.
pub const END_MARK: &str = "600df11e";

pub fn vector_file(name: &str) -> String {
    format!("{name}_vectors.hex")
}

/// The tables one after the other, in the form that `$readmemh` reads.
pub fn vectors(module: &Module, benches: &[Bench]) -> String {
    let name = module.name();
    let mut text = format!("// Inputs for {name}, and what its golden model makes of them.\n");
    for bench in benches {
        for table in bench.tables() {
            let (mode, ports, rows) = (&bench.mode, table.ports.join(" "), table.rows.len());
            text += &format!("\n// {mode}: {ports} ({rows} rows)\n");
            let widths: Vec<usize> = table.ports.iter().map(|port| width(module, port)).collect();
            let word = |(value, width): (&u64, &usize)| {
                format!(
                    "{:01$x}",
                    value & (u64::MAX >> (64 - width)),
                    width.div_ceil(4)
                )
            };
            for row in &table.rows {
                let words: Vec<String> = row.iter().zip(&widths).map(word).collect();
                text += &(words.join(" ") + "\n");
            }
        }
    }
    text + &format!("\n// The end\n{END_MARK}\n")
}

pub fn verilog(module: &Module, benches: &[Bench]) -> String {
    let (name, mut modes, mut end) = (module.name(), String::new(), 0);
    for (index, bench) in benches.iter().enumerate() {
        let writer = Writer {
            module,
            mode: &bench.mode,
            logic: String::new(),
            driven: Vec::new(),
            rows: Vec::new(),
            finished: Vec::new(),
            address: &mut end,
        };
        modes += &format!("\n{}\n", indent(&writer.bench(index, bench)));
    }
    let (file, last) = (vector_file(name), benches.len() - 1);
    format!(
        r#"// Checks {name} against its golden model, with a core of its own for each mode.
// It prints PASS, or FAIL and stops with an error.
// Run it in the folder of the vector file, or set VECTORS:
//   iverilog -o bench {name}_tb.v {name}.v && vvp bench

module {name}_tb;
    parameter VECTORS = "{file}";
    reg [63:0] vectors [0:{end}];
    reg [{last}:0] passed = 0;
    initial begin
        $readmemh(VECTORS, vectors);
        if (vectors[{end}] !== 64'h{END_MARK}) $fatal(1, "FAIL: %0s is missing or cut short", VECTORS);
        wait (&passed);
        $display("PASS: {name} matches its golden model");
        $finish;
    end
{modes}endmodule
"#
    )
}

/// A column without its slice.
fn net(column: &str) -> &str {
    column.split_once('[').map_or(column, |(net, _)| net)
}

fn width(module: &Module, column: &str) -> usize {
    let mut bounds = column
        .split(['[', ':', ']'])
        .filter_map(|part| part.parse::<usize>().ok());
    let port = module.ports().iter().find(|port| port.name == column);
    match (bounds.next(), bounds.next()) {
        (Some(high), Some(low)) => high - low + 1,
        _ => port.map_or(1, |port| port.width),
    }
}

struct Writer<'a> {
    module: &'a Module,
    mode: &'a str,
    logic: String,
    driven: Vec<String>,
    /// Each table's row counter.
    rows: Vec<String>,
    /// For each expected table, the condition that all of it has come.
    finished: Vec<String>,
    /// Where the next table starts in the vector file.
    address: &'a mut usize,
}

impl Writer<'_> {
    fn bench(mut self, index: usize, bench: &Bench) -> String {
        for domain in &bench.domains {
            self.domain(index, domain);
        }
        let (mut wires, mut connections) = (String::new(), Vec::new());
        for port in self.module.ports() {
            let name = &port.name;
            wires += &match port.width {
                1 => format!("    wire {name};\n"),
                width => format!("    wire [{}:0] {name};\n", width - 1),
            };
            connections.push(format!("        .{name}({name})"));
            if port.direction == Direction::Input && !self.driven.contains(name) {
                self.logic += &format!("    assign {name} = 0;\n");
            }
        }
        let (name, mode, logic) = (self.module.name(), self.mode, self.logic);
        let (connections, clock) = (connections.join(",\n"), bench.domains[0].clock);
        let (progress, finished) = (self.rows.join(" + "), self.finished.join(" && "));
        format!(
            r#"// ---- {mode} ----
generate if (1) begin : mode_{index}
{wires}    {name} core (
{connections}
    );
{logic}
    integer progress = 0;
    integer idle_clocks = 0;
    always @(posedge {clock}) begin
        progress <= {progress};
        idle_clocks <= progress == {progress} ? idle_clocks + 1 : 0;
        if (idle_clocks == {PATIENCE_CLOCKS}) $fatal(1, "FAIL: {mode}: the core has stopped giving output");
        if ({finished}) passed[{index}] <= 1;
    end
end endgenerate"#
        )
    }

    fn domain(&mut self, index: usize, domain: &Domain) {
        let Domain {
            clock,
            reset,
            half_period,
            ..
        } = *domain;
        self.logic += &format!(
            "
    reg {clock}_level = 0;
    integer {clock}_count = -{RESET_CLOCKS};
    wire {clock}_running = {clock}_count >= 0;
    initial while (passed[{index}] !== 1) #{half_period} {clock}_level = !{clock}_level;
    always @(posedge {clock}) {clock}_count <= {clock}_count + 1;
"
        );
        self.drive(clock, format!("{clock}_level"));
        if !self.driven.iter().any(|port| port == reset) {
            self.drive(reset, format!("!{clock}_running"));
        }
        for step in &domain.steps {
            match step {
                Step::Hold(port, value) => {
                    self.drive(port, format!("{}'d{value}", width(self.module, port)))
                }
                Step::Pulse(port, period) => self.drive(
                    port,
                    format!("{clock}_running && {clock}_count % {period} == 0"),
                ),
                Step::Remember(port) => {
                    self.logic += &format!(
                        "    reg {port}_before = 0;\n    always @(posedge {clock}) {port}_before <= {port};\n"
                    );
                }
                Step::Feed(table, pace) => self.feed(clock, table, pace),
                Step::Expect(table, condition) => self.expect(clock, table, condition),
                Step::Digest(digest) => self.digest(clock, digest),
            }
        }
    }

    fn drive(&mut self, port: &str, value: String) {
        self.logic += &format!("    assign {port} = {value};\n");
        self.driven.push(net(port).into());
    }

    /// Declares a table's row counter. Gives its name, and each port's value in the present row.
    fn open(&mut self, table: &Table) -> (String, Vec<String>) {
        let row = format!("{}_row", net(&table.ports[0]));
        self.logic += &format!("\n    integer {row} = 0;\n");
        let value = |(column, port): (usize, &String)| {
            let (first, stride) = (*self.address + column, table.ports.len());
            format!(
                "vectors[{first} + {stride} * {row}][{}:0]",
                width(self.module, port) - 1
            )
        };
        let values = table.ports.iter().enumerate().map(value).collect();
        *self.address += table.words();
        self.rows.push(row.clone());
        (row, values)
    }

    fn feed(&mut self, clock: &str, table: &Table, pace: &Pace) {
        let (row, values) = self.open(table);
        let rows_left = format!("{row} < {}", table.rows.len());
        for (port, value) in table.ports.iter().zip(values) {
            self.drive(port, format!("{rows_left} ? {value} : 0"));
        }
        let offered = format!("{clock}_running && {rows_left}");
        let taken = match *pace {
            Pace::Strobe(port, period) => {
                self.drive(port, format!("{offered} && {clock}_count % {period} == 0"));
                port.to_owned()
            }
            Pace::Handshake(valid, ready, pause) => {
                self.logic += &format!(
                    "    integer {valid}_due = 0;
    always @(posedge {clock}) if ({valid} && {ready}) {valid}_due <= {clock}_count + {pause};\n"
                );
                self.drive(valid, format!("{offered} && {clock}_count >= {valid}_due"));
                format!("{valid} && {ready}")
            }
            Pace::EveryClock => offered,
            Pace::When(condition) => format!("{offered} && {condition}"),
            Pace::Round(clocks) => {
                let rows = table.rows.len();
                self.logic += &format!(
                    "    always @(posedge {clock}) if ({clock}_running && ({clock}_count + 1) % {clocks} == 0)
        {row} <= ({row} + 1) % {rows};\n"
                );
                return;
            }
        };
        self.logic += &format!("    always @(posedge {clock}) if ({taken}) {row} <= {row} + 1;\n");
    }

    fn digest(&mut self, clock: &str, digest: &Digest) {
        let fold = |hash, port: &String| {
            let padding = 32 - width(self.module, port);
            format!("({hash}) * 1021 + {{{padding}'d0, {port}}}")
        };
        let next = digest.ports.iter().fold("digest".to_owned(), fold);
        self.logic += &format!(
            "
    // A hash of the outputs in every clock. Row n holds it after {DIGEST_CLOCKS} * (n + 1) - 1 clocks.
    reg [31:0] digest = 0;
    always @(posedge {clock}) if ({clock}_running) digest <= {next};"
        );
        let is_due = format!("({clock}_count + 1) % {DIGEST_CLOCKS} == 0");
        self.expect(clock, &digest.table, &is_due);
    }

    fn expect(&mut self, clock: &str, table: &Table, condition: &str) {
        let (row, values) = self.open(table);
        let (mode, count) = (self.mode, table.rows.len());
        self.logic += &format!(
            "    always @(posedge {clock}) if ({clock}_running && {row} < {count} && ({condition})) begin\n"
        );
        for (port, value) in table.ports.iter().zip(values) {
            self.logic += &format!(
                "        if ({port} !== {value})
            $fatal(1, \"FAIL: {mode}, row %0d: {port} is %h, not %h\", {row}, {port}, {value});\n"
            );
        }
        self.logic += &format!("        {row} <= {row} + 1;\n    end\n");
        self.finished.push(format!("{row} == {count}"));
    }
}
