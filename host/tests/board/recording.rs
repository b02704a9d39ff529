use std::process::Stdio;
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use onebit::audio::Input;
use onebit::board::{Connection, Plan, Session, SimulatedLink};
use onebit_formats::audio::SILENCE;
use onebit_formats::link::BLOCK_BYTES;
use onebit_hdl::board::Wire;
use onebit_sim::VirtualBoard;

use crate::rig::{Desk, assert_tones, measure, usual_gateware};

#[test]
fn a_full_scale_sine_is_recorded_at_the_promised_sinad() {
    let desk = Desk::new();
    desk.tones("in.wav", 1, 0.1, 1.0);
    for (rate, sinad_db) in [(7_056_000, 85.0), (14_112_000, 97.0)] {
        desk.run(&format!(
            "record out.wsd --seconds 0.1 --rate {rate} --device sim --source in.wav --force"
        ));
        assert_tones(&measure(&desk.path("out.wsd"), 0.005)[..1], 0.5, sinad_db);
        let file = Input::open(desk.path("out.wsd"))
            .unwrap()
            .description()
            .clone();
        assert_eq!((file.samples, file.channels), (Some(rate / 10), 2));
        assert!(
            file.tags
                .get("date")
                .is_some_and(|date| date.starts_with("20"))
        );
        assert!(
            file.time_reference.is_some() && file.warnings.is_empty(),
            "{file:?}"
        );
    }
}

#[test]
fn the_decimator_brings_stereo_over_the_uart_from_every_front_end() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.04, 0.8);
    for (flags, samples, sinad_db) in [
        ("--rate 48k", 1_920, 90.0),
        ("--rate 44.1k --front-end mic", 1_764, 60.0),
    ] {
        desk.run(&format!(
            "record out.wav --seconds 0.04 --device sim --link uart --source in.wav --force {flags}"
        ));
        assert_tones(&measure(&desk.path("out.wav"), 0.004), 0.8, sinad_db);
        assert_eq!(
            Input::open(desk.path("out.wav"))
                .unwrap()
                .description()
                .samples,
            Some(samples)
        );
    }
}

#[test]
fn playing_and_recording_work_at_once() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.06, 0.5);
    desk.run("convert in.wav in.wsd --rate 14.112M");
    let report =
        desk.json("record out.wsd --seconds 0.05 --rate 14.112M --device sim --play in.wsd");
    assert_eq!(
        (&report["underruns"], &report["overruns"]),
        (&0.into(), &0.into())
    );
    // The low-pass loses 0.84 dB.
    assert_tones(&measure(&desk.path("out.wsd"), 0.008), 0.25 * 0.908, 80.0);
}

#[test]
fn an_overrun_and_a_reset_are_filled_with_silence_of_their_length() {
    let board = VirtualBoard::new(&usual_gateware(Wire::Fifo)).unwrap();
    let connection = Connection::open(SimulatedLink::new(board)).unwrap();
    let plan = Plan::idle(connection.identity())
        .record_bits(14_112_000, 2)
        .unwrap();
    let mut session = Session::begin(connection, plan).unwrap();
    let began = session.link().board().time();
    let run = |session: &mut Session<SimulatedLink>| {
        (0..4).for_each(|_| session.step(|_| Ok(0)).unwrap())
    };
    run(&mut session);
    session.link().stall(Duration::from_millis(50)).unwrap();
    run(&mut session);
    let overruns = session.progress().counters.overruns;
    session
        .link()
        .board()
        .press_reset(Duration::from_millis(5))
        .unwrap();
    run(&mut session);

    // With nothing on the inputs, only a gap holds the silence pattern.
    let blocks: Vec<_> = std::iter::from_fn(|| session.recording().next_block()).collect();
    let is_silent: Vec<bool> = blocks
        .iter()
        .map(|block| block == &[SILENCE; BLOCK_BYTES])
        .collect();
    let in_blocks =
        |time: Duration| (time.as_secs_f64() * 3_528_000.0 / BLOCK_BYTES as f64).round() as usize;
    let gaps = session.recording().take_gaps();
    let in_a_gap = |block| {
        gaps.iter()
            .any(|gap| (in_blocks(gap.start)..in_blocks(gap.start + gap.length)).contains(&block))
    };
    assert_eq!(
        is_silent,
        (0..blocks.len()).map(in_a_gap).collect::<Vec<_>>()
    );
    assert_eq!(
        (gaps.len(), in_blocks(gaps[0].length) as u64),
        (2, overruns)
    );
    assert!(
        blocks
            .len()
            .abs_diff(in_blocks(session.link().board().time() - began))
            <= 14
    );
}

#[test]
fn a_recording_outlives_its_program() {
    for (signal, name) in [
        (Signal::SIGINT, "out.wsd"),
        (Signal::SIGKILL, "out.wsd"),
        (Signal::SIGKILL, "out.wav"),
        (Signal::SIGKILL, "out.dff"),
    ] {
        let desk = Desk::new();
        let mut command = desk.command(&format!("record {name} --seconds all --device sim"));
        let mut child = command.stdout(Stdio::null()).spawn().unwrap();
        let size = || std::fs::metadata(desk.path(name)).map_or(0, |file| file.len());
        while size() < 6_000 {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(20));
        }
        kill(Pid::from_raw(child.id() as i32), signal).unwrap();
        assert_eq!(child.wait().unwrap().success(), signal == Signal::SIGINT);
        assert_holds_what_is_on_disk(&desk, name, 2_052);
    }
}

#[test]
fn a_recording_outlives_a_full_disk() {
    let desk = Desk::new();
    // The board must be in the cache before files are limited.
    desk.run("record first.wsd --seconds 0.001 --device sim");
    let mut limited = std::process::Command::new("sh");
    limited.args([
        "-c",
        "ulimit -f 60; exec \"$0\" record out.wsd --seconds 5 --device sim",
        env!("CARGO_BIN_EXE_onebit"),
    ]);
    let output = limited.current_dir(desk.path("")).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("out.wsd holds what was saved"));
    // The disk may fill so soon after a header update that a reader takes the tail for stray bytes.
    assert_holds_what_is_on_disk(&desk, "out.wsd", 2_048 + 1_024);
}

fn assert_holds_what_is_on_disk(desk: &Desk, name: &str, other_bytes: u64) {
    let file = Input::open(desk.path(name)).unwrap().scan().unwrap();
    let bits = file.samples.unwrap() * 2 * if file.encoding.is_one_bit() { 1 } else { 24 };
    let size = std::fs::metadata(desk.path(name)).unwrap().len();
    assert!(
        bits > 0 && size - bits / 8 <= other_bytes,
        "{name}: {bits} bits in {size} bytes"
    );
}

#[test]
fn what_cannot_be_recorded_is_refused() {
    let desk = Desk::new();
    for (line, code, words) in [
        (
            "out.wsd --device sim --link uart",
            1,
            &["1.764 MB/s", "1.2 MB/s", "WAV"][..],
        ),
        (
            "out.wsd --device sim --rate dsd64",
            2,
            &["7.056 or 14.112 MHz"],
        ),
        ("out.wav --device sim --rate 96k", 2, &["44.1 or 48 kHz"]),
        (
            "out.wsd --device sim --board icebreaker",
            1,
            &["cannot record"],
        ),
        (
            "out.wsd --device sim --source missing.wav",
            1,
            &["missing.wav"],
        ),
        ("out.wsd --source in.wav", 2, &["--device sim"]),
        ("out.mp3 --device sim", 2, &[".wsd"]),
    ] {
        desk.refuses(
            desk.command(&format!("record {line} --seconds 1")),
            code,
            words,
        );
    }
}
