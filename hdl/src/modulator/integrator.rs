//! One stage of the loop.

use onebit_dsp::design::Stage;
use rust_hdl::prelude::*;

use super::sum::{Operand, Sum};
use crate::word::{WordRegister, WordSignal};

/// `state += before - resonator·after`, each in the format of its own stage.
#[derive(LogicBlock)]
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
    pub state: WordSignal<Out>,
    /// The state has grown into its guard bit.
    pub out_of_range: Signal<Out, Bit>,
    register: WordRegister,
    /// The part of the step that is known before the step's clock.
    early: Sum,
    guard_bit: Constant<Bits<8>>,
    is_first: Constant<Bit>,
}

impl Integrator {
    pub fn new(stages: &[Stage], p: usize, spare_clocks: usize) -> Self {
        let (own, previous) = (&stages[p], &stages[p.saturating_sub(1)]);
        let next = stages.get(p + 1).unwrap_or(own);
        let mut operands = vec![Operand::new(
            0,
            1,
            own.fraction_bits() - previous.fraction_bits(),
        )];
        for term in own.resonator().terms() {
            let shift = term.exponent() + own.fraction_bits() - next.fraction_bits();
            operands.push(Operand::new(1, -term.sign(), shift));
        }
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            step_clock: Signal::default(),
            stepped: Signal::default(),
            clear: Signal::default(),
            before: WordSignal::new(previous.width()),
            after: WordSignal::new(next.width()),
            state: WordSignal::new(own.width()),
            out_of_range: Signal::default(),
            register: WordRegister::new(own.width()),
            early: Sum::new(&[previous.width(), next.width()], operands, spare_clocks),
            guard_bit: Constant::new((own.width() as u64 - 2).into()),
            is_first: Constant::new(p == 0),
        }
    }
}

impl Logic for Integrator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, step_clock, register);
        clock!(self, clock, early);
        self.early.reset.next = self.reset.val();
        self.early.stepped.next = self.stepped.val();
        self.early.inputs[1].next = self.after.val();
        // The first stage's input comes only with the step, so there the state goes ahead instead.
        if self.is_first.val() {
            self.early.inputs[0].next = self.register.q.val();
            self.register.d.next = self.early.total.val() + self.before.val();
        } else {
            self.early.inputs[0].next = self.before.val();
            self.register.d.next = self.register.q.val() + self.early.total.val();
        }
        if self.reset.val() | self.clear.val() {
            self.register.d.next = 0.into();
        }
        self.state.next = self.register.q.val();
        self.out_of_range.next = (self.register.q.val() >> self.guard_bit.val()).get_bit(0)
            ^ (self.register.q.val() >> self.guard_bit.val()).get_bit(1);
    }
}
