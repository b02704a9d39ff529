//! The Verilog must mean what the Rust means, also where rust-hdl's own writer differs.

use onebit_hdl::clock_enable::ClockEnable;
use onebit_hdl::tool::Tool;
use onebit_hdl::verilog::{Module, Portable};
use onebit_hdl::word::{Word, WordSignal};
use onebit_sim::{Simulator, Source};
use rust_hdl::prelude::*;

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Phase {
    Rest,
    Rise,
    Fall,
}

#[derive(LogicBlock)]
struct Traps {
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    a: Signal<In, Bits<8>>,
    b: Signal<In, Bits<8>>,
    widened_sum: Signal<Out, Bits<12>>,
    sum_is_four: Signal<Out, Bit>,
    inverse_is_55: Signal<Out, Bit>,
    precedence: Signal<Out, Bit>,
    reversed: Signal<Out, Bits<8>>,
    picked: Signal<Out, Bits<2>>,
    folded: Signal<Out, Bits<8>>,
    mixed: Signal<Out, Bits<16>>,
    is_less: Signal<Out, Bit>,
    fields: Signal<Out, Bits<12>>,
    is_below: Signal<Out, Bit>,
    raw_y: Signal<Local, Bits<7>>,
    raw_z: Signal<Local, Bits<7>>,
    z: WordSignal<Local>,
    once: Signal<Local, Bits<4>>,
    stored: Signal<Out, Bits<8>>,
    x: WordSignal<Local>,
    y: WordSignal<Local>,
    offset: Constant<Word>,
    phase: DFF<Phase>,
    memory: RAM<Bits<8>, 1>,
}

impl Traps {
    fn new() -> Self {
        Self {
            clock: Default::default(),
            reset: Default::default(),
            a: Default::default(),
            b: Default::default(),
            widened_sum: Default::default(),
            sum_is_four: Default::default(),
            inverse_is_55: Default::default(),
            precedence: Default::default(),
            reversed: Default::default(),
            picked: Default::default(),
            folded: Default::default(),
            mixed: Default::default(),
            is_less: Default::default(),
            fields: Default::default(),
            is_below: Default::default(),
            raw_y: Default::default(),
            raw_z: Default::default(),
            z: WordSignal::new(7),
            once: Default::default(),
            stored: Default::default(),
            x: WordSignal::new(7),
            y: WordSignal::new(11),
            offset: Constant::new((-37).into()),
            phase: Default::default(),
            memory: [bits(5), bits(6)].into_iter().into(),
        }
    }
}

impl Logic for Traps {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, phase);
        self.widened_sum.next = bit_cast::<12, 8>(self.a.val() + self.b.val());
        self.sum_is_four.next = self.a.val() + self.b.val() == 4;
        self.inverse_is_55.next = !self.a.val() == 55;
        self.precedence.next = self.a.val() & 3 == self.b.val() & 3;
        self.picked.next = self.a.val().get_bits::<2>((self.b.val() & 3).index());
        self.reversed.next = 0.into();
        self.folded.next = self.a.val();
        for i in 0..8 {
            self.reversed.next = self
                .reversed
                .val()
                .replace_bit(i, self.a.val().get_bit(7 - i));
            if self.b.val().get_bit(i) {
                self.folded.next = (self.folded.val() << 1) ^ self.folded.val();
            }
        }

        self.x.next = self.a.val().into();
        self.y.next = (self.x.val() << 5) - self.b.val() + self.offset.val();
        self.mixed.next = (((self.y.val() + self.x.val()) >> 3)
            - (self.y.val() >> self.picked.val())
            + (-self.x.val() << self.picked.val())
            + !self.x.val())
        .get_bits::<16>(0);
        self.is_less.next = self.y.val() + self.y.val() < self.x.val() - 100;

        // Wires that become expressions must still wrap, and keep their own sign.
        self.once.next = self.a.val().get_bits::<4>(0) + self.b.val().get_bits::<4>(4);
        self.fields.next = (bit_cast::<12, 4>(self.once.val()) << 7)
            | bit_cast::<12, 8>((self.a.val() & 15) + (self.b.val() & 15));
        self.z.next = self.x.val() + self.b.val();
        self.raw_z.next = self.z.val().get_bits::<7>(0);
        self.raw_y.next = self.y.val().get_bits::<7>(4);
        self.is_below.next = (self.raw_z.val() < self.raw_y.val()) ^ self.z.val().get_bit(6);

        match self.phase.q.val() {
            Phase::Rest => self.phase.d.next = Phase::Rise,
            Phase::Rise => self.phase.d.next = Phase::Fall,
            Phase::Fall => self.phase.d.next = Phase::Rest,
        }
        if self.reset.val() {
            self.phase.d.next = Phase::Rest;
        }
        self.memory.read_clock.next = self.clock.val();
        self.memory.write_clock.next = self.clock.val();
        self.memory.read_address.next = self.a.val().get_bits::<1>(0);
        self.memory.write_address.next = self.b.val().get_bits::<1>(0);
        self.memory.write_data.next = self.a.val();
        self.memory.write_enable.next = (self.phase.q.val() == Phase::Fall) & !self.reset.val();
        self.stored.next = self.memory.read_data.val();
    }
}

