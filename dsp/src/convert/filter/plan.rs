//! Chooses the stages between two rates.
//!
//! A filter's length grows with its rate over the width of its transition. So just one stage is
//! sharp, at the lowest rate that can hold the band, and the others have wide transitions.

use fearless_simd::Level;

use super::fit::{self, Droop};
use super::fractional::Fractional;
use super::lowpass::Lowpass;
use super::polyphase::Polyphase;
use super::quadruple::{self, Quadruple};
use super::spectral::Spectral;
use super::{Band, Grade, UNITS_PER_HZ};
use crate::convert::queue::Queue;

/// The longest polyphase period, and the most taps in its matrix (2 MiB).
const MAX_PERIOD: u64 = 5120;
const MAX_TAPS: f64 = 262_144.0;

/// So many inputs last as long as so many outputs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ratio {
    pub inputs: u64,
    pub outputs: u64,
}

impl Ratio {
    fn reduced(inputs: u64, outputs: u64) -> Self {
        let (mut divisor, mut rest) = (inputs, outputs);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        Self {
            inputs: inputs / divisor,
            outputs: outputs / divisor,
        }
    }

    /// The time of an output, in input samples.
    pub fn time_of(self, output: i64) -> f64 {
        (output * self.inputs as i64) as f64 / self.outputs as f64
    }

    fn suits_polyphase(self, lowpass: &Lowpass) -> bool {
        self.inputs.max(self.outputs) <= MAX_PERIOD
            && self.outputs as f64 * 2.0 * lowpass.reach() <= MAX_TAPS
    }
}

/// One change of rate. It holds no samples, so all channels share it.
#[derive(Debug)]
pub(super) enum Stage {
    Polyphase(Polyphase),
    Fractional(Fractional),
    Quadruple(Quadruple),
    Spectral(Spectral),
}

impl Stage {
    /// Moves what it can from `input` to `output`. `done` counts the channel's outputs so far.
    pub fn process(&self, level: Level, done: u64, input: &mut Queue<f64>, out: &mut Queue<f64>) {
        match self {
            Self::Polyphase(stage) => stage.process(level, input, out),
            Self::Fractional(stage) => stage.process(level, done, input, out),
            Self::Quadruple(stage) => stage.process(level, done, input, out),
            Self::Spectral(stage) => stage.process(level, input, out),
        }
    }

    fn first_input(&self) -> i64 {
        match self {
            Self::Polyphase(stage) => stage.first_input(),
            Self::Fractional(stage) => stage.first_input(),
            Self::Quadruple(stage) => stage.first_input(),
            Self::Spectral(stage) => stage.first_input(),
        }
    }
}

/// The stages of a filter, and the index at which their input must begin.
#[derive(Debug, Default)]
pub(super) struct Plan {
    pub stages: Vec<Stage>,
    pub first_input: i64,
}

/// What a [`Plan`] must do.
pub(super) struct Job<'a> {
    /// The rates, in sixteenths of a hertz.
    pub from: u64,
    pub to: u64,
    pub band: Band,
    pub grade: Grade,
    /// What the input has been through, and the first stage must undo.
    pub droop: Droop<'a>,
    pub first_output: i64,
}

impl Job<'_> {
    pub fn plan(&self) -> Plan {
        let mut plan = Plan {
            stages: Vec::new(),
            first_input: self.first_output,
        };
        // Backwards, as each stage tells the one before it how early to begin.
        for (ratio, lowpass) in self.steps().into_iter().rev() {
            let stage = self.stage(ratio, &lowpass, plan.first_input);
            plan.first_input = stage.first_input();
            plan.stages.insert(0, stage);
        }
        plan
    }

    fn stage(&self, ratio: Ratio, lowpass: &Lowpass, first_output: i64) -> Stage {
        let band = self.band.stop_hz * UNITS_PER_HZ as f64 / self.to as f64;
        match (ratio.inputs, ratio.outputs, self.grade) {
            // An FFT leaves a trace of each sound in the silence near it, which the fine grade shows.
            (1, 2, Grade::Standard) if Spectral::suits(lowpass) => {
                Stage::Spectral(Spectral::new(lowpass, first_output))
            }
            // Only the last step has such a ratio, and all that it does is to interpolate.
            (1, 4, Grade::Standard) if 4.0 * band <= quadruple::BAND => {
                Stage::Quadruple(Quadruple::new(first_output))
            }
            _ if ratio.suits_polyphase(lowpass) => {
                Stage::Polyphase(Polyphase::new(lowpass, ratio, first_output))
            }
            _ => Stage::Fractional(Fractional::new(lowpass, ratio, first_output)),
        }
    }

    fn steps(&self) -> Vec<(Ratio, Lowpass)> {
        let [pass, stop] = [self.band.pass_hz, self.band.stop_hz].map(|f| f * UNITS_PER_HZ as f64);
        let equalizer = fit::equalizer(self.droop, pass / self.from as f64, self.grade);
        let mut equalizer = equalizer.as_slice();
        let mut steps = Vec::new();

        // Doubling `to` in place of halving the rate keeps both whole.
        let (mut rate, mut to) = (self.from as f64, self.to);
        while rate >= 8.0 * stop {
            let lowpass = Lowpass::flat(pass / rate, 0.5 - stop / rate, self.grade, equalizer);
            steps.push((Ratio::reduced(2, 1), lowpass));
            (rate, to, equalizer) = (rate / 2.0, to * 2, &[1.0]);
        }

        let sharp = Lowpass::sharp(pass / rate, stop / rate, self.grade, equalizer);
        let direct = Ratio::reduced(self.from, to);
        if (direct.outputs, self.grade, steps.len()) == (1, Grade::Standard, 0)
            && let Some(taps) = fit::equiripple(self.droop, pass / rate, stop / rate)
        {
            return vec![(direct, Lowpass::from_taps(taps))];
        }
        if direct.outputs <= 2 * direct.inputs && direct.suits_polyphase(&sharp) {
            steps.push((direct, sharp));
            return steps;
        }

        // Leave room between the band and its first image, for the last stage's transition.
        let factor = if rate < 3.0 * stop { 2 } else { 1 };
        steps.push((Ratio::reduced(1, factor), sharp));
        rate *= factor as f64;
        // Unless the ratio is whole, this stage's images alias into the band, and are heard.
        let ratio = Ratio::reduced(self.from * factor, to);
        let grade = if ratio.inputs == 1 {
            self.grade
        } else {
            Grade::Fine
        };
        steps.push((
            ratio,
            Lowpass::flat(pass / rate, 1.0 - stop / rate, grade, &[1.0]),
        ));
        steps
    }
}
