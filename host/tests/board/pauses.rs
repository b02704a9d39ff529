//! Pauses of the whole program, behind each system's driver, on the virtual board's own time.

use std::time::Duration;

use onebit::board::{Connection, Driver, Link, Plan, Route, Session, SimulatedLink};
use onebit_hdl::board::{Board, Gateware, Wire};
use onebit_sim::VirtualBoard;

use crate::rig::{dac_gateware, usual_gateware};
use crate::verifying::verify_edited;

const DRIVERS: [Driver; 3] = [Driver::LinuxTty, Driver::Windows, Driver::Usb];

fn begin(
    board: VirtualBoard,
    driver: Driver,
    plan: impl Fn(Plan) -> anyhow::Result<Plan>,
) -> Session<SimulatedLink> {
    let connection = Connection::open(SimulatedLink::behind(board, driver)).unwrap();
    let plan = plan(Plan::idle(connection.identity())).unwrap();
    Session::begin(connection, plan).unwrap()
}

fn run(session: &mut Session<SimulatedLink>, milliseconds: u64) {
    let end = session.link().now() + Duration::from_millis(milliseconds);
    while session.link().now() < end {
        session.step(|bytes| Ok(bytes.len())).unwrap();
    }
}

/// The pause comes just before the host would hear more, when its queue is shortest.
fn assert_plays_through(
    board: VirtualBoard,
    driver: Driver,
    route: Route,
    rate: u32,
    milliseconds: u64,
) {
    let (tap, case) = (board.tap(), format!("{driver:?}, {route:?} at {rate}"));
    let mut session = begin(board, driver, |plan| plan.play(route, rate, 2));
    while session.progress().played == 0 {
        run(&mut session, 1);
    }
    run(&mut session, 30);
    let played = session.progress().played;
    while session.progress().played == played {
        run(&mut session, 1);
    }
    let is_rare = driver == Driver::Windows || route == Route::Dac;
    run(&mut session, if is_rare { 15 } else { 2 });
    session
        .link()
        .stall(Duration::from_millis(milliseconds))
        .unwrap();
    run(&mut session, 40);
    let (pins, counters) = (tap.take(), session.progress().counters);
    assert_eq!((pins.starts.len(), pins.stops.len()), (1, 0), "{case}");
    assert_eq!(counters, Default::default(), "{case}");
}

fn power_up(gateware: &Gateware) -> VirtualBoard {
    VirtualBoard::new(gateware).unwrap()
}

#[test]
fn the_cus_lab_gateware_rides_out_25_ms_but_10_on_a_tty() {
    for (driver, milliseconds) in [
        (Driver::Usb, 25),
        (Driver::Windows, 25),
        (Driver::LinuxTty, 10),
    ] {
        for (route, rate) in [(Route::Pcm, 7_056_000), (Route::Bits, 2_822_400)] {
            let board = power_up(&usual_gateware(Wire::Uart));
            assert_plays_through(board, driver, route, rate, milliseconds);
        }
    }
}

#[test]
fn the_cus_dac_gateware_rides_out_25_ms() {
    for driver in DRIVERS {
        assert_plays_through(
            power_up(&dac_gateware("cu")),
            driver,
            Route::Dac,
            48_000,
            25,
        );
    }
}

#[test]
fn a_chip_with_ram_to_spare_rides_out_100_ms() {
    for (driver, rate) in [(Driver::LinuxTty, 48_000), (Driver::Windows, 44_100)] {
        assert_plays_through(
            power_up(&dac_gateware("ulx3s")),
            driver,
            Route::Dac,
            rate,
            100,
        );
    }
}

#[test]
#[ignore = "long: make test-long"]
fn long_each_other_chip_with_ram_to_spare_rides_out_100_ms() {
    for name in ["icebreaker", "tang-nano-9k", "tang-nano-20k"] {
        for driver in DRIVERS {
            assert_plays_through(
                power_up(&dac_gateware(name)),
                driver,
                Route::Dac,
                48_000,
                100,
            );
        }
    }
}

#[test]
fn a_recording_rides_out_50_ms_twice() {
    for driver in DRIVERS {
        let board = power_up(&usual_gateware(Wire::Uart));
        let mut session = begin(board, driver, |plan| plan.record_pcm(14_112_000, 48_000));
        for _ in 0..2 {
            run(&mut session, 30);
            session.link().stall(Duration::from_millis(50)).unwrap();
        }
        run(&mut session, 40);
        let blocks = std::iter::from_fn(|| session.recording().next_block()).count();
        let (gaps, progress) = (session.recording().take_gaps(), session.progress());
        assert!(
            blocks > 100 && gaps.is_empty(),
            "{driver:?}: {blocks} blocks, {gaps:?}"
        );
        assert_eq!(
            (progress.counters.overruns, progress.damaged_reports),
            (0, 0),
            "{driver:?}"
        );
    }
}

/// An FT2232H's 8 Mbaud wanders from 7.95 to 8.1.
#[test]
fn the_icebreaker_bears_an_unsteady_baud_rate() {
    let gateware = Gateware::new(Board::named("icebreaker").unwrap(), Wire::Uart);
    let mut session = begin(power_up(&gateware), Driver::LinuxTty, |plan| {
        plan.play(Route::Bits, 2_822_400, 2)
    });
    for megabaud in [8.1, 7.95, 8.1] {
        session.link().board().set_baud_error(megabaud / 8.0 - 1.0);
        run(&mut session, 70);
    }
    let progress = session.progress();
    assert!(progress.played > 500_000 && progress.damaged_reports == 0);
    assert_eq!(progress.counters, Default::default());
}

/// The Verilog that release 0.1.0 flashed to a Cu.
#[test]
fn a_board_of_the_first_release_plays_and_records() {
    let gateware = usual_gateware(Wire::Uart);
    let top = gateware.module().unwrap();
    let released = |verilog: String| {
        assert!(verilog.contains(top.text()));
        verilog.replace(top.text(), include_str!("../released/0.1.0/cu-uart.v"))
    };
    let board = || VirtualBoard::with_source(&gateware, |source| source.edited(released)).unwrap();
    assert_plays_through(board(), Driver::Usb, Route::Pcm, 7_056_000, 25);

    let mut session = begin(board(), Driver::LinuxTty, |plan| {
        plan.record_pcm(14_112_000, 48_000)
    });
    run(&mut session, 30);
    assert!(std::iter::from_fn(|| session.recording().next_block()).count() > 10);
    assert!(session.recording().take_gaps().is_empty());
    assert_eq!(session.progress().counters, Default::default());
    assert!(verify_edited(&gateware, Route::Bits, released).passed());
}
