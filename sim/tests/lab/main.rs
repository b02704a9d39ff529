//! The recording cores in Verilator, and the analog models around them.

mod adc;
mod header_pins;
mod spice;

const CLOCK_HZ: u32 = 56_448_000;
const RATES: [u32; 2] = [7_056_000, 14_112_000];
