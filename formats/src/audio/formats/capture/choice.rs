//! Which of a capture's signals are the data, and which is the clock.

use super::refuse;
use super::wires::{Signal, Tap};
use crate::audio::model::{Capture, Edge, Result, limits, warning};

/// A wider bus is a number.
const WIDEST_BUS: usize = 8;

pub struct Choice {
    /// The data, and then the clock if there is one.
    pub taps: Vec<Tap>,
    pub has_clock: bool,
    /// What was chosen without being named.
    pub notes: Vec<String>,
}

pub fn choose(signals: &[Signal], options: &Capture) -> Result<Choice> {
    let with_list = |why: String| {
        let shown = |signal: &Signal| match (signal.width, signal.range) {
            (1, _) => signal.name.clone(),
            (_, (last, first)) => format!("{}[{first}:{last}]", signal.name),
        };
        let (wires, buses) = (
            signals.iter().filter(|it| it.width == 1),
            signals.iter().filter(|it| it.width > 1),
        );
        refuse(format!(
            "{why}. Its signals are: {}",
            warning::list(wires.chain(buses).map(shown))
        ))
    };
    let mut notes = Vec::new();
    let clock = match options.clock.as_deref() {
        Some("none") => None,
        Some(name) => match find(signals, name).as_deref() {
            Ok(&[tap]) => Some(tap),
            Ok(_) => return with_list(format!("`{name}` is a bus, and no clock")),
            Err(why) => return with_list(why.clone()),
        },
        None => match leaves(signals, |it| {
            is_clock(leaf(it)) && !options.signals.iter().any(|name| is_called(it, name))
        })[..]
        {
            [] => None,
            [only] => {
                notes.push(format!("`{}` is taken as the clock", only.name));
                Some(Tap {
                    id: only.id,
                    bit: 0,
                })
            }
            _ => {
                return with_list(
                    "the clock is not plain; add --clock-signal NAME, or --clock-signal none"
                        .into(),
                );
            }
        },
    };
    let mut taps = Vec::new();
    for name in &options.signals {
        match find(signals, name) {
            Ok(found) => taps.extend(found),
            Err(why) => return with_list(why),
        }
    }
    if taps.is_empty() {
        let is_control = |name: &str| {
            is_clock(name) || has_word(name, &["rst", "rstn", "reset", "resetn", "en", "enable"])
        };
        let is_data =
            |it: &Signal| clock.is_none_or(|clock| clock.id != it.id) && !is_control(leaf(it));
        let [only] = leaves(signals, is_data)[..] else {
            return with_list(
                "the data is not plain; add --signal NAME, and --clock-signal NAME for its clock"
                    .into(),
            );
        };
        notes.extend((signals.len() > 1).then(|| format!("`{}` is taken as the data", only.name)));
        taps.push(Tap {
            id: only.id,
            bit: 0,
        });
    }
    if clock.is_none() && options.edge != Edge::Rising {
        return with_list("--clock-edge needs --clock-signal NAME".into());
    }
    limits::check(
        "the number of signals to read",
        taps.len() as u64,
        limits::TAPS,
    )?;
    taps.extend(clock);
    Ok(Choice {
        taps,
        has_clock: clock.is_some(),
        notes,
    })
}

/// The wires that pass the test, outermost first, and each only under its first name. It stops at two.
fn leaves(signals: &[Signal], test: impl Fn(&Signal) -> bool) -> Vec<&Signal> {
    let mut wires: Vec<_> = signals
        .iter()
        .filter(|it| it.width == 1 && test(it))
        .collect();
    wires.sort_by_key(|wire| depth(wire));
    let Some(&first) = wires.first() else {
        return wires;
    };
    let is_port_of_it = |other: &Signal| leaf(other) == leaf(first) && depth(other) > depth(first);
    let other = wires
        .into_iter()
        .find(|other| other.id != first.id && !is_port_of_it(other));
    [first].into_iter().chain(other).collect()
}

/// The wires of `NAME` or `NAME[3]`. Of several signals with that name, the outermost is meant.
fn find(signals: &[Signal], name: &str) -> std::result::Result<Vec<Tap>, String> {
    let indexed = name
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['));
    let (name, index) = match indexed.map(|(bus, index)| (bus, index.parse::<i64>())) {
        Some((bus, Ok(index))) if !signals.iter().any(|it| is_called(it, name)) => {
            (bus, Some(index))
        }
        _ => (name, None),
    };
    let rank = |signal: &Signal| (!signal.name.ends_with(name), depth(signal));
    let mut found: Vec<_> = signals.iter().filter(|it| is_called(it, name)).collect();
    found.sort_by_key(|signal| rank(signal));
    let Some(&signal) = found.first() else {
        return Err(format!("there is no signal `{name}`"));
    };
    if found
        .iter()
        .any(|other| other.id != signal.id && rank(other) == rank(signal))
    {
        return Err(format!(
            "several signals are called `{name}`; give its scopes too"
        ));
    }
    let (tap, (last, first)) = (|bit| Tap { id: signal.id, bit }, signal.range);
    match index {
        Some(index) if (last.min(first)..=last.max(first)).contains(&index) => {
            Ok(vec![tap(index.abs_diff(last) as usize)])
        }
        None if signal.width <= WIDEST_BUS => Ok((0..signal.width).map(tap).collect()),
        _ => Err(format!(
            "pick one of the {} bits of `{name}`, as in {name}[{last}]",
            signal.width
        )),
    }
}

fn is_called(signal: &Signal, name: &str) -> bool {
    let split =
        (signal.name.len().checked_sub(name.len())).and_then(|at| signal.name.split_at_checked(at));
    split.is_some_and(|(scopes, end)| {
        end.eq_ignore_ascii_case(name) && (scopes.is_empty() || scopes.ends_with('.'))
    })
}

fn leaf(signal: &Signal) -> &str {
    signal.name.rsplit('.').next().unwrap_or_default()
}

fn depth(signal: &Signal) -> usize {
    signal.name.matches('.').count()
}

pub fn is_clock(name: &str) -> bool {
    has_word(name, &["clk", "clock", "sck", "sclk", "bclk", "mclk"])
        && !has_word(name, &["en", "enable"])
}

fn has_word(name: &str, words: &[&str]) -> bool {
    let mut own = name.split(|letter: char| !letter.is_ascii_alphabetic());
    own.any(|own| words.iter().any(|word| own.eq_ignore_ascii_case(word)))
}
