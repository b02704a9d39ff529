//! The DAC's output stages: a modulator for each channel, and what stands between it and the pins.

mod bridge;
mod copies;
mod pwm;
mod pwm_loop;

use onebit_dsp::dac::parts::Modulation;
use onebit_dsp::dac::{Output, Plan};
use onebit_dsp::design::SAMPLE_FRACTION_BITS;
use rust_hdl::prelude::*;

use super::filter::Spline;
use crate::fields::{constant, many, with_defaults};
use crate::modulator::Modulator;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;
use bridge::Bridge;
pub use copies::Copies;
use pwm::Pwm;

/// The timing of the output stages.
#[derive(CommentedBlock!)]
pub struct Outputs {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub reset: Signal<In, Bit>,
    /// What was playing before a reset is still on its way out.
    pub is_fading: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub samples: Vec<WordSignal<In>>,
    pub pins: Vec<Signal<Out, Bits<8>>>,
    // Of these two lists, and of the two after them, one is empty.
    pwm: Vec<Pwm>,
    modulator: Vec<Modulator>,
    copies: Vec<Copies>,
    bridge: Vec<Bridge>,
    level: Vec<Signal<Local, Bit>>,
    /// A 1-bit stream moves in steps, four to a bit; PWM moves in every clock.
    steps: Signal<Local, Bit>,
    step_clocks: DFF<Bits<3>>,
    quarter: DFF<Bits<2>>,
    bridge_is_on: DFF<Bit>,
    last_step_clock: Constant<Bits<3>>,
    returns_to_zero: Constant<Bit>,
    sample_shift: Constant<Bits<5>>,
}

impl Outputs {
    pub fn new(plan: &Plan) -> Self {
        let channels = || 0..plan.channels();
        let (mut pwm, mut modulator, mut copies, mut bridge) = (vec![], vec![], vec![], vec![]);
        let (step_clocks, spacing) = match &plan.modulation {
            Modulation::Pwm(pwm_loop) => {
                pwm.extend(channels().map(|_| Pwm::new(plan, pwm_loop)));
                (1, 1)
            }
            Modulation::Bits(stream) => {
                modulator.extend(channels().map(|_| Modulator::new(&stream.design)));
                (stream.step_clocks, stream.pulse_steps as usize)
            }
        };
        match plan.output() {
            Output::Bridge => bridge.extend(channels().map(|_| Bridge::new(plan.dead_clocks))),
            _ => copies.extend(channels().map(|_| Copies::new(plan.pins(), spacing))),
        }
        with_defaults! {
            samples: channels().map(|_| WordSignal::new(Spline::sample_bits(plan))).collect(),
            pins: many(plan.channels()), level: many(plan.channels()),
            pwm: pwm, modulator: modulator, copies: copies, bridge: bridge,
            last_step_clock: constant(step_clocks - 1),
            returns_to_zero: Constant::new(plan.output() == Output::Rz),
            sample_shift: constant(SAMPLE_FRACTION_BITS - plan.sample_fraction_bits);
            clock, first_clock, reset, is_fading, tick, steps, step_clocks, quarter, bridge_is_on,
        }
    }
}

impl Logic for Outputs {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, step_clocks, quarter, bridge_is_on);
        if self.last_step_clock.val() == 0 {
            self.steps.next = true;
        } else {
            self.steps.next = self.step_clocks.q.val() == self.last_step_clock.val();
        }
        self.step_clocks.d.next = self.step_clocks.q.val() + 1;
        if self.steps.val() {
            self.step_clocks.d.next = 0.into();
            self.quarter.d.next = self.quarter.q.val() + 1;
        }
        // A tick is the middle of a pulse, where starting makes no click.
        if self.tick.val() & !self.is_fading.val() {
            self.bridge_is_on.d.next = true;
        }
        if self.reset.val() | self.first_clock.val() {
            self.bridge_is_on.d.next = false;
        }
        if self.first_clock.val() {
            self.step_clocks.d.next = 0.into();
            self.quarter.d.next = 0.into();
        }

        for c in 0..self.pwm.len() {
            self.pwm[c].clock.next = self.clock.val();
            self.pwm[c].reset.next = self.first_clock.val();
            self.pwm[c].tick.next = self.tick.val();
            self.pwm[c].sample.next = self.samples[c].val();
            self.level[c].next = self.pwm[c].level.val();
        }
        for c in 0..self.modulator.len() {
            self.modulator[c].clock.next = self.clock.val();
            self.modulator[c].reset.next = self.first_clock.val();
            self.modulator[c].enable.next = self.steps.val() & self.quarter.q.val().all();
            self.modulator[c].sample.next =
                signed_cast((self.samples[c].val() << self.sample_shift.val()).get_bits::<32>(0));
            self.level[c].next = self.modulator[c].pdm.val()
                & !(self.returns_to_zero.val() & self.quarter.q.val().all());
        }
        for c in 0..self.copies.len() {
            self.copies[c].clock.next = self.clock.val();
            self.copies[c].reset.next = self.first_clock.val();
            self.copies[c].steps.next = self.steps.val();
            self.copies[c].level.next = self.level[c].val();
            self.pins[c].next = self.copies[c].pins.val();
        }
        for c in 0..self.bridge.len() {
            self.bridge[c].clock.next = self.clock.val();
            self.bridge[c].first_clock.next = self.first_clock.val();
            self.bridge[c].is_on.next =
                self.bridge_is_on.q.val() & !self.reset.val() & !self.first_clock.val();
            self.bridge[c].level.next = self.level[c].val();
            self.pins[c].next = self.bridge[c].gates.val();
        }
    }
}
