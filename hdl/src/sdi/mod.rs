//! BT.1365 audio into and out of HD-SDI, on the 20-bit parallel interface of a serializer chip.
//!
//! Both cores take one C word and one Y word on every edge of the 74.25 MHz video clock, and
//! follow any raster by its timing words.

pub(crate) mod deembed;
pub(crate) mod embed;
mod line_tracker;
mod remainder;
mod sealer;
mod test_signal;

pub use deembed::Deembedder;
pub use embed::Embedder;
