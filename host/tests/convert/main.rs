//! `onebit convert` and `onebit info`, as a user calls them.

mod album;
mod calls;
mod comforts;
mod editing;
mod large;
mod referee;
mod safety;
mod sound;

use std::f64::consts::TAU;
use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use onebit::audio::{Description, Encoding, Format, Input, Sink, Stream};
use onebit_dsp::convert::Loop;
use onebit_dsp::measure::{self, Tone};
use serde_json::Value;

const ONEBIT: &str = env!("CARGO_BIN_EXE_onebit");

/// An empty folder to run commands in. Their words are split at spaces.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A folder with `tone.wav`: a tenth of a second of stereo.
    fn with_tone() -> Self {
        let folder = Self::new();
        folder.write_wav(
            "tone.wav",
            44_100,
            &[
                sine(1000.0, 0.5, 44_100, 4410),
                sine(3000.0, 0.5, 44_100, 4410),
            ],
        );
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The names in the folder, hidden ones too.
    fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    fn command(&self, program: &str, words: &str) -> Command {
        let mut command = Command::new(program);
        command
            .args(words.split_whitespace())
            .current_dir(self.0.path());
        command
    }

    /// Runs onebit, checks its exit code, and gives its stderr.
    #[track_caller]
    fn exits(&self, code: i32, words: &str) -> String {
        expect_code(code, self.command(ONEBIT, words).output().unwrap())
    }

    #[track_caller]
    fn convert(&self, words: &str) -> String {
        self.exits(0, &format!("convert --force {words}"))
    }

    /// Runs a line of shell in which `$0` is onebit.
    #[track_caller]
    fn shell(&self, code: i32, line: &str) -> String {
        expect_code(
            code,
            self.command("sh", "-c")
                .args([line, ONEBIT])
                .output()
                .unwrap(),
        )
    }

    fn info(&self, name: &str) -> Value {
        let output = self
            .command(ONEBIT, "info --json")
            .arg(name)
            .output()
            .unwrap();
        let info = serde_json::from_slice(&output.stdout);
        expect_code(0, output);
        info.unwrap()
    }

    /// Writes a 32-bit file.
    fn write_wav(&self, name: &str, rate: u32, channels: &[Vec<f64>]) {
        self.write(
            name,
            &Description::new(Format::Wav, Encoding::Int(32), rate, channels.len()),
            channels,
        );
    }

    fn write(&self, name: &str, file: &Description, channels: &[Vec<f64>]) {
        let frames =
            (0..channels[0].len()).flat_map(|at| channels.iter().map(move |channel| channel[at]));
        let mut sink = Sink::create(&self.path(name), file, true, &[]).unwrap();
        sink.write_pcm(&frames.collect::<Vec<_>>()).unwrap();
        sink.finish().unwrap();
    }

    /// The bytes of a 1-bit file's audio.
    fn bits(&self, name: &str) -> Vec<u8> {
        let input = Input::open(self.path(name)).unwrap();
        let rate = input.description().rate;
        drain(Stream::bits(vec![input], rate, Loop::Precise, 0.0).unwrap())
    }

    /// The rate, and each channel as it is stored. Bits count ±2, so that PCM full scale is 1.
    fn channels(&self, name: &str) -> (u32, Vec<Vec<f64>>) {
        let input = Input::open(self.path(name)).unwrap();
        let file = input.description().clone();
        let channels = if file.encoding.is_one_bit() {
            let bytes = split(&self.bits(name), file.channels);
            let levels = |byte: &u8| {
                [7, 6, 5, 4, 3, 2, 1, 0].map(|bit| f64::from(byte >> bit & 1) * 4.0 - 2.0)
            };
            bytes
                .iter()
                .map(|channel| channel.iter().flat_map(levels).collect())
                .collect()
        } else {
            split(
                &drain(Stream::pcm(vec![input], file.rate, 0.0).unwrap()),
                file.channels,
            )
        };
        (file.rate, channels)
    }

    /// The tone of each channel, away from the file's ends.
    fn tones(&self, name: &str) -> Vec<Tone> {
        let (rate, channels) = self.channels(name);
        channels.iter().map(|samples| tone(samples, rate)).collect()
    }
}

#[track_caller]
fn expect_code(code: i32, output: Output) -> String {
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(output.status.code(), Some(code), "{stderr}");
    stderr
}

#[track_caller]
fn assert_says(text: &str, words: &str) {
    assert!(text.contains(words), "no \"{words}\" in: {text}");
}

fn drain<T: Copy + Default>(mut stream: Stream<T>) -> Vec<T> {
    let (mut all, mut buffer) = (Vec::new(), [T::default(); 1001]);
    while let count @ 1.. = stream.read(&mut buffer).unwrap() {
        all.extend(&buffer[..count]);
    }
    all
}

fn split<T: Copy>(interleaved: &[T], channels: usize) -> Vec<Vec<T>> {
    let channel = |index| {
        interleaved
            .iter()
            .skip(index)
            .step_by(channels)
            .copied()
            .collect()
    };
    (0..channels).map(channel).collect()
}

fn sine(hz: f64, level: f64, rate: u32, samples: usize) -> Vec<f64> {
    (0..samples)
        .map(|n| level * (TAU * hz * n as f64 / f64::from(rate)).sin())
        .collect()
}

fn tone(samples: &[f64], rate: u32) -> Tone {
    let margin = samples.len() / 5;
    let band = measure::AUDIO_BAND_HZ.min(0.45 * f64::from(rate));
    measure::analyze(&samples[margin..samples.len() - margin], rate, band)
        .tone
        .expect("a tone")
}

fn peak(samples: impl IntoIterator<Item = f64>) -> f64 {
    samples.into_iter().map(f64::abs).fold(0.0, f64::max)
}
