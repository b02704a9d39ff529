//! The whole chip, with a FIFO of 2^`A` bytes.

use onebit_dsp::dac::Plan;
use onebit_formats::link::Status;
use rust_hdl::prelude::*;

use super::clock::{Divider, Reset};
use super::feeder::Feeder;
use crate::board::control::Control;
use crate::board::pads::{InputPad, OutputPad};
use crate::board::reporter::Reporter;
use crate::board::{Gateware, STEREO};
use crate::dac::top::PcmDac;
use crate::fields::{many, with_defaults};
use crate::link::{Framer, UartReceiver, UartTransmitter};
use crate::stream::StreamOut;

#[derive(LogicBlock)]
pub struct Top<const A: usize> {
    crystal: Signal<In, Clock>,
    led: Vec<Signal<Out, Bit>>,
    uart_rx: Signal<In, Bit>,
    uart_tx: Signal<Out, Bit>,
    pdm: Vec<Signal<Out, Bit>>,
    playing: Signal<Out, Bit>,

    system: Divider,
    timer: Reset,
    receiver: UartReceiver,
    transmitter: UartTransmitter,
    control: Control,
    feeder: Feeder<A>,
    core: PcmDac,
    reporter: Reporter,
    framer: Framer,

    led_pads: Vec<OutputPad>,
    rx_pad: InputPad,
    tx_pad: OutputPad,
    pdm_pads: Vec<OutputPad>,
    playing_pad: OutputPad,

    clock: Signal<Local, Clock>,
    lamps: Signal<Local, Bits<8>>,
    outputs: Signal<Local, Bits<16>>,
    inverts_leds: Constant<Bit>,
    _pins: usize,
}

impl<const A: usize> Top<A> {
    pub fn new(gateware: &Gateware, plan: &Plan) -> Self {
        let (file, clock_hz) = (gateware.board.file(), gateware.clock_hz());
        let (leds, outputs) = (gateware.board.pins_named("led_"), STEREO * plan.pins());
        let pad = || OutputPad::of(file.chip.family);
        with_defaults! {
            led: many(leds), led_pads: (0..leds).map(|_| pad()).collect(),
            pdm: many(outputs), pdm_pads: (0..outputs).map(|_| pad()).collect(),
            rx_pad: InputPad::pulled_up().of(file.chip.family), tx_pad: pad(), playing_pad: pad(),
            system: Divider::new(file.divider),
            receiver: UartReceiver::new(clock_hz, file.baud),
            transmitter: UartTransmitter::new(clock_hz, file.baud),
            feeder: Feeder::new(gateware),
            core: PcmDac::new(plan),
            reporter: Reporter::new(&gateware.identity()),
            framer: Framer::new(Status::BYTES),
            inverts_leds: Constant::new(file.invert_leds), _pins: plan.pins();
            crystal, uart_rx, uart_tx, playing, timer, control, clock, lamps, outputs,
        }
    }
}

impl<const A: usize> Logic for Top<A> {
    #[hdl_gen]
    fn update(&mut self) {
        self.system.crystal.next = self.crystal.val();
        self.clock.next = self.system.clock.val();
        clock!(self, clock, timer, receiver, transmitter, control, feeder);
        clock!(self, clock, core, reporter, framer);
        clock!(self, clock, rx_pad, tx_pad, playing_pad);

        // From the host.
        self.rx_pad.pin.next = self.uart_rx.val();
        self.receiver.reset.next = self.timer.reset.val();
        self.receiver.line.next = self.rx_pad.value.val();
        self.control.reset.next = self.timer.reset.val();
        StreamOut::<Bits<8>>::join(&mut self.receiver.bytes, &mut self.control.bytes);
        self.feeder.board_reset.next = self.timer.reset.val();
        self.feeder.reset.next = self.control.restart.val() | self.timer.reset.val();
        self.feeder.wants_slow.next = !self.control.settings.play_divider.val().get_bit(0);
        StreamOut::<Bits<8>>::join(&mut self.control.samples, &mut self.feeder.samples);
        self.feeder.commit.next = self.control.commit.val();
        self.feeder.discard.next = self.control.discard.val();
        self.feeder.ended.next = self.control.ended.val();

        // The sound.
        self.core.reset.next = false;
        self.core.mute.next = false;
        self.core.slow[0].next = self.feeder.slow.val();
        self.core.pcm_data.next = self.feeder.frames.data.val().into();
        self.core.pcm_valid.next = self.feeder.frames.valid.val();
        self.feeder.frames.ready.next = self.core.pcm_ready.val();
        self.outputs.next = 0.into();
        for i in 0..self._pins {
            self.outputs.next = (self.outputs.val())
                .replace_bit(2 * i, self.core.pins[0].val().get_bit(i))
                .replace_bit(2 * i + 1, self.core.pins[1].val().get_bit(i));
        }
        for i in 0..self.pdm.len() {
            self.pdm_pads[i].clock.next = self.clock.val();
            self.pdm_pads[i].value.next = self.outputs.val().get_bit(i);
            self.pdm[i].next = self.pdm_pads[i].pin.val();
        }
        self.playing_pad.value.next = self.feeder.playing.val();
        self.playing.next = self.playing_pad.pin.val();

        // To the host.
        self.reporter.reset.next = self.control.restart.val();
        self.reporter.acknowledged.next = self.control.acknowledged.val();
        self.reporter.level.next = self.feeder.level.val();
        self.reporter.played.next = self.feeder.played.val();
        self.reporter.crc.next = self.feeder.crc.val();
        self.reporter.underrun.next = self.feeder.underrun.val();
        self.reporter.bad_frame.next = self.control.discard.val();
        self.reporter.gap.next = self.control.gap.val();
        self.reporter.slowly.next = false;
        self.reporter.overrun.next = false;
        self.reporter.overload.next = false;
        self.framer.reset.next = self.control.restart.val();
        self.framer.session.next = self.control.session.val();
        self.framer.holds_blocks.next = false;
        self.framer.recorded.data.next = 0.into();
        self.framer.recorded.valid.next = false;
        StreamOut::<Bits<8>>::join(&mut self.reporter.status, &mut self.framer.status);
        self.transmitter.reset.next = self.timer.reset.val();
        StreamOut::<Bits<8>>::join(&mut self.framer.bytes, &mut self.transmitter.bytes);
        self.tx_pad.value.next = self.transmitter.line.val();
        self.uart_tx.next = self.tx_pad.pin.val();

        self.lamps.next = bits::<8>(0)
            .replace_bit(0, !self.timer.reset.val())
            .replace_bit(1, self.feeder.playing.val())
            .replace_bit(2, self.reporter.had_underrun.val())
            .replace_bit(3, self.reporter.had_error.val());
        for i in 0..self.led.len() {
            self.led_pads[i].clock.next = self.clock.val();
            self.led_pads[i].value.next = self.lamps.val().get_bit(i) ^ self.inverts_leds.val();
            self.led[i].next = self.led_pads[i].pin.val();
        }
    }
}
