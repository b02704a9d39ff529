//! The DAC's data sheet.

use onebit_dsp::dac::parts::{FADE_FRAMES, Modulation, WARY_FRAMES};
use onebit_dsp::dac::{self, Input, Output, Plan};

use super::bench;
use crate::export::sheet::{Sheet, hertz, ports};
use crate::export::{Core, Error, Export, Kind, Request, Setting, Value};

pub const CORE: Core = Core {
    name: "dac",
    about: "A whole DAC, from PCM, I2S or S/PDIF to the pins, on any clock",
    options: &[CLOCK, INPUT, PCM_RATE, OUTPUT, PINS, CHANNELS, DEAD_TIME],
    build,
};

const CLOCK: Setting = Setting {
    name: "clock",
    kind: Kind::Rate,
    help: "The core's clock, 12 to 100 MHz, best straight from a crystal oscillator",
};
const INPUT: Setting = Setting {
    name: "input",
    kind: Kind::Choice(&["pcm", "i2s", "spdif"]),
    help: "pcm, i2s or spdif [default: pcm]",
};
const PCM_RATE: Setting = Setting {
    name: "pcm-rate",
    kind: Kind::Rate,
    help: "The rate at which pcm is taken, 32 to 192 kHz; i2s and spdif find theirs [default: 48k]",
};
const OUTPUT: Setting = Setting {
    name: "output",
    kind: Kind::Choice(&["pwm", "rz", "nrz", "bridge"]),
    help: "pwm, rz, nrz or bridge [default: pwm, or rz below 24 MHz]",
};
/// The plan checks the counts, and knows the nearest that works.
const ANY_COUNT: Kind = Kind::Count(0, u32::MAX);
const PINS: Setting = Setting {
    name: "pins",
    kind: ANY_COUNT,
    help: "Pins for each channel, 1 to 8, to be summed through equal resistors [default: 1]",
};
const CHANNELS: Setting = Setting {
    name: "channels",
    kind: ANY_COUNT,
    help: "1 to 8; i2s and spdif have 2 at most [default: 2]",
};
const DEAD_TIME: Setting = Setting {
    name: "dead-time",
    kind: Kind::Time,
    help: "The least time for which a bridge's leg has both gates off [default: 20ns]",
};

const PORTS: [(&str, &str); 10] = [
    (
        "reset",
        "Synchronous, active high. The audio fades out and the input starts again. One clock is \
         enough, and none is needed at power-up.",
    ),
    (
        "mute",
        "Active high, synchronous. The audio fades out; the input is still taken.",
    ),
    (
        "pcm_data",
        "24 bits a channel, two's complement, with channel 0 lowest.",
    ),
    ("pcm_valid", "pcm_data holds a frame."),
    (
        "pcm_ready",
        "The frame moves at this clock edge if pcm_valid is high too.",
    ),
    (
        "i2s_clock",
        "The bit clock, from any source; the other two wires are read as it rises.",
    ),
    (
        "i2s_select",
        "Low for the left word, which is channel 0. It changes one bit ahead.",
    ),
    (
        "i2s_data",
        "16 to 32 bits a word, the highest first; the first 24 are used.",
    ),
    (
        "spdif",
        "At logic levels, of either polarity. Left is channel 0.",
    ),
    (
        "locked",
        "The input's rate has been found, and is being followed.",
    ),
];

pub fn plan(request: &Request) -> Result<Plan, Error> {
    let clock = request.whole(&CLOCK);
    let mut dac = dac::Request::new(clock.ok_or_else(|| CLOCK.must_be("given, such as 50M"))?);
    for option in CORE.options {
        dac = match (option.name, request.get(option)) {
            ("pcm-rate", Some(&Value::Whole(rate))) => dac.pcm_rate(rate),
            ("pins", Some(&Value::Whole(pins))) => dac.pins(pins as usize),
            ("channels", Some(&Value::Whole(channels))) => dac.channels(channels as usize),
            ("dead-time", Some(&Value::Real(seconds))) => dac.dead_time(seconds),
            (_, Some(Value::Word(word))) => match word.as_str() {
                "i2s" => dac.input(Input::I2s),
                "spdif" => dac.input(Input::Spdif),
                "pwm" => dac.output(Output::Pwm),
                "rz" => dac.output(Output::Rz),
                "nrz" => dac.output(Output::Nrz),
                "bridge" => dac.output(Output::Bridge),
                _ => dac,
            },
            _ => dac,
        };
    }
    dac.plan()
        .map_err(|error| Error::Impossible(error.to_string()))
}

