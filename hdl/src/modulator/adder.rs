//! One node of a sum.

use rust_hdl::prelude::*;

use crate::verilog::comment::{Comment, CommentedBlock, derive};
use crate::word::{Word, WordRegister, WordSignal};

/// What a node of a sum can hold.
#[derive(Clone, Copy)]
pub struct Node {
    /// Its value lies from `-bound` to just under `bound`.
    pub bound: u128,
    /// It counts against the total.
    pub negative: bool,
    /// The input whose sign it always has, if there is one.
    pub sign_of: Option<usize>,
}

impl Node {
    /// Two negative nodes are added as they are, which leaves the subtraction to a later adder:
    /// each one costs a row of inverters.
    pub fn join(self, other: Self) -> Self {
        Self {
            bound: self.bound + other.bound,
            negative: self.negative && other.negative,
            sign_of: self
                .sign_of
                .filter(|_| self.sign_of == other.sign_of && self.negative == other.negative),
        }
    }

    pub fn width(self) -> usize {
        self.bound.next_power_of_two().ilog2() as usize + 1
    }
}

/// The value of [`Node::join`], at once or a clock later.
#[derive(CommentedBlock!)]
pub struct Adder {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub left: WordSignal<In>,
    pub right: WordSignal<In>,
    formula: Comment,
    pub value: WordSignal<Out>,
    now: WordSignal<Local>,
    register: WordRegister,
    subtracts_left: Constant<Bit>,
    subtracts_right: Constant<Bit>,
    same_sign: Constant<Bit>,
    /// Of the wider operand.
    sign_bit: Constant<Bits<8>>,
    below_sign: Constant<Word>,
    pipelined: Constant<Bit>,
}

impl Adder {
    pub fn new(left: Node, right: Node, pipelined: bool, formula: String) -> Self {
        let joined = left.join(right);
        let (width, sign_bit) = (joined.width(), left.width().max(right.width()) - 1);
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            left: WordSignal::new(left.width()),
            right: WordSignal::new(right.width()),
            formula: Comment(formula),
            value: WordSignal::new(width),
            now: WordSignal::new(width),
            register: WordRegister::new(width),
            subtracts_left: Constant::new(left.negative && !right.negative),
            subtracts_right: Constant::new(right.negative && !left.negative),
            same_sign: Constant::new(joined.sign_of.is_some()),
            sign_bit: Constant::new((sign_bit as u64).into()),
            below_sign: Constant::new((!(-1_i64 << sign_bit)).into()),
            pipelined: Constant::new(pipelined),
        }
    }
}

impl Logic for Adder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, register);
        if self.subtracts_left.val() {
            self.now.next = self.right.val() - self.left.val();
        } else if self.subtracts_right.val() {
            self.now.next = self.left.val() - self.right.val();
        } else if self.same_sign.val() {
            // The sign needs no adding, and must get none: nextpnr's router can loop for ever on a
            // carry cell that has one net on both inputs.
            self.now.next = ((self.left.val() & self.below_sign.val())
                + (self.right.val() & self.below_sign.val()))
                | (((self.left.val() >> self.sign_bit.val()) << self.sign_bit.val()) << 1);
        } else {
            self.now.next = self.left.val() + self.right.val();
        }
        self.register.d.next = self.now.val();
        if self.reset.val() {
            self.register.d.next = 0.into();
        }
        if self.pipelined.val() {
            self.value.next = self.register.q.val();
        } else {
            self.value.next = self.now.val();
        }
    }
}
