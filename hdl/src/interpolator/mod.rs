//! A CIC interpolator, which takes PCM up to a modulator's rate without a multiplier.

mod bench;
pub(crate) mod sheet;

use onebit_dsp::interpolator::{Interpolator as Model, ORDER};
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::fields::{constant, with_defaults};
use crate::stream::StreamIn;
use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{WordRegister, WordSignal};

const INPUT_BITS: usize = 24;
/// The innermost comb and integrator together only hold a value, which the last comb's register
/// does anyway.
const STAGES: usize = ORDER - 1;

/// Gives a sample in the clock after each `enable`, and takes one at every `ratio`-th. If there is
/// none to take, it stands still. Gain and delay are those of its [model](Model).
#[derive(CommentedBlock!)]
pub struct Interpolator {
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// High for one clock an output sample.
    pub enable: Signal<In, Bit>,
    /// Two's complement, full scale at 2^23.
    pub pcm: StreamIn<Bits<INPUT_BITS>>,
    /// Full scale at 2^31.
    pub sample: WordSignal<Out>,
    /// High for the first clock in which `sample` is new.
    pub valid: Signal<Out, Bit>,
    /// # Timing
    /// The combs step with each input, and the integrators with each output sample.
    each_input: ClockEnable,
    each_output: ClockEnable,
    output_clock: Signal<Local, Clock>,
    /// Output samples until the next input.
    phase: DFF<Bits<9>>,
    /// The next step needs an input.
    hungry: DFF<Bit>,
    stepped: DFF<Bit>,
    steps: Signal<Local, Bit>,
    last_phase: Constant<Bits<9>>,

    /// # Combs
    /// comb[n] = comb[n - 1] - delay[n];  delay[n] = comb[n - 1]
    /// The first takes pcm_data. All count in its steps of 2^-23, and each needs one bit more. The
    /// last also holds its value between inputs, which is all that a fourth comb and a fourth
    /// integrator would do.
    comb_inputs: Vec<WordSignal<Local>>,
    delay: Vec<WordRegister>,
    comb: Vec<WordRegister>,

    integration: Comment,
    integrator: Vec<WordRegister>,
    growth_bits: Constant<Bits<5>>,
}

impl Interpolator {
    /// The clocks from `enable` to `valid`.
    pub const LATENCY_CLOCKS: usize = 1;

    /// One that raises the rate `ratio` times.
    ///
    /// # Panics
    /// If `ratio` is outside [`Model::RATIOS`].
    pub fn new(ratio: u32) -> Self {
        assert!(Model::RATIOS.contains(&ratio));
        let growth = |stages: usize| ratio.pow(stages as u32).next_power_of_two().ilog2() as usize;
        // Each comb can double the value. Each integrator undoes one, and multiplies by the ratio.
        let after_combs = |stages: usize| INPUT_BITS + stages;
        let after_integrators = |stages: usize| after_combs(STAGES - stages) + growth(stages);
        with_defaults! {
            sample: WordSignal::new(32),
            comb_inputs: (0..STAGES).map(after_combs).map(WordSignal::new).collect(),
            delay: (0..STAGES).map(after_combs).map(WordRegister::new).collect(),
            comb: (1..=STAGES).map(after_combs).map(WordRegister::new).collect(),
            integration: Comment(format!(
                "# Integrators\n    integrator[n] += integrator[n - 1]\n\
                 The first adds the last comb. They count in steps of 2^-23 too, and together multiply \
                 by {ratio}^{STAGES}. The output divides by 2^{}, rounding down.",
                growth(STAGES)
            )),
            integrator: (1..=STAGES).map(after_integrators).map(WordRegister::new).collect(),
            last_phase: constant(ratio - 1),
            growth_bits: constant(growth(STAGES));
            clock, reset, enable, pcm, valid, phase, hungry, stepped, steps, each_input,
            each_output, output_clock,
        }
    }
}

impl Logic for Interpolator {
    #[hdl_gen]
    fn update(&mut self) {
        self.pcm.ready.next = self.enable.val() & self.hungry.q.val();
        self.steps.next = self.enable.val() & (!self.hungry.q.val() | self.pcm.valid.val());
        clock!(self, clock, each_input, each_output, stepped);
        self.each_input.enable.next =
            (self.pcm.ready.val() & self.pcm.valid.val()) | self.reset.val();
        self.each_output.enable.next = self.steps.val() | self.reset.val();
        self.output_clock.next = self.each_output.gated.val();
        clock!(self, output_clock, phase, hungry);

        self.stepped.d.next = self.steps.val();
        self.hungry.d.next = self.phase.q.val() == 1;
        self.phase.d.next = self.phase.q.val() - 1;
        if self.hungry.q.val() {
            self.phase.d.next = self.last_phase.val();
        }

        self.comb_inputs[0].next = signed_cast(self.pcm.data.val()).into();
        for i in 1..STAGES {
            self.comb_inputs[i].next = self.comb[i - 1].q.val();
        }
        for i in 0..STAGES {
            self.delay[i].clock.next = self.each_input.gated.val();
            self.comb[i].clock.next = self.each_input.gated.val();
            self.integrator[i].clock.next = self.output_clock.val();
            self.delay[i].d.next = self.comb_inputs[i].val();
            self.comb[i].d.next = self.comb_inputs[i].val() - self.delay[i].q.val();
        }
        self.integrator[0].d.next = self.integrator[0].q.val() + self.comb[2].q.val();
        for i in 1..STAGES {
            self.integrator[i].d.next = self.integrator[i].q.val() + self.integrator[i - 1].q.val();
        }
        self.sample.next = (self.integrator[2].q.val() << 8) >> self.growth_bits.val();
        self.valid.next = self.stepped.q.val();

        if self.reset.val() {
            self.phase.d.next = 0.into();
            self.hungry.d.next = true;
            self.stepped.d.next = false;
            for i in 0..STAGES {
                self.delay[i].d.next = 0.into();
                self.comb[i].d.next = 0.into();
                self.integrator[i].d.next = 0.into();
            }
        }
    }
}
