//! Frames as version 2.3 has them: no UTF-8, and a date in three parts.

use super::frames;
use super::strings::Strings;
use crate::audio::model::Frame;

/// Text frames of version 2.4 alone, and the names under which they go into `TXXX`.
const RENAMED: [(&str, &str); 7] = [
    ("TDEN", "ENCODINGTIME"),
    ("TDRL", "RELEASEDATE"),
    ("TDTG", "TAGGINGTIME"),
    ("TMCL", "MUSICIANCREDITS"),
    ("TMOO", "MOOD"),
    ("TPRO", "PRODUCEDNOTICE"),
    ("TSST", "DISCSUBTITLE"),
];

/// The frames in the older form. The names of what that has no place for go into `lost`.
pub fn convert(all: &[Frame], lost: &mut Vec<String>) -> Vec<Frame> {
    let mut older = Vec::new();
    for frame in all {
        match frame.id.as_str() {
            "TDRC" | "TDOR" => older.extend(dates(frame, lost)),
            _ => match recode(frame, lost) {
                Some(frame) => older.push(frame),
                None => lost.push(format!("the frame {}", frame.id)),
            },
        }
    }
    older
}

fn recode(frame: &Frame, lost: &mut Vec<String>) -> Option<Frame> {
    let (id, body) = (frame.id.as_str(), &frame.body[..]);
    let after_media_type = || Some(1 + body.iter().skip(1).position(|&byte| byte == 0)?);
    // The bytes between the encoding and the strings, and the number of strings before the data.
    let (fixed, count) = match id {
        "ASPI" | "EQU2" | "RVA2" | "SEEK" | "SIGN" => return None,
        "SYLT" | "OWNE" | "COMR" if body.first()? > &1 => return None,
        "CHAP" | "CTOC" => {
            let (fields, nested) = frames::nested(id, body, 4)?;
            let nested = nested
                .iter()
                .filter(|it| !["CHAP", "CTOC"].contains(&&*it.id));
            let nested = frames::join(&convert(&Vec::from_iter(nested.cloned()), lost), 3);
            return Some(Frame::new(id, &[fields, &nested].concat()));
        }
        "APIC" => (after_media_type()? + 1, Some(1)),
        "GEOB" => (after_media_type()?, Some(2)),
        "WXXX" => (0, Some(1)),
        "COMM" | "USLT" | "USER" => (3, None),
        _ if id.starts_with('T') => (0, None),
        _ => return Some(frame.clone()),
    };
    let mut strings = Strings::new(body)?;
    let (fixed, mut texts) = (strings.bytes(fixed)?, Vec::new());
    while count.map_or(!strings.rest.is_empty(), |count| texts.len() < count) {
        texts.push(strings.string());
    }
    let id = match RENAMED.iter().find(|(newer, _)| *newer == id) {
        Some((_, name)) => {
            texts = vec![(*name).into(), texts.join("; ")];
            "TXXX"
        }
        None if id == "TIPL" => "IPLS",
        None => id,
    };
    Some(text_frame(id, fixed, &texts, count.map(|_| strings.rest)))
}

/// In Latin-1 if all is ASCII, and otherwise in UTF-16.
fn text_frame(id: &str, fixed: &[u8], texts: &[String], data: Option<&[u8]>) -> Frame {
    let is_wide = !texts.iter().all(|text| text.is_ascii());
    let encode = |text: &String| match is_wide {
        true => ([0xfeff].into_iter().chain(text.encode_utf16()))
            .flat_map(u16::to_le_bytes)
            .collect(),
        false => text.clone().into_bytes(),
    };
    let mut parts: Vec<Vec<u8>> = texts.iter().map(encode).collect();
    parts.extend(data.map(<[u8]>::to_vec));
    let parts = parts.join(&[0, 0][..1 + usize::from(is_wide)]);
    Frame::new(id, &[&[is_wide.into()], fixed, &parts].concat())
}

/// `2024-05-01T12:30` as the year, the day and month, and the time.
fn dates(frame: &Frame, lost: &mut Vec<String>) -> Vec<Frame> {
    let date = Strings::new(&frame.body).map_or_else(String::new, |mut it| it.string());
    let digits = |at: usize, count: usize| {
        let field = date.get(at..at + count);
        field.filter(|field| field.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let pair = |first, second| Some([digits(first, 2)?, digits(second, 2)?].concat());
    let year = digits(0, 4).map(str::to_owned);
    let parts = match frame.id.as_str() {
        "TDOR" => vec![("TORY", year, 4)],
        _ => vec![
            ("TYER", year, 4),
            ("TDAT", pair(8, 5), 10),
            ("TIME", pair(11, 14), 16),
        ],
    };
    let (mut older, mut kept) = (Vec::new(), 0);
    for (id, text, length) in parts {
        let Some(text) = text else { break };
        older.push(text_frame(id, &[], &[text], None));
        kept = length;
    }
    if kept < date.len() {
        lost.push(format!("\"{}\" of the date {date}", &date[kept..]));
    }
    older
}
