//! Designs, measures, places and routes a modulator of every order, for the table in the docs.
//!
//! `cargo run --example orders -- docs/figures.md` rewrites the table there; with no file, it is
//! printed.

mod table;

use onebit_dsp::design::{Design, MAX_ORDER, Request};
use onebit_hdl::modulator::Modulator;
use onebit_hdl::{flow, verilog::Module};
use table::Failure;

const RATES: [u32; 3] = [2_822_400, 7_056_000, 14_112_000];
const CLOCK_MHZ: f64 = 56.448;

fn main() -> Result<(), Failure> {
    table::publish("orders", table)
}

fn table() -> Result<String, Failure> {
    let mut table = String::from(
        "| rate (MHz) | loop | SINAD (dB) | stable to | logic cells | Fmax (MHz) |\n|---|---|--:|--:|--:|--:|\n",
    );
    for thread in RATES.map(|rate| std::thread::spawn(move || rows(rate))) {
        table += &thread.join().map_err(|_| "a thread panicked")??;
    }
    Ok(table)
}

fn rows(rate: u32) -> Result<String, Failure> {
    let usual = Modulator::CLOCKS_PER_SAMPLE;
    let mut rows = row("`order2`", &Design::order2(rate)?, usual)?;
    for order in 1..MAX_ORDER {
        rows += &row(
            &format!("order {order}"),
            &Request::new(order, rate).design()?,
            usual,
        )?;
    }
    let order8 = Design::order8(rate)?;
    rows += &row("`order8`", &order8, usual)?;
    Ok(rows + &row("`order8`, one clock a sample", &order8, 1)?)
}

fn row(name: &str, design: &Design, spacing: usize) -> Result<String, Failure> {
    let megahertz = f64::from(design.rate()) / 1e6;
    eprintln!("{megahertz} MHz, {name}");
    let figures = design.figures();
    let core = Modulator::with_clocks_per_sample(design, spacing);
    let placed = flow::measure(&Module::new("onebit_modulator", &core)?, CLOCK_MHZ)?;
    Ok(format!(
        "| {megahertz} | {name} | {:.1} | {:.0} % | {} | {:.0} |\n",
        figures.sinad_db,
        figures.max_stable_level * 100.0,
        placed.logic_cells,
        placed.fmax_mhz
    ))
}
