//! The sigma-delta modulator: any [`Design`] as gateware.
//!
//! All the integrators step together in the clock of `enable`. They then rest until the next one, so
//! the adders that weigh them can take the clocks in between as pipeline stages. On an iCE40 those
//! registers are free, since each adder bit has an idle flip-flop beside it.

mod adder;
mod bench;
mod dither;
pub(crate) mod integrator;
mod quantiser;
pub(crate) mod sheet;
pub(crate) mod sum;

use onebit_dsp::design::Design;
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::verilog::comment::{CommentedBlock, derive};
use integrator::Integrator;
use quantiser::Quantiser;

/// One channel, with the same bits as [`onebit_dsp::modulator::Modulator`].
///
/// No state wraps, whatever the input: a state in range cannot leave its guard bit in one step, and
/// a state in its guard bit clears the loop instead of stepping it.
#[derive(CommentedBlock!)]
pub struct Modulator {
    /// Everything happens on its rising edge.
    pub clock: Signal<In, Clock>,
    /// Synchronous; one clock is enough.
    pub reset: Signal<In, Bit>,
    /// High for one clock a sample.
    pub enable: Signal<In, Bit>,
    /// Read only while `enable` is high. Full scale is 50 % modulation.
    pub sample: Signal<In, Signed<32>>,
    /// The last sample's bit; 1 is +1.
    pub pdm: Signal<Out, Bit>,
    /// High in the first clock in which `pdm` holds a new bit.
    pub valid: Signal<Out, Bit>,
    /// High with `valid` if that sample found the loop overloaded, and cleared it.
    pub overload: Signal<Out, Bit>,

    /// # Timing
    /// All the integrators step together, in the clock of `enable`. Where a sum has registers, its
    /// levels take their turns in the clocks that follow. The sample x counts in steps of 2^-32.
    step: ClockEnable,
    step_clock: Signal<Local, Clock>,
    /// Bit n is `enable`, n + 1 clocks ago.
    stepped: DFF<Bits<8>>,
    stage: Vec<Integrator>,
    quantiser: Quantiser,

    /// # Overload and outputs
    /// No state can wrap: one that has reached its guard bit turns the next step into a return to
    /// zero, of all the states.
    overloaded: Signal<Local, Bit>,
    decided: DFF<Bit>,
    cleared: DFF<Bit>,
}

impl Modulator {
    /// The clocks from one `enable` to the next that [`Self::new`] needs, at least.
    pub const CLOCKS_PER_SAMPLE: usize = 4;
    /// The clocks from `enable` to `valid`.
    pub const LATENCY_CLOCKS: usize = 1;

    /// The core for a design, for enables at least [`Self::CLOCKS_PER_SAMPLE`] apart.
    pub fn new(design: &Design) -> Self {
        Self::with_clocks_per_sample(design, Self::CLOCKS_PER_SAMPLE)
    }

    /// The core for enables at least `clocks` apart; with 1, `enable` may stay high. The bits are
    /// the same for any spacing, but a closer one lowers the highest clock frequency.
    pub fn with_clocks_per_sample(design: &Design, clocks: usize) -> Self {
        let spare_clocks = clocks.saturating_sub(1);
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            enable: Signal::default(),
            sample: Signal::default(),
            pdm: Signal::default(),
            valid: Signal::default(),
            overload: Signal::default(),
            step: ClockEnable::default(),
            step_clock: Signal::default(),
            stage: (0..design.order())
                .map(|p| {
                    let before = p.checked_sub(1).map_or("x - y".into(), |p| format!("s{p}"));
                    Integrator::new(design.stages(), p, &before, spare_clocks)
                })
                .collect(),
            quantiser: Quantiser::new(design, spare_clocks),
            overloaded: Signal::default(),
            decided: DFF::default(),
            stepped: DFF::default(),
            cleared: DFF::default(),
        }
    }
}

impl Logic for Modulator {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, step, quantiser);
        self.step.enable.next = self.enable.val() | self.reset.val();
        self.step_clock.next = self.step.gated.val();
        dff_setup!(self, clock, stepped);
        dff_setup!(self, step_clock, decided, cleared);
        self.quantiser.reset.next = self.reset.val();
        self.quantiser.step_clock.next = self.step_clock.val();
        self.quantiser.stepped.next = self.stepped.q.val();
        self.quantiser.sample.next = self.sample.val().into();

        self.overloaded.next = false;
        for p in 0..self.stage.len() {
            if self.stage[p].out_of_range.val() {
                self.overloaded.next = true;
            }
        }
        for p in 0..self.stage.len() {
            self.stage[p].clock.next = self.clock.val();
            self.stage[p].reset.next = self.reset.val();
            self.stage[p].step_clock.next = self.step_clock.val();
            self.stage[p].stepped.next = self.stepped.q.val();
            self.stage[p].clear.next = self.overloaded.val();
            self.stage[p].before.next = self.quantiser.error.val();
            self.stage[p].after.next = 0.into();
            self.quantiser.states[p].next = self.stage[p].current.val();
        }
        for p in 1..self.stage.len() {
            self.stage[p].before.next = self.stage[p - 1].current.val();
            self.stage[p - 1].after.next = self.stage[p].current.val();
        }

        self.decided.d.next = self.quantiser.decision.val();
        self.stepped.d.next = (self.stepped.q.val() << 1).replace_bit(0, self.enable.val());
        self.cleared.d.next = self.overloaded.val();
        if self.reset.val() {
            self.decided.d.next = false;
            self.stepped.d.next = 0.into();
            self.cleared.d.next = false;
        }
        self.pdm.next = self.decided.q.val();
        self.valid.next = self.stepped.q.val().get_bit(0);
        self.overload.next = self.cleared.q.val() & self.valid.val();
    }
}
