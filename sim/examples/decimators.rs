//! Places and routes some generated decimators, for the table in the docs.
//!
//! `cargo run --example decimators -- docs/figures.md` rewrites the table there; with no file, it is printed.

mod table;

use onebit_dsp::decimator::{Filter, Input, Output, Request};
use onebit_hdl::{decimator, flow};
use table::Failure;

fn main() -> Result<(), Failure> {
    table::publish("decimators", table)
}

fn rows() -> [(&'static str, Request, &'static [usize]); 8] {
    let flat = || Request::new(3_072_000, 48_000);
    let array = || flat().input(Input::Microphones).output(Output::I2s);
    let sensor = Request::new(20_000_000, 156_250)
        .filter(Filter::Sinc3)
        .full_scale(100);
    [
        ("3.072 MHz to 48 kHz", flat(), &[1, 2, 4]),
        ("the same, 130 dB", flat().stop_band(130.0), &[1]),
        ("2.4 MHz to 48 kHz", Request::new(2_400_000, 48_000), &[1]),
        ("4.8 MHz to 48 kHz", Request::new(4_800_000, 48_000), &[1]),
        ("1.024 MHz to 16 kHz", Request::new(1_024_000, 16_000), &[1]),
        ("microphones to I2S", array(), &[2]),
        ("microphones to I2S", array().clock(49_152_000), &[16]),
        ("`sinc3`, 20 MHz by 128, 100 %", sensor, &[1, 3]),
    ]
}

fn table() -> Result<String, Failure> {
    let mut table = String::from(
        "| request | clock (MHz) | channels | delay (samples) | logic cells | block RAMs | Fmax (MHz) |\n\
         |---|--:|--:|--:|--:|--:|--:|\n",
    );
    for (name, request, counts) in rows() {
        for &channels in counts {
            let design = request.clone().channels(channels).design()?;
            let megahertz = design.clock_hz as f64 / 1e6;
            let placed =
                flow::measure(&decimator::module("onebit_decimator", &design)?, megahertz)?;
            let row = format!(
                "| {name} | {megahertz} | {channels} | {:.1} | {} | {} | {:.0} |\n",
                design.response().delay_samples(),
                placed.logic_cells,
                placed.block_rams,
                placed.fmax_mhz
            );
            eprint!("{row}");
            table += &row;
        }
    }
    Ok(table)
}
