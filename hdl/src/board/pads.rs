//! The iCE40's I/O cells, each with its registers, so that the timing at a pin does not depend on
//! the routing. On other chips a pad is a plain register, which the flow moves into the cell.

use rust_hdl::prelude::*;

use crate::flow::Family;

fn io_cell(parameters: &str, connections: &str) -> Verilog {
    let code = format!("SB_IO #({parameters}) instance (.PACKAGE_PIN(pin), {connections});");
    Verilog::Wrapper(Wrapper {
        code,
        cores: String::new(),
    })
}

/// A registered input.
#[derive(LogicBlock, Default)]
pub struct InputPad {
    pub clock: Signal<In, Clock>,
    pub pin: Signal<In, Bit>,
    pub value: Signal<Out, Bit>,
    _parameter: &'static str,
    _is_plain: bool,
}

impl InputPad {
    /// One that reads high with nothing attached.
    pub fn pulled_up() -> Self {
        Self {
            _parameter: ", .PULLUP(1'b1)",
            ..Self::default()
        }
    }

    /// The same on any chip; the constraints then set the pull-up.
    pub fn of(self, family: Family) -> Self {
        Self {
            _is_plain: family != Family::Ice40,
            ..self
        }
    }

    /// A comparator between the pin and its partner; for the pairs of bank 3 only.
    pub fn differential() -> Self {
        Self {
            _parameter: ", .IO_STANDARD(\"SB_LVDS_INPUT\")",
            ..Self::default()
        }
    }
}

impl Logic for InputPad {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        if self._is_plain {
            return Verilog::Custom("always @(posedge clock) value <= pin;".into());
        }
        let parameters = format!(".PIN_TYPE(6'b0000_00){}", self._parameter);
        io_cell(&parameters, ".INPUT_CLK(clock), .D_IN_0(value)")
    }
}

/// A registered output.
#[derive(LogicBlock, Default)]
pub struct OutputPad {
    pub clock: Signal<In, Clock>,
    pub value: Signal<In, Bit>,
    pub pin: Signal<Out, Bit>,
    _is_plain: bool,
}

impl OutputPad {
    pub fn of(family: Family) -> Self {
        Self {
            _is_plain: family != Family::Ice40,
            ..Self::default()
        }
    }
}

impl Logic for OutputPad {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        if self._is_plain {
            // Without `keep`, yosys would make one register of two that are alike.
            return Verilog::Custom("(* keep *) always @(posedge clock) pin <= value;".into());
        }
        io_cell(
            ".PIN_TYPE(6'b0101_01)",
            ".OUTPUT_CLK(clock), .D_OUT_0(value)",
        )
    }
}

/// A tristate pin whose input, output and enable are all registered.
#[derive(LogicBlock, Default)]
pub struct BusPad {
    pub clock: Signal<In, Clock>,
    pub drive: Signal<In, Bit>,
    pub outgoing: Signal<In, Bit>,
    pub incoming: Signal<Out, Bit>,
    pub pin: Signal<InOut, Bit>,
}

impl Logic for BusPad {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let connections = ".INPUT_CLK(clock), .OUTPUT_CLK(clock), .OUTPUT_ENABLE(drive), \
            .D_OUT_0(outgoing), .D_IN_0(incoming)";
        io_cell(".PIN_TYPE(6'b1101_00)", connections)
    }
}
