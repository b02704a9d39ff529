//! The filter for PCM input.

use fearless_simd::Level;

use super::chain::Chain;
use super::plan::{Job, Plan};
use super::{Band, Grade, Target, UNITS_PER_HZ};
use crate::convert::{Block, Conversion, frames};

/// Float files may hold anything. Beyond this a sample is damage, and would overflow the sums.
const MAX_SAMPLE: f64 = 1e12;
/// Nearer to zero than this, a sample's products would be subnormal, which is very slow.
const MIN_SAMPLE: f64 = 1e-60;

/// The first stage on the way from PCM.
#[derive(Debug)]
pub struct PcmFilter {
    conversion: Conversion,
    target: Target,
    chain: Chain,
    frames: u64,
}

impl PcmFilter {
    pub(in crate::convert) fn new(
        conversion: Conversion,
        band: Band,
        grade: Grade,
        target: Target,
    ) -> Self {
        let job = Job {
            from: u64::from(conversion.from_hz) * UNITS_PER_HZ,
            to: target.rate(&conversion),
            band,
            grade,
            droop: &|_| 1.0,
            first_output: target.first_index(),
        };
        let plan = match target {
            Target::Pcm if job.from == job.to && conversion.low_pass_hz.is_none() => {
                Plan::default()
            }
            _ => job.plan(),
        };
        Self {
            conversion,
            target,
            chain: Chain::new(plan, conversion.channels, 0),
            frames: 0,
        }
    }

    /// A length of slice for [`Self::process`] that keeps the work in the processor's cache.
    /// Memory grows with the slices' length, never with their number.
    pub fn block_len(&self) -> usize {
        let from = u64::from(self.conversion.from_hz) * UNITS_PER_HZ;
        let growth = self.target.rate(&self.conversion) as f64 / from as f64;
        self.chain.block_frames(growth) * self.conversion.channels
    }

    /// Takes interleaved samples with a full scale of 1.0, and replaces the content of `out`.
    /// A sample that is not a finite number counts as silence.
    ///
    /// # Panics
    /// If the slice does not hold whole frames.
    pub fn process(&mut self, interleaved: &[f64], out: &mut Block) {
        let (channels, gain) = (self.conversion.channels, self.conversion.gain());
        let scale = move |sample: f64| {
            let is_sound = (sample.abs() >= MIN_SAMPLE) & (sample.abs() < MAX_SAMPLE);
            gain * if is_sound { sample } else { 0.0 }
        };
        self.frames += (interleaved.len() / channels) as u64;
        out.reset(channels);
        self.chain.process(out, |channel, queue| {
            frames::extract(Level::new(), interleaved, (channel, channels), queue, scale);
        });
    }

    /// Replaces the content of `out` with the end of the stream.
    pub fn finish(self, out: &mut Block) {
        let samples = self.conversion.output_samples(self.frames);
        out.reset(self.conversion.channels);
        self.chain.finish(self.target.count(samples), out);
    }
}
