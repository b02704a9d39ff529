//! Bits as text: one a line, in columns or in runs.

use super::bits::{self, Interleaved, Levels};
use super::lines::{Lines, is_comment, is_gap};
use super::{describe, excerpt, refuse};
use crate::audio::model::{Capture, Description, Encoding, Format, Result};
use crate::audio::parts::{Opened, Source};

/// More values than this on a line follow one another in time.
const MOST_COLUMNS: usize = 8;
/// A line of so many is likely a whole row of a matrix.
const LONG_ROW: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Value {
    MinusOne,
    Zero,
    One,
    Unknown,
}

fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    // Whether a line starts with a comment is for `is_comment` to say.
    let is_remark = |at: &usize| matches!(line[*at], b'/' | b'#' | b'%');
    let line = &line[..(1..line.len()).find(is_remark).unwrap_or(line.len())];
    line.split(|&byte| is_gap(byte))
        .filter(|word| !word.is_empty())
}

/// Reads a number or a word that stands for one bit.
pub fn value(word: &[u8]) -> Option<Value> {
    match word {
        b"0" => return Some(Value::Zero),
        b"1" => return Some(Value::One),
        b"-1" => return Some(Value::MinusOne),
        b"x" | b"X" | b"z" | b"Z" | b"U" => return Some(Value::Unknown),
        _ if word.iter().all(u8::is_ascii_digit) => return None,
        _ if word.eq_ignore_ascii_case(b"false") => return Some(Value::Zero),
        _ if word.eq_ignore_ascii_case(b"true") => return Some(Value::One),
        _ => {}
    }
    match str::from_utf8(word)
        .ok()?
        .replace('\u{2212}', "-")
        .parse::<f64>()
        .ok()?
    {
        -1.0 => Some(Value::MinusOne),
        0.0 => Some(Value::Zero),
        1.0 => Some(Value::One),
        number => number.is_nan().then_some(Value::Unknown),
    }
}

/// Adds the values of a word, which may be a run such as `0110` or `1-1-11`.
fn read_word(mut word: &[u8], values: &mut Vec<Value>) -> Option<()> {
    let is_run = word.len() > 2
        && !word
            .iter()
            .any(|byte| matches!(byte, b'.' | b'e' | b'E' | b'a' | b'A' | 0x80..));
    if !is_run && let Some(value) = value(word) {
        values.push(value);
        return Some(());
    }
    while let [first, ..] = word {
        let (one, rest) = word.split_at_checked(1 + usize::from(matches!(first, b'-' | b'+')))?;
        if one != b"_" {
            values.push(value(one)?);
        }
        word = rest;
    }
    Some(())
}

/// Replaces `values` with those of a line. The error is the word that is none.
fn read_line<'a>(line: &'a [u8], values: &mut Vec<Value>) -> std::result::Result<(), &'a [u8]> {
    values.clear();
    words(line).try_for_each(|word| read_word(word, values).ok_or(word))
}

fn starts_with_a_number(line: &[u8]) -> bool {
    let is_number = |word| str::from_utf8(word).is_ok_and(|word| word.parse::<f64>().is_ok());
    words(line)
        .next()
        .is_some_and(|word| is_number(word) || read_word(word, &mut Vec::new()).is_some())
}

pub fn recognises(head: &[String]) -> bool {
    let lines = head
        .iter()
        .map(String::as_bytes)
        .filter(|line| !is_comment(line));
    let (data, other): (Vec<_>, Vec<_>) = lines.partition(|line| starts_with_a_number(line));
    data.concat().len() > other.concat().len() || data.len() > other.len()
}

