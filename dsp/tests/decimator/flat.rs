//! The generated `flat` filter.

use std::f64::consts::TAU;
use std::ops::Range;

use onebit_dsp::decimator::{Decimator, Design, Input, Request};
use onebit_dsp::design::Request as Search;
use onebit_dsp::measure::{self, decibels};
use onebit_dsp::modulator::Modulator;

use crate::{FULL_SCALE, decimate};

const MICROPHONE_RATES: [(u32, u32); 10] = [
    (3_072_000, 48_000),
    (2_822_400, 44_100),
    (2_400_000, 48_000),
    (4_800_000, 48_000),
    (3_072_000, 32_000),
    (3_072_000, 16_000),
    (2_048_000, 32_000),
    (2_048_000, 16_000),
    (1_536_000, 16_000),
    (1_024_000, 16_000),
];

/// An eighth-order source, with its band as wide as the decimator's.
struct Source<'a> {
    design: &'a Design,
    modulator: onebit_dsp::design::Design,
}

impl<'a> Source<'a> {
    fn new(design: &'a Design) -> Self {
        let search = Search::new(8, design.rate_hz).osr(design.ratio() as f64 * 1.2);
        let modulator = search.design().unwrap();
        Self { design, modulator }
    }

    /// For a signal in time, where 1 is 50 % modulation.
    fn bits(&self, frames: usize, signal: impl Fn(f64) -> f64) -> Vec<bool> {
        let mut modulator = Modulator::new(&self.modulator);
        let time = |n: usize| n as f64 / f64::from(self.design.rate_hz);
        let bit = |n| modulator.step((signal(time(n)) * f64::from(i32::MAX)) as i32);
        (0..frames * self.design.ratio()).map(bit).collect()
    }

    /// What the decimator makes of them.
    fn play(&self, frames: usize, signal: impl Fn(f64) -> f64) -> Vec<f64> {
        let samples = decimate(self.design, self.bits(frames, signal).into_iter());
        samples
            .iter()
            .map(|&sample| f64::from(sample) / FULL_SCALE)
            .collect()
    }

    /// Of a 1 kHz sine at 0.9 of full scale, to 20 kHz in 48.
    fn sinad_db(&self) -> f64 {
        let rate = self.design.response().pcm_rate_hz();
        let samples = self.play(4_200, |time| 0.9 * (TAU * 1e3 * time).sin());
        let analysis = measure::analyze(&samples[100..], rate as u32, rate / 2.4);
        analysis.tone.unwrap().sinad_db
    }
}

fn check_sinad(rates: &[(u32, u32)]) {
    for &(rate, pcm_rate) in rates {
        for (stop_band, floor) in [(100.0, 100.0), (130.0, 125.0)] {
            let request = Request::new(rate, pcm_rate)
                .channels(1)
                .stop_band(stop_band);
            let sinad = Source::new(&request.design().unwrap()).sinad_db();
            println!("{rate} to {pcm_rate}, {stop_band} dB: SINAD {sinad:.1} dB");
            assert!(sinad >= floor, "{rate} to {pcm_rate}: {sinad:.1} dB");
        }
    }
}

#[test]
fn the_sinad_reaches_its_floors() {
    check_sinad(&MICROPHONE_RATES[..3]);
}

#[test]
#[ignore = "long: make test-long"]
fn long_the_sinad_reaches_its_floors_at_the_other_microphone_rates() {
    check_sinad(&MICROPHONE_RATES[3..]);
}

/// The level of a tone in the bits. Above its band, a loop's signal gain is not quite 1.
fn level_in(bits: &[bool], cycles: f64) -> f64 {
    let sum = |wave: fn(f64) -> f64| -> f64 {
        let term = |(&bit, n): (&bool, u32)| {
            let window = 1.0 - (TAU * f64::from(n) / bits.len() as f64).cos();
            window * wave(TAU * cycles * f64::from(n)) * if bit { 2.0 } else { -2.0 }
        };
        bits.iter().zip(0..).map(term).sum()
    };
    2.0 * sum(f64::sin).hypot(sum(f64::cos)) / bits.len() as f64
}

