//! The DAC's ports, for each kind of input.

use onebit_dsp::dac::Plan;
use rust_hdl::prelude::*;

use super::converter::Converter;
use super::input::{Follower, I2s, Pacer, Received, Spdif, Supply};
use super::power_up::PowerUp;
use crate::fields::{many, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

fn pins(plan: &Plan) -> Vec<WordSignal<Out>> {
    let port = |_| WordSignal::bus(plan.pins());
    (0..plan.channels()).map(port).collect()
}

#[derive(CommentedBlock!)]
pub struct PcmDac {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mute: Signal<In, Bit>,
    /// 24 bits a channel, channel 0 lowest.
    pub pcm_data: WordSignal<In>,
    pub pcm_valid: Signal<In, Bit>,
    pub pcm_ready: Signal<Out, Bit>,
    /// One if the plan has two rates: it chooses the lower.
    pub slow: Vec<Signal<In, Bit>>,
    pub pins: Vec<WordSignal<Out>>,
    power_up: PowerUp,
    pacer: Pacer,
    dac: Converter,
}

impl PcmDac {
    pub fn new(plan: &Plan) -> Self {
        with_defaults! {
            slow: many((plan.rates_hz().start() != plan.rates_hz().end()).into()),
            pcm_data: WordSignal::bus(24 * plan.channels()), pins: pins(plan), pacer: Pacer::new(plan), dac: Converter::new(plan);
            clock, reset, mute, pcm_valid, pcm_ready, power_up,
        }
    }
}

impl Logic for PcmDac {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, power_up, pacer, dac);
        self.pacer.first_clock.next = self.power_up.first_clock.val();
        self.pacer.reset.next = self.reset.val();
        self.pacer.pcm_data.next = self.pcm_data.val();
        self.pacer.pcm_valid.next = self.pcm_valid.val();
        self.pacer.slow.next = false;
        for i in 0..self.slow.len() {
            self.pacer.slow.next = self.slow[i].val();
        }
        self.pcm_ready.next = self.pacer.pcm_ready.val();
        Supply::join(&mut self.pacer.supply, &mut self.dac.supply);
        self.dac.first_clock.next = self.power_up.first_clock.val();
        self.dac.reset.next = self.reset.val();
        self.dac.mute.next = self.mute.val();
        for c in 0..self.pins.len() {
            self.dac.frame[c].next = self.pacer.frame[c].val();
            self.pins[c].next = self.dac.pins[c].val().into();
        }
    }
}

/// A DAC whose input has a clock of its own. Each is the same but for its receiver and its wires.
macro_rules! following_dac {
    ($name:ident, $receiver:ident, $($port:ident => $wire:ident),*) => {
        #[derive(CommentedBlock!)]
        pub struct $name {
            pub clock: Signal<In, Clock>,
            pub reset: Signal<In, Bit>,
            pub mute: Signal<In, Bit>,
            $(pub $port: Signal<In, Bit>,)*
            pub locked: Signal<Out, Bit>,
            pub pins: Vec<WordSignal<Out>>,
            power_up: PowerUp,
            receiver: $receiver,
            follower: Follower,
            dac: Converter,
        }

        impl $name {
            pub fn new(plan: &Plan) -> Self {
                with_defaults! {
                    pins: pins(plan), receiver: $receiver::new(plan), follower: Follower::new(plan),
                    dac: Converter::new(plan);
                    clock, reset, mute, locked, power_up, $($port),*
                }
            }
        }

        impl Logic for $name {
            #[hdl_gen]
            fn update(&mut self) {
                clock!(self, clock, power_up, receiver, follower, dac);
                $(self.receiver.$wire.next = self.$port.val();)*
                self.receiver.reset.next = self.reset.val() | self.power_up.first_clock.val();
                Received::join(&mut self.receiver.received, &mut self.follower.received);
                self.follower.first_clock.next = self.power_up.first_clock.val();
                self.follower.reset.next = self.reset.val();
                self.locked.next = self.follower.supply.may_play.val();
                Supply::join(&mut self.follower.supply, &mut self.dac.supply);
                self.dac.first_clock.next = self.power_up.first_clock.val();
                self.dac.reset.next = self.reset.val();
                self.dac.mute.next = self.mute.val();
                for c in 0..self.pins.len() {
                    self.dac.frame[c].next = self.follower.frame[c].val();
                    self.pins[c].next = self.dac.pins[c].val().into();
                }
            }
        }
    };
}
following_dac!(I2sDac, I2s, i2s_clock => bit_clock, i2s_select => select, i2s_data => data);
following_dac!(SpdifDac, Spdif, spdif => line);
