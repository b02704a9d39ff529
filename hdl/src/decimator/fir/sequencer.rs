//! Runs an FIR filter's program, and tells the lanes what to do.

use rust_hdl::prelude::*;

use super::program::Program;
use crate::decimator::mode::{Divider, Setting};
use crate::fields::{number, with_defaults};
use crate::memory::{Rom, address_bits};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

#[derive(CommentedBlock!)]
pub struct Sequencer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bit>,
    pub sample_valid: Signal<In, Bit>,
    pub write_address: WordSignal<Out>,
    pub read_address: WordSignal<Out>,
    // With the sample that has been read.
    pub adds: Signal<Out, Bit>,
    pub subtracts: Signal<Out, Bit>,
    // A clock later.
    pub carries: Signal<Out, Bit>,
    pub halves: Signal<Out, Bit>,
    pub sums: Signal<Out, Bit>,
    pub result_valid: Signal<Out, Bit>,

    /// # Store
    /// A sample's address in the rings is its time, over its channel's turn.
    ///
    /// The time of the samples that come next. Its sign is no part of it, and shows the first wrap.
    head: WordRegister,
    /// Until then, what lies before the ring's start counts as silence.
    ring_is_full: DFF<Bit>,
    time_bits: Constant<Word>,
    time_mask: Constant<Word>,
    turn_mask: Constant<Word>,
    turn_bits: Constant<Word>,
    write_turn: Divider,
    divider: Divider,

    /// # Fetch
    /// When a result is due, the program runs once for each turn. An instruction is a tap's distance
    /// from the middle, over a bit that says to subtract. It takes two clocks, the second for the
    /// tap's mirror image. A distance of all ones says to halve, or with that bit to stop.
    program: Rom,
    first_step: Setting,
    step: WordRegister,
    starts: Signal<Local, Bit>,
    running: DFF<Bit>,
    mirrored: DFF<Bit>,
    distance: WordSignal<Local>,
    no_tap: Constant<Word>,
    is_tap: Signal<Local, Bit>,
    stops: Signal<Local, Bit>,
    stays: Signal<Local, Bit>,
    read_turn: Divider,
    has_turns: Constant<Bit>,

    /// # Locate
    /// position = middle + distance, and for the mirror image middle - 1 - distance
    middle_age: Setting,
    middle: WordRegister,
    offset: WordSignal<Local>,
    position: WordRegister,
    /// Flags that travel with their instruction: bit 0 as it reads, 1 as it negates, 2 as it adds.
    adding: DFF<Bits<2>>,
    subtracting: DFF<Bits<3>>,
    halving: DFF<Bits<3>>,
    summing: DFF<Bits<3>>,
    stopping: DFF<Bits<4>>,
}

impl Sequencer {
    pub fn new(program: &Program, copy: usize) -> Self {
        let plans = || program.plans.iter();
        let programs: Vec<Vec<u32>> = plans().map(|plan| program.instructions(plan)).collect();
        let first_steps = (0..programs.len()).map(|mode| programs[..mode].concat().len() as i64);
        let (time_bits, turn_bits) = (program.time_bits(), program.turn_bits());
        let step_bits = address_bits(programs.concat().len()) + 1;
        let periods = plans().map(|plan| {
            (
                program.copies * plan.factor,
                (copy + 1) * plan.factor - plan.phase,
            )
        });
        with_defaults! {
            write_address: WordSignal::bus(time_bits + turn_bits),
            read_address: WordSignal::bus(time_bits + turn_bits),
            head: WordRegister::new(time_bits + 1),
            time_bits: number(time_bits),
            time_mask: number((1 << time_bits) - 1),
            turn_mask: number((1 << turn_bits) - 1),
            turn_bits: number(turn_bits),
            write_turn: Divider::of_turns(program.turns),
            divider: Divider::new(periods),
            program: Rom::new(program.distance_bits() + 1, programs.concat()),
            first_step: Setting::new(step_bits, first_steps),
            step: WordRegister::new(step_bits),
            distance: WordSignal::new(program.distance_bits() + 1),
            no_tap: number(program.no_tap()),
            read_turn: Divider::of_turns(program.turns),
            has_turns: Constant::new(program.turns > 1),
            middle_age: Setting::new(time_bits + 1, plans().map(|plan| plan.taps.len() as i64 / 2 - 1)),
            middle: WordRegister::new(time_bits + 1),
            offset: WordSignal::new(program.distance_bits() + 1),
            position: WordRegister::new(time_bits + 1);
            clock, reset, mode, sample_valid, adds, subtracts, carries, halves, sums, result_valid,
            ring_is_full, starts, running, mirrored, is_tap, stops, stays, adding, subtracting,
            halving, summing, stopping,
        }
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, write_turn, divider, program, read_turn);
        dff_setup!(self, clock, head, ring_is_full, step, running, mirrored);
        dff_setup!(self, clock, middle, position, adding, subtracting);
        dff_setup!(self, clock, halving, summing, stopping);
        self.first_step.mode.next = self.mode.val();
        self.middle_age.mode.next = self.mode.val();

