//! The deserializer's exported bench.

use onebit_dsp::interleave::deinterleave;
use onebit_formats::audio::SILENCE;

use crate::export::bench::{Bench, Pace};

const CYCLES: usize = 100;
/// Clocks to a sample, as at 14.112 MHz.
const SPACING: usize = 4;

/// Every number of channels, and none of the bytes.
pub fn all(width: usize) -> Vec<Bench> {
    let start = |mode: &str, channels: usize| {
        (Bench::new(mode).hold("channels", channels as u64)).pulse("enable", SPACING)
    };
    let samples = |bytes: &[u8]| deinterleave(bytes, width).into_iter().map(u64::from);
    let mut benches = Vec::new();
    for channels in 1..=width {
        let (mut random, mut sent) = (fastrand::Rng::with_seed(1), Vec::new());
        let mut played = vec![SILENCE; CYCLES * width];
        for cycle in played.chunks_mut(width) {
            random.fill(&mut cycle[..channels]);
            sent.extend(cycle[..channels].iter().map(|&byte| [byte.into()]));
        }
        let bench = start(&format!("{channels} of {width} channels"), channels)
            .feed(
                ["bytes_data"],
                Pace::Handshake("bytes_valid", "bytes_ready", 1),
                sent,
            )
            .expect(["pdm"], "valid", samples(&played).map(|sample| [sample]));
        benches.push(bench);
    }
    let silence = samples(&vec![SILENCE; 4 * width]).map(|sample| [sample, 0]);
    let before_next_sample = "enable && clock_count > 0";
    benches.push(start("starved", width).expect(["pdm", "valid"], before_next_sample, silence));
    benches
}
