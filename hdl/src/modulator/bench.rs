//! The modulator's exported bench.

use onebit_dsp::design::Design;
use onebit_dsp::modulator::Modulator as Model;

use crate::export::bench::{Bench, Pace};

/// Samples in each part of the test signal.
const PART: usize = 1000;

/// Enables as close as they may come, and then further apart.
pub fn all(design: &Design, spacing: usize) -> Vec<Bench> {
    let mut random = fastrand::Rng::with_seed(1);
    let sine = (0..PART).map(|n| ((n as f64 / 100.0).sin() * f64::from(i32::MAX)) as i32);

    let noise = (0..PART).map(|_| random.i32(..));
    let mut samples: Vec<i32> = sine.chain(square(125).take(PART)).chain(noise).collect();

    let mut model = Model::new(design);
    samples.iter().for_each(|&sample| _ = model.step(sample));
    samples.extend(overloading_burst(&model).unwrap_or_default());
    samples.extend([0; PART]);

    let bench = |spacing: usize, samples: &[i32]| {
        let mut model = Model::new(design);
        let inputs = samples.iter().map(|&sample| [sample as u64]);
        let output = |&sample: &i32| [model.step(sample), model.overloaded()].map(u64::from);
        Bench::new(format!("enable in 1 clock of {spacing}"))
            .feed(["sample"], Pace::Strobe("enable", spacing), inputs)
            .expect(["pdm", "overload"], "valid", samples.iter().map(output))
    };
    vec![
        bench(spacing, &samples),
        bench(spacing + 9, &samples[..PART / 2]),
    ]
}

/// A square wave near the loop's resonance, if one overloads it. None does at low orders.
fn overloading_burst(model: &Model) -> Option<Vec<i32>> {
    let mut bursts =
        (2..200).map(|half_period| square(half_period).take(2 * PART).collect::<Vec<_>>());
    bursts.find(|burst| {
        let mut model = model.clone();
        burst.iter().any(|&sample| {
            model.step(sample);
            model.overloaded()
        })
    })
}

fn square(half_period: usize) -> impl Iterator<Item = i32> {
    (0..).map(move |n| {
        if (n / half_period).is_multiple_of(2) {
            i32::MAX
        } else {
            i32::MIN
        }
    })
}
