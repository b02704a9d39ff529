//! Tags as real programs write them, and what becomes of them in each format.

use onebit_formats::audio::Format::{Dsdiff, Dsf, Flac, Wav, Wsd};

use super::*;

fn syncsafe(size: usize) -> [u8; 4] {
    [21, 14, 7, 0].map(|shift| (size >> shift & 0x7f) as u8)
}

/// A frame with a plain size, as version 2.3 has it.
fn frame(id: &str, body: &[u8]) -> Vec<u8> {
    [
        id.as_bytes(),
        &(body.len() as u32).to_be_bytes(),
        &[0, 0],
        body,
    ]
    .concat()
}

fn tagged(version: u8, flags: u8, frames: &[u8]) -> Description {
    let audio = write_bits(&one_bit(Dsf, 1), &[]);
    let header = [b'I', b'D', b'3', version, 0, flags];
    let bytes = [&header[..], &syncsafe(frames.len()), frames, &audio].concat();
    read(&bytes).unwrap().file
}

fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

#[test]
fn a_slash_is_a_slash() {
    let file = read(&input("slash.dsf")).unwrap().file;
    assert_eq!(file.tags.get("artist"), Some("Left/Right"));
}

#[test]
fn frame_sizes_are_read_in_either_coding() {
    let tags = read(&input("syncsafe-sizes.dsf")).unwrap().file.tags;
    assert_eq!(tags.get("title"), Some("Concerto in D, ".repeat(12).trim()));
    assert_eq!(
        (tags.get("artist"), tags.get("album")),
        (Some("Band"), Some("Album"))
    );

    for length in [200, 300] {
        let long = frame("TIT2", &[&[0][..], &vec![b'x'; length]].concat());
        let other = patched(&long, 4, &syncsafe(length + 1));
        for (version, first) in [(3, &long), (4, &long), (3, &other), (4, &other)] {
            let frames = [first.clone(), frame("TALB", b"\0Album"), vec![0; 999]];
            let tags = tagged(version, 0, &frames.concat()).tags;
            assert_eq!(tags.get("title").map(str::len), Some(length));
            assert_eq!(tags.get("album"), Some("Album"));
        }
    }
}

#[test]
fn a_date_is_put_together() {
    let tags = read(&input("rare-frames.dsf")).unwrap().file.tags;
    assert_eq!(tags.get("date"), Some("2003-01-31"));
    let tags = tagged(
        2,
        0,
        b"TIM\0\0\x05\x000905TDA\0\0\x05\x003101TYE\0\0\x05\x002003",
    )
    .tags;
    assert_eq!(tags.get("date"), Some("2003-01-31T09:05"));
    assert_eq!(tags.other_frames().count(), 0);
}

#[test]
fn unknown_frames_travel_or_are_named() {
    let original = read(&input("rare-frames.dsf")).unwrap().file;
    for format in [Dsf, Dsdiff, Wav, Flac, Wsd] {
        let mut file = one_bit(format, 2);
        file.tags = original.tags.clone();
        let (bytes, warnings) = write_and_warn(&file);
        if matches!(format, Flac | Wsd) {
            assert!(warnings.contains("TOPE, TSOC, MVNM"), "{warnings}");
        } else {
            assert!(holds(&bytes, &frame("MVNM", b"\0Allegro")) && warnings.is_empty());
            assert_eq!(read(&bytes).unwrap().file.tags, original.tags);
        }
    }
}

#[test]
fn chapters_of_version_3_are_still_chapters_in_version_4() {
    let title = frame("TIT2", &[&[0][..], &[b'x'; 200]].concat());
    let chapter = [&b"one\0\0\0\0\0\0\0\0\x09"[..], &[0xff; 8], &title].concat();
    let bytes = write_bits(&tagged(3, 0, &frame("CHAP", &chapter)), &[0x69; 4096]);
    assert!(holds(&bytes, &patched(&title, 4, &syncsafe(201))));
}