#[test]
fn verilator_agrees_with_rust_on_every_input() {
    let mut rust = Traps::new();
    let mut verilator = Simulator::new(&Module::new("traps", &rust).unwrap()).unwrap();
    verilator.reset();
    for (a, b) in (0..1 << 16).map(|n: u64| (n % 256, n / 256)) {
        (rust.a.next, rust.b.next) = (a.into(), b.into());
        for level in [false, true] {
            rust.clock.next.clk = level;
            assert!(simulate(&mut rust, 20));
        }
        verilator.set("a", a);
        verilator.set("b", b);
        verilator.tick();
        for (port, expected) in [
            ("widened_sum", rust.widened_sum.val().to_u64()),
            ("sum_is_four", rust.sum_is_four.val().into()),
            ("inverse_is_55", rust.inverse_is_55.val().into()),
            ("precedence", rust.precedence.val().into()),
            ("reversed", rust.reversed.val().to_u64()),
            ("picked", rust.picked.val().to_u64()),
            ("folded", rust.folded.val().to_u64()),
            ("mixed", rust.mixed.val().to_u64()),
            ("is_less", rust.is_less.val().into()),
            ("fields", rust.fields.val().to_u64()),
            ("is_below", rust.is_below.val().into()),
            ("stored", rust.stored.val().to_u64()),
        ] {
            assert_eq!(verilator.get(port), expected, "{port} for a = {a}, b = {b}");
        }
    }
}

#[test]
fn the_strictest_lint_finds_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let module = Module::new("traps", &Traps::new()).unwrap();
    println!("{}", module.text());
    std::fs::write(folder.path().join("traps.v"), module.text()).unwrap();
    Tool::VERILATOR
        .run(folder.path(), ["--lint-only", "-Wall", "traps.v"])
        .unwrap();
}

#[test]
fn a_portable_core_keeps_its_meaning_in_rust_hdls_own_writer() {
    let mut top = Portable::new(Traps::new()).unwrap();
    top.connect_all();
    let ports = [("a", 8), ("b", 8), ("widened_sum", 12)].map(|(name, bits)| (name.into(), bits));
    let source = Source::new("top", generate_verilog(&top), ports.to_vec());
    let mut verilator = Simulator::new(source).unwrap();
    verilator.set("a", 200);
    verilator.set("b", 60);
    assert_eq!(verilator.get("widened_sum"), 4);
}

#[derive(LogicBlock)]
struct Paused {
    clock: Signal<In, Clock>,
    enable: Signal<In, Bit>,
    reset: Signal<In, Bit>,
    a: Signal<In, Bits<8>>,
    b: Signal<In, Bits<8>>,
    stored: Signal<Out, Bits<8>>,
    gate: ClockEnable,
    traps: Traps,
}

impl Logic for Paused {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, gate);
        self.gate.enable.next = self.enable.val();
        self.traps.clock.next = self.gate.gated.val();
        self.traps.reset.next = self.reset.val();
        self.traps.a.next = self.a.val();
        self.traps.b.next = self.b.val();
        self.stored.next = self.traps.stored.val();
    }
}

#[test]
fn a_clock_enable_hides_edges_from_registers_and_ram_in_both_forms() {
    let paused = Paused {
        clock: Default::default(),
        enable: Default::default(),
        reset: Default::default(),
        a: Default::default(),
        b: Default::default(),
        stored: Default::default(),
        gate: Default::default(),
        traps: Traps::new(),
    };
    for form in [Module::new, Module::gathered] {
        let (mut rust, mut random) = (Traps::new(), fastrand::Rng::with_seed(1));
        let mut verilator = Simulator::new(&form("paused", &paused).unwrap()).unwrap();
        verilator.set("enable", true);
        verilator.reset();
        for clock in 0..1_000 {
            let (a, b, enable) = (
                random.u64(..256),
                random.u64(..256),
                clock == 0 || random.bool(),
            );
            (rust.a.next, rust.b.next) = (a.into(), b.into());
            for level in [false, enable] {
                rust.clock.next.clk = level;
                assert!(simulate(&mut rust, 20));
            }
            verilator.set("a", a);
            verilator.set("b", b);
            verilator.set("enable", enable);
            verilator.tick();
            assert_eq!(
                verilator.get("stored"),
                rust.stored.val().to_u64(),
                "at clock {clock}"
            );
        }
    }
}

#[derive(LogicBlock, Default)]
struct Latch {
    open: Signal<In, Bit>,
    held: Signal<Out, Bit>,
}

impl Logic for Latch {
    #[hdl_gen]
    fn update(&mut self) {
        if self.open.val() {
            self.held.next = true;
        }
    }
}

#[test]
fn latches_and_bad_names_are_refused() {
    let refusal = |name| {
        Module::new(name, &Latch::default())
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("latch").contains("`held` as Verilog: it is not assigned on every path"));
    assert!(refusal("wire").contains("keyword"));
    assert!(refusal("a; b").contains("only letters"));
}
