//! WAV with its tags, RF64, RIFX, Wave64, DoP, AIFF and CAF.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use onebit_formats::audio::Encoding::{Dop, Float, Int};
use onebit_formats::audio::Format;
use onebit_fuzz::{audio, seeds, sow};

fuzz_target!(
    init: sow("wav", seeds::audio(Format::Wav, &[Int(16), Int(32), Float(32), Dop])),
    |bytes: &[u8]| -> Corpus { audio::check_if(&[b"RIFF", b"RF64", b"RIFX", b"riff", b"FORM", b"caff"], bytes) }
);