#[test]
fn text_is_read_in_the_encoding_that_it_has() {
    for (body, text, is_guess) in [
        (&b"\0Pr\xe9f\xe9rence"[..], "Préférence", false),
        (b"\0Bart\xc3\xb3k", "Bartók", true),
        (b"\x03Bart\xf3k", "Bartók", true),
        (b"\0\x82\xb3\x82\xad\x82\xe7", "さくら", true),
        (b"\x01\xff\xfeA\0\0\0\xff\xfeB\0", "A; B", false),
        (b"\x02\x4e\xa4\x97\xff", "交響", false),
        (b"\x01A\0i\0r\0", "Air", true),
        (b"\x01\0A\0i\0r", "Air", true),
        (b"\0\xff\xfeA\0i\0r\0", "Air", true),
        (b"\x01Plain", "Plain", true),
    ] {
        let file = tagged(3, 0, &frame("TIT2", body));
        assert_eq!(file.tags.get("title"), Some(text));
        assert_eq!(!file.warnings.is_empty(), is_guess, "{text}");
    }
}

#[test]
fn stuffed_and_compressed_frames_are_unpacked() {
    let stuffed = tagged(3, 0x80, b"TIT2\0\0\0\x05\0\0\x01\xff\0\xfeA\0");
    assert_eq!(stuffed.tags.get("title"), Some("A"));
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(b"\0Air", 6);
    let title = frame("TIT2", &[&[0, 0, 0, 4], &packed[..]].concat());
    assert_eq!(
        tagged(3, 0, &patched(&title, 9, &[0x80])).tags.get("title"),
        Some("Air")
    );
    assert!(tagged(3, 0, &patched(&title, 9, &[0x40])).warnings[0].ends_with("lost: TIT2"));
}

#[test]
fn totals_go_where_the_format_keeps_them() {
    for (format, lines) in [
        (Dsf, &["track=3/12", "disc=1/2"][..]),
        (Flac, &["track=3", "TRACKTOTAL=12", "disc=1", "DISCTOTAL=2"]),
    ] {
        let mut file = one_bit(format, 2);
        for (key, value) in [("track", "3/12"), ("disc", "1"), ("totaldiscs", "2")] {
            file.tags.set(key, value);
        }
        let found = ffmpeg::metadata(&write_bits(&file, &random_bytes(8192)));
        let is_count = |line: &&str| {
            ["track", "disc"]
                .iter()
                .any(|it| line.to_lowercase().starts_with(it))
        };
        assert_eq!(
            found.lines().filter(is_count).count(),
            lines.len(),
            "{found}"
        );
        assert!(
            lines.iter().all(|line| found.lines().any(|it| it == *line)),
            "{found}"
        );
    }
}

#[test]
fn every_picture_travels() {
    let sound = ffmpeg::tones(8000, 1, 800);
    let picture = |size| ffmpeg::convert(&sound, &format!("-lavfi showwavespic=s={size}x8 a.png"));
    let (back, front) = (picture(8), picture(9));
    let frames = [(4, &back), (3, &front)].map(|(kind, data)| {
        frame(
            "APIC",
            &[&b"\0image/png\0"[..], &[kind], b"Side\0", data].concat(),
        )
    });
    let tags = tagged(3, 0, &frames.concat()).tags;
    assert_eq!(tags.cover(), Some(("image/png", &front[..])));
    for format in [Dsf, Flac] {
        let mut file = one_bit(format, 2);
        file.tags = tags.clone();
        assert_eq!(read(&write_and_warn(&file).0).unwrap().file.tags, tags);
    }
}

#[test]
fn what_is_not_read_or_has_no_place_is_named() {
    let wav = write_pcm(&cd_audio(Wav), &[]);
    let extra = b"iXML\x02\0\0\0<>LIST\x0e\0\0\0INFOIMED\x02\0\0\0CD";
    let mut file = read(&[&wav, &extra[..]].concat()).unwrap().file;
    (file.format, file.encoding, file.time_reference) = (Dsf, Encoding::OneBit, Some(5));
    let warnings = write_and_warn(&file).1;
    for name in ["iXML", "IMED", "the time reference"] {
        assert!(warnings.contains(name), "{warnings}");
    }
}
