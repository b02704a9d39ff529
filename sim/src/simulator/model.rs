//! The foreign interface to `harness.cpp`.

use std::ffi::{CStr, c_char, c_void};
use std::path::Path;

use libloading::Library;

type Create = unsafe extern "C" fn(i32, *const c_char) -> *mut c_void;
type PortAddress = unsafe extern "C" fn(*mut c_void, u32) -> *mut u8;
type Eval = unsafe extern "C" fn(*mut c_void, u64);
type Tick = unsafe extern "C" fn(*mut c_void);
type Text = unsafe extern "C" fn(*mut c_void) -> *const c_char;
type Destroy = unsafe extern "C" fn(*mut c_void);

/// A running Verilator model.
pub struct Model {
    instance: *mut c_void,
    /// Where each port lives, and its width in bits.
    ports: Vec<(*mut u8, usize)>,
    eval: Eval,
    tick: Option<Tick>,
    printed: Text,
    halt: Text,
    destroy: Destroy,
}

// SAFETY: a model has its own context and starts no threads, and `Model` is its only owner.
unsafe impl Send for Model {}

impl Model {
    /// Loads a library that `compile::library` built for ports of these `widths`.
    pub fn load(
        path: &Path,
        widths: impl Iterator<Item = usize>,
        seed: i32,
        wave: &CStr,
    ) -> Result<Self, libloading::Error> {
        // SAFETY: the library is built from `harness.cpp`, whose functions have these types, and
        // it has one port for each width.
        unsafe {
            // Verilator's thread-local destructors run after any unloading, so it stays loaded.
            let library = std::mem::ManuallyDrop::new(Library::new(path)?);
            let address = *library.get::<PortAddress>(b"onebit_port")?;
            let eval = *library.get::<Eval>(b"onebit_eval")?;
            let tick = library.get::<Tick>(b"onebit_tick").ok().map(|it| *it);
            let printed = *library.get::<Text>(b"onebit_printed")?;
            let halt = *library.get::<Text>(b"onebit_halt")?;
            let destroy = *library.get::<Destroy>(b"onebit_destroy")?;
            let instance = library.get::<Create>(b"onebit_create")?(seed, wave.as_ptr());
            let ports = (0..)
                .zip(widths)
                .map(|(i, width)| (address(instance, i), width))
                .collect();
            Ok(Self {
                instance,
                ports,
                eval,
                tick,
                printed,
                halt,
                destroy,
            })
        }
    }

    #[inline]
    pub fn width(&self, port: usize) -> usize {
        self.ports[port].1
    }

    /// A port's lowest 64 bits.
    #[inline]
    pub fn read(&self, port: usize) -> u64 {
        let (address, width) = self.ports[port];
        // SAFETY: Verilator keeps a port in the smallest of these integers that holds it, for as
        // long as the instance lives. A wider one is 32-bit words, the lowest first.
        unsafe {
            match width {
                ..=8 => address.read().into(),
                9..=16 => address.cast::<u16>().read().into(),
                17..=32 => address.cast::<u32>().read().into(),
                33..=64 => address.cast::<u64>().read_unaligned(),
                _ => self.read_field(port, 0, 64),
            }
        }
    }

    /// Writes a port's lowest 64 bits.
    #[inline]
    pub fn write(&mut self, port: usize, value: u64) {
        let (address, width) = self.ports[port];
        // Verilator counts on the bits above a port being zero.
        let value = value & (u64::MAX >> 64_usize.saturating_sub(width));
        // SAFETY: as in `read`.
        unsafe {
            match width {
                ..=8 => address.write(value as u8),
                9..=16 => address.cast::<u16>().write(value as u16),
                17..=32 => address.cast::<u32>().write(value as u32),
                33..=64 => address.cast::<u64>().write_unaligned(value),
                _ => self.write_field(port, 0, 64, value),
            }
        }
    }

    /// Up to 64 bits of a port, from bit `low`.
    #[inline]
    pub fn read_field(&self, port: usize, low: usize, width: usize) -> u64 {
        let mask = self.mask(port, low, width);
        if self.width(port) <= 64 {
            return self.read(port) >> low & mask;
        }
        // SAFETY: as in `read`; the field lies within the port.
        let word = |index| unsafe { self.ports[port].0.cast::<u32>().add(index).read() };
        let words = (low / 32..(low + width).div_ceil(32)).rev().map(word);
        (words.fold(0, |all, word| all << 32 | u128::from(word)) >> (low % 32)) as u64 & mask
    }

    #[inline]
    pub fn write_field(&mut self, port: usize, low: usize, width: usize, value: u64) {
        let mask = self.mask(port, low, width);
        if self.width(port) <= 64 {
            let others = self.read(port) & !(mask << low);
            return self.write(port, others | (value & mask) << low);
        }
        let [mut mask, mut value] = [mask, value & mask].map(|bits| u128::from(bits) << (low % 32));
        for index in low / 32..(low + width).div_ceil(32) {
            // SAFETY: as in `read_field`.
            let word = unsafe { &mut *self.ports[port].0.cast::<u32>().add(index) };
            *word = *word & !(mask as u32) | value as u32;
            (mask, value) = (mask >> 32, value >> 32);
        }
    }

    /// `width` ones, once it is sure that the field lies within the port.
    #[inline]
    fn mask(&self, port: usize, low: usize, width: usize) -> u64 {
        let fits = width.wrapping_sub(1) < 64 && low.saturating_add(width) <= self.width(port);
        assert!(fits, "the port has no field of {width} bits from bit {low}");
        u64::MAX >> (64 - width)
    }

    pub fn take_printed(&mut self) -> String {
        self.text(self.printed)
    }

    pub fn halt(&self) -> String {
        self.text(self.halt)
    }

    fn text(&self, source: Text) -> String {
        // SAFETY: the instance keeps the string until the next call.
        let text = unsafe { CStr::from_ptr(source(self.instance)) };
        text.to_string_lossy().into_owned()
    }

    #[inline]
    pub fn eval(&mut self, picoseconds: u64) {
        // SAFETY: the instance lives until `drop`.
        unsafe { (self.eval)(self.instance, picoseconds) }
    }

    /// One rising edge of `clock`, if the library has a shortcut for that.
    #[inline]
    pub fn try_tick(&mut self) -> bool {
        // SAFETY: as in `eval`.
        (self.tick.map(|tick| unsafe { tick(self.instance) })).is_some()
    }
}

impl Drop for Model {
    fn drop(&mut self) {
        // SAFETY: nothing uses the instance after this.
        unsafe { (self.destroy)(self.instance) }
    }
}
