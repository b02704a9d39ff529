//! The value change dump of IEEE 1364, with GHDL's nine levels.

use std::collections::HashMap;
use std::ops::Range;

use super::bits::Frame;
use super::lines::Lines;
use super::wires::{Moment, Moments, Signal, Timing};
use super::{choice, excerpt, refuse, sampler};
use crate::audio::model::{Capture, Description, Error, Format, Result, limits};
use crate::audio::parts::{Opened, Source};

pub fn recognises(head: &[String]) -> bool {
    let keywords = [
        "$date",
        "$version",
        "$timescale",
        "$comment",
        "$scope",
        "$var",
    ];
    let first = head
        .iter()
        .map(|line| line.trim_start())
        .find(|line| !line.starts_with("META "));
    first.is_some_and(|line| keywords.iter().any(|keyword| line.starts_with(keyword)))
}

pub fn open(source: Source, options: &Capture) -> Result<Opened> {
    let mut words = Words {
        lines: Lines::new(source)?,
        word: 0..0,
    };
    let Header {
        signals, ids, tick, ..
    } = Header::read(&mut words)?;
    let choice = choice::choose(&signals, options)?;
    let code = |id| {
        ids.iter()
            .find(|(_, other)| **other == id)
            .map(|(code, _)| code.clone())
    };
    let taps = choice
        .taps
        .iter()
        .filter_map(|tap| Some((code(tap.id)?, tap.bit)));
    let unknown = Frame {
        high: 0,
        unknown: (1 << choice.taps.len()) - 1,
    };
    let changes = Changes {
        words,
        taps: taps.collect(),
        tick: tick.unwrap_or(1.0),
        time: 0,
        levels: unknown,
        given: unknown,
        value: Vec::new(),
        is_over: false,
    };
    let timing = tick.map_or(Timing::Unknown, |_| Timing::Seconds);
    sampler::open(changes, timing, choice, Format::Vcd, options)
}

struct Words {
    lines: Lines,
    word: Range<usize>,
}

impl Words {
    #[inline]
    fn advance(&mut self) -> Result<bool> {
        loop {
            let (line, mut at) = (&self.lines.line, self.word.end);
            while at < line.len() && line[at] <= b' ' {
                at += 1;
            }
            self.word = at..at;
            while self.word.end < line.len() && line[self.word.end] > b' ' {
                self.word.end += 1;
            }
            if !self.word.is_empty() {
                return Ok(true);
            }
            self.word = 0..0;
            if !self.lines.advance()? {
                return Ok(false);
            }
        }
    }

    #[inline]
    fn word(&self) -> &[u8] {
        &self.lines.line[self.word.clone()]
    }

    /// The first few words before the next `$end`.
    fn section(&mut self) -> Result<Vec<String>> {
        let mut words = Vec::new();
        while self.advance()? && self.word() != b"$end" {
            words.extend(
                (words.len() < 8).then(|| String::from_utf8_lossy(self.word()).into_owned()),
            );
        }
        Ok(words)
    }
}

#[derive(Default)]
struct Header {
    signals: Vec<Signal>,
    /// By the code that stands for a signal in the changes.
    ids: HashMap<Vec<u8>, usize>,
    /// In seconds.
    tick: Option<f64>,
    /// The scopes so far, each with its dot, and where each starts.
    path: String,
    scopes: Vec<usize>,
}

impl Header {
    fn read(words: &mut Words) -> Result<Self> {
        let (mut header, mut name_bytes) = (Self::default(), 0);
        while words.advance()? {
            let keyword = words.word().to_vec();
            if !keyword.starts_with(b"$") {
                continue;
            }
            match (&*keyword, &*words.section()?) {
                (b"$enddefinitions", _) => return Ok(header),
                (b"$timescale", scale) => header.tick = seconds(&scale.concat()),
                (b"$scope", [.., name]) => {
                    header.scopes.push(header.path.len());
                    header.path += &format!("{name}.");
                }
                (b"$upscope", _) => header.path.truncate(header.scopes.pop().unwrap_or(0)),
                (b"$var", [kind, width, code, name @ ..])
                    if !["real", "string", "event", "parameter"].contains(&&**kind) =>
                {
                    name_bytes += header.path.len() + code.len() + name.concat().len();
                    header.declare(width, code, name);
                }
                _ => {}
            }
            limits::check(
                "the number of signals in a VCD",
                header.signals.len() as u64,
                limits::VCD_SIGNALS,
            )?;
            let bytes = (name_bytes + header.path.len()).max(8 * header.scopes.len());
            limits::check(
                "the bytes of a VCD's names",
                bytes as u64,
                limits::VCD_NAME_BYTES,
            )?;
        }
        Err(Error::Malformed("the VCD ends within its header".into()))
    }

