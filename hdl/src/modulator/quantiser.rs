//! The decision, and the error that it leaves.

use onebit_dsp::design::{Design, SAMPLE_FRACTION_BITS, Topology};
use rust_hdl::prelude::*;

use super::dither::{self, Dither};
use super::sum::{Operand, Sum};
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{Word, WordSignal};

/// Decides the bit y, as +1 or -1, from the sample x and the states.
#[derive(CommentedBlock!)]
pub struct Quantiser {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The edges of a step, and of a reset.
    pub step_clock: Signal<In, Clock>,
    /// As for [`Sum`].
    pub stepped: Signal<In, Bits<8>>,
    /// `x`, with 32 fraction bits.
    pub sample: WordSignal<In>,
    pub states: Vec<WordSignal<In>>,
    /// High for y = +1. It follows `sample` within the clock.
    pub decision: Signal<Out, Bit>,
    /// x - y, in the steps of s0. As x is within +-0.5, that needs no adder: the two bits above the
    /// point are y and x >= 0.
    pub error: WordSignal<Out>,
    equation: Comment,
    sum: Sum,
    total: WordSignal<Local>,
    error_whole: WordSignal<Local>,
    sample_joins_sum: Constant<Bit>,
    sum_shift: Constant<Bits<8>>,
    error_shift: Constant<Bits<8>>,
    fraction_bits: Constant<Bits<8>>,
    fraction_mask: Constant<Word>,
    dither: Dither,
}

impl Quantiser {
    pub fn new(design: &Design, spare_clocks: usize) -> Self {
        let widths: Vec<usize> = design.stages().iter().map(|stage| stage.width()).collect();
        let sum = Sum::new(
            &[&[dither::BITS], &widths[..]].concat(),
            operands(design),
            spare_clocks,
        );
        let (fraction_bits, sum_bits) = (
            design.stages()[0].fraction_bits(),
            design.sum_fraction_bits(),
        );
        let count = |bits: i32| Constant::new((bits as u64).into());
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            step_clock: Signal::default(),
            stepped: Signal::default(),
            sample: WordSignal::new(SAMPLE_FRACTION_BITS as usize),
            states: widths.into_iter().map(WordSignal::new).collect(),
            decision: Signal::default(),
            error: WordSignal::new(fraction_bits as usize + 2),
            equation: Comment(equation(design)),
            dither: Dither::default(),
            total: WordSignal::new(sum.value.bits().max(sum_bits as usize) + 1),
            sum,
            error_whole: WordSignal::new(2),
            sample_joins_sum: Constant::new(design.topology() != Topology::Cascade),
            sum_shift: count(SAMPLE_FRACTION_BITS - sum_bits),
            error_shift: count(SAMPLE_FRACTION_BITS - fraction_bits),
            fraction_bits: count(fraction_bits),
            fraction_mask: Constant::new(((1_i64 << fraction_bits) - 1).into()),
        }
    }
}

fn equation(design: &Design) -> String {
    let x = if design.topology() == Topology::Cascade {
        ""
    } else {
        "x + "
    };
    format!(
        "#\n    y = sign({x}`sum`), where 0 counts as positive\n\
         Each term is rounded down to a step of 2^{}, and all the sums count in those steps.",
        -design.sum_fraction_bits()
    )
}

/// The sum's input 0 is the dither; the states follow.
fn operands(design: &Design) -> Vec<Operand> {
    let align = |fraction_bits: i32| design.sum_fraction_bits() - fraction_bits;
    let dither = (design.dither_exponent()).map(|e| {
        Operand::new(
            0,
            1,
            e + align(dither::FRACTION_BITS),
            format!("2^{e} dither"),
        )
    });
    let mut operands = Vec::from_iter(dither);
    for (p, stage) in design.stages().iter().enumerate() {
        for term in stage.weight().terms() {
            operands.push(Operand::new(
                p + 1,
                term.sign(),
                term.exponent() + align(stage.fraction_bits()),
                format!("2^{} s{p}", term.exponent()),
            ));
        }
    }
    operands
}

impl Logic for Quantiser {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sum);
        clock!(self, step_clock, dither);
        self.dither.reset.next = self.reset.val();
        self.sum.reset.next = self.reset.val();
        self.sum.stepped.next = self.stepped.val();
        self.sum.inputs[0].next = self.dither.noise.val();
        for p in 0..self.states.len() {
            self.sum.inputs[p + 1].next = self.states[p].val();
        }
        if self.sample_joins_sum.val() {
            self.total.next = self.sum.value.val() + (self.sample.val() >> self.sum_shift.val());
        } else {
            self.total.next = self.sum.value.val();
        }
        self.decision.next = !self.total.val().get_bit(63);

        self.error_whole.next = self
            .sample
            .val()
            .get_bits::<2>(0)
            .replace_bit(1, self.decision.val())
            .replace_bit(0, !self.sample.val().get_bit(31))
            .into();
        self.error.next = (self.error_whole.val() << self.fraction_bits.val())
            | ((self.sample.val() >> self.error_shift.val()) & self.fraction_mask.val());
    }
}
