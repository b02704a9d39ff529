//! The modulator's data sheet.

use onebit_dsp::design::Design;

use super::{Modulator, bench};
use crate::export::sheet::{Sheet, hertz, ports};
use crate::export::{Core, Error, Export, Kind, Request, Setting, Value};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "modulator",
    about: "PCM to 1-bit, one channel",
    options: &[MODULATOR, RATE, SPACING],
    build,
};

const MODULATOR: Setting = Setting {
    name: "modulator",
    kind: Kind::Design,
    help: "The loop: order2, order2-dither, order8 or a design file [default: order8]",
};
const RATE: Setting = Setting {
    name: "rate",
    kind: Kind::Rate,
    help: "The 1-bit rate [default: 7.056M, or the design file's]",
};
const SPACING: Setting = Setting {
    name: "clocks-per-sample",
    kind: Kind::Count(1, 255),
    help: "The fewest clocks from one enable to the next; more allow a faster clock [default: 1]",
};

pub const DEFAULT_RATE: u32 = 7_056_000;

fn design(request: &Request) -> Result<Design, Error> {
    match (request.get(&MODULATOR), request.whole(&RATE)) {
        (Some(Value::Design(design)), Some(rate)) if rate != design.rate() => {
            Err(RATE.must_be(format!("that of the design, {}", hertz(design.rate()))))
        }
        (Some(Value::Design(design)), _) => Ok(design.clone()),
        (_, rate) => Design::order8(rate.unwrap_or(DEFAULT_RATE))
            .map_err(|cause| Error::Impossible(format!("no order8 modulator: {cause}"))),
    }
}

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    let design = design(request)?;
    let spacing = request.whole(&SPACING).unwrap_or(1) as usize;
    let enable = match spacing {
        1 => "High for one clock a sample. It may stay high.".to_owned(),
        _ => format!("High for one clock a sample, and at most once in {spacing} clocks."),
    };
    let meanings = [
        ("reset", "Synchronous, active high; one clock is enough."),
        ("enable", &enable),
        (
            "sample",
            "Two's complement, read only while enable is high. Full scale is 50 % modulation. Put \
             a narrower sample in the top bits.",
        ),
        (
            "pdm",
            "The last sample's bit, from a register. 1 is positive.",
        ),
        (
            "valid",
            "High in the first clock in which pdm holds a new bit.",
        ),
        (
            "overload",
            "High with valid if a state had left its range. The loop has then restarted from zero.",
        ),
    ];
    let (order, rate) = (design.order(), hertz(design.rate()));
    let file: String = (design.to_toml().lines())
        .map(|line| format!("  {line}\n"))
        .collect();
    Ok(Export {
        module: Module::new(name, &Modulator::with_clocks_per_sample(&design, spacing))?,
        sheet: Sheet {
            summary: format!("a sigma-delta modulator of order {order} for {rate}, one channel."),
            ports: ports(&meanings),
            latency_clocks: Modulator::LATENCY_CLOCKS,
            latency_span: "from enable to valid",
            notes: format!(
                "No state can wrap, whatever the input.\n\n\
                 The design, with the fingerprint {:08x}. Its first stage is stage 0 below.\n{file}",
                design.fingerprint()
            ),
        },
        benches: bench::all(&design, spacing),
        remarks: Default::default(),
    })
}
