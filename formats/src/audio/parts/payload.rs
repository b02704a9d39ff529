//! The uncompressed samples of a file.

use std::io::{self, Read};

use super::decode::Decode;
use super::source::Source;
use crate::audio::model::{Description, Result, limits};

/// The stretch of a source that holds the samples, read in blocks of whole frames.
pub struct Payload {
    bytes: io::Take<Source>,
    frame_bytes: usize,
}

impl Payload {
    /// Big enough to make system calls cheap, and small enough to stay in the cache.
    const BLOCK_BYTES: usize = 128 << 10;

    /// The next `size` bytes of `source`; with no size, all that is left.
    pub fn new(source: Source, size: Option<u64>, frame_bytes: usize) -> Self {
        Self {
            bytes: source.take(size.unwrap_or(u64::MAX)),
            frame_bytes,
        }
    }

    /// The number of whole frames, if the size is known. Warns of a part of one.
    pub fn frames(&self, file: &mut Description) -> Option<u64> {
        let size = Some(self.bytes.limit()).filter(|&size| size != u64::MAX)?;
        if !size.is_multiple_of(self.frame_bytes as u64) {
            file.warn(PARTIAL_FRAME);
        }
        Some(size / self.frame_bytes as u64)
    }

    /// Warns of what follows the audio in a pipe: tags, or more audio than its size could count.
    fn check_rest_of_pipe(&mut self, file: &mut Description) -> io::Result<()> {
        const LONGEST_PAD: u64 = 7;
        let is_used_up = self.bytes.limit() == 0;
        let source = self.bytes.get_mut();
        if !is_used_up || source.length().is_some() {
            return Ok(());
        }
        let end = source.position();
        source.go_to(end + limits::METADATA_BYTES)?;
        match source.position() - end {
            ..=LONGEST_PAD => {}
            limits::METADATA_BYTES => file.warn(
                "the pipe goes on far beyond the size in its header, and the rest is not read; \
                 save it as a file first",
            ),
            rest => file.warn(format!(
                "{rest} bytes follow the audio, out of a pipe's reach; name the file to keep the \
                 tags or marks in them"
            )),
        }
        Ok(())
    }

    /// Moves on by up to so many whole frames, and tells how many. A pipe stays where it is.
    pub fn seek(&mut self, frames: u64) -> io::Result<u64> {
        let (limit, frame_bytes) = (self.bytes.limit(), self.frame_bytes as u64);
        let source = self.bytes.get_mut();
        let Some(length) = source.length() else {
            return Ok(0);
        };
        let frames = frames.min(limit.min(length.saturating_sub(source.position())) / frame_bytes);
        source.go_to(source.position() + frames * frame_bytes)?;
        self.bytes.set_limit(limit - frames * frame_bytes);
        Ok(frames)
    }

    /// Replaces `block` with the next bytes: whole frames, but for the very end.
    pub fn read(&mut self, block: &mut Vec<u8>) -> io::Result<()> {
        block.resize(Self::BLOCK_BYTES.next_multiple_of(self.frame_bytes), 0);
        let mut filled = 0;
        while filled < block.len() {
            match self.bytes.read(&mut block[filled..]) {
                Ok(0) => break,
                Ok(count) => filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        block.truncate(filled);
        Ok(())
    }
}

const PARTIAL_FRAME: &str = "the audio ends part of the way through its channels; \
                             that last part is dropped";

/// Byte-interleaved bits need no decoding.
impl Decode<u8> for Payload {
    fn decode(&mut self, block: &mut Vec<u8>, file: &mut Description) -> Result<()> {
        self.read(block)?;
        if block.is_empty() {
            self.check_rest_of_pipe(file)?;
        }
        let partial = block.len() % self.frame_bytes;
        if partial > 0 {
            file.warn(PARTIAL_FRAME);
            block.truncate(block.len() - partial);
        }
        Ok(())
    }

    fn skip(&mut self, frames: u64, _: &mut Description) -> Result<u64> {
        Ok(self.seek(frames)?)
    }
}
