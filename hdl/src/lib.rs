//! 1-bit audio cores in rust-hdl, their Verilog, and the flow that makes a bitstream of them.
//!
//! ```
//! use onebit_dsp::design::Design;
//! use onebit_hdl::{modulator::Modulator, verilog::Module};
//!
//! let core = Modulator::new(&Design::order8(7_056_000)?);
//! let module = Module::new("my_dac", &core)?;
//! assert!(module.text().starts_with("module my_dac"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod adc;
pub mod board;
/// Public for the benches in `onebit-sim` only, and free to change.
#[doc(hidden)]
pub mod clock_enable;
pub mod dac;
pub mod decimator;
pub mod deserializer;
pub mod export;
mod fields;
pub mod flow;
pub mod interleaver;
pub mod interpolator;
/// Public for the benches in `onebit-sim` only, and free to change.
#[doc(hidden)]
pub mod link;
mod memory;
pub mod modulator;
pub mod sdi;
pub mod stream;
pub mod tool;
pub mod verilog;
pub mod word;

/// Every core that can be [exported](export).
pub const CORES: &[export::Core] = &[
    dac::sheet::CORE,
    modulator::sheet::CORE,
    deserializer::sheet::CORE,
    interleaver::sheet::CORE,
    interpolator::sheet::CORE,
    sdi::embed::sheet::CORE,
    sdi::deembed::sheet::CORE,
    decimator::sheet::CORE,
    adc::sheet::CORE,
];