fn build(name: &str, request: &Request) -> Result<Export, Error> {
    let plan = plan(request)?;
    let (is_pcm, highest) = (plan.input() == Input::Pcm, *plan.rates_hz().end());
    let latency = plan.latency_seconds(if is_pcm { highest } else { highest.min(48_000) });
    let mut ports = ports(&PORTS);
    ports.extend(
        (0..plan.channels()).map(|channel| (format!("pins_{channel}"), pins(&plan, channel))),
    );
    Ok(Export {
        module: super::module(name, &plan)?,
        sheet: Sheet {
            summary: format!(
                "a DAC from {} to {}, on a {} clock, with {} channel{}.",
                plan.input(),
                plan.output(),
                hertz(plan.clock_hz()),
                plan.channels(),
                if plan.channels() == 1 { "" } else { "s" }
            ),
            ports,
            latency_clocks: (latency * f64::from(plan.clock_hz())).round() as usize,
            latency_span: match highest {
                _ if is_pcm => "from a frame's transfer to the pins, if pcm_valid stays high",
                48_000.. => {
                    "from a frame's end to the pins at 48 kHz; at any rate it is as many frames"
                }
                _ => "from a frame's end to the pins",
            },
            notes: [
                input(&plan),
                response(&plan),
                output(&plan),
                starting(&plan),
            ]
            .join("\n\n"),
        },
        benches: bench::all(&plan),
        remarks: Default::default(),
    })
}

fn pins(plan: &Plan, channel: usize) -> String {
    format!("Channel {channel}, straight from registers. ")
        + match (plan.output(), plan.pins()) {
            (Output::Bridge, _) => {
                "From bit 0 up: leg A's upper and lower gate, then leg B's. High is on."
            }
            (_, 1) => "Follow it with a low-pass filter.",
            _ => "Join the pins through equal resistors, and follow them with a low-pass filter.",
        }
}

fn input(plan: &Plan) -> String {
    let (lowest, highest) = (
        hertz(*plan.rates_hz().start()),
        hertz(*plan.rates_hz().end()),
    );
    let range = if lowest == highest {
        format!("of {lowest}")
    } else {
        format!("from {lowest} to {highest}")
    };
    let follows = format!(
        "Input: the core finds any rate {range} by itself, and follows its drift. It locks within \
         50 ms, and is at its quietest after 0.6 s."
    );
    match plan.input() {
        Input::I2s => {
            format!("{follows} i2s_clock must stay high, and low, for 1.5 clocks or more.")
        }
        Input::Spdif => format!(
            "{follows} Data is muted if its channel status calls it non-audio, if it is marked \
             invalid, or if it holds IEC 61937 bursts. After any of these or a parity error, and at \
             the start, {WARY_FRAMES} good frames must pass."
        ),
        _ => format!(
            "Input: frames are taken at exactly {lowest}, counted from the clock. pcm_ready rises once \
             for each, and waits. If no frame has come when one is due, the last one stays and fades."
        ),
    }
}

fn response(plan: &Plan) -> String {
    let band = match plan.doublers.len() {
        1 => "20 kHz",
        _ => "20 kHz, or to 0.45 of a lower rate",
    };
    format!(
        "Response: linear phase, and flat within 0.05 dB to {band}. A full-scale sine has an amplitude \
         of {:.3}, where a pin's levels are +-1. Peaks between samples pass up to 3 dB above full \
         scale; beyond that they are limited.",
        plan.amplitude()
    )
}

fn output(plan: &Plan) -> String {
    let clock = plan.clock_hz();
    match &plan.modulation {
        Modulation::Pwm(pwm) => {
            let carrier = hertz((clock / (2 * pwm.half_period)).next_multiple_of(100));
            let pulses = format!(
                "Output: PWM on a carrier of about {carrier}, whose edges a seventh-order loop places."
            );
            let (clocks, dead) = (
                plan.dead_clocks,
                f64::from(plan.dead_clocks) * 1e9 / f64::from(clock),
            );
            match plan.output() {
                Output::Bridge => format!(
                    "{pulses} The legs switch in opposition. Between a leg's two gates lies a dead \
                     time of {dead:.1} ns ({clocks} of the clock's periods), and no pulse is shorter \
                     than that unless a reset cuts it. Nothing makes up for what the load does during \
                     the dead time."
                ),
                _ => format!("{pulses} Each further pin is one clock later."),
            }
        }
        Modulation::Bits(stream) => format!(
            "Output: an eighth-order 1-bit stream at {}. {}",
            hertz(stream.design.rate()),
            match plan.output() {
                Output::Rz =>
                    "A 1 is a pulse of three quarters of a bit, so the pin's mean in silence \
                     is 3/8 of the supply. Each further pin is one pulse later.",
                _ =>
                    "It is only as good as the pin's edges are equal: prefer pwm or rz. Each further \
                     pin is one bit later.",
            }
        ),
    }
}

fn starting(plan: &Plan) -> String {
    let in_reset = match plan.output() {
        Output::Bridge => {
            "All gates are off from the first clock of a reset until the fade is over."
        }
        _ => "The pins carry silence meanwhile, in reset too, and never hold one level.",
    };
    format!(
        "No pops: a fade takes {FADE_FRAMES} frames. The audio fades in at the start, and out at mute, \
         at reset, and when the input is lost or changes its rate. {in_reset} The memories must start \
         with the contents that this file gives them, as they do on an FPGA.\n\n\
         This core has been simulated and placed, but has never run on hardware."
    )
}
