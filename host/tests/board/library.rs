//! The jobs as library calls: events, cancelling and typed errors, with no handler left behind.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use nix::sys::signal::{SigHandler, Signal, signal};
use onebit::audio::{self, Format, analyze, convert, design, info, tone};
use onebit::board::{Target, VIRTUAL};
use onebit::{Error, Event, Monitor, play, record, verify};

use crate::rig::Desk;

/// Cancels as soon as a task has got anywhere.
fn impatient() -> Monitor {
    let moved = Arc::new(AtomicBool::new(false));
    let seen = Arc::clone(&moved);
    let listener = move |event: Event| {
        moved.fetch_or(
            matches!(event, Event::Progress { done: 1.., .. }),
            Ordering::Relaxed,
        );
    };
    Monitor::new(listener).cancel_when(move || seen.load(Ordering::Relaxed))
}

#[test]
fn a_job_tells_its_progress_and_keeps_its_warnings() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.1, 1.0);
    let heard = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&heard);
    let monitor = Monitor::new(move |event| {
        log.lock().unwrap().push(match event {
            Event::Progress { done, total, .. } => format!("{done} of {}", total.unwrap()),
            Event::Warning(text) => text.to_owned(),
            _ => "over".to_owned(),
        });
    });
    let mut request = convert::Request::new(desk.path("in.wav"), desk.path("out.dsf"));
    request.options.gain_db = 6.0;
    let converted = request.run(&monitor).unwrap();
    let [warning] = &converted.warnings[..] else {
        panic!("{:?}", converted.warnings)
    };
    assert!(warning.contains("was limited"), "{warning}");
    let heard = heard.lock().unwrap().clone();
    assert_eq!(heard[0], "0 of 282240");
    assert_eq!(
        heard[heard.len() - 3..],
        ["282240 of 282240", warning, "over"]
    );

    (request.options.gain_db, request.options.force) = (0.0, true);
    assert!(request.run(&monitor).unwrap().warnings.is_empty());
    for which in [Signal::SIGINT, Signal::SIGTERM] {
        // SAFETY: no handler is installed, and the one that comes back is never called.
        let before = unsafe { signal(which, SigHandler::SigDfl) }.unwrap();
        assert!(matches!(before, SigHandler::SigDfl | SigHandler::SigIgn));
    }
}

#[test]
fn a_cancelled_job_leaves_nothing() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.5, 0.5);
    desk.run("convert in.wav in.flac");
    let [input, output] = ["in.flac", "out.wav"].map(|name| desk.path(name));
    let batch = convert::Batch::new([&input], desk.path(""), Format::Dsf);
    for error in [
        convert::Request::new(&input, &output)
            .run(&impatient())
            .err(),
        batch
            .run(&impatient(), |_| {})
            .unwrap()
            .remove(0)
            .result
            .err(),
        info::Request::new(&input).run(&impatient()).err(),
        analyze::Request::new([&input]).run(&impatient()).err(),
        tone::Request::new(&output).run(&impatient()).err(),
        design::Request::named("order2", None)
            .run(&impatient())
            .err(),
    ] {
        assert!(matches!(error, Some(audio::Error::Cancelled)), "{error:?}");
    }
    let mut request = verify::Request::new(&input);
    request.capture = Some(desk.path("pins.wsd"));
    assert!(matches!(request.run(&impatient()), Err(Error::Cancelled)));
    assert_eq!(desk.files(), ["in.flac", "in.wav"]);
}

#[test]
fn a_cancel_ends_playing_and_recording_in_good_order() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 2.0, 0.5);
    let mut request = play::Request::new([desk.path("in.wav")]);
    (request.target, request.gain_db) = (Target::named(VIRTUAL), 12.0);
    let played = request.run(&impatient()).unwrap();
    assert!(played.seconds > 0.0 && played.seconds < 0.1);
    assert!(played.warnings[0].contains("the board clips it; --gain 6.0 would fit"));

    let mut request = record::Request::new(desk.path("take.wav"), f64::INFINITY);
    request.target = Target::named(VIRTUAL);
    let recorded = request.run(&impatient()).unwrap();
    assert!(recorded.seconds > 0.0);
    assert_eq!(desk.json("info take.wav")["seconds"], recorded.seconds);
}

#[test]
fn an_error_tells_its_kind() {
    use audio::Error::{Exists, Modulator, Protected, Read, Request, Write};
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.tones("old.wav", 2, 0.001, 0.5);
    let convert = |input, output| {
        let request = convert::Request::new(desk.path(input), desk.path(output));
        request.run(&Monitor::default()).unwrap_err()
    };
    assert!(matches!(convert("gone.wav", "a.dsf"), Read { .. }));
    assert!(matches!(convert("in.wav", "a.xyz"), Request(_)));
    assert!(matches!(convert("in.wav", "old.wav"), Exists(_)));
    assert!(matches!(convert("in.wav", "in.wav"), Protected(_)));
    assert!(matches!(convert("in.wav", "nowhere/a.dsf"), Write { .. }));

    let verify = |change: fn(&mut verify::Request)| {
        let mut request = verify::Request::new(desk.path("in.wav"));
        change(&mut request);
        request.run(&Monitor::default()).unwrap_err()
    };
    let error = verify(|request| request.gain_db = f64::NAN);
    assert!(matches!(error, Error::Request(_)));
    let error = verify(|request| request.modulator = Some("order9".into()));
    assert!(matches!(error, Error::File(Modulator { .. })));
    let error = verify(|request| request.target = Target::named("./none"));
    assert!(matches!(error, Error::Board(_)));
}
