//! The PLLs that make the one clock, and the reset that waits for them.

use rust_hdl::prelude::*;

/// One iCE40 PLL with simple feedback; the fields are the primitive's own.
#[derive(Clone, Debug)]
pub struct Pll {
    pub divr: u8,
    pub divf: u8,
    pub divq: u8,
    pub filter_range: u8,
    /// Which of the chip's PLLs, if nextpnr is not to choose.
    pub site: Option<String>,
}

/// From a crystal to the clock.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub crystal_hz: u32,
    /// Whether the crystal is on the pin that belongs to the first PLL.
    pub on_pll_pin: bool,
    /// In series.
    pub plls: Vec<Pll>,
}

impl Recipe {
    pub fn clock_hz(&self) -> f64 {
        self.plls
            .iter()
            .fold(f64::from(self.crystal_hz), |hertz, pll| {
                hertz * f64::from(pll.divf + 1) / f64::from(u32::from(pll.divr + 1) << pll.divq)
            })
    }
}

#[derive(LogicBlock)]
pub struct Plls {
    pub crystal: Signal<In, Clock>,
    pub clock: Signal<Out, Clock>,
    pub locked: Signal<Out, Bit>,
    _recipe: Recipe,
}

impl Plls {
    pub fn new(recipe: Recipe) -> Self {
        crate::fields::with_defaults! { _recipe: recipe; crystal, clock, locked }
    }
}

impl Logic for Plls {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let (mut input, mut ready) = ("crystal".to_owned(), "1'b1".to_owned());
        let mut code = String::new();
        for (index, pll) in self._recipe.plls.iter().enumerate() {
            let Pll {
                divr,
                divf,
                divq,
                filter_range,
                site,
            } = pll;
            let site =
                (site.as_ref()).map_or(String::new(), |site| format!("(* BEL = \"{site}\" *) "));
            let (cell, input_port) = match index == 0 && self._recipe.on_pll_pin {
                true => ("SB_PLL40_PAD", "PACKAGEPIN"),
                false => ("SB_PLL40_CORE", "REFERENCECLK"),
            };
            let (output, lock) = (
                format!("instance_{index}_out"),
                format!("instance_{index}_lock"),
            );
            // Each is held in reset until the one before it has locked.
            code += &format!(
                "wire {output}, {lock};\n\
                 {site}{cell} #(.FEEDBACK_PATH(\"SIMPLE\"), .DIVR(4'd{divr}), .DIVF(7'd{divf}), \
                 .DIVQ(3'd{divq}), .FILTER_RANGE(3'd{filter_range})) instance_{index} \
                 (.{input_port}({input}), .RESETB({ready}), .BYPASS(1'b0), \
                 .PLLOUTCORE({output}), .LOCK({lock}));\n"
            );
            (input, ready) = (output, lock);
        }
        code += &format!("assign clock = {input};\nassign locked = {ready};");
        Verilog::Wrapper(Wrapper {
            code,
            cores: String::new(),
        })
    }
}

/// Holds `reset` for 256 clocks after the PLLs have locked and the button is up. That outlasts the
/// 3 µs after configuration in which block RAM reads as zero.
#[derive(LogicBlock, Default)]
pub struct ResetTimer {
    pub clock: Signal<In, Clock>,
    pub locked: Signal<In, Bit>,
    pub button_n: Signal<In, Bit>,
    pub reset: Signal<Out, Bit>,
    /// Two stages of synchroniser, the newer in bit 0.
    may_run: DFF<Bits<2>>,
    clocks: DFF<Bits<9>>,
}

impl Logic for ResetTimer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, may_run, clocks);
        self.may_run.d.next =
            (self.may_run.q.val() << 1).replace_bit(0, self.locked.val() & self.button_n.val());
        self.reset.next = !self.clocks.q.val().get_bit(8);
        if !self.may_run.q.val().get_bit(1) {
            self.clocks.d.next = 0.into();
        } else if self.reset.val() {
            self.clocks.d.next = self.clocks.q.val() + 1;
        }
    }
}
