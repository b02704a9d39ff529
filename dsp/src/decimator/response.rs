//! A whole decimator's frequency response, from its impulse response.

use std::f64::consts::{PI, TAU};

use realfft::RealFftPlanner;

use super::chain::{Chain, SAMPLE_BITS};
use super::flat::{PASSBAND, PCM_RATE};
use crate::measure::decibels;

/// From so many times its corner up, the DC blocker takes less than 0.02 dB.
const CLEAR_OF_CORNER: f64 = 16.0;

/// A decimator's gain from DC to half the 1-bit rate, where full scale for full scale is 0 dB.
#[derive(Clone, Debug)]
pub struct Response {
    /// In steps of a thousandth of the PCM rate.
    gains_db: Vec<f64>,
    pcm_rate_hz: f64,
    delay_samples: f64,
    dc_corner_hz: Option<f64>,
}

impl Response {
    #[doc(hidden)]
    pub fn of(chain: &Chain, rate_hz: u32) -> Self {
        let mut impulse = impulse(chain);
        let moment: f64 = impulse.iter().zip(0..).map(|(h, n)| h * f64::from(n)).sum();
        let delay_samples = moment / impulse.iter().sum::<f64>() / chain.ratio() as f64;

        impulse.resize(chain.ratio() * PCM_RATE as usize, 0.0);
        let fft = RealFftPlanner::new().plan_fft_forward(impulse.len());
        let mut spectrum = fft.make_output_vec();
        (fft.process(&mut impulse, &mut spectrum)).expect("the lengths are the plan's");

        let dc_shift = chain.finish.and_then(|finish| finish.dc_shift);
        let leak = dc_shift.map(|shift| libm::ldexp(1.0, -(shift as i32)));
        // |1 - z⁻¹| / |1 - (1 - leak)·z⁻¹|
        let blocker = |bin: u32, leak: f64| {
            let difference = 2.0 * libm::sin(PI * f64::from(bin) / PCM_RATE).abs();
            difference / (leak * leak + (1.0 - leak) * difference * difference).sqrt()
        };
        let gains = spectrum.iter().zip(0..);
        let gains =
            gains.map(|(gain, bin)| gain.norm() * leak.map_or(1.0, |leak| blocker(bin, leak)));
        let pcm_rate_hz = f64::from(rate_hz) / chain.ratio() as f64;
        Self {
            gains_db: gains.map(decibels).collect(),
            pcm_rate_hz,
            delay_samples,
            dc_corner_hz: leak.map(|leak| leak * pcm_rate_hz / TAU),
        }
    }

    /// The PCM rate, which need not be a whole number.
    pub fn pcm_rate_hz(&self) -> f64 {
        self.pcm_rate_hz
    }

    /// From DC, or from well above the DC blocker's corner, to 0.41 of the PCM rate.
    pub fn passband_hz(&self) -> [f64; 2] {
        let lowest = CLEAR_OF_CORNER * self.dc_corner_hz.unwrap_or(0.0);
        [lowest, self.pcm_rate_hz * PASSBAND / PCM_RATE]
    }

    /// The lowest and the highest gain in the passband.
    pub fn passband_db(&self) -> [f64; 2] {
        let first = (self.passband_hz()[0] / self.pcm_rate_hz * PCM_RATE).ceil() as usize;
        let gains = self.gains_db[first..=PASSBAND as usize].iter().copied();
        [
            gains.clone().fold(f64::MAX, f64::min),
            gains.fold(f64::MIN, f64::max),
        ]
    }

    /// The highest gain of all that folds into the passband.
    pub fn alias_db(&self) -> f64 {
        let (rate, edge) = (PCM_RATE as usize, PASSBAND as usize);
        let gains = self.gains_db.iter().enumerate().skip(edge + 1);
        let folding = gains.filter(|(bin, _)| (bin + edge) % rate <= 2 * edge);
        folding.fold(f64::MIN, |highest, (_, &gain)| highest.max(gain))
    }

    /// The filters' delay, in samples: from the middle of what a sample covers to its last bit.
    pub fn delay_samples(&self) -> f64 {
        self.delay_samples
    }

    /// Where the DC blocker takes 3 dB, if there is one.
    pub fn dc_corner_hz(&self) -> Option<f64> {
        self.dc_corner_hz
    }

    /// Points (Hz, dB), a thousandth of the PCM rate apart.
    pub fn curve(&self) -> impl Iterator<Item = (f64, f64)> {
        let hz = |bin: u32| f64::from(bin) * self.pcm_rate_hz / PCM_RATE;
        (0..).map(hz).zip(self.gains_db.iter().copied())
    }
}

/// What each bit adds to a sample, the last bit first.
fn impulse(chain: &Chain) -> Vec<f64> {
    let shift = chain.finish.map_or(0, |finish| finish.shift);
    let exponent = shift + (chain.cic.dropped_bits + SAMPLE_BITS - 1) as i32;
    let mut steps = vec![libm::ldexp(
        chain.cic.bit_weight as f64 * chain.full_scale,
        -exponent,
    )];
    for length in std::iter::repeat_n(chain.cic.factor, chain.cic.order).chain([chain.repeats]) {
        steps = convolved(&steps, &vec![1.0; length], 1);
    }
    let mut stride = chain.cic.factor;
    for fir in &chain.firs {
        let tap = |&tap: &i64| libm::ldexp(tap as f64, -(fir.fraction_bits as i32));
        steps = convolved(
            &steps,
            &fir.taps.iter().map(tap).collect::<Vec<_>>(),
            stride,
        );
        stride *= fir.factor;
    }
    let first_steps = steps.into_iter().skip(chain.last_repeat());
    first_steps.step_by(chain.repeats).collect()
}

/// With taps that lie `stride` samples apart.
fn convolved(signal: &[f64], taps: &[f64], stride: usize) -> Vec<f64> {
    let mut sums = vec![0.0; signal.len() + (taps.len() - 1) * stride];
    for (n, tap) in taps.iter().enumerate() {
        for (sum, value) in sums[n * stride..].iter_mut().zip(signal) {
            *sum += tap * value;
        }
    }
    sums
}
