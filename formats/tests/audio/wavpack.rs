//! WavPack as the reference encoder writes it.

use super::ffmpeg::wavpack;
use super::*;

#[test]
fn bits_come_back_with_their_speakers_length_and_tags() {
    for (format, channels) in [(Format::Dsf, 2), (Format::Dsf, 6), (Format::Dsdiff, 5)] {
        let mut file = one_bit(format, channels);
        file.tags.set("album", "Études");
        file.tags.set("title", "Old");
        let plain = write_with(&file, |writer| {
            writer.write_bits(&random_bytes(50_000 * channels)).unwrap();
            writer.discount_padding(3);
        });
        let (original, packed) = (read(&plain).unwrap(), wavpack(&plain, "-w Title=Prelude"));
        let Contents { file, bits, .. } = read(&packed).unwrap();
        assert!(bits == original.bits && read_pipe(&packed).unwrap().bits == bits);
        assert_eq!((file.format, file.rate), (Format::WavPack, DSD64));
        assert_eq!(
            (file.samples, file.speakers),
            (original.file.samples, original.file.speakers)
        );
        assert_eq!(file.tags.get("title"), Some("Prelude"));
        assert_eq!(
            (file.tags.get("album"), &file.warnings),
            (Some("Études"), &vec![])
        );
    }
}

#[test]
fn pcm_of_every_size_comes_back_exactly() {
    for (codec, rate, channels) in [
        ("u8", 8000, 1),
        ("s16le", 44_100, 2),
        ("s24le", 352_800, 6),
        ("s32le", 12_345, 2),
        ("f32le", 48_000, 2),
    ] {
        let tones = ffmpeg::tones(rate, channels, 3000);
        let plain = ffmpeg::convert(&tones, &format!("-c:a pcm_{codec} out.wav"));
        let (original, found) = (read(&plain).unwrap(), read(&wavpack(&plain, "")).unwrap());
        assert!(found.pcm == original.pcm, "{codec}");
        let shape = |it: Description| (it.encoding, it.rate, it.speakers, it.samples, it.warnings);
        assert_eq!(shape(found.file), shape(original.file));
    }
}

#[test]
fn damage_and_loss_are_told() {
    let plain = ffmpeg::tones(44_100, 2, 100_000);
    let packed = wavpack(&plain, "");
    let damaged = read(&patched(&packed, packed.len() / 2, &[0x55; 8])).unwrap();
    damaged.assert_warns("damaged or lost");
    assert_eq!(damaged.pcm.len(), 200_000);
    read(&packed[..packed.len() / 2])
        .unwrap()
        .assert_warns("cut off");
    read(&wavpack(&plain, "-b4"))
        .unwrap()
        .assert_warns("hybrid");
    assert!(matches!(read(&packed[..20]), Err(Error::Malformed(_))));
}
