//! The decimator's data sheet.

use onebit_dsp::decimator::Plan;

use super::{Decimator, bench};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Kind, Request, Setting};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "decimator",
    about: "Stereo 1-bit to 24-bit PCM at 44.1 or 48 kHz",
    options: &[RATE],
    build,
};

const RATE: Setting = Setting {
    name: "rate",
    kind: Kind::Rate,
    help: "The 1-bit rate, 7.056M or 14.112M; the core takes both",
};

const PORTS: [(&str, &str); 9] = [
    (
        "clock",
        "56.448 MHz or faster. Everything happens on its rising edge.",
    ),
    (
        "input_14m",
        "1: the input is at 14.112 MHz; 0: at 7.056. Change it only during a reset.",
    ),
    (
        "output_48k",
        "1: the output is at 48 kHz; 0: at 44.1. Change it only during a reset.",
    ),
    (
        "bits",
        "Bit 0 is the left channel and bit 1 the right. 1 is positive.",
    ),
    (
        "bits_valid",
        "High for one clock a sample: at most once in 4 clocks at 14.112 MHz, or in 8 at 7.056.",
    ),
    (
        "pcm_data",
        "Left in [23:0] and right in [47:24], two's complement. Full scale is 50 % modulation, \
         and more saturates.",
    ),
    (
        "pcm_valid",
        "pcm_data holds a frame, which stays until it is taken.",
    ),
    (
        "pcm_ready",
        "The frame is taken at an edge where this and pcm_valid are high.",
    ),
    (
        "overrun",
        "High for one clock when a frame is dropped because the last one was not taken.",
    ),
];

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    if (request.whole(&RATE)).is_some_and(|rate| !bench::INPUT_RATES.contains(&rate)) {
        return Err(RATE.must_be("7.056M or 14.112M for the decimator"));
    }
    Ok(Export {
        module: Module::new(name, &Decimator::default())?,
        sheet: Sheet {
            summary: "stereo 1-bit audio at 7.056 or 14.112 MHz to 24-bit PCM at 44.1 or 48 kHz."
                .into(),
            ports: ports(&PORTS),
            latency_clocks: Decimator::LATENCY_CLOCKS as usize,
            latency_span: "at most, from a frame's last bit to pcm_valid",
            notes: format!(
                "The filters delay the signal by {} frames at 44.1 kHz and {} at 48 kHz: drop so \
                 many after a reset, and the next frame is centred on the first bit.\n\n\
                 The design: a 4th-order CIC filter and two linear-phase FIR filters, with no \
                 multiplier. It is flat within 0.1 dB to 20 kHz, and more than 90 dB down from half \
                 the output rate up.",
                Plan::for_44k1().delay,
                Plan::for_48k().delay,
            ),
        },
        benches: bench::all(),
    })
}
