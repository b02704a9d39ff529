//! WSD's `YYYYMMDDhhmmss  +hhmm`, to and from ISO 8601. Parts that are not known are zeros.

const DIGITS: usize = 14;
const NO_TIME: &str = "000000";

fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn to_iso(field: &str) -> Option<String> {
    let (digits, zone) = field.split_at(field.find([' ', '+', '-']).unwrap_or(field.len()));
    if !is_number(digits) || !matches!(digits.len(), 4 | 6 | 8 | 12 | DIGITS) {
        return None;
    }
    let digits = format!("{digits:0<DIGITS$}");
    let zone = match zone.trim_start().split_at_checked(1) {
        None => String::new(),
        // Version 1.0 has one digit for the hours.
        Some((sign @ ("+" | "-"), offset))
            if is_number(offset) && matches!(offset.len(), 3 | 4) =>
        {
            let (hours, minutes) = offset.split_at(offset.len() - 2);
            format!("{sign}{hours:0>2}:{minutes}")
        }
        Some(_) => return None,
    };
    let pair = |at: usize| &digits[at..at + 2];
    let day = format!("{}-{}-{}", &digits[..4], pair(4), pair(6));
    if digits.ends_with(NO_TIME) && zone.is_empty() {
        return Some(day.trim_end_matches("-00").to_owned());
    }
    Some(format!("{day}T{}:{}:{}{zone}", pair(8), pair(10), pair(12)))
}

pub fn from_iso(date: &str) -> Option<String> {
    let (day, time) = date.split_once(['T', ' ']).unwrap_or((date, ""));
    let (time, zone) = time.split_at(time.find(['+', '-', 'Z', 'U', 'G']).unwrap_or(time.len()));
    let whole_seconds = time.split('.').next()?.trim();
    let digits = day.replace(['-', '/', '.'], "") + &whole_seconds.replace(':', "");
    let starts_with_year = day.get(..4).is_some_and(is_number);
    let zone = match zone {
        "" => String::new(),
        "Z" | "UTC" | "GMT" => "  +0000".to_owned(),
        _ => format!("  {:0<5}", zone.replace(':', "")),
    };
    let field = format!("{digits:0<DIGITS$}{zone}");
    (starts_with_year && digits.len().is_multiple_of(2) && to_iso(&field).is_some())
        .then_some(field)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_as_much_as_is_known() {
        for (iso, field) in [
            ("1999", "19990000000000"),
            ("1999-10", "19991000000000"),
            ("2024-05-01", "20240501000000"),
            ("2024-05-01T12:30:07", "20240501123007"),
            ("2024-05-01T12:30:07-03:30", "20240501123007  -0330"),
        ] {
            assert_eq!(from_iso(iso).unwrap(), field);
            assert_eq!(to_iso(field).unwrap(), iso);
        }
    }

    #[test]
    fn reads_other_spellings() {
        assert_eq!(
            to_iso("20020304050607  +900").unwrap(),
            "2002-03-04T05:06:07+09:00"
        );
        assert_eq!(
            from_iso("2002/03/04 05:06:07.25Z").unwrap(),
            "20020304050607  +0000"
        );
        assert_eq!(
            from_iso("20020304050607  +0900").unwrap(),
            "20020304050607  +0900"
        );
        for text in ["spring", "04/03/2002", "２００２", "2002-03-04T05:06:07+é"] {
            assert_eq!(from_iso(text), None, "{text}");
        }
    }
}
