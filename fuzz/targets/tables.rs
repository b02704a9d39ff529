//! Captures as text and as CSV.
#![no_main]

use libfuzzer_sys::fuzz_target;
use onebit_formats::audio::CaptureKind::{Csv, Text};
use onebit_fuzz::{capture, sow};

const SEEDS: [&str; 6] = [
    "// bits\nx\n0\n1\r\n0110_1\n",
    "1\0\r\0\n\00\0\r\0\n\0",
    "c d\n1.0e+00 -1\n-1 1\n1 1\n-1 -1\n1 1\n",
    "Time [us],c,d\n0,0,1\n0.5,1,1\n1,0,0\n1.5,1,0\n2,0,1\n2.5,1,1\n",
    "\"t\";\"d\"\n0,000001;1\n0,000002;0\n0,000004;1\n",
    "; libsigrok 0.5.2\n; Channels (2/2): c, d\n; Samplerate: 24 MHz\nnanoseconds,logic,logic\n\
     41,0,1\n82,1,1\n123,0,0\n164,1,0\n",
];

fuzz_target!(
    init: sow("tables", SEEDS.into_iter().flat_map(capture::seeds)),
    |bytes: &[u8]| capture::check(&[Text, Csv], bytes)
);
