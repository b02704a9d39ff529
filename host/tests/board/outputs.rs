//! The lab gateware's stage for real pins.

use onebit::audio::Input;
use onebit::board::{Connection, Feed, Plan, Route, Session, SimulatedLink};
use onebit::verify::{Comparison, Verdict};
use onebit_dsp::convert::Loop;
use onebit_dsp::dac::Output;
use onebit_dsp::measure::Meter;
use onebit_dsp::pin::Pin;
use onebit_hdl::board::{Gateware, Wire};
use onebit_sim::{Tap, VirtualBoard};

use crate::rig::{Desk, usual_gateware};

const RATE: u32 = 7_056_000;
const CLOCK_HZ: u32 = 56_448_000;

fn rz_on_eight_pins() -> Gateware {
    (usual_gateware(Wire::Fifo).with_output(Some(Output::Rz), Some(8))).unwrap()
}

fn start(desk: &Desk, board: VirtualBoard) -> (Session<SimulatedLink>, Feed, Tap) {
    let tap = board.tap();
    let connection = Connection::open(SimulatedLink::new(board)).unwrap();
    let plan = Plan::idle(connection.identity()).play(Route::Bits, RATE, 2);
    let input = vec![Input::open(desk.path("in.wsd")).unwrap()];
    let feed = Feed::new(input, Route::Bits, RATE, 2, Loop::Precise, 0.0).unwrap();
    (
        Session::begin(connection, plan.unwrap()).unwrap(),
        feed,
        tap,
    )
}

fn with_file(seconds: f64) -> Desk {
    let desk = Desk::new();
    desk.tones("in.wav", 2, seconds, 0.9999);
    desk.run("convert in.wav in.wsd --rate 7.056M --modulator order8");
    desk
}

/// The left channel's first `pins`, each the reference pin, through their resistors.
fn sinad(ports: &[u16], rate: u32, pins: usize) -> f64 {
    let mut node = Pin::REFERENCE.summed(pins, rate.into());
    let word = |ports: u16| {
        (0..pins)
            .map(|pin| u64::from(ports >> (2 * pin) & 1) << pin)
            .sum()
    };
    let mut meter = Meter::new(rate, 20e3);
    let margin = rate as usize / 200;
    for chunk in ports[margin..ports.len() - margin].chunks(1 << 16) {
        meter.push(&Vec::from_iter(
            chunk.iter().map(|&ports| node.level(word(ports))),
        ));
    }
    let tone = meter.finish().spectrum.tone_at(1e3);
    assert!(tone.level > 0.24, "{tone:?}");
    tone.sinad_db
}

#[test]
fn a_1_bit_file_is_good_on_the_reference_pin() {
    let desk = with_file(0.11);
    let (mut session, mut feed, tap) =
        start(&desk, VirtualBoard::new(&rz_on_eight_pins()).unwrap());
    while !session.has_played_all() {
        session.step(|bytes| feed.read(bytes)).unwrap();
    }
    let capture = tap.take();
    let stream = &capture.clocked[capture.starts[0] as usize..capture.stops[0] as usize];
    let plain = sinad(&capture.samples, RATE, 1);
    let [one, four, eight] = [1, 4, 8].map(|pins| sinad(stream, CLOCK_HZ, pins));
    println!("nrz {plain:.1} dB; rz on 1, 4 and 8 pins {one:.1}, {four:.1} and {eight:.1} dB");
    assert!(plain < 55.0 && one > 89.0 && four > 104.0 && eight > 110.0);
}

#[test]
fn verify_takes_an_output_and_its_pins() {
    let desk = with_file(0.002);
    desk.run("convert in.wav odd.wsd --rate 11.2896M");
    for file in ["in.wsd", "odd.wsd", "in.wav"] {
        let report = desk.json(&format!("verify {file} --link fifo --output rz --pins 8"));
        assert_eq!(
            (&report["output"], &report["pins"]),
            (&"rz".into(), &8.into())
        );
    }
    for (flags, words) in [
        ("--pins 9", "1 to 8"),
        ("--pins 2 --board icebreaker", "1 to 1"),
        ("--output pwm", "--gateware dac"),
        ("--output rz --device ./none", "--device sim"),
    ] {
        desk.refuses(desk.command(&format!("verify in.wsd {flags}")), 2, &[words]);
    }
}

#[test]
#[ignore = "long: make test-long"]
fn long_plain_copies_pass_and_a_pin_out_of_place_is_caught() {
    let desk = with_file(0.002);
    desk.run("verify in.wsd --link fifo --pins 3");
    let swapped = |verilog: String| {
        assert!(verilog.contains("(pdm[14])") && verilog.contains("(pdm[12])"));
        let verilog = verilog
            .replace("(pdm[14])", "(spare)")
            .replace("(pdm[12])", "(pdm[14])");
        verilog.replace("(spare)", "(pdm[12])")
    };
    let verdict = || -> anyhow::Result<Verdict> {
        let board =
            VirtualBoard::with_source(&rz_on_eight_pins(), |source| source.edited(swapped))?;
        let tap = board.tap();
        let connection = Connection::open(SimulatedLink::new(board))?;
        let plan = Plan::idle(connection.identity()).play(Route::Bits, RATE, 2)?;
        let input = vec![Input::open(desk.path("in.wsd"))?];
        let mut feed = Feed::new(input, Route::Bits, RATE, 2, Loop::Precise, 0.0)?;
        let mut session = Session::begin(connection, plan)?;
        Comparison::of_bits(2, u64::MAX, 2).bit_by_bit(&mut session, &mut feed, &tap, |_, _| Ok(()))
    };
    assert!(verdict().unwrap_err().to_string().contains("a pulse later"));
}
