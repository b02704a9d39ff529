//! What a conversion keeps beside the audio, and what it says of the rest.

use std::path::{Path, PathBuf};

use onebit_audio::{Format, Monitor, convert, info};
use serde_json::json;

fn input(name: &str) -> PathBuf {
    Path::new("../formats/tests/audio/inputs").join(name)
}

#[test]
fn marks_are_shown_and_move_with_the_rate() {
    let (folder, monitor) = (tempfile::tempdir().unwrap(), Monitor::default());
    for (name, rate, sample) in [
        ("same.dff", 2_822_400, 37_632),
        ("double.dff", 5_644_800, 75_264),
        ("pcm.wav", 44_100, 588),
        ("pcm.flac", 88_200, 1176),
    ] {
        let output = folder.path().join(name);
        let mut request = convert::Request::new(input("marks.dff"), &output);
        request.options.rate = Some(rate);
        assert_eq!(request.run(&monitor).unwrap().warnings, [""; 0]);
        let info = info::Request::new(output).run(&monitor).unwrap();
        assert_eq!(
            info.to_json()["marks"][1],
            json!({ "kind": "track_start", "sample": sample, "seconds": 1.0 / 75.0, "text": "" })
        );
        assert!(
            info.to_string()
                .contains(&format!("0:00:00.013 ({sample} samples)"))
        );
    }
}

#[test]
fn what_cannot_travel_is_named() {
    let folder = tempfile::tempdir().unwrap();
    for (name, output, words) in [
        ("marks.dff", "a.dsf", "marks (3)"),
        ("rare-frames.dsf", "a.flac", "TOPE, TSOC, MVNM"),
    ] {
        let request = convert::Request::new(input(name), folder.path().join(output));
        let warnings = request.run(&Monitor::default()).unwrap().warnings;
        assert!(warnings.concat().contains(words), "{warnings:?}");
    }
}

#[test]
fn dop_markers_alternate_across_gapless_joins() {
    let tracks = ["track-1.dsf", "track-2.dsf", "slash.dsf"];
    for gain_db in [0.0, -1.0] {
        let folder = tempfile::tempdir().unwrap();
        let mut batch = convert::Batch::new(tracks.map(input), folder.path(), Format::Wav);
        (batch.gapless, batch.options.dop, batch.options.gain_db) = (true, true, gain_db);
        batch.run(&Monitor::default(), |_| {}).unwrap();
        let mut markers = Vec::new();
        for track in tracks {
            let wav = std::fs::read(folder.path().join(track).with_extension("wav")).unwrap();
            let audio = wav.windows(4).position(|id| id == b"data").unwrap() + 8;
            markers.extend(wav[audio..].chunks_exact(6).map(|frame| frame[2]));
        }
        assert!(markers.len() > 100 && markers.windows(2).all(|pair| pair[0] == !pair[1]));
    }
}
