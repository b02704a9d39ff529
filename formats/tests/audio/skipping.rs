//! Moving on without decoding.

use super::*;

/// Skips most of the file, and checks that the rest is what reading it all would give.
#[track_caller]
fn assert_skips(bytes: Vec<u8>) {
    let whole = read(&bytes).unwrap();
    let (file, samples) = (&whole.file, whole.file.samples.unwrap());
    let mut reader = Reader::new(Cursor::new(bytes)).unwrap();
    let wanted = samples / 10 * 9 + 1;
    let skipped = reader.skip(wanted).unwrap();
    assert!(
        (samples / 4 * 3..=wanted).contains(&skipped),
        "{skipped} of {samples} in {}",
        file.format
    );
    let (rest, values) = (drain(reader).unwrap(), skipped as usize * file.channels);
    assert!(whole.bits.get(values / 8..).unwrap_or_default() == rest.bits);
    assert!(whole.pcm.get(values..).unwrap_or_default() == rest.pcm);
    assert_eq!(rest.file, whole.file);
}

#[test]
fn every_lossless_format_skips() {
    use Format::*;
    for format in [Wsd, Dsf, Dsdiff, Wav, Flac] {
        assert_skips(write_bits(&one_bit(format, 2), &random_bytes(800_000)));
    }
    for format in [Wav, Flac] {
        assert_skips(write_pcm(&cd_audio(format), &random_pcm(400_000, 16)));
    }
    assert_skips(dst_encoder::file(
        &dst::coded(20, 2, 147, false).1,
        2,
        DSD64 / 32,
    ));
    assert_skips(ffmpeg::wavpack(
        &write_bits(&one_bit(Dsf, 5), &random_bytes(2_000_000)),
        "",
    ));
    assert_skips(ffmpeg::wavpack(&ffmpeg::tones(44_100, 2, 400_000), ""));
}

#[test]
fn joined_flac_files_are_not_searched() {
    let [first, second] =
        [400_000, 300_000].map(|count| write_pcm(&cd_audio(Format::Flac), &random_pcm(count, 16)));
    let mut reader = Reader::new(Cursor::new([first, second].concat())).unwrap();
    assert_eq!(reader.skip(140_000).unwrap(), 0);
}
