//! The loop that places PWM's edges; `onebit_dsp` has its equations.

use std::collections::BTreeMap;

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{MOMENTS, PwmLoop, SUM_FRACTION_BITS};
use rust_hdl::prelude::*;

use crate::clock_enable::ClockEnable;
use crate::dac::filter::Spline;
use crate::fields::{constant, with_defaults};
use crate::modulator::integrator::Integrator;
use crate::modulator::sum::{Operand, Sum};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// Where each moment starts in a word of the table, and where the last one ends.
const MOMENT_BITS: [usize; MOMENTS + 1] = [0, 18, 32, 43];

/// The loop that places the edges. It counts in clocks: x is how far an edge should move from the middle
/// of its half period, and k is how far it does.
///
/// The integrators step at a tick. The clocks after it then find the next edge: four for the sum, and
/// one each to round, to limit, to look the pulse's shape up, and to take it from the stages' inputs.
#[derive(CommentedBlock!)]
pub struct EdgePlacer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    /// `x`; it and `rising` hold still from one tick to the next.
    pub sample: WordSignal<In>,
    pub rising: Signal<In, Bit>,
    /// In clocks; it is ready for the tick.
    pub k: WordSignal<Out>,
    /// Bit n is high n + 1 clocks after a tick.
    turn: DFF<Bits<16>>,
    each_tick: ClockEnable,
    each_shape: ClockEnable,
    /// # The next edge
    /// `k = limit(round(x + sum))`, where the sum of the weighted states has 4 fraction bits.
    sum: Sum,
    rounded: WordRegister,
    limited: WordRegister,
    /// # The pulse's shape
    /// For `rising` and k, three moments of the sliver that the edge moves, each in its stage's format.
    shapes: SyncROM<Bits<43>, 8>,
    shape: Vec<WordSignal<Local>>,
    /// The input of the first stage, and of each that takes a moment.
    feed: Vec<WordRegister>,
    stage: Vec<Integrator>,
    overloaded: Signal<Local, Bit>,
    reach: Constant<Word>,
    sum_shift: Constant<Bits<5>>,
    sample_shift: Constant<Bits<5>>,
    /// For `k` and each moment, the fraction bits that it lacks.
    feed_shift: Vec<Constant<Bits<5>>>,
}

impl EdgePlacer {
    pub fn new(plan: &Plan, pwm: &PwmLoop) -> Self {
        let stages = &pwm.stages;
        let widths = Vec::from_iter(stages.iter().map(|stage| stage.width()));
        let bits = |p: usize| stages[p].fraction_bits();
        let terms = |p: usize| {
            stages[p].weight().terms().iter().map(move |term| {
                Operand::new(
                    p,
                    term.sign(),
                    term.exponent() + SUM_FRACTION_BITS - bits(p),
                    format!("2^{} s{p}", term.exponent()),
                )
            })
        };
        let sum = Sum::new(&widths, (0..stages.len()).flat_map(terms).collect(), 4);
        let k_bits = pwm.reach.ilog2() as usize + 2;
        let lacking = (0..MOMENTS).map(|p| bits(p) - bits(p + 1));
        let before = |p: usize| match p {
            0 => "x - k".to_owned(),
            1..=MOMENTS => format!("s{} - shape{}", p - 1, p - 1),
            _ => format!("s{}", p - 1),
        };
        with_defaults! {
            sample: WordSignal::new(Spline::sample_bits(plan)), k: WordSignal::new(k_bits),
            rounded: WordRegister::new(sum.value.bits() + 1 - SUM_FRACTION_BITS as usize),
            sum: sum, limited: WordRegister::new(k_bits), shapes: SyncROM::new(shapes(pwm)),
            shape: MOMENT_BITS.windows(2).map(|ends| WordSignal::new(ends[1] - ends[0])).collect(),
            feed: (0..=MOMENTS).map(|p| WordRegister::new(widths[p.saturating_sub(1)])).collect(),
            stage: (0..stages.len()).map(|p| Integrator::new(stages, p, &before(p), 2)).collect(),
            reach: Constant::new(pwm.reach.into()),
            sum_shift: constant(plan.sample_fraction_bits - SUM_FRACTION_BITS),
            sample_shift: constant(plan.sample_fraction_bits - bits(0)),
            feed_shift: [bits(0)].into_iter().chain(lacking).map(constant).collect();
            clock, reset, tick, rising, turn, each_tick, each_shape, overloaded,
        }
    }
}

