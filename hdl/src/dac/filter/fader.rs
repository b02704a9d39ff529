//! The gain, which moves one step a frame.

use onebit_dsp::dac::parts::{FADE_FRAMES, FLUSH_FRAMES, GAIN_FRACTION_BITS};
use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister};

/// The gain, which moves one step a frame.
#[derive(CommentedBlock!)]
pub struct Fader {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub begins: Signal<In, Bit>,
    /// Which way the gain should go when a frame begins.
    pub rises: Signal<In, Bit>,
    /// After this, the gain goes all the way down before it rises again.
    pub stop: Signal<In, Bit>,
    pub is_stopping: Signal<Out, Bit>,
    pub is_silent: Signal<Out, Bit>,
    /// The gain as base-4 digits, each one more than its value: 0 to one half, with 16 fraction bits.
    pub gain_digits: Signal<Out, Bits<16>>,
    /// Below zero, it counts the frames of zeros that the filters have had.
    level: WordRegister,
    stopping: DFF<Bit>,
    digits: DFF<Bits<16>>,
    lowest: Constant<Word>,
    highest: Constant<Word>,
    gain_shift: Constant<Bits<4>>,
}

impl Default for Fader {
    fn default() -> Self {
        let level_bits = FADE_FRAMES.ilog2();
        with_defaults! {
            level: WordRegister::new(level_bits as usize + 2),
            lowest: Constant::new((-FLUSH_FRAMES).into()), highest: Constant::new(FADE_FRAMES.into()),
            gain_shift: constant(GAIN_FRACTION_BITS - 1 - level_bits);
            clock, first_clock, begins, rises, stop, is_stopping, is_silent, gain_digits, stopping,
            digits,
        }
    }
}

impl Logic for Fader {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, level, stopping, digits);
        self.is_silent.next = self.level.q.val() == self.lowest.val();
        self.is_stopping.next = self.stopping.q.val();
        self.stopping.d.next = self.stop.val() | (self.stopping.q.val() & !self.is_silent.val());

        if self.begins.val() {
            if !self.rises.val() | self.stopping.q.val() {
                if !self.is_silent.val() {
                    self.level.d.next = self.level.q.val() - 1;
                }
            } else if self.level.q.val().get_bit(63) {
                self.level.d.next = 1.into();
            } else if self.level.q.val() != self.highest.val() {
                self.level.d.next = self.level.q.val() + 1;
            }
        }
        self.digits.d.next =
            ((self.level.q.val() << self.gain_shift.val()) + 0x5555).get_bits::<16>(0);
        if self.level.q.val().get_bit(63) {
            self.digits.d.next = 0x5555.into();
        }
        self.gain_digits.next = self.digits.q.val();

        if self.first_clock.val() {
            self.level.d.next = self.lowest.val();
            self.stopping.d.next = false;
        }
    }
}
