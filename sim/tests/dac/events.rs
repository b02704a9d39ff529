//! Reset, mute, a lost or changed input, drift, and data that is not audio.

use std::f64::consts::TAU;

use onebit_dsp::dac::parts::{BURST_SYNC, Format};
use onebit_dsp::dac::{Input, Output};

use crate::rig::{Rig, sine};
use crate::*;

/// Long enough for any input to lock, and to fade in.
const START_SECONDS: f64 = 0.1;
const HUM_HZ: f64 = 100.0;

/// Hears channel 0 through four poles at 8 kHz, where full scale is 1.
struct Ear {
    poles: [f64; 4],
    peak: f64,
    /// The most that it moved in a second's time, at any moment.
    steepest: f64,
    longest_level: u64,
}

impl Ear {
    /// One that has heard the last millisecond of what went before.
    fn on(rig: &mut Rig) -> Self {
        let mut ear = Self {
            poles: [0.0; 4],
            peak: 0.0,
            steepest: 0.0,
            longest_level: 0,
        };
        ear.listen(rig, 0.001);
        Self {
            peak: 0.0,
            steepest: 0.0,
            longest_level: 0,
            ..ear
        }
    }

    fn listen(&mut self, rig: &mut Rig, seconds: f64) -> &mut Self {
        let (clock, amplitude) = (f64::from(rig.plan.clock_hz()), rig.plan.amplitude());
        let idle = if rig.plan.output() == Output::Rz {
            -0.25
        } else {
            0.0
        };
        let (pins, mut last, mut held) = (rig.summed_pins() as f64, 0, 0);
        rig.run_with(seconds, |word| {
            held = if std::mem::replace(&mut last, word) == word {
                held + 1
            } else {
                1
            };
            self.longest_level = self.longest_level.max(held);
            let mut level = (2.0 * f64::from(word.count_ones()) / pins - 1.0 - idle) / amplitude;
            let mut slope = 0.0;
            for pole in &mut self.poles {
                slope = (level - *pole) * TAU * 8e3;
                *pole += slope / clock;
                level = *pole;
            }
            self.peak = self.peak.max(level.abs());
            self.steepest = self.steepest.max(slope.abs());
        });
        self
    }

    /// A step of a fiftieth of full scale would double the hum's own slope.
    #[track_caller]
    fn assert_no_pop(&self, case: &str) {
        let steepness = self.steepest / (TAU * HUM_HZ);
        assert!(
            steepness < 1.25,
            "{case}: {steepness:.2} times as steep as the hum"
        );
    }
}

fn humming(plan: &Plan, rate: f64) -> (Rig, Ear) {
    let mut rig = Rig::new(plan, rate);
    rig.signal = sine(HUM_HZ, rate, 1.0);
    let mut ear = Ear::on(&mut rig);
    ear.listen(&mut rig, START_SECONDS + 0.0025)
        .assert_no_pop("the start");
    assert!(ear.peak > 0.99, "the hum is at {}", ear.peak);
    (rig, ear)
}

