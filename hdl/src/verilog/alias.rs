//! Shorter names in the Verilog, for blocks that lie deep in a hierarchy.

use std::ops::{Deref, DerefMut};

use rust_hdl::prelude::{Block, Logic, Probe};

/// Parts the alias from the field's name.
pub(super) const MARK: char = '=';

/// A field whose signals the Verilog may name after something shorter than the field.
pub(crate) struct Alias<T> {
    inner: T,
    alias: Option<&'static str>,
}

impl<T> Alias<T> {
    /// Its signals are named as if they were its parent's.
    pub fn merged(inner: T) -> Self {
        let alias = Some("");
        Self { inner, alias }
    }
}

impl<T> Alias<Vec<T>> {
    /// A block that is alone needs no number, and is called `alias`, which may be empty.
    pub fn if_alone(alias: &'static str, blocks: impl IntoIterator<Item = T>) -> Self {
        let inner = Vec::from_iter(blocks);
        let alias = (inner.len() == 1).then_some(alias);
        Self { inner, alias }
    }
}

impl<T> Deref for Alias<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.inner
    }
}

impl<T> DerefMut for Alias<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.inner
    }
}

impl<T> Logic for Alias<T> {
    fn update(&mut self) {}
}

impl<T: Block> Block for Alias<T> {
    fn connect_all(&mut self) {
        self.inner.connect_all();
    }

    fn update_all(&mut self) {
        self.inner.update_all();
    }

    fn has_changed(&self) -> bool {
        self.inner.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        match self.alias {
            Some(alias) => self.inner.accept(&format!("{alias}{MARK}{name}"), probe),
            None => self.inner.accept(name, probe),
        }
    }
}
