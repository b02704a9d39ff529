//! The ticks, and the steps of Horner's rule between them, for all the splines.

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{POSITION_FRACTION_BITS, TIME_BITS};
use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};

/// The time within a piece, as base-4 digits.
const DIGITS: u32 = 12;
/// The count at which the position is asked for, and that at which the tick is. Both then come a
/// clock later, from registers.
const READ_COUNT: u32 = 0;
const TICK_COUNT: u32 = 2;

/// Each output is that of the [`Spline`](super::Spline) input of the same name.
#[derive(LogicBlock)]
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
    _rows: usize,
}

impl Cadence {
    pub fn new(plan: &Plan) -> Self {
        // Three products and four additions must fit between two ticks.
        let clocks = plan.tick_clocks;
        let round = |rows: u32| DIGITS / rows + 1;
        let rows = [1, 2, 3, 4]
            .into_iter()
            .find(|&rows| 3 * round(rows) < clocks);
        let rows = rows.unwrap_or(6);
        let add_count = |term| constant((TICK_COUNT + term * round(rows)) % clocks);
        with_defaults! {
            last_count: constant(clocks - 1), read_count: constant(READ_COUNT),
            add_count: (0..4).map(add_count).collect(),
            time_shift: constant(POSITION_FRACTION_BITS - TIME_BITS - plan.doublers.len() as u32),
            bits_a_clock: constant(2 * rows), other_bits: constant(2 * (DIGITS - rows)),
            _rows: rows as usize;
            clock, first_clock, position, tick, adds, multiplies, address, digits, count, reading,
            ticking, adding, busy, frame, piece, term, time_digits,
        }
    }

    /// The digits that a spline takes in one clock.
    pub fn rows(&self) -> usize {
        self._rows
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