#[test]
fn mute_reset_and_a_lost_input_fade_out_and_back_in() {
    type Event = (&'static str, fn(&mut Rig, bool));
    let events: [Event; 3] = [
        ("mute", |rig, on| rig.mute = on),
        ("reset", |rig, on| rig.reset = on),
        ("loss", |rig, on| rig.is_connected = !on),
    ];
    for plan in [pcm_to_pwm(), i2s_to_rz(), spdif_to_bridge()] {
        let (mut rig, mut ear) = humming(&plan, 44_100.0);
        for (name, event) in events {
            // A bridge's reset turns its gates off at once.
            if (name, plan.output()) == ("reset", Output::Bridge) {
                continue;
            }
            let case = format!("{name}, from {}", plan.input());
            event(&mut rig, true);
            ear.listen(&mut rig, 0.03).peak = 0.0;
            assert!(
                ear.listen(&mut rig, 0.002).peak < 1e-4,
                "{case}: {}",
                ear.peak
            );
            assert_eq!(
                rig.model.is_locked(),
                name == "mute" && plan.input() != Input::Pcm
            );
            event(&mut rig, false);
            let seconds = if plan.input() == Input::Spdif {
                0.09
            } else {
                0.05
            };
            assert!(
                ear.listen(&mut rig, seconds).peak > 0.99,
                "{case}: {}",
                ear.peak
            );
            ear.assert_no_pop(&case);
        }
        let microseconds = ear.longest_level as f64 * 1e6 / f64::from(plan.clock_hz());
        assert!(microseconds < 5.0, "a level stood for {microseconds} us");
    }
}

#[test]
fn a_reset_of_one_clock_is_enough_and_a_bridge_is_off_until_silence() {
    let (mut rig, _) = humming(&spdif_to_bridge(), 48e3);
    rig.reset = true;
    assert_eq!(rig.clock(), 0);
    rig.reset = false;
    assert!(!rig.model.is_locked());
    assert!((0..18_000 * 20).all(|_| rig.clock() == 0));
    rig.run(0.005);
    assert!((0..100).any(|_| rig.clock() != 0));
}

#[test]
fn a_bridge_keeps_its_shortest_pulse_at_the_limit() {
    let plan = spdif_to_bridge();
    let mut rig = Rig::new(&plan, 48e3);
    rig.signal = Box::new(|n| {
        [if n / 7 % 2 == 0 {
            0x7f_ffff
        } else {
            -0x80_0000
        }; 2]
    });
    let gates = Vec::from_iter((0..1_800_000).map(|_| rig.clock()));
    let runs = Vec::from_iter(gates.chunk_by(|a, b| a == b));
    assert!(runs.len() > 100_000);
    for run in &runs[1..runs.len() - 1] {
        // 100 ns at 18 MHz, rounded up.
        assert!(
            matches!((run[0], run.len()), (0, 2) | (0b1001 | 0b0110, 2..)),
            "{run:?}"
        );
    }
}

#[test]
fn a_new_rate_is_found_with_no_pop() {
    for plan in [i2s_to_rz(), spdif_to_bridge()] {
        let (mut rig, mut ear) = humming(&plan, 48e3);
        for rate in [32e3, 44_100.0] {
            // The hum goes on from where it is, a little lower.
            rig.sender.pace = rate / f64::from(plan.clock_hz());
            ear.listen(&mut rig, 0.14).assert_no_pop("a new rate");
            assert!(rig.model.is_locked());
            ear.peak = 0.0;
            assert!(
                ear.listen(&mut rig, 0.01).peak > 0.99,
                "{} at {rate}",
                ear.peak
            );
        }
    }
}

#[test]
fn a_rate_out_of_range_never_locks() {
    for rate in [16e3, 58e3] {
        let mut rig = Rig::new(&i2s_to_rz(), rate);
        rig.signal = sine(1e3, rate, 1.0);
        for _ in 0..600_000 {
            rig.clock();
            assert!(!rig.model.is_locked(), "locked to {rate} Hz");
        }
    }
}

#[test]
fn drift_and_a_jump_of_300_ppm_are_followed_without_a_break() {
    let (mut rig, mut ear) = humming(&i2s_to_rz(), 44_100.0);
    rig.run(0.2);
    for ppm in [300.0].into_iter().chain([-3.0; 60]) {
        rig.sender.pace *= 1.0 + ppm * 1e-6;
        ear.peak = 0.0;
        assert!(ear.listen(&mut rig, 0.006).peak > 0.99 && rig.model.is_locked());
    }
}

#[test]
fn i2s_takes_words_of_16_to_32_bits() {
    for (bits, sinad_db) in [(16, 97.0), (20, 110.0), (25, 110.0)] {
        let mut rig = Rig::new(&i2s_to_rz(), 44_100.0);
        (rig.sender.format, rig.signal) = (Format::I2s(bits), sine(997.0, 44_100.0, 1.0));
        rig.run(START_SECONDS);
        let [tone, _] = rig.measure(0.05);
        assert!(
            (tone.level / rig.plan.amplitude() - 1.0).abs() < 1e-3,
            "{tone:?}"
        );
        assert!(tone.sinad_db > sinad_db, "{bits} bits: {tone:?}");
    }
}

#[test]
fn spdif_that_is_not_audio_is_never_heard() {
    let cases = [
        ("flagged", 0b10, false, false),
        ("invalid", 0, true, false),
        ("bursts", 0, false, true),
    ];
    for (name, status, invalid, has_sync) in cases {
        let mut rig = Rig::new(&spdif_to_bridge(), 48e3);
        rig.sender.format = Format::Spdif(status, invalid);
        let mut random = fastrand::Rng::with_seed(1);
        // As AC-3 comes, and joined just after a burst's start.
        rig.signal = Box::new(move |n| match (n + 2) % 1_536 {
            0 if has_sync => BURST_SYNC.map(|word| word as i32),
            1..1_000 => [(); 2].map(|()| i32::from(random.i16(..)) << 8),
            _ => [0; 2],
        });
        let mut ear = Ear::on(&mut rig);
        assert!(
            ear.listen(&mut rig, START_SECONDS).peak < 1e-4,
            "{name}: {}",
            ear.peak
        );
        assert!(rig.model.is_locked());
    }
}

#[test]
fn pcm_is_taken_at_exactly_its_rate() {
    let mut rig = Rig::new(&pcm_to_pwm(), 44_100.0);
    // 147 frames are a whole number of clocks.
    let starts = [1, 2, 21].map(|rounds| {
        while rig.frames < 147 * rounds {
            rig.clock();
        }
        rig.clocks
    });
    assert_eq!(
        [starts[1] - starts[0], starts[2] - starts[0]],
        [80_000, 1_600_000]
    );
}
