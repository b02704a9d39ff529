//! Sound files of kinds that the writer does not make, built by hand.

use super::*;

fn chunk(id: &[u8], size: [u8; 4], body: &[u8]) -> Vec<u8> {
    [id, &size, body].concat()
}

/// A mono file at 44.1 kHz, with no pad after samples of odd length.
pub fn aiff(codec: Option<&[u8; 4]>, bits: u8, samples: &[u8], tail: &[u8]) -> Vec<u8> {
    let big = |id, body: &[u8]| chunk(id, (body.len() as u32).to_be_bytes(), body);
    let frames = (samples.len() / usize::from(bits / 8)) as u8;
    let mut common = vec![
        0, 1, 0, 0, 0, frames, 0, bits, 0x40, 0x0e, 0xac, 0x44, 0, 0, 0, 0, 0, 0,
    ];
    common.extend(codec.iter().flat_map(|name| [&name[..], &[0, 0]].concat()));
    let form = if codec.is_some() { b"AIFC" } else { b"AIFF" };
    let sound = big(
        b"SSND",
        &[&[0, 0, 0, 2, 0, 0, 0, 0, 9, 9], samples].concat(),
    );
    big(
        b"FORM",
        &[form, &big(b"COMM", &common)[..], &sound, tail].concat(),
    )
}

fn mono_wav(tag: u8, bits: u8, frame_bytes: u8, samples: &[u8]) -> Vec<u8> {
    let little = |id, body: &[u8]| chunk(id, (body.len() as u32).to_le_bytes(), body);
    let format = [
        tag,
        0,
        1,
        0,
        0x40,
        0x1f,
        0,
        0,
        0,
        0,
        0,
        0,
        frame_bytes,
        0,
        bits,
        0,
    ];
    little(
        b"RIFF",
        &[
            b"WAVE",
            &little(b"fmt ", &format)[..],
            &little(b"data", samples),
        ]
        .concat(),
    )
}

#[test]
fn every_word_size_has_the_same_full_scale() {
    for bytes in [
        mono_wav(1, 8, 1, &[0xc0, 0]),
        mono_wav(1, 12, 2, &[0, 0x40, 0, 0x80]),
        mono_wav(1, 24, 4, &[0, 0, 0, 0x40, 0, 0, 0, 0x80]),
        mono_wav(3, 64, 8, [0.5, -1.0].map(f64::to_le_bytes).as_flattened()),
        aiff(None, 8, &[0x40, 0x80], b""),
        aiff(None, 24, &[0x40, 0, 0, 0x80, 0, 0], b""),
        aiff(Some(b"sowt"), 16, &[0, 0x40, 0, 0x80], b""),
        aiff(
            Some(b"fl32"),
            32,
            [0.5, -1.0].map(f32::to_be_bytes).as_flattened(),
            b"",
        ),
    ] {
        for found in [read(&bytes).unwrap(), read_pipe(&bytes).unwrap()] {
            assert_eq!(found.pcm, [0.5, -1.0], "{:?}", found.file);
            assert_eq!(found.file.warnings, [""; 0]);
        }
    }
}

#[test]
fn a_chunk_is_found_with_or_without_the_pad_before_it() {
    for tail in [&b"NAME\0\0\0\x04Caf\xe9"[..], b"\0NAME\0\0\0\x04Caf\xe9"] {
        let found = read(&aiff(None, 24, &[0x40, 0, 0], tail)).unwrap();
        assert_eq!(
            (found.file.rate, found.file.tags.get("title")),
            (44_100, Some("Café"))
        );
    }
}

#[test]
fn a_streamed_wav_is_read_to_its_end() {
    let pcm = random_pcm(2000, 16);
    let bytes = write_pcm(&cd_audio(Format::Wav), &pcm);
    for size in [0, 0x7fff_f000, 0x7fff_ffff, u32::MAX].map(u32::to_le_bytes) {
        let bytes = patched(
            &patched(&bytes, 4, &size),
            size_of_chunk(&bytes, b"data"),
            &size,
        );
        assert!(read(&bytes).unwrap().pcm == pcm && read_pipe(&bytes).unwrap().pcm == pcm);
    }
}

#[test]
fn a_pipe_that_outruns_its_header_is_not_cut_in_silence() {
    let bytes = write_pcm(&cd_audio(Format::Wav), &[0.5; 2]);
    let endless = std::io::Read::chain(Cursor::new(bytes), std::io::repeat(0));
    drain(Reader::from_pipe(endless).unwrap())
        .unwrap()
        .assert_warns("the pipe goes on");
}

#[test]
fn dsf_is_read_in_both_bit_orders_and_without_its_padding() {
    let bytes = write_bits(&one_bit(Format::Dsf, 2), &[0x01, 0x03, 0x07, 0x0f]);
    assert_eq!(bytes.len(), 92 + 2 * 4096);
    assert_eq!(
        (&bytes[92..95], &bytes[92 + 4096..][..3]),
        (&[0x80, 0xe0, 0][..], &[0xc0, 0xf0, 0][..])
    );
    assert_eq!(
        read(&patched(&bytes, 60, &[8])).unwrap().bits,
        [0x80, 0xc0, 0xe0, 0xf0]
    );

    let unpadded = [
        &patched(&bytes, 84, &16u64.to_le_bytes())[..94],
        &[0xc0, 0xf0],
    ]
    .concat();
    assert_eq!(read(&unpadded).unwrap().bits, [0x01, 0x03, 0x07, 0x0f]);
}

#[test]
fn pcm_that_only_starts_like_dop_stays_pcm() {
    let file = Description::new(Format::Wav, Encoding::Int(24), 176_400, 1);
    let mut words = [0x05_6969, -0x05_9697].repeat(20);
    let encoding = |words: &[i32]| {
        let bytes = write_with(&file, |writer| writer.write_integers(words).unwrap());
        read(&bytes).unwrap().file.encoding
    };
    assert_eq!(encoding(&words), Encoding::Dop);
    words[31] = 0x05_6969;
    assert_eq!(encoding(&words), Encoding::Int(24));
}
