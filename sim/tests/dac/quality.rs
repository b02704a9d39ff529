//! SINAD, response, headroom and delay.

use std::f64::consts::SQRT_2;

use onebit_dsp::dac::{Input, Output, Plan};

use crate::rig::{FULL_SCALE, Rig, sinad, sine};
use crate::*;

#[track_caller]
fn assert_reaches(measured: [f64; 2], least: [f64; 2], case: &str) {
    println!("{case}: {measured:.1?} dB");
    assert!(
        measured[0] >= least[0] && measured[1] >= least[1],
        "{case}: {measured:.1?} dB on the perfect and the reference pin, not {least:?}"
    );
}

/// Half a decibel below the SINADs of a row in the table of DACs, once the README is seen to agree.
fn published(row: &str) -> [f64; 2] {
    let (_, rest) = include_str!("../../../docs/figures.md")
        .split_once(row)
        .unwrap();
    let cells = Vec::from_iter(rest.split('|').map(str::trim).take(3));
    let (reference, perfect) = (cells[1], cells[2]);
    assert!(include_str!("../../../README.md").contains(&format!("{reference} dB")));
    [perfect, reference].map(|cell| cell.parse::<f64>().unwrap() - 0.5)
}

#[test]
fn pwm_on_one_pin_has_its_published_figures() {
    let least = published("| `pwm` | 1 | 24 | `pcm` |");
    assert_reaches(sinad(&pcm_to_pwm(), 44_100.0, 1e3), least, "pwm");
}

#[test]
fn pwm_holds_where_its_third_harmonic_meets_the_band_s_edge() {
    assert_reaches(
        sinad(&pcm_to_pwm(), 44_100.0, 6_660.0),
        [127.0, 102.0],
        "pwm",
    );
}

#[test]
fn rz_on_eight_pins_has_its_published_figures() {
    assert_reaches(
        sinad(&fast_pcm_to_eight_pins(), 192e3, 1e3),
        published("| `rz` | 8 | 24 | `pcm` |"),
        "rz",
    );
}

/// A part in a million off a whole ratio, the arrivals step by a whole clock twelve times a second.
#[test]
fn the_coarsest_clock_follows_the_hardest_rate_with_the_highest_tone() {
    assert_reaches(
        sinad(&i2s_to_rz(), 48_000.05, 19_900.0),
        [120.0, 93.5],
        "i2s",
    );
}

#[test]
fn peaks_between_samples_pass_3_db_above_full_scale() {
    for plan in [pcm_to_pwm(), i2s_to_rz()] {
        let mut rig = Rig::new(&plan, 44_100.0);
        rig.signal = Box::new(|n| {
            [if n & 2 == 0 {
                FULL_SCALE as i32
            } else {
                -FULL_SCALE as i32
            }; 2]
        });
        rig.run(if plan.input() == Input::Pcm {
            0.03
        } else {
            0.2
        });
        let [tone, _] = rig.measure(0.03);
        assert!(
            (tone.level / plan.amplitude() / SQRT_2 - 1.0).abs() < 0.003,
            "{tone:?}"
        );
        assert!(tone.sinad_db > 110.0, "{tone:?}");
    }
}

#[test]
fn the_worst_input_is_limited_and_the_core_recovers() {
    let (plan, rate) = (pcm_to_pwm(), 44_100.0);
    let (mut rig, mut random) = (Rig::new(&plan, rate), fastrand::Rng::with_seed(1));
    // The highest frequency, turning over now and then, matches the signs of the steep filter's taps.
    rig.signal = Box::new(move |n| {
        let is_high = if n < 1_400 {
            (n + n / 100) % 2 == 0
        } else {
            random.bool()
        };
        [if is_high { 0x7f_ffff } else { -0x80_0000 }; 2]
    });
    rig.run(0.05);
    rig.signal = sine(5e3, rate, 1.0);
    rig.run(0.003);
    assert!(rig.measure(0.02)[0].sinad_db > 125.0);
}

