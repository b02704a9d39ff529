//! Writes a long file in the way that costs the kernel least.
//!
//! The fastest conversions spend nearly half their time in `write`. That halves when each write
//! is a whole, aligned chunk, into space that is already reserved.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};

const CHUNK: u64 = 128 << 10;
/// Space is reserved in steps, never by what a header claims; and not at all for short files.
const RESERVE_STEP: u64 = 8 << 20;
const RESERVE_FROM: u64 = 1 << 20;

/// A buffered writer on a new file. Flushing it gives back the space that it has not used.
pub struct Spool {
    file: File,
    buffer: Vec<u8>,
    /// Where the buffer goes in the file.
    position: u64,
    /// Up to where space is reserved; 0 for none.
    reserved: u64,
}

impl Spool {
    pub fn new(file: File) -> Self {
        Self {
            file,
            buffer: Vec::with_capacity(CHUNK as usize),
            position: 0,
            reserved: 0,
        }
    }

    fn drain(&mut self) -> io::Result<()> {
        if self.buffer.is_empty() {
            return Ok(());
        }
        let end = self.position + self.buffer.len() as u64;
        if end > self.reserved.max(RESERVE_FROM) {
            reserve(&self.file, self.position, RESERVE_STEP);
            self.reserved = self.position + RESERVE_STEP;
        }
        let outcome = self.file.write_all(&self.buffer);
        self.buffer.clear();
        self.position = end;
        outcome
    }
}

impl Write for Spool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = (CHUNK - self.position % CHUNK) as usize - self.buffer.len();
        let count = room.min(bytes.len());
        self.buffer.extend_from_slice(&bytes[..count]);
        if count == room {
            self.drain()?;
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.drain()?;
        if std::mem::take(&mut self.reserved) > 0 {
            self.file.set_len(self.file.metadata()?.len())?;
        }
        Ok(())
    }
}

impl Seek for Spool {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.drain()?;
        self.position = self.file.seek(to)?;
        Ok(self.position)
    }
}

impl Drop for Spool {
    /// A recording that is abandoned keeps all that it was given.
    fn drop(&mut self) {
        let _ = self.flush();
    }
}

/// Only a hint: if the space is not there, the write says so.
#[cfg(target_os = "linux")]
fn reserve(file: &File, offset: u64, len: u64) {
    use rustix::fs::{FallocateFlags, fallocate};
    let _ = fallocate(file, FallocateFlags::KEEP_SIZE, offset, len);
}

#[cfg(not(target_os = "linux"))]
fn reserve(_: &File, _: u64, _: u64) {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_file_holds_what_was_written_and_takes_no_more_space() {
        let temp = tempfile::NamedTempFile::new().unwrap();
        let mut random = fastrand::Rng::with_seed(1);
        let mut spool = Spool::new(temp.reopen().unwrap());
        let mut expected = io::Cursor::new(Vec::new());
        for _ in 0..40 {
            let bytes = vec![random.u8(..); random.usize(..200_000)];
            let to = match random.u8(..5) {
                0 => Some(SeekFrom::Start(random.u64(..100))),
                1 | 2 => Some(SeekFrom::End(0)),
                _ => None,
            };
            if let Some(to) = to {
                assert_eq!(spool.seek(to).unwrap(), expected.seek(to).unwrap());
            }
            spool.write_all(&bytes).unwrap();
            expected.write_all(&bytes).unwrap();
        }
        drop(spool);
        assert!(expected.get_ref().len() as u64 > RESERVE_FROM);
        assert!(std::fs::read(temp.path()).unwrap() == *expected.get_ref());
        #[cfg(unix)]
        {
            use std::os::unix::fs::MetadataExt;
            let file = temp.as_file().metadata().unwrap();
            assert!(512 * file.blocks() < file.len() + RESERVE_FROM);
        }
    }
}
