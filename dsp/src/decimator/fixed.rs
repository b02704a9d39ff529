//! The filters of the fixed core, whose bits never change.
//!
//! A 4th-order CIC filter at 14.112 MHz feeds two FIR filters; at 7.056 MHz each bit goes in twice.
//!
//! | output | CIC | first FIR | second FIR |
//! |---|---|---|---|
//! | 44.1 kHz | ÷40 | ÷4 | ÷2 |
//! | 48 kHz | ÷21 | ÷7 | ÷2 |
//!
//! 50 % modulation is full scale, and more saturates.

use std::sync::LazyLock;

use super::chain::{Chain, CicPlan, FirPlan, SAMPLE_BITS};
use super::fit::{self, Fit, Goal, TAP_FRACTION_BITS};

/// The fixed decimator's CIC filter has this many integrators, and as many combs.
pub const CIC_ORDER: usize = 4;

const CIC_RATE: u32 = 14_112_000;
const PASSBAND_HZ: f64 = 20_000.0;
const STOPBAND_ERROR: f64 = 1e-5;
const GRID_STEP_HZ: f64 = 50.0;
const REWEIGHTINGS: usize = 4;
const ROUNDING_SHARE: f64 = 0.4;

/// A pair of rates that the fixed decimator does not have.
#[derive(Debug, thiserror::Error)]
#[error("the decimator takes 7.056 or 14.112 MHz to 44.1 or 48 kHz, not {input} Hz to {output} Hz")]
pub struct UnsupportedRates {
    input: u32,
    output: u32,
}

/// Everything in the fixed decimator that depends on the output rate.
#[derive(Debug)]
#[non_exhaustive]
pub struct Plan {
    /// A bit enters the CIC filter as plus or minus this, so that its output fills a sample.
    pub bit_weight: i64,
    /// Inputs for each output of the CIC filter.
    pub cic_factor: usize,
    /// How many of them count as already there after a reset.
    pub cic_phase: usize,
    /// The stages that follow.
    pub firs: [FirPlan; 2],
    /// The delay of all three, in output samples. The phases make it a whole number.
    pub delay: usize,
    chain: Chain,
}

pub(super) fn chain(input: u32, output: u32) -> Result<Chain, UnsupportedRates> {
    let plan = match (input, output) {
        (7_056_000 | 14_112_000, 44_100) => Plan::for_44k1(),
        (7_056_000 | 14_112_000, 48_000) => Plan::for_48k(),
        _ => return Err(UnsupportedRates { input, output }),
    };
    Ok(plan.chain(input))
}

impl Plan {
    /// The plan for 44.1 kHz.
    pub fn for_44k1() -> &'static Self {
        static PLAN: LazyLock<Plan> = LazyLock::new(|| Plan::design(2, [40, 4, 2], [32, 184]));
        &PLAN
    }

    /// The plan for 48 kHz.
    pub fn for_48k() -> &'static Self {
        static PLAN: LazyLock<Plan> = LazyLock::new(|| Plan::design(32, [21, 7, 2], [54, 108]));
        &PLAN
    }

    /// Its stages, for an `input` of 7.056 or 14.112 MHz.
    #[doc(hidden)]
    pub fn chain(&self, input: u32) -> Chain {
        Chain {
            repeats: (CIC_RATE / input) as usize,
            ..self.chain.clone()
        }
    }

    fn design(bit_weight: i64, factors: [usize; 3], lengths: [usize; 2]) -> Self {
        let [cic_factor, first_factor, second_factor] = factors;
        let second_step = cic_factor * first_factor;
        let frame = second_step * second_factor;
        let rates = [cic_factor, second_step, frame].map(|step| f64::from(CIC_RATE) / step as f64);
        let nyquist = rates[2] / 2.0;

        // The first FIR brings 100 % modulation to about full scale. The second doubles that,
        // and evens out the passband of both stages before it.
        let cic = CicPlan::new(CIC_ORDER, cic_factor, bit_weight);
        let cic_gain = |hz| cic.gain(hz, CIC_RATE.into()) / f64::from(1 << (SAMPLE_BITS - 1));
        let first = low_pass(lengths[0], rates[0], |hz| {
            goal(hz, 1.0 / cic_gain(0.0), 0.02, rates[1] - nyquist)
        });
        let second = low_pass(lengths[1], rates[1], |hz| {
            let so_far = cic_gain(hz) * fit::gain(&first, hz / rates[0]);
            let wanted = if hz <= PASSBAND_HZ { 2.0 / so_far } else { 2.0 };
            // Levels are measured at 1 kHz, so the bass is held tighter.
            goal(hz, wanted, if hz < 2e3 { 0.0005 } else { 0.002 }, nyquist)
        });

        let fir = |taps, factor| FirPlan {
            factor,
            phase: 0,
            taps,
            fraction_bits: TAP_FRACTION_BITS,
            result_bits: SAMPLE_BITS,
        };
        let chain = Chain {
            repeats: 1,
            cic,
            firs: vec![fir(first, first_factor), fir(second, second_factor)],
            finish: None,
            full_scale: 0.5,
            delay: 0,
        }
        .centred();
        Self {
            bit_weight,
            cic_factor,
            cic_phase: chain.cic.phase,
            firs: [0, 1].map(|stage| chain.firs[stage].clone()),
            delay: chain.delay,
            chain,
        }
    }
}

fn low_pass(length: usize, rate: f64, goal: impl Fn(f64) -> Option<Goal>) -> Vec<i64> {
    let mut fit = Fit::new(length, rate, GRID_STEP_HZ, goal);
    fit.reweight(REWEIGHTINGS);
    fit.rounded(ROUNDING_SHARE)
}

fn goal(hz: f64, gain: f64, ripple: f64, stopband_hz: f64) -> Option<Goal> {
    let (gain, tolerance) = match hz {
        ..=PASSBAND_HZ => (gain, gain * ripple),
        _ if hz >= stopband_hz => (0.0, gain * STOPBAND_ERROR),
        _ => return None,
    };
    Some(Goal { gain, tolerance })
}
