//! The decimator cores in Verilator, against their golden model.

mod fixed;
mod generated;
mod ports;
mod rig;
