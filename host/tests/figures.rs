//! The SINAD figures that the README and `docs/figures.md` publish, measured again. Each is read
//! from its page, so neither the page nor the product can move by a decibel alone.

use std::process::Command;

use onebit_dsp::design::Request;
use serde_json::Value;

const README: &str = include_str!("../../README.md");
const FIGURES: &str = include_str!("../../docs/figures.md");
const TOLERANCE_DB: f64 = 1.0;

/// The page from just after these words, wherever its lines break.
#[track_caller]
fn after(page: &str, words: &str) -> String {
    let page = Vec::from_iter(page.split_whitespace()).join(" ");
    let found = page.split_once(words).map(|(_, rest)| rest.to_owned());
    found.unwrap_or_else(|| panic!("the page no longer says {words:?}"))
}

/// The numbers that follow these words and stand before a `dB`, or an `and` or a `to` and a `dB`.
#[track_caller]
fn decibels<const N: usize>(page: &str, words: &str) -> [f64; N] {
    let rest = after(page, words);
    let words: Vec<_> = rest.split([' ', '(']).collect();
    let is_level = |run: &&[&str]| {
        run[1].starts_with("dB") || (["and", "to"].contains(&run[1]) && run[3].starts_with("dB"))
    };
    let mut levels = (words.windows(4).filter(is_level)).filter_map(|run| run[0].parse().ok());
    std::array::from_fn(|_| levels.next().unwrap())
}

#[track_caller]
fn assert_holds(published: f64, measured: f64, what: &str) {
    println!("{what}: {measured:.1} dB, published {published}");
    assert!(
        (measured - published).abs() <= TOLERANCE_DB,
        "{what} gives {measured:.1} dB, but {published} is published"
    );
}

/// A folder with a second of a full-scale 1 kHz sine in 32 bits, as `44100.wav` and `48000.wav`.
struct Bench(tempfile::TempDir);

impl Bench {
    fn new() -> Self {
        let bench = Self(tempfile::tempdir().unwrap());
        for rate in [44_100, 48_000] {
            let sine = format!("aevalsrc=sin(2*PI*mod(n*1000\\,{rate})/{rate}):s={rate}:d=1");
            bench.run(
                "ffmpeg",
                &format!("-f lavfi -i {sine} -c:a pcm_s32le {rate}.wav"),
            );
        }
        bench
    }

    fn run(&self, program: &str, words: &str) -> Vec<u8> {
        let mut command = Command::new(program);
        let output = command
            .args(words.split_whitespace())
            .current_dir(&self.0)
            .output();
        let output = output.unwrap_or_else(|error| panic!("install {program}: {error}"));
        assert!(output.status.success(), "{words}: {output:?}");
        output.stdout
    }

    fn onebit(&self, words: &str) -> Value {
        let json = self.run(env!("CARGO_BIN_EXE_onebit"), &format!("{words} --json"));
        serde_json::from_slice(&json).unwrap()
    }

    fn sinad(&self, file: &str) -> f64 {
        let report = self.onebit(&format!("analyze {file} --channel 0"));
        report["channels"][0]["sinad_db"].as_f64().unwrap()
    }

    /// Runs a command that writes `file`, whose SINAD must be all of those that are `published`.
    #[track_caller]
    fn holds(&self, published: &[f64], words: &str, file: &str) {
        self.onebit(&format!("{} --force", words.replace("OUT", file)));
        let measured = self.sinad(file);
        for &figure in published {
            assert_holds(figure, measured, words);
        }
    }
}

