//! The module `onebit._native`, which only the package's own Python calls; `_native.pyi` has its types.
//!
//! A job's options cross as the words of its command, so the command line's parser gives them their
//! names, defaults and messages. Samples cross as `bytes`, which no other thread can change while the
//! GIL is released, and results as the command's JSON and text.

mod error;
mod job;
mod jobs;
mod models;
mod reader;
mod samples;
mod sdi;

use std::ffi::OsString;
use std::path::PathBuf;

use onebit::audio::{output, rate, text, units};
use pyo3::prelude::*;

use error::Result;

/// Runs the `onebit` command.
#[pyfunction]
fn main(py: Python, words: Vec<OsString>) -> u8 {
    py.detach(|| onebit::cli::main(words))
}

#[pyfunction]
fn offer_tools(programs: Vec<(String, PathBuf)>) {
    onebit_hdl::tool::offer(programs);
}

#[pyfunction]
fn remove_unfinished() {
    output::remove_unfinished(|| ());
}

/// A rate in hertz, and the warning that it may get.
#[pyfunction]
fn parse_rate(name: &str, value: &str) -> Result<(u32, Option<String>)> {
    let hertz = rate::parse(value).map_err(|why| invalid(name, value, why))?;
    Ok((hertz, rate::doubt(hertz)))
}

#[pyfunction]
fn parse_time(name: &str, value: &str) -> Result<f64> {
    units::time(value).map_err(|why| invalid(name, value, why))
}

/// The options of all the cores, as keywords.
#[pyfunction]
fn core_options() -> Vec<String> {
    let options = onebit_hdl::CORES.iter().flat_map(|core| core.options);
    options
        .map(|option| option.name.replace('-', "_"))
        .collect()
}

#[pyfunction]
fn escape(value: &str) -> String {
    text::escape(value)
}

fn invalid(name: &str, value: &str, why: impl std::fmt::Display) -> error::Error {
    error::wrong(format!("invalid value '{value}' for {name}: {why}"))
}

#[pymodule(name = "_native")]
mod native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::jobs::{
        Design, analyze, convert, decimate, design, measure, sheet, verify, verilog, write,
        writes_bits,
    };
    #[pymodule_export]
    use super::models::{Dac, Decimator, Interpolator, Modulator, Pins, deinterleave, interleave};
    #[pymodule_export]
    use super::reader::Reader;
    #[pymodule_export]
    use super::sdi::{deembed, embed};
    #[pymodule_export]
    use super::{
        core_options, escape, main, offer_tools, parse_rate, parse_time, remove_unfinished,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &Bound<PyModule>) -> PyResult<()> {
        // The hook belongs to this library's own copy of Rust's runtime, so no other module's changes.
        onebit_formats::audio::hide_decoder_panics();
        Ok(())
    }
}
