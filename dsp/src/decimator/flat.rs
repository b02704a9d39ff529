//! The `flat` filter: a CIC filter, and one or two FIR filters of which the last evens out the band.
//!
//! Frequencies here count in thousandths of the PCM rate.

use std::f64::consts::PI;

use super::chain::{Chain, CicPlan, Finish, FirPlan, SAMPLE_BITS, moving_sum};
use super::fit::{self, Fit, Goal, TAP_FRACTION_BITS};
use super::sharing::Load;

pub(super) const PCM_RATE: f64 = 1000.0;
pub(super) const PASSBAND: f64 = 410.0;
/// From here on, everything may fold into the passband.
const STOPBAND: f64 = PCM_RATE - PASSBAND;
/// 0.034 dB, which leaves room for the DC blocker and for what lies between the grid's points.
const RIPPLE: f64 = 0.0039;
/// Levels are measured at DC or at 1 kHz, so up to here the gain is held to 0.009 dB.
const BASS: f64 = 70.0;
const BASS_RIPPLE: f64 = 0.001;
/// Each stage stops this much more than is asked.
const MARGIN_DB: f64 = 0.3;
/// Most of a 1-bit stream's power is noise, in the first filter's stopbands. With this further
/// margin, the SINAD is still about as high as the stop band is deep.
const NOISE_MARGIN_DB: f64 = 9.0;
/// What the CIC filter's dropped bits may add to the band lies this far below the stop band.
const DROPPING_MARGIN_DB: f64 = 32.0;
/// Between the FIR filters, 100 % modulation is this. The rest of the word is room for overshoot.
const MIDDLE_LEVEL: f64 = (1 << (SAMPLE_BITS - 2)) as f64;
/// A block RAM is this wide, so a narrower sample would save little.
const RAM_BITS: usize = 16;
/// Beyond this the integrators are too slow, and outgrow the model's integers.
const MOST_SUM_BITS: usize = 100;

/// One way to factor a ratio, before its taps are fitted.
pub(super) struct Shape {
    pub repeats: usize,
    pub cic: CicPlan,
    /// Of the FIR filters; the first is 1 where there is only one.
    factors: [usize; 2],
    stop_band_db: f64,
}

impl Shape {
    /// Every shape that takes each bit at most `most_repeats` times.
    pub fn all(ratio: usize, most_repeats: usize, stop_band_db: f64) -> Vec<Self> {
        let mut shapes = Vec::new();
        for repeats in 1..=most_repeats.min(8) {
            for factors in (1..=12).flat_map(|first| (2..=7).map(move |last| [first, last])) {
                shapes.extend(Self::new(ratio, repeats, factors, stop_band_db));
            }
        }
        shapes
    }

    fn new(ratio: usize, repeats: usize, factors: [usize; 2], stop_band_db: f64) -> Option<Self> {
        let (steps, after_cic) = (ratio * repeats, factors[0] * factors[1]);
        let factor = steps / after_cic;
        if factor < 2 || !steps.is_multiple_of(after_cic) {
            return None;
        }
        // The worst that a CIC filter folds into the band is just below its first null.
        let gain = |hz| moving_sum(factor, hz, steps as f64 * PCM_RATE);
        let each_db =
            20.0 * libm::log10(gain(PASSBAND) / gain(after_cic as f64 * PCM_RATE - PASSBAND));
        let order = ((stop_band_db + MARGIN_DB) / each_db).ceil() as usize;
        let gain_bits = order as f64 * libm::log2(factor as f64);
        if gain_bits > MOST_SUM_BITS as f64 {
            return None;
        }
        let mut cic = CicPlan::new(order, factor, 1);

        // The combs shape the error of dropped bits as a modulator of their order would.
        let power = 2 * order as i32 + 1;
        let droop = (gain(PASSBAND) / factor as f64).powi(power);
        let in_band = (PI / after_cic as f64).powi(power) / (12.0 * PI * f64::from(power) * droop);
        let largest_step = below(stop_band_db + DROPPING_MARGIN_DB) / in_band.sqrt();
        let spare_bits = (gain_bits + libm::log2(largest_step)).min(gain_bits - order as f64 - 2.0);
        cic.dropped_bits = (spare_bits as usize).min(cic.sum_bits().saturating_sub(RAM_BITS));
        Some(Self {
            repeats,
            cic,
            factors,
            stop_band_db,
        })
    }

    /// About what its FIR filters will ask of the hardware.
    pub fn loads(&self) -> Vec<Load> {
        let stages = (0..2).filter(|&stage| self.factors[stage] > 1);
        let widths = [self.cic.result_bits(), SAMPLE_BITS];
        let load = |(stage, sample_bits): (usize, usize)| Load {
            factor: self.factors[stage],
            length: self.likely_length(stage),
            clocks: (self.likely_length(stage) as f64 * self.stop_band_db / 27.0) as usize + 25,
            sample_bits,
        };
        stages.zip(widths).map(load).collect()
    }

    /// By Kaiser's rule.
    fn likely_length(&self, stage: usize) -> usize {
        let [first, last] = self.factors.map(|factor| factor as f64);
        let (ripple_db, transition) = match stage {
            0 => (20.0, (last - 0.85) / (first * last)),
            _ => (62.0, (STOPBAND - PASSBAND) / PCM_RATE / last),
        };
        let mean_db = (self.stop_band_db + ripple_db) / 2.0;
        ((mean_db - 13.0) / (14.6 * transition)) as usize
    }

