//! One channel's spline, read by Horner's rule, and the limiter after it.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{DATA_BITS, LIMIT_STEP_BITS};
use rust_hdl::prelude::*;

use super::Cadence;
use super::row::Row;
use crate::fields::{constant, with_defaults};
use crate::memory::Ram;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// One channel's cubic spline, by Horner's rule: `value = term + value * time`, four times between two
/// ticks. The terms and the value count in the filters' steps; the time has 23 fraction bits.
#[derive(CommentedBlock!)]
pub struct Spline {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    /// The terms of the last four frames: the frame, the piece and the term, two bits each.
    pub write_address: Signal<In, Bits<6>>,
    pub new_term: Signal<In, Bits<DATA_BITS>>,
    pub writes: Signal<In, Bit>,
    pub read_address: Signal<In, Bits<6>>,
    /// The lowest are used in each clock of `multiplies`.
    pub digits: Signal<In, Bits<24>>,
    pub multiplies: Signal<In, Bit>,
    pub adds: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    /// It changes after each tick.
    pub sample: WordSignal<Out>,
    terms: Ram<DATA_BITS, 6>,
    value: WordRegister,
    times: Vec<Row>,
    /// The product before each row, and after the last. Each row drops two bits, as they are done.
    partial: Vec<WordSignal<Local>>,
    product: WordRegister,
    /// # Limiter
    /// It stands 3 dB above full scale, within what the modulator bears.
    limited: WordRegister,
    limit: Constant<Word>,
    limit_step_bits: Constant<Bits<5>>,
}

impl Spline {
    /// The bits of a sample.
    pub fn sample_bits(plan: &Plan) -> usize {
        (plan.limit - 1).ilog2() as usize + 2
    }

    pub fn new(plan: &Plan) -> Self {
        let rows = Cadence::rows(plan);
        with_defaults! {
            sample: WordSignal::new(Self::sample_bits(plan)),
            value: WordRegister::new(DATA_BITS),
            times: (0..rows).map(|_| Row::new(DATA_BITS + 1)).collect(),
            partial: (0..=rows).map(|_| WordSignal::new(DATA_BITS + 1)).collect(),
            product: WordRegister::new(DATA_BITS + 1),
            limited: WordRegister::new(Self::sample_bits(plan)),
            limit: Constant::new(plan.limit.into()), limit_step_bits: constant(LIMIT_STEP_BITS);
            clock, first_clock, write_address, new_term, writes, read_address, digits, multiplies,
            adds, tick, terms,
        }
    }
}

impl Logic for Spline {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, terms);
        dff_setup!(self, clock, value, product, limited);
        self.terms.write_address.next = self.write_address.val();
        self.terms.write_data.next = self.new_term.val();
        self.terms.write_enable.next = self.writes.val();
        self.terms.read_address.next = self.read_address.val();

        self.partial[0].next = self.product.q.val();
        for i in 0..self.times.len() {
            self.times[i].factor.next = self.value.q.val() << 1;
            self.times[i].digit.next = self.digits.val().get_bits::<2>(2 * i);
            self.partial[i + 1].next =
                (self.partial[i].val() + self.times[i].value.val() + self.times[i].carry.val())
                    >> 2;
            if self.multiplies.val() {
                self.product.d.next = self.partial[i + 1].val();
            }
        }
        if self.adds.val() {
            self.value.d.next = self.product.q.val() + signed_cast(self.terms.read_data.val());
            self.product.d.next = 0.into();
        }

        if self.tick.val() {
            if self.value.q.val() >> self.limit_step_bits.val()
                >= self.limit.val() >> self.limit_step_bits.val()
            {
                self.limited.d.next = self.limit.val() - 1;
            } else if self.value.q.val() >> self.limit_step_bits.val()
                < -self.limit.val() >> self.limit_step_bits.val()
            {
                self.limited.d.next = -self.limit.val();
            } else {
                self.limited.d.next = self.value.q.val();
            }
        }
        self.sample.next = self.limited.q.val();

        if self.first_clock.val() {
            self.value.d.next = 0.into();
            self.product.d.next = 0.into();
            self.limited.d.next = 0.into();
        }
    }
}
