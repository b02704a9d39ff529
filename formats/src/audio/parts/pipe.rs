//! Writing where there is no going back: the header is written once, before the audio.

use std::io::{self, Seek, SeekFrom, Write};

use super::container::{Container, Extent};

/// Passes for a file. What is written over earlier bytes is dropped.
pub struct Pipe<W> {
    inner: W,
    position: u64,
    sent: u64,
}

impl<W> Pipe<W> {
    pub fn new(inner: W) -> Self {
        Self {
            inner,
            position: 0,
            sent: 0,
        }
    }
}

impl<W: Write> Write for Pipe<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = match self.sent - self.position {
            0 => self.inner.write(bytes)?,
            behind => behind.min(bytes.len() as u64) as usize,
        };
        self.position += count as u64;
        self.sent = self.sent.max(self.position);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

impl<W> Seek for Pipe<W> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => self.sent.checked_add_signed(offset),
        };
        self.position =
            (position.filter(|&it| it <= self.sent)).ok_or(io::ErrorKind::NotSeekable)?;
        Ok(self.position)
    }
}

/// A header and a trailer that are settled before the audio.
pub struct Promise {
    pub header: Vec<u8>,
    pub trailer: Vec<u8>,
}

impl Container for Promise {
    fn header(&self, _: Extent) -> Vec<u8> {
        self.header.clone()
    }

    fn trailer(&self, _: Extent) -> Vec<u8> {
        self.trailer.clone()
    }
}
