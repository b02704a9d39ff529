//! Numbers in, numbers out: loop design, bit-exact integer models, converters and measurement.
//!
//! A 1 bit is +1, and PCM full scale is 50 % modulation in both directions.
//!
//! ```
//! use onebit_dsp::{design::Design, measure, modulator::Modulator};
//!
//! let rate = 2_822_400;
//! let mut modulator = Modulator::new(&Design::order8(rate)?);
//! let sine = |n| (std::f64::consts::TAU * 1e3 * f64::from(n) / f64::from(rate)).sin();
//! let bit = |n| modulator.step((sine(n) * f64::from(i32::MAX)) as i32);
//! let levels: Vec<f64> = (0..rate / 10).map(bit).map(|one| if one { 1.0 } else { -1.0 }).collect();
//! let tone = measure::analyze(&levels, rate, 20e3).tone.unwrap();
//! assert!(tone.sinad_db > 130.0);
//! # Ok::<(), onebit_dsp::design::Error>(())
//! ```

pub mod convert;
pub mod dac;
pub mod decimator;
pub mod design;
pub mod interleave;
pub mod interpolator;
pub mod measure;
pub mod modulator;
pub mod pin;
