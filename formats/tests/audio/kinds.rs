//! MP4, CAF, Wave64 and RIFX, and streams that change on the way.

use onebit_formats::audio::Encoding::{Float, Int};
use onebit_formats::audio::Format::{Caf, Mp4, Wave64};

use super::ffmpeg::{assert_close, convert, decode, tones};
use super::*;

#[test]
fn lossless_files_equal_ffmpegs_samples() {
    let wide_7_1 = "-af channelmap=channel_layout=7.1(wide) -c:a alac a.m4a";
    let in_fragments = "-c:a alac -movflags empty_moov -frag_size 999 a.m4a";
    for (channels, rate, options, format, encoding) in [
        (2, 44_100, "-c:a alac -sample_fmt s16p a.m4a", Mp4, Int(16)),
        (1, 192_000, "-c:a alac a.m4a", Mp4, Int(24)),
        (5, 48_000, "-c:a alac a.m4a", Mp4, Int(24)),
        (6, 48_000, "-c:a alac a.m4a", Mp4, Int(24)),
        (7, 48_000, "-c:a alac a.m4a", Mp4, Int(24)),
        (8, 48_000, wide_7_1, Mp4, Int(24)),
        (2, 96_000, "-c:a flac -strict -2 a.mp4", Mp4, Int(24)),
        (2, 44_100, in_fragments, Mp4, Int(24)),
        (2, 44_100, "-c:a alac a.caf", Caf, Int(24)),
        (2, 44_100, "-c:a pcm_s16le a.caf", Caf, Int(16)),
        (1, 44_100, "-c:a pcm_s8 a.caf", Caf, Int(8)),
        (6, 96_000, "-c:a pcm_s24be a.caf", Caf, Int(24)),
        (2, 44_100, "-c:a pcm_f32be -f caf -", Caf, Float(32)),
        (1, 44_100, "-c:a pcm_s24le a.w64", Wave64, Int(24)),
        (6, 44_100, "-c:a pcm_f64le a.w64", Wave64, Float(64)),
    ] {
        let bytes = convert(&tones(rate, channels, 5001), options);
        let found = read(&bytes).expect(options);
        let file = &found.file;
        assert_eq!(
            (file.format, file.encoding, file.rate, file.channels),
            (format, encoding, rate, channels)
        );
        assert!(found.pcm == decode(&bytes), "{channels} {options}");
        assert!(
            file.warnings.is_empty() && file.unread.is_empty(),
            "{options}: {file:?}"
        );
        assert_eq!(file.speakers.len(), channels, "{options}");
        if !options.contains("alac") && format != Mp4 {
            assert!(read_pipe(&bytes).unwrap().pcm == found.pcm, "{options}");
        }
    }
}

#[test]
fn wav_is_read_in_either_byte_order() {
    let chunk = |id: &[u8], body: &[u8]| [id, &(body.len() as u32).to_be_bytes(), body].concat();
    let format = chunk(
        b"fmt ",
        &[0, 1, 0, 1, 0, 0, 0x1f, 0x40, 0, 0, 0x3e, 0x80, 0, 2, 0, 16],
    );
    let list = chunk(b"LIST", &[b"INFO", &chunk(b"INAM", b"Air\0")[..]].concat());
    let data = chunk(b"data", &[0x40, 0, 0x80, 0]);
    let found = read(&chunk(
        b"RIFX",
        &[b"WAVE".into(), format, list, data].concat(),
    ))
    .unwrap();
    assert_eq!((found.pcm, found.file.rate), (vec![0.5, -1.0], 8000));
    assert_eq!(found.file.tags.get("title"), Some("Air"));
}

#[test]
fn aac_starts_and_ends_where_its_source_did() {
    for (rate, channels) in [(44_100, 2), (96_000, 1), (22_050, 1)] {
        let source = tones(rate, channels, 10_001);
        let bytes = convert(&source, "-c:a aac -aac_pns 0 -movflags faststart a.m4a");
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            assert_close(&found.pcm, &decode(&bytes)[..10_001 * channels], 1e-5);
            assert_eq!(found.file.warnings, [""; 0]);
        }
    }
}

#[test]
fn what_cannot_be_read_of_mp4_is_refused_by_name() {
    let surround = convert(&tones(48_000, 6, 2000), "a.m4a");
    let refusal = |outcome: Result<Contents, Error>| outcome.unwrap_err().to_string();
    assert!(refusal(read(&surround)).contains("mono or stereo AAC-LC"));
    assert!(refusal(read_pipe(&surround)).contains("out of a pipe's reach"));
    assert!(refusal(read(&surround[..100])).contains("\"moov\", is missing"));
}

#[test]
fn mp4_and_caf_keep_their_tags() {
    for output in ["a.m4a", "a.caf"] {
        let options = format!("-metadata artist=AC/DC -metadata track=3/12 -c:a alac {output}");
        let mut file = read(&convert(&tones(44_100, 2, 5000), &options))
            .unwrap()
            .file;
        (file.format, file.encoding) = (Format::Wav, Encoding::Int(16));
        let tags = read(&write_pcm(&file, &[])).unwrap().file.tags;
        assert_eq!(
            (tags.get("artist"), tags.get("track")),
            (Some("AC/DC"), Some("3/12"))
        );
    }
}

