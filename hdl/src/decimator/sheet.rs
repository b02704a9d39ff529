//! The decimator's options, and the data sheets' ports.

use onebit_dsp::decimator::{self, Design, Filter, Input, Output, Response};

use super::fixed::{INPUT_RATES, plans};
use super::{Decimator, bench, notes};
use crate::export::sheet::{Sheet, ports};
use crate::export::{Core, Error, Export, Kind, Remarks, Request, Setting, Value};
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "decimator",
    about: "1-bit streams, from microphones or sensors too, to 24-bit PCM or I2S",
    options: &[
        RATE, PCM_RATE, CLOCK, CHANNELS, FILTER, STOP_BAND, FULL_SCALE, INPUT, OUTPUT,
    ],
    build,
};

const RATE: Setting = Setting {
    name: "rate",
    kind: Kind::Rate,
    help: "The 1-bit rate; without --pcm-rate, 7.056M or 14.112M, and the core takes both",
};
const PCM_RATE: Setting = Setting {
    name: "pcm-rate",
    kind: Kind::Rate,
    help: "The rate over 16 to 1024, to the nearest hertz [default: a fixed stereo core for 44.1k and 48k]",
};
const CLOCK: Setting = Setting {
    name: "clock",
    kind: Kind::Rate,
    help: "The core's clock; a faster one takes less logic [default: 8 times the rate; sinc3 takes a bit in every clock]",
};
const CHANNELS: Setting = Setting {
    name: "channels",
    kind: Kind::Count(0, u32::MAX),
    help: "1 to 16 [default: 2]",
};
const FILTER: Setting = Setting {
    name: "filter",
    kind: Kind::Choice(&["flat", "sinc3"]),
    help: "flat, within 0.04 dB to 0.41 of the PCM rate, or the current sensors' sinc3 [default: flat]",
};
const STOP_BAND: Setting = Setting {
    name: "stop-band",
    kind: Kind::Level,
    help: "How far down a flat filter puts what would fold into its band, 60 to 140 dB [default: 100]",
};
const FULL_SCALE: Setting = Setting {
    name: "full-scale",
    kind: Kind::Choice(&["50", "100"]),
    help: "The modulation that gives full-scale PCM, 50 or 100 percent [default: 50]",
};
const INPUT: Setting = Setting {
    name: "input",
    kind: Kind::Choice(&["bits", "microphones"]),
    help: "bits, or microphones: two on a wire, with their clock made and their DC removed [default: bits]",
};
const OUTPUT: Setting = Setting {
    name: "output",
    kind: Kind::Choice(&["pcm", "i2s"]),
    help: "pcm or i2s [default: pcm]",
};

const STREAM_PORTS: [(&str, &str); 3] = [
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

const FIXED_PORTS: [(&str, &str); 6] = [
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
];

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    if request.get(&PCM_RATE).is_none() {
        return fixed(name, request);
    }
    let design = design(request)?;
    let sheet = Sheet {
        summary: notes::summary(&design),
        ports: [notes::ports(&design), ports(&STREAM_PORTS)].concat(),
        latency_clocks: super::latency_clocks(&design),
        latency_span: match design.output {
            Output::I2s => "from a frame's last bit to the fall of i2s_select",
            _ => "from a frame's last bit to pcm_valid",
        },
        notes: notes::paragraphs(&design),
    };
    Ok(Export {
        module: super::module(name, &design)?,
        sheet,
        benches: bench::generated(&design),
        remarks: Remarks {
            responses: vec![design.response().clone()],
            warnings: design.warnings,
        },
    })
}

pub fn design(request: &Request) -> Result<Design, Error> {
    let pcm_rate = (request.whole(&PCM_RATE)).ok_or_else(|| PCM_RATE.must_be("given"))?;
    let rate = (request.whole(&RATE))
        .ok_or_else(|| RATE.must_be("given with --pcm-rate, such as 3.072M"))?;
    let mut wanted = decimator::Request::new(rate, pcm_rate);
    for option in CORE.options {
        wanted = match (option.name, request.get(option)) {
            ("clock", Some(&Value::Whole(hertz))) => wanted.clock(hertz),
            ("channels", Some(&Value::Whole(channels))) => wanted.channels(channels as usize),
            ("stop-band", Some(&Value::Real(decibels))) => wanted.stop_band(decibels),
            (_, Some(Value::Word(word))) => match word.as_str() {
                "sinc3" => wanted.filter(Filter::Sinc3),
                "100" => wanted.full_scale(100),
                "microphones" => wanted.input(Input::Microphones),
                "i2s" => wanted.output(Output::I2s),
                _ => wanted,
            },
            _ => wanted,
        };
    }
    (wanted.design()).map_err(|error| Error::Impossible(error.to_string()))
}

fn fixed(name: &str, request: &Request) -> Result<Export, Error> {
    if (request.whole(&RATE)).is_some_and(|rate| !INPUT_RATES.contains(&rate)) {
        return Err(RATE.must_be("7.056M or 14.112M for the decimator, unless --pcm-rate is given"));
    }
    let is_given = |option: &&Setting| request.get(option).is_some();
    if let Some(option) = [CLOCK, FILTER, STOP_BAND, FULL_SCALE, INPUT, OUTPUT]
        .iter()
        .find(is_given)
    {
        return Err(PCM_RATE.must_be(format!("given with --{}", option.name)));
    }
    let ignored = "--channels changes nothing in the decimator without --pcm-rate";
    let fast = INPUT_RATES[1];
    Ok(Export {
        module: Module::new(name, &Decimator::default())?,
        sheet: Sheet {
            summary: "stereo 1-bit audio at 7.056 or 14.112 MHz to 24-bit PCM at 44.1 or 48 kHz."
                .into(),
            ports: [ports(&FIXED_PORTS), ports(&STREAM_PORTS)].concat(),
            latency_clocks: Decimator::LATENCY_CLOCKS as usize,
            latency_span: "at most, from a frame's last bit to pcm_valid",
            notes: format!(
                "The filters delay the signal by {} frames at 44.1 kHz and {} at 48 kHz: drop so \
                 many after a reset, and the next frame is centred on the first bit.\n\n\
                 The design: a 4th-order CIC filter and two linear-phase FIR filters, with no \
                 multiplier. It is flat within 0.1 dB to 20 kHz, and more than 90 dB down from half \
                 the output rate up.",
                plans()[0].delay,
                plans()[1].delay,
            ),
        },
        benches: bench::fixed(),
        remarks: Remarks {
            responses: plans()
                .map(|plan| Response::of(&plan.chain(fast), fast))
                .into(),
            warnings: Vec::from_iter(request.get(&CHANNELS).map(|_| ignored.into())),
        },
    })
}
