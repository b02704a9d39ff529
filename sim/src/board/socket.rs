//! The board's top in a socket: its pins gathered into buses, and its tristate bus resolved, which
//! Verilator cannot do across the edge of a model.

use onebit_hdl::verilog::Module;

use crate::Source;

const PRIMITIVES: &str = include_str!("primitives.v");
/// The top leaves unused ports of the primitives open, and gives input pins to their `inout`.
const WAIVERS: &str = "/* verilator lint_off PINMISSING */\n/* verilator lint_off ASSIGNIN */\n";

const INPUTS: [(&str, usize); 9] = [
    ("clock", 1),
    ("button_n", 1),
    ("uart_rx", 1),
    ("fifo_rxf_n", 1),
    ("fifo_txe_n", 1),
    ("chip_drives", 1),
    ("chip_data", 8),
    ("comparator", 2),
    ("mic_data", 1),
];
const OUTPUTS: [(&str, usize); 11] = [
    ("led", 8),
    ("uart_tx", 1),
    ("fifo_rd_n", 1),
    ("fifo_wr_n", 1),
    ("board_drives", 1),
    ("bus", 8),
    ("pdm", 16),
    ("bit_clock", 1),
    ("playing", 1),
    ("feedback", 2),
    ("mic_clock", 1),
];

pub fn source(top: &Module) -> Source {
    let declare = |direction: &str, (name, width): (&str, usize)| {
        format!("{direction} wire [{}:0] {name}", width - 1)
    };
    let ports: Vec<String> = (INPUTS.map(|port| declare("input", port)).into_iter())
        .chain(OUTPUTS.map(|port| declare("output", port)))
        .collect();
    let connections: Vec<String> = top
        .ports()
        .iter()
        .map(|port| format!(".{}({})", port.name, wire_to(&port.name)))
        .collect();
    // A top for the UART has no cells on the bus.
    let cells = (0..8).map(|bit| format!("data_pads_{bit}_instance"));
    let drivers = cells
        .filter(|cell| top.text().contains(&format!(" {cell}")))
        .map(|cell| format!(" | board.{cell}.driving"));
    // Outputs that this top lacks would start at random.
    let is_port = |name: &str| top.ports().iter().any(|port| port.name == name);
    let unlit = (0..8).filter(|led| !is_port(&format!("led_{led}")));
    let unlit: String = unlit
        .map(|led| format!("assign led[{led}] = 1'b0;\n"))
        .collect();
    let text = format!(
        "{WAIVERS}{PRIMITIVES}{top_text}
        module socket ({ports});
            wire [7:0] fifo_data;
            assign fifo_data = chip_drives ? chip_data : 8'bz;
            assign bus = fifo_data;
            assign board_drives = 1'b0{drivers};
            {unlit}
            {top_name} board ({connections});
        endmodule\n",
        top_text = top.text(),
        top_name = top.name(),
        ports = ports.join(", "),
        drivers = drivers.collect::<String>(),
        connections = connections.join(", "),
    );
    let ports = INPUTS
        .into_iter()
        .chain(OUTPUTS)
        .map(|(name, width)| (name.to_owned(), width));
    Source::new("socket", text, ports.collect())
}

/// `pdm_1` goes to `pdm[1]`.
fn wire_to(port: &str) -> String {
    match port.rsplit_once('_') {
        Some((bus, index)) if index.parse::<u8>().is_ok() => format!("{bus}[{index}]"),
        _ if matches!(port, "crystal" | "oscillator") => "clock".to_owned(),
        _ => port.to_owned(),
    }
}
