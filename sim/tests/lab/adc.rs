//! The adc core in Verilator, in a loop with each front end.

use std::f64::consts::TAU;

use onebit_dsp::measure::{self, AUDIO_BAND_HZ, Tone};
use onebit_hdl::adc::Adc;
use onebit_hdl::verilog::Module;
use onebit_sim::Simulator;
use onebit_sim::analog::{Circuit, FrontEnd, Imperfections, LowPass, Microphones};

use crate::{CLOCK_HZ, RATES};

const SECONDS: f64 = 0.08;
const SETTLING_SECONDS: f64 = 0.001;
const TONES_HZ: [f64; 2] = [1_000.0, 700.0];

enum Input {
    Analog(Circuit, Imperfections),
    Microphones,
}

fn ideal(circuit: Circuit) -> Input {
    Input::Analog(circuit, Imperfections::default())
}

/// Both channels as ±1, with the I/O registers of the board's top around the core.
fn record(
    input: Input,
    rate: u32,
    seconds: f64,
    source: impl Fn(f64) -> [f64; 2],
) -> [Vec<f64>; 2] {
    let mut core = Simulator::new(&Module::new("onebit_adc", &Adc::default()).unwrap()).unwrap();
    let [
        enable,
        comparator,
        feedback,
        mic_clock,
        mic_data,
        bits,
        bits_valid,
    ] = [
        "enable",
        "comparator",
        "feedback",
        "mic_clock",
        "mic_data",
        "bits",
        "bits_valid",
    ]
    .map(|name| core.pin(name));
    let mut microphones = Microphones::default();
    let mut front_ends = match input {
        Input::Analog(circuit, flaws) => Some([(); 2].map(|()| FrontEnd::new(circuit, flaws))),
        Input::Microphones => None,
    };
    core.set("use_microphones", front_ends.is_none());
    core.set("mic_half_period", 12);
    core.reset();

    let (mut channels, mut sound, mut output_pins) = ([Vec::new(), Vec::new()], [0.0; 2], 0);
    for clock in 0..(seconds * f64::from(CLOCK_HZ)) as u32 {
        let sampling = clock % (CLOCK_HZ / rate) == 0;
        core.set(enable, sampling);
        if sampling {
            sound = source(f64::from(clock) / f64::from(CLOCK_HZ));
        }
        let pins = output_pins;
        output_pins = core.get(if front_ends.is_some() {
            feedback
        } else {
            mic_clock
        });
        if core.is_high(bits_valid) {
            let pair = core.get(bits);
            (0..2).for_each(|n| channels[n].push(if pair >> n & 1 == 1 { 1.0 } else { -1.0 }));
        }
        core.tick();
        if let Some([left, right]) = &mut front_ends {
            let (left, right) = (
                left.step(pins & 1 != 0, sound[0]),
                right.step(pins & 2 != 0, sound[1]),
            );
            core.set(comparator, u8::from(left) | u8::from(right) << 1);
        } else {
            core.set(mic_data, microphones.step(pins != 0, sound));
        }
    }
    channels
}

fn full_scale_tones(seconds: f64) -> [f64; 2] {
    TONES_HZ.map(|hz| (TAU * hz * seconds).sin())
}

fn tone_of(samples: &[f64], rate: u32) -> Tone {
    let settled = &samples[(SETTLING_SECONDS * f64::from(rate)) as usize..];
    measure::analyze(settled, rate, AUDIO_BAND_HZ).tone.unwrap()
}

/// The figures are those of docs/figures.md, for each rate.
fn assert_records_well(input: impl Fn() -> Input, figures_db: [f64; 2]) {
    for (rate, figure_db) in RATES.into_iter().zip(figures_db) {
        for (samples, hz) in record(input(), rate, SECONDS, full_scale_tones)
            .iter()
            .zip(TONES_HZ)
        {
            let tone = tone_of(samples, rate);
            println!("{rate} Hz: {tone:?}");
            // The figure is of 1 kHz; the other channel's tone scatters a little more.
            let tolerance_db = if hz == 1000.0 { 1.0 } else { 2.0 };
            assert!(
                (tone.sinad_db - figure_db).abs() <= tolerance_db && (tone.hz - hz).abs() < 0.1,
                "{rate} Hz: {tone:?}"
            );
            assert!((tone.level - 0.5).abs() < 0.003, "{rate} Hz: {tone:?}");
            let first_half_period = &samples[..(f64::from(rate) / hz / 2.0) as usize];
            assert!(first_half_period.iter().sum::<f64>() > 0.0, "inverted");
        }
    }
}

