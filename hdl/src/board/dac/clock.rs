//! The clock, from the crystal with no PLL, and the reset after power-up.

use rust_hdl::prelude::*;

use crate::dac::power_up::PowerUp;

/// Divides by a power of two.
#[derive(LogicBlock, Default)]
pub struct Divider {
    pub crystal: Signal<In, Clock>,
    pub clock: Signal<Out, Clock>,
    _bits: u32,
}

impl Divider {
    pub fn new(by: u32) -> Self {
        Self {
            _bits: by.ilog2(),
            ..Self::default()
        }
    }
}

impl Logic for Divider {
    fn update(&mut self) {}

    /// rust-hdl cannot make a clock of a register.
    fn hdl(&self) -> Verilog {
        let code = match self._bits.checked_sub(1) {
            None => "assign clock = crystal;".to_owned(),
            Some(top) => format!(
                "reg [{top}:0] instance_count = 0;\n\
                 always @(posedge crystal) instance_count <= instance_count + 1'b1;\n\
                 assign clock = instance_count[{top}];"
            ),
        };
        Verilog::Wrapper(Wrapper {
            code,
            cores: String::new(),
        })
    }
}

/// High from the first clock, and for 512 more. That outlasts the 3 µs after configuration in which
/// an iCE40's block RAM reads as zero.
#[derive(LogicBlock, Default)]
pub struct Reset {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<Out, Bit>,
    power_up: PowerUp,
    clocks: DFF<Bits<10>>,
}

impl Logic for Reset {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, clocks);
        clock!(self, clock, power_up);
        self.reset.next = self.power_up.first_clock.val() | !self.clocks.q.val().get_bit(9);
        if self.power_up.first_clock.val() {
            self.clocks.d.next = 0.into();
        } else if self.reset.val() {
            self.clocks.d.next = self.clocks.q.val() + 1;
        }
    }
}
