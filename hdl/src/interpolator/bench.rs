//! The interpolator's exported bench.

use onebit_dsp::interpolator::Interpolator as Model;

use crate::export::bench::{Bench, Pace};

const OUTPUT_SAMPLES: u32 = 4_000;
const LOWEST: i32 = -1 << 23;

pub fn all(ratio: u32) -> Vec<Bench> {
    let (mut model, count) = (Model::new(ratio), OUTPUT_SAMPLES / ratio);
    let mut random = fastrand::Rng::with_seed(1);
    let swings = [LOWEST, !LOWEST].repeat(4);
    let inputs: Vec<i32> = swings
        .into_iter()
        .chain((0..count).map(|_| random.i32(LOWEST..=!LOWEST)))
        .collect();
    let mut outputs = Vec::new();
    for &input in &inputs {
        model.push(input, |sample| outputs.push([sample as u64]));
    }
    let bench = |mode: &str, spacing: usize, pause: usize| {
        let rows = inputs.iter().map(|&input| [input as u64]);
        Bench::new(mode)
            .pulse("enable", spacing)
            .feed(
                ["pcm_data"],
                Pace::Handshake("pcm_valid", "pcm_ready", pause),
                rows,
            )
            .expect(["sample"], "valid", outputs.clone())
    };
    vec![
        bench("a sample in every clock", 1, 1),
        bench("starved", 2, 2 * ratio as usize + 5),
    ]
}
