//! The fields of a header, taken one after another.

use crate::audio::model::{Error, Result};

pub struct Fields<'a> {
    /// What the bytes are, for the error when they run out.
    name: &'static str,
    rest: &'a [u8],
}

impl<'a> Fields<'a> {
    pub fn new(name: &'static str, bytes: &'a [u8]) -> Self {
        Self { name, rest: bytes }
    }

    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        let Some((field, rest)) = self.rest.split_at_checked(count) else {
            return Err(Error::Malformed(format!("the {} is cut short", self.name)));
        };
        self.rest = rest;
        Ok(field)
    }

    /// The next `N` bytes, for `u32::from_le_bytes` and its kin.
    pub fn next<const N: usize>(&mut self) -> Result<[u8; N]> {
        let field = self.bytes(N)?;
        Ok(std::array::from_fn(|index| field[index]))
    }

    /// Bytes that follow their count, which is `u32::from_le_bytes` or `from_be_bytes` of four.
    pub fn counted(&mut self, count: fn([u8; 4]) -> u32) -> Result<&'a [u8]> {
        let count = count(self.next()?);
        self.bytes(count as usize)
    }

    /// Bytes up to a NUL, which is taken too.
    pub fn terminated(&mut self) -> Result<&'a [u8]> {
        let length = self.rest.iter().take_while(|&&byte| byte != 0).count();
        Ok(&self.bytes(length + 1)?[..length])
    }

    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }
}
