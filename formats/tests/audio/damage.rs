//! Files that are cut, padded, mislabelled or scrambled.

use onebit_formats::audio::Format::{Dsdiff, Dsf, Flac, Wav, Wsd};

use super::*;

/// A stereo file of each format and kind, with a tag.
fn specimens(length: usize) -> Vec<Vec<u8>> {
    let titled = |mut file: Description| {
        file.tags.set("title", "Prelude");
        file
    };
    let bits = [Wsd, Dsf, Dsdiff, Wav]
        .map(|format| write_bits(&titled(one_bit(format, 2)), &random_bytes(length)));
    let pcm =
        [Wav, Flac].map(|format| write_pcm(&titled(cd_audio(format)), &random_pcm(length, 16)));
    [&bits[..], &pcm].concat()
}

#[test]
fn a_file_that_is_cut_off_is_read_as_far_as_it_goes() {
    for bytes in specimens(50_000) {
        let whole = read(&bytes).unwrap();
        let found = read(&bytes[..bytes.len() * 3 / 4 + 1]).unwrap();
        found.assert_warns("cut off");
        assert!(whole.bits.starts_with(&found.bits) && whole.pcm.starts_with(&found.pcm));
        assert!(
            found.bits.len() + found.pcm.len() > 30_000,
            "{:?}",
            found.file
        );
        let piped = read_pipe(&bytes[..bytes.len() * 3 / 4 + 1]).unwrap();
        piped.assert_warns("cut off");
        assert!(
            piped.bits == found.bits && piped.pcm == found.pcm,
            "{:?}",
            piped.file
        );
    }
}

#[test]
fn stray_bytes_at_the_end_are_not_played() {
    for bytes in specimens(10_000) {
        let whole = read(&bytes).unwrap();
        for stray in [
            random_bytes(3),
            random_bytes(200),
            [&b"TAG"[..], &[b' '; 125]].concat(),
            vec![0; 40_000],
        ] {
            let found = read(&[&bytes[..], &stray].concat()).unwrap();
            assert!(
                found.bits == whole.bits && found.pcm == whole.pcm,
                "{:?}",
                found.file
            );
            assert_eq!(found.file.tags, whole.file.tags);
            assert_ne!(found.file.warnings, [""; 0]);
        }
    }
}

#[test]
fn a_wrong_container_size_is_only_a_warning() {
    for (format, at) in [(Dsf, 12), (Dsdiff, 8), (Wav, 4)] {
        let bytes = write_bits(&one_bit(format, 2), &random_bytes(1000));
        for size in [[0, 0, 0, 40], [40, 0, 0, 0], [0x70; 4]] {
            let found = read(&patched(&bytes, at, &size)).unwrap();
            found.assert_warns("the header gives the file's size");
            assert_eq!(found.bits, random_bytes(1000));
        }
    }
}

#[test]
fn a_header_that_claims_gigabytes_gives_what_is_there() {
    let bits = random_bytes(8192);
    let dsf = write_bits(&one_bit(Dsf, 2), &bits);
    let dsdiff = write_bits(&one_bit(Dsdiff, 2), &bits);
    let wav = write_bits(&one_bit(Wav, 2), &bits);
    for bytes in [
        patched(&patched(&dsf, 64, &[0xff; 8]), 84, &[0xff; 8]),
        patched(&dsdiff, size_of_chunk(&dsdiff, b"DSD "), &[0x70; 8]),
        patched(&wav, size_of_chunk(&wav, b"data"), &[0xe0; 4]),
    ] {
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            found.assert_warns("cut off");
            assert!(found.bits == bits);
        }
    }
}

#[test]
fn a_damaged_flac_frame_becomes_silence_of_its_length() {
    let pcm = random_pcm(2 * 5 * 4096, 16);
    let bytes = write_pcm(&cd_audio(Flac), &pcm);
    let found = read(&patched(&bytes, bytes.len() / 2, b"damage")).unwrap();
    found.assert_warns("damaged");
    let mut expected = pcm;
    expected[2 * 2 * 4096..2 * 3 * 4096].fill(0.0);
    assert!(found.pcm == expected);
}

#[test]
fn floats_that_are_no_numbers_become_silence() {
    let file = Description::new(Wav, Encoding::Float(32), 48_000, 1);
    let found = read(&write_pcm(&file, &[f64::NAN, 1.5, f64::INFINITY, -1e30])).unwrap();
    found.assert_warns("not numbers");
    assert_eq!(found.pcm, [0.0, 1.5, 0.0, 0.0]);
}

#[test]
fn what_is_no_audio_is_refused() {
    let wsd = write_bits(&one_bit(Wsd, 2), &[]);
    for (bytes, words) in [
        (&b""[..], "empty"),
        (b"%PDF-1.7 and so on", "not an audio file"),
        (b"RIFF\0\0\0\0AVI LIST", "not an audio file"),
        (&wsd[..100], "header is cut short"),
        (&wsd[..1000], "should start at byte 2048"),
        (&patched(&wsd, 44, &[0]), "channels in WSD is 0"),
        (&patched(&wsd, 36, &[0; 4]), "rate in Hz is 0"),
    ] {
        let error = read(bytes).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn scrambled_headers_never_panic_or_make_up_audio() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut specimens = specimens(200);
    specimens.push(foreign::aiff(Some(b"sowt"), 16, &[1; 40], b""));
    for specimen in specimens {
        for _ in 0..1000 {
            let mut bytes = specimen.clone();
            for _ in 0..random.usize(1..4) {
                let reach = if random.bool() {
                    bytes.len()
                } else {
                    bytes.len().min(140)
                };
                let (at, value) = (
                    random.usize(..reach),
                    [0, 1, 0x7f, 0xff, random.u8(..)][random.usize(..5)],
                );
                bytes[at..]
                    .iter_mut()
                    .take([1, 4, 8][random.usize(..3)])
                    .for_each(|byte| *byte = value);
            }
            bytes.truncate(if random.u8(..4) == 0 {
                random.usize(..bytes.len())
            } else {
                bytes.len()
            });
            for found in [read(&bytes), read_pipe(&bytes)].into_iter().flatten() {
                let values = found.bits.len() + found.pcm.len();
                assert!(
                    values <= 2 * bytes.len() && values % found.file.channels == 0,
                    "{:?}",
                    found.file
                );
            }
        }
    }
}

#[test]
fn scrambled_files_of_other_programs_never_panic() {
    let mut random = fastrand::Rng::with_seed(4);
    let source = ffmpeg::tones(8000, 1, 300);
    let kinds = [
        "a.m4a",
        "-c:a alac a.m4a",
        "a.caf",
        "-c:a alac a.caf",
        "a.w64",
        "a.mp3",
    ];
    let made =
        kinds.map(|options| ffmpeg::convert(&source, &format!("-metadata track=1/2 {options}")));
    let tag = input("rare-frames.dsf").split_off(8284);
    for specimen in made.into_iter().chain([tag]) {
        for _ in 0..200 {
            let mut bytes = specimen.clone();
            for _ in 0..random.usize(1..4) {
                let at = random.usize(..bytes.len());
                bytes[at] = [0, 1, 0x7f, 0xff, random.u8(..)][random.usize(..5)];
            }
            for outcome in [read(&bytes), read_pipe(&bytes)] {
                assert!(!matches!(outcome, Err(Error::Io(_))), "{outcome:?}");
            }
        }
    }
}
