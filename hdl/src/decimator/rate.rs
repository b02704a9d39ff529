//! The small parts that follow the choice of output rate. Pairs are for 44.1 kHz, then 48 kHz.

use rust_hdl::prelude::*;

use crate::fields::with_defaults;
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::Word;

/// A number that depends on the output rate.
#[derive(CommentedBlock!)]
pub(super) struct Setting<const N: usize> {
    pub output_48k: Signal<In, Bit>,
    pub value: Signal<Out, Bits<N>>,
    at_44k1: Constant<Word>,
    at_48k: Constant<Word>,
}

impl<const N: usize> Setting<N> {
    pub fn new(values: [usize; 2]) -> Self {
        let [at_44k1, at_48k] = values.map(|value| Constant::new((value as i64).into()));
        Self {
            output_48k: Default::default(),
            value: Default::default(),
            at_44k1,
            at_48k,
        }
    }
}

impl<const N: usize> Logic for Setting<N> {
    #[hdl_gen]
    fn update(&mut self) {
        self.value.next = self.at_44k1.val().get_bits::<N>(0);
        if self.output_48k.val() {
            self.value.next = self.at_48k.val().get_bits::<N>(0);
        }
    }
}

/// Lowers the rate: it picks one event, and passes over the next `gap`.
#[derive(CommentedBlock!)]
pub(super) struct Divider {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub output_48k: Signal<In, Bit>,
    pub event: Signal<In, Bit>,
    /// High together with each event that is picked.
    pub picked: Signal<Out, Bit>,
    first_gap: Setting<6>,
    gap: Setting<6>,
    remaining: DFF<Bits<6>>,
}

impl Divider {
    /// Each pair is a factor, and the events that count as already there after a reset.
    pub fn new(settings: [(usize, usize); 2]) -> Self {
        with_defaults! {
            first_gap: Setting::new(settings.map(|(factor, phase)| factor - phase - 1)),
            gap: Setting::new(settings.map(|(factor, _)| factor - 1));
            clock, reset, output_48k, event, picked, remaining,
        }
    }
}

impl Logic for Divider {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, remaining);
        self.first_gap.output_48k.next = self.output_48k.val();
        self.gap.output_48k.next = self.output_48k.val();
        self.picked.next = self.event.val() & !self.remaining.q.val().any();
        if self.reset.val() {
            self.remaining.d.next = self.first_gap.value.val();
        } else if self.picked.val() {
            self.remaining.d.next = self.gap.value.val();
        } else if self.event.val() {
            self.remaining.d.next = self.remaining.q.val() - 1;
        }
    }
}
