//! The interleaver's exported bench.

use onebit_dsp::interleave::interleave;

use crate::export::bench::{Bench, Pace};

const CYCLES: usize = 100;
/// Clocks to a sample, as at 14.112 MHz.
const SPACING: usize = 4;

/// Every number of channels, and a receiver that takes nothing.
pub fn all(width: usize) -> Vec<Bench> {
    let mut random = fastrand::Rng::with_seed(1);
    let samples: Vec<u16> = (0..8 * CYCLES).map(|_| random.u16(..1 << width)).collect();
    let fed = |mode: &str, channels: usize| {
        let rows = samples.iter().map(|&sample| [sample.into()]);
        let bench = Bench::new(mode).hold("channels", channels as u64);
        bench.feed(["pdm"], Pace::Strobe("enable", SPACING), rows)
    };
    let mut benches = Vec::new();
    for channels in 1..=width {
        let bytes = interleave(&samples, channels)
            .into_iter()
            .map(|byte| [byte.into(), 0]);
        let bench = fed(&format!("{channels} of {width} channels"), channels)
            .pulse("bytes_ready", 2)
            .expect(
                ["bytes_data", "overrun"],
                "bytes_valid && bytes_ready",
                bytes,
            );
        benches.push(bench);
    }
    let kept = [[interleave(&samples, width)[0].into(), 1]; CYCLES - 1];
    let stalled = fed("no byte is taken", width);
    benches.push(stalled.expect(["bytes_data", "bytes_valid"], "overrun", kept));
    benches
}
