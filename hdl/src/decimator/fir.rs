//! A decimating FIR filter with one adder, which runs a [`program`] once for each channel.

use onebit_dsp::decimator::{FirPlan, TAP_FRACTION_BITS};
use rust_hdl::prelude::*;

use super::program;
use super::rate::{Divider, Setting};
use crate::fields::with_defaults;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister};

/// A column adds each of at most 254 samples once, to half of the columns before it.
const SUM_BITS: usize = 24 + 9;

/// A symmetric FIR filter with one adder:
///     result = sum over k of tap[k] * (sample[t - k] + sample[t - last_tap + k])
/// Samples and results are signed, of 24 bits, and the channels alternate. A program adds the
/// samples for each binary digit of the taps, from the lowest, and halves the sum between digits.
/// An instruction takes two clocks, one for a tap and one for its mirror image.
#[derive(CommentedBlock!)]
pub(super) struct Fir<const RING_BITS: usize> {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub output_48k: Signal<In, Bit>,
    pub sample: Signal<In, Bits<24>>,
    pub sample_valid: Signal<In, Bit>,
    pub result: Signal<Out, Bits<24>>,
    pub result_valid: Signal<Out, Bit>,

    /// # Store
    ring: RAM<Bits<24>, RING_BITS>,
    head: DFF<Bits<RING_BITS>>,
    /// Until then, what lies before the ring's start counts as silence.
    ring_is_full: DFF<Bit>,
    divider: Divider,

    /// # Fetch
    /// The program runs for the left channel when an output is due, and then for the right.
    ///
    /// The latest sample of the channel being filtered; bit 0 is that channel.
    newest: DFF<Bits<RING_BITS>>,
    /// An instruction: a tap's number, with bit 7 set to subtract, or else `halve`.
    program: SyncROM<Bits<8>, 9>,
    first_step: Setting<10>,
    last_step: Setting<10>,
    /// An instruction's address, and in bit 0 whether it is the mirror image's turn.
    step: DFF<Bits<10>>,
    mirrored: DFF<Bit>,
    /// Bit n is set while stage n holds an instruction: fetch, decode, locate, read, negate, add.
    running: DFF<Bits<7>>,

    /// # Decode
    last_tap: Setting<8>,
    halve: Constant<Bits<8>>,
    /// Flags that travel with their instruction; bit 0 is at the locate stage.
    adding: DFF<Bits<3>>,
    subtracting: DFF<Bits<3>>,
    halving: DFF<Bits<4>>,
    is_tap: Signal<Local, Bit>,
    /// How many samples back the tap lies.
    age: WordRegister,

    /// # Locate, read and negate
    ///     position = newest - 2 age
    /// To subtract, the sample is inverted here, and the missing one is added as a carry.
    position: WordRegister,
    /// The sample being read has been written since the reset.
    stored: DFF<Bit>,
    operand: WordRegister,
    carry: DFF<Bit>,

    /// # Add and saturate
    /// The sum counts in the samples' steps. It starts from what the halving turns into half a step,
    /// so the result is rounded.
    sum: WordRegister,
    rounding: Constant<Word>,
    /// The sum's sign, down to where the result's sign is.
    excess: Signal<Local, Bits<10>>,
    saturated: DFF<Bits<24>>,
    done: DFF<Bit>,
}

impl<const RING_BITS: usize> Fir<RING_BITS> {
    /// The plans for 44.1 and 48 kHz.
    pub fn new(plans: [&FirPlan; 2]) -> Self {
        let programs = plans.map(|plan| program::compile(&plan.taps));
        let steps = programs.each_ref().map(|program| 2 * program.len());
        with_defaults! {
            divider: Divider::new(plans.map(|plan| (plan.factor, plan.phase))),
            program: programs.concat().into_iter().map(u8::to_bits).into(),
            first_step: Setting::new([0, steps[0]]),
            last_step: Setting::new([steps[0] - 1, steps[0] + steps[1] - 1]),
            last_tap: Setting::new(plans.map(|plan| plan.taps.len() - 1)),
            halve: Constant::new(program::HALVE.to_bits()),
            age: WordRegister::new(RING_BITS),
            position: WordRegister::new(RING_BITS + 1),
            operand: WordRegister::new(24),
            sum: WordRegister::new(SUM_BITS),
            rounding: Constant::new(Word::from(1 << (TAP_FRACTION_BITS - 1)));
            clock, reset, output_48k, sample, sample_valid, result, result_valid, ring, head,
            ring_is_full, newest, step, mirrored, running, adding, subtracting, halving, is_tap,
            stored, carry, excess, saturated, done,
        }
    }
}

