//! Proofs on the emitted Verilog. Each holds by induction from any contents of registers and RAM,
//! reaches its covers, and fails on a planted fault. The `.sv` files say what is proved.

mod forms;
mod modulator;
mod prover;

use onebit_dsp::dac;
use onebit_formats::link::{Frame, Kind};
use onebit_hdl::deserializer::{Deserializer, MAX_CHANNELS};
use onebit_hdl::interleaver::Interleaver;
use onebit_hdl::link::{Deframer, Fifo, Ft232hPort};

use prover::Proof;

/// `properties`, after a wire `f_<name>` for each of `names` that joins that register of all channels.
fn with_channels(names: [&str; 2], properties: &str) -> String {
    let joined = names.map(|name| {
        let registers: Vec<_> = (0..MAX_CHANNELS)
            .rev()
            .map(|index| format!("{name}_{index}"))
            .collect();
        format!(
            "wire [{}:0] f_{name} = {{{}}};\n",
            8 * MAX_CHANNELS - 1,
            registers.join(", ")
        )
    });
    joined.concat() + properties
}

/// Proves the board's FIFO, and gives one that is small enough to fill within a solver's reach.
fn small_fifo_after_proving(properties: &str) -> Proof {
    let properties = include_str!("fifo.sv").to_owned() + properties;
    Proof::new(&Fifo::<13>::default(), &properties).holds_by_induction(1);
    Proof::new(&Fifo::<1>::default(), &properties)
}

#[test]
fn the_fifo_keeps_order_and_loses_nothing() {
    small_fifo_after_proving(include_str!("fifo_order.sv"))
        .covers(10)
        .catches("memory_mem[written[0]] <=", "memory_mem[~written[0]] <=", 8)
        .catches("written <= committed;", "written <= written;", 5);
}

#[test]
fn a_host_that_keeps_to_its_credit_cannot_overflow_the_fifo() {
    small_fifo_after_proving(include_str!("fifo_credit.sv"))
        .covers(9)
        .catches("CAPACITY - f_spoken_for;", "CAPACITY - f_released;", 6);
}

#[test]
fn the_deserializer_sends_each_byte_to_its_channel_msb_first() {
    let properties = with_channels(["waiting", "shifting"], include_str!("deserializer.sv"));
    Proof::new(&Deserializer::new(MAX_CHANNELS), &properties)
        .holds_by_induction(2)
        .covers(14)
        .catches(
            "shifting_1[7], shifting_0[7]",
            "shifting_0[7], shifting_1[7]",
            6,
        );
}

#[test]
fn the_interleaver_is_its_inverse() {
    let properties = with_channels(["gathering", "leaving"], include_str!("interleaver.sv"));
    Proof::new(&Interleaver::new(MAX_CHANNELS), &properties)
        .holds_by_induction(2)
        .covers(14)
        .catches(
            "{gathering_0[6:0], pdm[0]}",
            "{pdm[0], gathering_0[7:1]}",
            6,
        );
}

#[test]
fn the_deframer_passes_no_failed_frame_and_cannot_lock_up() {
    // A solver is slow to find a right CRC, so it is given a frame whose last bit it may flip.
    let mut frame = Vec::new();
    Frame {
        kind: Kind::Samples,
        session: 1,
        sequence: 2,
        payload: &[3],
    }
    .encode(&mut frame);
    let hex: String = frame.iter().map(|byte| format!("{byte:02x}")).collect();
    let script = format!(
        "(* anyconst *) reg f_flip;
        reg [103:0] f_script;
        always @(posedge clock) f_script <= reset ? 104'h{hex} ^ f_flip : f_takes ? f_script << 8 : f_script;
        always @* assume(reset != f_started && bytes_valid && payload_ready && bytes_data == f_script[103:96]);"
    );
    Proof::new(&Deframer::default(), include_str!("deframer.sv"))
        .holds_by_induction(2)
        .given(&script)
        .covers(18)
        .catches("passed <= crc_remainder == RESIDUE", "passed <= 1'b1", 18);
}

#[test]
fn the_ft232h_port_never_drives_the_bus_against_the_chip() {
    Proof::new(&Ft232hPort::default(), include_str!("ft232h.sv"))
        .holds_by_induction(6)
        .covers(10)
        .catches(
            "STEP_READ_ON: step <= STEP_RELEASE;",
            "STEP_READ_ON: step <= STEP_DRIVE;",
            10,
        );
}

#[test]
fn no_leg_of_a_bridge_has_both_gates_on_or_too_short_a_dead_time() {
    for dead_clocks in [1, 3] {
        let request = dac::Request::new(50_000_000).output(dac::Output::Bridge);
        let plan = request
            .channels(1)
            .dead_time(f64::from(dead_clocks) * 20e-9)
            .plan();
        let module = onebit_hdl::dac::module("core", &plan.unwrap()).unwrap();
        let properties = format!(
            "localparam F_DEAD = {dead_clocks};\n{}",
            include_str!("bridge.sv")
        );
        let proof = Proof::from_any_state(&module, &properties)
            .holds_for(dead_clocks + 2)
            .covers(dead_clocks + 2);
        match dead_clocks {
            1 => proof.catches("& ~dac_out_bridge_0_drives_down", "", 2),
            _ => proof.catches("WAITED = 6'd2", "WAITED = 6'd1", dead_clocks + 2),
        };
    }
}
