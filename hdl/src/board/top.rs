//! The whole chip: clock, I/O cells, the two links, and the engine behind them.
//!
//! It has the pins of both links. The one that is not built in stays idle.

use rust_hdl::prelude::*;

use super::clock::{Plls, Recipe, ResetTimer};
use super::engine::Engine;
use super::pads::{BusPad, InputPad, OutputPad};
use super::{Gateware, Wire};
use crate::fields::{many, with_defaults};
use crate::link::{Ft232hPort, UartReceiver, UartTransmitter};
use crate::stream::StreamOut;

#[derive(LogicBlock)]
pub struct Top {
    crystal: Signal<In, Clock>,
    oscillator: Signal<In, Clock>,
    button_n: Signal<In, Bit>,
    led: Vec<Signal<Out, Bit>>,
    uart_rx: Signal<In, Bit>,
    uart_tx: Signal<Out, Bit>,
    fifo_data: Vec<Signal<InOut, Bit>>,
    fifo_rxf_n: Signal<In, Bit>,
    fifo_txe_n: Signal<In, Bit>,
    fifo_rd_n: Signal<Out, Bit>,
    fifo_wr_n: Signal<Out, Bit>,
    pdm: Vec<Signal<Out, Bit>>,
    bit_clock: Signal<Out, Bit>,
    playing: Signal<Out, Bit>,
    comparator: Vec<Signal<In, Bit>>,
    feedback: Vec<Signal<Out, Bit>>,
    mic_clock: Vec<Signal<Out, Bit>>,
    mic_data: Vec<Signal<In, Bit>>,

    system: Plls,
    timer: ResetTimer,
    receiver: UartReceiver,
    transmitter: UartTransmitter,
    ft232h: Ft232hPort,
    engine: Engine,

    button_pad: InputPad,
    led_pads: Vec<OutputPad>,
    rx_pad: InputPad,
    tx_pad: OutputPad,
    data_pads: Vec<BusPad>,
    rxf_pad: InputPad,
    txe_pad: InputPad,
    rd_pad: OutputPad,
    wr_pad: OutputPad,
    pdm_pads: Vec<OutputPad>,
    bit_clock_pad: OutputPad,
    playing_pad: OutputPad,
    comparator_pads: Vec<InputPad>,
    feedback_pads: Vec<OutputPad>,
    mic_clock_pads: Vec<OutputPad>,
    mic_data_pads: Vec<InputPad>,

    clock: Signal<Local, Clock>,
    lamps: Signal<Local, Bits<8>>,
    data_in: Signal<Local, Bits<8>>,
    comparators: Signal<Local, Bits<2>>,
    uses_oscillator: Constant<Bit>,
    uses_uart: Constant<Bit>,
}

impl Top {
    pub fn new(gateware: &Gateware, recipe: &Recipe) -> Self {
        let (board, inputs) = (gateware.board, gateware.inputs());
        let outputs = gateware.channels * gateware.pins;
        let (leds, microphones) = (board.pins_named("led_"), board.pins_named("mic_data_"));
        with_defaults! {
            led: many(leds), led_pads: many(leds),
            fifo_data: many(8), data_pads: many(8),
            pdm: many(outputs), pdm_pads: many(outputs),
            comparator: many(inputs),
            comparator_pads: (0..inputs).map(|_| InputPad::differential()).collect(),
            feedback: many(inputs), feedback_pads: many(inputs),
            mic_clock: many(microphones), mic_clock_pads: many(microphones),
            mic_data: many(microphones), mic_data_pads: many(microphones),
            system: Plls::new(recipe.clone()),
            receiver: UartReceiver::new(gateware.clock_hz(), gateware.baud()),
            transmitter: UartTransmitter::new(gateware.clock_hz(), gateware.baud()),
            engine: Engine::new(gateware),
            button_pad: InputPad::pulled_up(), rx_pad: InputPad::pulled_up(),
            rxf_pad: InputPad::pulled_up(), txe_pad: InputPad::pulled_up(),
            uses_oscillator: Constant::new(gateware.oscillator),
            uses_uart: Constant::new(gateware.wire == Wire::Uart);
            crystal, oscillator, button_n, uart_rx, uart_tx, fifo_rxf_n, fifo_txe_n, fifo_rd_n,
            fifo_wr_n, bit_clock, playing, timer, ft232h, tx_pad, rd_pad, wr_pad, bit_clock_pad,
            playing_pad, clock, lamps, data_in, comparators,
        }
    }
}

