use std::f64::consts::TAU;

use super::filters::{DATA_BITS, Doubler, spline_droop};
use super::{Input, Output, Request};

/// Against the gain at DC, at a frequency in cycles an input sample.
fn gain(doubler: &Doubler, cycles: f64) -> f64 {
    let term = |(n, &tap): (usize, &i64)| {
        tap as f64 * (TAU * cycles / 2.0 * (n as f64 - doubler.delay() as f64)).cos()
    };
    doubler.taps.iter().enumerate().map(term).sum::<f64>() / doubler.taps.iter().sum::<i64>() as f64
}

fn decibels(gain: f64) -> f64 {
    20.0 * gain.abs().log10()
}

#[test]
fn the_filters_are_flat_and_their_images_are_far_down() {
    for level in [0.4, 0.6, 0.8] {
        let (steep, gentle) = (Doubler::steep(), Doubler::gentle(level));
        for cycles in (1..=4_535).map(|n| f64::from(n) / 1e4) {
            let after_steep =
                |cycles: f64| gain(&gentle, cycles / 2.0) * spline_droop(cycles / 4.0);
            assert!(decibels(gain(&steep, cycles) * after_steep(cycles)).abs() < 0.002);
            assert!(
                decibels(gain(&steep, 1.0 - cycles.min(0.45))) < -132.0,
                "{cycles}"
            );
            assert!(decibels(after_steep(2.0 - cycles)) < -95.0, "{cycles}");
            assert!(decibels(after_steep(4.0 - cycles)) < -70.0, "{cycles}");
        }
    }
}

#[test]
fn no_input_can_overflow_the_filters() {
    let (steep, gentle) = (Doubler::steep(), Doubler::gentle(0.8));
    let mut both = vec![0; 2 * steep.taps.len() + gentle.taps.len()];
    for (n, first) in steep.taps.iter().enumerate() {
        for (sum, second) in both[2 * n..].iter_mut().zip(&gentle.taps) {
            *sum += first * second;
        }
    }
    // Full scale is 2²⁵, and the sign takes a bit.
    let room = 1_i64 << (DATA_BITS as u32 - 26 + steep.fraction_bits + gentle.fraction_bits);
    for phase in 0..4 {
        let most: i64 = both[phase..].iter().step_by(4).map(|tap| tap.abs()).sum();
        assert!(most < room * 3 / 4, "{most} of {room}");
    }
}

#[test]
fn every_clock_has_a_plan_with_a_useful_level() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let clock = random.u32(12_000_000..=100_000_000);
        let input = [Input::Pcm, Input::I2s, Input::Spdif][random.usize(..3)];
        let request = Request::new(clock).input(input).output(Output::Bridge);
        let plan = request.plan().unwrap();
        assert!((0.21..=0.5).contains(&plan.amplitude()), "{clock}");
    }
}
