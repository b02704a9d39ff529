//! What is refused, and what is offered in its place.

use onebit_dsp::decimator::{Filter, Input, Output, Request};

#[test]
fn a_refusal_gives_the_nearest_that_works() {
    let usual = || Request::new(3_072_000, 48_000);
    let microphones = || usual().input(Input::Microphones);
    for (request, expected) in [
        (
            Request::new(3_000_000, 48_000),
            "a PCM rate of 48.387 kHz or 47.619 kHz, or else a rate of 2.976 MHz or 3.024 MHz",
        ),
        (
            Request::new(480_000, 48_000),
            "of 30 kHz, or else a rate of 768 kHz",
        ),
        (
            Request::new(20_480_000, 8_000),
            "of 20 kHz, or else a rate of 8.192 MHz",
        ),
        (Request::new(0, 0), "1 Hz or more"),
        (usual().channels(17), "the nearest is 16"),
        (usual().full_scale(75), "50 or 100"),
        (usual().stop_band(f64::NAN), "outside 60 to 140"),
        (
            usual().filter(Filter::Sinc3).stop_band(90.0),
            "no stop band",
        ),
        (usual().clock(3_000_000), "use 3.072 MHz or more"),
        (
            usual().clock(4_000_000).output(Output::I2s),
            "use 6.144 MHz or more",
        ),
        (microphones().clock(6_144_000), "use 12.288 MHz or more"),
        (microphones().clock(50_000_000), "49.152 MHz and 52.224 MHz"),
        (
            Request::new(1_010_000, 10_000).clock(1_010_000),
            "a clock of 2.02 MHz",
        ),
    ] {
        let message = request.design().unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_pcm_rate_that_is_not_whole_may_be_rounded() {
    for pcm_rate in [39_062, 39_063] {
        let design = Request::new(10_000_000, pcm_rate)
            .filter(Filter::Sinc3)
            .design()
            .unwrap();
        assert_eq!(design.ratio(), 256);
        assert!(design.warnings[0].contains("39062.500 Hz"));
    }
}

#[test]
fn a_faster_clock_takes_fewer_adders() {
    let adders = |clock: u32| {
        let request = Request::new(3_072_000, 48_000).channels(8).clock(clock);
        let sharing = request.design().unwrap().sharing;
        sharing.lanes() * sharing.copies.iter().sum::<usize>()
    };
    let counts = [3_072_000, 24_576_000, 98_304_000].map(adders);
    assert!(
        counts[0] > counts[1] && counts[1] > counts[2] && counts[2] <= 2,
        "{counts:?}"
    );
}
