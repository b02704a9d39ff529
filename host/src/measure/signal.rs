//! What goes into a design, and what its pins then make at their node.

use std::f64::consts::TAU;

use onebit_dsp::pin::{Pin, Pins};

use super::TONE_HZ;
use super::roles::Role;
use super::subject::Subject;

/// Steps after which the sine is worked out afresh, before rounding errors add up.
const STRIDE: u64 = 1024;

/// A signal, where full scale is 1.
#[derive(Clone, Copy)]
pub enum Signal {
    Sine {
        hz: f64,
        amplitude: f64,
    },
    Dc(f64),
    /// At full scale, and at the tone's frequency.
    Square,
}

impl Signal {
    pub fn tone(level_db: f64) -> Self {
        let amplitude = 10_f64.powf(level_db / 20.0);
        Self::Sine {
            hz: TONE_HZ,
            amplitude,
        }
    }
}

/// A signal's samples as integers. It turns a phasor, as a sine at every clock would take longer
/// than the design does.
pub struct Generator {
    signal: Signal,
    full_scale: f64,
    count: u64,
    periods_per_sample: f64,
    step: (f64, f64),
    phasor: Option<(f64, f64)>,
}

impl Generator {
    /// Silence, for samples of this `width`.
    pub fn new(width: usize) -> Self {
        Self {
            signal: Signal::Dc(0.0),
            // A float has 53 bits, and the largest sample must not round up.
            full_scale: (u64::MAX >> (65 - width) & !((1 << width.saturating_sub(52)) - 1)) as f64,
            count: 0,
            periods_per_sample: 0.0,
            step: (0.0, 1.0),
            phasor: None,
        }
    }

    /// A sine's phase is as if it had played from the start.
    pub fn change(&mut self, signal: Signal, rate: f64) {
        self.periods_per_sample = match signal {
            Signal::Sine { hz, .. } => hz / rate,
            _ => TONE_HZ / rate,
        };
        self.step = (TAU * self.periods_per_sample).sin_cos();
        (self.signal, self.phasor) = (signal, None);
    }

    #[inline]
    pub fn sample(&mut self) -> i64 {
        let (sin, cos) = match self.phasor {
            Some(phasor) if !self.count.is_multiple_of(STRIDE) => phasor,
            _ => (TAU * (self.count as f64 * self.periods_per_sample).fract()).sin_cos(),
        };
        let (step_sin, step_cos) = self.step;
        self.phasor = Some((
            sin * step_cos + cos * step_sin,
            cos * step_cos - sin * step_sin,
        ));
        self.count += 1;
        let value = match self.signal {
            Signal::Sine { amplitude, .. } => amplitude * sin,
            Signal::Dc(value) => value,
            Signal::Square => sin.signum(),
        };
        (value.clamp(-1.0, 1.0) * self.full_scale + 0.5_f64.copysign(value)) as i64
    }
}

/// Where the pins meet: summed through resistors, or across a bridge's load.
pub struct Node {
    /// A bridge has one for each leg.
    pins: Vec<Pins>,
    /// The level of each leg. It stays while both gates are off.
    legs: [u64; 2],
    levels: Vec<f64>,
}

impl Node {
    /// Real pins that are summed get the reference pin's resistors, unless `pin` has its own.
    pub fn new(subject: &Subject, mut pin: Pin) -> Self {
        if pin != Pin::PERFECT && pin.tolerance == 0.0 {
            pin.tolerance = Pin::REFERENCE.tolerance;
        }
        let count = subject.wire(Role::Pin).map_or(1, |wire| wire.bits.len());
        let rate = f64::from(subject.clock_hz);
        Self {
            pins: match subject.is_bridge {
                true => vec![pin.at(rate); 2],
                false => vec![pin.summed(count, rate)],
            },
            legs: [0; 2],
            levels: Vec::new(),
        }
    }

    /// The level in each of these clocks, from -1 to 1.
    pub fn levels(&mut self, words: &[u8]) -> &[f64] {
        self.levels.resize(words.len(), 0.0);
        for (level, &word) in self.levels.iter_mut().zip(words) {
            *level = match &mut self.pins[..] {
                [a, b] => {
                    for (leg, gates) in self.legs.iter_mut().zip([word & 3, word >> 2]) {
                        *leg = if gates == 0 {
                            *leg
                        } else {
                            u64::from(gates & 1)
                        };
                    }
                    (a.level(self.legs[0]) - b.level(self.legs[1])) / 2.0
                }
                pins => pins[0].level(word.into()),
            };
        }
        &self.levels
    }
}