/// The first number in a row of the table of modulators.
fn in_the_table(megahertz: &str, name: &str) -> f64 {
    let row = after(FIGURES, &format!("| {megahertz} | {name} | "));
    row.split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn the_built_in_loops() {
    let bench = Bench::new();
    let designed = |megahertz: &str, name: &str| {
        let report = bench.onebit(&format!("design --modulator {name} --rate {megahertz}M"));
        report["sinad_db"].as_f64().unwrap()
    };
    let [fast, slow] = decibels(README, "| 8th-order modulator");
    for (megahertz, headline) in [
        ("2.8224", Some(slow)),
        ("7.056", Some(fast)),
        ("14.112", None),
    ] {
        let order2 = designed(megahertz, "order2");
        assert_holds(in_the_table(megahertz, "`order2`"), order2, "order2");
        let order8 = designed(megahertz, "order8");
        let [by_design, converted] = decibels(FIGURES, &format!("| {megahertz} MHz |"));
        let rows =
            ["`order8`", "`order8`, one clock a sample"].map(|name| in_the_table(megahertz, name));
        for published in rows.into_iter().chain([by_design]).chain(headline) {
            assert_holds(published, order8, "order8");
        }
        let convert = format!("convert 44100.wav OUT --modulator order8 --rate {megahertz}M");
        bench.holds(&[converted], &convert, "a.wsd");
    }
    let [_, plain, dithered] = decibels(FIGURES, "Dither costs");
    for (published, name) in [(plain, "order2"), (dithered, "order2-dither")] {
        let convert = format!("convert 44100.wav OUT --modulator {name} --rate 7.056M");
        bench.holds(&[published], &convert, "a.wsd");
    }
}

#[test]
fn the_searched_loops() {
    for (megahertz, rate) in [
        ("2.8224", 2_822_400),
        ("7.056", 7_056_000),
        ("14.112", 14_112_000),
    ] {
        for order in 1..8 {
            let name = format!("order {order}");
            let figures = Request::new(order, rate).design().unwrap().figures();
            assert_holds(in_the_table(megahertz, &name), figures.sinad_db, &name);
        }
    }
}

#[test]
fn conversion_to_bits() {
    let bench = Bench::new();
    for name in ["order2", "order8", "precise"] {
        let rates = if name == "precise" {
            ["2.8224", "7.056"]
        } else {
            ["7.056", "14.112"]
        };
        for megahertz in rates {
            let row: [f64; 2] = decibels(FIGURES, &format!("| `{name}` | {megahertz} MHz |"));
            for (published, from) in row.into_iter().zip([44_100, 48_000]) {
                let convert =
                    format!("convert {from}.wav OUT --modulator {name} --rate {megahertz}M");
                bench.holds(&[published], &convert, "a.wsd");
            }
        }
    }
    for megahertz in ["2.8224", "7.056", "14.112"] {
        let [published] = decibels(FIGURES, &format!("| 44.1 kHz to {megahertz} MHz |"));
        bench.holds(
            &[published],
            &format!("convert 44100.wav OUT --rate {megahertz}M"),
            "a.wsd",
        );
    }
}

#[test]
fn conversion_from_bits_and_its_peers() {
    let bench = Bench::new();
    let headline: [f64; 1] = decibels(README, "| PCM to 2.8224 MHz |");
    bench.holds(&headline, "convert 44100.wav OUT --rate dsd64", "a.dsf");
    let [headline, soxr_headline] = decibels(README, "| 2.8224 MHz to PCM |");
    let [ours, soxr, plain] = decibels(FIGURES, "| 2.8224 MHz to 24-bit 88.2 kHz |");
    let [by_the_meter] = decibels(FIGURES, "dB) | 24-bit 88.2 kHz |");
    bench.holds(
        &[headline, ours, by_the_meter],
        "convert a.dsf OUT --rate 88.2k",
        "a.wav",
    );
    let with_soxr = "-af aresample=88200:resampler=soxr:precision=28";
    for (published, options) in [
        (soxr_headline, with_soxr),
        (soxr, with_soxr),
        (plain, "-ar 88200"),
    ] {
        bench.run(
            "ffmpeg",
            &format!("-y -i a.dsf {options} -c:a pcm_s24le peer.wav"),
        );
        assert_holds(published, bench.sinad("peer.wav"), options);
    }

    let [fast, reshaped, at_44, at_48] = decibels(FIGURES, "| `order2` at 14.112 MHz");
    bench.holds(
        &[fast],
        "convert 48000.wav OUT --modulator order2 --rate 14.112M",
        "a.wsd",
    );
    bench.holds(
        &[reshaped],
        "convert a.wsd OUT --modulator order8 --rate dsd64",
        "a.dsf",
    );
    bench.holds(&[at_44], "convert a.wsd OUT --rate 44.1k", "a.wav");
    bench.holds(&[at_48], "convert a.wsd OUT --rate 48k", "a.wav");
}

#[test]
fn the_virtual_board() {
    let bench = Bench::new();
    bench.onebit("tone sine.wav");
    let pins: [f64; 1] = decibels(FIGURES, "the virtual board's pins have a SINAD of");
    bench.holds(&pins, "verify sine.wav --capture OUT", "a.wsd");
    let [slow, fast, looped] = decibels(FIGURES, "Through the whole virtual board");
    let record = "record OUT --seconds 0.3 --device sim";
    for (published, rate) in [(slow, "7.056M"), (fast, "14.112M")] {
        let words = format!("{record} --channels 1 --rate {rate} --source sine.wav");
        bench.holds(&[published], &words, "a.wsd");
    }
    bench.holds(&[looped], &format!("{record} --play sine.wav"), "a.wav");
}
