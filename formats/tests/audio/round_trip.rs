//! What is written comes back: samples, speakers, tags and times.

use onebit_formats::audio::Format::{Dsdiff, Dsf, Flac, Wav, Wsd};
use onebit_formats::audio::{Reorder, SILENCE, Speaker};

use super::*;

const WRITABLE: [Format; 5] = [Wsd, Dsf, Dsdiff, Wav, Flac];

/// The samples of `found`, moved back into the order of speakers that `written` has.
fn in_order_of<T: Copy>(written: &Description, found: &Description, mut samples: Vec<T>) -> Vec<T> {
    let reorder = Reorder::between(&found.speakers, &written.speakers).unwrap_or_default();
    reorder.apply(&mut samples);
    samples
}

fn random_slices<'a, T>(
    random: &mut fastrand::Rng,
    samples: &'a [T],
    channels: usize,
) -> std::slice::Chunks<'a, T> {
    samples.chunks(channels * [1, 7, 4096, 5001][random.usize(..4)])
}

#[test]
fn bits_come_back_in_any_shape() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..150 {
        let format = WRITABLE[round % 5];
        let channels = random.usize(1..=if format == Flac { 8 } else { 15 });
        let length = [random.usize(4..70), 4096, random.usize(4000..9000)][round % 3];
        let (file, bits) = (one_bit(format, channels), random_bytes(channels * length));
        let bytes = write_with(&file, |writer| {
            random_slices(&mut random, &bits, channels)
                .for_each(|slice| writer.write_bits(slice).unwrap());
        });
        let mut expected = bits;
        if !matches!(format, Dsf | Dsdiff) && length % 2 == 1 {
            expected.extend(vec![SILENCE; channels]);
        }
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            let case = format!(
                "{format}, {channels} channels of {length} bytes: {:?}",
                found.file
            );
            assert_eq!(
                (found.file.encoding, found.file.rate),
                (file.encoding, DSD64),
                "{case}"
            );
            assert_eq!(
                found.file.samples,
                Some(8 * (expected.len() / channels) as u64),
                "{case}"
            );
            assert!(channels > 6 || found.file.warnings.is_empty(), "{case}");
            assert!(
                in_order_of(&file, &found.file, found.bits) == expected,
                "{case}"
            );
        }
    }
}

#[test]
fn flac_keeps_a_short_last_block() {
    let rise = [0, 0, 0, 0, 0, 0, 15, 255];
    let clicks = [0, 2_610, 0, 0, 0, 0, -18_944, -1];
    for samples in [rise, clicks] {
        let pcm = samples.map(|sample| f64::from(sample) / 32_768.0);
        let bytes = write_pcm(&Description::new(Flac, Encoding::Int(16), 44_100, 1), &pcm);
        assert_eq!(read(&bytes).unwrap().pcm, pcm);
    }
}

#[test]
fn flac_keeps_32_bit_samples_that_clip_or_wrap() {
    let sine = |n: u32, gain: f64| gain * f64::from(i32::MAX) * (f64::from(n) * 0.11).sin();
    let signals: [&dyn Fn(u32) -> i32; 3] = [
        &|n| sine(n, 1.2) as i32,
        &|n| sine(n, f64::from(n) / 95.0) as i64 as i32,
        &|n| if n == 50 { i32::MIN } else { 0 } + sine(n, 1e-3).max(0.0) as i32,
    ];
    for (index, signal) in signals.iter().enumerate() {
        for length in 90..110 {
            let pcm: Vec<f64> = (0..length)
                .map(|n| f64::from(signal(n)) / 2_f64.powi(31))
                .collect();
            let bytes = write_pcm(&Description::new(Flac, Encoding::Int(32), 44_100, 1), &pcm);
            assert!(
                read(&bytes).unwrap().pcm == pcm,
                "signal {index}, {length} samples"
            );
        }
    }
}

