//! The DAC's interpolator, with no multiplier cell.
//!
//! Once a frame, a [`Sequencer`] runs each channel's [`Lane`] through the fader, the doublers and the
//! spline's terms. Once a tick, a [`Cadence`] runs each channel's [`Spline`] through Horner's rule.
//!
//! Both multiply by base-4 digits from -1 to 2, since such a product takes one LUT a bit. A digit is
//! written as its value plus 1, so a number becomes digits by adding `0b…0101`.

mod cadence;
mod fader;
mod lane;
mod program;
mod row;
mod sequencer;
mod spline;

pub use cadence::Cadence;
pub use fader::Fader;
pub use lane::Lane;
pub use sequencer::Sequencer;
pub use spline::Spline;
