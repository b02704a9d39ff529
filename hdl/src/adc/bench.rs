//! The ADC's exported bench.

use crate::export::bench::{Bench, Pace};

/// The clocks spent on the comparators, and again on the microphones: whole periods of theirs.
const PART: usize = 2_400;

pub fn all() -> Vec<Bench> {
    vec![bench(8, 24), bench(4, 4)]
}

/// The inputs change at every clock, so reading one at the wrong moment fails.
fn bench(spacing: usize, mic_period: usize) -> Bench {
    let mut random = fastrand::Rng::with_seed(1);
    let comparator: Vec<u64> = (0..2 * PART).map(|_| random.u64(..4)).collect();
    let mic_data: Vec<u64> = (0..2 * PART).map(|_| random.u64(..2)).collect();
    let sample = |clock: usize| match clock - clock % mic_period {
        ..PART => comparator[clock],
        PART => 0,
        period_start => {
            mic_data[period_start - 1 - mic_period / 2] | mic_data[period_start - 1] << 1
        }
    };
    let inputs = |clock: usize| [u64::from(clock >= PART), comparator[clock], mic_data[clock]];
    let mic_clock = |clock: usize| {
        [u64::from(
            clock >= PART && clock % mic_period >= mic_period / 2,
        )]
    };
    let feedback = |clock: usize| [!comparator[clock - clock % spacing]];
    let samples = (0..2 * PART).step_by(spacing).map(|clock| [sample(clock)]);
    Bench::new(format!(
        "comparators, then microphones with a period of {mic_period} clocks"
    ))
    .hold("mic_half_period", mic_period as u64 / 2)
    .pulse("enable", spacing)
    .feed(
        ["use_microphones", "comparator", "mic_data"],
        Pace::EveryClock,
        (0..2 * PART).map(inputs),
    )
    .expect(["bits"], "bits_valid", samples)
    .expect(["feedback"], "!use_microphones", (0..PART).map(feedback))
    .expect(["mic_clock"], "1'b1", (0..2 * PART).map(mic_clock))
}
