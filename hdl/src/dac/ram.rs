//! Block RAM that starts as zeros.

use rust_hdl::prelude::*;

/// 2^`A` words of `D` bits, read a clock after the address. What is read from a word while it is
/// being written must not matter, which spares the logic that would settle it.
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
        let (top, last) = (D - 1, (1 << A) - 1);
        Verilog::Custom(format!(
            "(* no_rw_check *) reg [{top}:0] mem [0:{last}];
integer instance_i;
initial for (instance_i = 0; instance_i <= {last}; instance_i = instance_i + 1) begin
mem[instance_i] = {D}'d0;
end
always @(posedge clock) read_data <= mem[read_address];
always @(posedge clock) if (write_enable) mem[write_address] <= write_data;"
        ))
    }
}
