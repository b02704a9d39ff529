//! The decimator's exported bench.

use onebit_dsp::decimator::Decimator as Model;

use crate::export::bench::{Bench, Pace};
use crate::export::sheet::hertz;

pub const INPUT_RATES: [u32; 2] = [7_056_000, 14_112_000];
const CLOCK_HZ: u32 = 56_448_000;
/// Enough for a sample to pass every tap.
const FRAMES: usize = 60;

pub fn all() -> Vec<Bench> {
    let mut benches = Vec::new();
    for input_hz in INPUT_RATES {
        for output_hz in [44_100, 48_000] {
            let mode = format!("{} to {}", hertz(input_hz), hertz(output_hz));
            let (bench, frames) = fed(&mode, input_hz, output_hz, FRAMES);
            let rows = frames.iter().map(|&frame| [frame, 0]);
            let bench = bench.pulse("pcm_ready", 37);
            benches.push(bench.expect(["pcm_data", "overrun"], "pcm_valid && pcm_ready", rows));
        }
    }
    let (bench, frames) = fed("no frame is taken", 7_056_000, 48_000, 4);
    let kept = frames[1..].iter().map(|_| [frames[0], 1]);
    benches.push(bench.expect(["pcm_data", "pcm_valid"], "overrun", kept));
    benches
}

/// A bench that feeds the core, and the frames that the model gives. The bits are random: on the
/// left around a sine, on the right along a ramp that overloads at both ends.
fn fed(mode: &str, input_hz: u32, output_hz: u32, frames: usize) -> (Bench, Vec<u64>) {
    let mut models = [(); 2].map(|()| Model::new(input_hz, output_hz).expect("it has these rates"));
    let mut random = fastrand::Rng::with_seed(1);
    let length = frames * (input_hz / output_hz) as usize;
    let (mut inputs, mut frames) = (Vec::new(), Vec::new());
    for n in 0..length {
        let time = n as f64 / length as f64;
        let densities = [0.5 + 0.2 * (30.0 * time).sin(), 2.0 * time];
        let bits = densities.map(|density| random.f64() < density);
        inputs.push([u64::from(bits[0]) | u64::from(bits[1]) << 1]);
        if let [Some(left), Some(right)] = [0, 1].map(|side| models[side].push(bits[side])) {
            frames.push(left as u64 & 0xff_ffff | (right as u64) << 24);
        }
    }
    let pace = Pace::Strobe("bits_valid", (CLOCK_HZ / input_hz) as usize);
    let bench = Bench::new(mode)
        .hold("input_14m", u64::from(input_hz == 14_112_000))
        .hold("output_48k", u64::from(output_hz == 48_000))
        .feed(["bits"], pace, inputs);
    (bench, frames)
}
