//! Cue sheets.
#![no_main]

use std::path::Path;

use libfuzzer_sys::fuzz_target;
use onebit_formats::audio::CueSheet;
use onebit_fuzz::sow;

const SHEET: &str = "REM DATE 1999\nTITLE \"Études\"\nFILE \"a.wav\" WAVE\nTRACK 01 AUDIO\n\
    INDEX 01 00:00:00\nTRACK 02 AUDIO\nPERFORMER “Trio”\nINDEX 00 3:20.5\nINDEX 01 03:25:40\n\
    FILE b.wav WAVE\nTRACK 03 MODE1/2352\n";

fuzz_target!(
    init: sow("cue", [SHEET.into()]),
    |bytes: &[u8]| {
        if let Ok(CueSheet { tracks, .. }) = CueSheet::read(bytes, Path::new("a.flac")) {
            assert!(tracks[0].seconds >= 0.0);
            assert!(tracks.is_sorted_by(|a, b| a.seconds < b.seconds && a.number < b.number));
        }
    }
);
