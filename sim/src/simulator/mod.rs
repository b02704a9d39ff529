//! Any Verilog module under Verilator, driven pin by pin from Rust.

mod cache;
mod compile;
pub mod guest;
mod model;
mod outline;
mod shortcut;

use std::ffi::CString;
use std::ops::Range;
use std::path::{Path, PathBuf};

use onebit_hdl::tool::ToolError;
use onebit_hdl::verilog::Module;

use model::Model;
pub(crate) use shortcut::Usual;

/// Half a period of 56.448 MHz; it only scales the waveform's time axis.
const HALF_PERIOD_PS: u64 = 8_858;
const MAX_PORT_BITS: usize = 65_536;

/// Why a simulation cannot start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Verilator or the C++ compiler is missing or failed.
    #[error(transparent)]
    Tool(#[from] ToolError),
    /// Verilator is older than version 5.
    #[error("{0} is too old; install version 5 or later, as in Debian 12 and Ubuntu 24.04")]
    OldVerilator(String),
    /// A waveform is asked for, and Verilator cannot compress it.
    #[error(
        "a waveform needs zlib's headers (on Debian or Ubuntu: sudo apt-get install zlib1g-dev)"
    )]
    NoZlib,
    /// The same, for the LZ4 that newer Verilators use.
    #[error(
        "a waveform needs LZ4's headers (on Debian or Ubuntu: sudo apt-get install liblz4-dev; \
         on macOS: brew install lz4)"
    )]
    NoLz4,
    /// This is Windows, where Verilator is a script that cannot be started.
    #[error("Verilator does not run on Windows itself; run this command in WSL (`wsl --install`)")]
    NeedsWsl,
    /// The design cannot be written as Verilog.
    #[error(transparent)]
    Verilog(#[from] onebit_hdl::verilog::Error),
    /// The cache folder cannot be written.
    #[error("cannot use the cache folder {0:?}: {1}; set ONEBIT_CACHE to another")]
    Cache(PathBuf, std::io::Error),
    /// A build is whole, but does not load.
    #[error("cannot load {0:?}: {1}; set ONEBIT_CACHE to a folder from which programs may run")]
    Load(PathBuf, String),
    /// A port is wider than Verilator's numbers.
    #[error("the port `{0}` is wider than the limit, {MAX_PORT_BITS} bits")]
    WidePort(String),
}

/// What to simulate, and how.
#[derive(Clone, Debug)]
pub struct Source {
    top: String,
    text: String,
    ports: Vec<(String, usize)>,
    seed: u16,
    wave: Option<PathBuf>,
    /// What Verilator needs for a design of someone else's.
    guest_flags: Option<Vec<String>>,
    /// For a design that may take the [`shortcut`].
    usual: Option<&'static [Usual]>,
}

impl Source {
    /// Verilog whose module `top` has these ports, each a name and a width.
    pub fn new(top: &str, text: String, ports: Vec<(String, usize)>) -> Self {
        Self {
            top: top.to_owned(),
            text,
            ports,
            seed: 0,
            wave: None,
            guest_flags: None,
            usual: None,
        }
    }

    /// For a design that runs for millions of rising edges of `clock`, and needs no other edge.
    pub(crate) fn with_shortcut(self, usual: &'static [Usual]) -> Self {
        Self {
            usual: Some(usual),
            ..self
        }
    }

    /// Changes the Verilog, as a test does to plant a fault.
    pub fn edited(self, edit: impl FnOnce(String) -> String) -> Self {
        Self {
            text: edit(self.text),
            ..self
        }
    }

    /// Chooses the random contents that registers and RAM start with.
    pub fn seeded(self, seed: u16) -> Self {
        Self { seed, ..self }
    }

    /// Records every signal in an FST file.
    pub fn traced(self, wave: &Path) -> Self {
        Self {
            wave: Some(wave.to_owned()),
            ..self
        }
    }
}

impl From<&Module> for Source {
    fn from(module: &Module) -> Self {
        let ports = module
            .ports()
            .iter()
            .map(|port| (port.name.clone(), port.width));
        Self::new(module.name(), module.text().to_owned(), ports.collect())
    }
}

/// A port that has been looked up once, for loops that run for millions of clocks.
#[derive(Clone, Copy, Debug)]
pub struct Pin(usize);

/// A port's name, or a [`Pin`].
pub trait PinName: Copy {
    /// Finds the port.
    fn find(self, simulator: &Simulator) -> Pin;
}

impl PinName for Pin {
    #[inline]
    fn find(self, _: &Simulator) -> Pin {
        self
    }
}

impl PinName for &str {
    fn find(self, simulator: &Simulator) -> Pin {
        simulator.pin(self)
    }
}

/// A module that runs under Verilator. Its registers and RAM start with random contents and its
/// inputs at zero. The first use of a design compiles it; later ones find it in the cache, which is
/// the user's cache folder or `ONEBIT_CACHE`.
pub struct Simulator {
    model: Model,
    names: Vec<String>,
    clock: Option<Pin>,
    settled: bool,
    picoseconds: u64,
}

