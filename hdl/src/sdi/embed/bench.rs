//! The embedder's exported bench.

use onebit_formats::sdi::{self, Line, Settings};

use super::Embedder;
use crate::export::bench::{Bench, Pace};
use crate::sdi::test_signal::{AUDIO_HALF_PERIOD, Signal, VIDEO_HALF_PERIOD, words};

pub fn all() -> Vec<Bench> {
    let without_video = Bench::new("no video")
        .hold("channels", 2)
        .expect(["dropped"], "dropped", [[1]; 3])
        .domain("audio_clock", "audio_reset", AUDIO_HALF_PERIOD)
        .feed(["pcm_data"], Pace::Strobe("pcm_valid", 20), [[0]; 3]);
    (Signal::all().map(bench).into_iter().chain([without_video])).collect()
}

fn bench(signal: Signal) -> Bench {
    let (raster, first) = (signal.lines[0].raster(), signal.lines[0].number());
    let mut silent = sdi::Embedder::new(&Settings::new(raster, 48_000, 1)).expect("it is valid");
    // The first samples occur in the line before the first that carries any.
    let input: Vec<Line> = std::iter::repeat_with(|| silent.next_line().clone())
        .skip(usize::from(first) - 2)
        .take(signal.lines.len() + 1)
        .collect();
    // The first words were already there during the reset.
    let filling = (words(&input).take(1)).flat_map(|first| [first; Embedder::LATENCY_CLOCKS]);
    let output = filling
        .chain(words(&input[..1]))
        .chain(words(&signal.lines));
    let mut bench = Bench::new(signal.mode).domain("clock", "reset", VIDEO_HALF_PERIOD);
    for (port, value) in Signal::DECLARED.into_iter().zip(signal.declared) {
        bench = bench.hold(port, value);
    }
    let pace = Pace::Strobe("pcm_valid", signal.audio_clocks_a_pair);
    bench
        .hold("channels", signal.channels as u64)
        .feed(["c_in", "y_in"], Pace::EveryClock, words(&input))
        .expect(["c_out", "y_out"], "1", output)
        .domain("audio_clock", "audio_reset", AUDIO_HALF_PERIOD)
        .feed(["pcm_data"], pace, signal.pairs)
}
