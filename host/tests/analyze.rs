//! `onebit analyze`, as a user calls it.

use std::f64::consts::TAU;
use std::fs;
use std::process::{Command, Output};

use onebit::audio::{Description, Encoding, Format, Sink};
use serde_json::Value;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn sink(&self, name: &str, encoding: Encoding, rate: u32) -> Sink {
        let path = self.0.path().join(name);
        let description = Description::new(Format::from_path(&path).unwrap(), encoding, rate, 2);
        Sink::create(&path, &description, false, &[]).unwrap()
    }

    /// 16 bits at 48 kHz.
    fn wav(&self, name: &str, frames: u32, signal: impl Fn(f64) -> [f64; 2]) {
        let samples: Vec<f64> = (0..frames)
            .flat_map(|n| signal(f64::from(n) / 48e3))
            .collect();
        let mut sink = self.sink(name, Encoding::Int(16), 48_000);
        sink.write_pcm(&samples).unwrap();
        sink.finish().unwrap();
    }

    /// Half a second at 2.8224 MHz: a 2nd-order loop at 50 % on the left, the idle pattern right.
    fn one_bit(&self, name: &str) {
        let (mut bytes, mut errors) = (vec![[0, 0x69]; 176_400], [0.0; 2]);
        for n in 0..8 * bytes.len() {
            let wanted = 0.5 * sine(1e3, n as f64 / 2_822_400.0) + 2.0 * errors[0] - errors[1];
            errors = [wanted - wanted.signum(), errors[0]];
            bytes[n / 8][0] |= u8::from(wanted >= 0.0) << (7 - n % 8);
        }
        let mut sink = self.sink(name, Encoding::OneBit, 2_822_400);
        sink.write_bits(bytes.as_flattened()).unwrap();
        sink.finish().unwrap();
    }

    fn run(&self, arguments: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_onebit"));
        command
            .current_dir(&self.0)
            .arg("analyze")
            .args(arguments.split(' '))
            .output()
            .unwrap()
    }

    fn text(&self, arguments: &str) -> String {
        let output = self.run(arguments);
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.text(&format!("--json {arguments}"))).unwrap()
    }
}

fn sine(hz: f64, seconds: f64) -> f64 {
    (TAU * hz * seconds).sin()
}

#[track_caller]
fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    let value = value.as_f64().unwrap();
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not {expected} ± {tolerance}"
    );
}

#[test]
fn a_tone_gets_a_sinad_and_a_chord_does_not() {
    let folder = Folder::new();
    folder.wav("a.wav", 48_000, |t| {
        [
            0.5 * sine(997.0, t),
            0.4 * sine(440.0, t) + 0.3 * sine(554.0, t),
        ]
    });
    let channels = &folder.json("a.wav --band 24k")["channels"];
    assert_near(&channels[0]["sinad_db"], 92.07, 0.3);
    assert_near(&channels[0]["tone_hz"], 997.0, 0.01);
    assert_near(&channels[1]["level"], 0.5, 1e-3);
    assert!(channels[1]["sinad_db"].is_null() && channels[1]["tone_hz"].is_null());
    assert!(folder.text("a.wav").contains("-6.02 dB"));
    assert_eq!(
        folder.json("a.wav --channel 1")["channels"][0]["speaker"],
        "FR"
    );
}

#[test]
fn a_second_order_loop_measures_as_theory_says_in_every_container() {
    let folder = Folder::new();
    for name in ["a.wsd", "a.dsf", "a.dff"] {
        folder.one_bit(name);
        let channels = &folder.json(name)["channels"];
        assert_near(&channels[0]["sinad_db"], 71.7, 1.0);
        assert_near(&channels[0]["level"], 0.5, 1e-4);
        assert_near(&channels[1]["level"], 0.0, 1e-9);
        assert!(channels[1]["sinad_db"].is_null());
    }
}

/// The figures are those of `tools/pin.py`, which `.ci/shared` also runs beside `analyze`.
#[test]
fn a_real_pin_spoils_the_bits_as_the_independent_model_says() {
    let folder = Folder::new();
    folder.one_bit("a.dsf");
    for (flags, expected) in [
        ("--skew 1ns --jitter 5ps", 63.0),
        ("--skew -10ns", 43.7),
        ("--jitter 1ns", 56.7),
    ] {
        let report = folder.json(&format!("a.dsf --channel 0 {flags}"));
        assert_near(&report["channels"][0]["sinad_db"], expected, 0.5);
    }
    let table = folder.text("a.dsf --skew 1ns --jitter 5ps");
    assert!(table.contains("1 ns of skew and 5 ps of jitter"), "{table}");
}

#[test]
fn short_and_silent_files_are_measured_and_plotted() {
    let folder = Folder::new();
    for frames in [0, 1, 100, 48_000] {
        folder.wav(&format!("{frames}.wav"), frames, |_| [0.0; 2]);
        let report = folder.json(&format!("{frames}.wav --plot {frames}.svg"));
        assert_eq!(report["channels"][0]["level"], 0.0);
        assert!(report["channels"][0]["sinad_db"].is_null());
        assert_eq!(
            report["files"][0]["warnings"]
                .to_string()
                .contains("too short"),
            frames < 48_000
        );
    }
}

#[test]
fn files_overlay_and_a_plot_is_replaced_only_by_force() {
    let folder = Folder::new();
    folder.wav("a&b.wav", 48_000, |t| [0.5 * sine(997.0, t); 2]);
    folder.one_bit("c.dsf");
    assert_eq!(
        folder.json("a&b.wav c.dsf --plot p.svg")["channels"][2]["file"],
        "c.dsf"
    );
    let svg = fs::read_to_string(folder.0.path().join("p.svg")).unwrap();
    assert!(svg.contains(">a&amp;b.wav: SINAD 9") && svg.contains(">c.dsf: SINAD 7"));
    assert_eq!(folder.run("c.dsf --plot p.svg").status.code(), Some(1));
    folder.text("c.dsf --plot p.svg --force");
}

#[test]
fn mistakes_are_named() {
    let folder = Folder::new();
    folder.wav("a.wav", 10, |_| [0.0; 2]);
    folder.one_bit("a.dsf");
    for (arguments, code, message) in [
        ("a.wav --plot p.jpg", 2, ".png or .svg"),
        ("a.wav --band 20", 2, "from 100 up"),
        ("a.wav a.wav --plot p.png --label x", 2, "one for each"),
        ("a.wav --channel 2", 2, "a.wav has no channel 2"),
        ("a.wav --skew 1ns", 2, "a.wav is PCM"),
        ("a.dsf --skew 1", 2, "354.308 ns, and 1 s is not"),
        ("a.dsf --jitter -5ps", 2, "between 0 and"),
        ("a.wav none.wav --plot p.png", 1, "none.wav"),
    ] {
        let output = folder.run(arguments);
        assert_eq!(output.status.code(), Some(code), "{arguments}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(message),
            "{arguments}"
        );
    }
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
}
