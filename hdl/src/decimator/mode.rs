//! The small parts that follow a core's mode. The fixed core has two, for 44.1 and for 48 kHz; a
//! generated core has one.

use onebit_dsp::decimator::parts::signed_bits;
use rust_hdl::prelude::*;

use crate::fields::{number, with_defaults};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// A number that depends on the mode.
#[derive(CommentedBlock!)]
pub struct Setting {
    pub mode: Signal<In, Bit>,
    pub value: WordSignal<Out>,
    first: Constant<Word>,
    second: Constant<Word>,
    differs: Constant<Bit>,
}

impl Setting {
    /// One value for each mode.
    pub fn new(bits: usize, values: impl IntoIterator<Item = i64>) -> Self {
        let values: Vec<i64> = values.into_iter().collect();
        let (first, second) = (values[0], values[values.len() - 1]);
        with_defaults! {
            value: WordSignal::new(bits),
            first: number(first), second: number(second), differs: Constant::new(first != second);
            mode,
        }
    }
}

impl Logic for Setting {
    #[hdl_gen]
    fn update(&mut self) {
        self.value.next = self.first.val();
        if self.differs.val() & self.mode.val() {
            self.value.next = self.second.val();
        }
    }
}

/// Counts events down, and picks the one that comes at -1.
#[derive(CommentedBlock!)]
pub struct Divider {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub mode: Signal<In, Bit>,
    pub event: Signal<In, Bit>,
    pub picked: Signal<Out, Bit>,
    pub count: WordSignal<Out>,
    first_count: Setting,
    full_count: Setting,
    remaining: WordRegister,
    // yosys makes a whole comparator of `< 0`, so these blocks read the sign.
    sign: Constant<Word>,
    picks_all: Constant<Bit>,
}

impl Divider {
    /// For each mode, the events from one pick to the next, and up to the first after a reset.
    pub fn new(modes: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let (periods, firsts): (Vec<usize>, Vec<usize>) = modes.into_iter().unzip();
        let longest = periods.iter().copied().max().unwrap_or(1);
        let bits = signed_bits(longest.saturating_sub(2) as u128);
        let setting =
            |events: &[usize]| Setting::new(bits, events.iter().map(|&events| events as i64 - 2));
        with_defaults! {
            count: WordSignal::new(bits), remaining: WordRegister::new(bits),
            first_count: setting(&firsts), full_count: setting(&periods),
            sign: number(bits - 1), picks_all: Constant::new(longest == 1);
            clock, reset, mode, event, picked,
        }
    }

    /// Picks the last of every `turns` events. The low bits of `count` tell the turns apart.
    pub fn of_turns(turns: usize) -> Self {
        Self::new([(turns, turns)])
    }
}

impl Logic for Divider {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, remaining);
        self.first_count.mode.next = self.mode.val();
        self.full_count.mode.next = self.mode.val();
        if self.picks_all.val() {
            self.count.next = 0.into();
            self.picked.next = self.event.val();
        } else {
            self.count.next = self.remaining.q.val();
            self.picked.next =
                self.event.val() & (self.remaining.q.val() >> self.sign.val()).get_bit(0);
        }
        if self.reset.val() {
            self.remaining.d.next = self.first_count.value.val();
        } else if self.picked.val() {
            self.remaining.d.next = self.full_count.value.val();
        } else if self.event.val() {
            self.remaining.d.next = self.remaining.q.val() - 1;
        }
    }
}
