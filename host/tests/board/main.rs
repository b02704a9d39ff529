//! The whole board under Verilator, driven by the host's own code and by the command.

mod bitstream;
mod cache;
mod commands;
mod devices;
mod faults;
mod library;
mod playing;
mod recording;
mod rig;
mod routed;
#[cfg(target_os = "linux")]
mod serial;
mod usb;
mod usb_chip;
mod verifying;
