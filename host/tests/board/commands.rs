//! What holds for every command: how values are read, and that nothing is lost without a word.

use std::fs::File;

use serde_json::json;

use crate::rig::Desk;

fn with_tone() -> Desk {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.002, 0.5);
    desk
}

/// Checks that a command succeeds, and says `words` on stderr.
fn assert_warns(desk: &Desk, line: &str, words: &str) {
    let output = desk.command(line).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && message.contains(words),
        "{line}: {message}"
    );
}

#[test]
fn a_command_that_stops_early_still_warns() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 1.0, 0.5);
    desk.run("convert in.wav in.dsf");
    desk.run("convert in.wav in.flac --rate 44.1k");
    let mut damaged = std::fs::read(desk.path("in.flac")).unwrap();
    let first_frame = damaged.windows(2).position(|sync| sync == [0xFF, 0xF8]);
    damaged[first_frame.unwrap() + 100] ^= 0xFF;
    std::fs::write(desk.path("damaged.flac"), damaged).unwrap();
    for (line, words) in [
        ("verify in.dsf --gain 18", "was limited"),
        ("play in.dsf --gain 18", "was limited"),
        ("verify damaged.flac", "silence takes"),
        ("play damaged.flac", "silence takes"),
        ("record a.wav --source damaged.flac", "silence takes"),
        ("record b.wav --play damaged.flac", "silence takes"),
    ] {
        assert_warns(&desk, &format!("{line} --device sim --seconds 2ms"), words);
    }
}

#[test]
fn what_is_left_out_or_has_no_effect_is_named() {
    let desk = with_tone();
    desk.tones("three.wav", 3, 0.002, 0.5);
    desk.run("convert three.wav other.flac");
    desk.run("convert in.wav tagged.flac --tag replaygain_track_gain=-3dB");
    for (line, words) in [
        ("convert tagged.flac a.wav --gain -1", "ReplayGain"),
        (
            "convert in.wav three.wav --gapless --out-dir out --to dsf",
            "not gapless",
        ),
        ("tone b.wav --level -200", "silent"),
        (
            "play in.wav three.wav other.flac --device sim",
            "other.flac: only 2 of its 3",
        ),
        (
            "record c.wav --device sim --seconds 1ms --source three.wav",
            "first 2 of its 3",
        ),
        (
            "record d.wav --device sim --seconds 1ms --front-end mic --noise 1mV",
            "changes nothing",
        ),
    ] {
        assert_warns(&desk, line, words);
    }
    let build = desk.with_tools("build --board icebreaker --rate dsd64 --out out", &[]);
    desk.refuses(build, 1, &["--rate changes nothing"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_stdout_is_an_error() {
    let desk = with_tone();
    for line in [
        "info in.wav",
        "analyze in.wav",
        "design --modulator order2",
        "doctor",
        "doctor --udev-rule",
        "devices --json",
        "convert in.wav a.dsf",
        "tone a.wav --json",
        "verify in.wav",
        "play in.wav --device sim",
        "verilog deserializer --out core",
        "sdi embed in.wav a.raw",
        "sdi extract a.raw",
        "man",
        "--help",
    ] {
        let full = File::create("/dev/full").unwrap();
        let output = desk.command(line).stdout(full).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{line}: {message}");
        assert!(message.contains("standard output"), "{line}: {message}");
    }
}

#[test]
fn closed_pipes_and_a_size_limit_leave_only_whole_files() {
    let desk = with_tone();
    for line in [
        "play in.wav --device sim --capture a.wsd",
        "verify in.wav --capture b.wsd --json",
        "sdi embed in.wav c.raw",
        "sdi extract c.raw d.wav",
        "info in.wav",
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = desk.command(line);
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        assert_eq!(command.status().unwrap().code(), Some(0), "{line}");
    }
    assert_eq!(desk.files(), ["a.wsd", "b.wsd", "c.raw", "d.wav", "in.wav"]);
    for line in [
        "tone e.wav",
        "analyze in.wav --plot e.svg",
        "play in.wav --device sim --capture e.wsd",
    ] {
        desk.refuses(desk.limited(line, 1), 1, &["cannot write e."]);
    }
}

#[test]
fn units_and_names_are_read_alike_everywhere() {
    let desk = with_tone();
    let tone = desk.json("tone a.wav --level -6dB --seconds 5ms --rate 48K");
    assert_eq!(
        (&tone["level_db"], &tone["samples"]),
        (&json!(-6.0), &json!(240))
    );
    let verdict = desk.json("verify a.wav --gain -6dB --seconds 1ms --link UART --modulator Order8 --board CU --device SIM");
    assert_eq!(verdict["bits_compared"], 2 * 7056);
    for line in [
        "convert a.wav a.dsf --gain -6dB --modulator Precise",
        "convert a.wav --out-dir out --to WAV --bits F32",
        "play a.wav --device sim --gain -6dB --seconds 500us --link Fifo",
        "record b.wav --device sim --seconds 1ms --front-end RC --offset -1mV --jitter 5ps",
        "design --order 2 --topology Plain --zeros DC --sinad 60dB",
        "verilog Modulator --modulator ORDER2 --out core",
        "sdi embed a.wav a.raw --gain -6dB --seconds 1ms",
    ] {
        desk.run(line);
    }
}

#[test]
fn a_value_out_of_range_is_a_wrong_call() {
    let desk = with_tone();
    for line in [
        "convert in.wav a.wav --rate 5",
        "convert in.wav a.dsf --rate 5 --modulator order8",
        "convert in.wav --out-dir . --to dsf --rate 5",
        "tone a.wav --rate 100M",
        "tone a.wav --channels 17",
        "tone a.wav --seconds -5ms",
        "design --modulator order8 --rate 5",
        "verilog modulator --rate 5 --out core",
        "verify in.wav --gain 999",
        "verify in.wav --rate 5",
        "play in.wav --device sim --gain -999",
        "play in.wav --device sim --rate 5M",
        "record a.wav --device sim --seconds 1 --channels 3",
        "record a.wav --device sim --seconds 1 --jitter -1ns",
        "build --rate 5M --out out",
        "flash --channels 99 --device none",
        "sdi embed in.wav a.raw --gain 999",
        "sdi embed in.wav a.raw --seconds 0",
    ] {
        desk.refuses(desk.command(line), 2, &[]);
    }
}

#[test]
fn a_rate_near_a_standard_one_is_obeyed_with_a_warning() {
    let desk = with_tone();
    for (line, standard) in [
        ("convert in.wav a.dsf --rate 5.6M", "5.6448 MHz"),
        ("design --order 2 --rate 5.6M", "5.6448 MHz"),
        (
            "verilog modulator --modulator order2 --rate 5.6M --out core",
            "5.6448 MHz",
        ),
        ("tone a.wav --rate 44k", "44.1 kHz"),
    ] {
        assert_warns(&desk, line, standard);
    }
    assert_eq!(desk.json("info a.dsf")["rate"], 5_600_000);
}

#[test]
fn a_batch_reports_each_file_in_json() {
    let desk = with_tone();
    let mut command = desk.command("convert gone.wav in.wav --out-dir . --to dsf --json");
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let error = report["files"][0]["error"].as_str().unwrap();
    assert!(error.starts_with("cannot read gone.wav: "), "{error}");
    let single = desk.json("convert in.wav ./in.dsf --force");
    assert_eq!(report["files"][1], single["files"][0]);
    assert_eq!(single["files"][0]["rate"], 2_822_400);
}
