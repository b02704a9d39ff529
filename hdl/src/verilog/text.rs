//! Verilog as text: expressions with no needless brackets, and lines of a readable length.

use std::fmt::{self, Display};

use super::expression::Operator;

pub const COLUMNS: usize = 100;

/// An expression, as the parts of a concatenation, most significant first.
#[derive(Clone)]
pub struct Text {
    parts: Vec<Part>,
    /// The outermost operator, if there is just one part and it has one.
    operator: Option<Operator>,
}

#[derive(Clone)]
enum Part {
    Number(u128, usize),
    /// A net's name and width, and a range of its bits.
    Bits(String, usize, std::ops::Range<usize>),
    Repeated(String, usize),
}

impl Text {
    fn of(part: Part, operator: Option<Operator>) -> Self {
        let parts = vec![part];
        Self { parts, operator }
    }

    pub fn atom(text: String) -> Self {
        Self::repeated(text, 1)
    }

    pub fn repeated(bit: String, count: usize) -> Self {
        Self::of(Part::Repeated(bit, count), None)
    }

    pub fn number(value: i128, width: usize) -> Self {
        let spare = 128_usize.saturating_sub(width);
        Self::of(Part::Number((value as u128) << spare >> spare, width), None)
    }

    /// `width` bits from `low` upwards of a net of `size` bits.
    pub fn select(name: &str, size: usize, low: usize, width: usize) -> Self {
        Self::of(Part::Bits(name.into(), size, low..low + width), None)
    }

    pub fn binary(left: Self, operator: Operator, right: Self) -> Self {
        let chains = match left.operator {
            Some("+" | "-") => matches!(operator, "+" | "-"),
            Some(inner @ ("&" | "|" | "^")) => inner == operator,
            _ => false,
        };
        let right = match right.operator {
            Some(inner @ ("&" | "|" | "^")) if inner == operator => right.to_string(),
            _ => right.operand(),
        };
        let left = if chains {
            left.to_string()
        } else {
            left.operand()
        };
        Self::of(
            Part::Repeated(format!("{left} {operator} {right}"), 1),
            Some(operator),
        )
    }

    pub fn reduced(self, operator: Operator) -> Self {
        let inner = match self.operand() {
            inverse if inverse.starts_with('~') => format!("({inverse})"),
            plain => plain,
        };
        Self::of(
            Part::Repeated(format!("{operator}{inner}"), 1),
            Some("reduction"),
        )
    }

    pub fn choice(test: Self, then: Self, otherwise: Self) -> Self {
        let then = if then.operator == Some("?") {
            then.operand()
        } else {
            then.to_string()
        };
        let text = format!("{} ? {then} : {otherwise}", test.operand());
        Self::of(Part::Repeated(text, 1), Some("?"))
    }

    pub fn inverted(self) -> Self {
        match self.operand() {
            twice if twice.starts_with('~') => Self::atom(twice[1..].to_owned()),
            once => Self::atom(format!("~{once}")),
        }
    }

    /// Joins two, and makes one part of those that meet if it can.
    pub fn above(mut self, low: Self) -> Self {
        for part in low.parts {
            match (self.parts.last_mut(), part) {
                (Some(Part::Number(high, width)), Part::Number(low, bits))
                    if *width + bits < 128 =>
                {
                    (*high, *width) = (*high << bits | low, *width + bits);
                }
                (Some(Part::Bits(name, _, high)), Part::Bits(same, _, low))
                    if *name == same && high.start == low.end =>
                {
                    high.start = low.start;
                }
                (Some(Part::Repeated(bit, high)), Part::Repeated(same, low)) if *bit == same => {
                    *high += low;
                }
                (_, part) => self.parts.push(part),
            }
        }
        self.operator = None;
        self
    }

    pub fn operand(&self) -> String {
        match self.operator {
            Some(_) => format!("({self})"),
            None => self.to_string(),
        }
    }
}

impl Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let parts: Vec<String> = self.parts.iter().map(Part::to_string).collect();
        match &parts[..] {
            [only] => out.write_str(only),
            _ => write!(out, "{{{}}}", parts.join(", ")),
        }
    }
}

impl Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(bit, 1) => write!(out, "1'b{bit}"),
            // Such a number is most often a byte, or a word of video.
            Self::Number(word @ 64.., width @ 8..=10) => write!(out, "{width}'h{word:x}"),
            Self::Number(small @ ..1000, width) => write!(out, "{width}'d{small}"),
            Self::Number(large, width) => write!(out, "{width}'h{large:x}"),
            Self::Bits(name, size, bits) if bits.len() == *size => out.write_str(name),
            Self::Bits(name, _, bits) if bits.len() == 1 => write!(out, "{name}[{}]", bits.start),
            Self::Bits(name, _, bits) => write!(out, "{name}[{}:{}]", bits.end - 1, bits.start),
            Self::Repeated(text, 1) => out.write_str(text),
            Self::Repeated(bit, count) => write!(out, "{{{count}{{{bit}}}}}"),
        }
    }
}

/// Breaks a line of code that is too long, before its outermost and weakest operator.
pub fn fold(line: &str) -> String {
    const WEAKEST_FIRST: [&str; 8] = [", ", " : ", " ? ", " | ", " ^ ", " & ", " + ", " - "];
    if line.len() <= COLUMNS || line.contains(['"', '/']) {
        return line.to_owned();
    }
    let margin = line.len() - line.trim_start().len();
    let mut pieces = vec![(margin, line.trim_start())];
    let mut folded = Vec::new();
    while let Some((indent, piece)) = pieces.pop() {
        let (mut depth, mut best) = (0, None);
        let too_long = indent + piece.len() > COLUMNS;
        for (at, letter) in piece.char_indices().filter(|_| too_long) {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            if let Some(rank) = WEAKEST_FIRST
                .iter()
                .position(|gap| piece[at..].starts_with(gap))
            {
                // Of equals, the last that fits.
                let key = (
                    depth,
                    rank,
                    (COLUMNS - 2).abs_diff(indent + at)
                        + if indent + at < COLUMNS - 1 {
                            0
                        } else {
                            COLUMNS
                        },
                );
                let cut = (key, at + usize::from(letter == ','));
                best = Some(best.map_or(cut, |best| cut.min(best)));
            }
        }
        match best {
            Some(((depth, ..), at)) => {
                let deeper = if depth > 0 || indent == margin { 4 } else { 0 };
                pieces.extend([(indent + deeper, &piece[at + 1..]), (indent, &piece[..at])]);
            }
            None => folded.push(" ".repeat(indent) + piece),
        }
    }
    folded.join("\n")
}

pub fn indent(text: &str) -> String {
    let lines = text
        .lines()
        .map(|line| format!("    {line}").trim_end().to_owned());
    lines.collect::<Vec<_>>().join("\n")
}

/// Breaks each line between words. One that starts with a space stays as it is.
pub fn wrap(text: &str, columns: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split(' ') {
            if !paragraph.starts_with(' ') && line.len() + word.len() > columns {
                lines.push(std::mem::take(&mut line).trim_end().to_owned());
            }
            line += &format!("{word} ");
        }
        lines.push(line.trim_end().to_owned());
    }
    lines
}
