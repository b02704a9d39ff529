//! The same jobs as library calls.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use onebit::audio::sdi::{embed, extract};
use onebit::audio::{Error, Event, Monitor};

use super::*;

/// Cancels a job once it has told of some progress.
fn impatient() -> Monitor {
    let progress = Arc::new(AtomicU64::new(0));
    let seen = progress.clone();
    let listener = move |event: Event| {
        if let Event::Progress { done, .. } = event {
            progress.store(done, Relaxed);
        }
    };
    Monitor::new(listener).cancel_when(move || seen.load(Relaxed) > 100)
}

#[test]
fn the_jobs_give_data_and_typed_errors_and_can_be_cancelled() {
    let studio = Studio::with_wav(48_000, 2, &noise(2 * 3000));
    let embed = embed::Request::new(studio.path("in.wav"), studio.path("a.pcap"));
    assert!(matches!(embed.run(&impatient()), Err(Error::Cancelled)));
    assert_eq!(studio.files(), 1);
    let embedded = embed.run(&Monitor::default()).unwrap();
    assert_eq!((embedded.frames, embedded.samples), (2, 3203));
    assert!(matches!(
        embed.run(&Monitor::default()),
        Err(Error::Exists(_))
    ));

    let mut extract = extract::Request::new(studio.path("a.pcap"));
    extract.output = Some(studio.path("out.wav"));
    assert!(matches!(extract.run(&impatient()), Err(Error::Cancelled)));
    assert_eq!(studio.files(), 2);
    let extracted = extract.run(&Monitor::default()).unwrap();
    assert_eq!(
        (extracted.report.samples, extracted.warnings.len()),
        (3203, 0)
    );

    let no_signal = extract::Request::new(studio.path("in.wav")).run(&Monitor::default());
    assert!(matches!(no_signal, Err(Error::Signal { .. })));
}
