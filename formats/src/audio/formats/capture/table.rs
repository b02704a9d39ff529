//! How a table is laid out, as far as its first lines show.

use super::lines::is_comment;
use super::wires::Timing;
use super::{sigrok, text};

/// Each unit's names, and its power of a thousand.
const UNITS: [(&str, i32); 5] = [
    ("s sec secs second seconds", 0),
    ("ms milliseconds", 1),
    ("us \u{b5}s \u{3bc}s \u{fffd}s microseconds", 2),
    ("ns nanoseconds", 3),
    ("ps picoseconds", 4),
];
const TIME_NAMES: &str = "time timestamp t zeit sample samples index";

pub struct Layout {
    /// A space stands for any run of them.
    pub separator: u8,
    /// Of each column; empty for one that holds no levels.
    pub names: Vec<String>,
    pub time_column: Option<usize>,
    /// The seconds in one step of the time column; without one, in a row.
    pub unit: f64,
    pub timing: Timing,
}

type Row<'a> = Vec<&'a str>;

impl Layout {
    /// Whether the line holds the names of the columns.
    pub fn is_heading(&self, line: &[u8]) -> bool {
        let mut pairs = cells(line, self.separator).zip(&self.names);
        pairs.all(|(cell, name)| name.is_empty() || cell == name.as_bytes())
    }

    pub fn of(head: &[String]) -> Option<Self> {
        let separator = separator(head);
        let holds_data = |line: &&String| is_data(line.as_bytes(), separator);
        let (preface, body) = head.split_at(head.iter().position(|line| holds_data(&line))?);
        let rows: Vec<Row> = body
            .iter()
            .filter(holds_data)
            .map(|line| split(line, separator))
            .collect();
        let width = rows[0].len();
        let column = |at: usize| {
            rows.iter()
                .filter_map(move |row| row.get(at))
                .map(|cell| cell.as_bytes())
        };

        // There may be a title above the names, and units below them. NumPy makes them a comment.
        let headings = preface
            .iter()
            .rev()
            .take(3)
            .take_while(|line| !line.starts_with("; "));
        let headings =
            headings.map(|line| split(line.trim_start_matches(['#', '%', '/']), separator));
        let headings: Vec<Row> = headings
            .filter(|row| row.len() >= width && !row.concat().is_empty())
            .collect();
        let is_time = |name: &&str| {
            words(name)
                .next()
                .is_some_and(|word| is_among(word, TIME_NAMES))
        };
        let heading = headings
            .iter()
            .find(|row| row.iter().any(is_time))
            .or(headings.first());

        let rises = |at: &usize| width > 1 && column(*at).filter_map(number).is_sorted();
        // Runs of bits may rise too, but hold no other digit.
        let counts = column(0).flatten().any(|byte| (b'2'..=b'9').contains(byte));
        let named = heading.and_then(|names| names.iter().position(is_time));
        let time_column = named.filter(rises).or(counts.then_some(0).filter(rises));
        let named_unit = time_column.and_then(|at| {
            headings
                .iter()
                .flat_map(|row| words(row[at.min(row.len() - 1)]))
                .find_map(unit_of)
        });

        // sigrok gives its rate and its channels in comments.
        let comment = |key: &str| {
            preface
                .iter()
                .find_map(|line| Some(line.split_once(key)?.1))
        };
        let listed = comment("; Channels (").and_then(|rest| rest.split_once(':'));
        let mut listed = listed.into_iter().flat_map(|(_, list)| list.split(','));
        let is_level =
            |cell| text::value(cell).is_some() || matches!(number(cell), Some(0.0 | 1.0));
        let name = |at: usize| match heading.filter(|names| !names.contains(&"logic")) {
            _ if Some(at) == time_column || !column(at).any(is_level) => String::new(),
            Some(names) => names[at].to_owned(),
            None => listed
                .next()
                .map_or(at.to_string(), |name| name.trim().to_owned()),
        };
        let rate = comment("; Samplerate:").or(comment("META samplerate:"));
        let is_whole = time_column.is_none_or(|at| {
            column(at)
                .filter_map(number)
                .all(|time| time.fract() == 0.0)
        });
        let (unit, timing) = match (rate.and_then(sigrok::hertz), named_unit) {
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
            names: (0..width).map(name).collect(),
            time_column,
            unit,
            timing,
        })
    }
}

/// The first that most lines hold. A comma comes last, as it may be a decimal one.
fn separator(head: &[String]) -> u8 {
    let lines = || {
        head.iter()
            .map(String::as_bytes)
            .filter(|line| !is_comment(line))
    };
    let is_used =
        |byte: &u8| 2 * lines().filter(|line| line.contains(byte)).count() > lines().count();
    b";\t|,".iter().copied().find(is_used).unwrap_or(b' ')
}

fn split(line: &str, separator: u8) -> Row<'_> {
    let text = |cell| str::from_utf8(cell).unwrap_or_default();
    cells(line.as_bytes(), separator).map(text).collect()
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

pub fn cells(line: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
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

pub fn is_data(line: &[u8], separator: u8) -> bool {
    let is_value = |cell: &[u8]| number(cell).is_some() || text::value(cell).is_some();
    !is_comment(line)
        && cells(line, separator)
            .next()
            .is_some_and(|cell| !cell.is_empty() && is_value(cell))
}

/// With a decimal point or comma.
pub fn number(cell: &[u8]) -> Option<f64> {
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
