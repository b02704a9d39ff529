//! `onebit sdi embed` and `onebit sdi extract`, as a user calls them.

mod library;
mod losses;

use std::fs;
use std::process::{Command, Output};

use onebit::audio::{Description, Encoding, Format, Input, Sink, Stream};
use onebit_dsp::measure;
use onebit_formats::sdi::{Container, Embedder, Line, Settings, Writer};
use serde_json::{Value, json};

const FULL_SCALE: f64 = (1 << 23) as f64;

/// An empty folder to run commands in. Their words are split at spaces.
struct Studio(tempfile::TempDir);

impl Studio {
    /// With `in.wav`, of these interleaved samples.
    fn with_wav(rate: u32, channels: usize, samples: &[i32]) -> Self {
        let studio = Self(tempfile::tempdir().unwrap());
        let description = Description::new(Format::Wav, Encoding::Int(24), rate, channels);
        let mut sink =
            Sink::create(&studio.0.path().join("in.wav"), &description, false, &[]).unwrap();
        sink.write_integers(samples).unwrap();
        sink.finish().unwrap();
        studio
    }

    fn call(&self, words: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_onebit"));
        command
            .current_dir(&self.0)
            .args(words.split(' '))
            .output()
            .unwrap()
    }

    #[track_caller]
    fn report(&self, words: &str) -> Value {
        let output = self.call(&format!("{words} --json"));
        assert!(output.status.success(), "{output:?}");
        serde_json::from_slice(&output.stdout).unwrap()
    }

    /// Runs a command, checks its exit code and that its stderr has these words, and gives its stdout.
    #[track_caller]
    fn says(&self, words: &str, code: i32, message: &str) -> String {
        let output = self.call(words);
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(code) && said.contains(message),
            "{words}: {output:?}"
        );
        String::from_utf8(output.stdout).unwrap()
    }

    fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }

    /// The rate of a file, and its channels.
    fn channels(&self, name: &str) -> (u32, Vec<Vec<f64>>) {
        let input = Input::open(self.0.path().join(name)).unwrap();
        let Description {
            rate,
            channels,
            samples,
            encoding,
            ..
        } = *input.description();
        assert_eq!(encoding, Encoding::Int(24));
        let mut values = vec![0.0; channels * samples.unwrap() as usize];
        Stream::pcm(vec![input], rate, 0.0)
            .unwrap()
            .read(&mut values)
            .unwrap();
        let channel = |first: usize| values[first..].iter().step_by(channels).copied().collect();
        (rate, (0..channels).map(channel).collect())
    }

    fn write_raw(&self, name: &str, lines: impl Iterator<Item = Line>) {
        let mut writer = Writer::new(Vec::new(), Container::Raw).unwrap();
        lines.for_each(|line| writer.write(&line).unwrap());
        fs::write(self.0.path().join(name), writer.finish().unwrap()).unwrap();
    }
}

fn noise(count: usize) -> Vec<i32> {
    let mut random = fastrand::Rng::with_seed(1365);
    (0..count).map(|_| random.i32(..) >> 8).collect()
}

#[test]
fn samples_come_back_exactly_and_silence_fills_frame_and_group() {
    for (file, raster, rate, channels, frame_samples) in [
        ("a.pcap", "1080i59.94", 48_000, 16, 1602),
        ("a.raw", "720p50", 44_100, 6, 882),
    ] {
        let studio = Studio::with_wav(rate, channels, &noise(channels * 800));
        studio.report(&format!("sdi embed in.wav {file} --raster {raster}"));
        let report = studio.report(&format!("sdi extract {file} out.wav"));
        let summary = [
            "raster",
            "packets",
            "corrected",
            "uncorrectable",
            "breaches",
        ]
        .map(|key| &report[key]);
        assert_eq!(
            json!(summary),
            json!([raster, frame_samples * channels.div_ceil(4), 0, 0, []])
        );
        let mut expected = studio.channels("in.wav").1;
        expected.resize(channels.next_multiple_of(4), Vec::new());
        expected
            .iter_mut()
            .for_each(|channel| channel.resize(frame_samples, 0.0));
        assert!(studio.channels("out.wav") == (rate, expected));
        assert_eq!(studio.report(&format!("sdi extract {file}")), report);
    }
}

