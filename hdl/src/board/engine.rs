//! Everything between the link's bytes and the audio pins. It holds no vendor primitive.

use onebit_dsp::dac::Output;
use onebit_formats::link::Status;
use rust_hdl::prelude::*;

use super::control::Control;
use super::player::Player;
use super::recorder::Recorder;
use super::reporter::Reporter;
use super::spread::Spread;
use super::{Gateware, STEREO};
use crate::fields::{many, with_defaults};
use crate::link::Framer;
use crate::stream::{StreamIn, StreamOut};

#[derive(LogicBlock)]
pub struct Engine {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub from_host: StreamIn<Bits<8>>,
    pub to_host: StreamOut<Bits<8>>,
    pub pdm: Signal<Out, Bits<16>>,
    pub bit_clock: Signal<Out, Bit>,
    pub playing: Signal<Out, Bit>,
    pub comparator: Signal<In, Bits<STEREO>>,
    pub feedback: Signal<Out, Bits<STEREO>>,
    pub mic_clock: Signal<Out, Bit>,
    pub mic_data: Signal<In, Bit>,
    pub recording: Signal<Out, Bit>,
    pub had_underrun: Signal<Out, Bit>,
    pub had_error: Signal<Out, Bit>,
    control: Control,
    player: Player,
    /// None for plain bits on one pin.
    spread: Vec<Spread>,
    /// None on a board without ADC pins.
    recorder: Vec<Recorder>,
    reporter: Reporter,
    framer: Framer,
    is_past_limit: DFF<Bit>,
    frames_left: Signal<Local, Bits<16>>,
}

impl Engine {
    pub fn new(gateware: &Gateware) -> Self {
        let identity = gateware.identity();
        let (pins, is_rz) = (gateware.pins, gateware.output == Output::Rz);
        let spread = (is_rz || pins > 1).then(|| Spread::new(gateware.channels, pins, is_rz));
        with_defaults! {
            spread: spread.into_iter().collect(),
            player: Player::new(gateware),
            recorder: many(gateware.inputs().min(1)),
            reporter: Reporter::new(&identity),
            framer: Framer::new(Status::BYTES);
            clock, reset, from_host, to_host, pdm, bit_clock, playing, comparator, feedback,
            mic_clock, mic_data, recording, had_underrun, had_error, control, is_past_limit,
            frames_left,
        }
    }
}

impl Logic for Engine {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(
            self,
            clock,
            control,
            player,
            reporter,
            framer,
            is_past_limit
        );
        self.control.reset.next = self.reset.val();
        StreamIn::<Bits<8>>::link(&mut self.from_host, &mut self.control.bytes);

        self.player.reset.next = self.control.restart.val();
        self.player.mode.next = self.control.settings.play.val();
        self.player.divider.next = self.control.settings.play_divider.val();
        self.player.channels.next = self.control.settings.play_channels.val();
        StreamOut::<Bits<8>>::join(&mut self.control.samples, &mut self.player.samples);
        self.player.commit.next = self.control.commit.val();
        self.player.discard.next = self.control.discard.val();
        self.player.ended.next = self.control.ended.val();
        self.pdm.next = self.player.pdm.val();
        self.bit_clock.next = self.player.bit_clock.val();
        self.playing.next = self.player.playing.val();
        for i in 0..self.spread.len() {
            self.spread[i].clock.next = self.clock.val();
            self.spread[i].bits.next = self.player.pdm.val();
            self.spread[i].second_half.next = self.player.bit_clock.val();
            self.spread[i].is_stream.next = self.player.playing.val();
            self.pdm.next = self.spread[i].pdm.val();
            self.bit_clock.next = self.spread[i].bit_clock.val();
            self.playing.next = self.spread[i].playing.val();
        }

        self.reporter.reset.next = self.control.restart.val();
        self.reporter.acknowledged.next = self.control.acknowledged.val();
        self.reporter.level.next = self.player.level.val();
        self.reporter.played.next = self.player.played.val();
        self.reporter.crc.next = self.player.crc.val();
        self.reporter.underrun.next = self.player.underrun.val();
        self.reporter.bad_frame.next = self.control.discard.val();
        self.reporter.gap.next = self.control.gap.val();
        self.reporter.overload.next = self.player.overload.val();
        self.had_underrun.next = self.reporter.had_underrun.val();
        self.had_error.next = self.reporter.had_error.val();

        self.framer.reset.next = self.control.restart.val();
        self.framer.session.next = self.control.session.val();
        StreamOut::<Bits<8>>::join(&mut self.reporter.status, &mut self.framer.status);
        StreamOut::<Bits<8>>::link(&mut self.to_host, &mut self.framer.bytes);

        self.frames_left.next = self.control.limit.val() - self.framer.sequence_number.val();
        self.is_past_limit.d.next = self.frames_left.val().get_bit(15);
        self.framer.holds_blocks.next = false;
        self.reporter.slowly.next = false;
        self.player.stored.ready.next = false;
        self.feedback.next = 0.into();
        self.mic_clock.next = false;
        self.recording.next = false;
        self.reporter.overrun.next = false;
        self.framer.recorded.data.next = 0.into();
        self.framer.recorded.valid.next = false;
        for i in 0..self.recorder.len() {
            self.recorder[i].clock.next = self.clock.val();
            self.recorder[i].board_reset.next = self.reset.val();
            self.recorder[i].reset.next = self.control.restart.val();
            self.recorder[i].mode.next = self.control.settings.record.val();
            self.recorder[i].divider.next = self.control.settings.record_divider.val();
            self.recorder[i].channels.next = self.control.settings.record_channels.val();
            self.recorder[i].microphones.next = self.control.settings.microphones.val();
            self.recorder[i].comparator.next = self.comparator.val();
            self.recorder[i].mic_data.next = self.mic_data.val();
            self.feedback.next = self.recorder[i].feedback.val();
            self.mic_clock.next = self.recorder[i].mic_clock.val();
            self.recording.next = self.recorder[i].recording.val();
            self.reporter.overrun.next = self.recorder[i].overrun.val();
            StreamOut::<Bits<8>>::join(&mut self.recorder[i].blocks, &mut self.framer.recorded);

            // While the host is paused, the blocks wait in both FIFOs.
            if self.player.is_lent.val() {
                self.player.samples.data.next = self.recorder[i].blocks.data.val();
                self.player.samples.valid.next = self.recorder[i].blocks.valid.val();
                self.recorder[i].blocks.ready.next = self.player.samples.ready.val();
                self.framer.recorded.data.next = self.player.stored.data.val();
                self.framer.recorded.valid.next = self.player.stored.valid.val();
                self.player.stored.ready.next = self.framer.recorded.ready.val();
                self.framer.holds_blocks.next =
                    self.control.is_limited.val() & self.is_past_limit.q.val();
                self.reporter.slowly.next = self.control.is_limited.val();
            }
        }
    }
}
