//! One channel's delay lines, and the pipeline that sums their products.

use onebit_dsp::dac::parts::{DATA_BITS, INPUT_SHIFT};
use rust_hdl::prelude::*;

use super::row::Row;
use crate::fields::{constant, with_defaults};
use crate::memory::Ram;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{WordRegister, WordSignal};

const PAIR_BITS: usize = DATA_BITS + 1;
/// A pass over 46 pairs of full-scale samples, each times a byte of up to 170, stays under 2³⁹.
const TOTAL_BITS: usize = 40;

/// One channel's filters: `total += (ring[first] + ring[second]) * digits`, one such step a clock. After
/// the fader, PCM full scale is 2^25. Each input comes in the clock in which its stage needs it: read,
/// add, rows, halves, product, total, store.
#[derive(CommentedBlock!)]
pub struct Lane {
    pub clock: Signal<In, Clock>,
    pub first: Signal<In, Bits<7>>,
    pub second: Signal<In, Bits<7>>,
    /// The step takes `sample` in place of two samples.
    pub takes_input: Signal<In, Bit>,
    pub sample: Signal<In, Bits<24>>,
    pub digits: Signal<In, Bits<8>>,
    /// The total drops its low byte before this step.
    pub shifts: Signal<In, Bit>,
    /// `result` is complete, and goes into the ring or to the spline. The next total starts from zero.
    pub stores: Signal<In, Bit>,
    pub emits: Signal<In, Bit>,
    pub target: Signal<In, Bits<7>>,
    /// The total without its low byte.
    pub result: Signal<Out, Bits<DATA_BITS>>,
    /// Two copies, so that two samples can be read at once.
    ring: [Ram<DATA_BITS, 7>; 2],
    new_sample: WordSignal<Local>,
    old_sample: WordSignal<Local>,
    pair: WordRegister,
    times: Vec<Row>,
    row: Vec<WordRegister>,
    half: Vec<WordRegister>,
    product: WordRegister,
    total: WordRegister,
    kept: WordSignal<Local>,
    /// The rows' carries. Each travels on until an adder starts at its bit, and takes it in there.
    row_carries: DFF<Bits<4>>,
    half_carries: DFF<Bits<4>>,
    product_carry: DFF<Bit>,
    carries: Signal<Local, Bits<4>>,
    input_shift: Constant<Bits<2>>,
}

impl Default for Lane {
    fn default() -> Self {
        with_defaults! {
            new_sample: WordSignal::new(24), old_sample: WordSignal::new(DATA_BITS),
            pair: WordRegister::new(PAIR_BITS),
            times: (0..4).map(|_| Row::new(PAIR_BITS)).collect(),
            row: (0..4).map(|_| WordRegister::new(PAIR_BITS + 1)).collect(),
            half: (0..2).map(|_| WordRegister::new(PAIR_BITS + 4)).collect(),
            product: WordRegister::new(PAIR_BITS + 8),
            total: WordRegister::new(TOTAL_BITS),
            kept: WordSignal::new(TOTAL_BITS),
            input_shift: constant(INPUT_SHIFT);
            clock, first, second, takes_input, sample, digits, shifts, stores, emits, target, result,
            ring, row_carries, half_carries, product_carry, carries,
        }
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(
            self,
            clock,
            pair,
            product,
            total,
            row_carries,
            half_carries,
            product_carry
        );
        self.result.next = self.total.q.val().get_bits::<DATA_BITS>(8);
        for i in 0..2 {
            self.ring[i].clock.next = self.clock.val();
            self.ring[i].write_address.next = self.target.val();
            self.ring[i].write_data.next = self.result.val();
            self.ring[i].write_enable.next = self.stores.val();
        }
        self.ring[0].read_address.next = self.first.val();
        self.ring[1].read_address.next = self.second.val();

        self.new_sample.next = signed_cast(self.sample.val()).into();
        self.old_sample.next = signed_cast(self.ring[0].read_data.val()).into();
        if self.takes_input.val() {
            self.pair.d.next = self.new_sample.val() << self.input_shift.val();
        } else {
            self.pair.d.next = self.old_sample.val() + signed_cast(self.ring[1].read_data.val());
        }

        self.carries.next = 0.into();
        for i in 0..4 {
            self.times[i].factor.next = self.pair.q.val();
            self.times[i].digit.next = self.digits.val().get_bits::<2>(2 * i);
            self.row[i].clock.next = self.clock.val();
            self.row[i].d.next = self.times[i].value.val();
            self.carries.next = self.carries.val().replace_bit(i, self.times[i].carry.val());
        }
        self.row_carries.d.next = self.carries.val();

        for i in 0..2 {
            self.half[i].clock.next = self.clock.val();
            self.half[i].d.next = (((self.row[2 * i].q.val() >> 2)
                + self.row[2 * i + 1].q.val()
                + self.row_carries.q.val().get_bit(2 * i + 1))
                << 2)
                | (self.row[2 * i].q.val() & 3);
        }
        self.half_carries.d.next = self.row_carries.q.val();

        self.product.d.next = (((self.half[0].q.val() >> 4)
            + self.half[1].q.val()
            + self.half_carries.q.val().get_bit(2))
            << 4)
            | (self.half[0].q.val() & 15);
        self.product_carry.d.next = self.half_carries.q.val().get_bit(0);

        if self.stores.val() | self.emits.val() {
            self.kept.next = 0.into();
        } else if self.shifts.val() {
            self.kept.next = self.total.q.val() >> 8;
        } else {
            self.kept.next = self.total.q.val();
        }
        self.total.d.next = self.kept.val() + self.product.q.val() + self.product_carry.q.val();
    }
}