pub fn open(mut source: Source, options: &Capture) -> Result<Opened> {
    // Each row's words and values.
    let (mut shapes, mut values, mut all) = (Vec::new(), Vec::new(), Vec::new());
    for line in Lines::head(&mut source)?.iter().map(String::as_bytes) {
        if !is_comment(line) && read_line(line, &mut values).is_ok() && !values.is_empty() {
            shapes.push((words(line).count(), values.len()));
            all.extend_from_slice(&values);
        }
    }
    // The shape of most rows: one may be damaged, or cut off.
    shapes.sort_unstable();
    let same = shapes
        .chunk_by(|one, other| one == other)
        .max_by_key(|same| same.len());
    let (words, width) = match same {
        Some(same) if same.len() > 1 && 3 * same.len() >= 2 * shapes.len() => same[0],
        _ => (0, 0),
    };
    let columns = Some(width).filter(|_| {
        options.channels.is_none() && words == width && (1..=MOST_COLUMNS).contains(&width)
    });
    let channels = options.channels.or(columns).unwrap_or(1);
    let mut file = describe(Format::Text, Encoding::OneBit, options.rate, channels)?;
    if options.channels.is_none() && words == 1 && (2..MOST_COLUMNS).contains(&width) {
        file.warn(format!(
            "the {width} digits of each line are read as one channel; if they are {width}, add --from-channels {width}"
        ));
    }
    let has_signs = all.contains(&Value::MinusOne);
    if has_signs && all.contains(&Value::Zero) && !all.contains(&Value::One) {
        return refuse("it holds 0 and -1, as a signed bit prints; write it with %b");
    }
    let text = Text {
        lines: Lines::new(source)?,
        values: Vec::new(),
        used: 0,
        columns: columns.filter(|&count| count > 1),
        has_signs,
        has_begun: false,
        has_skipped: false,
        long_row: None,
    };
    bits::open(Interleaved(text), file)
}

struct Text {
    lines: Lines,
    values: Vec<Value>,
    used: usize,
    columns: Option<usize>,
    /// Among -1 and 1, a 0 is a register that has not started.
    has_signs: bool,
    has_begun: bool,
    has_skipped: bool,
    /// The number of the first line that was very long.
    long_row: Option<u64>,
}

impl Text {
    /// Reads the next line of values. Gives `false` at the end.
    fn refill(&mut self, file: &mut Description) -> Result<bool> {
        self.used = 0;
        self.values.clear();
        while self.values.is_empty() {
            let is_start = !self.lines.goes_on;
            if !self.lines.advance()? {
                return Ok(false);
            }
            let (line, number) = (&self.lines.line, self.lines.number);
            if is_start && is_comment(line) {
                continue;
            }
            let fault = match read_line(line, &mut self.values) {
                Err(_) if is_start && !starts_with_a_number(line) => {
                    self.values.clear();
                    self.skip(file);
                    continue;
                }
                Err(word) => format!("`{}` is neither 0, 1 nor -1", excerpt(word)),
                Ok(()) => match self.columns {
                    Some(columns) if ![0, columns].contains(&self.values.len()) => {
                        format!("the {columns} columns become {}", self.values.len())
                    }
                    _ => continue,
                },
            };
            if !self.has_begun
                || !is_start
                || self.values.len() > LONG_ROW
                || self.lines.advance()?
            {
                return refuse(format!("in line {number}, {fault}"));
            }
            file.warn(format!("the last line is dropped: {fault}"));
            self.values.clear();
        }
        self.has_begun = true;
        if self.values.len() > LONG_ROW
            && *self.long_row.get_or_insert(self.lines.number) != self.lines.number
        {
            file.warn("its long lines are read one after another; if each is a channel, save them as columns");
        }
        Ok(true)
    }

    /// A heading, or what a simulator says besides.
    fn skip(&mut self, file: &mut Description) {
        let skipped = format!(
            "line {}, `{}`",
            self.lines.number,
            excerpt(&self.lines.line)
        );
        // A row with one bad cell is no heading.
        let is_number = |letter: char| letter.is_numeric() && !letter.is_ascii();
        let has_bits = self.columns.is_some()
            && self
                .lines
                .line
                .split(|&byte| is_gap(byte))
                .any(|word| !word.is_empty() && value(word).is_some());
        let is_heading = !self.has_begun && !has_bits && !skipped.contains(is_number);
        if is_heading && file.notes.is_empty() {
            file.notes
                .push(format!("the heading is skipped, from {skipped}"));
        } else if !is_heading && !std::mem::replace(&mut self.has_skipped, true) {
            file.warn(format!("lines without bits are skipped, first {skipped}"));
        }
    }
}

impl Levels for Text {
    #[inline]
    fn next(&mut self, file: &mut Description) -> Result<Option<Option<bool>>> {
        if self.used == self.values.len() && !self.refill(file)? {
            return Ok(None);
        }
        self.used += 1;
        Ok(Some(match (self.values[self.used - 1], self.has_signs) {
            (Value::One, _) => Some(true),
            (Value::Zero, false) | (Value::MinusOne, true) => Some(false),
            (Value::Unknown, _) | (Value::Zero, true) => None,
            (Value::MinusOne, false) => {
                return refuse(format!(
                    "in line {}, -1 follows a long stretch without one",
                    self.lines.number
                ));
            }
        }))
    }
}
