//! The embedder's data sheet.

use super::{Embedder, bench};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Request};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "embedder",
    about: "BT.1365 audio into HD-SDI, up to 16 channels",
    options: &[],
    build,
};

pub const RATE_CODE: &str = "0 is 48 kHz, 1 is 44.1 kHz, 2 is 32 kHz and 7 is free running.";
pub const ASYNCHRONOUS: &str = "The audio clock is not locked to the video.";
pub const FRAME_NUMBER: &str =
    "The frame's place in the audio frame sequence, or 0 for no numbers.";
pub const DELAY_12: &str = "The delay of a group's first pair. Bit 0 says that it is valid; the rest is \
                        the signed number of samples by which the video leads.";
pub const DELAY_34: &str = "The same for a group's second pair.";

const PORTS: [(&str, &str); 17] = [
    (
        "clock",
        "The video clock, 74.25 MHz or that over 1.001. All ports but pcm_* and audio_* are on it.",
    ),
    ("c_in", "Colour-difference words."),
    (
        "y_in",
        "Luma words. Their timing words and line numbers steer the core.",
    ),
    (
        "c_out",
        "c_in with the audio data packets, from a register.",
    ),
    ("y_out", "y_in with the control packets, from a register."),
    (
        "dropped",
        "A pulse when audio is lost: there is no video, or it comes too fast.",
    ),
    (
        "audio_clock",
        "Any clock; it need not be related to the video clock.",
    ),
    ("audio_reset", "Synchronous to audio_clock, active high."),
    (
        "pcm_data",
        "The channel pairs in turn, from channels 1 and 2. Each sample is 24 bits of two's \
             complement, the odd channel's in the low half. The last pair marks the sampling instant.",
    ),
    ("pcm_valid", "High for one audio clock a pair."),
    ("pcm_ready", "Always high."),
    (
        "channels",
        "1 to 16. Change it only while both resets are high.",
    ),
    ("rate_code", RATE_CODE),
    ("asynchronous", ASYNCHRONOUS),
    ("frame_number", FRAME_NUMBER),
    ("delay_12", DELAY_12),
    ("delay_34", DELAY_34),
];

const NOTES: &str = "\
The core replaces the horizontal ancillary space of the C stream on every line, and that of the Y \
stream on the lines of the control packets. The last five ports go into those packets.

Between the clocks pass a RAM with two ports and one Gray-coded count, from crossing_written_gray \
to crossing_synchronizer. Keep the skew among that count's bits below one audio clock.";

fn build(name: &str, _: &Request) -> Result<Export, Error> {
    Ok(Export {
        module: Module::new(name, &Embedder::default())?,
        sheet: Sheet {
            summary: "up to 16 channels of BT.1365 audio into HD-SDI video of any raster.".into(),
            ports: ports(&PORTS),
            latency_clocks: Embedder::LATENCY_CLOCKS,
            latency_span: "for the video",
            notes: NOTES.into(),
        },
        benches: bench::all(),
        remarks: Default::default(),
    })
}
