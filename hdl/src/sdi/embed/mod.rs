//! The embedder core.

mod audio_writer;
mod bench;
mod control_writer;
mod crossing;
mod schedule;
pub(crate) mod sheet;
mod subframes;

use rust_hdl::prelude::*;

use self::{audio_writer::AudioWriter, control_writer::ControlWriter};
use self::{crossing::Crossing, schedule::Schedule};
use super::line_tracker::LineTracker;
use crate::stream::StreamIn;
use crate::verilog::comment::{CommentedBlock, derive};

/// Puts up to 16 channels of audio into passing video.
///
/// It replaces the horizontal ancillary space of the C stream on every line, and that of the
/// Y stream on the lines of the control packets. All other words pass unchanged.
#[derive(CommentedBlock!, Default)]
pub struct Embedder {
    /// The video clock, for every port but `pcm` and `audio_reset`.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// The colour-difference words.
    pub c_in: Signal<In, Bits<10>>,
    /// The luma words. Their timing words and line numbers steer the core.
    pub y_in: Signal<In, Bits<10>>,
    /// `c_in` with audio, [`LATENCY_CLOCKS`](Self::LATENCY_CLOCKS) later.
    pub c_out: Signal<Out, Bits<10>>,
    /// `y_in` with control packets, as much later.
    pub y_out: Signal<Out, Bits<10>>,
    /// A pulse when audio is lost: there is no video, or more than two samples come in a line.
    pub dropped: Signal<Out, Bit>,

    /// Any clock; it need not be related to the video clock.
    pub audio_clock: Signal<In, Clock>,
    /// Synchronous to `audio_clock`, active high.
    pub audio_reset: Signal<In, Bit>,
    /// The channel pairs in turn, from channels 1 and 2; always ready. A sample has 23 fraction
    /// bits, and the odd channel's is in the low 24. The last pair marks the sampling instant.
    pub pcm: StreamIn<Bits<48>>,

    /// 1 to 16. Change it only while both resets are high.
    pub channels: Signal<In, Bits<5>>,
    /// The rate to declare: 0 is 48 kHz, 1 is 44.1 kHz, 2 is 32 kHz and 7 is free running.
    pub rate_code: Signal<In, Bits<3>>,
    /// Declares that the audio clock is not locked to the video.
    pub asynchronous: Signal<In, Bit>,
    /// The frame's place in the audio frame sequence, or 0 for no numbers.
    pub frame_number: Signal<In, Bits<9>>,
    /// The delay to declare for each group's first pair: bit 0 says that it is valid, and the
    /// rest is the signed number of samples by which the video leads.
    pub delay_12: Signal<In, Bits<27>>,
    /// The same for each group's second pair.
    pub delay_34: Signal<In, Bits<27>>,

    /// # Video in
    /// The words wait here while their place in the raster is found.
    ///
    /// The last four words of each stream, the newest in the low bits.
    c_words: DFF<Bits<40>>,
    y_words: DFF<Bits<40>>,
    tracker: LineTracker,
    /// # Lines
    /// Routers switch on line 7, and on line 569 if that is in a second field. The next line carries
    /// no audio, and the one after it the control packets.
    follows_switch: DFF<Bit>,
    carries_control: DFF<Bit>,
    /// The oldest words are ancillary words, or the first of SAV.
    in_space: DFF<Bit>,
    crossing: Crossing,
    schedule: Schedule,
    audio: AudioWriter,
    control: ControlWriter,
    /// # Video out
    /// In the ancillary space, a packet's word if there is one, and black if not.
    c_result: DFF<Bits<10>>,
    y_result: DFF<Bits<10>>,
}

impl Embedder {
    /// Registers between the video inputs and outputs.
    pub const LATENCY_CLOCKS: usize = 5;
}

impl Logic for Embedder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, c_words, y_words, follows_switch);
        dff_setup!(self, clock, carries_control, in_space);
        dff_setup!(self, clock, c_result, y_result);
        clock!(self, clock, tracker, crossing, schedule, audio, control);

        self.c_words.d.next = (self.c_words.q.val() << 10) | bit_cast::<40, 10>(self.c_in.val());
        self.y_words.d.next = (self.y_words.q.val() << 10) | bit_cast::<40, 10>(self.y_in.val());
        self.tracker.reset.next = self.reset.val();
        self.tracker.word.next = self.y_words.q.val().get_bits::<10>(0);
        self.follows_switch.d.next = (self.tracker.line.val() == 8)
            | ((self.tracker.line.val() == 570) & self.tracker.second_field.val());
        self.carries_control.d.next = (self.tracker.line.val() == 9)
            | ((self.tracker.line.val() == 571) & self.tracker.second_field.val());

        self.crossing.audio_clock.next = self.audio_clock.val();
        self.crossing.audio_reset.next = self.audio_reset.val();
        self.crossing.reset.next = self.reset.val();
        self.crossing.channels.next = self.channels.val();
        self.crossing.pair_in.next = self.pcm.data.val();
        self.crossing.pair_valid.next = self.pcm.valid.val();
        self.crossing.read_slot.next = self.schedule.slot.val();
        self.crossing.read_pair.next = self.audio.read_pair.val();
        self.pcm.ready.next = true;

        // The crossing takes as long as finding an EAV does, so clock phases are those at the ports.
        self.schedule.reset.next = self.reset.val();
        self.schedule.line_ends.next = self.tracker.eav.val();
        self.schedule.arrived.next = self.crossing.arrived.val();
        self.schedule.pop.next = self.audio.pop.val();
        self.dropped.next = self.schedule.dropped.val();

        self.audio.reset.next = self.reset.val();
        self.audio.channels.next = self.channels.val();
        self.audio.rate_code.next = self.rate_code.val();
        self.audio.start.next =
            self.tracker.since_eav.val().get_bit(3) & !self.follows_switch.q.val();
        self.audio.has_frame.next = self.schedule.has_frame.val();
        self.audio.clock_phase.next = self.schedule.clock_phase.val();
        self.audio.deferred.next = self.schedule.deferred.val();
        self.audio.pair.next = self.crossing.pair_out.val();

        self.control.reset.next = self.reset.val();
        self.control.channels.next = self.channels.val();
        self.control.rate_code.next = self.rate_code.val();
        self.control.asynchronous.next = self.asynchronous.val();
        self.control.frame_number.next = self.frame_number.val();
        self.control.delay_12.next = self.delay_12.val();
        self.control.delay_34.next = self.delay_34.val();
        self.control.start.next =
            self.tracker.since_eav.val().get_bit(4) & self.carries_control.q.val();

        if self.tracker.since_eav.val().get_bit(6) {
            self.in_space.d.next = true;
        }
        if self.tracker.sav.val() | self.reset.val() {
            self.in_space.d.next = false;
        }
        self.c_result.d.next = self.c_words.q.val().get_bits::<10>(30);
        self.y_result.d.next = self.y_words.q.val().get_bits::<10>(30);
        if self.in_space.q.val() & !self.tracker.sav.val() {
            self.c_result.d.next = 0x200.into();
            if self.audio.word_valid.val() {
                self.c_result.d.next = self.audio.word.val();
            }
            if self.control.word_valid.val() {
                self.y_result.d.next = self.control.word.val();
            } else if self.carries_control.q.val() {
                self.y_result.d.next = 0x040.into();
            }
        }
        self.c_out.next = self.c_result.q.val();
        self.y_out.next = self.y_result.q.val();
    }
}
