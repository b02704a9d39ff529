//! The playback and link cores, each in Verilator against its model.

mod fifo;
mod frames;
mod interleave;
mod interpolator;
mod latency;
mod ports;
mod simulator;
mod uart;
mod user_design;
mod verilog_writer;
