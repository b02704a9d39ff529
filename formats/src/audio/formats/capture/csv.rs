//! A logic analyzer's table: a row for each sample or for each edge, mostly with a time.

use super::bits::Frame;
use super::lines::{Lines, is_comment};
use super::text::{self, Value};
use super::wires::{Moment, Moments, Signal, Tap, Timing};
use super::{choice, excerpt, refuse, sampler, sigrok};
use crate::audio::model::{Capture, Description, Format, Result};
use crate::audio::parts::{Opened, Source};

/// Each unit's names, and its power of a thousand.
const UNITS: [(&str, i32); 5] = [
    ("s sec secs second seconds", 0),
    ("ms milliseconds", 1),
    ("us \u{b5}s \u{3bc}s \u{fffd}s microseconds", 2),
    ("ns nanoseconds", 3),
    ("ps picoseconds", 4),
];
const TIME_NAMES: &str = "time timestamp t zeit sample samples index";

pub fn recognises(head: &[String]) -> bool {
    Layout::of(head).is_some_and(|layout| {
        let has_clock = layout.names.iter().any(|name| choice::is_clock(name));
        layout.time_column.is_some() || layout.timing != Timing::Unknown || has_clock
    })
}

pub fn open(mut source: Source, options: &Capture) -> Result<Opened> {
    let Some(layout) = Layout::of(&Lines::head(&mut source)?) else {
        return refuse(
            "it has no rows of numbers; export times as seconds, and a column for each wire",
        );
    };
    let columns = layout.names.iter().enumerate();
    let columns =
        columns.filter(|&(column, name)| Some(column) != layout.time_column && !name.is_empty());
    let signals: Vec<_> = columns
        .map(|(column, name)| Signal::wire(name, column))
        .collect();
    let (choice, timing) = (choice::choose(&signals, options)?, layout.timing);
    let rows = Rows {
        lines: Lines::new(source)?,
        layout,
        taps: choice.taps.clone(),
        count: 0,
        last: None,
        shortest: f64::INFINITY,
    };
    sampler::open(rows, timing, choice, Format::Csv, options)
}

struct Layout {
    /// A space stands for any run of them.
    separator: u8,
    names: Vec<String>,
    time_column: Option<usize>,
    /// The seconds in one step of the time column; without one, in a row.
    unit: f64,
    timing: Timing,
}

impl Layout {
    fn of(head: &[String]) -> Option<Self> {
        let rows = head.iter().filter(|line| !is_comment(line.as_bytes()));
        let is_used = |separator: &u8| {
            rows.clone()
                .filter(|row| row.as_bytes().contains(separator))
                .count()
                * 2
                > rows.clone().count()
        };
        let separator = b";\t|,".iter().copied().find(is_used).unwrap_or(b' ');
        let split = |line: &str| {
            Vec::from_iter(
                cells(line.as_bytes(), separator)
                    .map(|cell| String::from_utf8_lossy(cell).into_owned()),
            )
        };
        let first = head
            .iter()
            .position(|line| is_data(line.as_bytes(), separator))?;
        let rows: Vec<_> = head[first..]
            .iter()
            .filter(|line| is_data(line.as_bytes(), separator))
            .map(|line| split(line))
            .collect();
        let width = rows[0].len();

        let comment = |key: &str| {
            head[..first]
                .iter()
                .find_map(|line| line.split_once(key).map(|parts| parts.1))
        };
        let heading = head[..first]
            .iter()
            .rev()
            .map(|line| split(line.trim_start_matches(['#', '%', '/'])));
        let heading = heading
            .take(2)
            .find(|names| names.len() >= width && names.iter().any(|name| !name.is_empty()));
        let mut names = heading
            .filter(|_| !head[first - usize::from(first > 0)].starts_with("; "))
            .unwrap_or_default();
        let times = |column: usize| {
            rows.iter()
                .filter_map(move |row| number(row.get(column)?.as_bytes()))
        };
        let is_named_time = |name: &String| {
            words(name).next().is_some_and(|word| {
                is_among(word, TIME_NAMES) || word.len() > 2 && unit_of(word).is_some()
            })
        };
        // Bits do not rise for long, and runs of them hold no other digit.
        let is_beyond_bits = |column: usize| {
            rows.iter()
                .filter_map(|row| row.get(column))
                .any(|cell| cell.contains(|c| ('2'..='9').contains(&c)))
        };
        let rises = |column| times(column).is_sorted() && is_beyond_bits(column);
        let named_time = names
            .iter()
            .position(is_named_time)
            .filter(|&column| times(column).is_sorted());
        let time_column = named_time.or(rises(0).then_some(0)).filter(|_| width > 1);
        let named_unit = time_column.and_then(|column| words(names.get(column)?).find_map(unit_of));

        // sigrok names its channels in a comment.
        let listed = comment("; Channels (").and_then(|rest| rest.split_once(':'));
        let mut listed = listed
            .into_iter()
            .flat_map(|(_, list)| list.split(','))
            .map(str::trim);
        if names.is_empty() || names.iter().any(|name| name == "logic") {
            let name = |column| match Some(column) == time_column {
                true => String::new(),
                false => listed.next().map_or(column.to_string(), String::from),
            };
            names = (0..width).map(name).collect();
        }
        let rate = comment("; Samplerate:")
            .or(comment("META samplerate:"))
            .and_then(sigrok::hertz);
        let is_whole =
            time_column.is_none_or(|column| times(column).all(|time| time.fract() == 0.0));
        let (unit, timing) = match (rate, named_unit) {
            (Some(rate), _) if is_whole => {
                let steps = time_column.map_or(1.0, |_| sigrok_steps(rate, comment("libsigrok ")));
                (1.0 / (steps * rate), Timing::Sampled(rate))
            }
            (_, Some(unit)) => (unit, Timing::Seconds),
            _ if is_whole => (1.0, Timing::Unknown),
            _ => (1.0, Timing::Seconds),
        };
        Some(Self {
            separator,
            names,
            time_column,
            unit,
            timing,
        })
    }
}

