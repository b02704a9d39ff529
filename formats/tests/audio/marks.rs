//! Track marks.

use onebit_formats::audio::Format::{Dsdiff, Dsf, Flac, Wav, Wsd};
use onebit_formats::audio::Mark;
use onebit_formats::audio::MarkKind::{Index, ProgramStart, TrackStart, TrackStop};

use super::*;

#[test]
fn dsdiff_marks_are_read_and_move_with_the_rate() {
    let file = read(&input("marks.dff")).unwrap().file;
    let marks = [(0, TrackStart), (37_632, TrackStart), (75_264, TrackStop)];
    assert_eq!(file.marks, marks.map(|(at, kind)| Mark::new(at, kind, "")));
    assert_eq!(file.at_rate(44_100).marks[1].sample, 588);
    read_pipe(&input("marks.dff"))
        .unwrap()
        .assert_warns("tags or marks");
}

#[test]
fn marks_come_back_to_the_sample_or_are_named() {
    for format in [Dsdiff, Wav, Flac, Dsf, Wsd] {
        let mut file = one_bit(format, 2);
        file.time_reference = Some(16_000_000);
        file.marks = vec![
            Mark::new(0, ProgramStart, ""),
            Mark::new(16, TrackStart, "Largo"),
            Mark::new(37_648, Index, "Trio…"),
            Mark::new(4000 * u64::from(DSD64) + 16, TrackStop, ""),
        ];
        let (bytes, warnings) = write_and_warn(&file);
        if matches!(format, Dsf | Wsd) {
            assert!(warnings.contains("marks (4)"), "{warnings}");
        } else {
            let found = read(&bytes).unwrap().file;
            assert_eq!(
                (found.marks, found.tags, warnings),
                (file.marks, file.tags, "".into())
            );
        }
    }
}

#[test]
fn ffmpeg_takes_our_marks_for_chapters() {
    for format in [Wav, Flac] {
        let mut file = cd_audio(format);
        file.marks = vec![Mark::new(4410, TrackStart, "Largo")];
        let found = ffmpeg::metadata(&write_pcm(&file, &random_pcm(20_000, 16)));
        let start = if format == Wav {
            "START=4410\n"
        } else {
            "START=100\n"
        };
        assert!(
            found.contains(start) && found.contains("title=Largo"),
            "{found}"
        );
    }
}

#[test]
fn aiff_marks_are_read() {
    let chunk = b"MARK\0\0\0\x14\0\x02\0\x01\0\0\0\x01\x02Go\0\0\x02\0\0\0\x02\0\0";
    let found = read(&foreign::aiff(None, 16, &[0; 8], chunk)).unwrap().file;
    assert_eq!(
        found.marks,
        [Mark::new(1, TrackStart, "Go"), Mark::new(2, TrackStart, "")]
    );
}

#[test]
fn a_flac_cue_sheet_gives_marks() {
    let point = |at: u64, number: u8| [&at.to_be_bytes()[..], &[number, 0, 0, 0]].concat();
    let track = [
        &588u64.to_be_bytes()[..],
        &[1],
        &[0; 26],
        &[2],
        &point(0, 1),
        &point(588, 2),
    ];
    let sheet = [&[0; 395][..], &[1], &track.concat()].concat();
    let header = patched(&(sheet.len() as u32).to_be_bytes(), 0, &[5]);
    let flac = write_pcm(&cd_audio(Flac), &[]);
    let found = read(&[&flac[..42], &header, &sheet, &flac[42..]].concat())
        .unwrap()
        .file;
    assert_eq!(
        found.marks,
        [Mark::new(588, TrackStart, ""), Mark::new(1176, Index, "")]
    );
}
