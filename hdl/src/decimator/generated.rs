//! A generated decimator's ports.

use onebit_dsp::decimator::{Design, Input, Output, SAMPLE_BITS};
use rust_hdl::prelude::*;

use super::filters::Filters;
use super::i2s::I2s;
use super::microphones::Microphones;
use crate::fields::with_defaults;
use crate::verilog::alias::Alias;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// The ports that a design has no use for have no bits, and so are left out.
#[derive(CommentedBlock!)]
pub struct Generated {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub bits: WordSignal<In>,
    pub bits_valid: WordSignal<In>,
    pub mic_clock: WordSignal<Out>,
    pub mic_data: WordSignal<In>,
    pub pcm_data: WordSignal<Out>,
    pub pcm_valid: WordSignal<Out>,
    pub pcm_ready: WordSignal<In>,
    pub i2s_clock: WordSignal<Out>,
    pub i2s_select: WordSignal<Out>,
    pub i2s_data: WordSignal<Out>,
    pub overrun: Signal<Out, Bit>,
    microphones: Alias<Vec<Microphones>>,
    chain: Alias<Filters>,
    sender: Alias<Vec<I2s>>,
}

impl Generated {
    pub fn new(design: &Design) -> Self {
        let (channels, wires) = (design.channels(), design.channels().div_ceil(2));
        let (has_microphones, has_i2s) = (
            design.input == Input::Microphones,
            design.output == Output::I2s,
        );
        let clocks = |bits: usize| design.clock_hz * bits as u64 / u64::from(design.rate_hz);
        let width = |exists: bool, bits: usize| if exists { bits } else { 0 };
        with_defaults! {
            bits: WordSignal::bus(width(!has_microphones, channels)),
            bits_valid: WordSignal::bus(width(!has_microphones, 1)),
            mic_clock: WordSignal::bus(width(has_microphones, 1)),
            mic_data: WordSignal::bus(width(has_microphones, wires)),
            pcm_data: WordSignal::bus(width(!has_i2s, SAMPLE_BITS * channels)),
            pcm_valid: WordSignal::bus(width(!has_i2s, 1)),
            pcm_ready: WordSignal::bus(width(!has_i2s, 1)),
            i2s_clock: WordSignal::bus(width(has_i2s, 1)),
            i2s_select: WordSignal::bus(width(has_i2s, 1)),
            i2s_data: WordSignal::bus(width(has_i2s, wires)),
            microphones: Alias::if_alone("microphones", has_microphones.then(|| Microphones::new(wires, clocks(1) as usize))),
            chain: Alias::merged(Filters::new(std::slice::from_ref(&design.chain), &design.sharing)),
            sender: Alias::if_alone("sender", has_i2s.then(|| I2s::new(channels, clocks(design.ratio()))));
            clock, reset, overrun,
        }
    }
}

impl Logic for Generated {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, chain);
        self.chain.reset.next = self.reset.val();
        self.chain.mode.next = false;
        self.chain.takes_bits_once.next = false;
        self.chain.bits.next = self.bits.val();
        self.chain.bits_valid.next = self.bits_valid.val().get_bit(0);
        self.chain.ready.next = self.pcm_ready.val().get_bit(0);
        self.pcm_data.next = self.chain.data.val();
        self.pcm_valid.next = self.chain.valid.val().into();
        self.overrun.next = self.chain.overrun.val();
        for n in 0..self.microphones.len() {
            self.microphones[n].clock.next = self.clock.val();
            self.microphones[n].reset.next = self.reset.val();
            self.microphones[n].mic_data.next = self.mic_data.val();
            self.mic_clock.next = self.microphones[n].mic_clock.val().into();
            self.chain.bits.next = self.microphones[n].bits.val().into();
            self.chain.bits_valid.next = self.microphones[n].bits_valid.val();
        }
        for n in 0..self.sender.len() {
            self.sender[n].clock.next = self.clock.val();
            self.sender[n].reset.next = self.reset.val();
            self.sender[n].frame.next = self.chain.data.val();
            self.sender[n].frame_valid.next = self.chain.valid.val();
            self.chain.ready.next = self.sender[n].frame_ready.val();
            self.i2s_clock.next = self.sender[n].bit_clock.val().into();
            self.i2s_select.next = self.sender[n].select.val().into();
            self.i2s_data.next = self.sender[n].data.val().into();
        }
    }
}