#[test]
fn a_one_bit_file_is_decimated_and_its_channels_take_wavs_order() {
    let tones_hz = [1000.0, 1500.0, 2000.0, 2500.0, 3000.0, 3500.0];
    let sine = |n: u32, hz: f64| {
        ((std::f64::consts::TAU * hz * f64::from(n) / 48e3).sin() * FULL_SCALE / 2.0) as i32
    };
    let samples: Vec<_> = (0..2400)
        .flat_map(|n| tones_hz.map(|hz| sine(n, hz)))
        .collect();
    let studio = Studio::with_wav(48_000, 6, &samples);
    assert!(studio.call("convert in.wav in.wsd").status.success());
    studio.report("sdi embed in.wsd a.pcap --raster 720p50 --seconds 0.04 --ppm -20 --delay -3");
    let report = studio.report("sdi extract a.pcap out.flac");
    let control = &report["groups"][1]["controls"][0];
    assert_eq!(
        json!([
            control["asynchronous"],
            control["active"],
            control["delays"]
        ]),
        json!([true, [true, true, false, false], [-3, -3]])
    );
    let (rate, channels) = studio.channels("out.flac");
    for (channel, hz) in channels.iter().zip(tones_hz) {
        let tone = measure::analyze(&channel[400..1900], rate, measure::AUDIO_BAND_HZ)
            .tone
            .unwrap();
        assert!(
            (tone.hz - hz).abs() < 1.0 && (tone.level - 0.5).abs() < 0.01 && tone.sinad_db > 120.0,
            "{tone:?}"
        );
    }
}

#[test]
fn damage_and_breaches_are_reported_and_a_group_can_be_chosen() {
    let studio = Studio::with_wav(48_000, 1, &[0]);
    let settings = Settings::new("720p50".parse().unwrap(), 48_000, 8);
    let mut embedder = Embedder::new(&settings).unwrap();
    settings
        .cadence()
        .unwrap()
        .take(128)
        .for_each(|clock| embedder.push(clock, &[1, 2, 3, 4, 5, 6, 7, 8]));
    let mut lines: Vec<_> = (0..100).map(|_| embedder.next_line().clone()).collect();
    for (line, clock) in [(20, 20), (30, 51), (30, 52), (40, 1000)] {
        lines[line].words_mut()[clock][0] ^= 1;
    }
    studio.write_raw("a.raw", lines.into_iter());
    let report = studio.report("sdi extract a.raw out.wav --groups 2");
    assert_eq!(
        json!(["packets", "corrected", "uncorrectable", "concealed"].map(|key| &report[key])),
        json!([256, 1, 1, 1])
    );
    assert_eq!(
        studio.channels("out.wav").1,
        [5.0, 6.0, 7.0, 8.0].map(|value| vec![value / FULL_SCALE; 128])
    );
    let printed = studio.says("sdi extract a.raw", 0, "group 2 lacks 1 of 128 samples");
    assert!(printed.contains("the line CRC is wrong; 1 time: frame 1 line 42"));
}

#[test]
fn bad_calls_and_inputs_are_explained_and_leave_nothing_behind() {
    let studio = Studio::with_wav(48_000, 17, &noise(17));
    studio.write_raw(
        "mute.raw",
        [Line::black("720p50".parse().unwrap())].into_iter(),
    );
    for (words, code, message) in [
        (
            "embed in.wav a.pcap",
            1,
            "in.wav: the number of channels is 17, but BT.1365 carries 1 to 16",
        ),
        ("embed in.wav a.mp4", 2, "end its name in .pcap"),
        ("embed in.wav a.pcap --raster 576i50", 2, "720p50"),
        ("embed in.wav a.pcap --rate 96k", 2, "32000 to 48000"),
        ("embed in.wav a.pcap --seconds 0", 2, "above 0"),
        (
            "extract in.wav a.wav",
            1,
            "cannot read in.wav: it is neither pcap nor pcapng",
        ),
        ("extract gone.pcap a.wav", 1, "cannot read gone.pcap"),
        (
            "extract mute.raw a.wav",
            1,
            "mute.raw: the video carries no audio",
        ),
        ("extract mute.raw --groups 3", 1, "group 3 is absent"),
        ("extract mute.raw --groups 5", 2, "1 to 4"),
        ("extract mute.raw", 0, "the video carries no audio"),
        ("extract mute.raw a.dsf", 2, ".wav or .flac"),
        ("extract mute.raw in.wav", 1, "--force"),
    ] {
        studio.says(&format!("sdi {words}"), code, message);
    }
    assert_eq!(studio.files(), 2);
}
