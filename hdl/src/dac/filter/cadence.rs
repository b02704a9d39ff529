//! The ticks, and the steps of Horner's rule between them, for all the splines.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{POSITION_FRACTION_BITS, TIME_BITS};
use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// The time within a piece, as base-4 digits.
const DIGITS: u32 = 12;
/// The count at which the position is asked for, and that at which the tick is. Both then come a
/// clock later, from registers.
const READ_COUNT: u32 = 0;
const TICK_COUNT: u32 = 2;

/// Counts the clocks between two ticks. Just before each, it reads the position; the splines then add
/// their four terms, with a multiplication by the time between each two.
#[derive(CommentedBlock!)]
pub struct Cadence {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<In, Bit>,
    /// In frames, with 25 fraction bits.
    pub position: Signal<In, Bits<32>>,
    pub tick: Signal<Out, Bit>,
    pub adds: Signal<Out, Bit>,
    pub multiplies: Signal<Out, Bit>,
    pub address: Signal<Out, Bits<6>>,
    pub digits: Signal<Out, Bits<24>>,
    count: DFF<Bits<7>>,
    reading: DFF<Bit>,
    ticking: DFF<Bit>,
    adding: DFF<Bit>,
    /// High from the first term's addition until the last one's.
    busy: DFF<Bit>,
    /// The frame before the position's, whose terms are complete; and the piece within it.
    frame: DFF<Bits<2>>,
    piece: DFF<Bits<2>>,
    term: DFF<Bits<2>>,
    /// They go round once for each product.
    time_digits: DFF<Bits<24>>,
    last_count: Constant<Bits<7>>,
    read_count: Constant<Bits<7>>,
    add_count: Vec<Constant<Bits<7>>>,
    time_shift: Constant<Bits<2>>,
    bits_a_clock: Constant<Bits<5>>,
    other_bits: Constant<Bits<5>>,
}

impl Cadence {
    pub fn new(plan: &Plan) -> Self {
        let (clocks, rows) = (plan.tick_clocks, Self::rows(plan));
        let add_count = |term| constant((TICK_COUNT + term * (DIGITS / rows + 1)) % clocks);
        with_defaults! {
            last_count: constant(clocks - 1), read_count: constant(READ_COUNT),
            add_count: (0..4).map(add_count).collect(),
            time_shift: constant(POSITION_FRACTION_BITS - TIME_BITS - plan.doublers.len() as u32),
            bits_a_clock: constant(2 * rows), other_bits: constant(2 * (DIGITS - rows));
            clock, first_clock, position, tick, adds, multiplies, address, digits, count, reading,
            ticking, adding, busy, frame, piece, term, time_digits,
        }
    }

    /// The digits that a spline takes in one clock, so that three products and four additions fit
    /// between two ticks.
    pub fn rows(plan: &Plan) -> u32 {
        let fits = |rows: &u32| 3 * (DIGITS / rows) + 4 <= plan.tick_clocks;
        [1, 2, 3, 4].into_iter().find(fits).unwrap_or(6)
    }
}

impl Logic for Cadence {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, count, reading, ticking, adding, busy);
        dff_setup!(self, clock, frame, piece, term, time_digits);
        self.count.d.next = self.count.q.val() + 1;
        if self.count.q.val() == self.last_count.val() {
            self.count.d.next = 0.into();
        }
        self.reading.d.next = self.count.q.val() == self.read_count.val();
        self.ticking.d.next = self.count.q.val() == self.add_count[0].val();
        self.adding.d.next = (self.count.q.val() == self.add_count[0].val())
            | (self.count.q.val() == self.add_count[1].val())
            | (self.count.q.val() == self.add_count[2].val())
            | (self.count.q.val() == self.add_count[3].val());
        if self.count.q.val() == self.add_count[0].val() {
            self.busy.d.next = true;
        } else if self.count.q.val() == self.add_count[3].val() {
            self.busy.d.next = false;
        }
        self.tick.next = self.ticking.q.val();
        self.adds.next = self.adding.q.val();
        self.multiplies.next = self.busy.q.val() & !self.adding.q.val();

        if self.reading.q.val() {
            self.frame.d.next = self.position.val().get_bits::<2>(25) - 1;
            self.piece.d.next = self.position.val().get_bits::<2>(23) >> self.time_shift.val();
            self.term.d.next = 0.into();
            // Twelve digits hold half of the time, for they reach only two thirds.
            self.time_digits.d.next = bit_cast::<24, 23>(
                self.position
                    .val()
                    .get_bits::<23>(self.time_shift.val().index()),
            ) + 0x55_5555;
        } else if self.multiplies.val() {
            self.time_digits.d.next = (self.time_digits.q.val() >> self.bits_a_clock.val())
                | (self.time_digits.q.val() << self.other_bits.val());
        } else if self.busy.q.val() {
            self.term.d.next = self.term.q.val() + 1;
        }
        self.digits.next = self.time_digits.q.val();
        self.address.next = (bit_cast::<6, 2>(self.frame.q.val()) << 4)
            | (bit_cast::<6, 2>(self.piece.q.val()) << 2)
            | bit_cast::<6, 2>(self.term.q.val());

        if self.first_clock.val() {
            self.count.d.next = 0.into();
            self.reading.d.next = false;
            self.ticking.d.next = false;
            self.adding.d.next = false;
            self.busy.d.next = false;
        }
    }
}
