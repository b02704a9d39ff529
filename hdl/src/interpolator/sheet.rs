//! The interpolator's data sheet.

use onebit_dsp::interpolator::Interpolator as Model;

use super::{Interpolator, bench};
use crate::export::sheet::{Sheet, hertz, ports};
use crate::export::{Core, Error, Export, Kind, Request, Setting};
use crate::modulator::sheet::DEFAULT_RATE;
use crate::verilog::Module;

pub const CORE: Core = Core {
    name: "interpolator",
    about: "24-bit PCM from 176.4 or 192 kHz up to a modulator's rate",
    options: &[RATE],
    build,
};

const RATE: Setting = Setting {
    name: "rate",
    kind: Kind::Rate,
    help: "The output's rate [default: 7.056M]",
};

/// Four times 44.1 and 48 kHz: high enough for the droop to be small and the images far away.
const INPUT_RATES: [u32; 2] = [176_400, 192_000];

const PORTS: [(&str, &str); 6] = [
    ("enable", "High for one clock an output sample."),
    ("pcm_data", "Two's complement, full scale at 2^23."),
    ("pcm_valid", "pcm_data holds a sample."),
    (
        "pcm_ready",
        "The sample moves at this clock edge if pcm_valid is high too.",
    ),
    (
        "sample",
        "Two's complement, full scale at 2^31, from a register; it fits the modulator's.",
    ),
    (
        "valid",
        "High in the first clock in which sample is new; it can enable the modulator.",
    ),
];

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    let rate = request.whole(&RATE).unwrap_or(DEFAULT_RATE);
    let input_rate = INPUT_RATES
        .into_iter()
        .find(|&input| rate.is_multiple_of(input));
    let ratio = input_rate.map_or(0, |input| rate / input);
    if !Model::RATIOS.contains(&ratio) {
        return Err(Error::Impossible(format!(
            "the interpolator raises 176.4 or 192 kHz {} to {} times, which cannot give {}",
            Model::RATIOS.start(),
            Model::RATIOS.end(),
            hertz(rate)
        )));
    }
    let (model, from, to) = (Model::new(ratio), hertz(rate / ratio), hertz(rate));
    Ok(Export {
        module: Module::new(name, &Interpolator::new(ratio))?,
        sheet: Sheet {
            summary: format!("a fourth-order CIC interpolator from {from} to {to}, one channel."),
            ports: ports(&PORTS),
            latency_clocks: Interpolator::LATENCY_CLOCKS,
            latency_span: "from enable to valid",
            notes: format!(
                "The signal is delayed by {} output samples. The core takes an input at one enable \
                 in {ratio}, and stands still if there is none.\n\n\
                 The gain is {}, so the output cannot overflow. The response is sinc^4, which is \
                 0.74 dB down at 20 kHz from 176.4 kHz.",
                model.delay(),
                model.gain()
            ),
        },
        benches: bench::all(ratio),
        remarks: Default::default(),
    })
}
