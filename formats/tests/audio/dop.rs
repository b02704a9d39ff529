//! Finding DoP in PCM.

use onebit_formats::audio::SILENCE;

use super::*;

/// Frames whose words hold their channel's number and the low byte of their own.
fn marked(marker: u8, channels: u8, frames: usize) -> Vec<f64> {
    let word = |frame: usize, channel| {
        let marker = if frame % 2 == 1 { !marker } else { marker };
        f64::from(i32::from_be_bytes([marker, channel, frame as u8, 0])) / 2f64.powi(31)
    };
    let frame = |frame| (0..channels).map(move |channel| word(frame, channel));
    (0..frames).flat_map(frame).collect()
}

fn carried(encoding: Encoding, channels: usize, pcm: &[f64]) -> Contents {
    let file = Description::new(Format::Wav, encoding, 176_400, channels);
    read(&write_pcm(&file, pcm)).unwrap()
}

#[test]
fn a_late_start_is_found() {
    let found = read(&input("dop-starts-late.wav")).unwrap();
    assert_eq!(
        (found.file.encoding, found.file.rate),
        (Encoding::Dop, DSD64)
    );
    found.assert_warns("after 10 frames");

    for lead in [vec![0.0; 200_001], random_pcm(999, 24)] {
        let found = carried(
            Encoding::Int(24),
            1,
            &[&lead[..], &marked(0xfa, 1, 40)].concat(),
        );
        let (silence, bits) = found.bits.split_at(2 * lead.len());
        assert!(silence.iter().all(|&byte| byte == SILENCE));
        assert_eq!((bits.len(), &bits[..4]), (80, &[0, 0, 0, 1][..]));
    }
}

#[test]
fn every_word_that_can_hold_it_is_searched() {
    for encoding in [Encoding::Int(24), Encoding::Int(32), Encoding::Float(32)] {
        let found = carried(encoding, 2, &marked(0x05, 2, 40));
        assert_eq!(found.bits[4..8], [0, 1, 1, 1]);
        assert_eq!(found.file.warnings, [""; 0]);
    }
}

#[test]
fn channel_pairs_carry_twice_the_rate() {
    let found = carried(Encoding::Int(24), 4, &marked(0x06, 4, 40));
    let file = &found.file;
    assert_eq!(
        (file.rate, file.channels, file.samples),
        (2 * DSD64, 2, Some(40 * 32))
    );
    assert_eq!(found.bits[8..16], [0, 2, 1, 1, 1, 3, 1, 1]);
    assert_eq!(file.warnings, [""; 0]);
}

#[test]
fn what_cannot_be_unpacked_is_warned_of() {
    let after_music = [random_pcm(17_640, 24), marked(0x05, 1, 200)].concat();
    let beside_music = random_pcm(200, 24).into_iter().zip(marked(0x05, 1, 200));
    for (channels, pcm, place) in [
        (1, after_music, "channel 1 holds DoP from about 0.100 s"),
        (
            2,
            beside_music.flat_map(<[f64; 2]>::from).collect(),
            "channel 2 holds DoP",
        ),
        (3, marked(0x06, 3, 200), "channel 1 holds DoP"),
    ] {
        let found = carried(Encoding::Int(24), channels, &pcm);
        found.assert_warns(place);
        assert!(found.pcm == pcm);
    }
}

#[test]
fn pcm_after_silence_is_untouched() {
    let pcm = [vec![0.0; 100_000], random_pcm(20_000, 24)].concat();
    let found = carried(Encoding::Int(24), 2, &pcm);
    assert!(found.pcm == pcm && found.file.warnings.is_empty());
}
