//! From frames and a position to pins: all of the DAC that does not depend on its input.

use onebit_dsp::dac::Plan;
use rust_hdl::prelude::*;

use super::filter::{Cadence, Fader, Lane, Sequencer, Spline};
use super::input::Demand;
use super::output::Outputs;
use crate::fields::{many, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

#[derive(CommentedBlock!)]
pub struct Converter {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub reset: Signal<In, Bit>,
    pub mute: Signal<In, Bit>,
    pub supply: Demand,
    /// Two's complement. It is read in the third and fourth clock after a frame begins.
    pub frame: Vec<Signal<In, Bits<24>>>,
    pub pins: Vec<Signal<Out, Bits<8>>>,
    fader: Fader,
    program: Sequencer,
    cadence: Cadence,
    filter: Vec<Lane>,
    spline: Vec<Spline>,
    out: Outputs,
}

impl Converter {
    pub fn new(plan: &Plan) -> Self {
        let channels = plan.channels();
        with_defaults! {
            frame: many(channels), pins: many(channels), program: Sequencer::new(plan),
            filter: many(channels),
            spline: (0..channels).map(|_| Spline::new(plan)).collect(),
            cadence: Cadence::new(plan), out: Outputs::new(plan);
            clock, first_clock, reset, mute, supply, fader,
        }
    }
}

impl Logic for Converter {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, fader, program, cadence, out);
        self.fader.first_clock.next = self.first_clock.val();
        self.fader.begins.next = self.supply.begins.val();
        self.fader.rises.next = self.supply.may_play.val() & !self.mute.val();
        self.fader.stop.next = self.supply.must_stop.val() | self.reset.val();
        self.supply.is_stopping.next = self.fader.is_stopping.val();
        self.supply.is_silent.next = self.fader.is_silent.val();

        self.program.first_clock.next = self.first_clock.val();
        self.program.begins.next = self.supply.begins.val();
        self.program.frame_number.next = self.supply.position.val().get_bits::<7>(25);
        self.program.gain_digits.next = self.fader.gain_digits.val();
        self.cadence.first_clock.next = self.first_clock.val();
        self.cadence.position.next = self.supply.position.val();

        self.out.first_clock.next = self.first_clock.val();
        self.out.reset.next = self.reset.val();
        self.out.is_fading.next = self.fader.is_stopping.val() & !self.fader.is_silent.val();
        self.out.tick.next = self.cadence.tick.val();

        for c in 0..self.pins.len() {
            self.filter[c].clock.next = self.clock.val();
            self.filter[c].sample.next = self.frame[c].val();
            self.filter[c].takes_input.next = self.program.takes_input.val();
            self.filter[c].first.next = self.program.first.val();
            self.filter[c].second.next = self.program.second.val();
            self.filter[c].digits.next = self.program.digits.val();
            self.filter[c].shifts.next = self.program.shifts.val();
            self.filter[c].stores.next = self.program.stores.val();
            self.filter[c].emits.next = self.program.emits.val();
            self.filter[c].target.next = self.program.target.val();

            self.spline[c].clock.next = self.clock.val();
            self.spline[c].first_clock.next = self.first_clock.val();
            self.spline[c].new_term.next = self.filter[c].result.val();
            self.spline[c].writes.next = self.program.emits.val();
            self.spline[c].write_address.next = self.program.target.val().get_bits::<6>(0);
            self.spline[c].read_address.next = self.cadence.address.val();
            self.spline[c].digits.next = self.cadence.digits.val();
            self.spline[c].tick.next = self.cadence.tick.val();
            self.spline[c].adds.next = self.cadence.adds.val();
            self.spline[c].multiplies.next = self.cadence.multiplies.val();

            self.out.samples[c].next = self.spline[c].sample.val();
            self.pins[c].next = self.out.pins[c].val();
        }
    }
}
