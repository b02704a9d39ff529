//! Streaming conversion between PCM and 1-bit audio, at any pair of rates.
//!
//! A [`Conversion`] is two stages joined by a [`Block`], so that each can have a thread: a filter
//! ([`PcmFilter`] or [`BitFilter`]) changes the rate, and a [`Quantizer`] or a [`Shaper`] makes the
//! output's samples. The output starts where the input starts, lasts as long, and does not depend
//! on how the input is cut into slices.
//!
//! ```
//! use onebit_dsp::convert::{Block, Conversion, Loop};
//!
//! let tone: Vec<f64> = (0..4410).map(|n| (f64::from(n) / 7.0).sin()).collect();
//! let conversion = Conversion::new(1, 44_100, 2_822_400);
//! let (mut filter, mut shaper) = conversion.pcm_to_bits(Loop::Precise)?;
//! let (mut block, mut bytes) = (Block::default(), Vec::new());
//! for slice in tone.chunks(filter.block_len()) {
//!     filter.process(slice, &mut block);
//!     shaper.process(&block, &mut bytes);
//! }
//! filter.finish(&mut block);
//! shaper.process(&block, &mut bytes);
//! assert_eq!(bytes.len(), 4410 * 64 / 8);
//! # Ok::<(), onebit_dsp::convert::Error>(())
//! ```

mod conversion;
mod filter;
mod frames;
mod levels;
pub(crate) mod linear;
mod quantizer;
mod queue;
mod shaper;
mod simd;

pub use conversion::{Conversion, Error};
pub use filter::{BitFilter, PcmFilter};
pub use levels::Levels;
pub use quantizer::{Depth, Quantizer};
pub use shaper::{Loop, Shaper};

/// Samples on their way from a filter to the second stage of the same conversion.
///
/// Reuse it: it keeps its memory.
#[derive(Debug, Default)]
pub struct Block {
    /// One queue per channel, all of one length. 1.0 is PCM full scale.
    channels: Vec<queue::Queue<f64>>,
}

impl Block {
    /// The largest magnitude in any channel; 1.0 is PCM full scale.
    pub fn peak(&self) -> f64 {
        let peak = |samples: &queue::Queue<f64>| simd::peak(fearless_simd::Level::new(), samples);
        self.channels.iter().map(peak).fold(0.0, f64::max)
    }

    fn reset(&mut self, channels: usize) {
        self.channels.resize_with(channels, Default::default);
        self.channels.iter_mut().for_each(queue::Queue::clear);
    }

    fn frames(&self) -> usize {
        self.channels.first().map_or(0, |samples| samples.len())
    }
}

/// The modulation depth of a PCM sample of 1.0.
const FULL_SCALE_DEPTH: f64 = 0.5;
