//! The deserializer's data sheet.

use super::{Deserializer, MAX_CHANNELS, bench};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Kind, Request, Setting};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "deserializer",
    about: "Interleaved bytes, as in a WSD file, to one wire a channel",
    options: &[CHANNELS],
    build,
};

pub const CHANNELS: Setting = Setting {
    name: "channels",
    kind: Kind::Count(1, MAX_CHANNELS as u32),
    help: "The most channels, up to 15 [default: 2]",
};

/// The ports that the interleaver has too, and `own`.
pub fn ports_with(width: usize, own: [(&str, &str); 2]) -> Vec<(String, String)> {
    let channels =
        format!("How many channels the bytes interleave, 1 to {width}. Change it in reset only.");
    ports(&[
        ("enable", "High for one clock a sample."),
        ("channels", &channels),
        (
            "bytes_data",
            "A byte for each channel in turn, the oldest bit in the MSB, as in a WSD file.",
        ),
        ("bytes_valid", "bytes_data holds a byte."),
        (
            "bytes_ready",
            "The byte moves at this clock edge if bytes_valid is high too.",
        ),
        own[0],
        own[1],
    ])
}

const NOTES: &str = "\
A cycle of bytes starts at the first byte boundary after it is whole; one more gathers meanwhile, \
at up to a byte a clock.

While it is starved, and on unused channels, pdm carries whole bytes of silence, 69 in hex, and \
never a constant level.";

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    let width = request.whole(&CHANNELS).unwrap_or(2) as usize;
    let own = [
        (
            "pdm",
            "Bit n is channel n, from a register. All change in the same clock.",
        ),
        (
            "valid",
            "High in the first clock in which pdm holds a new sample of the stream.",
        ),
    ];
    Ok(Export {
        module: Module::new(name, &Deserializer::new(width))?,
        sheet: Sheet {
            summary: format!("interleaved bytes to {width} 1-bit channels."),
            ports: ports_with(width, own),
            latency_clocks: Deserializer::LATENCY_CLOCKS,
            latency_span: "from enable to valid",
            notes: NOTES.into(),
        },
        benches: bench::all(width),
        remarks: Default::default(),
    })
}