#[test]
fn the_op_amp_loop_reaches_its_figures() {
    assert_records_well(|| ideal(Circuit::OpAmp), [88.5, 98.8]);
}

#[test]
fn the_rc_loops_reach_their_figures() {
    assert_records_well(|| ideal(Circuit::RcLow), [88.0, 97.4]);
    assert_records_well(|| ideal(Circuit::Rc), [77.3, 85.1]);
}

#[test]
fn microphones_keep_their_sides() {
    assert_records_well(|| Input::Microphones, [107.7, 107.7]);
}

#[test]
fn every_front_end_recovers_from_overload() {
    let burst = |seconds| full_scale_tones(seconds).map(|x| if seconds < 5e-4 { 5.0 } else { x });
    for input in [
        ideal(Circuit::OpAmp),
        ideal(Circuit::Rc),
        Input::Microphones,
    ] {
        let [left, _] = record(input, RATES[0], 0.02, burst);
        assert!(tone_of(&left, RATES[0]).sinad_db > 70.0);
    }
}

#[test]
fn imperfections_cost_what_theory_says() {
    let sinad = |circuit, spoil: fn(&mut Imperfections)| {
        let mut flaws = Imperfections::default();
        spoil(&mut flaws);
        let [left, _] = record(
            Input::Analog(circuit, flaws),
            RATES[0],
            0.02,
            full_scale_tones,
        );
        tone_of(&left, RATES[0]).sinad_db
    };
    // White noise of 2 x jitter x rate on about half the bits: 0.125 / (2e-4 x 0.5 / 176) is 53 dB.
    assert!((sinad(Circuit::OpAmp, |flaws| flaws.jitter_seconds = 1e-9) - 53.4).abs() < 2.0);
    // The integrators' gain hides the comparator; a passive filter has none.
    assert!(
        sinad(Circuit::OpAmp, |flaws| (
            flaws.noise_volts,
            flaws.offset_volts
        ) = (1e-3, 0.05))
            > 85.0
    );
    let [rc, rc_low] = [Circuit::Rc, Circuit::RcLow]
        .map(|circuit| sinad(circuit, |flaws| flaws.noise_volts = 5e-4));
    println!("with 0.5 mV of noise: rc {rc:.1} dB, rc-low {rc_low:.1} dB");
    assert!((rc - 67.9).abs() <= 1.0 && (rc_low - 45.5).abs() <= 1.0);
}

#[test]
fn an_offset_is_dc_in_the_rc_loop() {
    let mut flaws = Imperfections::default();
    flaws.offset_volts = 0.033;
    let [left, _] = record(Input::Analog(Circuit::Rc, flaws), RATES[0], 0.002, |_| {
        [0.0; 2]
    });
    // The pin must supply twice the offset, since R1 and R2 halve it.
    let mean = left.iter().sum::<f64>() / left.len() as f64;
    assert!((mean + 0.04).abs() < 0.003, "{mean}");
}

#[test]
fn the_output_filter_has_the_response_of_its_ladder() {
    // From the impedances of 330 Ω, 4.7 nF, 680 Ω, 2.2 nF, 10 µF and 10 kΩ.
    for (period, expected_db) in [(56_448, -0.84), (2_822, -1.37), (56, -39.57)] {
        let mut filter = LowPass::default();
        let output: Vec<f64> = (0..20 * period)
            .map(|n| filter.step(n % period < period / 2))
            .collect();
        let hz = f64::from(CLOCK_HZ) / f64::from(period);
        let spectrum = measure::analyze(&output, CLOCK_HZ, 40.0 * hz).spectrum;
        let square_wave_level = 2.0 * 8.0 / TAU;
        let gain_db = measure::decibels(spectrum.tone_at(hz).level / square_wave_level);
        assert!(
            (gain_db - expected_db).abs() < 0.05,
            "{hz} Hz: {gain_db} dB"
        );
    }
}
