//! Text whose encoding the file does not state.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Reads a field up to its first NUL as UTF-8, Shift_JIS or Windows-1252, whichever makes sense.
/// Gives the text and the encoding's name.
pub fn decode(field: &[u8]) -> (String, &'static str) {
    let bytes = field
        .split(|&byte| byte == 0)
        .next()
        .unwrap_or_default()
        .trim_ascii_end();
    if let Some(text) = utf8(bytes) {
        return (
            text.to_owned(),
            if bytes.is_ascii() { "ASCII" } else { "UTF-8" },
        );
    }
    // A full field may end in half a character.
    let japanese = shift_jis(bytes).or_else(|| shift_jis(&bytes[..bytes.len() - 1]));
    match japanese {
        Some(text) => (text, "Shift_JIS"),
        None => (
            WINDOWS_1252
                .decode_without_bom_handling(bytes)
                .0
                .into_owned(),
            "Windows-1252",
        ),
    }
}

/// Reads a whole text file, which holds enough to tell more encodings apart than a field does.
/// Gives the text, and the encoding's name if that is a guess.
pub fn decode_document(bytes: &[u8]) -> (String, Option<&'static str>) {
    let known = match bytes {
        [1..0x80, 0, ..] => Some(UTF_16LE),
        [0, 1..0x80, ..] => Some(UTF_16BE),
        _ => str::from_utf8(bytes).ok().map(|_| UTF_8),
    };
    let known = Encoding::for_bom(bytes).map(|(marked, _)| marked).or(known);
    let encoding = known.unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        detector.guess(None, Utf8Detection::Deny)
    });
    let (text, has_errors) = encoding.decode_with_bom_removal(bytes);
    let is_guess = known.is_none() || has_errors;
    (text.into_owned(), is_guess.then(|| encoding.name()))
}

fn utf8(bytes: &[u8]) -> Option<&str> {
    let error = match str::from_utf8(bytes) {
        Ok(text) => return Some(text),
        Err(error) => error,
    };
    // A lone "é" of Windows-1252 at the end looks like the start of a character too.
    let (whole, rest) = bytes.split_at(error.valid_up_to());
    let is_cut = error.error_len().is_none() && (!whole.is_ascii() || rest.len() > 1);
    str::from_utf8(whole).ok().filter(|_| is_cut)
}

/// An accent and the letter after it often make a valid kanji, but rarely two in a row.
fn shift_jis(bytes: &[u8]) -> Option<String> {
    // Kana and the common kanji start with a byte that is no letter in Latin-1.
    let has_lead_byte = bytes.iter().any(|byte| (0x81..=0x9f).contains(byte));
    if !has_lead_byte && (bytes.len() < 4 || bytes.iter().any(u8::is_ascii_alphabetic)) {
        return None;
    }
    let text = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes)?;
    let wide: Vec<bool> = text.chars().map(|letter| !letter.is_ascii()).collect();
    let has_kana = text
        .chars()
        .any(|letter| ('\u{3040}'..='\u{30ff}').contains(&letter));
    let in_a_row = wide.windows(2).any(|pair| pair[0] && pair[1]);
    (has_kana || in_a_row || wide == [true]).then(|| text.into_owned())
}

/// Mends UTF-8 that was labelled Latin-1, as many taggers leave it.
pub fn mend_latin1(text: &str) -> String {
    let bytes: Option<Vec<u8>> = text
        .chars()
        .map(|letter| u8::try_from(letter).ok())
        .collect();
    bytes
        .and_then(|bytes| String::from_utf8(bytes).ok())
        .unwrap_or_else(|| text.to_owned())
}

/// The nearest printable ASCII.
pub fn to_ascii(text: &str) -> String {
    let spaced = text.replace(char::is_control, " ");
    let plain = deunicode::deunicode_with_tofu(&spaced, "?");
    plain.replace(char::is_control, " ").trim().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_the_encodings_apart() {
        for text in [
            "Café",
            "Béla Bartók",
            "Müller",
            "Señor",
            "Préférence",
            "CANÇÃO",
            "É",
            "Blue Öyster Cult",
        ] {
            assert_eq!(decode(&WINDOWS_1252.encode(text).0).0, text);
            assert_eq!(decode(text.as_bytes()).0, text);
        }
        for text in ["交響曲", "さくら", "Op.9 の 2", "春"] {
            assert_eq!(
                decode(&SHIFT_JIS.encode(text).0),
                (text.into(), "Shift_JIS")
            );
        }
    }

    #[test]
    fn drops_half_a_character() {
        assert_eq!(decode(&"交響曲".as_bytes()[..7]).0, "交響");
        assert_eq!(decode(&SHIFT_JIS.encode("交響曲").0[..5]).0, "交響");
    }
}
