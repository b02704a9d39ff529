//! Acts on the host's frames: starts sessions, and sends samples to the FIFO.

use onebit_formats::link::{Kind, PlayMode, Setup};
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::fields::{constant, many, with_defaults};
use crate::link::Deframer;
use crate::stream::{StreamIn, StreamOut};

/// Clocks to a sample before the first session.
const IDLE_DIVIDER: u8 = 8;

/// The fields of the session's [`Setup`].
#[derive(LogicInterface, Default)]
pub struct Settings {
    pub play: Signal<Out, Bits<2>>,
    pub play_divider: Signal<Out, Bits<8>>,
    pub play_channels: Signal<Out, Bits<4>>,
    pub record: Signal<Out, Bits<2>>,
    pub record_divider: Signal<Out, Bits<8>>,
    pub record_channels: Signal<Out, Bits<4>>,
    pub microphones: Signal<Out, Bit>,
}

#[derive(LogicBlock)]
pub struct Control {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub bytes: StreamIn<Bits<8>>,
    pub samples: StreamOut<Bits<8>>,
    pub commit: Signal<Out, Bit>,
    pub discard: Signal<Out, Bit>,
    /// The reset of everything that belongs to a session.
    pub restart: Signal<Out, Bit>,
    pub session: Signal<Out, Bits<8>>,
    pub settings: Settings,
    /// The host has sent its last sample.
    pub ended: Signal<Out, Bit>,
    /// Changes in the same clock as the FIFO's level does.
    pub acknowledged: Signal<Out, Bits<16>>,
    /// High for one clock at a good frame that does not follow the last.
    pub gap: Signal<Out, Bit>,
    /// The host has sent a `limit` in this session.
    pub is_limited: Signal<Out, Bit>,
    /// The last of our own frames that may be a recorded block.
    pub limit: Signal<Out, Bits<16>>,
    deframer: Deframer,
    each_byte: ClockEnable,
    byte_clock: Signal<Local, Clock>,
    /// The last bytes of payload, in case that they prove to be a setup.
    recent: Vec<DFF<Bits<8>>>,
    setup: Vec<DFF<Bits<8>>>,
    current_session: DFF<Bits<8>>,
    last_number: DFF<Bits<16>>,
    // What the header says, decoded while the rest of the frame arrives.
    in_session: DFF<Bit>,
    in_order: DFF<Bit>,
    is_repeat: DFF<Bit>,
    for_fifo: DFF<Bit>,
    is_setup: DFF<Bit>,
    end_seen: DFF<Bit>,
    limit_seen: DFF<Bit>,
    last_limit: DFF<Bits<16>>,
    began: DFF<Bit>,
    /// Lasts two clocks, so that it covers registers that decode the settings.
    restarting: DFF<Bit>,
    begins_session: Signal<Local, Bit>,
    setup_kind: Constant<Bits<8>>,
    samples_kind: Constant<Bits<8>>,
    end_kind: Constant<Bits<8>>,
    allow_kind: Constant<Bits<8>>,
    play_off: Constant<Bits<2>>,
    idle_divider: Constant<Bits<8>>,
}

impl Default for Control {
    fn default() -> Self {
        with_defaults! {
            recent: many(Setup::BYTES),
            setup: many(Setup::BYTES),
            setup_kind: constant(Kind::Setup as u8),
            samples_kind: constant(Kind::Samples as u8),
            end_kind: constant(Kind::End as u8),
            allow_kind: constant(Kind::Allow as u8),
            play_off: constant(PlayMode::Off as u8),
            idle_divider: constant(IDLE_DIVIDER);
            clock, reset, each_byte, byte_clock, bytes, samples, commit, discard, restart, session,
            settings, ended, acknowledged, gap, deframer, current_session, last_number, in_session,
            in_order, is_repeat, for_fifo, is_setup, end_seen, began, restarting, begins_session,
            is_limited, limit, limit_seen, last_limit,
        }
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, current_session, last_number, end_seen, began);
        dff_setup!(self, clock, restarting, limit_seen, last_limit);
        self.each_byte.clock.next = self.clock.val();
        self.each_byte.enable.next = self.bytes.valid.val();
        self.byte_clock.next = self.each_byte.gated.val();
        dff_setup!(self, byte_clock, in_session, in_order, is_repeat, for_fifo);
        dff_setup!(self, byte_clock, is_setup);
        self.deframer.clock.next = self.clock.val();
        self.deframer.reset.next = self.reset.val();
        StreamIn::<Bits<8>>::link(&mut self.bytes, &mut self.deframer.bytes);

