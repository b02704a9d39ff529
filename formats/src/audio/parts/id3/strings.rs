//! The strings in an ID3 frame, whose first byte claims their encoding and may be wrong.

use encoding_rs::{UTF_16BE, UTF_16LE};

use crate::audio::parts::text;

const LATIN_1: u8 = 0;
const UTF_16: u8 = 1;
const UTF_16_BIG: u8 = 2;
pub const UTF_8: u8 = 3;

pub struct Strings<'a> {
    claim: u8,
    pub rest: &'a [u8],
    /// The byte order of the last string, which the next may not repeat.
    is_big_endian: Option<bool>,
    /// The encoding that was found in place of the claimed one.
    pub guess: Option<&'static str>,
}

impl<'a> Strings<'a> {
    pub fn new(body: &'a [u8]) -> Option<Self> {
        let (&claim, rest) = body.split_first().filter(|(claim, _)| **claim <= UTF_8)?;
        Some(Self {
            claim,
            rest,
            is_big_endian: (claim == UTF_16_BIG).then_some(true),
            guess: None,
        })
    }

    /// Takes bytes that are no string.
    pub fn bytes(&mut self, count: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..count)
    }

    /// The next string, which is empty at the end.
    pub fn string(&mut self) -> String {
        let order_mark = match self.rest {
            [0xfe, 0xff, ..] => Some(true),
            [0xff, 0xfe, ..] => Some(false),
            _ => None,
        };
        let claims_wide = matches!(self.claim, UTF_16 | UTF_16_BIG);
        // Wide text has a byte order mark, zeros, or bytes that make no UTF-8.
        let looks_narrow = str::from_utf8(self.rest.strip_suffix(&[0]).unwrap_or(self.rest))
            .is_ok_and(|text| text.len() > 2 && !text.contains(char::is_control));
        if order_mark.is_none() && (!claims_wide || looks_narrow && self.is_big_endian.is_none()) {
            return self.narrow();
        }
        let pairs = self.rest.as_chunks::<2>().0;
        let length = pairs.iter().take_while(|&&pair| pair != [0, 0]).count();
        let zeros_in = |half: usize| pairs[..length].iter().filter(|p| p[half] == 0).count();
        let known = order_mark.or(self.is_big_endian);
        let is_big_endian = known.unwrap_or_else(|| zeros_in(0) > zeros_in(1));
        let encoding = if is_big_endian { UTF_16BE } else { UTF_16LE };
        if !claims_wide || known.is_none() && length > 0 {
            self.guess = Some(encoding.name());
        }
        self.is_big_endian = known;
        let text = encoding.decode_with_bom_removal(self.take(2 * length, 2)).0;
        text::mend_latin1(&text)
    }

    fn narrow(&mut self) -> String {
        let length = self.rest.iter().take_while(|&&byte| byte != 0).count();
        let (text, found) = text::decode(self.take(length, 1));
        if !matches!(
            (self.claim, found),
            (LATIN_1 | UTF_8, "ASCII") | (LATIN_1, "Windows-1252") | (UTF_8, "UTF-8")
        ) {
            self.guess = Some(found);
        }
        text::mend_latin1(text.trim_start_matches('\u{feff}'))
    }

    fn take(&mut self, length: usize, terminator: usize) -> &'a [u8] {
        let (string, rest) = self.rest.split_at(length);
        self.rest = rest.get(terminator..).unwrap_or_default();
        string
    }
}
