//! One integrator of a loop.

use super::Coefficient;

/// An integrator: its number format, and the two coefficients that belong to it.
///
/// Its state counts in steps of 2^-`fraction_bits`, where 1 is 100 % modulation, and is overloaded
/// outside ±2^`integer_bits`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    pub(super) weight: Coefficient,
    pub(super) resonator: Coefficient,
    pub(super) integer_bits: i32,
    pub(super) fraction_bits: i32,
}

impl Stage {
    /// A stage of a built-in loop, with its coefficients spelt as in a design file.
    pub(crate) fn fixed(
        weight: &str,
        resonator: &str,
        integer_bits: i32,
        fraction_bits: i32,
    ) -> Self {
        let parsed =
            |text| Coefficient::parse(text).expect("a built-in coefficient is well formed");
        Self {
            weight: parsed(weight),
            resonator: parsed(resonator),
            integer_bits,
            fraction_bits,
        }
    }

    /// The state's share in the quantiser's sum.
    pub fn weight(&self) -> &Coefficient {
        &self.weight
    }

    /// How much of the next state is taken from this one: it moves two noise zeros off DC.
    pub fn resonator(&self) -> &Coefficient {
        &self.resonator
    }

    /// The state's bits below the point. Late stages hold large values, and may have fewer than 0.
    pub fn fraction_bits(&self) -> i32 {
        self.fraction_bits
    }

    /// The bits of the state's register: sign, guard, integer and fraction.
    ///
    /// While the top two bits of every state agree, no step can make one wrap.
    pub fn width(&self) -> usize {
        (2 + self.integer_bits + self.fraction_bits) as usize
    }
}