/// With a prime ratio, each bit goes in several times.
#[test]
fn tones_come_out_as_the_response_says_and_on_time() {
    for ratio in [64, 101] {
        let design = Request::new(ratio * 48_000, 48_000)
            .stop_band(70.0)
            .design()
            .unwrap();
        let (source, delay) = (Source::new(&design), Decimator::of(&design).delay());
        let points: Vec<(f64, f64)> = design.response().curve().collect();
        // In a null of the stop band, the source's noise would hide the tone.
        let highest = |bins: Range<usize>| {
            points[bins]
                .iter()
                .copied()
                .max_by(|a: &(f64, f64), b| a.1.total_cmp(&b.1))
        };
        let ranges: [Range<usize>; 5] = [21..22, 250..251, 410..411, 600..900, 1_600..2_400];
        for (hz, db) in ranges.into_iter().filter_map(highest) {
            let sine = |time: f64| 0.3 * (TAU * hz * time).sin();
            // Above the band, only a long run lifts the tone well clear of that noise.
            let frames = if db > -1.0 { 2_000 } else { 20_000 };
            let samples = source.play(frames, sine);
            let level = level_in(&source.bits(frames, sine), hz / f64::from(design.rate_hz));
            let folded = (hz - 48e3 * (hz / 48e3).round()).abs();
            let tone = measure::analyze(&samples[100..], 48_000, 2e4)
                .spectrum
                .tone_at(folded);
            let tolerance = if db > -1.0 { 0.002 } else { 0.2 };
            assert!(
                (decibels(tone.level / level) - db).abs() < tolerance,
                "{ratio}: {hz} Hz is not at {db} dB, but {tone:?}"
            );
            if hz < 2e3 {
                let error = |n: usize| (samples[n + delay] - sine(n as f64 / 48e3)).abs();
                // One sample late would be 0.04.
                assert!((100..200).all(|n| error(n) < 1e-3), "{ratio}");
            }
        }
    }
}

fn check_ratios(ratios: impl Iterator<Item = u32>) {
    let mut random = fastrand::Rng::with_seed(1);
    for ratio in ratios {
        let stop_band = random.choice([60.0, 100.0, 100.0, 130.0, 140.0]).unwrap();
        let request = Request::new(ratio * 8_000, 8_000).channels(random.usize(1..=16));
        let design = request.stop_band(stop_band).design().unwrap();
        let (response, [lowest, highest]) = (design.response(), design.response().passband_db());
        assert!(lowest >= -0.04 && highest <= 0.04, "{ratio}");
        assert!(response.alias_db() <= -stop_band, "{ratio}");
        assert!(response.curve().all(|(_, db)| db < 0.1), "{ratio}");
    }
}

#[test]
fn awkward_ratios_are_flat_and_closed() {
    check_ratios([16, 17, 25, 49, 62, 147, 1_021, 1_024].into_iter());
}

#[test]
#[ignore = "long: make test-long"]
fn long_many_ratios_are_flat_and_closed() {
    check_ratios((16..100).chain((100..=1_024).step_by(21)));
}

#[test]
fn more_than_full_scale_saturates() {
    for (percent, ones_in_eight) in [(50, 7), (50, 8), (100, 8)] {
        let design = Request::new(2_400_000, 48_000)
            .full_scale(percent)
            .design()
            .unwrap();
        for sign in [1, -1] {
            let bits = (0..5_000).map(|n| (n % 8 < ones_in_eight) == (sign > 0));
            // The step's overshoot, too, stays at the limit.
            let samples = decimate(&design, bits).split_off(design.chain.delay + 2);
            assert!(samples.iter().all(|sample| sign * sample > 7_500_000));
            assert!(sign * samples[70] > 8_380_000);
        }
    }
}

#[test]
fn a_microphones_offset_is_removed_before_it_costs_headroom() {
    let design = Request::new(1_024_000, 16_000)
        .input(Input::Microphones)
        .design()
        .unwrap();
    let samples = Source::new(&design).play(24_000, |time| 0.1 + 0.88 * (TAU * 1e3 * time).sin());
    let settled = &samples[16_000..];
    assert!((settled.iter().sum::<f64>() / 8e3).abs() < 1e-6);
    let tone = measure::analyze(settled, 16_000, 6_560.0).tone.unwrap();
    assert!(decibels(tone.level / 0.88).abs() < 0.02 && tone.sinad_db > 100.0);

    // 62.5 % modulation is beyond full scale, but as DC it leaves nothing.
    let samples = decimate(&design, (0..1_500_000).map(|n| n % 16 < 13));
    let step = f64::from(samples[2_000]) / FULL_SCALE;
    assert!((step / (1.25 * (-1_988.0_f64 / 1_024.0).exp()) - 1.0).abs() < 0.01);
    assert_eq!(samples.last(), Some(&0));
}