        // Store.
        self.write_turn.reset.next = self.reset.val();
        self.write_turn.mode.next = false;
        self.write_turn.event.next = self.sample_valid.val();
        self.write_address.next = (self.head.q.val() << self.turn_bits.val())
            | (self.write_turn.count.val() & self.turn_mask.val());
        if self.write_turn.picked.val() {
            self.head.d.next = self.head.q.val() + 1;
        }
        self.ring_is_full.d.next =
            self.ring_is_full.q.val() | (self.head.q.val() >> self.time_bits.val()).get_bit(0);
        self.divider.reset.next = self.reset.val();
        self.divider.mode.next = self.mode.val();
        self.divider.event.next = self.write_turn.picked.val();

        // Fetch.
        self.read_turn.reset.next = self.reset.val();
        self.read_turn.mode.next = false;
        self.read_turn.event.next = self.stopping.q.val().get_bit(0);
        self.starts.next = self.divider.picked.val()
            | (self.has_turns.val()
                & self.stopping.q.val().get_bit(0)
                & !self.read_turn.picked.val());
        self.distance.next = (self.program.data.val() >> 1) & self.no_tap.val();
        self.is_tap.next = self.distance.val() != self.no_tap.val();
        self.stops.next =
            self.running.q.val() & !self.is_tap.val() & self.program.data.val().get_bit(0);
        self.stays.next = self.running.q.val() & self.is_tap.val() & !self.mirrored.q.val();
        self.running.d.next = self.starts.val() | (self.running.q.val() & !self.stops.val());
        self.mirrored.d.next = self.stays.val();
        self.program.address.next = self.step.q.val();
        self.program.enable.next = !self.stays.val() & !self.stops.val();
        if self.stops.val() | (!self.running.q.val() & !self.starts.val()) {
            self.step.d.next = self.first_step.value.val();
        } else if !self.stays.val() {
            self.step.d.next = self.step.q.val() + 1;
        }

        // Locate.
        if self.divider.picked.val() {
            self.middle.d.next =
                (self.head.q.val() & self.time_mask.val()) - self.middle_age.value.val();
        }
        self.offset.next = self.distance.val();
        if self.mirrored.q.val() {
            self.offset.next = !self.distance.val();
        }
        self.position.d.next = self.middle.q.val() + self.offset.val();
        self.read_address.next = (self.position.q.val() << self.turn_bits.val())
            | (self.read_turn.count.val() & self.turn_mask.val());

        self.adding.d.next = bit_cast::<2, 1>((self.running.q.val() & self.is_tap.val()).into())
            .replace_bit(
                1,
                self.adding.q.val().get_bit(0)
                    & (self.ring_is_full.q.val()
                        | !(self.position.q.val() >> self.time_bits.val()).get_bit(0)),
            );
        self.subtracting.d.next = (self.subtracting.q.val() << 1)
            .replace_bit(0, self.program.data.val().get_bit(0))
            .replace_bit(
                2,
                self.subtracting.q.val().get_bit(1) & self.adding.q.val().get_bit(1),
            );
        self.halving.d.next = (self.halving.q.val() << 1).replace_bit(0, !self.is_tap.val());
        self.summing.d.next = (self.summing.q.val() << 1).replace_bit(0, self.running.q.val());
        self.stopping.d.next = (self.stopping.q.val() << 1).replace_bit(0, self.stops.val());
        self.adds.next = self.adding.q.val().get_bit(1);
        self.subtracts.next = self.subtracting.q.val().get_bit(1);
        self.carries.next = self.subtracting.q.val().get_bit(2);
        self.halves.next = self.halving.q.val().get_bit(2);
        self.sums.next = self.summing.q.val().get_bit(2);
        self.result_valid.next = self.stopping.q.val().get_bit(3);

        if self.reset.val() {
            self.head.d.next = 0.into();
            self.ring_is_full.d.next = false;
            self.running.d.next = false;
            self.stopping.d.next = 0.into();
        }
    }
}