#[test]
fn a_change_of_rate_or_channels_is_refused_with_its_place() {
    for options in ["a.mp3", "-c:a libvorbis a.ogg", "a.flac"] {
        let part = |rate, channels| convert(&tones(rate, channels, 11_025), options);
        let first = part(44_100, 2);
        for (second, shape) in [
            (part(48_000, 2), "2 channels at 48000 Hz"),
            (part(44_100, 1), "1 channel at 44100 Hz"),
        ] {
            let joined = [&first[..], &second].concat();
            for outcome in [read(&joined), read_pipe(&joined)] {
                let error = outcome.map(|found| found.file).unwrap_err().to_string();
                let change = format!("changes from 2 channels at 44100 Hz to {shape}");
                assert!(
                    error.contains(&change) && error.starts_with("at 0.2"),
                    "{options}: {error}"
                );
            }
        }
    }
}

#[test]
fn a_second_wav_behind_the_first_is_not_dropped_in_silence() {
    let joined = [tones(44_100, 2, 100), tones(48_000, 2, 100)].concat();
    read(&joined).unwrap().assert_warns("more audio follows");
    read_pipe(&joined)
        .unwrap()
        .assert_warns("bytes follow the audio");
}

#[test]
fn a_lost_page_of_ogg_or_frame_of_flac_is_silence_of_its_length() {
    for (options, sync) in [
        (
            "-c:a flac -frame_size 1024 -page_duration 20000 a.ogg",
            &b"OggS"[..],
        ),
        ("-c:a libvorbis -page_duration 20000 a.ogg", b"OggS"),
        ("-frame_size 1024 a.flac", b"\xff\xf8\xa9"),
    ] {
        let bytes = convert(&tones(44_100, 1, 20_000), options);
        let starts: Vec<usize> = (0..bytes.len())
            .filter(|&at| bytes[at..].starts_with(sync))
            .collect();
        let holed = [&bytes[..starts[6]], &bytes[starts[7]..]].concat();
        let whole = read(&bytes).unwrap();
        assert_eq!(whole.file.warnings, [""; 0]);
        for found in [read(&holed).unwrap(), read_pipe(&holed).unwrap()] {
            found.assert_warns("silence takes their place");
            assert_eq!(found.pcm.len(), 20_000, "{options}");
            assert_close(&found.pcm[15_000..], &whole.pcm[15_000..], 0.0);
        }
    }
}

#[test]
fn an_mp4_that_is_cut_off_or_edited_gives_what_it_holds() {
    let bytes = convert(
        &tones(44_100, 1, 44_100),
        "-c:a alac -movflags faststart a.m4a",
    );
    let whole = read(&bytes).unwrap().pcm;
    let found = read(&bytes[..bytes.len() / 2]).unwrap();
    found.assert_warns("cut off");
    assert!(found.pcm.len() > 10_000 && whole.starts_with(&found.pcm));

    // Half a second, from sample 1000 on.
    let edit = bytes.windows(4).position(|id| id == b"elst").unwrap() + 12;
    let edited = patched(
        &bytes,
        edit,
        [500, 1000].map(u32::to_be_bytes).as_flattened(),
    );
    assert!(read(&edited).unwrap().pcm == whole[1000..][..22_050]);
}

#[test]
fn the_note_of_itunes_gives_the_length_of_aac() {
    let bytes = convert(&tones(44_100, 1, 10_000), "-use_editlist 0 a.m4a");
    let boxed =
        |id: &[u8], body: &[u8]| [&(body.len() as u32 + 8).to_be_bytes(), id, body].concat();
    let note = [
        boxed(b"mean", b"\0\0\0\0com.apple.iTunes"),
        boxed(b"name", b"\0\0\0\0iTunSMPB"),
        boxed(
            b"data",
            b"\0\0\0\x01\0\0\0\0 00000000 00000840 00000000 0000000000002000",
        ),
    ];
    let list = boxed(b"ilst", &boxed(b"----", &note.concat()));
    let tags = boxed(b"udta", &boxed(b"meta", &[&[0; 4], &list[..]].concat()));
    let at = |name: &[u8]| bytes.windows(4).rposition(|id| id == name).unwrap();
    let movie = [&bytes[at(b"moov") + 4..at(b"udta") - 4], &tags].concat();
    let noted = [&bytes[..at(b"moov") - 4], &boxed(b"moov", &movie)].concat();
    assert!(read(&noted).unwrap().pcm == read(&bytes).unwrap().pcm[0x840..][..0x2000]);
}

#[test]
fn a_law_in_caf_equals_ffmpegs() {
    let bytes = convert(&tones(8000, 2, 3000), "-c:a pcm_alaw a.caf");
    assert!(read(&bytes).unwrap().pcm == decode(&bytes));
}
