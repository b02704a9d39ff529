//! Cutting a run of words into lines, and finding their raster.

use fearless_simd::{Level, dispatch};

use crate::sdi::crc::Crc;
use crate::sdi::line::{self, HEADER_CLOCKS, LOST, PREAMBLE, TIMING_CLOCKS, lacks_words};
use crate::sdi::{Line, Raster, Rule};

/// More than the longest line has.
const LOOKAHEAD_WORDS: usize = 6000;
/// An EAV with so many wrong bits is still in its place. One that is a word out has ten.
const MAX_PREAMBLE_ERRORS: u32 = 8;
/// The H bit of a timing word: set in EAV, clear in SAV.
const END_OF_PICTURE: u16 = 0x040;
/// A search this long has passed more than the last line and a part of another.
const LONG_SEARCH_WORDS: u64 = 2 * LOOKAHEAD_WORDS as u64;

#[derive(Default)]
pub(super) struct Framer {
    /// The words at hand. New ones go on the end.
    pub words: Vec<u16>,
    /// The raster that the container names.
    pub declared: Option<Raster>,
    pub line: Option<Line>,
    /// Words of the signal before the first of `words`, the missing ones included.
    origin: u64,
    /// Where the last line started, on the same scale.
    last_start: u64,
    /// Where in `words` the next line is due or, unless `locked`, where the search goes on.
    at: usize,
    locked: bool,
    after_gap: bool,
    /// The CRC of the last line's picture, if it came whole and the next line follows it directly.
    picture_crc: Option<Crc>,
    /// Words that the search at hand has passed, and that earlier long searches did.
    searched: u64,
    unread: u64,
}

impl Framer {
    /// Makes `line` the next line, if the words are there. `at_end` takes a part of one too.
    pub fn advance(&mut self, at_end: bool) -> bool {
        let needed = if at_end {
            2 * HEADER_CLOCKS
        } else {
            LOOKAHEAD_WORDS
        };
        while self.at + needed <= self.words.len() {
            let pairs = self.words[self.at..].as_chunks().0;
            if let Some(line) = self.line.as_ref().filter(|_| self.locked) {
                if preamble_errors(pairs) <= MAX_PREAMBLE_ERRORS {
                    self.take_line(line.raster);
                    return true;
                }
                // The last line may have been short, so search from just after its start.
                self.at = (self.last_start + 1).saturating_sub(self.origin) as usize;
                (self.locked, self.picture_crc) = (false, None);
            } else if let Some(raster) = self.raster_of_line(pairs) {
                self.take_line(raster);
                return true;
            } else {
                self.at += 1;
                self.searched += 1;
            }
        }
        let spent = self.at.saturating_sub(LOOKAHEAD_WORDS);
        if spent >= 16 * LOOKAHEAD_WORDS {
            self.words.drain(..spent);
            self.origin += spent as u64;
            self.at -= spent;
        }
        false
    }

    /// Drops the words at hand, and notes that about so many more are missing.
    pub fn skip_gap(&mut self, missing_words: u64) {
        self.origin += self.words.len() as u64 + missing_words;
        self.words.clear();
        (self.unread, self.searched) = (self.unread_words(), 0);
        (self.at, self.locked, self.after_gap, self.picture_crc) = (0, false, true, None);
    }

    /// About how many words were in no line, in stretches longer than a line.
    pub fn unread_words(&self) -> u64 {
        self.unread + self.searched * u64::from(self.searched > LONG_SEARCH_WORDS)
    }

    /// Words that have been searched.
    pub fn position(&self) -> u64 {
        self.origin + self.at as u64
    }

    /// The raster of the line that starts here, if one does. Where SAV stands tells its length.
    fn raster_of_line(&self, pairs: &[[u16; 2]]) -> Option<Raster> {
        let is_timing = |at: usize, end: u16| {
            pairs.get(at..at + TIMING_CLOCKS).is_some_and(|timing| {
                timing[..3] == PREAMBLE.map(|word| [word; 2])
                    && timing[3][0] & END_OF_PICTURE == end
            })
        };
        if pairs[0][0] != PREAMBLE[0] || !is_timing(0, END_OF_PICTURE) {
            return None;
        }
        let number = line_number(pairs)?;
        let expected = self
            .declared
            .into_iter()
            .chain(self.line.as_ref().map(Line::raster));
        let has_sav = |raster: &Raster| is_timing(raster.picture_start() - TIMING_CLOCKS, 0);
        let sav_is_missing = |raster: &Raster| {
            pairs
                .get(raster.picture_start())
                .is_none_or(|pair| pair[0] == LOST)
        };
        let raster = expected
            .clone()
            .chain(Raster::ALL.iter().copied())
            .find(has_sav);
        raster
            .or(expected.clone().find(sav_is_missing))
            .filter(|raster| number <= raster.lines())
    }

