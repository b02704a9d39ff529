//! The dac gateware.

use onebit::board::{Connection, Plan, Route, Session, SimulatedLink};
use onebit_hdl::board::Board;
use onebit_sim::VirtualBoard;

use crate::rig::{Desk, assert_tones, dac_gateware, measure};

fn assert_passes(desk: &Desk, flags: &str, rate: u32) {
    let report = desk.json(&format!("verify in.wav --gateware dac {flags}"));
    assert!(
        report["bits_compared"].as_u64().unwrap() > 500_000,
        "{report}"
    );
    assert_eq!(
        (&report["mismatches"], &report["rate"]),
        (&0.into(), &rate.into())
    );
}

#[test]
fn both_rates_give_the_models_pins_on_a_ladder_and_from_a_divided_clock() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.005, 0.9);
    assert_passes(&desk, "--board ulx3s", 44_100);
    assert_passes(&desk, "--board ulx3s --rate 48k", 48_000);
    assert_passes(&desk, "--board cu", 44_100);
}

#[test]
#[ignore = "long: make test-long"]
fn long_every_board_and_output_gives_the_models_pins() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.15, 0.9);
    for board in Board::ALL {
        assert_passes(&desk, &format!("--board {}", board.name()), 44_100);
        assert_passes(
            &desk,
            &format!("--board {} --rate 48k", board.name()),
            48_000,
        );
    }
    assert_passes(&desk, "--output rz --pins 8", 44_100);
}

#[test]
fn the_pins_carry_the_file_from_its_first_sample_at_its_pitch() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.04, 0.9);
    desk.run("verify in.wav --board ulx3s --capture pins.wsd");
    let amplitude = dac_gateware("ulx3s").dac().unwrap().amplitude();
    assert_tones(
        &measure(&desk.path("pins.wsd"), 0.002),
        0.9 * amplitude,
        120.0,
    );
}

#[test]
fn play_converts_whatever_it_is_given() {
    let desk = Desk::new();
    desk.tones("mono.wav", 1, 0.01, 0.5);
    desk.run("convert mono.wav bits.dsf");
    desk.run("convert mono.wav fast.wav --rate 96k");
    for (file, rate) in [("bits.dsf", 44_100), ("fast.wav", 48_000)] {
        let report = desk.json(&format!("play {file} --device sim --board ulx3s"));
        assert_eq!(
            (&report["rate"], &report["seconds"]),
            (&rate.into(), &0.01.into())
        );
        assert_eq!(
            (&report["channels"], &report["underruns"]),
            (&2.into(), &0.into())
        );
    }
}

#[test]
fn a_stream_that_stops_leaves_the_pins_moving() {
    let board = VirtualBoard::new(&dac_gateware("ulx3s")).unwrap();
    let tap = board.tap();
    let connection = Connection::open(SimulatedLink::new(board)).unwrap();
    let plan = Plan::idle(connection.identity()).play(Route::Dac, 48_000, 2);
    let mut session = Session::begin(connection, plan.unwrap()).unwrap();
    // Full scale, for long enough to fade in.
    while session.progress().played < 1500 {
        session
            .step(|bytes| Ok((bytes.iter_mut().map(|byte| *byte = 0x7F)).count()))
            .unwrap();
    }
    let mean = |ports: &[u16]| {
        let last = &ports[ports.len() - 5000..];
        last.iter().filter(|&ports| ports & 1 == 1).count() as f64 / 2500.0 - 1.0
    };
    assert!(mean(&tap.take().clocked) > 0.2);
    let mut link = session.end().unwrap().into_link();
    link.stall(std::time::Duration::from_millis(30)).unwrap();
    assert!(mean(&tap.take().clocked).abs() < 0.01);
}

#[test]
fn what_it_cannot_do_is_refused_with_the_way_out() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    for (line, code, words) in [
        (
            "build --out o --board ulx3s --gateware lab",
            2,
            "--gateware dac",
        ),
        ("build --out o --gateware dac --link fifo", 2, "UART only"),
        (
            "build --out o --gateware dac --oscillator",
            2,
            "lab gateware",
        ),
        (
            "build --out o --board icebreaker --gateware dac --output pwm",
            2,
            "rz",
        ),
        (
            "verify in.wav --gateware dac --rate 96k",
            2,
            "44.1 or 48 kHz",
        ),
        (
            "record o.wav --seconds 1 --device sim --board ulx3s",
            1,
            "cannot record",
        ),
    ] {
        desk.refuses(desk.command(line), code, &[words]);
    }
}