        self.restart.next = self.restarting.q.val();
        self.session.next = self.current_session.q.val();
        self.ended.next = self.end_seen.q.val();
        self.is_limited.next = self.limit_seen.q.val();
        self.limit.next = self.last_limit.q.val();
        self.acknowledged.next = self.last_number.q.val();
        self.settings.play.next = self.setup[0].q.val().get_bits::<2>(0);
        self.settings.play_divider.next = self.setup[1].q.val();
        self.settings.play_channels.next = self.setup[2].q.val().get_bits::<4>(0);
        self.settings.record.next = self.setup[3].q.val().get_bits::<2>(0);
        self.settings.record_divider.next = self.setup[4].q.val();
        self.settings.record_channels.next = self.setup[5].q.val().get_bits::<4>(0);
        self.settings.microphones.next = self.setup[6].q.val().get_bit(0);

        self.in_session.d.next = self.deframer.session.val() == self.current_session.q.val();
        self.in_order.d.next = self.deframer.number.val() == self.last_number.q.val() + 1;
        self.is_repeat.d.next =
            self.in_session.q.val() & (self.deframer.number.val() == self.last_number.q.val());
        self.is_setup.d.next = self.deframer.kind.val() == self.setup_kind.val();
        // With nothing to drain it, a full FIFO would shut the next setup out.
        self.for_fifo.d.next = self.in_session.q.val()
            & (self.deframer.kind.val() == self.samples_kind.val())
            & (self.settings.play.val() != self.play_off.val());

        self.samples.data.next = self.deframer.payload.data.val();
        self.samples.valid.next = self.deframer.payload.valid.val() & self.for_fifo.q.val();
        self.deframer.payload.ready.next = self.samples.ready.val() | !self.for_fifo.q.val();
        self.commit.next = self.deframer.good.val();
        self.discard.next = self.deframer.bad.val();
        self.gap.next = self.deframer.good.val()
            & self.in_session.q.val()
            & !self.in_order.q.val()
            & !self.is_setup.q.val();

        // A setup that is sent again changes nothing.
        self.begins_session.next =
            self.deframer.good.val() & self.is_setup.q.val() & !self.is_repeat.q.val();
        self.began.d.next = self.begins_session.val();
        self.restarting.d.next = self.begins_session.val() | self.began.q.val() | self.reset.val();
        if self.begins_session.val() {
            self.current_session.d.next = self.deframer.session.val();
            self.last_number.d.next = self.deframer.number.val();
            self.end_seen.d.next = false;
        } else if self.deframer.good.val() & self.in_session.q.val() {
            self.last_number.d.next = self.deframer.number.val();
            if self.deframer.kind.val() == self.end_kind.val() {
                self.end_seen.d.next = true;
            }
            if self.deframer.kind.val() == self.allow_kind.val() {
                self.limit_seen.d.next = true;
                self.last_limit.d.next = (bit_cast::<16, 8>(self.recent[6].q.val()) << 8)
                    | bit_cast::<16, 8>(self.recent[5].q.val());
            }
        }
        if self.restarting.q.val() {
            self.limit_seen.d.next = false;
        }

        for i in 0..self.setup.len() {
            self.recent[i].clock.next = self.clock.val();
            self.recent[i].d.next = self.recent[i].q.val();
            self.setup[i].clock.next = self.clock.val();
            self.setup[i].d.next = self.setup[i].q.val();
            if self.reset.val() {
                self.setup[i].d.next = 0.into();
            } else if self.begins_session.val() {
                self.setup[i].d.next = self.recent[i].q.val();
            }
        }
        if self.deframer.payload.valid.val() {
            for i in 1..self.recent.len() {
                self.recent[i - 1].d.next = self.recent[i].q.val();
            }
            self.recent[6].d.next = self.deframer.payload.data.val();
        }

        if self.reset.val() {
            self.setup[1].d.next = self.idle_divider.val();
            self.setup[4].d.next = self.idle_divider.val();
            self.current_session.d.next = 0.into();
            self.last_number.d.next = 0.into();
            self.end_seen.d.next = false;
        }
    }
}
