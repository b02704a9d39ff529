//! The de-embedder core.

mod bench;
mod control_reader;
mod corrector;
mod delay;
mod finder;
pub(crate) mod sheet;
mod unpacker;

use rust_hdl::prelude::*;

use self::{
    control_reader::ControlReader, corrector::Corrector, finder::Finder, unpacker::Unpacker,
};
use super::line_tracker::LineTracker;
use crate::verilog::comment::{CommentedBlock, derive};

/// Takes all four audio groups out of passing video, and corrects one wrong bit in each bit plane.
///
/// Video cannot wait, so there is no `ready`. A packet that is beyond repair gives no samples.
#[derive(CommentedBlock!, Default)]
pub struct Deembedder {
    /// The video clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// The colour-difference words.
    pub c_in: Signal<In, Bits<10>>,
    /// The luma words.
    pub y_in: Signal<In, Bits<10>>,
    /// The number of the current line.
    pub line: Signal<Out, Bits<11>>,

    /// Four pulses for each good packet, one a channel. The next nine ports are valid with each.
    pub sample_valid: Signal<Out, Bit>,
    /// 0 to 15.
    pub channel: Signal<Out, Bits<4>>,
    /// Signed, with 23 fraction bits.
    pub sample: Signal<Out, Bits<24>>,
    /// P, C, U and V, from the top.
    pub pcuv: Signal<Out, Bits<4>>,
    /// Z: the sample starts a channel-status block.
    pub block_start: Signal<Out, Bit>,
    /// The packet's DBN.
    pub block_number: Signal<Out, Bits<8>>,
    /// Video clocks from EAV to the sampling instant.
    pub clock_phase: Signal<Out, Bits<13>>,
    /// The sample occurred two lines back, not one.
    pub deferred: Signal<Out, Bit>,
    /// The packet had wrong bits, and all were mended.
    pub corrected: Signal<Out, Bit>,
    /// Samples of this group that were lost just before this one, by DBN: so many to conceal.
    pub missed: Signal<Out, Bits<8>>,
    /// One pulse for each packet that is beyond repair.
    pub uncorrectable: Signal<Out, Bit>,

    /// One pulse for each undamaged control packet. The remaining ports are valid with it.
    pub control_valid: Signal<Out, Bit>,
    /// 0 to 3.
    pub control_group: Signal<Out, Bits<2>>,
    /// The frame's place in the audio frame sequence, or 0.
    pub frame_number: Signal<Out, Bits<9>>,
    /// 0 is 48 kHz, 1 is 44.1 kHz, 2 is 32 kHz and 7 is free running.
    pub rate_code: Signal<Out, Bits<3>>,
    /// The audio clock is not locked to the video.
    pub asynchronous: Signal<Out, Bit>,
    /// One bit for each of the group's channels that is in use.
    pub active: Signal<Out, Bits<4>>,
    /// The first pair's delay: bit 0 says that it is valid, and the rest is the signed number of
    /// samples by which the video leads.
    pub delay_12: Signal<Out, Bits<27>>,
    /// The same for the second pair.
    pub delay_34: Signal<Out, Bits<27>>,

    /// # Video in
    c_word: DFF<Bits<10>>,
    y_word: DFF<Bits<10>>,
    c_tracker: LineTracker,
    y_tracker: LineTracker,
    /// # Ancillary space
    /// Either stream's timing words will do, so one wrong bit does not cost a line of audio.
    in_space: DFF<Bit>,
    finder: Finder,
    corrector: Corrector,
    unpacker: Unpacker,
    control: ControlReader,
}

impl Deembedder {
    /// Registers between a packet's last word and its first sample.
    pub const LATENCY_CLOCKS: usize = 53;
}

impl Logic for Deembedder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, c_word, y_word, in_space);
        clock!(self, clock, c_tracker, y_tracker, finder, corrector);
        clock!(self, clock, unpacker, control);
        self.c_word.d.next = self.c_in.val();
        self.y_word.d.next = self.y_in.val();

        self.c_tracker.reset.next = self.reset.val();
        self.c_tracker.word.next = self.c_word.q.val();
        self.y_tracker.reset.next = self.reset.val();
        self.y_tracker.word.next = self.y_word.q.val();
        self.line.next = self.y_tracker.line.val();
        if (self.c_tracker.since_eav.val() | self.y_tracker.since_eav.val()).get_bit(7) {
            self.in_space.d.next = true;
        }
        if self.c_tracker.sav.val() | self.y_tracker.sav.val() | self.reset.val() {
            self.in_space.d.next = false;
        }

        self.finder.reset.next = self.reset.val();
        self.finder.word.next = self.c_word.q.val();
        self.finder.in_space.next = self.in_space.q.val();

        self.corrector.reset.next = self.reset.val();
        self.corrector.candidate.next = self.finder.candidate.val();
        self.corrector.found.next = self.finder.found.val();
        self.corrector.syndrome.next = self.finder.syndrome.val();
        self.corrector.is_other.next = self.finder.is_other.val();
        self.corrected.next = self.corrector.corrected.val();
        self.uncorrectable.next = self.corrector.uncorrectable.val();

        self.unpacker.reset.next = self.reset.val();
        self.unpacker.octet.next = self.corrector.octet.val();
        self.unpacker.good.next = self.corrector.good.val();
        self.sample_valid.next = self.unpacker.valid.val();
        self.channel.next = self.unpacker.channel.val();
        self.sample.next = self.unpacker.subframe.val().get_bits::<24>(0);
        self.pcuv.next = self.unpacker.subframe.val().get_bits::<4>(24);
        self.block_start.next = self.unpacker.block_start.val();
        self.block_number.next = self.unpacker.block_number.val();
        self.clock_phase.next = self.unpacker.clock_phase.val();
        self.deferred.next = self.unpacker.deferred.val();
        self.missed.next = self.unpacker.missed.val();

        self.control.reset.next = self.reset.val();
        self.control.word.next = self.y_word.q.val();
        self.control_valid.next = self.control.valid.val();
        self.control_group.next = self.control.group.val();
        self.frame_number.next = self.control.settings.val().get_bits::<9>(0);
        self.asynchronous.next = self.control.settings.val().get_bit(9);
        self.rate_code.next = self.control.settings.val().get_bits::<3>(10);
        self.active.next = self.control.settings.val().get_bits::<4>(18);
        self.delay_12.next = self.control.delays.val().get_bits::<27>(0);
        self.delay_34.next = self.control.delays.val().get_bits::<27>(27);
    }
}
