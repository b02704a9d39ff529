//! A decimating FIR filter: a [`program`] that runs once for each turn, on one adder in each lane.

mod lane;
mod program;
mod sequencer;

use onebit_dsp::decimator::FirPlan;
use onebit_dsp::decimator::parts::{Chain, Sharing};
use rust_hdl::prelude::*;

use crate::fields::{with_defaults, words};
use crate::verilog::alias::Alias;
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::WordSignal;
use lane::Lane;
use program::Program;
use sequencer::Sequencer;

/// From the end of the program to its result: read, negate, add and saturate.
const PIPELINE_CLOCKS: usize = 4;

#[derive(CommentedBlock!)]
pub struct Fir {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bit>,
    pub sample: Vec<WordSignal<In>>,
    pub sample_valid: Signal<In, Bit>,
    pub result: Vec<WordSignal<Out>>,
    pub result_valid: Signal<Out, Bit>,
    copy: Alias<Vec<Engine>>,
}

impl Fir {
    /// FIR filter number `stage` of each mode.
    pub fn new(modes: &[Chain], stage: usize, sharing: &Sharing) -> Self {
        let program = Program {
            plans: modes.iter().map(|chain| &chain.firs[stage]).collect(),
            sample_bits: modes[0].bits_before(stage),
            turns: sharing.turns,
            copies: sharing.copies[stage],
        };
        with_defaults! {
            sample: words(sharing.lanes(), program.sample_bits),
            result: words(sharing.lanes(), program.plans[0].result_bits),
            copy: Alias::if_alone("", (0..program.copies).map(|copy| Engine::new(&program, copy, sharing.lanes())));
            clock, reset, mode, sample_valid, result_valid,
        }
    }

    /// From the last turn's sample to the last turn's result.
    pub fn latency_clocks(plan: &FirPlan, sharing: &Sharing) -> usize {
        sharing.turns * plan.clocks() - 1 + PIPELINE_CLOCKS
    }
}

impl Logic for Fir {
    #[hdl_gen]
    fn update(&mut self) {
        for n in 0..self.copy.len() {
            self.copy[n].clock.next = self.clock.val();
            self.copy[n].reset.next = self.reset.val();
            self.copy[n].mode.next = self.mode.val();
            self.copy[n].sample_valid.next = self.sample_valid.val();
            for l in 0..self.sample.len() {
                self.copy[n].sample[l].next = self.sample[l].val();
            }
        }
        self.result_valid.next = self.copy[0].result_valid.val();
        for l in 0..self.result.len() {
            self.result[l].next = self.copy[0].result[l].val();
        }
        for n in 1..self.copy.len() {
            if self.copy[n].result_valid.val() {
                self.result_valid.next = true;
                for l in 0..self.result.len() {
                    self.result[l].next = self.copy[n].result[l].val();
                }
            }
        }
    }
}

#[derive(CommentedBlock!)]
struct Engine {
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    mode: Signal<In, Bit>,
    sample: Vec<WordSignal<In>>,
    sample_valid: Signal<In, Bit>,
    result: Vec<WordSignal<Out>>,
    result_valid: Signal<Out, Bit>,
    about: Comment,
    control: Alias<Sequencer>,
    lane: Alias<Vec<Lane>>,
}

impl Engine {
    fn new(program: &Program, copy: usize, lanes: usize) -> Self {
        let shape = |plan: &&FirPlan| {
            format!(
                "{} taps, with a result for every {} samples",
                plan.taps.len(),
                plan.factor * program.copies
            )
        };
        let shapes: Vec<String> = program.plans.iter().map(shape).collect();
        let about = format!(
            "A symmetric FIR filter of {}:\n    result = sum over k of tap[k] * sample[t - k]\n\
             Samples are signed, of {} bits. A program adds the samples for each binary digit of \
             the taps, from the lowest, and halves the sum between digits.",
            shapes.join(", or "),
            program.sample_bits,
        );
        with_defaults! {
            sample: words(lanes, program.sample_bits),
            result: words(lanes, program.plans[0].result_bits),
            about: Comment(about),
            control: Alias::merged(Sequencer::new(program, copy)),
            lane: Alias::if_alone("", (0..lanes).map(|_| Lane::new(program)));
            clock, reset, mode, sample_valid, result_valid,
        }
    }
}

impl Logic for Engine {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, control);
        self.control.reset.next = self.reset.val();
        self.control.mode.next = self.mode.val();
        self.control.sample_valid.next = self.sample_valid.val();
        for l in 0..self.lane.len() {
            self.lane[l].clock.next = self.clock.val();
            self.lane[l].sample.next = self.sample[l].val();
            self.lane[l].sample_valid.next = self.sample_valid.val();
            self.lane[l].write_address.next = self.control.write_address.val();
            self.lane[l].read_address.next = self.control.read_address.val();
            self.lane[l].adds.next = self.control.adds.val();
            self.lane[l].subtracts.next = self.control.subtracts.val();
            self.lane[l].carries.next = self.control.carries.val();
            self.lane[l].halves.next = self.control.halves.val();
            self.lane[l].sums.next = self.control.sums.val();
            self.result[l].next = self.lane[l].result.val();
        }
        self.result_valid.next = self.control.result_valid.val();
    }
}
