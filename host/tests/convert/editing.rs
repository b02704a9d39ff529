//! Cutting, splitting and joining, with every bit kept.

use onebit::audio::{Mark, MarkKind};

use super::*;

const DSD64: u32 = 2_822_400;
const CUE: &str = "TITLE Album\nFILE a.wav WAVE\n\
    TRACK 01 AUDIO\nTITLE \"../../Up\"\nINDEX 01 00:00:01\n\
    TRACK 02 AUDIO\nINDEX 00 00:00:02\nINDEX 01 00:00:03\n\
    TRACK 03 AUDIO\nTITLE Étude\nPERFORMER Trio\nINDEX 01 00:00:05\n";

/// Writes `album.dff`: random stereo bits, with a start time and marks in the middle of bytes.
fn write_album(folder: &Folder) {
    let mut file = Description::new(Format::Dsdiff, Encoding::OneBit, DSD64, 2);
    file.time_reference = Some(1_000_000);
    let marks = [(0, "One"), (100_003, "Two"), (200_021, "Three")];
    file.marks = (marks.map(|(at, title)| Mark::new(at, MarkKind::TrackStart, title))).into();
    let mut random = fastrand::Rng::with_seed(1);
    let mut sink = Sink::create(&folder.path("album.dff"), &file, true, &[]).unwrap();
    sink.write_bits(&Vec::from_iter((0..80_000).map(|_| random.u8(..))))
        .unwrap();
    sink.finish().unwrap();
}

fn marks(folder: &Folder, name: &str) -> Vec<u64> {
    let marks = folder.info(name)["marks"].as_array().unwrap().clone();
    marks
        .iter()
        .map(|mark| mark["sample"].as_u64().unwrap())
        .collect()
}

#[test]
fn a_cut_is_to_the_sample_and_moves_the_times() {
    let folder = Folder::with_tone();
    write_album(&folder);
    let whole = folder.channels("album.dff").1;
    folder.convert("album.dff cut.dsf --start 70001samples --end 0.1");
    folder.shell(
        0,
        "cat album.dff | $0 convert - piped.dsf --start 70001samples --end 100ms",
    );
    assert_eq!(folder.info("cut.dsf")["samples"], 282_240 - 70_001);
    for (cut, whole) in folder.channels("cut.dsf").1.iter().zip(whole) {
        assert!(cut.starts_with(&whole[70_001..282_240]));
    }
    assert!(folder.bits("piped.dsf") == folder.bits("cut.dsf"));
    folder.convert("album.dff cut.dff --start 70001samples --end 200021samples");
    assert_eq!(folder.info("cut.dff")["time_reference"], 1_070_001);
    assert_eq!(marks(&folder, "cut.dff"), [30_002]);

    // PCM keeps its rate and its size.
    folder.convert("tone.wav cut.flac --start 0:00.01 --end 1001samples");
    let (rate, cut) = folder.channels("cut.flac");
    assert!(rate == 44_100 && cut[1] == folder.channels("tone.wav").1[1][441..1001]);
    assert_says(
        &folder.convert("tone.wav cut.wav --end 5"),
        "before the end that is asked",
    );
    assert_says(
        &folder.exits(1, "convert tone.wav no.wav --start 5"),
        "ends at 0.100 s",
    );
    folder.exits(2, "convert tone.wav no.wav --start 0.05 --end 0.05");
}

#[test]
fn splitting_and_joining_gives_back_the_bits() {
    let folder = Folder::new();
    write_album(&folder);
    for (to, dop, second) in [
        ("dsf", "", 100_003),
        ("dff", "", 100_000),
        ("wsd", "", 100_000),
        ("flac", "--dop", 100_000),
    ] {
        folder.convert(&format!(
            "album.dff --split marks --out-dir . --to {to} {dop}"
        ));
        folder.shell(0, &format!("$0 convert 0*.{to} --join joined.dff --force"));
        assert!(
            folder.bits("joined.dff") == folder.bits("album.dff"),
            "{to}"
        );
        assert_eq!(marks(&folder, "joined.dff")[..2], [0, second]);
        assert_eq!(folder.info("joined.dff")["marks"][2]["text"], "Three");
    }
    // Tracks of any length go into a format that pads, and come out as they were.
    for options in ["--to wsd", "--to wav --dop", "--to dff"] {
        folder.shell(0, &format!("$0 convert 0*.dsf --gapless --out-dir out {options} && $0 convert out/* --join again.dsf --force && rm -r out"));
        assert!(
            folder.bits("again.dsf") == folder.bits("album.dff"),
            "{options}"
        );
    }
}

