//! rust-hdl blocks as flat, readable, lint-clean Verilog.
//!
//! rust-hdl's own writer copies expressions word for word, so Verilog's width and precedence rules
//! can change their meaning. This one reads the same syntax tree and gives every operand the width
//! that it has in Rust. It also folds constants, drops logic that reaches no output, and joins the
//! hierarchy into one module, so that two exported cores never collide.
//!
//! The steps are `collect` (the hierarchy) with `outline` (its comments), `lower` (names to nets),
//! `drivers` (what assigns each net), `tidy` (which wires to keep), `writer` with `render` (each
//! net's text), and `layout` with `gather` (the module).

pub(crate) mod alias;
mod code;
mod collect;
pub(crate) mod comment;
mod drivers;
mod expression;
mod gather;
mod layout;
mod lower;
mod names;
mod netlist;
mod outline;
mod portable;
mod primitive;
mod render;
mod text;
mod tidy;
mod writer;

use rust_hdl::prelude::Block;

pub use portable::Portable;
pub(crate) use text::{indent, wrap};
use writer::Form;

/// Why a block cannot be written as Verilog.
#[derive(Debug, thiserror::Error)]
#[error("cannot write `{place}` as Verilog: {cause}")]
pub struct Error {
    place: String,
    cause: String,
}

impl Error {
    fn new(place: &str, cause: impl Into<String>) -> Self {
        let (place, cause) = (place.to_owned(), cause.into());
        Self { place, cause }
    }
}

/// Which way a port faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Into the module.
    Input,
    /// Out of the module.
    Output,
    /// A tristate pin.
    InOut,
}

/// A port of a [`Module`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Port {
    /// The field's name; the fields of an interface are joined as `bytes_valid`.
    pub name: String,
    /// Which way it faces.
    pub direction: Direction,
    /// In bits.
    pub width: usize,
    /// Whether it is two's complement.
    pub signed: bool,
}

/// One self-contained Verilog-2005 module.
#[derive(Clone, Debug)]
pub struct Module {
    name: String,
    ports: Vec<Port>,
    text: String,
}

impl Module {
    /// Writes `block` and all that it holds as the module `name`.
    ///
    /// Registers start at zero, unless the macro `ONEBIT_RANDOM_START` is defined.
    pub fn new(name: &str, block: &impl Block) -> Result<Self, Error> {
        Self::write(name, block, Form::Readable)
    }

    /// The same circuit in the form that Verilator runs fastest, which is harder to read.
    #[doc(hidden)]
    pub fn gathered(name: &str, block: &impl Block) -> Result<Self, Error> {
        Self::write(name, block, Form::Gathered)
    }

    fn write(name: &str, block: &impl Block, form: Form) -> Result<Self, Error> {
        names::check(name)?;
        let (mut netlist, scopes) = collect::collect(block);
        for scope in &scopes {
            let statements = lower::lower(scope)?;
            drivers::distribute(scope, statements, &mut netlist);
        }
        tidy::name_sources(&mut netlist);
        let (ports, text) = writer::write(name, netlist, form)?;
        let name = name.to_owned();
        Ok(Self { name, ports, text })
    }

    /// The module's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The ports, in the order of the block's fields.
    pub fn ports(&self) -> &[Port] {
        &self.ports
    }

    /// The Verilog.
    pub fn text(&self) -> &str {
        &self.text
    }
}
