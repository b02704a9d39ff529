//! One signal on several pins, each later than the last.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordRegister;

/// Summed through equal resistors, the pins are an analog FIR filter. When each is a pulse's length
/// after the last, one rises just as the one before falls, and the clock's jitter cancels.
#[derive(CommentedBlock!)]
pub struct Copies {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The line takes `level`, and moves on.
    pub steps: Signal<In, Bit>,
    pub level: Signal<In, Bit>,
    pub pins: Signal<Out, Bits<8>>,
    line: WordRegister,
    tap: Vec<Constant<Bits<5>>>,
}

impl Copies {
    /// With `spacing` steps from one pin to the next.
    pub fn new(pins: usize, spacing: usize) -> Self {
        with_defaults! {
            line: WordRegister::new((pins - 1) * spacing + 1),
            tap: (0..pins).map(|pin| constant(pin * spacing)).collect();
            clock, reset, steps, level, pins,
        }
    }
}

impl Logic for Copies {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, line);
        if self.reset.val() {
            self.line.d.next = 0.into();
        } else if self.steps.val() {
            self.line.d.next = (self.line.q.val() << 1) | self.level.val();
        }
        self.pins.next = 0.into();
        for i in 0..self.tap.len() {
            self.pins.next = (self.pins.val())
                .replace_bit(i, self.line.q.val().get_bit(self.tap[i].val().index()));
        }
    }
}
