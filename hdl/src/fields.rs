//! Short ways to fill a block's fields.

use rust_hdl::prelude::{Bits, Constant, Direction};

use crate::word::{Word, WordRegister, WordSignal};

/// A named number. Code under `#[hdl_gen]` cannot read Rust's own constants.
pub fn constant<const N: usize>(
    value: impl TryInto<u64, Error: std::fmt::Debug>,
) -> Constant<Bits<N>> {
    Constant::new(value.try_into().expect("a constant is not negative").into())
}

/// `count` blocks of one kind.
pub fn many<T: Default>(count: usize) -> Vec<T> {
    std::iter::repeat_with(T::default).take(count).collect()
}

/// A number for exact arithmetic, which the Verilog shows without a name.
pub fn number(value: impl TryInto<i64, Error: std::fmt::Debug>) -> Constant<Word> {
    Constant::new(value.try_into().expect("a constant has 64 bits").into())
}

/// `count` signals of one width.
pub fn words<D: Direction>(count: usize, bits: usize) -> Vec<WordSignal<D>> {
    (0..count).map(|_| WordSignal::new(bits)).collect()
}

/// `count` registers of one width.
pub fn registers(count: usize, bits: usize) -> Vec<WordRegister> {
    (0..count).map(|_| WordRegister::new(bits)).collect()
}

/// Builds a block from the fields that need a value; those after the `;` get their default.
///
/// `..Default::default()` cannot do that, as a `Constant` has no default.
macro_rules! with_defaults {
    ($($field:ident: $value:expr),* ; $($plain:ident),* $(,)?) => {
        Self { $($field: $value,)* $($plain: Default::default(),)* }
    };
}
pub(crate) use with_defaults;
