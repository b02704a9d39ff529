//! Files whose parts are each sound, but do not fit together.

use std::io::{self, Read};

use crc::{CRC_8_SMBUS, CRC_16_UMTS, CRC_32_CKSUM, Crc};
use onebit_formats::audio::Format::{Dsf, Flac, Wav};

use super::*;

const EMPTY_ID3: &[u8] = b"ID3\x04\0\0\0\0\0\0";

/// A FLAC file of one frame, in Ogg: a page for its stream information, and one for the frame.
fn in_ogg(flac: &[u8], samples: u64) -> Vec<u8> {
    let page = |flags: u8, number: u32, position: u64, packet: &[u8]| {
        let mut sizes = vec![255; packet.len() / 255];
        sizes.push((packet.len() % 255) as u8);
        let mut page = [b"OggS\0", &[flags][..], &position.to_le_bytes(), &[0; 4]].concat();
        page.extend([&number.to_le_bytes(), &[0; 4], &[sizes.len() as u8][..]].concat());
        page.extend([&sizes, packet].concat());
        let crc = !Crc::<u32>::new(&CRC_32_CKSUM).checksum(&page);
        patched(&page, 22, &crc.to_le_bytes())
    };
    let first = [b"\x7fFLAC\x01\0\0\0", &flac[..42]].concat();
    let sync = flac[42..].windows(2).position(|pair| pair == [0xff, 0xf8]);
    let frame = &flac[42 + sync.unwrap()..];
    [page(2, 0, 0, &first), page(4, 1, samples, frame)].concat()
}

#[test]
fn samples_with_more_bits_than_the_header_gives_keep_them() {
    let wav = |pcm: &[f64]| {
        let bytes = write_pcm(&Description::new(Wav, Encoding::Int(24), 44_100, 3), pcm);
        let valid_bits = size_of_chunk(&bytes, b"fmt ") + 22;
        patched(&bytes, valid_bits, &[16])
    };
    let pcm = random_pcm(300, 24);
    let flac = write_pcm(&Description::new(Flac, Encoding::Int(24), 44_100, 1), &pcm);
    let flac = patched(&flac, 20, &[flac[20] & !1, 0xf0]);
    for bytes in [wav(&pcm), in_ogg(&flac, 300), flac] {
        let found = read(&bytes).unwrap();
        found.assert_warns("24 bits, not the 16");
        assert!(found.file.encoding == Encoding::Int(24) && found.pcm == pcm);
    }
    let truthful = read(&wav(&random_pcm(300, 16))).unwrap().file;
    assert!(truthful.encoding == Encoding::Int(16) && truthful.warnings.is_empty());
}

#[test]
fn a_flac_prediction_cannot_pass_full_scale() {
    let mut frame = vec![0xff, 0xf8, 0x60, 0x08, 0, 1];
    frame.push(Crc::<u8>::new(&CRC_8_SMBUS).checksum(&frame));
    // The first-order predictor starts at the highest sample, and its residual is 1.
    frame.extend([0x12, 0x7f, 0xff, 0x00, 0x08]);
    frame.extend(Crc::<u16>::new(&CRC_16_UMTS).checksum(&frame).to_be_bytes());
    let header = write_pcm(&Description::new(Flac, Encoding::Int(16), 44_100, 1), &[]);
    let found = read(&[header, frame].concat()).unwrap();
    assert_eq!(found.pcm, [32_767.0 / 32_768.0, -1.0]);
}

#[test]
fn a_size_that_points_outside_the_file_is_no_failure_to_read() {
    let version_and_size = [2000u32, 5000].map(u32::to_le_bytes);
    let bytes = [
        EMPTY_ID3,
        b"APETAGEX",
        version_and_size.as_flattened(),
        &[0; 400],
    ]
    .concat();
    for outcome in [read(&bytes), read_pipe(&bytes)] {
        assert!(matches!(outcome, Err(Error::Unsupported(_))), "{outcome:?}");
    }
}

#[test]
fn a_failed_read_is_not_damage() {
    struct Unplugged;
    impl Read for Unplugged {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    let silent_mp3_frame = [&[0xff, 0xfb, 0x90, 0][..], &[0; 413]].concat();
    let pipe = Cursor::new(silent_mp3_frame.repeat(300)).chain(Unplugged);
    let error = drain(Reader::from_pipe(pipe).unwrap()).unwrap_err();
    assert!(
        matches!(error, Error::Io(_)) && error.to_string() == "unplugged",
        "{error:?}"
    );
}

#[test]
fn two_tags_together_keep_to_the_limit_on_keys() {
    let tagged = |prefix: &str| {
        let mut file = one_bit(Dsf, 1);
        (0..1000).for_each(|number| file.tags.set(&format!("{prefix}{number}"), "x"));
        write_bits(&file, &[])
    };
    let bare_bytes = write_bits(&one_bit(Dsf, 1), &[]).len();
    let found = read(&[&tagged("a")[bare_bytes..], &tagged("b")].concat()).unwrap();
    assert_eq!(found.file.tags.iter().count(), 1024);
    found.assert_warns("over 1024 tags");
}
