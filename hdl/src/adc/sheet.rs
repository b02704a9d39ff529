//! The ADC's data sheet.

use super::{Adc, bench};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Request};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "adc",
    about: "The digital half of a stereo 1-bit ADC, and a PDM microphone input",
    options: &[],
    build,
};

const PORTS: [(&str, &str); 9] = [
    (
        "enable",
        "High for one clock a sample. Keep it running, or the analog loop runs to a rail.",
    ),
    (
        "use_microphones",
        "1: bits come from mic_data; 0: from comparator.",
    ),
    (
        "comparator",
        "High while the loop filter's output is above the reference.",
    ),
    (
        "feedback",
        "The inverse of the last decision. While enable is high it follows comparator \
         without a register.",
    ),
    (
        "mic_half_period",
        "The clocks in each half of mic_clock, 2 or more. A whole period must be a \
         multiple of the period of enable.",
    ),
    (
        "mic_clock",
        "From a register; low unless use_microphones is high.",
    ),
    (
        "mic_data",
        "The left microphone drives it while its clock is low, the right one while it is \
         high. It is read in the last clock of each half.",
    ),
    (
        "bits",
        "The last sample. 1 is positive. A microphone's bit repeats until it gives the next.",
    ),
    (
        "bits_valid",
        "High in the first clock in which bits holds a new sample.",
    ),
];

const NOTES: &str = "\
In each two-bit port, bit 0 is the left channel and bit 1 the right.

The design: put one I/O register before comparator and one after feedback, and nothing else. With a \
clock of 56.448 MHz that is the loop delay for which the circuits on the manual's lab page are \
sized. Their full scale is 50 % modulation.";

fn build(name: &str, _: &Request) -> Result<Export, Error> {
    Ok(Export {
        module: Module::new(name, &Adc::default())?,
        sheet: Sheet {
            summary: "the quantiser and feedback driver of a stereo 1-bit ADC, and a PDM input."
                .into(),
            ports: ports(&PORTS),
            latency_clocks: Adc::LATENCY_CLOCKS,
            latency_span: "from enable to bits_valid",
            notes: NOTES.into(),
        },
        benches: bench::all(),
        remarks: Default::default(),
    })
}
