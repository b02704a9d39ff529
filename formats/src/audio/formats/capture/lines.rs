//! Text line by line, in UTF-8 or UTF-16, with any kind of line end.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE};

use crate::audio::model::limits::LINE_BYTES;
use crate::audio::parts::Source;

/// How much of a capture is looked at to tell its kind and its layout.
pub const HEAD_BYTES: usize = 64 << 10;

/// A line over the limit comes in pieces, which are cut between words if they can be.
pub struct Lines {
    text: BufReader<Box<dyn Read + Send>>,
    /// The present line or piece, without its end.
    pub line: Vec<u8>,
    /// It is only the start or the middle of a line.
    pub goes_on: bool,
    /// Counted from 1.
    pub number: u64,
    carried: Vec<u8>,
    ends_passed: u64,
    follows_return: bool,
}

impl Lines {
    pub fn new(mut source: Source) -> io::Result<Self> {
        let (mark, utf16) = match source.peek(4)? {
            [0xef, 0xbb, 0xbf, ..] => (3, None),
            [0xff, 0xfe, ..] | [1..=127, 0, 1..=127, 0] => (0, Some(UTF_16LE)),
            [0xfe, 0xff, ..] | [0, 1..=127, 0, 1..=127] => (0, Some(UTF_16BE)),
            _ => (0, None),
        };
        source.up_to(mark)?;
        let text: Box<dyn Read + Send> = match utf16 {
            Some(encoding) => Box::new(Utf16(source, encoding.new_decoder())),
            None => Box::new(source),
        };
        Ok(Self {
            text: BufReader::with_capacity(LINE_BYTES, text),
            line: Vec::new(),
            goes_on: false,
            number: 0,
            carried: Vec::new(),
            ends_passed: 0,
            follows_return: false,
        })
    }

    /// The first lines, which stay unread.
    pub fn head(source: &mut Source) -> io::Result<Vec<String>> {
        let bytes = source.peek(HEAD_BYTES)?.to_vec();
        let is_cut = bytes.len() == HEAD_BYTES;
        let (mut lines, mut head) = (Self::new(Source::pipe(Cursor::new(bytes)))?, Vec::new());
        while lines.advance()? {
            head.push(String::from_utf8_lossy(&lines.line).into_owned());
        }
        if is_cut && let Some(last) = head.pop() {
            // The cut leaves part of a row, or of a number in one long row.
            let whole = last.rsplit_once(|c: char| c.is_ascii() && is_gap(c as u8));
            head.extend((last.len() > 4096).then(|| whole.map_or(&*last, |it| it.0).to_owned()));
        }
        Ok(head)
    }

    /// Moves to the next line that is not blank. Gives `false` at the end.
    pub fn advance(&mut self) -> io::Result<bool> {
        self.line.clear();
        self.line.append(&mut self.carried);
        loop {
            let bytes = self.text.fill_buf()?;
            let bytes = &bytes[..bytes.len().min(LINE_BYTES - self.line.len())];
            let end = bytes
                .iter()
                .position(|&byte| byte == b'\n' || byte == b'\r');
            let (length, is_over) = (end.unwrap_or(bytes.len()), bytes.is_empty());
            self.line.extend_from_slice(&bytes[..length]);
            self.number = self.ends_passed + 1;
            self.follows_return &= length == 0;
            if let Some(end) = end {
                self.ends_passed += u64::from(!self.follows_return || bytes[end] == b'\r');
                self.follows_return = bytes[end] == b'\r';
            }
            self.text.consume(length + usize::from(end.is_some()));
            self.goes_on = self.line.len() == LINE_BYTES;
            if self.goes_on {
                let gap = self.line.iter().rposition(|&byte| is_gap(byte));
                let cut = gap.map_or(LINE_BYTES - usize::from(self.line.ends_with(b"-")), |at| {
                    at + 1
                });
                self.carried = self.line.split_off(cut);
                return Ok(true);
            } else if end.is_some() || is_over {
                if self.line.iter().any(|&byte| byte > b' ') {
                    return Ok(true);
                } else if is_over {
                    return Ok(false);
                }
                self.line.clear();
            }
        }
    }
}

/// What may stand between two values.
pub fn is_gap(byte: u8) -> bool {
    byte <= b' ' || matches!(byte, b',' | b';' | b'"' | b'[' | b']')
}

pub fn is_comment(line: &[u8]) -> bool {
    let line = line.trim_ascii_start();
    if !matches!(line, [b'#' | b';' | b'%' | b'/' | b'M', ..]) {
        return false;
    }
    // A spreadsheet's `#N/A` or `#REF!` is a damaged value.
    let word = line.split(|&byte| is_gap(byte)).next().unwrap_or_default();
    if word == b"#N/A" || matches!(word, [b'#', b'A'..=b'Z', .., b'!' | b'?']) {
        return false;
    }
    matches!(line, [b'#' | b';' | b'%', ..] | [b'/', b'/', ..]) || line.starts_with(b"META ")
}

/// Reads UTF-16 as UTF-8, into buffers as large as the one of [`Lines`].
struct Utf16(Source, Decoder);

impl Read for Utf16 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let bytes = self.0.up_to(buffer.len() as u64 / 4)?;
            let (_, _, written, _) = self.1.decode_to_utf8(&bytes, buffer, false);
            if written > 0 || bytes.is_empty() {
                return Ok(written);
            }
        }
    }
}
