//! The Verilog that is flashed is laid out for Verilator's speed. It is the same circuit as the
//! readable form, which the other proofs and the cores' benches see.

use onebit_dsp::design::Design;
use onebit_hdl::board::{Board, Gateware, Wire};
use onebit_hdl::tool::{Tool, ToolError};

/// Joins the two forms at their ports and at the registers and cells of the same name, and proves
/// that each of those gets the same input in both. Equal states then stay equal for ever.
const SCRIPT: &str = "
    read_verilog -lib +/ice40/cells_sim.v
    read_verilog readable.v; rename onebit_board readable
    read_verilog flashed.v; rename onebit_board flashed
    proc; opt_clean; memory_collect; opt_clean
    equiv_make readable flashed both; hierarchy -top both
    opt_expr -mux_bool; opt_dff -nosdff; opt_clean; opt_merge; opt_clean
    equiv_simple -short -seq 1; equiv_status -assert";

fn compare(readable: &str, flashed: &str) -> Result<(), String> {
    let scratch = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("readable.v", readable),
        ("flashed.v", flashed),
        ("both.ys", SCRIPT),
    ] {
        std::fs::write(scratch.path().join(name), text).unwrap();
    }
    match Tool::YOSYS.run(scratch.path(), ["-q", "both.ys"]) {
        Err(ToolError::Failed(_, log)) => Err(log),
        Err(error) => panic!("{error}"),
        Ok(_) => Ok(()),
    }
}

fn forms(board: &str, wire: Wire) -> [String; 2] {
    let gateware = Gateware::new(Board::named(board).unwrap(), wire)
        .with_modulator(Design::order8(7_056_000).unwrap());
    [gateware.readable_module(), gateware.module()].map(|form| form.unwrap().text().to_owned())
}

#[test]
fn what_is_flashed_is_the_readable_circuit() {
    for (board, wire) in [("cu", Wire::Uart), ("icebreaker", Wire::Fifo)] {
        let [readable, flashed] = forms(board, wire);
        assert_ne!(readable, flashed);
        compare(&readable, &flashed).unwrap_or_else(|log| panic!("{board}: {log}"));
    }
}

#[test]
fn a_difference_in_a_register_a_ram_or_a_pad_is_found() {
    let [readable, flashed] = forms("icebreaker", Wire::Uart);
    for (old, new) in [
        (" <= ", " <= 1'b1 ^ "),
        ("address] <=", "address >> 1] <="),
        (".D_OUT_0(", ".D_OUT_0(~"),
    ] {
        let outcome = compare(&readable, &flashed.replacen(old, new, 1));
        assert!(
            outcome.is_err_and(|log| log.contains("unproven")),
            "`{new}` goes unnoticed"
        );
    }
}
