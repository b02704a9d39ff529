//! The values that a user gives to inputs and parameters.

use onebit_hdl::verilog::Direction;
use onebit_sim::guest::Port;

use super::roles::describe;
use super::wrong;
use crate::Result;

pub fn value_for(port: &Port, text: &str) -> Result<i128> {
    let limit = 1_i128 << port.width.min(126);
    match whole_number(text) {
        _ if port.direction == Direction::Output => {
            wrong(format!("--set cannot drive the {}", describe(port)))
        }
        Some(value) if (-limit / 2..limit).contains(&value) => Ok(value),
        _ => wrong(format!(
            "`{text}` is no whole number that fits the {}; write it like 5, -1, 0xff or 4'b0101",
            describe(port)
        )),
    }
}

/// A parameter's value as Verilog. It goes to Verilator and into a script of yosys's, so it is
/// never more than a number or a plain word.
pub fn literal(name: &str, text: &str) -> Result<String> {
    let is_plain = |text: &str| {
        !text.is_empty()
            && text
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "_.-/".contains(c))
    };
    let word = text.trim_matches('"');
    match whole_number(text) {
        _ if !is_plain(name) => wrong(format!("`{name}` is no name of a parameter")),
        Some(_) if text.contains('\'') => Ok(text.to_owned()),
        Some(value) if i32::try_from(value).is_ok() => Ok(value.to_string()),
        Some(value @ 0..) => Ok(format!("{}'d{value}", 128 - value.leading_zeros())),
        _ if text.parse().is_ok_and(f64::is_finite) => Ok(text.to_owned()),
        _ if is_plain(word) => Ok(format!("\"{word}\"")),
        _ => wrong(format!(
            "{name}={text}: a parameter is a number or a plain word, like 16, 8'hff or fast"
        )),
    }
}

/// Reads `12`, `-3`, `0xff`, `0b101` or `8'hff`.
fn whole_number(text: &str) -> Option<i128> {
    let text = text.replace('_', "").to_ascii_lowercase();
    let (sign, text) = text
        .strip_prefix('-')
        .map_or((1, &*text), |rest| (-1, rest));
    let (base, digits) = match text.split_once('\'') {
        Some((size, rest)) if size.bytes().all(|byte| byte.is_ascii_digit()) => {
            rest.trim_start_matches('s').split_at_checked(1)?
        }
        _ if text.starts_with("0x") || text.starts_with("0b") => text[1..].split_at(1),
        _ => ("d", text),
    };
    let radix = match base {
        "h" | "x" => 16,
        "d" => 10,
        "o" => 8,
        "b" => 2,
        _ => return None,
    };
    Some(sign * i128::try_from(u128::from_str_radix(digits, radix).ok()?).ok()?)
}
