//! The reset that the core gives itself.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};

/// Tells the first clock after power-up, whether registers start at zero or at random.
///
/// Only that clock clears the modulators and the filters. The port `reset` fades the audio out
/// instead, so the pins never stop, and nothing pops.
#[derive(CommentedBlock!)]
pub struct PowerUp {
    pub clock: Signal<In, Clock>,
    pub first_clock: Signal<Out, Bit>,
    mark: DFF<Bits<16>>,
    awake: Constant<Bits<16>>,
}

impl Default for PowerUp {
    fn default() -> Self {
        with_defaults! { awake: constant(0xa53c); clock, first_clock, mark }
    }
}

impl Logic for PowerUp {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, mark);
        self.mark.d.next = self.awake.val();
        self.first_clock.next = self.mark.q.val() != self.awake.val();
    }
}
