//! The files of this folder, as text. A packaged crate can carry only what lies in its own folder.

/// The Alchitry Cu's pins and clock.
pub const CU_PCF: &str = include_str!("cu.pcf");
/// The Alchitry Cu V2's.
pub const CU_V2_PCF: &str = include_str!("cu-v2.pcf");
/// The iCEBreaker's.
pub const ICEBREAKER_PCF: &str = include_str!("icebreaker.pcf");
