//! Cue sheets, as rippers and people write them.

use std::path::Path;

use onebit_formats::audio::CueSheet;

use super::*;

const RIPPED: &str = r#"REM GENRE "Early Music"
REM DATE 1999
PERFORMER "The Consort"
TITLE "Dances"
FILE "C:\rips\album.wav" WAVE
  TRACK 01 AUDIO
    TITLE "Pavane"
    INDEX 00 00:00:00
    INDEX 01 00:02:00
  TRACK 02 AUDIO
    TITLE "The "Frog" Galliard"
    PERFORMER "A Lutenist"
    FLAGS DCP
    INDEX 00 101:58:10
    INDEX 01 102:00:15
    INDEX 02 103:00:00
"#;

fn sheet(bytes: impl AsRef<[u8]>) -> Result<CueSheet, Error> {
    CueSheet::read(bytes.as_ref(), Path::new("shelf/Album.flac"))
}

#[test]
fn every_spelling_gives_the_same_tracks() {
    let right = sheet(RIPPED).unwrap();
    let [first, second] = &right.tracks[..] else {
        panic!("{right:?}")
    };
    assert_eq!(
        (first.seconds, second.seconds, second.number),
        (2.0, 6120.2, 2)
    );
    let tags = ["title", "artist", "albumartist", "album", "genre"]
        .map(|key| second.tags.get(key).unwrap());
    assert_eq!(
        tags,
        [
            "The \"Frog\" Galliard",
            "A Lutenist",
            "The Consort",
            "Dances",
            "Early Music"
        ]
    );
    assert!(right.warnings.is_empty());
    for (from, to) in [
        ("\n", "\r\n"),
        ("\n", " \r"),
        ("  ", "\t"),
        ("TRACK 0", "\n; next\ntrack "),
        ("\"Pavane\"", "Pavane"),
        (" \"Pavane\"", " “Pavane”"),
        ("INDEX 01 102:00:15", "Index 1 102:00.2"),
        ("REM GENRE", "\u{feff}REM GENRE"),
    ] {
        assert_eq!(sheet(RIPPED.replace(from, to)).unwrap(), right, "{to:?}");
    }
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        for mark in ["", "\u{feff}"] {
            let wide = Vec::from_iter([mark, RIPPED].concat().encode_utf16().flat_map(order));
            assert_eq!(sheet(wide).unwrap(), right);
        }
    }
}

#[test]
fn code_pages_are_told_apart() {
    for (title, encoding) in [
        ("Prélude à l'après-midi", encoding_rs::WINDOWS_1252),
        ("Времена года", encoding_rs::WINDOWS_1251),
        ("さくらの交響曲", encoding_rs::SHIFT_JIS),
        ("春江花月夜的音乐", encoding_rs::GBK),
    ] {
        let found = sheet(encoding.encode(&RIPPED.replace("Pavane", title)).0).unwrap();
        assert_eq!(found.tracks[0].tags.get("title"), Some(title));
        assert!(found.warnings[0].contains(encoding.name()));
    }
}

#[test]
fn other_files_are_left_out_and_nonsense_is_refused() {
    let two = sheet(format!(
        "{RIPPED}FILE b.wav WAVE\nTRACK 03 AUDIO\nINDEX 01 00:00:00"
    ))
    .unwrap();
    assert!(two.tracks.len() == 2 && two.warnings[0].contains("in other files"));
    for (from, to, words) in [
        ("102:00:15", "102:00:75", "line 15: write it like"),
        ("102:00:15", "00:01:00", "a later start"),
        ("  TRACK 02 AUDIO\n", "", "is a TRACK missing"),
        ("INDEX", "REM", "track 1 has no INDEX"),
        (RIPPED, "hello", "no track"),
    ] {
        let error = sheet(RIPPED.replace(from, to)).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
