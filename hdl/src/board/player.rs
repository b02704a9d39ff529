//! From the playback FIFO to the output pins, by way of the deserializer or the modulators.

use onebit_formats::link::PlayMode;
use rust_hdl::prelude::*;

use super::output::OutputStage;
use super::pcm_path::PcmPath;
use super::{FIFO_ADDRESS_BITS, Gateware, Wire};
use crate::deserializer::Deserializer;
use crate::fields::{constant, with_defaults};
use crate::link::Fifo;
use crate::stream::{StreamIn, StreamOut};

#[derive(LogicBlock)]
pub struct Player {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bits<2>>,
    pub divider: Signal<In, Bits<8>>,
    pub channels: Signal<In, Bits<4>>,
    pub samples: StreamIn<Bits<8>>,
    pub commit: Signal<In, Bit>,
    pub discard: Signal<In, Bit>,
    pub ended: Signal<In, Bit>,
    pub pdm: Signal<Out, Bits<16>>,
    pub bit_clock: Signal<Out, Bit>,
    pub playing: Signal<Out, Bit>,
    pub level: Signal<Out, Bits<16>>,
    pub played: Signal<Out, Bits<32>>,
    pub crc: Signal<Out, Bits<32>>,
    pub underrun: Signal<Out, Bit>,
    pub overload: Signal<Out, Bit>,
    /// Nothing is played, so the FIFO is free to pass `samples` on to `stored`.
    pub is_lent: Signal<Out, Bit>,
    pub stored: StreamOut<Bits<8>>,
    fifo: Fifo<FIFO_ADDRESS_BITS>,
    /// Shut at the start and after an underrun, until the FIFO holds enough to keep going.
    gate_is_open: DFF<Bit>,
    has_enough: DFF<Bit>,
    is_pcm: DFF<Bit>,
    is_off: DFF<Bit>,
    deserializer: Deserializer,
    /// None on a board that is too slow for them.
    pcm: Vec<PcmPath>,
    stage: OutputStage,
    enough: Constant<Bits<16>>,
    pcm_mode: Constant<Bits<2>>,
    off_mode: Constant<Bits<2>>,
    /// Only a recording over the UART is ever kept back.
    can_lend: Constant<Bit>,
}

impl Player {
    pub fn new(gateware: &Gateware) -> Self {
        let modulators = gateware.modulators();
        let design = gateware.design.iter().filter(|_| modulators > 0);
        with_defaults! {
            deserializer: Deserializer::new(gateware.channels),
            pcm: design.map(|design| PcmPath::new(design, modulators)).collect(),
            stage: OutputStage::new(gateware.channels),
            enough: constant(gateware.identity().start_bytes()),
            off_mode: constant(PlayMode::Off as u8),
            can_lend: Constant::new(gateware.inputs() > 0 && gateware.wire == Wire::Uart),
            pcm_mode: constant(PlayMode::Pcm as u8);
            clock, reset, mode, divider, channels, samples, commit, discard, ended, pdm, bit_clock,
            playing, level, played, crc, underrun, overload, fifo, gate_is_open, has_enough, is_pcm,
            is_lent, stored, is_off,
        }
    }
}

impl Logic for Player {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, gate_is_open, has_enough, is_pcm, is_off);
        clock!(self, clock, fifo, deserializer, stage);
        self.fifo.reset.next = self.reset.val();
        self.fifo.commit.next = self.commit.val();
        self.fifo.discard.next = self.discard.val();
        StreamIn::<Bits<8>>::link(&mut self.samples, &mut self.fifo.write);
        self.level.next = self.fifo.level.val();

        self.is_off.d.next = self.mode.val() == self.off_mode.val();
        self.is_lent.next = self.is_off.q.val() & self.can_lend.val();
        self.underrun.next = self.stage.starved.val() & !self.ended.val();
        self.has_enough.d.next =
            (self.fifo.level.val() & !(self.enough.val() - 1)).any() & !self.reset.val();
        if self.reset.val() | self.underrun.val() | self.is_lent.val() {
            self.gate_is_open.d.next = false;
        } else if self.has_enough.q.val() | self.ended.val() {
            self.gate_is_open.d.next = true;
        }

        self.deserializer.reset.next = self.reset.val();
        self.deserializer.enable.next = self.stage.tick.val();
        self.deserializer.channels.next = self.channels.val();
        self.deserializer.bytes.data.next = self.fifo.read.data.val();
        self.deserializer.bytes.valid.next = self.fifo.read.valid.val() & self.gate_is_open.q.val();
        self.fifo.read.ready.next = self.deserializer.bytes.ready.val() & self.gate_is_open.q.val();
        self.stage.sample.next = self.deserializer.pdm.val().get_bits::<16>(0);
        self.stage.valid.next = self.deserializer.valid.val();
        self.overload.next = false;

        self.is_pcm.d.next = self.mode.val() == self.pcm_mode.val();
        for i in 0..self.pcm.len() {
            self.pcm[i].clock.next = self.clock.val();
            self.pcm[i].reset.next = self.reset.val();
            self.pcm[i].divider.next = self.divider.val();
            self.pcm[i].channels.next = self.channels.val();
            self.pcm[i].bytes.data.next = self.fifo.read.data.val();
            self.pcm[i].bytes.valid.next =
                self.fifo.read.valid.val() & self.gate_is_open.q.val() & self.is_pcm.q.val();
            if self.is_pcm.q.val() {
                self.deserializer.bytes.valid.next = false;
                self.fifo.read.ready.next =
                    self.pcm[i].bytes.ready.val() & self.gate_is_open.q.val();
                self.stage.sample.next = self.pcm[i].pdm.val();
                self.stage.valid.next = self.pcm[i].valid.val();
                self.overload.next = self.pcm[i].overload.val();
            }
        }

        self.stored.data.next = self.fifo.read.data.val();
        self.stored.valid.next = self.fifo.read.valid.val();
        if self.is_lent.val() {
            self.fifo.read.ready.next = self.stored.ready.val();
            self.fifo.commit.next = true;
            self.fifo.discard.next = false;
            self.level.next = 0.into();
        }

        self.stage.reset.next = self.reset.val();
        self.stage.divider.next = self.divider.val();
        self.stage.channels.next = self.channels.val();
        self.pdm.next = self.stage.pdm.val();
        self.bit_clock.next = self.stage.bit_clock.val();
        self.playing.next = self.stage.playing.val();
        self.played.next = self.stage.played.val();
        self.crc.next = self.stage.crc.val();
    }
}
