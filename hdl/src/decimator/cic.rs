//! The CIC filter.

use onebit_dsp::decimator::{CIC_ORDER, Plan};
use rust_hdl::prelude::*;

use super::rate::{Divider, Setting};
use crate::fields::with_defaults;
use crate::verilog::comment::{CommentedBlock, derive};

/// A CIC filter of the fourth order, at 14.112 MHz; a bit at 7.056 MHz counts twice. Its sums wrap at
/// 24 bits, which does no harm because its result fits in them.
#[derive(CommentedBlock!)]
pub(super) struct Cic {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub input_14m: Signal<In, Bit>,
    pub output_48k: Signal<In, Bit>,
    pub bits: Signal<In, Bits<2>>,
    pub bits_valid: Signal<In, Bit>,
    /// Signed: left, and on the next clock right.
    pub result: Signal<Out, Bits<24>>,
    pub result_valid: Signal<Out, Bit>,
    /// # Integrators
    ///     left[0] += +-weight;  left[n] += left[n - 1];  the same on the right
    ///
    /// What a 1 bit adds. It makes up for the filter's gain, which depends on the output rate.
    weight: Setting<24>,
    negative_weight: Setting<24>,
    left_weight: Signal<Local, Bits<24>>,
    right_weight: Signal<Local, Bits<24>>,
    left_input: Signal<Local, Bits<24>>,
    right_input: Signal<Local, Bits<24>>,
    held: DFF<Bits<2>>,
    /// The second count of a bit at 7.056 MHz.
    again: DFF<Bit>,
    /// Bit n moves integrator n, a clock after the one that feeds it.
    integrating: DFF<Bits<5>>,
    left: [DFF<Bits<24>>; CIC_ORDER],
    right: [DFF<Bits<24>>; CIC_ORDER],
    divider: Divider,
    /// # Channels in turn
    /// From here on the channels share their logic: a left sample, and a clock later the right one.
    waiting_right: DFF<Bits<24>>,
    right_is_due: DFF<Bit>,
    in_turn: Signal<Local, Bits<24>>,
    in_turn_valid: Signal<Local, Bit>,
    comb: [Comb; CIC_ORDER],
}

impl Cic {
    pub fn new(plans: [&Plan; 2]) -> Self {
        with_defaults! {
            weight: Setting::new(plans.map(|plan| plan.bit_weight as usize)),
            negative_weight: Setting::new(plans.map(|plan| (1 << 24) - plan.bit_weight as usize)),
            divider: Divider::new(plans.map(|plan| (plan.cic_factor, plan.cic_phase)));
            clock, reset, input_14m, output_48k, bits, bits_valid, result, result_valid, left_input,
            left_weight, right_weight, in_turn, in_turn_valid,
            right_input, held, again, integrating, left, right, waiting_right, right_is_due, comb,
        }
    }
}

impl Logic for Cic {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, divider);
        dff_setup!(self, clock, held, again, integrating, waiting_right);
        dff_setup!(self, clock, right_is_due);
        self.weight.output_48k.next = self.output_48k.val();
        self.negative_weight.output_48k.next = self.output_48k.val();
        if self.bits_valid.val() {
            self.held.d.next = self.bits.val();
        }
        self.again.d.next = self.bits_valid.val() & !self.input_14m.val();
        self.integrating.d.next = (self.integrating.q.val() << 1)
            .replace_bit(0, self.bits_valid.val() | self.again.q.val());

        self.left_weight.next = self.negative_weight.value.val();
        if self.held.q.val().get_bit(0) {
            self.left_weight.next = self.weight.value.val();
        }
        self.right_weight.next = self.negative_weight.value.val();
        if self.held.q.val().get_bit(1) {
            self.right_weight.next = self.weight.value.val();
        }
        self.left_input.next = self.left_weight.val();
        self.right_input.next = self.right_weight.val();
        for i in 0..4 {
            self.left[i].clock.next = self.clock.val();
            self.right[i].clock.next = self.clock.val();
            self.left[i].d.next = self.left[i].q.val();
            self.right[i].d.next = self.right[i].q.val();
            if self.reset.val() {
                self.left[i].d.next = 0.into();
                self.right[i].d.next = 0.into();
            } else if self.integrating.q.val().get_bit(i) {
                self.left[i].d.next = self.left[i].q.val() + self.left_input.val();
                self.right[i].d.next = self.right[i].q.val() + self.right_input.val();
            }
            self.left_input.next = self.left[i].q.val();
            self.right_input.next = self.right[i].q.val();
        }

        self.divider.reset.next = self.reset.val();
        self.divider.output_48k.next = self.output_48k.val();
        self.divider.event.next = self.integrating.q.val().get_bit(4);
        self.right_is_due.d.next = self.divider.picked.val();
        self.waiting_right.d.next = self.right[3].q.val();
        self.in_turn.next = self.left[3].q.val();
        if self.right_is_due.q.val() {
            self.in_turn.next = self.waiting_right.q.val();
        }
        self.in_turn_valid.next = self.divider.picked.val() | self.right_is_due.q.val();
        self.result.next = self.in_turn.val();
        self.result_valid.next = self.in_turn_valid.val();
        for i in 0..4 {
            self.comb[i].clock.next = self.clock.val();
            self.comb[i].reset.next = self.reset.val();
            self.comb[i].sample.next = self.result.val();
            self.comb[i].sample_valid.next = self.result_valid.val();
            self.result.next = self.comb[i].result.val();
            self.result_valid.next = self.comb[i].result_valid.val();
        }

        if self.reset.val() {
            self.again.d.next = false;
            self.integrating.d.next = 0.into();
            self.right_is_due.d.next = false;
        }
    }
}

/// Subtracts the sample before last, which is the last one of the same channel:
///     difference[t] = sample[t] - sample[t - 2], modulo 2^24
#[derive(CommentedBlock!, Default)]
struct Comb {
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    sample: Signal<In, Bits<24>>,
    sample_valid: Signal<In, Bit>,
    result: Signal<Out, Bits<24>>,
    result_valid: Signal<Out, Bit>,
    last: DFF<Bits<24>>,
    /// Inverted on the way in, where that is free, so that the subtraction needs no inverters.
    inverse_before_last: DFF<Bits<24>>,
    difference: DFF<Bits<24>>,
    done: DFF<Bit>,
}

impl Logic for Comb {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, last, inverse_before_last, difference, done);
        self.result.next = self.difference.q.val();
        self.result_valid.next = self.done.q.val();
        self.difference.d.next = self.sample.val() - !self.inverse_before_last.q.val();
        self.done.d.next = self.sample_valid.val() & !self.reset.val();
        if self.reset.val() {
            self.last.d.next = 0.into();
            self.inverse_before_last.d.next = 0xff_ffff.into();
        } else if self.sample_valid.val() {
            self.last.d.next = self.sample.val();
            self.inverse_before_last.d.next = !self.last.q.val();
        }
    }
}