fn shapes(pwm: &PwmLoop) -> BTreeMap<Bits<8>, Bits<43>> {
    let entry = |k: i64, rising: bool| {
        let field = |(moment, ends): (i64, &[usize])| (moment << ends[0]) & ((1 << ends[1]) - 1);
        let fields = pwm.shape(k, rising).into_iter().zip(MOMENT_BITS.windows(2));
        let (address, word) = (
            i64::from(rising) << 7 | k & 0x7f,
            fields.map(field).sum::<i64>(),
        );
        ((address as u64).into(), (word as u64).into())
    };
    let both = |k| [entry(k, false), entry(k, true)];
    (-pwm.reach..=pwm.reach).flat_map(both).collect()
}

impl Logic for EdgePlacer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, each_tick, each_shape, sum, shapes);
        dff_setup!(self, clock, turn, rounded, limited);
        self.turn.d.next = (self.turn.q.val() << 1).replace_bit(0, self.tick.val());
        self.each_tick.enable.next = self.tick.val() | self.reset.val();
        self.each_shape.enable.next = self.turn.q.val().get_bit(7) | self.reset.val();

        self.sum.reset.next = self.reset.val();
        self.sum.stepped.next = self.turn.q.val().get_bits::<8>(0);
        if self.turn.q.val().get_bit(4) {
            self.rounded.d.next =
                (((self.sum.value.val() + (self.sample.val() >> self.sum_shift.val())) >> 3) + 1)
                    >> 1;
        }
        if self.turn.q.val().get_bit(5) {
            if self.rounded.q.val() > self.reach.val() {
                self.limited.d.next = self.reach.val();
            } else if self.rounded.q.val() < -self.reach.val() {
                self.limited.d.next = -self.reach.val();
            } else {
                self.limited.d.next = self.rounded.q.val();
            }
        }
        self.k.next = self.limited.q.val();

        self.shapes.address.next = self
            .k
            .val()
            .get_bits::<8>(0)
            .replace_bit(7, self.rising.val());
        self.shape[0].next = signed_cast(self.shapes.data.val().get_bits::<18>(0)).into();
        self.shape[1].next = signed_cast(self.shapes.data.val().get_bits::<14>(18)).into();
        self.shape[2].next = signed_cast(self.shapes.data.val().get_bits::<11>(32)).into();
        self.feed[0].d.next = (self.sample.val() >> self.sample_shift.val())
            - (self.k.val() << self.feed_shift[0].val());
        for p in 1..self.feed.len() {
            self.feed[p].d.next = self.stage[p - 1].current.val()
                - (self.shape[p - 1].val() << self.feed_shift[p].val());
        }

        self.overloaded.next = false;
        for p in 0..self.stage.len() {
            if self.stage[p].out_of_range.val() {
                self.overloaded.next = true;
            }
        }
        for p in 0..self.stage.len() {
            self.sum.inputs[p].next = self.stage[p].current.val();
            self.stage[p].clock.next = self.clock.val();
            self.stage[p].reset.next = self.reset.val();
            self.stage[p].step_clock.next = self.each_tick.gated.val();
            self.stage[p].stepped.next = self.turn.q.val().get_bits::<8>(8);
            self.stage[p].clear.next = self.overloaded.val();
            self.stage[p].after.next = 0.into();
        }
        for p in 1..self.stage.len() {
            self.stage[p].before.next = self.stage[p - 1].current.val();
            self.stage[p - 1].after.next = self.stage[p].current.val();
        }
        for p in 0..self.feed.len() {
            self.feed[p].clock.next = self.each_shape.gated.val();
            self.stage[p].before.next = self.feed[p].q.val();
            if self.reset.val() {
                self.feed[p].d.next = 0.into();
            }
        }

        if self.reset.val() {
            self.turn.d.next = 0.into();
            self.limited.d.next = 0.into();
        }
    }
}
