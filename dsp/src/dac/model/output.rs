//! From samples to pins, for every channel.

use super::pwm::Pwm;
use crate::dac::plan::Modulation;
use crate::dac::{Output, Plan};
use crate::design::SAMPLE_FRACTION_BITS;
use crate::modulator::Modulator;

/// A bridge's pins when the load is driven up, and down: one leg's upper gate and the other's lower.
const DRIVES_UP: u8 = 0b1001;
const DRIVES_DOWN: u8 = 0b0110;

#[derive(Clone)]
enum Channel {
    Pwm(Pwm),
    /// With the clocks for which all its gates have been off.
    Bridge(Pwm, u32),
    /// With its newest bit.
    Bits(Box<Modulator>, bool),
}

pub struct Outputs {
    plan: Plan,
    channels: Vec<Channel>,
    /// Each channel's first pin at each past step, the newest in bit 0.
    histories: Vec<u64>,
    clocks: u64,
    bridge_is_on: bool,
    pub pins: Vec<u8>,
}

impl Outputs {
    pub fn new(plan: &Plan) -> Self {
        let channel = match (&plan.modulation, plan.output()) {
            (Modulation::Pwm(pwm), Output::Bridge) => {
                Channel::Bridge(Pwm::new(pwm, plan.sample_fraction_bits), 0)
            }
            (Modulation::Pwm(pwm), _) => Channel::Pwm(Pwm::new(pwm, plan.sample_fraction_bits)),
            (Modulation::Bits(stream), _) => {
                Channel::Bits(Box::new(Modulator::new(&stream.design)), false)
            }
        };
        Self {
            plan: plan.clone(),
            channels: vec![channel; plan.channels()],
            histories: vec![0; plan.channels()],
            clocks: 0,
            bridge_is_on: false,
            pins: vec![0; plan.channels()],
        }
    }

    pub fn clock(&mut self, samples: &[i64], is_tick: bool, reset: bool, is_fading: bool) {
        self.clocks += 1;
        // A 1-bit stream moves in steps, four to a bit; PWM moves in every clock.
        let (quarter, spacing) = match &self.plan.modulation {
            Modulation::Pwm(_) => (0, 1),
            Modulation::Bits(stream) => match u64::from(stream.step_clocks) {
                clocks if !self.clocks.is_multiple_of(clocks) => return,
                clocks => ((self.clocks / clocks - 1) % 4, stream.pulse_steps as usize),
            },
        };
        for (index, (channel, &sample)) in self.channels.iter_mut().zip(samples).enumerate() {
            let (pins, history) = (&mut self.pins[index], &mut self.histories[index]);
            let level = match channel {
                Channel::Pwm(pwm) => {
                    let level = pwm.level;
                    pwm.clock(is_tick.then_some(sample));
                    level
                }
                Channel::Bits(modulator, bit) => {
                    let level = *bit && quarter < spacing as u64;
                    if quarter == 3 {
                        let shift = SAMPLE_FRACTION_BITS - self.plan.sample_fraction_bits;
                        *bit = modulator.step((sample << shift) as i32);
                    }
                    level
                }
                Channel::Bridge(pwm, off_clocks) => {
                    *off_clocks = if *pins == 0 {
                        off_clocks.saturating_add(1)
                    } else {
                        0
                    };
                    let wanted = if pwm.level { DRIVES_UP } else { DRIVES_DOWN };
                    let is_safe = *pins == wanted || *off_clocks >= self.plan.dead_clocks;
                    *pins = if is_safe && self.bridge_is_on && !reset {
                        wanted
                    } else {
                        0
                    };
                    pwm.clock(is_tick.then_some(sample));
                    continue;
                }
            };
            *history = *history << 1 | u64::from(level);
            let pin = |pin: usize| ((*history >> (pin * spacing) & 1) as u8) << pin;
            *pins = (0..self.plan.pins()).map(pin).sum();
        }
        self.bridge_is_on = !reset && (self.bridge_is_on || (is_tick && !is_fading));
    }
}
