//! The fixed decimator.

use std::f64::consts::TAU;

use onebit_dsp::decimator::{Decimator, Plan, Response};
use onebit_dsp::measure::{self, decibels};

const RATE_PAIRS: [(u32, u32); 4] = [
    (7_056_000, 44_100),
    (7_056_000, 48_000),
    (14_112_000, 44_100),
    (14_112_000, 48_000),
];

/// What the decimator makes of `seconds` of a signal, by way of a 2nd-order modulator.
fn decimate((input, output): (u32, u32), seconds: f64, signal: impl Fn(f64) -> f64) -> Vec<f64> {
    let mut decimator = Decimator::new(input, output).unwrap();
    let delay = decimator.delay();
    let mut errors = [0.0; 2];
    let bits = (0..(seconds * f64::from(input)) as u32).map(|n| {
        let wanted = 0.5 * signal(f64::from(n) / f64::from(input)) + 2.0 * errors[0] - errors[1];
        errors = [wanted - wanted.signum(), errors[0]];
        wanted >= 0.0
    });
    let samples = bits.filter_map(|bit| decimator.push(bit)).skip(delay);
    samples
        .map(|sample| f64::from(sample) / f64::from(1 << 23))
        .collect()
}

#[test]
fn flat_to_20_khz_and_closed_from_half_the_output_rate() {
    for (plan, nyquist) in [(Plan::for_44k1(), 22_050), (Plan::for_48k(), 24_000)] {
        let response = Response::of(&plan.chain(14_112_000), 14_112_000);
        let gains = |hertz: std::ops::Range<u32>| {
            let points = response
                .curve()
                .filter(move |point| hertz.contains(&(point.0.round() as u32)));
            points.map(|(_, db)| db)
        };
        let lowest = gains(0..20_001).fold(f64::MAX, f64::min);
        let highest = gains(0..nyquist).fold(f64::MIN, f64::max);
        let alias = gains(nyquist..u32::MAX).fold(f64::MIN, f64::max);
        println!(
            "{lowest:+.3} to {highest:+.3} dB, aliases {alias:.1} dB, delay {}",
            plan.delay
        );
        assert!(highest - lowest < 0.1 && gains(950..1_050).all(|db| db.abs() < 0.005));
        assert!(alias < -95.0);
    }
}

#[test]
fn a_sine_comes_out_at_its_level_and_on_time() {
    for rates in RATE_PAIRS {
        let sine = |seconds: f64| 0.9 * (TAU * 1e3 * seconds).sin();
        let samples = decimate(rates, 0.01, sine);
        for (n, sample) in samples.iter().enumerate().skip(100) {
            // One sample late would be 0.12.
            assert!(
                (sample - sine(n as f64 / f64::from(rates.1))).abs() < 6e-4,
                "{rates:?}"
            );
        }
    }
}

#[test]
fn ultrasound_leaves_no_alias() {
    for rates in RATE_PAIRS {
        for hz in [24_500.0, 30_000.0, 77_000.0, 333_000.0] {
            let samples = decimate(rates, 0.02, |seconds| 0.9 * (TAU * hz * seconds).sin());
            let analysis = measure::analyze(&samples[100..], rates.1, 24e3);
            let alias = decibels(
                analysis
                    .spur
                    .unwrap()
                    .level
                    .max(analysis.tone.map_or(0.0, |tone| tone.level)),
            );
            assert!(alias < -90.0, "{rates:?}, {hz} Hz: {alias} dB");
        }
    }
}

#[test]
fn overload_saturates() {
    for (input, output) in RATE_PAIRS {
        for (bit, limit) in [(true, (1 << 23) - 1), (false, -1 << 23)] {
            let mut decimator = Decimator::new(input, output).unwrap();
            assert_eq!(
                (0..50_000).filter_map(|_| decimator.push(bit)).last(),
                Some(limit)
            );
        }
    }
}

#[test]
fn other_rates_are_refused() {
    assert!(
        Decimator::new(2_822_400, 44_100).is_err() && Decimator::new(7_056_000, 96_000).is_err()
    );
}

/// The hashes are of the samples of release 0.1.0.
#[test]
fn its_bits_never_change() {
    let hashes = RATE_PAIRS.map(|(input, output)| {
        let mut decimator = Decimator::new(input, output).unwrap();
        let bits = (0..200_000_u64).map(|n| n * n % 1_009 < 200 + n / 300);
        let samples = bits.filter_map(|bit| decimator.push(bit));
        samples.fold(0_u32, |hash, sample| {
            hash.wrapping_mul(1_021).wrapping_add(sample as u32)
        })
    });
    assert_eq!(hashes, [0xd9f65aad, 0x05fda9c4, 0xca7ed45b, 0x8dc1d706]);
}
