//! A whole DAC: any [`Plan`] as gateware. [`onebit_dsp::dac`] explains how it works.
//!
//! ```
//! use onebit_dsp::dac::{Input, Request};
//!
//! let plan = Request::new(50_000_000).input(Input::I2s).plan()?;
//! let module = onebit_hdl::dac::module("my_dac", &plan)?;
//! assert!(module.ports().iter().any(|port| port.name == "i2s_clock"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bench;
mod converter;
mod filter;
mod input;
pub(crate) mod output;
pub(crate) mod power_up;
pub(crate) mod sheet;
pub(crate) mod top;

use onebit_dsp::dac::{Input, Plan};

use crate::verilog::{Error, Module};

/// The DAC as the module `name`, with the same pins as [`onebit_dsp::dac::Model`] in every clock.
pub fn module(name: &str, plan: &Plan) -> Result<Module, Error> {
    match plan.input() {
        Input::I2s => Module::new(name, &top::I2sDac::new(plan)),
        Input::Spdif => Module::new(name, &top::SpdifDac::new(plan)),
        _ => Module::new(name, &top::PcmDac::new(plan)),
    }
}
