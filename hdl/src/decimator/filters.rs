//! A whole chain, from bits to frames: the part that all decimator cores share.

use onebit_dsp::decimator::SAMPLE_BITS;
use onebit_dsp::decimator::parts::{Chain, Sharing};
use rust_hdl::prelude::*;

use super::cic::Cic;
use super::finish::Finish;
use super::fir::Fir;
use super::frames::Frames;
use crate::fields::{with_defaults, words};
use crate::verilog::alias::Alias;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

#[derive(CommentedBlock!)]
pub struct Filters {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bit>,
    // Overrides the chain's repeats.
    pub takes_bits_once: Signal<In, Bit>,
    pub bits: WordSignal<In>,
    pub bits_valid: Signal<In, Bit>,
    pub data: WordSignal<Out>,
    pub valid: Signal<Out, Bit>,
    pub ready: Signal<In, Bit>,
    pub overrun: Signal<Out, Bit>,
    passing: Vec<WordSignal<Local>>,
    passing_valid: Signal<Local, Bit>,
    cic: Cic,
    fir: Alias<Vec<Fir>>,
    finish: Alias<Vec<Finish>>,
    frames: Frames,
}

impl Filters {
    /// One chain for each mode. They may differ only in their factors, phases, weight and taps.
    pub fn new(modes: &[Chain], sharing: &Sharing) -> Self {
        let (chain, stages) = (&modes[0], modes[0].firs.len());
        let widest = (0..=stages)
            .map(|stage| chain.bits_before(stage))
            .fold(SAMPLE_BITS, usize::max);
        let finish = |plan| Finish::new(plan, chain.bits_before(stages), sharing.turns);
        with_defaults! {
            bits: WordSignal::bus(sharing.channels),
            data: WordSignal::bus(SAMPLE_BITS * sharing.channels),
            passing: words(sharing.lanes(), widest),
            cic: Cic::new(modes, sharing),
            fir: Alias::if_alone("fir", (0..stages).map(|stage| Fir::new(modes, stage, sharing))),
            finish: Alias::if_alone("finish", (0..sharing.lanes()).filter_map(|_| chain.finish.map(finish))),
            frames: Frames::new(sharing);
            clock, reset, mode, takes_bits_once, bits_valid, valid, ready, overrun, passing_valid,
        }
    }
}

/// From a frame's last bit to `valid`.
pub fn latency_clocks(chain: &Chain, sharing: &Sharing) -> usize {
    let firs: usize = chain
        .firs
        .iter()
        .map(|fir| Fir::latency_clocks(fir, sharing))
        .sum();
    Cic::latency_clocks(chain, sharing) + firs + chain.finish.map_or(0, Finish::latency_clocks) + 1
}

impl Logic for Filters {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, cic, frames);
        self.cic.reset.next = self.reset.val();
        self.cic.mode.next = self.mode.val();
        self.cic.takes_bits_once.next = self.takes_bits_once.val();
        self.cic.bits.next = self.bits.val();
        self.cic.bits_valid.next = self.bits_valid.val();
        self.passing_valid.next = self.cic.result_valid.val();
        for l in 0..self.passing.len() {
            self.passing[l].next = self.cic.result[l].val();
        }

        for n in 0..self.fir.len() {
            self.fir[n].clock.next = self.clock.val();
            self.fir[n].reset.next = self.reset.val();
            self.fir[n].mode.next = self.mode.val();
            self.fir[n].sample_valid.next = self.passing_valid.val();
            self.passing_valid.next = self.fir[n].result_valid.val();
            for l in 0..self.passing.len() {
                self.fir[n].sample[l].next = self.passing[l].val();
                self.passing[l].next = self.fir[n].result[l].val();
            }
        }

        self.frames.sample_valid.next = self.passing_valid.val();
        for l in 0..self.finish.len() {
            self.finish[l].clock.next = self.clock.val();
            self.finish[l].reset.next = self.reset.val();
            self.finish[l].sample.next = self.passing[l].val();
            self.finish[l].sample_valid.next = self.passing_valid.val();
            self.passing[l].next = self.finish[l].result.val();
            self.frames.sample_valid.next = self.finish[l].result_valid.val();
        }

        self.frames.reset.next = self.reset.val();
        for l in 0..self.passing.len() {
            self.frames.sample[l].next = self.passing[l].val();
        }
        self.frames.ready.next = self.ready.val();
        self.data.next = self.frames.data.val();
        self.valid.next = self.frames.valid.val();
        self.overrun.next = self.frames.overrun.val();
    }
}
