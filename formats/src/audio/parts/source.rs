//! The bytes of a file or a pipe. Parsers are written once for both.

use std::io::{self, Read, Seek, SeekFrom};

use crate::audio::model::{limits, warning};

trait ReadSeek: Read + Seek + Send + Sync {}
impl<T: Read + Seek + Send + Sync> ReadSeek for T {}

enum Bytes {
    File {
        file: Box<dyn ReadSeek>,
        start: u64,
        length: u64,
    },
    Pipe(Box<dyn Read + Send + Sync>),
}

pub struct Source {
    bytes: Bytes,
    /// Bytes that were looked at but not yet read.
    ahead: Vec<u8>,
    position: u64,
}

impl Source {
    pub fn file(mut file: impl Read + Seek + Send + Sync + 'static) -> io::Result<Self> {
        let length = file.seek(SeekFrom::End(0))?;
        file.rewind()?;
        Ok(Self::new(Bytes::File {
            file: Box::new(file),
            start: 0,
            length,
        }))
    }

    pub fn pipe(pipe: impl Read + Send + Sync + 'static) -> Self {
        Self::new(Bytes::Pipe(Box::new(pipe)))
    }

    fn new(bytes: Bytes) -> Self {
        Self {
            bytes,
            ahead: Vec::new(),
            position: 0,
        }
    }

    /// The length of a file. A pipe has none.
    pub fn length(&self) -> Option<u64> {
        match self.bytes {
            Bytes::File { length, .. } => Some(length),
            Bytes::Pipe(_) => None,
        }
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    /// Makes this place the start of the file, as after a tag that was put in front of it.
    pub fn start_here(&mut self) {
        if let Bytes::File { start, length, .. } = &mut self.bytes {
            *start += self.position;
            *length = length.saturating_sub(self.position);
        }
        self.position = 0;
    }

    /// Up to `count` bytes, which stay unread.
    pub fn peek(&mut self, count: usize) -> io::Result<&[u8]> {
        if self.ahead.len() < count {
            let (mut ahead, position) = (std::mem::take(&mut self.ahead), self.position);
            let missing = count - ahead.len();
            ahead.reserve(missing);
            let outcome = self.by_ref().take(missing as u64).read_to_end(&mut ahead);
            (self.ahead, self.position) = (ahead, position);
            outcome?;
        }
        Ok(&self.ahead[..count.min(self.ahead.len())])
    }

    /// Up to `count` bytes from `start`, for a header that is read before the file is. A pipe stays
    /// at its start, so it reaches only as far as tags may go.
    pub fn look_at(&mut self, start: u64, count: u64) -> io::Result<Vec<u8>> {
        if self.length().is_some() {
            self.go_to(start)?;
            return self.up_to(count);
        }
        let end = start.saturating_add(count).min(limits::METADATA_BYTES);
        let bytes = self.peek(end as usize)?;
        Ok(bytes[start.min(bytes.len() as u64) as usize..].to_vec())
    }

    /// Reads `count` bytes or all that are left. Memory follows what is there, not `count`.
    pub fn up_to(&mut self, count: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.by_ref().take(count).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Reads a tag or the like, unless it is beyond the limit.
    pub fn metadata(&mut self, size: u64, warnings: &mut Vec<String>) -> io::Result<Vec<u8>> {
        let left = self
            .length()
            .map(|length| length.saturating_sub(self.position));
        let size = size.min(left.unwrap_or(size));
        if size <= limits::METADATA_BYTES {
            return self.up_to(size);
        }
        warnings.push(warning::too_much_metadata(size));
        self.go_to(self.position.saturating_add(size))?;
        Ok(Vec::new())
    }

    /// Moves to `position`, or to the end if that is nearer. A pipe only goes forward.
    pub fn go_to(&mut self, position: u64) -> io::Result<()> {
        if let Bytes::File {
            file,
            start,
            length,
        } = &mut self.bytes
        {
            self.position = position.min(*length);
            self.ahead.clear();
            file.seek(SeekFrom::Start(*start + self.position))?;
        } else {
            let distance = position.checked_sub(self.position);
            let distance = distance.ok_or(io::ErrorKind::NotSeekable)?;
            io::copy(&mut self.by_ref().take(distance), &mut io::sink())?;
        }
        Ok(())
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = if self.ahead.is_empty() {
            match &mut self.bytes {
                Bytes::File { file, .. } => file.read(buffer)?,
                Bytes::Pipe(pipe) => pipe.read(buffer)?,
            }
        } else {
            let count = self.ahead.as_slice().read(buffer)?;
            self.ahead.drain(..count);
            count
        };
        self.position += count as u64;
        Ok(count)
    }
}
