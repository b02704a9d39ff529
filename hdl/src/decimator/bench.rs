//! The decimators' exported benches.

use onebit_dsp::decimator::parts::Chain;
use onebit_dsp::decimator::{Decimator as Model, Design, Input, Output, SAMPLE_BITS};

use super::fixed::{INPUT_RATES, plans};
use crate::export::bench::{Bench, Pace};
use crate::export::sheet::hertz;

const FIXED_CLOCK_HZ: u32 = 56_448_000;
const TAKEN: &str = "pcm_valid && pcm_ready";

pub fn fixed() -> Vec<Bench> {
    let fed = |mode: &str, input_hz: u32, output_48k: usize, frames: usize| {
        let (bits, frames) = signal(&plans()[output_48k].chain(input_hz), 2, frames);
        let pace = Pace::Strobe("bits_valid", (FIXED_CLOCK_HZ / input_hz) as usize);
        let bench = Bench::new(mode)
            .hold("input_14m", u64::from(input_hz == INPUT_RATES[1]))
            .hold("output_48k", output_48k as u64)
            .feed(["bits"], pace, bits.into_iter().map(|bits| [bits]));
        (bench, frames)
    };
    let mut benches = Vec::new();
    for input_hz in INPUT_RATES {
        for (output_48k, output_hz) in [44_100, 48_000].into_iter().enumerate() {
            let mode = format!("{} to {}", hertz(input_hz), hertz(output_hz));
            let (bench, frames) = fed(&mode, input_hz, output_48k, 60);
            benches.push(expect_frames(bench.pulse("pcm_ready", 37), frames));
        }
    }
    let (bench, frames) = fed("no frame is taken", INPUT_RATES[0], 1, 4);
    benches.push(expect_overruns(bench, &frames));
    benches
}

pub fn generated(design: &Design) -> Vec<Bench> {
    let fed = |mode: &str, frames: usize| {
        let (bits, frames) = signal(&design.chain, design.channels(), frames);
        (feed(Bench::new(mode), design, bits), frames)
    };
    // Enough for a sample to pass every tap.
    let (bench, frames) = fed("every frame is taken", 2 * design.chain.delay + 16);
    if design.output == Output::I2s {
        return vec![expect_i2s(bench, &frames)];
    }
    let (stalled, first_frames) = fed("no frame is taken", 4);
    vec![
        expect_frames(bench.pulse("pcm_ready", 7), frames),
        expect_overruns(stalled, &first_frames),
    ]
}

fn feed(bench: Bench, design: &Design, bits: Vec<u64>) -> Bench {
    if design.input == Input::Microphones {
        let wires = |bits: u64| (0..8).fold(0, |all, wire| all | (bits >> (2 * wire) & 1) << wire);
        let halves = bits
            .into_iter()
            .flat_map(|bits| [[wires(bits)], [wires(bits >> 1)]]);
        let pace = Pace::When("mic_clock != mic_clock_before");
        return bench.remember("mic_clock").feed(["mic_data"], pace, halves);
    }
    let clocks = match design.output {
        Output::I2s => design.clock_hz.div_ceil(design.rate_hz.into()) as usize,
        _ => design.least_clocks_per_bit,
    };
    bench.feed(
        ["bits"],
        Pace::Strobe("bits_valid", clocks),
        bits.into_iter().map(|bits| [bits]),
    )
}

/// A column for each channel's sample, and one for `flag`.
fn columns(channels: usize, flag: &str) -> Vec<String> {
    let slice = |c: usize| {
        format!(
            "pcm_data[{}:{}]",
            SAMPLE_BITS * (c + 1) - 1,
            SAMPLE_BITS * c
        )
    };
    (0..channels).map(slice).chain([flag.into()]).collect()
}

fn expect_frames(bench: Bench, mut frames: Vec<Vec<u64>>) -> Bench {
    let columns = columns(frames[0].len(), "overrun");
    frames.iter_mut().for_each(|frame| frame.push(0));
    bench.expect_columns(columns, TAKEN, frames)
}

/// The first frame stays, and each later one is reported.
fn expect_overruns(bench: Bench, frames: &[Vec<u64>]) -> Bench {
    let kept = vec![[&frames[0][..], &[1]].concat(); frames.len() - 1];
    bench.expect_columns(columns(frames[0].len(), "pcm_valid"), "overrun", kept)
}

fn expect_i2s(bench: Bench, frames: &[Vec<u64>]) -> Bench {
    let period = |frame: &[u64], n: u64| {
        let samples = frame.iter().skip(n as usize / 32).step_by(2);
        let bit = |sample: &u64| (sample & 0xff_ffff) << 7 >> (31 - n % 32) & 1;
        [
            n / 32,
            samples
                .rev()
                .fold(0, |wires, sample| wires << 1 | bit(sample)),
            0,
        ]
    };
    let rows = frames
        .iter()
        .flat_map(|frame| (0..64).map(move |n| period(frame, n)));
    let rises = "i2s_clock && !i2s_clock_before";
    (bench.remember("i2s_clock")).expect(["i2s_select", "i2s_data", "overrun"], rises, rows)
}

/// Bits for all the channels, and the frames that the model makes of them. The bits are random:
/// around a sine in the even channels, and along a ramp that overloads at both ends in the odd ones.
fn signal(chain: &Chain, channels: usize, frames: usize) -> (Vec<u64>, Vec<Vec<u64>>) {
    let mut models: Vec<Model> = (0..channels).map(|_| Model::running(chain)).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let length = frames * chain.ratio();
    let (mut inputs, mut frames) = (Vec::new(), Vec::new());
    for n in 0..length {
        let time = n as f64 / length as f64;
        let densities = [
            0.5 + 0.6 * (1.0 - time) * (30.0 * time).sin(),
            4.0 * time - 0.3,
        ];
        let (mut bits, mut frame) = (0, Vec::new());
        for (channel, model) in models.iter_mut().enumerate() {
            let bit = random.f64() < densities[channel % 2];
            bits |= u64::from(bit) << channel;
            frame.extend(model.push(bit).map(|sample| sample as u64));
        }
        inputs.push(bits);
        frames.extend((!frame.is_empty()).then_some(frame));
    }
    (inputs, frames)
}
