//! A whole DAC: PCM, I2S or S/PDIF in, at any rate; evenly spaced edges out, from any clock.
//!
//! ```text
//! input ─ fader ─ ×2 ─ ×2 ─ cubic spline ─ limiter ─ modulator ─ delayed copies ─▶ pins
//!   └─ position ──────────────▲
//! ```
//!
//! A *position* counts the input's frames, with a fraction, at the pace of our own clock. About once a
//! microsecond, at each *tick*, the spline is read at that position. So the ratio of the two rates
//! need not be whole, or even steady.
//!
//! A [`Request`] gives a [`Plan`], the numbers that the gateware and its golden [`Model`] share.
//!
//! ```
//! use onebit_dsp::dac::{Model, Output, Request, Wires};
//!
//! let plan = Request::new(27_000_000).plan()?;
//! assert_eq!(plan.output(), Output::Pwm);
//!
//! // With no input, the pin is high for half of the time.
//! let mut dac = Model::new(&plan);
//! let high = (0..5400).filter(|_| dac.clock(&Wires::default())[0] == 1).count();
//! assert!(high.abs_diff(2700) < 27);
//! # Ok::<(), onebit_dsp::dac::Error>(())
//! ```

mod filters;
mod model;
mod plan;
mod pwm;
mod request;
mod sender;
#[cfg(test)]
mod tests;
mod tracking;

pub use model::{Model, Wires};
pub use plan::Plan;
pub use request::{Error, Input, Output, Request};

/// What the gateware and its benches are built from. Public for our own crates only, and free to change.
#[doc(hidden)]
pub mod parts {
    pub use super::filters::*;
    pub use super::plan::{
        BitStream, FADE_FRAMES, FLUSH_FRAMES, LIMIT_STEP_BITS, Modulation, POSITION_FRACTION_BITS,
    };
    pub use super::pwm::*;
    pub use super::sender::{Format, Sender};
    pub use super::tracking::*;
}
