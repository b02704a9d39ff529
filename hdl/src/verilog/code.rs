//! Statements as text, still in their tree, so that those of several registers can share an `if`.

use super::text::{Text, indent};

/// Beyond this, a statement does not share the line of its `if`.
const SHORT_LINE: usize = 88;

#[derive(Clone)]
pub enum Code {
    Line(String),
    /// The test, and what is done if it holds and if not.
    If(Text, [Vec<Code>; 2]),
    /// The subject, and each label with its arm. The last is the default.
    Case(String, Vec<(String, Vec<Code>)>),
}

/// Adds one register's statements to those of others, inside their `if`s where the test is the same.
pub fn merge(shared: &mut Vec<Code>, own: Vec<Code>) {
    // Its own statements must keep their order.
    let mut earliest = 0;
    for code in own {
        let same = (earliest..shared.len()).find(|&at| match (&shared[at], &code) {
            (Code::If(test, _), Code::If(own, _)) => test.to_string() == own.to_string(),
            _ => false,
        });
        earliest = same.unwrap_or(shared.len()) + 1;
        match (same.map(|at| &mut shared[at]), code) {
            (Some(Code::If(_, branches)), Code::If(_, own)) => {
                (branches.iter_mut().zip(own)).for_each(|(branch, own)| merge(branch, own));
            }
            (_, code) => shared.push(code),
        }
    }
}

/// The statements, one below the other.
pub fn lines(body: &[Code]) -> String {
    body.iter().map(Code::text).collect::<Vec<_>>().join("\n")
}

/// `head`, which is such as an `if` or an `always`, and its statements.
pub fn headed(head: &str, body: &[Code]) -> String {
    match body {
        [] => format!("{head} ;"),
        [Code::Line(line)] if head.len() + line.len() < SHORT_LINE => format!("{head} {line}"),
        [Code::Line(line)] => format!("{head}\n    {line}"),
        _ => format!("{head} begin\n{}\nend", indent(&lines(body))),
    }
}

impl Code {
    /// If this is an `if` with only one branch: its test, with those of such `if`s inside, and body.
    fn guarded(&self) -> Option<(Text, &[Code])> {
        let (test, body) = match self {
            Self::If(test, [then, none]) if none.is_empty() => (test.clone(), then),
            Self::If(test, [none, otherwise]) if none.is_empty() => {
                (test.clone().inverted(), otherwise)
            }
            _ => return None,
        };
        Some(match body.first().and_then(Self::guarded) {
            Some((inner, only)) if body.len() == 1 => (Text::binary(test, "&", inner), only),
            _ => (test, body),
        })
    }

    fn text(&self) -> String {
        if let Some((test, body)) = self.guarded() {
            return headed(&format!("if ({test})"), body);
        }
        match self {
            Self::Line(line) => line.clone(),
            Self::If(test, [then, otherwise]) => {
                let then = headed(&format!("if ({test})"), then);
                let gap = if then.ends_with("\nend") { ' ' } else { '\n' };
                match &otherwise[..] {
                    [next @ Self::If(..)] => format!("{then}{gap}else {}", next.text()),
                    _ => format!("{then}{gap}{}", headed("else", otherwise)),
                }
            }
            Self::Case(subject, arms) => {
                let arm = |(label, body): &(String, Vec<Code>)| headed(&format!("{label}:"), body);
                let arms: Vec<String> = arms.iter().map(arm).collect();
                format!("case ({subject})\n{}\nendcase", indent(&arms.join("\n")))
            }
        }
    }
}
