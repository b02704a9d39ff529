//! MP3, against FFmpeg and mpg123.

use super::ffmpeg::{assert_close, convert, decode, mpg123, tones};
use super::*;

#[test]
fn no_length_header_loses_nothing() {
    let found = read(&input("no-length-header.mp3")).unwrap();
    assert_eq!((found.pcm.len(), found.file.warnings), (599_040, vec![]));
}

#[test]
fn a_start_in_mid_frame_opens() {
    let bytes = input("starts-mid-frame.mp3");
    for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
        assert_eq!(found.file.samples, Some(23_040));
        found.assert_warns("before the first whole frame");
    }
}

#[test]
fn mixed_blocks_are_decoded_as_the_referees_do() {
    let bytes = input("mixed-blocks.mp3");
    let pcm = read(&bytes).unwrap().pcm;
    let peak = pcm.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
    assert!((peak - 0.0011).abs() < 0.00005, "{peak}");
    assert_close(&pcm, &decode(&bytes), 1e-8);
    assert_close(&pcm, &mpg123(&bytes), 1e-8);
}

#[test]
fn every_version_equals_mpg123() {
    for (rate, channels, options) in [
        (44_100, 2, "-q:a 2 a.mp3"),
        (48_000, 1, "-write_xing 0 -q:a 5 a.mp3"),
        (22_050, 2, "-write_id3v1 1 -metadata title=Air a.mp3"),
        (8_000, 1, "a.mp3"),
    ] {
        let bytes = convert(&tones(rate, channels, 10_001), options);
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            assert_close(&found.pcm, &mpg123(&bytes), 1e-5);
            assert_eq!(found.file.warnings, [""; 0]);
        }
    }
}

#[test]
fn audio_beyond_the_headers_count_is_read() {
    let source = tones(44_100, 1, 10_000);
    let counted = convert(&source, "a.mp3");
    let twice = read(&counted.repeat(2)).unwrap().pcm;
    assert!(twice == read(&counted).unwrap().pcm.repeat(2) && twice.len() == 20_000);

    let bare = convert(&source, "-write_xing 0 -id3v2_version 0 a.mp3");
    let found = read(&[counted, bare.clone()].concat()).unwrap();
    found.assert_warns("the header counts 10000 samples");
    assert_eq!(found.pcm.len(), 10_000 + read(&bare).unwrap().pcm.len());
}

#[test]
fn damage_is_silence_of_its_length_and_a_cut_is_told() {
    let bytes = convert(&tones(48_000, 1, 30_000), "-write_xing 0 -b:a 64k a.mp3");
    let whole = read(&bytes).unwrap().pcm;
    let found = read(&patched(&bytes, 2000, &[0x55; 500])).unwrap();
    found.assert_warns("silence takes their place");
    assert_close(&found.pcm[25_000..], &whole[25_000..], 1e-6);
    read(&bytes[..bytes.len() - 9])
        .unwrap()
        .assert_warns("cut off");
}

#[test]
fn tags_at_the_end_are_read_or_missed_aloud() {
    let item = b"\x03\0\0\0\0\0\0\0Title\0Air";
    let ape = |flags: u32| {
        let fields = [2000, item.len() as u32 + 32, 1, flags, 0, 0];
        [b"APETAGEX", fields.map(u32::to_le_bytes).as_flattened()].concat()
    };
    let id3v1 = patched(&patched(&[0; 128], 0, b"TAGShort"), 126, &[7, 32]);
    let audio = input("mixed-blocks.mp3");
    let bytes = [audio, ape(5 << 29), item.into(), ape(4 << 29), id3v1].concat();
    let file = read(&bytes).unwrap().file;
    let tags: Vec<_> = file.tags.iter().collect();
    assert_eq!(
        tags,
        [
            ("genre", "Classical"),
            ("title", "Air"),
            ("tracknumber", "7")
        ]
    );
    assert_eq!(file.warnings, [""; 0]);
    read_pipe(&bytes).unwrap().assert_warns("is left out");
}
