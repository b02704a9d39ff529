//! PCM on its way to the board's modulators: as the link carries it, and as the pins must show it.

use onebit_dsp::dac::parts::{FADE_FRAMES, FLUSH_FRAMES};
use onebit_dsp::design::Design;
use onebit_dsp::interpolator::{Equalizer, Interpolator};
use onebit_dsp::modulator::Modulator;
use onebit_formats::link::PCM_RATE_HZ;
use onebit_hdl::board::INTERPOLATION_RATIO;

pub const SAMPLE_BYTES: usize = 3;
/// The DAC fades every stream in, so silence goes first and the file loses nothing.
pub const DAC_LEAD_FRAMES: usize = FADE_FRAMES as usize;
/// And silence pushes the file's end through its filters.
pub const DAC_TAIL_FRAMES: usize = FLUSH_FRAMES as usize;
/// The board doubles the interpolator's output, so full scale on the link is about 2^22.
const LINK_FULL_SCALE: f64 = (1 << 22) as f64;
const LINK_LIMIT: f64 = ((1 << 23) - 1) as f64;
/// 0.001 dB, so that a resampler's ripple does not clip a full-scale sine.
const MARGIN: f64 = 1.0 - 1e-4;

/// How many of the link's samples later than the input the pins are.
pub fn delay() -> u32 {
    Equalizer::DELAY + Interpolator::new(INTERPOLATION_RATIO).delay() / INTERPOLATION_RATIO
}

/// A sample as the link carries it.
pub fn sample([low, middle, high]: [u8; SAMPLE_BYTES]) -> i32 {
    i32::from_le_bytes([0, low, middle, high]) >> 8
}

/// Turns PCM at [`PCM_RATE_HZ`] into the link's bytes, making up for the interpolator's loss.
pub struct PcmEncoder {
    /// None for the dac gateware, which takes the samples as they are.
    equalizers: Vec<Equalizer>,
    scale: f64,
    peak: f64,
}

impl PcmEncoder {
    /// One for interleaved `channels`.
    pub fn new(channels: usize) -> Self {
        let gain = Interpolator::new(INTERPOLATION_RATIO).gain();
        Self {
            equalizers: vec![Equalizer::default(); channels],
            scale: MARGIN * LINK_FULL_SCALE / gain,
            peak: 0.0,
        }
    }

    /// One for the dac gateware, at any rate.
    pub fn plain() -> Self {
        Self {
            equalizers: Vec::new(),
            scale: LINK_LIMIT + 1.0,
            peak: 0.0,
        }
    }

    /// Takes whole cycles, with full scale at 1.0, and fills three `bytes` for each sample.
    pub fn encode(&mut self, samples: &[f64], bytes: &mut [u8]) {
        let channels = self.equalizers.len().max(1);
        for (index, (sample, bytes)) in samples
            .iter()
            .zip(bytes.as_chunks_mut::<SAMPLE_BYTES>().0)
            .enumerate()
        {
            self.peak = self.peak.max(sample.abs());
            let equalizer = self.equalizers.get_mut(index % channels);
            let scaled = equalizer.map_or(*sample, |filter| filter.push(*sample)) * self.scale;
            let value = scaled.round().clamp(-LINK_LIMIT - 1.0, LINK_LIMIT) as i32;
            bytes.copy_from_slice(&value.to_le_bytes()[..SAMPLE_BYTES]);
        }
    }

    /// By how many decibels the input has gone past full scale, where the board clips it.
    pub fn take_excess_db(&mut self) -> Option<f64> {
        let peak = std::mem::take(&mut self.peak);
        (peak * MARGIN > 1.0).then(|| 20.0 * peak.log10())
    }
}

/// The golden model of the board's path from the link's PCM to the pins.
pub struct PcmModel {
    channels: Vec<(Interpolator, Modulator)>,
    /// The modulators take every `skip`-th sample of the interpolators.
    skip: u32,
}

impl PcmModel {
    /// The model of a board that runs `design` at `rate`, a whole fraction of 14.112 MHz.
    pub fn new(design: &Design, rate: u32, channels: usize) -> Self {
        let channel = |_| {
            (
                Interpolator::new(INTERPOLATION_RATIO),
                Modulator::new(design),
            )
        };
        Self {
            channels: (0..channels).map(channel).collect(),
            skip: PCM_RATE_HZ * INTERPOLATION_RATIO / rate,
        }
    }

    /// Takes whole cycles of the link's bytes, and appends the pins' samples: bit `n` is channel `n`.
    pub fn push(&mut self, bytes: &[u8], pins: &mut impl Extend<u16>) {
        let mut samples = vec![0; (INTERPOLATION_RATIO / self.skip) as usize];
        for cycle in bytes
            .as_chunks::<SAMPLE_BYTES>()
            .0
            .chunks(self.channels.len())
        {
            samples.fill(0);
            for (channel, ((interpolator, modulator), &bytes)) in
                self.channels.iter_mut().zip(cycle).enumerate()
            {
                let mut phase = 0;
                interpolator.push(sample(bytes), |value| {
                    if phase % self.skip == 0 {
                        let bit = modulator.step(value.saturating_mul(2));
                        samples[(phase / self.skip) as usize] |= u16::from(bit) << channel;
                    }
                    phase += 1;
                });
            }
            pins.extend(samples.iter().copied());
        }
    }
}
