//! One channel of PWM: an edge in each half period, where the loop puts it.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::PwmLoop;
use rust_hdl::prelude::*;

use super::pwm_loop::EdgePlacer;
use crate::dac::filter::Spline;
use crate::fields::with_defaults;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordSignal};

/// One channel of PWM: an edge in each half period, rising and falling by turns.
#[derive(CommentedBlock!)]
pub struct Pwm {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// Starts a half period.
    pub tick: Signal<In, Bit>,
    pub sample: WordSignal<In>,
    pub level: Signal<Out, Bit>,
    shaper: EdgePlacer,
    /// Of the half period that the next tick starts.
    rising: DFF<Bit>,
    /// It runs on past the edge, and the next tick comes before it wraps round.
    clocks_to_edge: DFF<Bits<8>>,
    is_high: DFF<Bit>,
    middle: Constant<Word>,
}

impl Pwm {
    pub fn new(plan: &Plan, pwm: &PwmLoop) -> Self {
        with_defaults! {
            sample: WordSignal::new(Spline::sample_bits(plan)), shaper: EdgePlacer::new(plan, pwm),
            middle: Constant::new(i64::from(pwm.half_period / 2).into());
            clock, reset, tick, level, rising, clocks_to_edge, is_high,
        }
    }
}

impl Logic for Pwm {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, shaper);
        dff_setup!(self, clock, rising, clocks_to_edge, is_high);
        self.shaper.reset.next = self.reset.val();
        self.shaper.tick.next = self.tick.val();
        self.shaper.sample.next = self.sample.val();
        self.shaper.rising.next = self.rising.q.val();

        if !self.tick.val() {
            self.clocks_to_edge.d.next = self.clocks_to_edge.q.val() - 1;
        } else if self.rising.q.val() {
            self.clocks_to_edge.d.next = (self.middle.val() - self.shaper.k.val()).get_bits::<8>(0);
        } else {
            self.clocks_to_edge.d.next = (self.middle.val() + self.shaper.k.val()).get_bits::<8>(0);
        }
        if self.tick.val() {
            self.rising.d.next = !self.rising.q.val();
        }
        if self.clocks_to_edge.q.val() == 1 {
            self.is_high.d.next = !self.rising.q.val();
        }
        self.level.next = self.is_high.q.val();

        if self.reset.val() {
            self.rising.d.next = false;
            self.clocks_to_edge.d.next = 0.into();
            self.is_high.d.next = false;
        }
    }
}
