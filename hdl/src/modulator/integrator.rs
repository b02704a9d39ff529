//! One stage of the loop.

use onebit_dsp::design::Stage;
use rust_hdl::prelude::*;

use super::sum::{Operand, Sum};
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{WordRegister, WordSignal};

/// One of the loop's integrators. A term that is shifted down is rounded towards minus infinity.
#[derive(CommentedBlock!)]
pub struct Integrator {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The edges of a step, and of a reset.
    pub step_clock: Signal<In, Clock>,
    /// As for [`Sum`].
    pub stepped: Signal<In, Bits<8>>,
    /// Makes the step a return to zero.
    pub clear: Signal<In, Bit>,
    /// The previous state; for the first stage, `x - y`.
    pub before: WordSignal<In>,
    /// The next state.
    pub after: WordSignal<In>,
    pub current: WordSignal<Out>,
    /// The state has grown into its guard bit.
    pub out_of_range: Signal<Out, Bit>,
    equation: Comment,
    state: WordRegister,
    // The part of the step that is known before the step's clock.
    sum: Sum,
    guard_bit: Constant<Bits<8>>,
    is_first: Constant<Bit>,
}

impl Integrator {
    /// Stage `p`. `before` is what its equation calls that input.
    pub fn new(stages: &[Stage], p: usize, before: &str, spare_clocks: usize) -> Self {
        let (own, previous) = (&stages[p], &stages[p.saturating_sub(1)]);
        let next = stages.get(p + 1).unwrap_or(own);
        let mut operands = vec![Operand::new(
            0,
            1,
            own.fraction_bits() - previous.fraction_bits(),
            if p == 0 { "s0" } else { before }.to_owned(),
        )];
        for term in own.resonator().terms() {
            let shift = term.exponent() + own.fraction_bits() - next.fraction_bits();
            let name = format!("2^{} s{}", term.exponent(), p + 1);
            operands.push(Operand::new(1, -term.sign(), shift, name));
        }
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            step_clock: Signal::default(),
            stepped: Signal::default(),
            clear: Signal::default(),
            before: WordSignal::new(previous.width()),
            after: WordSignal::new(next.width()),
            current: WordSignal::new(own.width()),
            out_of_range: Signal::default(),
            equation: Comment(equation(own, p, before)),
            state: WordRegister::new(own.width()),
            sum: Sum::new(&[previous.width(), next.width()], operands, spare_clocks),
            guard_bit: Constant::new((own.width() as u64 - 2).into()),
            is_first: Constant::new(p == 0),
        }
    }
}

fn equation(stage: &Stage, p: usize, before: &str) -> String {
    let resonator = match stage.resonator().terms() {
        [] => String::new(),
        _ => format!(" - ({}) s{}", stage.resonator(), p + 1),
    };
    format!(
        "#\n    s{p} += {before}{resonator}\n\n\
         s{p}, in steps of 2^{}. Its range is +-2^{}, and the top bit is a guard.",
        -stage.fraction_bits(),
        stage.width() as i32 - 2 - stage.fraction_bits(),
    )
}

impl Logic for Integrator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, step_clock, state);
        clock!(self, clock, sum);
        self.sum.reset.next = self.reset.val();
        self.sum.stepped.next = self.stepped.val();
        self.sum.inputs[1].next = self.after.val();
        // The first stage's input comes only with the step, so there the state goes ahead instead.
        if self.is_first.val() {
            self.sum.inputs[0].next = self.state.q.val();
            self.state.d.next = self.sum.value.val() + self.before.val();
        } else {
            self.sum.inputs[0].next = self.before.val();
            self.state.d.next = self.state.q.val() + self.sum.value.val();
        }
        if self.reset.val() | self.clear.val() {
            self.state.d.next = 0.into();
        }
        self.current.next = self.state.q.val();
        self.out_of_range.next = (self.state.q.val() >> self.guard_bit.val()).get_bit(0)
            ^ (self.state.q.val() >> self.guard_bit.val()).get_bit(1);
    }
}
