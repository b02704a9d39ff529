//! The dac gateware: the link in front of the DAC core. It holds no vendor primitive but an
//! iCE40's I/O cells, so it builds for every family.

mod clock;
mod feeder;
mod top;

use super::Gateware;
use crate::verilog::{Error, Module};
use onebit_dsp::dac::Plan;
use top::Top;

pub fn module(name: &str, gateware: &Gateware, plan: &Plan) -> Result<Module, Error> {
    match gateware.board.file().fifo_bytes.ilog2() {
        12 => Module::new(name, &Top::<12>::new(gateware, plan)),
        13 => Module::new(name, &Top::<13>::new(gateware, plan)),
        14 => Module::new(name, &Top::<14>::new(gateware, plan)),
        _ => Module::new(name, &Top::<15>::new(gateware, plan)),
    }
}
