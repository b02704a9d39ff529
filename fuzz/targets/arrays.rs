//! NumPy's arrays, and raw bits.
#![no_main]

use libfuzzer_sys::fuzz_target;
use onebit_formats::audio::CaptureKind::{Bytes, Npy, PackedLsb};
use onebit_formats::audio::Encoding::{Float, Int, OneBit};
use onebit_formats::audio::Format;
use onebit_fuzz::{capture, seeds, sow};

fuzz_target!(
    init: {
        let arrays = seeds::audio(Format::Npy, &[OneBit, Int(16), Float(32)]);
        // An odd length brings a rate.
        sow("arrays", arrays.into_iter().map(|array| [array, vec![0]].concat()));
    },
    |bytes: &[u8]| capture::check(&[Npy, PackedLsb, Bytes], bytes)
);
