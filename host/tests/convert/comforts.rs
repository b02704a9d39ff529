//! Standard output, trees, normalizing, the low-pass, and older tags.

use super::*;

#[test]
fn standard_output_gets_what_a_file_would() {
    let folder = Folder::with_tone();
    folder.convert("tone.wav odd.dsf --end 1001samples --rate 2.9M --tag title=Prelude");
    for (to, options) in [
        ("dsf", ""),
        ("dff", ""),
        ("wsd", ""),
        ("wav", ""),
        ("wav", "--dop"),
        ("npy", ""),
    ] {
        folder.convert(&format!("odd.dsf file.{to} {options}"));
        folder.shell(
            0,
            &format!("$0 convert odd.dsf - --to {to} {options} | cat > piped"),
        );
        assert!(
            folder.bytes("piped") == folder.bytes(&format!("file.{to}")),
            "{to}"
        );
    }
    // This FLAC tells no length, so only WAV can follow it.
    folder.shell(
        0,
        "$0 convert tone.wav - --to flac --rate 44100 --bits 32 | cat > open.flac",
    );
    folder.shell(0, "$0 convert open.flac - --to wav --rate 44100 --bits 32 | ffmpeg -v error -i - -c copy back.wav");
    assert!(folder.channels("back.wav") == folder.channels("tone.wav"));
    assert_says(
        &folder.exits(1, "convert open.flac - --to dsf"),
        "starts with its length",
    );
    assert_says(&folder.exits(2, "convert tone.wav -"), "--to wav");
    folder.exits(2, "convert tone.wav - --to wav --json");
    assert_eq!(
        folder.shell(0, "$0 convert tone.wav - --to wsd | head -c 4 > head"),
        ""
    );
    folder.shell(1, "$0 convert tone.wav - --to flac > /dev/full");
    let cut = folder.shell(1, "head -c 9000 tone.wav | $0 convert - - --to dsf > cut");
    assert_says(&cut, "the header has gone out");
}

#[test]
fn a_folder_keeps_its_tree_and_a_bad_file_stops_no_other() {
    let folder = Folder::with_tone();
    folder.shell(0, "mkdir -p in/a/b in/c && cd in && for name in top.wav a/b/10.WAV a/b/2.wav c/2.wav .hidden.wav; \
        do cp ../tone.wav $name; done && echo no > a/bad.flac && echo no > a/cover.jpg && ln -s .. a/loop");
    for options in ["", "--gapless --normalize --force"] {
        let errors = folder.exits(
            1,
            &format!("convert in --out-dir in/out --to dsf {options}"),
        );
        for words in ["in/a/bad.flac", "1 of 5 files", "passing over 1 file"] {
            assert_says(&errors, words);
        }
        for name in ["top", "a/b/2", "a/b/10", "c/2"] {
            assert_eq!(
                folder.info(&format!("in/out/{name}.dsf"))["samples"],
                282_240
            );
        }
    }
    // The album's first track is the one that starts its loop afresh.
    assert!(folder.bits("in/out/a/b/2.dsf")[..999] == folder.bits("in/out/top.dsf")[..999]);
}

#[test]
fn normalizing_fills_the_scale_with_one_gain_an_album() {
    let folder = Folder::new();
    for (name, level) in [("loud.wav", 0.5), ("soft.wav", 0.125)] {
        folder.write_wav(name, 44_100, &[sine(1000.0, level, 44_100, 4410)]);
    }
    let level = |name: &str| peak(folder.channels(name).1.remove(0));
    for (options, soft) in [("", 1.0), ("--gapless", 0.25)] {
        let said = folder.convert(&format!(
            "loud.wav soft.wav --out-dir out --to wav --bits 16 --normalize {options}"
        ));
        assert!(!said.contains("warning"), "{said}");
        assert!((0.998..1.0).contains(&level("out/loud.wav")));
        assert!((level("out/soft.wav") / soft - 1.0).abs() < 0.01);
    }
    assert_says(
        &folder.convert("soft.wav soft.dsf --normalize --gain -6"),
        "+12.0",
    );
    folder.convert("soft.dsf back.wav --normalize");
    assert!((0.998..1.0).contains(&level("back.wav")));
    folder.write_wav("silent.wav", 8000, &[vec![0.0; 99]]);
    assert_says(&folder.convert("silent.wav out.wav --normalize"), "silent");
    folder.shell(2, "cat soft.wav | $0 convert - no.wav --normalize");
}

