//! Verilator benches, the far end of every wire, and the virtual board.
//!
//! ```
//! use onebit_dsp::{design::Design, modulator::Modulator as Model};
//! use onebit_hdl::{modulator::Modulator, verilog::Module};
//! use onebit_sim::Simulator;
//!
//! let design = Design::order2(7_056_000)?;
//! let mut core = Simulator::new(&Module::new("dac", &Modulator::new(&design))?)?;
//! let mut model = Model::new(&design);
//! core.reset();
//! for sample in (0..1000).map(|n| n << 20) {
//!     core.set("sample", sample);
//!     for enable in [false, false, false, true] {
//!         core.set("enable", enable);
//!         core.tick();
//!     }
//!     assert_eq!(core.is_high("pdm"), model.step(sample));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod analog;
mod board;
mod simulator;

pub use board::{Capture, ChipBuffers, Tap, Violation, VirtualBoard, Wiring};
pub use simulator::{Error, Pin, PinName, Simulator, Source, guest};
