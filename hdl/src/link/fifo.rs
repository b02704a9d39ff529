//! A block-RAM FIFO whose writer can take back what it has not yet committed.

use rust_hdl::prelude::*;

use crate::fields::{constant, with_defaults};
use crate::stream::{StreamIn, StreamOut};

/// Holds 2^`A` bytes, for `A` up to 15. The reader sees a byte only after a `commit`, so a frame
/// can be stored while its CRC is still unknown. It gives a byte in every other clock at most.
#[derive(LogicBlock)]
pub struct Fifo<const A: usize> {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub write: StreamIn<Bits<8>>,
    /// Releases what was written before this clock.
    pub commit: Signal<In, Bit>,
    /// Forgets what was written since the last commit; not in the same clock as one.
    pub discard: Signal<In, Bit>,
    pub read: StreamOut<Bits<8>>,
    /// Committed bytes that have not been read.
    pub level: Signal<Out, Bits<16>>,
    memory: RAM<Bits<8>, A>,
    /// If there is one, it stands in for `memory`.
    one_port: Vec<OnePortRam<A>>,
    // These count bytes, and wrap.
    written: DFF<Bits<16>>,
    committed: DFF<Bits<16>>,
    taken: DFF<Bits<16>>,
    /// The RAM's output is the byte at `taken`.
    fetched: DFF<Bit>,
    capacity: Constant<Bits<16>>,
    position_mask: Constant<Bits<16>>,
}

impl<const A: usize> Default for Fifo<A> {
    fn default() -> Self {
        with_defaults! {
            capacity: constant(1 << A), position_mask: constant((2 << A) - 1);
            clock, reset, write, commit, discard, read, level, memory, written, committed, taken,
            fetched, one_port,
        }
    }
}

impl<const A: usize> Fifo<A> {
    /// In an iCE40UP5K's large RAM. A write takes back for a clock the byte that is on offer.
    pub fn with_one_port() -> Self {
        Self {
            one_port: vec![OnePortRam::default()],
            ..Self::default()
        }
    }
}

impl<const A: usize> Logic for Fifo<A> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, written, committed, taken, fetched);

        self.write.ready.next = (self.written.q.val() ^ self.taken.q.val())
            & self.position_mask.val()
            != self.capacity.val();
        self.memory.write_clock.next = self.clock.val();
        self.memory.write_address.next = self.written.q.val().get_bits::<A>(0);
        self.memory.write_data.next = self.write.data.val();
        self.memory.write_enable.next = self.write.valid.val() & self.write.ready.val();
        if self.discard.val() {
            self.written.d.next = self.committed.q.val();
        } else if self.write.valid.val() & self.write.ready.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        if self.commit.val() {
            self.committed.d.next = self.written.q.val();
        }

        self.memory.read_clock.next = self.clock.val();
        self.memory.read_address.next = self.taken.q.val().get_bits::<A>(0);
        self.read.data.next = self.memory.read_data.val();
        self.read.valid.next = self.fetched.q.val();
        self.level.next = self.committed.q.val() - self.taken.q.val();
        self.fetched.d.next = self.committed.q.val() != self.taken.q.val();
        if self.fetched.q.val() & self.read.ready.val() {
            self.taken.d.next = self.taken.q.val() + 1;
            self.fetched.d.next = false;
        }

        for i in 0..self.one_port.len() {
            self.one_port[i].clock.next = self.clock.val();
            self.one_port[i].writes.next = self.write.valid.val() & self.write.ready.val();
            self.one_port[i].write_data.next = self.write.data.val();
            self.one_port[i].address.next = self.taken.q.val().get_bits::<A>(0);
            if self.write.valid.val() {
                self.one_port[i].address.next = self.written.q.val().get_bits::<A>(0);
                self.fetched.d.next = false;
            }
            self.read.data.next = self.one_port[i].read_data.val();
        }

        if self.reset.val() {
            self.written.d.next = 0.into();
            self.committed.d.next = 0.into();
            self.taken.d.next = 0.into();
            self.fetched.d.next = false;
        }
    }
}

#[derive(LogicBlock, Default)]
struct OnePortRam<const A: usize> {
    clock: Signal<In, Clock>,
    address: Signal<In, Bits<A>>,
    writes: Signal<In, Bit>,
    write_data: Signal<In, Bits<8>>,
    read_data: Signal<Out, Bits<8>>,
}

impl<const A: usize> Logic for OnePortRam<A> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        Verilog::Custom(format!(
            "(* ram_style = \"huge\" *) reg [7:0] mem [0:{}];\n\
             always @(posedge clock) if (writes) mem[address] <= write_data; \
             else read_data <= mem[address];",
            (1 << A) - 1
        ))
    }
}