#[test]
fn the_latency_is_that_of_the_data_sheet() {
    let plans = [
        pcm_to_pwm(),
        fast_pcm_to_eight_pins(),
        i2s_to_rz(),
        spdif_to_bridge(),
    ];
    for plan in plans {
        let (rate, clock) = (*plan.rates_hz().end(), f64::from(plan.clock_hz()));
        let mut rig = Rig::new(&plan, rate.into());
        rig.run(if plan.input() == Input::Pcm {
            0.03
        } else {
            0.1
        });
        let step = rig.frames + 2;
        rig.signal = Box::new(move |n| [if n < step { 0 } else { 0x7f_ffff }; 2]);
        // The source makes its next frame as soon as this one has gone.
        while rig.frames < step + 2 {
            rig.clock();
        }
        // The area that the step lacks is its delay. The step lies half a frame before its first sample.
        let (mut ones, pins) = (Vec::new(), rig.summed_pins() as f64);
        rig.run_with(0.004, |word| ones.push(f64::from(word.count_ones())));
        let idle = if plan.output() == Output::Rz {
            -0.25
        } else {
            0.0
        };
        let height = |ones: &f64| (2.0 * ones / pins - 1.0 - idle) / plan.amplitude();
        let lacking: f64 = ones.iter().map(|ones| 1.0 - height(ones)).sum();
        let seconds = lacking / clock + 0.5 / f64::from(rate);
        let stated = plan.latency_seconds(rate);
        assert!((seconds - stated).abs() < 2e-6, "{seconds} s, not {stated}");
    }
}

fn sweep(cases: &[(Plan, f64)], tones: &[f64], least: [f64; 2]) {
    for (plan, rate) in cases {
        let highest = if *rate < 44_100.0 { 0.45 * rate } else { 20e3 };
        for hz in tones.iter().map(|hz| hz.min(highest)) {
            let (clock, output, input) = (plan.clock_hz(), plan.output(), plan.input());
            let case = format!("{input} at {rate} Hz to {output} at {clock} Hz, a tone of {hz} Hz");
            let on_real_pin = if hz < 1_100.0 { least[1] } else { 0.0 };
            assert_reaches(sinad(plan, *rate, hz), [least[0], on_real_pin], &case);
        }
    }
}

const TONES_HZ: [f64; 5] = [1_000.0, 3_950.0, 6_660.0, 12_000.0, 19_950.0];

#[test]
#[ignore = "slow"]
fn long_pcm_meets_its_floors_at_awkward_clocks_and_rates() {
    let case = |output, pins| {
        move |(megahertz, rate): (f64, u32)| {
            let request = request(megahertz, Input::Pcm, output)
                .pins(pins)
                .pcm_rate(rate);
            (request.channels(1).plan().unwrap(), f64::from(rate))
        }
    };
    let fast = [
        (24.0, 32_000),
        (25.0, 48_000),
        (33.333, 192_000),
        (49.152, 96_000),
        (100.0, 44_100),
    ];
    sweep(&fast.map(case(Output::Pwm, 1)), &TONES_HZ, [125.0, 103.0]);
    sweep(&fast.map(case(Output::Rz, 8)), &TONES_HZ, [125.0, 108.0]);
    let slow = [
        (12.0, 32_000),
        (12.0, 192_000),
        (12.288, 88_200),
        (23.9, 44_100),
    ];
    sweep(&slow.map(case(Output::Rz, 1)), &TONES_HZ, [125.0, 88.0]);
}

#[test]
#[ignore = "slow"]
fn long_i2s_and_spdif_meet_their_floors_at_awkward_clocks_and_rates() {
    let cases = [
        (12.0, Input::I2s, Output::Rz, 48_000.1),
        (12.0, Input::Spdif, Output::Rz, 32_000.03),
        (12.288, Input::I2s, Output::Rz, 47_999.99),
        (24.0, Input::I2s, Output::Pwm, 96_000.1),
        (27.0, Input::Spdif, Output::Pwm, 44_103.0),
        (50.0, Input::I2s, Output::Pwm, 191_990.0),
        (72.0, Input::Spdif, Output::Rz, 192_000.04),
    ];
    let case = |(megahertz, input, output, rate)| {
        (
            request(megahertz, input, output)
                .channels(1)
                .plan()
                .unwrap(),
            rate,
        )
    };
    sweep(&cases.map(case), &[19_950.0], [115.0, 0.0]);
}