/// The steps of sigrok's time column in one sample. Up to version 0.5 it rounds that down, so that
/// at 24 MHz its nanoseconds are 1.6 % short.
fn sigrok_steps(rate: f64, version: Option<&str>) -> f64 {
    let steps = 1e3_f64.powf((rate.log10() / 3.0 - 1e-9).ceil()) / rate;
    match version.is_some_and(|version| version.starts_with("0.4") || version.starts_with("0.5")) {
        true => steps.floor().max(1.0),
        false => steps,
    }
}

fn cells(line: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    let mut is_quoted = false;
    let cells = line.split(move |&byte| {
        is_quoted ^= byte == b'"';
        byte == separator && !is_quoted
    });
    let bare = cells.map(|cell| match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        cell => cell,
    });
    bare.filter(move |cell| separator != b' ' || !cell.is_empty())
}

fn is_data(line: &[u8], separator: u8) -> bool {
    let is_value = |cell: &[u8]| number(cell).is_some() || text::value(cell).is_some();
    !is_comment(line)
        && cells(line, separator)
            .next()
            .is_some_and(|cell| !cell.is_empty() && is_value(cell))
}

/// With a decimal point or comma.
fn number(cell: &[u8]) -> Option<f64> {
    let text = str::from_utf8(cell).ok()?;
    let number = text.parse().or_else(|_| {
        text.replace(',', ".")
            .replace('\u{2212}', "-")
            .trim()
            .parse()
    });
    number.ok().filter(|number: &f64| number.abs() < 1e30)
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|letter: char| letter.is_ascii() && !letter.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ')
        .any(|other| other.eq_ignore_ascii_case(word.trim()))
}

fn unit_of(word: &str) -> Option<f64> {
    UNITS
        .iter()
        .find(|unit| is_among(word, unit.0))
        .map(|unit| 1e3_f64.powi(-unit.1))
}

struct Rows {
    lines: Lines,
    layout: Layout,
    taps: Vec<Tap>,
    count: u64,
    last: Option<Moment>,
    /// The least time between two rows, for which the last row stands.
    shortest: f64,
}

impl Rows {
    fn row(&self) -> std::result::Result<Moment, String> {
        let Layout {
            separator,
            time_column,
            unit,
            ..
        } = self.layout;
        let mut moment = Moment {
            time: self.count as f64 * unit,
            levels: Frame::default(),
        };
        let mut missing = self.taps.len() + time_column.iter().len();
        for (column, cell) in cells(&self.lines.line, separator).enumerate() {
            let wrong = |what: &str| format!("`{}` is {what}", excerpt(cell));
            if Some(column) == time_column {
                let is_later = |time: &f64| self.last.is_none_or(|last| *time >= last.time);
                let time = number(cell).map(|time| time * unit).filter(is_later);
                (moment.time, missing) = (time.ok_or_else(|| wrong("no later time"))?, missing - 1);
            }
            for (place, _) in self
                .taps
                .iter()
                .enumerate()
                .filter(|(_, tap)| tap.id == column)
            {
                let level = match text::value(cell) {
                    Some(Value::Unknown) => None,
                    Some(value) => Some(value == Value::One),
                    None => match number(cell) {
                        Some(level @ (0.0 | 1.0)) => Some(level == 1.0),
                        _ => return Err(wrong("no logic level")),
                    },
                };
                moment.levels.set(place, level);
                missing -= 1;
            }
        }
        match missing {
            0 => Ok(moment),
            _ => Err("a column is missing".into()),
        }
    }
}

impl Moments for Rows {
    fn next(&mut self, file: &mut Description) -> Result<Option<Moment>> {
        while self.lines.advance()? {
            let (line, number) = (&self.lines.line, self.lines.number);
            if self.lines.goes_on {
                return refuse(format!("line {number} is too long for a row"));
            } else if !is_data(line, self.layout.separator) {
                let is_empty = cells(line, self.layout.separator).all(<[u8]>::is_empty);
                if self.count > 0 && !is_empty && !is_comment(line) {
                    file.warn("lines that are no rows of numbers are skipped");
                }
                continue;
            }
            match self.row() {
                Ok(moment) => {
                    let interval = self
                        .last
                        .replace(moment)
                        .map(|last| moment.time - last.time);
                    self.shortest = interval
                        .filter(|&it| it > 0.0)
                        .map_or(self.shortest, |it| it.min(self.shortest));
                    self.count += 1;
                    return Ok(Some(moment));
                }
                Err(fault) if self.lines.advance()? => {
                    return refuse(format!("in line {number}, {fault}"));
                }
                Err(fault) => file.warn(format!("the last line is dropped: {fault}")),
            }
        }
        let last = self.last.take().filter(|_| self.shortest.is_finite());
        Ok(last.map(|last| Moment {
            time: last.time + self.shortest,
            ..last
        }))
    }
}
