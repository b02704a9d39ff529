//! Measures, places and routes the DAC with each output at several clocks, for the table in the docs.
//!
//! `cargo run --example dacs -- docs/figures.md` rewrites the table there; with no file, it is printed.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/dac/rig.rs"]
mod rig;
mod table;

use onebit_dsp::dac::{Input, Output, Request};
use onebit_hdl::flow;
use table::Failure;

/// The output, its pins, the clock in megahertz and the input.
const ROWS: [(Output, usize, u32, Input); 12] = [
    (Output::Pwm, 1, 24, Input::Pcm),
    (Output::Pwm, 1, 50, Input::I2s),
    (Output::Pwm, 1, 27, Input::Spdif),
    (Output::Pwm, 8, 100, Input::Pcm),
    (Output::Rz, 1, 12, Input::I2s),
    (Output::Rz, 1, 50, Input::Pcm),
    (Output::Rz, 8, 24, Input::Pcm),
    (Output::Rz, 8, 50, Input::Pcm),
    (Output::Nrz, 1, 12, Input::Pcm),
    (Output::Nrz, 1, 50, Input::Pcm),
    (Output::Bridge, 4, 12, Input::Pcm),
    (Output::Bridge, 4, 50, Input::Pcm),
];
const PCM_HZ: u32 = 44_100;
/// The other inputs come from a crystal that is 50 ppm fast.
const UNRELATED_HZ: f64 = 44_102.2;

fn main() -> Result<(), Failure> {
    table::publish("dacs", table)
}

fn table() -> Result<String, Failure> {
    let mut table = String::from(
        "| output | pins | clock (MHz) | input | amplitude | reference pin (dB) | perfect pin (dB) \
         | logic cells | block RAMs | Fmax (MHz) |\n|---|--:|--:|---|--:|--:|--:|--:|--:|--:|\n",
    );
    for (output, pins, megahertz, input) in ROWS {
        eprintln!("{input} to {output} at {megahertz} MHz");
        let request = Request::new(megahertz * 1_000_000)
            .input(input)
            .output(output);
        let plan = request.pins(pins).pcm_rate(PCM_HZ).plan()?;
        let rate = if input == Input::Pcm {
            PCM_HZ.into()
        } else {
            UNRELATED_HZ
        };
        let module = onebit_hdl::dac::module("onebit_dac", &plan)?;
        let placing = std::thread::spawn(move || flow::measure(&module, megahertz.into()));
        let [perfect, reference] = rig::sinad(&plan, rate, 1e3);
        let placed = placing.join().map_err(|_| "a thread panicked")??;
        table += &format!(
            "| `{output}` | {pins} | {megahertz} | `{input}` | {:.2} | {reference:.1} | {perfect:.1} | {} | {} | {:.0} |\n",
            plan.amplitude(),
            placed.logic_cells,
            placed.block_rams,
            placed.fmax_mhz
        );
    }
    Ok(table)
}
