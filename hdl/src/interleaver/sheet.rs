//! The interleaver's data sheet.

use super::{Interleaver, bench};
use crate::deserializer::sheet::{CHANNELS, ports_with};
use crate::export::sheet::Sheet;
use crate::export::{Core, Error, Export, Request};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "interleaver",
    about: "One wire a channel to interleaved bytes",
    options: &[CHANNELS],
    build,
};

const NOTES: &str = "\
The bytes leave at up to one a clock. An overrun drops all channels alike, so they never swap.";

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    let width = request.whole(&CHANNELS).unwrap_or(2) as usize;
    let own = [
        ("pdm", "Bit n is channel n; read only while enable is high."),
        (
            "overrun",
            "High for one clock when a whole cycle is dropped, as the last has not left.",
        ),
    ];
    Ok(Export {
        module: Module::new(name, &Interleaver::new(width))?,
        sheet: Sheet {
            summary: format!("{width} 1-bit channels to interleaved bytes."),
            ports: ports_with(width, own),
            latency_clocks: Interleaver::LATENCY_CLOCKS,
            latency_span: "from a cycle's eighth enable to its first byte",
            notes: NOTES.into(),
        },
        benches: bench::all(width),
        remarks: Default::default(),
    })
}
