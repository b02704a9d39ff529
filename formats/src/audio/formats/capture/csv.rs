//! A logic analyzer's table: a row for each sample or for each edge, mostly with a time.

use super::bits::Frame;
use super::lines::{Lines, is_comment};
use super::table::{Layout, cells, is_data, number};
use super::text::{self, Value};
use super::wires::{Moment, Moments, Signal, Tap, Timing};
use super::{choice, excerpt, refuse, sampler};
use crate::audio::model::{Capture, Description, Format, Result};
use crate::audio::parts::{Opened, Source};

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
    let columns = columns.filter(|(_, name)| !name.is_empty());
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
                let has_level =
                    cells(line, self.layout.separator).any(|cell| text::value(cell).is_some());
                let is_heading = self.count == 0 && (!has_level || self.layout.is_heading(line));
                if !is_heading && !is_empty && !is_comment(line) {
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
