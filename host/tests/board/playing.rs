use std::time::Duration;

use onebit::board::{Connection, Link, Plan, Route, Session, SimulatedLink};
use onebit_formats::link::{Frame, Kind, Status};
use onebit_hdl::board::Wire;
use onebit_sim::VirtualBoard;

use crate::rig::{Desk, assert_tones, bits_of, measure, usual_gateware};

#[test]
fn a_list_plays_without_a_gap_and_bit_for_bit() {
    let desk = Desk::new();
    desk.tones("one.wav", 2, 0.01, 0.5);
    desk.tones("two.wav", 2, 0.02, 0.25);
    desk.run("convert one.wav one.wsd --rate dsd64");
    desk.run("convert two.wav two.dsf --rate dsd64");
    let report = desk.json("play one.wsd two.dsf one.wsd --device sim --capture pins.wsd");
    assert_eq!(
        (&report["seconds"], &report["underruns"]),
        (&0.04.into(), &0.into())
    );
    let files = ["one.wsd", "two.dsf", "one.wsd"].map(|name| bits_of(&desk.path(name)));
    assert!(bits_of(&desk.path("pins.wsd")) == files.concat());
}

#[test]
fn a_file_that_is_too_fast_for_the_link_is_converted_on_the_way() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.04, 0.5);
    desk.run("convert in.wav in.wsd --rate 14.112M");
    assert_eq!(
        desk.json("play in.wsd --device sim --seconds 0.001")["rate"],
        14_112_000
    );
    assert_eq!(
        desk.json("play in.wsd --device sim --link uart --capture pins.wsd")["rate"],
        7_056_000
    );
    assert_tones(&measure(&desk.path("pins.wsd"), 0.005), 0.25, 120.0);
}

#[test]
fn the_leds_show_lock_streaming_underrun_and_error() {
    let board = VirtualBoard::new(&usual_gateware(Wire::Uart)).unwrap();
    let tap = board.tap();
    let connection = Connection::open(SimulatedLink::new(board)).unwrap();
    assert_eq!(tap.take().leds, 0b0001);
    let plan = Plan::idle(connection.identity())
        .play(Route::Bits, 2_822_400, 2)
        .unwrap();
    let mut session = Session::begin(connection, plan).unwrap();
    while session.progress().played == 0 {
        session.step(|bytes| Ok(bytes.len())).unwrap();
    }
    assert_eq!(tap.take().leds, 0b0011);
    session.link().stall(Duration::from_millis(80)).unwrap();
    assert_eq!(tap.take().leds, 0b0101);
    session
        .link()
        .send(&[0xFE, 1, 0, 0, 0, 0, 0xFF, 0xFF])
        .unwrap();
    session.link().stall(Duration::from_millis(1)).unwrap();
    assert_eq!(tap.take().leds, 0b1101);
}

/// A link on which the same bytes arrive every millisecond.
struct Repeating(Vec<u8>, Duration);

impl Link for Repeating {
    fn send(&mut self, _: &[u8]) -> anyhow::Result<()> {
        Ok(())
    }

    fn receive(&mut self, bytes: &mut Vec<u8>) -> anyhow::Result<()> {
        self.1 += Duration::from_millis(1);
        bytes.extend(&self.0);
        Ok(())
    }

    fn discard_unsent(&mut self) -> anyhow::Result<()> {
        Ok(())
    }

    fn now(&self) -> Duration {
        self.1
    }
}

#[test]
fn a_silent_a_deaf_and_a_newer_board_each_get_their_message() {
    let refusal = |payload: Option<&[u8]>| {
        let mut bytes = b"some other design".to_vec();
        if let Some(payload) = payload {
            Frame {
                kind: Kind::Status,
                session: 0,
                sequence: 0,
                payload,
            }
            .encode(&mut bytes);
        }
        let connection = Connection::open(Repeating(bytes, Duration::ZERO));
        let session = connection.and_then(|connection| {
            let plan = Plan::idle(connection.identity());
            Session::begin(connection, plan)
        });
        session.and_then(Session::end).err().unwrap().to_string()
    };
    assert!(refusal(None).contains("silent"));
    assert!(refusal(Some(&[1; Status::BYTES])).contains("does not hear"));
    assert!(refusal(Some(&[2; Status::BYTES])).contains("version 2 of the link protocol"));
}

#[test]
fn a_board_that_stops_playing_ends_the_session_with_an_error() {
    let status = |session, acknowledged: u16, buffered: u16| {
        let (mut payload, mut bytes) =
            (usual_gateware(Wire::Uart).identity().to_bytes(), Vec::new());
        payload.extend([acknowledged, buffered].map(u16::to_le_bytes).concat());
        payload.resize(Status::BYTES, 0);
        Frame {
            kind: Kind::Status,
            session,
            sequence: 0,
            payload: &payload,
        }
        .encode(&mut bytes);
        bytes
    };
    let connection = Connection::open(Repeating(status(0, 0, 0), Duration::ZERO)).unwrap();
    let plan = Plan::idle(connection.identity())
        .play(Route::Bits, 2_822_400, 2)
        .unwrap();
    let mut session = Session::begin(connection, plan).unwrap();
    // It takes the setup, and its FIFO is full for ever.
    session.link().0 = status(1, 0x8000, 8192);
    let error = (0..5_000).find_map(|_| session.step(|bytes| Ok(bytes.len())).err());
    assert!(error.unwrap().to_string().contains("stopped playing"));
}
