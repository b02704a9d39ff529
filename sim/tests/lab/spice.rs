//! The model of the op-amp front end against ngspice's view of the same circuit.

use std::f64::consts::TAU;
use std::fs;

use onebit_dsp::measure::{self, Tone};
use onebit_hdl::tool::Tool;
use onebit_sim::analog::{Circuit, FrontEnd, Imperfections};

use crate::{CLOCK_HZ, RATES};

const NGSPICE: Tool = Tool::new("ngspice", "ngspice");
const TONE_HZ: f64 = 5e3;
const SECONDS: f64 = 0.01;

/// At each sample: the bit as ±1, and the comparator's input in volts.
#[derive(Default)]
struct Trace {
    bits: Vec<f64>,
    volts: Vec<f64>,
}

impl Trace {
    fn tone(&self, rate: u32, band_hz: f64) -> Tone {
        measure::analyze(&self.bits, rate, band_hz).tone.unwrap()
    }

    fn rms_volts(&self) -> f64 {
        (self.volts.iter().map(|volts| volts * volts).sum::<f64>() / self.volts.len() as f64).sqrt()
    }
}

fn ngspice(rate: u32, gain_bandwidth: f64, pad_delay: f64) -> Trace {
    let folder = tempfile::tempdir().unwrap();
    let netlist = format!(
        "{}.param rate={rate} gain_bandwidth={gain_bandwidth} pad_delay={pad_delay}
.options interp
.save v(feedback) v(out2)
.tran {} {SECONDS} 0 3n uic
.control
run
wrdata trace.txt v(feedback) v(out2)
quit
.endc
.end
",
        include_str!("op_amp_loop.cir"),
        1.0 / f64::from(rate)
    );
    fs::write(folder.path().join("loop.cir"), netlist).unwrap();
    (NGSPICE.run(folder.path(), ["-b", "loop.cir"])).unwrap_or_else(|error| panic!("{error}"));
    let mut trace = Trace::default();
    for line in fs::read_to_string(folder.path().join("trace.txt"))
        .unwrap()
        .lines()
    {
        let columns: Vec<f64> = line
            .split_whitespace()
            .map(|text| text.parse().unwrap())
            .collect();
        trace.bits.push((1.65 - columns[1]).signum());
        trace.volts.push(columns[3] - 1.65);
    }
    trace
}

fn model(rate: u32) -> Trace {
    let mut front_end = FrontEnd::new(Circuit::OpAmp, Imperfections::default());
    let (mut trace, mut feedback, mut decision) = (Trace::default(), false, false);
    for clock in 1..=(SECONDS * f64::from(CLOCK_HZ)) as u32 {
        let source = (TAU * TONE_HZ * f64::from(clock) / f64::from(CLOCK_HZ)).sin();
        let above = front_end.step(feedback, source);
        feedback = !decision;
        if clock % (CLOCK_HZ / rate) == 0 {
            decision = above;
            trace.bits.push(if above { 1.0 } else { -1.0 });
            trace.volts.push(front_end.comparator_volts());
        }
    }
    trace
}

#[test]
#[ignore = "long: make test-long"]
fn long_ngspice_agrees_with_the_model() {
    for (rate, figures_db) in RATES.into_iter().zip([[86.4, 88.7], [93.5, 95.0]]) {
        let (spice, model) = (ngspice(rate, 1e9, 0.0), model(rate));
        for (trace, figure_db) in [&spice, &model].into_iter().zip(figures_db) {
            let sinad_db = trace.tone(rate, 20e3).sinad_db;
            assert!(
                (sinad_db - figure_db).abs() <= 1.0,
                "{sinad_db} dB at {rate} Hz"
            );
        }
        let swing = spice.rms_volts() / model.rms_volts();
        println!("{rate} Hz: ngspice has {swing:.3} of the model's swing");
        assert!((swing - 1.0).abs() < 0.1);
        // So short a run has few bins in the audio band, and its noise scatters more there.
        for (band_hz, tolerance_db) in [(20e3, 3.0), (100e3, 2.0)] {
            let (spice, model) = (spice.tone(rate, band_hz), model.tone(rate, band_hz));
            println!(
                "  to {band_hz} Hz: ngspice {:.1} dB, model {:.1} dB",
                spice.sinad_db, model.sinad_db
            );
            assert!((spice.sinad_db - model.sinad_db).abs() < tolerance_db);
            assert!((spice.level - model.level).abs() < 1e-3);
        }
    }
}

/// The op-amp of the parts list has 50 MHz; 7 ns allows for the FPGA's input and output buffers.
#[test]
#[ignore = "long: make test-long"]
fn long_the_loop_works_with_real_delays() {
    for (rate, figure_db) in RATES.into_iter().zip([86.9, 97.4]) {
        let sinad_db = ngspice(rate, 50e6, 7e-9).tone(rate, 20e3).sinad_db;
        println!("{rate} Hz with real delays: {sinad_db:.1} dB");
        assert!((sinad_db - figure_db).abs() <= 1.0);
    }
}