    /// The name is such as `pdm`, `bus [7:0]`, `bus[7:0]`, `bus [3]` or `Channel 0`.
    fn declare(&mut self, width: &str, code: &str, name: &[String]) {
        let (name, width) = (
            name.join(" ").replace(" [", "["),
            width.parse::<u16>().unwrap_or(1).max(1),
        );
        let ranged = || {
            let (bus, range) = name.strip_suffix(']')?.rsplit_once('[')?;
            let (first, last) = range.split_once(':')?;
            let (first, last): (i32, i32) = (first.parse().ok()?, last.parse().ok()?);
            (first.abs_diff(last) == u32::from(width - 1))
                .then_some((bus, (last.into(), first.into())))
        };
        let (name, range) = ranged().unwrap_or((&name, (0, i64::from(width) - 1)));
        let next = self.ids.len();
        self.signals.push(Signal {
            name: format!("{}{name}", self.path),
            id: *self.ids.entry(code.into()).or_insert(next),
            width: width.into(),
            range,
        });
    }
}

fn seconds(scale: &str) -> Option<f64> {
    let (number, unit) = scale.split_at(scale.find(|letter: char| letter.is_ascii_alphabetic())?);
    let thousandths = ["s", "ms", "us", "ns", "ps", "fs"]
        .iter()
        .position(|it| it.eq_ignore_ascii_case(unit))?;
    Some(number.parse::<f64>().ok()? / 1e3_f64.powi(thousandths as i32))
        .filter(|tick| (1e-18..1e3).contains(tick))
}

struct Changes {
    words: Words,
    /// Each one's code and bit.
    taps: Vec<(Vec<u8>, usize)>,
    tick: f64,
    time: u64,
    levels: Frame,
    given: Frame,
    /// A bus's value, while its code is read.
    value: Vec<u8>,
    is_over: bool,
}

impl Changes {
    fn moment(&mut self) -> Moment {
        self.given = self.levels;
        Moment {
            time: self.time as f64 * self.tick,
            levels: self.levels,
        }
    }

    /// The present word ends with a code, from `start` on, whose signal takes `self.value`.
    #[inline]
    fn change(&mut self, start: usize) {
        let code = &self.words.word()[start..];
        for (place, (own, bit)) in self.taps.iter().enumerate() {
            if own.first() != code.first() || own != code {
                continue;
            }
            // A short value is filled up with zeros, or with its first digit if that is unknown.
            let digit = match self.value.len().checked_sub(bit + 1) {
                Some(at) => self.value[at],
                None => self
                    .value
                    .first()
                    .copied()
                    .filter(|it| !b"1hH".contains(it))
                    .unwrap_or(b'0'),
            };
            let level = match digit {
                b'0' | b'l' | b'L' => Some(false),
                b'1' | b'h' | b'H' => Some(true),
                _ => None,
            };
            self.levels.set(place, level);
        }
    }
}

impl Moments for Changes {
    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        while !self.is_over && self.words.advance()? {
            self.value.clear();
            let word = self.words.word();
            match word[0] {
                b'#' => {
                    let time = str::from_utf8(&word[1..])
                        .ok()
                        .and_then(|it| it.parse().ok());
                    let Some(time) = time.filter(|&time| time >= self.time) else {
                        let (line, word) = (self.words.lines.number, excerpt(word));
                        if self.words.advance()? {
                            return refuse(format!(
                                "in line {line}, `{word}` is no later time than #{}",
                                self.time
                            ));
                        }
                        file.warn("the VCD is cut off; it is read as far as it goes");
                        break;
                    };
                    let moment =
                        (self.levels != self.given && time > self.time).then(|| self.moment());
                    self.time = time;
                    if moment.is_some() {
                        return Ok(moment);
                    }
                }
                b'b' | b'B' | b'r' | b'R' | b's' | b'S' => {
                    self.value.extend_from_slice(&word[1..]);
                    if self.words.advance()? {
                        self.change(0);
                    }
                }
                b'$' if word == b"$comment" => drop(self.words.section()?),
                b'$' => {}
                digit if b"01xXzZuUwWlLhH-".contains(&digit) => {
                    self.value.push(digit);
                    self.change(1);
                }
                _ => file.warn("words that are no value changes are skipped"),
            }
        }
        Ok((!std::mem::replace(&mut self.is_over, true)).then(|| self.moment()))
    }
}
