//! Multiplierless noise shapers: their description, the search for one, and the file that holds it.
//!
//! A [`Design`] is a chain of integrators whose weighted sum drives a 1-bit quantiser;
//! [`crate::modulator`] has its equations. Every `Design` has passed the same checks, whether it
//! came from a [`Request`] or a file: no state can wrap, and its integer model is stable.
//!
//! The search uses only IEEE arithmetic and `libm`, so it finds the same design on every platform.

mod advice;
mod coefficient;
mod error;
mod figures;
mod file;
mod filter;
mod import;
mod request;
mod roots;
mod rounding;
mod rules;
mod search;
mod stage;
mod synthesis;
mod transfer;
#[cfg(test)]
mod transfer_tests;
mod trials;
mod widths;

use std::fmt;

pub use coefficient::{Coefficient, Term};
pub use error::Error;
pub use figures::{Figures, Simulation};
pub use request::{Request, Zeros};
pub use stage::Stage;
pub use transfer::{NoiseTransfer, Shift};

/// The most integrators in a loop.
pub const MAX_ORDER: usize = 8;

/// An `i32` sample counts in steps of 2⁻³² of 100 % modulation, so it spans -0.5 to just under 0.5.
pub const SAMPLE_FRACTION_BITS: i32 = 32;

/// The modulation that a full-scale sample stands for.
const FULL_SCALE: f64 = 0.5;

/// How the input reaches the quantiser.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topology {
    /// `Y = X + (1 - z⁻¹)ⁿ·Nq`, for orders 1 and 2.
    Plain,
    /// Through the integrators only, so the signal transfer depends on frequency.
    Cascade,
    /// Directly too, so the integrators shape only the quantisation noise.
    #[default]
    Flat,
}

impl fmt::Display for Topology {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Plain => "plain",
            Self::Cascade => "cascade",
            Self::Flat => "flat",
        })
    }
}

/// A checked noise shaper: all that the model and the gateware need to give the same bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Design {
    topology: Topology,
    rate: u32,
    band: u32,
    stages: Vec<Stage>,
    sum_fraction_bits: i32,
    dither_exponent: Option<i32>,
}

impl Design {
    /// The plain second-order loop for the audio band at `rate` hertz.
    pub fn order2(rate: u32) -> Result<Self, Error> {
        Request::new(2, rate).topology(Topology::Plain).design()
    }

    /// The flat eighth-order loop for the audio band at `rate` hertz.
    pub fn order8(rate: u32) -> Result<Self, Error> {
        Request::new(8, rate).design()
    }

    /// How the input reaches the quantiser.
    pub fn topology(&self) -> Topology {
        self.topology
    }

    /// The bit rate that the loop was made for, in hertz.
    pub fn rate(&self) -> u32 {
        self.rate
    }

    /// The upper edge of the signal band, in hertz.
    pub fn band(&self) -> u32 {
        self.band
    }

    /// The number of integrators.
    pub fn order(&self) -> usize {
        self.stages.len()
    }

    /// The integrators, from the input on.
    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// The fraction bits that each term of the quantiser's sum keeps.
    pub fn sum_fraction_bits(&self) -> i32 {
        self.sum_fraction_bits
    }

    /// With dither, the `e` of its range: the quantiser's sum gets uniform noise within ±2ᵉ.
    pub fn dither_exponent(&self) -> Option<i32> {
        self.dither_exponent
    }

    /// A hash of everything that decides the bits. The rate and the band do not.
    pub fn fingerprint(&self) -> u32 {
        let mut numbers = vec![
            i32::from(self.topology == Topology::Cascade),
            self.sum_fraction_bits,
            self.dither_exponent.unwrap_or(i32::MIN),
        ];
        for stage in &self.stages {
            numbers.extend([stage.integer_bits, stage.fraction_bits]);
            for terms in [stage.weight.terms(), stage.resonator.terms()] {
                numbers.push(terms.len() as i32);
                numbers.extend(terms.iter().flat_map(|t| [t.sign(), t.exponent()]));
            }
        }
        // FNV-1a.
        (numbers.into_iter().flat_map(i32::to_le_bytes)).fold(0x811c_9dc5, |hash, byte| {
            (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
        })
    }
}

/// Exactly 2 to the power `exponent`.
fn power_of_two(exponent: i32) -> f64 {
    libm::ldexp(1.0, exponent)
}

/// The smallest `e` for which 2ᵉ exceeds `value`.
fn exponent_above(value: f64) -> i32 {
    libm::frexp(value).1
}

/// A ratio of powers from decibels.
fn from_db(decibels: f64) -> f64 {
    libm::exp10(decibels / 10.0)
}
