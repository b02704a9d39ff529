//! The files of this folder, as text. A packaged crate can carry only what lies in its own folder.

/// The Alchitry Cu.
pub const CU: &str = include_str!("cu.toml");
/// The Alchitry Cu V2.
pub const CU_V2: &str = include_str!("cu-v2.toml");
/// The iCEBreaker.
pub const ICEBREAKER: &str = include_str!("icebreaker.toml");
/// The ULX3S with its largest chip. The others differ only where this says 85.
pub const ULX3S: &str = include_str!("ulx3s.toml");
/// The Tang Nano 9K.
pub const TANG_NANO_9K: &str = include_str!("tang-nano-9k.toml");
/// The Tang Nano 20K.
pub const TANG_NANO_20K: &str = include_str!("tang-nano-20k.toml");