#[test]
fn pcm_comes_back_in_any_shape() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..84 {
        let (format, encoding, bits) = match round % 7 {
            6 => (Wav, Encoding::Float(32), 24),
            kind => (
                [Wav, Flac][kind % 2],
                Encoding::Int([16, 24, 32][kind / 2]),
                [16, 24, 32][kind / 2],
            ),
        };
        let channels = [2, random.usize(1..=8)][round % 2];
        let length = [0, random.usize(1..40), random.usize(4000..9000)][round % 3];
        let file = Description::new(
            format,
            encoding,
            [8000, 44_100, 768_000][random.usize(..3)],
            channels,
        );
        let mut pcm = random_pcm(channels * length, bits);
        // Like channels make FLAC code their difference, which needs one bit more.
        if round % 4 == 0 {
            pcm.chunks_exact_mut(2).for_each(|pair| pair[1] = pair[0]);
        }
        let bytes = write_with(&file, |writer| {
            random_slices(&mut random, &pcm, channels)
                .for_each(|slice| writer.write_pcm(slice).unwrap());
        });
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            let mut expected = file.clone();
            expected.samples = Some(length as u64);
            assert_eq!(found.file, expected);
            assert!(found.pcm == pcm, "{expected:?}");
        }
    }
}

#[test]
fn dsf_counts_single_samples() {
    let bytes = write_with(&one_bit(Dsf, 1), |writer| {
        writer.write_bits(&[0xff, 0xff]).unwrap();
        writer.discount_padding(5);
    });
    let found = read(&bytes).unwrap();
    assert_eq!(found.file.samples, Some(11));
    assert_eq!(found.bits, [0xff, 0xe0 | SILENCE & 0x1f]);
}

#[test]
fn tags_and_the_time_reference_come_back() {
    for format in [Dsf, Dsdiff, Wav, Flac] {
        let mut file = one_bit(format, 2);
        file.time_reference = Some(36_000 * u64::from(DSD64) + 160);
        for (key, value) in [
            ("Title", "交響曲 第9番"),
            ("artist", "Dvořák"),
            ("album", "Plain"),
            ("track", "3"),
            ("date", "2024-05-01T12:30:07+09:00"),
            ("comment", "two\nlines"),
            ("location", "Tokyo"),
        ] {
            file.tags.set(key, value);
        }
        let found = read(&write_bits(&file, &random_bytes(256))).unwrap().file;
        assert_eq!(found.tags, file.tags, "{format}");
        assert_eq!(found.tags.get("tracknumber"), Some("3"));
        assert_eq!(
            found.time_reference,
            file.time_reference.filter(|_| format != Dsf)
        );
        assert_eq!(found.warnings, [""; 0]);
    }
}

#[test]
fn speakers_that_a_format_cannot_name_keep_their_order() {
    for format in [Wsd, Dsf, Dsdiff] {
        let mut file = one_bit(format, 3);
        file.speakers = vec![Speaker::TopCentre, Speaker::FrontRight, Speaker::FrontLeft];
        let bytes = write_with(&file, |writer| {
            assert!(writer.warnings()[0].contains("cannot name the speakers TC FR FL"));
            writer.write_bits(&[1, 2, 3, 4, 5, 6]).unwrap();
        });
        assert_eq!(read(&bytes).unwrap().bits, [1, 2, 3, 4, 5, 6]);
    }
}

#[test]
fn a_recording_that_never_finished_opens_whole() {
    let bits = random_bytes(40_000);
    for (format, checkpoints) in [(Wsd, 0), (Wsd, 2), (Wav, 0), (Wav, 2)] {
        let mut bytes = Cursor::new(Vec::new());
        let mut writer = Writer::new(&mut bytes, &one_bit(format, 2)).unwrap();
        for (index, slice) in bits.chunks(10_000).enumerate() {
            writer.write_bits(slice).unwrap();
            if index < checkpoints {
                writer.checkpoint().unwrap();
            }
        }
        std::mem::forget(writer);
        let found = read(bytes.get_ref()).unwrap();
        assert!(
            found.bits == bits,
            "{format} after {checkpoints} checkpoints"
        );
        found.assert_warns("size");
    }
}

#[test]
fn what_a_format_cannot_hold_is_refused() {
    let refusal = |file: Description| {
        Writer::new(Cursor::new(Vec::new()), &file)
            .err()
            .unwrap()
            .to_string()
    };
    assert!(refusal(one_bit(Wsd, 16)).contains("is 16, outside the range of 1 to 15"));
    assert!(refusal(one_bit(Flac, 9)).contains("is 9, outside the range of 1 to 8"));
    assert!(refusal(one_bit(Flac, 2).at_rate(8 * DSD64)).contains("1411200"));
    assert!(refusal(one_bit(Wav, 2).at_rate(DSD64 + 1)).contains("16 divides"));
    assert!(refusal(cd_audio(Dsf)).contains("cannot be written as DSF"));
}
