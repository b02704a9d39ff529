//! Signals, boards and the command, as these tests need them.

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use onebit::audio::{Description, Encoding, Format, Input, Sink, Stream};
use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;
use onebit_dsp::measure::{Analysis, analyze};
use onebit_hdl::board::{Board, Gateware, Kind, Wire};
use serde_json::Value;
use tempfile::TempDir;

/// The gateware that the commands build by default, so that the tests share one Verilator build.
pub fn usual_gateware(wire: Wire) -> Gateware {
    Gateware::new(Board::CU, wire).with_modulator(Design::order8(7_056_000).unwrap())
}

pub fn dac_gateware(board: &str) -> Gateware {
    Gateware::with_kind(Board::named(board).unwrap(), Wire::Uart, Kind::Dac).unwrap()
}

/// An empty folder to work in.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn files(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    /// A 32-bit WAV file at 44.1 kHz: 1 kHz on the first channel, 2 kHz on the second, and so on.
    pub fn tones(&self, name: &str, channels: usize, seconds: f64, level: f64) {
        let description = Description::new(Format::Wav, Encoding::Int(32), 44_100, channels);
        let mut sink = Sink::create(&self.path(name), &description, false, &[]).unwrap();
        let sample = |n: usize| {
            level * (TAU * 1e3 * ((n % channels + 1) * (n / channels)) as f64 / 44_100.0).sin()
        };
        let count = (seconds * 44_100.0).round() as usize * channels;
        sink.write_pcm(&(0..count).map(sample).collect::<Vec<_>>())
            .unwrap();
        sink.finish().unwrap();
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_onebit"));
        command.args(line.split(' ')).current_dir(self.0.path());
        command
    }

    /// A command that may write no larger file than this.
    pub fn limited(&self, line: &str, kibibytes: u32) -> Command {
        let mut command = Command::new("bash");
        let script = format!("ulimit -f {kibibytes}; exec \"$0\" {line}");
        command.args(["-c", &script, env!("CARGO_BIN_EXE_onebit")]);
        command.current_dir(self.0.path());
        command
    }

    /// A command that finds no tools but these shell scripts.
    pub fn with_tools(&self, line: &str, tools: &[(&str, &str)]) -> Command {
        for (name, script) in tools {
            // Written by another process, so that no fork of this one holds it open when it is run.
            let mut writer = Command::new("sh");
            writer.args([
                "-c",
                r#"printf '#!/bin/sh\n%s\n' "$1" > "$0"; chmod +x "$0""#,
            ]);
            assert!(
                writer
                    .arg(self.path(name))
                    .arg(script)
                    .status()
                    .unwrap()
                    .success()
            );
        }
        let mut command = self.command(line);
        command.env("PATH", self.path(""));
        command
    }

    /// Runs a command that must succeed, and gives its standard output.
    pub fn run(&self, line: &str) -> String {
        let Output {
            status,
            stdout,
            stderr,
        } = self.command(line).output().unwrap();
        assert!(
            status.success(),
            "onebit {line}: {}",
            String::from_utf8_lossy(&stderr)
        );
        String::from_utf8(stdout).unwrap()
    }

    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --json"))).unwrap()
    }

    /// Runs a command that must fail with `code`, say all of `words`, and leave nothing behind.
    pub fn refuses(&self, mut command: Command, code: i32, words: &[&str]) {
        let before = self.files();
        let output = command.output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(code), "{command:?}: {message}");
        assert!(
            words.iter().all(|word| message.contains(word)),
            "{command:?}: {message}"
        );
        assert_eq!(self.files(), before);
    }
}

fn read_all<T: Copy + Default + Send + 'static>(mut stream: Stream<T>) -> Vec<T> {
    let (mut all, mut buffer) = (Vec::new(), vec![T::default(); stream.channels() << 12]);
    while let count @ 1.. = stream.read(&mut buffer).unwrap() {
        all.extend(&buffer[..count]);
    }
    all
}

/// A 1-bit file's interleaved bytes.
pub fn bits_of(path: &Path) -> Vec<u8> {
    let input = Input::open(path).unwrap();
    let rate = input.description().rate;
    read_all(Stream::bits(vec![input], rate, Loop::Precise, 0.0).unwrap())
}

/// Each channel of a file as it is stored, without `margin` seconds at each end.
pub fn measure(path: &Path, margin: f64) -> Vec<Analysis> {
    let input = Input::open(path).unwrap();
    let Description {
        rate,
        channels,
        encoding,
        ..
    } = *input.description();
    let rows: Vec<Vec<f64>> = if encoding.is_one_bit() {
        let samples = onebit_dsp::interleave::deinterleave(&bits_of(path), channels);
        let row = |channel| {
            samples
                .iter()
                .map(|sample| f64::from(sample >> channel & 1) * 2.0 - 1.0)
                .collect()
        };
        (0..channels).map(row).collect()
    } else {
        let samples = read_all(Stream::pcm(vec![input], rate, 0.0).unwrap());
        (0..channels)
            .map(|channel| {
                samples[channel..]
                    .iter()
                    .step_by(channels)
                    .copied()
                    .collect()
            })
            .collect()
    };
    let edge = (margin * f64::from(rate)) as usize;
    rows.iter()
        .map(|row| analyze(&row[edge..row.len() - edge], rate, 20e3))
        .collect()
}

/// Checks that channel `n` holds the tone that [`Desk::tones`] gives it.
pub fn assert_tones(channels: &[Analysis], level: f64, sinad_db: f64) {
    for (index, channel) in channels.iter().enumerate() {
        let tone = channel.spectrum.tone_at(1e3 * (index + 1) as f64);
        assert!(
            (tone.level / level - 1.0).abs() < 0.01 && tone.sinad_db >= sinad_db,
            "channel {index}: {tone:?}"
        );
    }
}
