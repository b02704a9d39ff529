//! Whole audio frame sequences, and the lines that carry them.

use onebit_formats::sdi::*;

use crate::signal::{ANCILLARY, Extracted, Signal, settings};

/// Runs some frames through, checks that all comes back, and returns the samples in each frame.
fn round_trip(settings: &Settings, frames: u16) -> (Vec<usize>, Report) {
    let mut signal = Signal::new(settings);
    let mut deembedder = Deembedder::default();
    let mut counts = Vec::new();
    for _ in 0..frames {
        (0..settings.raster.lines()).for_each(|_| deembedder.push(signal.next_line()));
        counts.push(signal.sent.len() - counts.iter().sum::<usize>());
    }
    let extracted = Extracted::finish(deembedder);
    assert_eq!(
        extracted.compare(&signal.sent),
        vec![0; settings.channels.div_ceil(4)],
        "{settings:?}"
    );
    assert_eq!(extracted.report.breaches, [], "{settings:?}");
    assert!(
        extracted
            .report
            .groups
            .iter()
            .all(|group| group.rate == settings.rate)
    );
    (counts, extracted.report)
}

/// Samples in each frame of the sequence, as Table 10 gives them.
fn table_10(raster: Raster, rate: u32) -> Option<Vec<usize>> {
    let frame_rate = raster.clock_hz() / (raster.line_clocks() as f64 * f64::from(raster.lines()));
    let (frames, odd, even, exceptions, exception): (_, _, _, &[usize], _) =
        match ((frame_rate * 100.0).round() as u32, rate) {
            (3000, 48_000) => (1, 1600, 0, &[], 0),
            (3000, 44_100) => (1, 1470, 0, &[], 0),
            (3000, 32_000) => (3, 1067, 1066, &[], 0),
            (2997, 48_000) => (5, 1602, 1601, &[], 0),
            (2997, 44_100) => (100, 1472, 1471, &[23, 47, 71], 1471),
            (2997, 32_000) => (15, 1068, 1067, &[4, 8, 12], 1068),
            (2500, 48_000) => (1, 1920, 0, &[], 0),
            (2500, 44_100) => (1, 1764, 0, &[], 0),
            (2500, 32_000) => (1, 1280, 0, &[], 0),
            _ => return None,
        };
    let count = |frame| {
        if exceptions.contains(&frame) {
            exception
        } else {
            [even, odd][frame % 2]
        }
    };
    Some((1..=frames).map(count).collect())
}

#[test]
fn sixteen_channels_come_back_over_a_whole_sequence_of_every_raster_and_rate() {
    let mut rows_of_the_table = 0;
    for (&raster, rate) in Raster::ALL
        .iter()
        .flat_map(|raster| [48_000, 44_100, 32_000].map(|rate| (raster, rate)))
    {
        let settings = Settings::new(raster, rate, 16);
        let frames = settings.cadence().unwrap().sequence_frames().unwrap();
        // One frame more shows that the sequence starts again.
        let (mut counts, report) = round_trip(&settings, frames + 1);
        assert_eq!(counts.pop(), Some(counts[0]));
        let clocks = f64::from(frames) * f64::from(raster.lines()) * raster.line_clocks() as f64;
        assert!(
            (counts.iter().sum::<usize>() as f64 - clocks / raster.clock_hz() * f64::from(rate))
                .abs()
                < 1e-6
        );
        assert_eq!(
            report.groups[3].channel_status,
            [Some(ChannelStatus::pcm(rate)); 4]
        );
        if let Some(table) = table_10(raster, rate) {
            assert_eq!(counts, table, "{raster} at {rate} Hz");
            rows_of_the_table += 1;
        }
    }
    assert_eq!(
        rows_of_the_table,
        2 * 9,
        "each row, interlaced and progressive"
    );
}

#[test]
fn at_59_94_frames_a_second_the_second_of_five_frames_is_short() {
    let (counts, _) = round_trip(&settings("720p59.94", 48_000, 2), 7);
    assert_eq!(counts, [801, 800, 801, 801, 801, 801, 800]);
}

#[test]
fn sampling_instants_are_even() {
    for &raster in Raster::ALL {
        for rate in [48_000, 44_100, 32_000] {
            let clocks: Vec<u64> = Settings::new(raster, rate, 1)
                .cadence()
                .unwrap()
                .take(150_000)
                .collect();
            let period = raster.clock_hz() / f64::from(rate);
            let bent = table_10(raster, rate).is_some_and(|table| table.len() == 100);
            let stray =
                |(n, &clock): (usize, &u64)| ((clock - clocks[0]) as f64 - n as f64 * period).abs();
            let worst = clocks.iter().enumerate().map(stray).fold(0.0, f64::max);
            assert!(
                worst < if bent { 0.64 * period } else { 1.001 },
                "{raster} at {rate} Hz: {worst}"
            );
        }
    }
}

