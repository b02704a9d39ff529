//! The de-embedder's data sheet.

use super::{Deembedder, bench};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Request};
use crate::sdi::embed::sheet::{ASYNCHRONOUS, DELAY_12, DELAY_34, FRAME_NUMBER, RATE_CODE};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "deembedder",
    about: "BT.1365 audio out of HD-SDI, with error correction",
    options: &[],
    build,
};

const PORTS: [(&str, &str); 23] = [
    ("clock", "The video clock, 74.25 MHz or that over 1.001."),
    ("c_in", "Colour-difference words."),
    ("y_in", "Luma words."),
    ("line", "The number of the current line."),
    (
        "sample_valid",
        "Four pulses a good packet, one a channel. The next nine ports are valid with each.",
    ),
    ("channel", "0 to 15."),
    ("sample", "Two's complement."),
    ("pcuv", "The AES bits P, C, U and V, from the top."),
    (
        "block_start",
        "Z: the sample starts a channel-status block.",
    ),
    ("block_number", "The packet's DBN."),
    (
        "clock_phase",
        "Video clocks from EAV to the sampling instant.",
    ),
    ("deferred", "The sample occurred two lines back, not one."),
    (
        "corrected",
        "The packet had wrong bits, and all were mended.",
    ),
    (
        "missed",
        "Samples of this group that were lost just before this one, by DBN.",
    ),
    (
        "uncorrectable",
        "One pulse a packet that is beyond repair. It gives no samples.",
    ),
    (
        "control_valid",
        "One pulse an undamaged control packet. The remaining ports are valid with it.",
    ),
    ("control_group", "0 to 3."),
    ("frame_number", FRAME_NUMBER),
    ("rate_code", RATE_CODE),
    ("asynchronous", ASYNCHRONOUS),
    (
        "active",
        "One bit for each of the group's channels that is in use.",
    ),
    ("delay_12", DELAY_12),
    ("delay_34", DELAY_34),
];

const NOTES: &str = "\
A packet's samples come four clocks apart. One wrong bit in each bit plane is corrected, and two \
are detected.";

fn build(name: &str, _: &Request) -> Result<Export, Error> {
    Ok(Export {
        module: Module::new(name, &Deembedder::default())?,
        sheet: Sheet {
            summary: "all 16 channels of BT.1365 audio out of HD-SDI video of any raster.".into(),
            ports: ports(&PORTS),
            latency_clocks: Deembedder::LATENCY_CLOCKS,
            latency_span: "from a packet's last word to its first sample",
            notes: NOTES.into(),
        },
        benches: bench::all(),
        remarks: Default::default(),
    })
}
