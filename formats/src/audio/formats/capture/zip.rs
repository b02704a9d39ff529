//! As much of the zip format as sigrok's files need: stored and deflated entries, up to 4 GiB.

use crc::{CRC_32_ISO_HDLC, Crc, Digest};
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use super::refuse;
use crate::audio::model::{Error, Result, limits};
use crate::audio::parts::Source;

pub const MAGIC: &[u8] = b"PK\x03\x04";
const BLOCK_BYTES: u64 = 64 << 10;
static CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub struct Entry {
    pub name: String,
    method: u64,
    checksum: u64,
    packed_size: u64,
    start: u64,
}

fn damaged() -> Error {
    Error::Malformed("the zip archive is cut off or corrupt".into())
}

/// The little-endian number in `size` bytes from `at`.
fn field(bytes: &[u8], at: usize, size: usize) -> Result<u64> {
    let bytes = bytes.get(at..at + size).ok_or_else(damaged)?;
    Ok(bytes
        .iter()
        .rev()
        .fold(0, |all, &byte| all << 8 | u64::from(byte)))
}

/// Reads the directory, which is at the end.
pub fn entries(source: &mut Source) -> Result<Vec<Entry>> {
    const LONGEST_END: u64 = 22 + 0xffff;
    let Some(length) = source.length() else {
        return refuse("a zip archive such as sigrok's cannot come through a pipe; name the file");
    };
    let tail = source.look_at(length.saturating_sub(LONGEST_END), LONGEST_END)?;
    let end = tail
        .windows(4)
        .rposition(|bytes| bytes == b"PK\x05\x06")
        .ok_or_else(damaged)?;
    let (size, start) = (field(&tail, end + 12, 4)?, field(&tail, end + 16, 4)?);
    if start == u32::MAX.into() {
        return refuse("the archive is over 4 GiB; export it as VCD");
    }
    limits::check(
        "the bytes of a zip archive's directory",
        size,
        limits::ZIP_DIRECTORY_BYTES,
    )?;
    let directory = source.look_at(start, size)?;
    let (mut entries, mut rest) = (Vec::new(), &directory[..]);
    while rest.starts_with(b"PK\x01\x02") {
        let name_end = 46 + field(rest, 28, 2)? as usize;
        entries.push(Entry {
            name: String::from_utf8_lossy(rest.get(46..name_end).ok_or_else(damaged)?).into_owned(),
            method: field(rest, 10, 2)?,
            checksum: field(rest, 16, 4)?,
            packed_size: field(rest, 20, 4)?,
            start: field(rest, 42, 4)?,
        });
        let extras = field(rest, 30, 2)? + field(rest, 32, 2)?;
        rest = rest.get(name_end + extras as usize..).ok_or_else(damaged)?;
    }
    match rest.is_empty() && directory.len() as u64 == size {
        true => Ok(entries),
        false => Err(damaged()),
    }
}

/// Reads one entry in blocks.
pub struct Unpacker {
    inflater: Option<Box<InflateState>>,
    packed: Vec<u8>,
    unread: u64,
    expected: u64,
    /// Gone once the entry has ended.
    checksum: Option<Digest<'static, u32>>,
}

impl Unpacker {
    pub fn new(entry: &Entry, source: &mut Source) -> Result<Self> {
        let header = source.look_at(entry.start, 30)?;
        source.go_to(entry.start + 30 + field(&header, 26, 2)? + field(&header, 28, 2)?)?;
        Ok(Self {
            inflater: match entry.method {
                0 => None,
                8 => Some(InflateState::new_boxed(DataFormat::Raw)),
                _ => return refuse("the archive is packed by another method than sigrok's"),
            },
            packed: Vec::new(),
            unread: entry.packed_size,
            expected: entry.checksum,
            checksum: Some(CHECKSUM.digest()),
        })
    }

    /// Adds the next bytes to `block`. Gives `false` at the end.
    pub fn read(&mut self, source: &mut Source, block: &mut Vec<u8>) -> Result<bool> {
        let Some(mut checksum) = self.checksum.take() else {
            return Ok(false);
        };
        if self.packed.is_empty() {
            let count = self.unread.min(BLOCK_BYTES);
            (self.packed, self.unread) = (source.up_to(count)?, self.unread - count);
        }
        let start = block.len();
        let has_ended = match &mut self.inflater {
            None => {
                block.append(&mut self.packed);
                self.unread == 0
            }
            Some(inflater) => {
                block.resize(start + BLOCK_BYTES as usize, 0);
                let step = inflate(inflater, &self.packed, &mut block[start..], MZFlush::None);
                block.truncate(start + step.bytes_written);
                self.packed.drain(..step.bytes_consumed);
                match step.status {
                    Ok(MZStatus::StreamEnd) => true,
                    Ok(_) if step.bytes_consumed + step.bytes_written > 0 => false,
                    _ => return Err(damaged()),
                }
            }
        };
        checksum.update(&block[start..]);
        if !has_ended {
            self.checksum = Some(checksum);
        } else if u64::from(checksum.finalize()) != self.expected {
            return Err(damaged());
        }
        Ok(true)
    }
}
