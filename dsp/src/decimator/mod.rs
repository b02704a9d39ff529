//! Decimators: 1-bit streams to 24-bit PCM, in integers and without a multiplier.
//!
//! ```text
//! bits ─ repeat ─ CIC ─ FIR ─ FIR ─ scale ─ DC blocker ─ limiter ─▶ samples
//! ```
//!
//! Every decimator is some of these stages. A [`Request`] chooses them for any whole ratio, and
//! gives a [`Design`]; the fixed core has a [`Plan`] for each of its two output rates. [`Decimator`]
//! is the golden model of them all.
//!
//! ```
//! use onebit_dsp::decimator::{Decimator, Request};
//!
//! let design = Request::new(3_072_000, 48_000).design()?;
//! assert!(design.response().alias_db() <= -100.0);
//!
//! // Five ones in eight bits are 25 % modulation, which is half of full scale.
//! let mut decimator = Decimator::of(&design);
//! let last = (0..4096).filter_map(|n| decimator.push(n % 8 < 5)).last();
//! assert!(last.is_some_and(|sample| sample.abs_diff(1 << 22) < 5_000));
//! # Ok::<(), onebit_dsp::decimator::Error>(())
//! ```

mod chain;
mod design;
mod fit;
mod fixed;
mod flat;
mod model;
mod request;
mod response;
mod sharing;
mod sinc3;

pub use chain::{FirPlan, SAMPLE_BITS};
pub use design::Design;
pub use fit::TAP_FRACTION_BITS;
pub use fixed::{CIC_ORDER, Plan, UnsupportedRates};
pub use model::Decimator;
pub use request::{Error, Filter, Input, Output, Request};
pub use response::Response;

/// What the gateware and its benches are built from. Public for our own crates only, and free to change.
#[doc(hidden)]
pub mod parts {
    pub use super::chain::{Chain, CicPlan, Digit, Finish, signed_bits};
    pub use super::request::{I2S_HALF_PERIODS, show};
    pub use super::sharing::Sharing;
}
