//! Audio that starts late, stops early, drops out or changes its rate, under a picture that goes on.

use std::ops::Range;

use onebit_formats::sdi::*;

use crate::signal::{Extracted, Signal, edit_audio, settings};

/// Some frames whose source is silent for these samples, and then counts its blocks from 1 again.
fn with_gap(settings: &Settings, frames: usize, gap: Range<usize>, container: Container) {
    let mut signal = Signal::new(settings);
    let mut writer = Writer::new(Vec::new(), container).unwrap();
    let mut packets_seen = 0;
    for _ in 0..frames * usize::from(settings.raster.lines()) {
        let mut line = signal.next_line().clone();
        edit_audio(&mut line, |packets| {
            packets.retain_mut(|packet| {
                let sample = packets_seen / settings.channels.div_ceil(4);
                packets_seen += 1;
                if sample >= gap.end {
                    packet.block_number = ((sample - gap.end) % 255) as u8 + 1;
                }
                !gap.contains(&sample)
            });
        });
        writer.write(&line).unwrap();
    }
    let extracted = Extracted::from_file(&writer.finish().unwrap()).unwrap();
    let gap = gap.start..gap.end.min(signal.sent.len());
    let concealed = extracted.compare(&signal.sent);
    assert!(
        concealed.iter().all(|&count| count == gap.len() as u64),
        "{concealed:?} for {gap:?}"
    );
    let mut after_the_fades = extracted.frames[gap.clone()].iter().skip(48).rev().skip(48);
    assert!(after_the_fades.all(|frame| frame.samples == [0; CHANNELS]));
}

#[test]
fn missing_audio_is_silence_in_step_with_the_picture() {
    // Raw words do not tell 60 from 59.94 Hz, which is three samples in such a gap.
    for raster in ["720p59.94", "720p60"] {
        for gap in [1600..usize::MAX, 0..3200, 1600..3200] {
            with_gap(&settings(raster, 48_000, 2), 6, gap, Container::Raw);
        }
    }
}

#[test]
fn so_it_is_at_other_rates_and_in_several_groups() {
    let mut asynchronous = settings("720p50", 48_000, 2);
    asynchronous.asynchronous_ppm = Some(-900);
    for settings in [
        settings("1080i50", 44_100, 8),
        settings("1080p23.98", 32_000, 16),
        asynchronous,
    ] {
        for gap in [700..usize::MAX, 0..1500, 0..10, 300..1300] {
            with_gap(&settings, 2, gap, Container::Pcap);
        }
    }
}

#[test]
fn block_numbers_that_start_again_and_nearly_fit_move_nothing() {
    for end in 763..768 {
        with_gap(&settings("720p50", 48_000, 2), 1, 200..end, Container::Raw);
    }
}

#[test]
fn a_reader_that_takes_samples_as_they_come_gets_the_silence_first() {
    let mut signal = Signal::new(&settings("720p50", 48_000, 2));
    let (mut deembedder, mut frames) = (Deembedder::default(), Vec::new());
    for number in 0..7 * 750 {
        let mut line = signal.next_line().clone();
        if number < 750 {
            edit_audio(&mut line, Vec::clear);
        }
        deembedder.push(&line);
        frames.extend(std::iter::from_fn(|| deembedder.next_frame()));
    }
    assert!(frames.len() > 6 * 960, "only the last few are held back");
    assert_eq!(frames.iter().position(|frame| frame.good[0]), Some(960));
}

#[test]
fn a_change_of_rate_is_reported_with_its_place() {
    let mut writer = Writer::new(Vec::new(), Container::Raw).unwrap();
    for rate in [48_000, 44_100] {
        let lines = Signal::new(&settings("720p50", rate, 2)).lines(750);
        lines.iter().for_each(|line| writer.write(line).unwrap());
    }
    let report = Extracted::from_file(&writer.finish().unwrap())
        .unwrap()
        .report;
    let change = report.groups[0].rate_change.unwrap();
    assert_eq!(
        (change.from, change.to, change.place.frame),
        (48_000, 44_100, 2)
    );
}

#[test]
fn a_group_of_another_rate_comes_out_whole_when_it_is_taken_alone() {
    let mut slow = Signal::new(&settings("720p50", 32_000, 8));
    let mut fast = Signal::new(&settings("720p50", 48_000, 4));
    let (mut deembedder, mut frames) = (Deembedder::only(&[1]), Vec::new());
    for _ in 0..750 {
        let mut line = slow.next_line().clone();
        let others = fast.next_line().audio_packets();
        edit_audio(&mut line, |packets| {
            packets.retain(|packet| packet.group == 1);
            packets.extend(others.iter().filter_map(Received::packet));
        });
        deembedder.push(&line);
        frames.extend(std::iter::from_fn(|| deembedder.next_frame()));
    }
    let report = deembedder.finish();
    frames.extend(std::iter::from_fn(|| deembedder.next_frame()));
    let traffic = Traffic::default();
    let extracted = Extracted {
        frames,
        report,
        traffic,
    };
    assert_eq!(extracted.compare(&slow.sent), [0]);
}

#[test]
fn words_that_are_in_no_line_are_counted() {
    let lines = Signal::new(&settings("720p50", 48_000, 2)).file(20, Container::Raw);
    let unread = |file: &[u8]| {
        let mut reader = Reader::new(file).unwrap();
        while reader.next_line().unwrap().is_some() {}
        reader.unread_words()
    };
    assert_eq!(unread(&lines[1002..lines.len() - 1000]), 0);
    let lost_signal = vec![0; 200_000];
    for file in [[&lines[..], &lost_signal], [&lost_signal, &lines[..]]] {
        assert!(unread(&file.concat()).abs_diff(100_000) < 4000);
    }
}
