//! Block RAM. Each kind is read a clock after its address.

use rust_hdl::prelude::*;

use crate::fields::with_defaults;
use crate::word::{Word, WordSignal};

/// 2^`A` words of `D` bits, which start as zeros. What is read from a word while it is being
/// written must not matter, which spares the logic that would settle it.
#[derive(LogicBlock, Default)]
pub struct Ram<const D: usize, const A: usize> {
    pub clock: Signal<In, Clock>,
    pub read_address: Signal<In, Bits<A>>,
    pub read_data: Signal<Out, Bits<D>>,
    pub write_address: Signal<In, Bits<A>>,
    pub write_data: Signal<In, Bits<D>>,
    pub write_enable: Signal<In, Bit>,
}

impl<const D: usize, const A: usize> Logic for Ram<D, A> {
    fn update(&mut self) {}

    fn connect(&mut self) {
        self.read_data.connect();
    }

    fn hdl(&self) -> Verilog {
        ram(D, 1 << A)
    }
}

/// A [`Ram`] of signed words, whose sizes are values.
#[derive(LogicBlock)]
pub struct WordRam {
    pub clock: Signal<In, Clock>,
    pub read_address: WordSignal<In>,
    pub read_data: WordSignal<Out>,
    pub write_address: WordSignal<In>,
    pub write_data: WordSignal<In>,
    pub write_enable: Signal<In, Bit>,
    _words: Vec<Word>,
}

impl WordRam {
    pub fn new(data_bits: usize, address_bits: usize) -> Self {
        with_defaults! {
            read_address: WordSignal::bus(address_bits), read_data: WordSignal::new(data_bits),
            write_address: WordSignal::bus(address_bits), write_data: WordSignal::new(data_bits),
            _words: vec![Word::default(); 1 << address_bits];
            clock, write_enable,
        }
    }
}

impl Logic for WordRam {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            self.read_data.next = self._words[index(&self.read_address)];
            if self.write_enable.val() {
                self._words[index(&self.write_address)] = self.write_data.val();
            }
        }
    }

    fn connect(&mut self) {
        self.read_data.connect();
    }

    fn hdl(&self) -> Verilog {
        ram(self.read_data.bits(), self._words.len())
    }
}

fn ram(bits: usize, words: usize) -> Verilog {
    let (top, last) = (bits - 1, words - 1);
    Verilog::Custom(format!(
        "(* no_rw_check *) reg [{top}:0] mem [0:{last}];
integer instance_i;
initial for (instance_i = 0; instance_i <= {last}; instance_i = instance_i + 1) begin
mem[instance_i] = {bits}'d0;
end
always @(posedge clock) read_data <= mem[read_address];
always @(posedge clock) if (write_enable) mem[write_address] <= write_data;"
    ))
}

/// Constant words. `data` stays as it is while `enable` is low.
#[derive(LogicBlock)]
pub struct Rom {
    pub clock: Signal<In, Clock>,
    pub enable: Signal<In, Bit>,
    pub address: WordSignal<In>,
    pub data: WordSignal<Out>,
    _words: Vec<u32>,
}

impl Rom {
    pub fn new(data_bits: usize, words: Vec<u32>) -> Self {
        with_defaults! {
            address: WordSignal::bus(address_bits(words.len())), data: WordSignal::bus(data_bits),
            _words: words;
            clock, enable,
        }
    }
}

impl Logic for Rom {
    fn update(&mut self) {
        if self.clock.pos_edge() && self.enable.val() {
            let word = self._words.get(index(&self.address));
            self.data.next = word.map_or(0, |&word| i64::from(word)).into();
        }
    }

    fn connect(&mut self) {
        self.data.connect();
    }

    fn hdl(&self) -> Verilog {
        let (bits, address_bits) = (self.data.bits(), self.address.bits());
        let line = |(n, word)| format!("mem[{address_bits}'b{n:b}] = {bits}'h{word:x};\n");
        let contents: String = self._words.iter().enumerate().map(line).collect();
        Verilog::Custom(format!(
            "reg [{}:0] mem [0:{}];\ninitial begin\n{contents}end
always @(posedge clock) if (enable) data <= mem[address];",
            bits - 1,
            self._words.len() - 1
        ))
    }
}

/// The bits that tell `count` things apart.
pub fn address_bits(count: usize) -> usize {
    count.next_power_of_two().ilog2() as usize
}

fn index(address: &WordSignal<In>) -> usize {
    address.val().get_bits::<32>(0).index() % (1 << address.bits())
}
