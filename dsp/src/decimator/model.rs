//! The golden model of every decimator core.

use std::collections::VecDeque;

use super::chain::{Chain, CicPlan, Finish, FirPlan, SAMPLE_BITS};
use super::{Design, UnsupportedRates, fixed};

/// One channel of a decimator.
pub struct Decimator {
    repeats: usize,
    cic: Cic,
    firs: Vec<Fir>,
    finish: Option<Finish>,
    /// The DC, times the blocker's time constant.
    dc_sum: i128,
    delay: usize,
}

impl Decimator {
    /// The fixed decimator as it is after a reset. The rates are in hertz.
    pub fn new(input: u32, output: u32) -> Result<Self, UnsupportedRates> {
        Ok(Self::running(&fixed::chain(input, output)?))
    }

    /// A generated decimator as it is after a reset.
    pub fn of(design: &Design) -> Self {
        Self::running(&design.chain)
    }

    #[doc(hidden)]
    pub fn running(chain: &Chain) -> Self {
        let fir = |plan: &FirPlan| Fir {
            plan: plan.clone(),
            history: vec![0; plan.taps.len()].into(),
        };
        Self {
            repeats: chain.repeats,
            cic: Cic {
                plan: chain.cic,
                integrators: vec![0; chain.cic.order],
                combs: vec![0; chain.cic.order],
            },
            firs: chain.firs.iter().map(fir).collect(),
            finish: chain.finish,
            dc_sum: 0,
            delay: chain.delay,
        }
    }

    /// Drop this many samples, and the next one is centred on the first bit. A `sinc3` filter keeps
    /// to whole blocks of bits, so its next one is centred about half a sample later.
    pub fn delay(&self) -> usize {
        self.delay
    }

    /// Takes one bit. A sample that it completes has 23 fraction bits.
    pub fn push(&mut self, bit: bool) -> Option<i32> {
        let mut output = None;
        for _ in 0..self.repeats {
            let sample = self.cic.push(bit);
            let sample = (self.firs.iter_mut()).fold(sample, |sample, fir| fir.push(sample?));
            output = output.or(sample);
        }
        let mut sample = output?;
        if let Some(Finish { shift, dc_shift }) = self.finish {
            sample = rounded(sample, shift);
            if let Some(dc_shift) = dc_shift {
                sample -= self.dc_sum >> dc_shift;
                self.dc_sum += sample;
            }
        }
        Some(saturated(sample, SAMPLE_BITS) as i32)
    }
}

struct Cic {
    /// Its phase moves on with each step, as does a [`Fir`]'s.
    plan: CicPlan,
    integrators: Vec<i128>,
    combs: Vec<i128>,
}

impl Cic {
    /// The integrators wrap, and the combs undo that.
    fn push(&mut self, bit: bool) -> Option<i128> {
        let plan = &mut self.plan;
        let mut value = i128::from(plan.bit_weight) * if bit { 1 } else { -1 };
        for sum in &mut self.integrators {
            *sum = sum.wrapping_add(value);
            value = *sum;
        }
        plan.phase = (plan.phase + 1) % plan.factor;
        let comb =
            |value: i128, last: &mut i128| value.wrapping_sub(std::mem::replace(last, value));
        let kept = value >> plan.dropped_bits << plan.dropped_bits;
        (plan.phase == 0).then(|| self.combs.iter_mut().fold(kept, comb) >> plan.dropped_bits)
    }
}

struct Fir {
    plan: FirPlan,
    history: VecDeque<i128>,
}

impl Fir {
    fn push(&mut self, sample: i128) -> Option<i128> {
        let plan = &mut self.plan;
        self.history.pop_back();
        self.history.push_front(sample);
        plan.phase = (plan.phase + 1) % plan.factor;
        (plan.phase == 0).then(|| {
            let products =
                (self.history.iter().zip(&plan.taps)).map(|(x, &tap)| x * i128::from(tap));
            saturated(
                rounded(products.sum(), plan.fraction_bits as i32),
                plan.result_bits,
            )
        })
    }
}

/// `value` over 2 to the power `shift`; a half rounds up.
fn rounded(value: i128, shift: i32) -> i128 {
    match shift {
        ..=0 => value << -shift,
        _ => (value + (1 << (shift - 1))) >> shift,
    }
}

fn saturated(value: i128, bits: usize) -> i128 {
    value.clamp(-1 << (bits - 1), (1 << (bits - 1)) - 1)
}