    /// Fits the taps, so that `full_scale` modulation gives full scale.
    pub fn chain(&self, full_scale: f64, dc_shift: Option<usize>) -> Option<Chain> {
        let mut chain = Chain {
            repeats: self.repeats,
            cic: self.cic,
            firs: Vec::new(),
            finish: dc_shift.map(|_| Finish { shift: 0, dc_shift }),
            full_scale,
            delay: 0,
        };
        if self.factors[0] > 1 {
            chain.firs.push(self.first_fir(&chain)?);
        }
        let mut last = self.last_fir(&chain)?;
        // DC is removed before the output saturates.
        last.result_bits += 2 * usize::from(dc_shift.is_some());
        chain.firs.push(last);
        Some(chain.centred())
    }

    /// The rate into FIR filter `stage`.
    fn rate(&self, stage: usize) -> f64 {
        self.factors[stage..].iter().product::<usize>() as f64 * PCM_RATE
    }

    /// What the stages so far make of a sine at 100 % modulation.
    fn gain(&self, so_far: &Chain, hz: f64) -> f64 {
        let step_rate = self.rate(0) * self.cic.factor as f64;
        let hold = moving_sum(self.repeats, hz, step_rate) / self.repeats as f64;
        let fir = so_far.firs.first().map_or(1.0, |fir| {
            let unit = TAP_FRACTION_BITS as i32 - fir.fraction_bits as i32;
            libm::ldexp(fit::gain(&fir.taps, hz / self.rate(0)), unit)
        });
        (hold * self.cic.gain(hz, step_rate) * fir).abs()
    }

    /// It need stop only what the last filter would let through, and may leave the band uneven.
    fn first_fir(&self, so_far: &Chain) -> Option<FirPlan> {
        let (gain, next_rate) = (MIDDLE_LEVEL / self.gain(so_far, 0.0), self.rate(1));
        let depth_db = self.stop_band_db + NOISE_MARGIN_DB;
        self.fir(0, 5.0, gain, |hz| {
            let folded = (hz - (hz / next_rate).round() * next_rate).abs();
            // About how the last filter rolls off; it makes up for droop, too.
            let roll_off = ((folded - 450.0) / (STOPBAND - 450.0)).clamp(0.0, 1.0);
            let droop = self.gain(so_far, folded.min(PASSBAND)) / self.gain(so_far, hz);
            let (gain, tolerance) = match hz {
                ..=PASSBAND => (1.0, 0.1),
                _ if hz < next_rate / 2.0 => (0.0, 1.5),
                _ => (
                    0.0,
                    (droop * below(depth_db * (1.0 - roll_off * roll_off))).min(1.5),
                ),
            };
            Some(Goal { gain, tolerance })
        })
    }

    fn last_fir(&self, so_far: &Chain) -> Option<FirPlan> {
        let (rate, at_dc) = (self.rate(1), self.gain(so_far, 0.0));
        let level = f64::from(1 << (SAMPLE_BITS - 1)) / so_far.full_scale;
        let needed = |hz| at_dc / self.gain(so_far, hz);
        self.fir(1, 1.0, level / at_dc, |hz| {
            let (gain, tolerance) = match hz {
                ..=BASS => (needed(hz), needed(hz) * BASS_RIPPLE),
                ..=PASSBAND => (needed(hz), needed(hz) * RIPPLE),
                ..STOPBAND => return None,
                _ => {
                    let images = (1..=self.factors[0])
                        .flat_map(|n| [hz, -hz].map(|hz| n as f64 * rate + hz));
                    let least = images.map(needed).fold(needed(hz), f64::min);
                    (0.0, least.min(10.0) * below(self.stop_band_db + MARGIN_DB))
                }
            };
            Some(Goal { gain, tolerance })
        })
    }

    /// The quickest filter that meets `goal`, which is asked at each `step` and counts in `gain`s.
    fn fir(
        &self,
        stage: usize,
        step: f64,
        gain: f64,
        goal: impl Fn(f64) -> Option<Goal>,
    ) -> Option<FirPlan> {
        // With taps of about 30 bits, only the tolerance decides how they are rounded.
        let exponent = 10 - libm::frexp(gain).1;
        let (unit, rate) = (libm::ldexp(gain, exponent), self.rate(stage));
        let goals: Vec<_> = (0..=(rate / 2.0 / step) as u32)
            .map(|n| goal(f64::from(n) * step))
            .collect();
        let scaled = |hz: f64| {
            goals[(hz / step) as usize].as_ref().map(|goal| Goal {
                gain: goal.gain * unit,
                tolerance: goal.tolerance * unit,
            })
        };
        let fraction_bits = usize::try_from(TAP_FRACTION_BITS as i32 + exponent).ok()?;
        let plan = |taps: Vec<i64>| {
            let mut fir = FirPlan {
                factor: self.factors[stage],
                phase: 0,
                taps,
                fraction_bits,
                result_bits: SAMPLE_BITS,
            };
            fir.shorten(fir.idle_bits());
            fir
        };
        let quickest_of = |half: usize| {
            let mut fit = Fit::new(2 * half, rate, step, scaled);
            let mut found = Vec::new();
            for _ in 0..4 {
                fit.reweight(2);
                let roundings = (0..16).map(|n| fit.rounded(0.8 * 0.8_f64.powi(n)));
                found.extend(roundings.filter(|taps| fit.accepts(taps)).map(plan));
            }
            found.into_iter().min_by_key(FirPlan::clocks)
        };
        // A longer filter has more delay, but may round to fewer digits.
        let likely = self.likely_length(stage);
        let halves = ((likely * 9 / 20).max(2)..likely + 8).step_by(1 + likely / 64);
        (halves.filter_map(quickest_of).take(3)).min_by_key(|fir| fir.clocks() + fir.taps.len())
    }
}

/// The gain that is so many decibels down.
fn below(decibels: f64) -> f64 {
    libm::exp10(-decibels / 20.0)
}
