//! What yosys's netlist needs before nextpnr reads it.

use std::collections::BTreeSet;

use serde_json::{Value, json};

/// Asks an ECP5's nextpnr to put each register that drives an output into that pin's own cell.
pub fn mark_output_registers(top: &mut Value) {
    let ports = top["ports"].as_object().into_iter().flatten();
    let outputs = ports.filter(|(_, port)| port["direction"] == "output");
    let nets: Vec<Value> = outputs.map(|(_, port)| port["bits"].clone()).collect();
    for (_, cell) in top["cells"].as_object_mut().into_iter().flatten() {
        if cell["type"] == "TRELLIS_FF" && nets.contains(&cell["connections"]["Q"]) {
            cell["attributes"]["syn_useioff"] = json!("1");
            cell["attributes"]["ioff_dir"] = json!("output");
        }
    }
}

/// nextpnr's router can loop for ever on an adder cell that has one net on both operands, as two
/// sign extensions of one value give. A buffer makes the second a net of its own.
pub fn separate_twin_operands(cells: &mut Value) {
    /// Nets are numbered from 2, and no chip has this many.
    const COPY_OFFSET: u64 = 1 << 24;
    let Some(cells) = cells.as_object_mut() else {
        return;
    };
    let mut twins = BTreeSet::new();
    for cell in cells.values_mut() {
        let (first, second) = match cell["type"].as_str() {
            Some("SB_CARRY") => ("I0", "I1"),
            Some("SB_LUT4") => ("I1", "I2"),
            _ => continue,
        };
        let pins = &mut cell["connections"];
        if let Some(net) = pins[first][0]
            .as_u64()
            .filter(|_| pins[first] == pins[second])
        {
            pins[second] = json!([net + COPY_OFFSET]);
            twins.insert(net);
        }
    }
    for net in twins {
        let buffer = json!({
            "type": "SB_LUT4",
            "parameters": {"LUT_INIT": "1010101010101010"},
            "port_directions": {"I0": "input", "O": "output"},
            "connections": {"I0": [net], "O": [net + COPY_OFFSET]},
        });
        cells.insert(format!("copy_of_net_{net}"), buffer);
    }
}
