//! Shifted inputs, added in a tree.

use std::cmp::Reverse;

use rust_hdl::prelude::*;

use super::adder::{Adder, Node};
use crate::clock_enable::ClockEnable;
use crate::fields::{constant, many};
use crate::verilog::comment::{CommentedBlock, derive};
use crate::word::WordSignal;

/// `sign · floor(inputs[input] · 2^shift)`.
pub struct Operand {
    input: usize,
    negative: bool,
    shift: i32,
    /// What it stands for, but for its sign: `2^-3 s0`.
    term: String,
}

impl Operand {
    pub fn new(input: usize, sign: i32, shift: i32, term: String) -> Self {
        Self {
            input,
            negative: sign < 0,
            shift,
            term,
        }
    }

    fn node(&self, input_widths: &[usize]) -> Node {
        let top_bit = input_widths[self.input] as i32 - 1 + self.shift;
        Node {
            bound: 1 << top_bit.max(0),
            negative: self.negative,
            sign_of: Some(self.input),
        }
    }
}

/// The exact sum of some operands, of which one at least is positive.
///
/// The tree is laid out as a heap: node `i` joins nodes `2i + 1` and `2i + 2`, and the operands come
/// last. After a step, its levels take turns from the deepest, one in each spare clock, and then
/// rest. So `value` is right once those clocks are over, and after a reset.
#[derive(CommentedBlock!)]
pub struct Sum {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// Bit n is high n + 1 clocks after the inputs have been told to step.
    pub stepped: Signal<In, Bits<8>>,
    pub inputs: Vec<WordSignal<In>>,
    pub value: WordSignal<Out>,
    part: Vec<Adder>,
    turn: Vec<ClockEnable>,
    /// For each adder, its index in `turn`.
    turn_of: Vec<Constant<Bits<8>>>,
    node: Vec<WordSignal<Local>>,
    /// For each node, a 1 at the index of the input that it takes, if any.
    source: Vec<Constant<Bits<16>>>,
    left_shift: Vec<Constant<Bits<8>>>,
    right_shift: Vec<Constant<Bits<8>>>,
}

impl Sum {
    pub fn new(input_widths: &[usize], mut operands: Vec<Operand>, spare_clocks: usize) -> Self {
        // The heap's end is its deepest part: put the narrow operands there, and like signs together.
        operands
            .sort_by_key(|operand| (operand.negative, Reverse(operand.node(input_widths).bound)));
        let adders = operands.len() - 1;
        let operand_at = |index: usize| &operands[index.saturating_sub(adders)];
        let indices = 0..adders + operands.len();
        let mut nodes: Vec<Node> = indices
            .clone()
            .map(|i| operand_at(i).node(input_widths))
            .collect();
        for i in (0..adders).rev() {
            nodes[i] = nodes[2 * i + 1].join(nodes[2 * i + 2]);
        }
        let depth = |index: usize| (index + 1).ilog2() as usize;
        let levels = spare_clocks.min(depth(nodes.len() - 1));
        let adder = |i: usize| {
            let is_below = |&leaf: &usize| (0..=depth(leaf)).any(|up| (leaf + 1) >> up == i + 1);
            let terms = (adders..nodes.len()).filter(is_below).map(operand_at);
            let formula = formula(terms.collect(), nodes[i].negative);
            Adder::new(
                nodes[2 * i + 1],
                nodes[2 * i + 2],
                depth(i) < levels,
                formula,
            )
        };
        let turn = |i| constant(levels.saturating_sub(depth(i) + 1));
        let shifts = |direction: i32| {
            let bits = |i| (operand_at(i).shift * direction).max(0) as u64;
            indices
                .clone()
                .map(|i| Constant::new(bits(i).into()))
                .collect()
        };
        let source = |i| u64::from(i >= adders) << operand_at(i).input;
        Self {
            clock: Signal::default(),
            reset: Signal::default(),
            stepped: Signal::default(),
            inputs: input_widths
                .iter()
                .map(|&width| WordSignal::new(width))
                .collect(),
            value: WordSignal::new(nodes[0].width()),
            part: (0..adders).map(adder).collect(),
            turn: many(levels),
            turn_of: (0..adders).map(turn).collect(),
            node: nodes
                .iter()
                .map(|node| WordSignal::new(node.width()))
                .collect(),
            source: indices
                .clone()
                .map(|i| Constant::new(source(i).into()))
                .collect(),
            left_shift: shifts(1),
            right_shift: shifts(-1),
        }
    }
}

/// Such as `s3 - 2^-12 s5`; all signs are turned if the node counts against the total.
fn formula(mut operands: Vec<&Operand>, negative: bool) -> String {
    operands.sort_by_key(|operand| (operand.negative != negative, operand.input, -operand.shift));
    let signed = |operand: &&Operand| match operand.negative == negative {
        true => format!(" + {}", operand.term),
        false => format!(" - {}", operand.term),
    };
    operands.iter().map(signed).collect::<String>()[3..].to_owned()
}

impl Logic for Sum {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.node.len() {
            for k in 0..self.inputs.len() {
                if self.source[i].val().get_bit(k) {
                    self.node[i].next = (self.inputs[k].val() << self.left_shift[i].val())
                        >> self.right_shift[i].val();
                }
            }
        }
        for i in 0..self.part.len() {
            self.node[i].next = self.part[i].value.val();
        }
        for k in 0..self.turn.len() {
            self.turn[k].clock.next = self.clock.val();
            self.turn[k].enable.next = self.stepped.val().get_bit(k) | self.reset.val();
        }
        for i in 0..self.part.len() {
            self.part[i].clock.next = self.clock.val();
            for k in 0..self.turn.len() {
                if self.turn_of[i].val().index() == k {
                    self.part[i].clock.next = self.turn[k].gated.val();
                }
            }
            self.part[i].reset.next = self.reset.val();
            self.part[i].left.next = self.node[2 * i + 1].val();
            self.part[i].right.next = self.node[2 * i + 2].val();
        }
        self.value.next = self.node[0].val();
    }
}
