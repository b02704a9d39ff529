//! What every format gives the reader.

use crate::audio::model::{Description, Result};

/// Gives a file's samples block by block.
pub trait Decode<T>: Send {
    /// Replaces `block` with the next whole frames, or with nothing at the end.
    fn decode(&mut self, block: &mut Vec<T>, file: &mut Description) -> Result<()>;
}

pub enum Samples {
    Pcm(Box<dyn Decode<f64>>),
    Bits(Box<dyn Decode<u8>>),
    Dst,
}

/// A file with its header read.
pub type Opened = (Description, Samples);
