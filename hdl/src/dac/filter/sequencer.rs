//! Runs the [`program`] once a frame, for all the lanes.

use onebit_dsp::dac::Plan;
use rust_hdl::prelude::*;

use super::program;
use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Runs the filters' program once a frame: the fader, the doublers, then the spline's terms. A word
/// holds two addresses, a byte of a tap as four base-4 digits, three flags and a target, from bit 0 up.
/// Addresses count from a base that moves by one with each frame.
#[derive(CommentedBlock!)]
pub struct Sequencer {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    pub begins: Signal<In, Bit>,
    pub frame_number: Signal<In, Bits<7>>,
    pub gain_digits: Signal<In, Bits<16>>,
    pub takes_input: Signal<Out, Bit>,
    pub first: Signal<Out, Bits<7>>,
    pub second: Signal<Out, Bits<7>>,
    pub digits: Signal<Out, Bits<8>>,
    pub shifts: Signal<Out, Bit>,
    pub stores: Signal<Out, Bit>,
    pub emits: Signal<Out, Bit>,
    pub target: Signal<Out, Bits<7>>,
    rom: SyncROM<Bits<32>, 8>,
    step: DFF<Bits<8>>,
    next_step: Signal<Local, Bits<8>>,
    /// Bit n is high n + 1 clocks after a frame begins.
    began: DFF<Bits<4>>,
    first_address: DFF<Bits<7>>,
    second_address: DFF<Bits<7>>,
    target_address: DFF<Bits<7>>,
    tap_digits: DFF<Bits<8>>,
    /// Shifts, stores and emits, from bit 0 up.
    flags: DFF<Bits<3>>,
    last_step: Constant<Bits<8>>,
}

impl Sequencer {
    pub fn new(plan: &Plan) -> Self {
        let words = program::compile(plan);
        with_defaults! {
            last_step: constant(words.len() - 1), rom: words.into_iter().map(u32::to_bits).into();
            clock, first_clock, begins, frame_number, gain_digits, takes_input, first, second,
            digits, shifts, stores, emits, target, step, next_step, began, first_address,
            second_address, target_address, tap_digits, flags,
        }
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, rom, step, began, first_address, second_address);
        clock!(self, clock, target_address, tap_digits, flags);
        if self.begins.val() & !self.first_clock.val() {
            self.next_step.next = 0.into();
        } else if self.first_clock.val() | (self.step.q.val() == self.last_step.val()) {
            self.next_step.next = self.last_step.val();
        } else {
            self.next_step.next = self.step.q.val() + 1;
        }
        self.step.d.next = self.next_step.val();
        self.rom.address.next = self.next_step.val();
        self.began.d.next = (self.began.q.val() << 1).replace_bit(0, self.begins.val());

        self.first_address.d.next = self.rom.data.val().get_bits::<7>(0) - self.frame_number.val();
        self.second_address.d.next = self.rom.data.val().get_bits::<7>(7) - self.frame_number.val();
        self.flags.d.next = self.rom.data.val().get_bits::<3>(22);
        if self.rom.data.val().get_bit(24) {
            self.target_address.d.next =
                self.rom.data.val().get_bits::<7>(25) | (self.frame_number.val() << 4);
        } else {
            self.target_address.d.next =
                self.rom.data.val().get_bits::<7>(25) - self.frame_number.val();
        }
        // The first two steps multiply the input by the gain.
        self.takes_input.next = self.began.q.val().get_bits::<2>(2).any();
        if self.began.q.val().get_bit(2) {
            self.tap_digits.d.next = self.gain_digits.val().get_bits::<8>(0);
        } else if self.began.q.val().get_bit(3) {
            self.tap_digits.d.next = self.gain_digits.val().get_bits::<8>(8);
        } else {
            self.tap_digits.d.next = self.rom.data.val().get_bits::<8>(14);
        }
        if self.first_clock.val() {
            self.flags.d.next = 0.into();
        }

        self.first.next = self.first_address.q.val();
        self.second.next = self.second_address.q.val();
        self.target.next = self.target_address.q.val();
        self.digits.next = self.tap_digits.q.val();
        self.shifts.next = self.flags.q.val().get_bit(0);
        self.stores.next = self.flags.q.val().get_bit(1) & !self.first_clock.val();
        self.emits.next = self.flags.q.val().get_bit(2) & !self.first_clock.val();
    }
}