impl Logic for Top {
    #[hdl_gen]
    fn update(&mut self) {
        self.system.crystal.next = self.crystal.val();
        if self.uses_oscillator.val() {
            self.system.crystal.next = self.oscillator.val();
        }
        self.clock.next = self.system.clock.val();
        clock!(self, clock, timer, receiver, transmitter, ft232h, engine);
        clock!(self, clock, button_pad, rx_pad, tx_pad);
        clock!(self, clock, rxf_pad, txe_pad, rd_pad, wr_pad, bit_clock_pad);
        clock!(self, clock, playing_pad);
        self.button_pad.pin.next = self.button_n.val();
        self.timer.button_n.next = self.button_pad.value.val();
        self.timer.locked.next = self.system.locked.val();
        self.receiver.reset.next = self.timer.reset.val();
        self.transmitter.reset.next = self.timer.reset.val();
        self.ft232h.reset.next = self.timer.reset.val();
        self.engine.reset.next = self.timer.reset.val();

        // The links.
        self.rx_pad.pin.next = self.uart_rx.val();
        self.rxf_pad.pin.next = self.fifo_rxf_n.val();
        self.txe_pad.pin.next = self.fifo_txe_n.val();
        self.uart_tx.next = self.tx_pad.pin.val();
        self.fifo_rd_n.next = self.rd_pad.pin.val();
        self.fifo_wr_n.next = self.wr_pad.pin.val();
        self.receiver.line.next = self.rx_pad.value.val();
        self.ft232h.rxf_n.next = self.rxf_pad.value.val();
        self.ft232h.txe_n.next = self.txe_pad.value.val();
        self.data_in.next = 0.into();
        for i in 0..8 {
            Signal::<InOut, Bit>::link(&mut self.fifo_data[i], &mut self.data_pads[i].pin);
            self.data_pads[i].clock.next = self.clock.val();
            self.data_pads[i].drive.next = self.ft232h.drive.val() & !self.uses_uart.val();
            self.data_pads[i].outgoing.next =
                self.ft232h.data_out.val().get_bit(i) & !self.uses_uart.val();
            self.data_in.next = self
                .data_in
                .val()
                .replace_bit(i, self.data_pads[i].incoming.val());
        }
        self.ft232h.data_in.next = self.data_in.val();
        if self.uses_uart.val() {
            StreamOut::<Bits<8>>::join(&mut self.receiver.bytes, &mut self.engine.from_host);
            StreamOut::<Bits<8>>::join(&mut self.engine.to_host, &mut self.transmitter.bytes);
            self.tx_pad.value.next = self.transmitter.line.val();
            self.rd_pad.value.next = true;
            self.wr_pad.value.next = true;
        } else {
            StreamOut::<Bits<8>>::join(&mut self.ft232h.received, &mut self.engine.from_host);
            StreamOut::<Bits<8>>::join(&mut self.engine.to_host, &mut self.ft232h.to_send);
            self.tx_pad.value.next = true;
            self.rd_pad.value.next = self.ft232h.rd_n.val();
            self.wr_pad.value.next = self.ft232h.wr_n.val();
        }

        // The outputs.
        for i in 0..self.pdm.len() {
            self.pdm_pads[i].clock.next = self.clock.val();
            self.pdm_pads[i].value.next = self.engine.pdm.val().get_bit(i);
            self.pdm[i].next = self.pdm_pads[i].pin.val();
        }
        self.bit_clock_pad.value.next = self.engine.bit_clock.val();
        self.bit_clock.next = self.bit_clock_pad.pin.val();
        self.playing_pad.value.next = self.engine.playing.val();
        self.playing.next = self.playing_pad.pin.val();

        // The inputs.
        self.comparators.next = 0.into();
        for i in 0..self.comparator.len() {
            self.comparator_pads[i].clock.next = self.clock.val();
            self.comparator_pads[i].pin.next = self.comparator[i].val();
            self.comparators.next = self
                .comparators
                .val()
                .replace_bit(i, self.comparator_pads[i].value.val());
            self.feedback_pads[i].clock.next = self.clock.val();
            self.feedback_pads[i].value.next = self.engine.feedback.val().get_bit(i);
            self.feedback[i].next = self.feedback_pads[i].pin.val();
        }
        self.engine.comparator.next = self.comparators.val();
        for i in 0..self.mic_data.len() {
            self.mic_data_pads[i].clock.next = self.clock.val();
            self.mic_data_pads[i].pin.next = self.mic_data[i].val();
            self.engine.mic_data.next = self.mic_data_pads[i].value.val();
            self.mic_clock_pads[i].clock.next = self.clock.val();
            self.mic_clock_pads[i].value.next = self.engine.mic_clock.val();
            self.mic_clock[i].next = self.mic_clock_pads[i].pin.val();
        }

        // The LEDs.
        self.lamps.next = bits::<8>(0)
            .replace_bit(0, !self.timer.reset.val())
            .replace_bit(1, self.engine.playing.val())
            .replace_bit(2, self.engine.had_underrun.val())
            .replace_bit(3, self.engine.had_error.val())
            .replace_bit(4, self.engine.recording.val());
        for i in 0..self.led.len() {
            self.led_pads[i].clock.next = self.clock.val();
            self.led_pads[i].value.next = self.lamps.val().get_bit(i);
            self.led[i].next = self.led_pads[i].pin.val();
        }
    }
}
