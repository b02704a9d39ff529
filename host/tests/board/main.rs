//! The whole board under Verilator, driven by the host's own code and by the command.

mod bitstream;
mod cache;
mod commands;
mod dac;
mod devices;
mod faults;
mod files;
mod library;
mod outputs;
mod pauses;
mod playing;
mod recording;
mod rig;
mod routed;
#[cfg(target_os = "linux")]
mod serial;
mod usb;
mod usb_chip;
mod verifying;