impl<const RING_BITS: usize> Logic for Fir<RING_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, divider, program);
        dff_setup!(self, clock, head, ring_is_full, newest, step, mirrored);
        dff_setup!(self, clock, running, adding);
        dff_setup!(self, clock, subtracting, halving, age, position, operand);
        dff_setup!(self, clock, carry, sum);
        dff_setup!(self, clock, stored, saturated, done);
        self.first_step.output_48k.next = self.output_48k.val();
        self.last_step.output_48k.next = self.output_48k.val();
        self.last_tap.output_48k.next = self.output_48k.val();

        // Store.
        self.ring.write_clock.next = self.clock.val();
        self.ring.write_address.next = self.head.q.val();
        self.ring.write_data.next = self.sample.val();
        self.ring.write_enable.next = self.sample_valid.val();
        if self.sample_valid.val() {
            self.head.d.next = self.head.q.val() + 1;
        }
        self.ring_is_full.d.next = self.ring_is_full.q.val() | self.head.q.val().all();
        self.divider.reset.next = self.reset.val();
        self.divider.output_48k.next = self.output_48k.val();
        self.divider.event.next = self.sample_valid.val() & self.head.q.val().get_bit(0);

        // Fetch.
        self.running.d.next = (self.running.q.val() << 1).replace_bit(
            0,
            self.running.q.val().get_bit(0) & (self.step.q.val() != self.last_step.value.val()),
        );
        if self.divider.picked.val() {
            self.newest.d.next = self.head.q.val().replace_bit(0, false);
            self.running.d.next = 1.into();
        } else if self.done.q.val() & !self.newest.q.val().get_bit(0) {
            self.newest.d.next = self.newest.q.val().replace_bit(0, true);
            self.running.d.next = 1.into();
        }
        self.step.d.next = self.first_step.value.val();
        if self.running.q.val().get_bit(0) {
            self.step.d.next = self.step.q.val() + 1;
        }
        self.program.address.next = self.step.q.val().get_bits::<9>(1);
        self.mirrored.d.next = self.step.q.val().get_bit(0);

        // Decode.
        self.age.d.next = (self.program.data.val() & 0x7f).into();
        if self.mirrored.q.val() {
            self.age.d.next = (self.last_tap.value.val() - (self.program.data.val() & 0x7f)).into();
        }
        self.is_tap.next = self.program.data.val() != self.halve.val();
        self.adding.d.next = (self.adding.q.val() << 1)
            .replace_bit(0, self.running.q.val().get_bit(1) & self.is_tap.val());
        self.subtracting.d.next =
            (self.subtracting.q.val() << 1).replace_bit(0, self.program.data.val().get_bit(7));
        self.halving.d.next =
            (self.halving.q.val() << 1).replace_bit(0, self.mirrored.q.val() & !self.is_tap.val());

        // Locate, and read.
        self.position.d.next = -(self.age.q.val() << 1) + self.newest.q.val();
        self.ring.read_clock.next = self.clock.val();
        self.ring.read_address.next = self.position.q.val().get_bits::<RING_BITS>(0);
        self.stored.d.next = self.ring_is_full.q.val() | (self.position.q.val() >= 0);

        // Negate.
        self.operand.d.next = 0.into();
        self.carry.d.next = false;
        if self.adding.q.val().get_bit(2) & self.stored.q.val() {
            self.operand.d.next = self.ring.read_data.val().into();
            if self.subtracting.q.val().get_bit(2) {
                self.operand.d.next = (!self.ring.read_data.val()).into();
                self.carry.d.next = true;
            }
        }

        // Add.
        self.sum.d.next = self.sum.q.val() + self.operand.q.val() + self.carry.q.val();
        if !self.running.q.val().get_bit(5) {
            self.sum.d.next = self.rounding.val();
        } else if self.halving.q.val().get_bit(3) {
            self.sum.d.next = self.sum.q.val() >> 1;
        }

        self.excess.next = self.sum.q.val().get_bits::<10>(23);
        self.saturated.d.next = self.sum.q.val().get_bits::<24>(0);
        if self.excess.val().any() & !self.excess.val().all() {
            self.saturated.d.next = 0x7f_ffff.into();
            if self.excess.val().get_bit(9) {
                self.saturated.d.next = 0x80_0000.into();
            }
        }
        self.done.d.next = self.running.q.val().get_bits::<2>(5) == 0b10;
        self.result.next = self.saturated.q.val();
        self.result_valid.next = self.done.q.val();

        if self.reset.val() {
            self.head.d.next = 0.into();
            self.ring_is_full.d.next = false;
            self.running.d.next = 0.into();
            self.done.d.next = false;
        }
    }
}
