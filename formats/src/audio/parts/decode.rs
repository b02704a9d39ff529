//! What every format gives the reader.

use crate::audio::model::{Description, Result};

/// Gives a file's samples block by block.
pub trait Decode<T>: Send {
    /// Replaces `block` with the next whole frames, or with nothing at the end.
    fn decode(&mut self, block: &mut Vec<T>, file: &mut Description) -> Result<()>;

    /// Moves on by up to so many frames, as far as it can without decoding them, and tells how far.
    /// A frame of bits is a byte of each channel.
    fn skip(&mut self, _frames: u64, _file: &mut Description) -> Result<u64> {
        Ok(0)
    }

    /// Keeps no more than so many cores busy.
    fn limit_threads(&mut self, _threads: usize) {}
}

pub enum Samples {
    Pcm(Box<dyn Decode<f64>>),
    Bits(Box<dyn Decode<u8>>),
}

/// A file with its header read.
pub type Opened = (Description, Samples);
