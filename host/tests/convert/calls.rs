//! Defaults, tags, speakers, pipes, and calls that make no sense.

use onebit::audio::Speaker::{SideLeft, SideRight};
use serde_json::json;

use super::*;

#[test]
fn each_format_has_its_default_rate() {
    let folder = Folder::with_tone();
    for (call, name, rate, bits) in [
        ("tone.wav", "a.wsd", 7_056_000, 1),
        ("tone.wav", "a.DSF", 2_822_400, 1),
        ("tone.wav --dop", "a.flac", 2_822_400, 1),
        ("a.wsd", "a.dff", 7_056_000, 1),
        ("a.flac", "a.wav", 88_200, 24),
    ] {
        folder.convert(&format!("{call} {name}"));
        let info = folder.info(name);
        assert_eq!(
            (&info["rate"], &info["bits"]),
            (&json!(rate), &json!(bits)),
            "{name}"
        );
        assert_eq!(
            (&info["channels"], &info["warnings"]),
            (&json!(2), &json!([]))
        );
    }
}

#[test]
fn a_design_file_brings_its_own_rate() {
    let folder = Folder::with_tone();
    let design = onebit_dsp::design::Design::order2(3_072_000).unwrap();
    fs::write(folder.path("loop.toml"), design.to_toml()).unwrap();
    folder.convert("tone.wav a.wsd --modulator loop.toml");
    folder.convert("tone.wav b.wsd --modulator order2 --rate 3.072M");
    assert!(folder.bytes("a.wsd") == folder.bytes("b.wsd"));
}

#[test]
fn tags_and_the_time_reference_travel() {
    let folder = Folder::new();
    let mut file = Description::new(Format::Wav, Encoding::Int(24), 48_000, 1);
    file.time_reference = Some(3600 * 48_000);
    file.tags.set("artist", "Dvořák");
    file.tags.set("genre", "Unwanted");
    folder.write("0.wav", &file, &[vec![0.0; 480]]);
    folder.convert("0.wav 1.flac --tag TITLE=新世界=9 --tag genre=");
    for step in ["1.flac 2.dff", "2.dff 3.wav --dop", "3.wav 4.dsf"] {
        folder.convert(step);
    }
    assert_eq!(
        folder.info("4.dsf")["tags"],
        json!({ "artist": "Dvořák", "title": "新世界=9" })
    );

    assert_says(
        &folder.convert("3.wav 5.wsd"),
        "the artist becomes \"Dvorak\"",
    );
    assert_eq!(folder.info("5.wsd")["tags"]["artist"], "Dvorak");
    assert_eq!(folder.info("5.wsd")["time_reference"], 3600 * 2_822_400u64);
}

#[test]
fn a_tag_cannot_steer_the_terminal() {
    let folder = Folder::with_tone();
    folder.convert("tone.wav a.dsf --tag title=\x1b[2Jgone");
    let shown = folder
        .command(ONEBIT, "info a.dsf")
        .output()
        .unwrap()
        .stdout;
    assert_says(&String::from_utf8(shown).unwrap(), "\\u{1b}[2Jgone");
}

#[test]
fn every_speaker_keeps_its_sound() {
    let folder = Folder::new();
    let mut file = Description::new(Format::Wav, Encoding::Int(24), 48_000, 6);
    file.speakers[4..].copy_from_slice(&[SideLeft, SideRight]);
    let channels = [1, 2, 3, 4, 5, 6].map(|khz| sine(1000.0 * f64::from(khz), 0.5, 48_000, 2400));
    folder.write("0.wav", &file, &channels);
    let kilohertz = |name| -> Vec<u32> {
        folder
            .tones(name)
            .iter()
            .map(|tone| (tone.hz / 1e3).round() as u32)
            .collect()
    };

    assert_eq!(folder.convert("0.wav 1.wsd --rate dsd64"), "");
    assert_eq!(
        folder.info("1.wsd")["speakers"],
        json!(["FL", "FC", "FR", "LFE", "BL", "BR"])
    );
    assert_eq!(kilohertz("1.wsd"), [1, 3, 2, 4, 5, 6]);
    for name in ["2.dsf", "2.dff", "2.wav", "2.flac"] {
        assert_eq!(folder.convert(&format!("1.wsd {name}")), "");
        assert_eq!(
            folder.info(name)["speakers"],
            json!(["FL", "FR", "FC", "LFE", "BL", "BR"])
        );
        assert_eq!(kilohertz(name), [1, 2, 3, 4, 5, 6]);
    }

    folder.write_wav("7.1.wav", 48_000, &[&channels[..], &channels[..2]].concat());
    assert_says(
        &folder.convert("7.1.wav 7.1.wsd --rate dsd64"),
        "cannot name the speakers",
    );
    assert_eq!(kilohertz("7.1.wsd"), [1, 2, 3, 4, 5, 6, 1, 2]);
}

#[test]
fn standard_input_gives_the_same_file() {
    let folder = Folder::with_tone();
    folder.convert("tone.wav named.dsf --tag title=Kept");
    folder.shell(
        0,
        "cat tone.wav | \"$0\" convert - piped.dsf --tag title=Kept",
    );
    folder.shell(0, "\"$0\" convert - redirected.dsf < named.dsf");
    assert!(folder.bytes("piped.dsf") == folder.bytes("named.dsf"));
    assert!(folder.bytes("redirected.dsf") == folder.bytes("named.dsf"));
}

#[test]
fn a_wrong_call_exits_with_2_and_writes_nothing() {
    let folder = Folder::with_tone();
    for (call, words) in [
        ("tone.wav", "one input and one output"),
        ("tone.wav a.wav b.dsf", "--out-dir"),
        ("tone.wav a.mp3", "use wsd, dsf, dff, wav or flac"),
        (
            "tone.wav --out-dir out --to ogg",
            "use wsd, dsf, dff, wav or flac",
        ),
        ("- --out-dir out --to dsf", "standard input"),
        ("tone.wav a.dsf --dop", "--dop is for WAV and FLAC"),
        ("tone.wav a.dsf --bits 16", "--bits is for PCM"),
        ("tone.wav a.flac --bits f32", "no floats"),
        ("tone.wav a.wav --modulator order2", "add --dop"),
        ("tone.wav a.dsf --gain nan", "±200 dB"),
        ("tone.wav a.wsd --rate 44.1k", "1411200"),
        ("tone.wav a.flac --dop --rate dsd512", "1048575"),
        ("tone.wav a.dsf --tag title", "title=Prelude"),
    ] {
        assert_says(&folder.exits(2, &format!("convert {call}")), words);
    }
    assert_eq!(folder.names(), ["tone.wav"]);
}