    fn take_line(&mut self, raster: Raster) {
        let (start, length) = (self.position(), 2 * raster.line_clocks());
        (self.unread, self.searched) = (self.unread_words(), 0);
        let is_first = self.line.is_none();
        let line = self.line.get_or_insert_with(|| Line::black(raster));
        let words = &self.words[self.at..self.words.len().min(self.at + length)];
        line.words.clear();
        line.words.extend_from_slice(words.as_chunks().0);
        line.words.resize(length / 2, [LOST; 2]);
        line.faults.clear();

        let frame_lines = u64::from(raster.lines());
        let last_number = u64::from(line.number()).min(frame_lines);
        let number = line_number(&line.words)
            .map(u64::from)
            .filter(|&number| number <= frame_lines);
        // The words that went by say how many frames passed, and the line number says the rest.
        let by_count = ((start - self.last_start + length as u64 / 2) / length as u64).max(1);
        let by_number = number.map_or(by_count, |number| {
            (number + frame_lines - last_number - 1) % frame_lines + 1
        });
        let elapsed = by_number
            + (by_count + frame_lines / 2).saturating_sub(by_number) / frame_lines * frame_lines;
        (line.raster, line.place.line) = (raster, last_number as u16);
        if is_first {
            line.place.line = number.unwrap_or(1) as u16;
        } else {
            line.advance(elapsed);
            if !self.locked && !self.after_gap {
                line.faults.push(Rule::TimingWord);
            } else if self.locked && elapsed > 1 {
                line.faults.push(Rule::LineNumber);
            }
        }
        line.raster = refine(line);
        line.clock_is_known = self.declared == Some(line.raster);
        line.follows_loss =
            self.after_gap || lacks_words(line.words[line.ancillary_space()].as_flattened());
        check(line, self.picture_crc);

        let picture = line.words[raster.picture_start()..].as_flattened();
        self.picture_crc = dispatch!(Level::new(), _ => match lacks_words(picture) {
            true => None,
            false => Some(line.picture_crc()),
        });
        (self.last_start, self.at) = (start, self.at + length);
        (self.locked, self.after_gap) = (true, false);
    }
}

fn preamble_errors(pairs: &[[u16; 2]]) -> u32 {
    let words =
        (pairs.iter().zip(PREAMBLE)).flat_map(|(pair, right)| pair.map(|word| (word, right)));
    words
        .filter(|&(word, _)| word != LOST)
        .map(|(word, right)| (word ^ right).count_ones())
        .sum()
}

/// The line number, if both streams give the same.
fn line_number(pairs: &[[u16; 2]]) -> Option<u16> {
    let ([low, low_again], [high, high_again]) = (pairs[TIMING_CLOCKS], pairs[TIMING_CLOCKS + 1]);
    let number = low >> 2 & 0x7F | (high >> 2 & 0x0F) << 7;
    (low == low_again && high == high_again && low != LOST && high != LOST && number > 0)
        .then_some(number)
}

/// Interlaced and progressive lines have the same length; only some lines' F and V bits differ.
fn refine(line: &Line) -> Raster {
    let fits = |raster: &Raster| {
        raster.line_clocks() == line.raster.line_clocks()
            && line
                .words
                .starts_with(&line::header(*raster, line.number()))
    };
    let same_clock = Raster::ALL
        .iter()
        .filter(|raster| raster.clock_ratio() == line.raster.clock_ratio());
    std::iter::once(&line.raster)
        .chain(same_clock)
        .copied()
        .find(fits)
        .unwrap_or(line.raster)
}

/// Notes what is wrong with the words that frame a line.
fn check(line: &mut Line, picture_crc: Option<Crc>) {
    let differs = |at: usize, right: &[[u16; 2]]| {
        let words = line.words[at..].as_flattened().iter();
        words
            .zip(right.as_flattened())
            .any(|(&word, &right)| word != LOST && word != right)
    };
    let header = line::header(line.raster, line.number());
    let sav = line::timing(line.raster, line.number(), false);
    let received = &line.words[..HEADER_CLOCKS];
    let crc = picture_crc
        .filter(|_| !lacks_words(received.as_flattened()))
        .map(|crc| crc.over(received));
    for (broken, rule) in [
        (
            differs(0, &header[..TIMING_CLOCKS]) || differs(line.ancillary_space().end, &sav),
            Rule::TimingWord,
        ),
        (
            differs(TIMING_CLOCKS, &header[TIMING_CLOCKS..]),
            Rule::LineNumber,
        ),
        (
            crc.is_some_and(|crc| differs(HEADER_CLOCKS, &crc.words())),
            Rule::LineCrc,
        ),
    ] {
        if broken && !line.faults.contains(&rule) {
            line.faults.push(rule);
        }
    }
}
