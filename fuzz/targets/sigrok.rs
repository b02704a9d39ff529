//! sigrok's sessions. `seed.sh` makes the seeds.
#![no_main]

use libfuzzer_sys::fuzz_target;
use onebit_formats::audio::CaptureKind::Sigrok;
use onebit_fuzz::capture;

fuzz_target!(|bytes: &[u8]| capture::check(&[Sigrok], bytes));