impl Simulator {
    /// Starts a simulation of a `&Module` or a [`Source`].
    pub fn new(source: impl Into<Source>) -> Result<Self, Error> {
        let source = source.into();
        if let Some((name, _)) = source
            .ports
            .iter()
            .find(|(_, width)| *width > MAX_PORT_BITS)
        {
            return Err(Error::WidePort(name.clone()));
        }
        let library = compile::library(&source)?;
        let wave = source
            .wave
            .unwrap_or_default()
            .into_os_string()
            .into_encoded_bytes();
        let wave = CString::new(wave).unwrap_or_default();
        let widths = source.ports.iter().map(|(_, width)| *width);
        // Verilator takes a seed of zero as a wish for a different one each time.
        let mut model = Model::load(&library, widths, i32::from(source.seed) + 1, &wave)
            .map_err(|cause| Error::Load(library, cause.to_string()))?;
        model.eval(0);
        let names: Vec<String> = source.ports.into_iter().map(|(name, _)| name).collect();
        let clock = names.iter().position(|name| name == "clock").map(Pin);
        Ok(Self {
            model,
            names,
            clock,
            settled: true,
            picoseconds: 0,
        })
    }

    /// Looks a port up.
    ///
    /// # Panics
    /// If there is none of that name, as do all methods that take a name.
    pub fn pin(&self, name: &str) -> Pin {
        let index = self.names.iter().position(|port| port == name);
        Pin(index.unwrap_or_else(|| panic!("no port `{name}` among {:?}", self.names)))
    }

    /// Drives an input with the low bits of `value`.
    #[inline]
    pub fn set(&mut self, pin: impl PinName, value: impl Into<i128>) {
        let (port, value) = (pin.find(self).0, value.into());
        self.model.write(port, value as u64);
        let mut low = 64;
        while low < self.model.width(port) {
            let width = 64.min(self.model.width(port) - low);
            (self.model).write_field(port, low, width, (value >> low.min(127)) as u64);
            low += 64;
        }
        self.settled = false;
    }

    /// Drives some `bits` of an input of any width, counted from its lowest, with the low bits of
    /// `value`.
    ///
    /// # Panics
    /// If they are none, over 64, or not all in the port; as does [`get_bits`](Self::get_bits).
    #[inline]
    pub fn set_bits(&mut self, pin: impl PinName, bits: Range<usize>, value: impl Into<i128>) {
        let (port, value) = (pin.find(self).0, value.into() as u64);
        self.model.write_field(port, bits.start, bits.len(), value);
        self.settled = false;
    }

    /// Reads some `bits` of a port of any width.
    #[inline]
    pub fn get_bits(&mut self, pin: impl PinName, bits: Range<usize>) -> u64 {
        if !self.settled {
            self.eval(1);
        }
        (self.model).read_field(pin.find(self).0, bits.start, bits.len())
    }

    /// Reads a port, or the lowest 64 bits of a wider one, once the logic has followed the inputs.
    #[inline]
    pub fn get(&mut self, pin: impl PinName) -> u64 {
        if !self.settled {
            self.eval(1);
        }
        self.model.read(pin.find(self).0)
    }

    /// Reads a port of one bit.
    #[inline]
    pub fn is_high(&mut self, pin: impl PinName) -> bool {
        self.get(pin) != 0
    }

    /// Reads a port as two's complement.
    pub fn get_signed(&mut self, pin: impl PinName) -> i64 {
        let pin = pin.find(self);
        let spare = 64_usize.saturating_sub(self.model.width(pin.0));
        (self.get(pin) as i64) << spare >> spare
    }

    /// One rising edge of the port `clock`.
    #[inline(always)]
    pub fn tick(&mut self) {
        match self.model.try_tick() {
            true => self.settled = true,
            false => self.tick_by_scheduler(),
        }
    }

    fn tick_by_scheduler(&mut self) {
        self.tick_on(self.clock.unwrap_or_else(|| self.pin("clock")));
    }

    /// One rising edge of any clock.
    #[inline]
    pub fn tick_on(&mut self, clock: impl PinName) {
        let clock = clock.find(self);
        for level in [0, 1] {
            self.model.write(clock.0, level);
            self.eval(HALF_PERIOD_PS);
        }
    }

    /// Lets the logic follow the inputs now, as a clock that is driven by hand needs.
    #[inline]
    pub fn settle(&mut self) {
        self.eval(HALF_PERIOD_PS);
    }

    /// Holds the port `reset` high for one edge of `clock`.
    pub fn reset(&mut self) {
        self.set("reset", true);
        self.tick();
        self.set("reset", false);
    }

    /// Why a [`guest`] has stopped, if it has: `$finish`, `$stop`, or logic that never settles.
    pub fn halt(&self) -> Option<String> {
        Some(self.model.halt()).filter(|why| !why.is_empty())
    }

    /// The first kilobyte or so that a [`guest`] has printed on this thread since the last call.
    pub fn take_printed(&mut self) -> String {
        self.model.take_printed()
    }

    #[inline]
    fn eval(&mut self, picoseconds_later: u64) {
        self.picoseconds += picoseconds_later;
        self.model.eval(self.picoseconds);
        self.settled = true;
    }
}