#[test]
fn asynchronous_and_free_running_audio_come_back_at_their_own_rates() {
    for (raster, rate, ppm) in [
        ("1080p23.98", 48_000, Some(10_000)),
        ("1080i50", 44_100, Some(-70)),
        ("720p50", 32_000, Some(0)),
        ("1080i60", 40_000, None),
    ] {
        let mut settings = settings(raster, rate, 7);
        (settings.asynchronous_ppm, settings.delays) = (ppm, [Some(-5), None]);
        let group = &round_trip(&settings, 3).1.groups[1];
        let expected = f64::from(rate) * (1.0 + f64::from(ppm.unwrap_or(0)) / 1e6);
        assert!((group.measured_rate.unwrap() - expected).abs() < 0.1);
        let [control] = group.controls[..] else {
            panic!("{:?}", group.controls)
        };
        assert_eq!(
            (
                control.asynchronous,
                control.frame_number,
                control.rate.hertz()
            ),
            (true, 0, ppm.map(|_| rate))
        );
        assert_eq!(
            (control.active, control.delays),
            ([true, true, true, false], settings.delays)
        );
    }
}

#[test]
fn audio_avoids_the_line_after_a_switch_and_control_takes_the_next() {
    for (raster, quiet) in [
        ("1080i50", &[8, 570][..]),
        ("1080p24", &[8]),
        ("720p59.94", &[8]),
    ] {
        let settings = settings(raster, 48_000, 2);
        let lines = Signal::new(&settings).lines(settings.raster.lines().into());
        let numbers = |test: fn(&Line) -> bool| {
            lines
                .iter()
                .filter(|line| test(line))
                .map(Line::number)
                .collect::<Vec<_>>()
        };
        assert_eq!(numbers(|line| line.audio_packets().is_empty()), quiet);
        let control_lines = numbers(|line| line.words()[ANCILLARY + 3][1] == 0x1E3);
        assert_eq!(
            control_lines,
            quiet.iter().map(|line| line + 1).collect::<Vec<_>>()
        );
        assert!(lines[8].audio_packets()[0].packet().unwrap().deferred);
    }
}

#[test]
fn lines_have_the_timing_words_and_crcs_of_real_equipment() {
    let lines = Signal::new(&settings("720p59.94", 48_000, 2)).lines(26);
    let start = |number: usize| lines[number - 1].words()[3..8].as_flattened();
    assert_eq!(
        start(1),
        [
            0x2D8, 0x2D8, 0x204, 0x204, 0x200, 0x200, 0x201, 0x1A5, 0x13C, 0x1B2
        ]
    );
    assert_eq!(
        start(26),
        [
            0x274, 0x274, 0x268, 0x268, 0x200, 0x200, 0x23A, 0x19E, 0x266, 0x2E8
        ]
    );
    assert_eq!(lines[24].words()[369..371], [[0x2AC; 2], [0x200, 0x040]]);
    let lines = Signal::new(&settings("1080i60", 48_000, 2)).lines(1125);
    let xyz = [20, 21, 560, 561, 563, 564, 583, 584, 1123, 1124]
        .map(|number| lines[number - 1].words()[3][0]);
    assert_eq!(
        xyz,
        [
            0x2D8, 0x274, 0x274, 0x2D8, 0x2D8, 0x3C4, 0x3C4, 0x368, 0x368, 0x3C4
        ]
    );
}

#[test]
fn samples_that_come_too_fast_are_dropped_and_counted() {
    let mut embedder = Embedder::new(&settings("720p50", 48_000, 1)).unwrap();
    (0..7).for_each(|clock| embedder.push(clock, &[1]));
    assert_eq!(
        [(); 3].map(|()| embedder.next_line().audio_packets().len()),
        [2, 2, 0]
    );
    assert_eq!(embedder.dropped(), 3);
}

#[test]
fn settings_beyond_the_recommendation_are_refused() {
    let refusal = |rate, channels| {
        Embedder::new(&settings("720p50", rate, channels))
            .err()
            .unwrap()
            .to_string()
    };
    assert_eq!(
        refusal(48_000, 17),
        "the number of channels is 17, but BT.1365 carries 1 to 16"
    );
    assert!(refusal(96_000, 2).contains("96000, but BT.1365 carries 32000 to 48000"));
    assert!(
        "576i50"
            .parse::<Raster>()
            .unwrap_err()
            .to_string()
            .contains("720p50")
    );
}
