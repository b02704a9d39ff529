//! Value change dumps.
#![no_main]

use libfuzzer_sys::fuzz_target;
use onebit_formats::audio::CaptureKind::Vcd;
use onebit_fuzz::{capture, sow};

const SEED: &str = "$timescale 1 ns $end $scope module tb $end $var wire 1 ! c $end
$var reg 2 # d [1:0] $end $var real 64 % r $end $upscope $end $enddefinitions $end
#0 $dumpvars 0! bx # r1.5 % $end #500 1! b10 # #1000 0! #1500 1! b1 # #2000 0! $comment a $end
#2500 1! bZH # #3000 0! #3500 1! b0 # #4000";

fuzz_target!(
    init: sow("vcd", capture::seeds(SEED)),
    |bytes: &[u8]| capture::check(&[Vcd], bytes)
);
