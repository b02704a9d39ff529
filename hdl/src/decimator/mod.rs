//! 1-bit streams to 24-bit PCM, without a multiplier.
//!
//! [`onebit_dsp::decimator`] has the filters, and the model that these cores equal bit for bit.
//! [`module`] builds any design, and [`Decimator`] is the fixed core. Both are made of the same blocks.
//!
//! ```
//! use onebit_dsp::decimator::{Input, Request};
//!
//! let design = Request::new(3_072_000, 48_000).input(Input::Microphones).design()?;
//! let module = onebit_hdl::decimator::module("my_microphones", &design)?;
//! assert!(module.ports().iter().any(|port| port.name == "mic_clock"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bench;
mod cic;
mod filters;
mod finish;
mod fir;
mod fixed;
mod frames;
mod generated;
mod i2s;
mod microphones;
mod mode;
mod notes;
pub(crate) mod sheet;

use onebit_dsp::decimator::{Design, Output};

use crate::verilog::{Error, Module};
pub use fixed::Decimator;

/// The decimator as the module `name`, with the samples of [`onebit_dsp::decimator::Decimator::of`].
pub fn module(name: &str, design: &Design) -> Result<Module, Error> {
    Module::new(name, &generated::Generated::new(design))
}

/// The clocks from a frame's last bit to that frame in `pcm_data`, or to its start on the I2S pins.
pub fn latency_clocks(design: &Design) -> usize {
    filters::latency_clocks(&design.chain, &design.sharing)
        + usize::from(design.output == Output::I2s)
}