#[test]
fn the_low_pass_is_flat_up_to_its_frequency_and_shut_above() {
    let folder = Folder::new();
    // The size of one frequency, under a window that keeps the others out.
    let size = |name: &str, channel: usize, hz: f64| {
        let (rate, channels) = folder.channels(name);
        let samples = &channels[channel];
        let (mut sums, count) = ([0.0; 3], samples.len() as f64);
        for (sample, n) in samples.iter().zip((0..).map(f64::from)) {
            let weight = (TAU / 2.0 * n / count).sin().powi(8);
            let (sine, cosine) = (TAU * hz * n / f64::from(rate)).sin_cos();
            sums = [
                sums[0] + weight * sample * sine,
                sums[1] + weight * sample * cosine,
                sums[2] + weight,
            ];
        }
        2.0 * sums[0].hypot(sums[1]) / sums[2]
    };
    for hz in [5000.0, 24_000.0, 50_000.0] {
        // A first-order loop passes tones that the converter's own filter would not.
        let tones = [hz, 1.11 * hz].map(|hz| sine(hz, 0.5, 2_822_400, 160_000));
        folder.write_wav(
            "in.wav",
            176_400,
            &[hz, 1.11 * hz].map(|hz| sine(hz, 0.5, 176_400, 10_000)),
        );
        let (mut bytes, mut sums) = (vec![0; 40_000], [0.0; 2]);
        for (n, channel) in (0..160_000).flat_map(|n| [(n, 0), (n, 1)]) {
            let bit = sums[channel] >= 0.0;
            sums[channel] += tones[channel][n] / 2.0 - if bit { 1.0 } else { -1.0 };
            bytes[n / 8 * 2 + channel] |= u8::from(bit) << (7 - n % 8);
        }
        let file = Description::new(Format::Dsf, Encoding::OneBit, 2_822_400, 2);
        let mut sink = Sink::create(&folder.path("in.dsf"), &file, true, &[]).unwrap();
        sink.write_bits(&bytes).unwrap();
        sink.finish().unwrap();
        for input in ["in.dsf", "in.wav"] {
            folder.convert(&format!("{input} out.wav --rate 176.4k --low-pass {hz}"));
            let kept = size("out.wav", 0, hz) / size(input, 0, hz);
            let cut = size("out.wav", 1, 1.11 * hz);
            assert!(
                (kept - 1.0).abs() < 2e-4 && cut < 1e-6,
                "{input} at {hz} Hz: {kept}, {cut}"
            );
        }
    }
    assert_says(
        &folder.exits(2, "convert in.dsf no.wav --low-pass 50k"),
        "and 40000",
    );
    folder.exits(2, "convert in.wav no.dsf --low-pass 20k");
}

#[test]
fn version_2_3_of_id3_holds_the_same_tags() {
    let folder = Folder::with_tone();
    let tags = "--tag title=交響曲 --tag comment=Bartók --tag date=2024-05-01T12:30 --tag mood=calm --tag take=2";
    for to in ["dsf", "dff", "wav"] {
        folder.convert(&format!("tone.wav new.{to} {tags}"));
        assert_eq!(folder.convert(&format!("new.{to} old.{to} --id3 2.3")), "");
        let has = |part: &[u8]| {
            folder
                .bytes(&format!("old.{to}"))
                .windows(part.len())
                .any(|it| it == part)
        };
        assert!(has(b"ID3\x03\0") && has(b"TYER") && !has(b"TDRC") && !has(b"TMOO"));
        assert_eq!(
            folder.info(&format!("old.{to}")),
            folder.info(&format!("new.{to}"))
        );
    }
    folder.shell(
        0,
        "ffmpeg -v error -i old.dsf -f ffmetadata - | grep -q title=交響曲",
    );
    let said = folder.convert("tone.wav old.dsf --id3 2.3 --tag date=2024-05-01T12:30:59");
    assert_says(&said, "\":59\" of the date");
    folder.exits(2, "convert tone.wav no.flac --id3 2.3");
}