#[test]
fn a_cue_sheet_names_and_tags_the_tracks_and_loses_no_pregap() {
    let folder = Folder::with_tone();
    fs::write(folder.path("a.cue"), CUE).unwrap();
    assert_eq!(
        folder.convert("tone.wav --split a.cue --out-dir out --to flac"),
        ""
    );
    let tracks =
        ["01 .._.._Up", "02", "03 Étude"].map(|name| folder.info(&format!("out/{name}.flac")));
    assert_eq!(
        tracks.each_ref().map(|it| it["samples"].clone()),
        [3 * 588, 2 * 588, 4410 - 5 * 588]
    );
    let tags =
        ["title", "artist", "album", "tracknumber"].map(|key| tracks[2]["tags"][key].clone());
    assert_eq!(tags, ["Étude", "Trio", "Album", "3"]);
    folder.shell(0, "$0 convert out/* --join back.wav");
    assert!(folder.channels("back.wav") == folder.channels("tone.wav"));
    assert_eq!(
        folder.info("back.wav")["tags"],
        serde_json::json!({"album": "Album"})
    );

    // Across a change of rate, the tracks are parts of one conversion.
    folder.convert("tone.wav whole.dsf");
    folder.shell(0, "$0 convert - --split a.cue --out-dir dsd --to dsf < tone.wav && $0 convert dsd/* --join back.dsf");
    assert!(folder.bits("back.dsf") == folder.bits("whole.dsf"));

    fs::write(folder.path("long.cue"), CUE.replace("00:00:05", "05:00:00")).unwrap();
    let refused = |tracks| {
        folder.exits(
            1,
            &format!("convert tone.wav --split {tracks} --out-dir no --to wav"),
        )
    };
    assert_says(&refused("long.cue"), "track 3 starts at 300.000 s");
    assert_says(&refused("marks"), "no track marks");
    assert!(!folder.path("no").exists());
}

/// The figures of docs/figures.md. Each channel is one trial: a steady level, modulated twice.
#[test]
fn a_join_of_unrelated_bits_clicks_unless_it_goes_through_pcm() {
    let folder = Folder::new();
    let level = |channel: usize| 0.01 * (channel as f64 + 1.0).sqrt();
    folder.write_wav(
        "a.wav",
        44_100,
        &Vec::from_iter((0..32).map(|n| vec![level(n); 600])),
    );
    for rate in ["dsd64", "dsd128", "7.056M"] {
        folder.convert(&format!("a.wav a.dff --rate {rate}"));
        folder.convert("a.dff b.dff --start 0.005");
        folder.convert("a.dff b.dff --out-dir pcm --to wav --bits f32");
        let ways = [
            "a.dff b.dff",
            "a.dff b.dff --modulator precise",
            "pcm/a.wav pcm/b.wav",
        ];
        let [copied, shaped, mended] = ways.map(|inputs| {
            folder.convert(&format!("{inputs} --join both.dff --rate {rate}"));
            folder.convert("both.dff both.wav --rate 44.1k --bits f32");
            let channels = folder.channels("both.wav").1;
            let click = |it: &Vec<f64>| peak(it[500..700].iter().map(|sample| sample - it[300]));
            let mut clicks = Vec::from_iter(channels.iter().map(|it| 20.0 * click(it).log10()));
            clicks.sort_by(f64::total_cmp);
            [clicks[16], clicks[31]]
        });
        println!(
            "{rate}, median and worst in dBFS: copied {copied:.0?}, shaped anew {shaped:.0?}, through PCM {mended:.0?}"
        );
        assert!(copied[0] > -60.0 && shaped[0] > -60.0 && mended[1] < -80.0);
    }
}
