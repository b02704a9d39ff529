//! DST in DSDIFF, against the bits that were coded and against FFmpeg.

use onebit_formats::audio::SILENCE;

use super::dst_encoder::{self, FRAME_BYTES};
use super::*;

/// Random bits and their frames. The last frame is stored plain.
pub fn coded(
    count: usize,
    channels: usize,
    bytes: usize,
    is_segmented: bool,
) -> (Vec<u8>, Vec<Vec<u8>>) {
    let bits = random_bytes(count * channels * bytes);
    let mut random = fastrand::Rng::with_seed(channels as u64);
    let (most, last) = bits.split_at(bits.len() - channels * bytes);
    let code = |bits| dst_encoder::frame(bits, channels, is_segmented, &mut random);
    let frames = most.chunks(channels * bytes).map(code);
    let frames = frames.chain([[&[0], last].concat()]).collect();
    (bits, frames)
}

#[test]
fn stereo_and_surround_give_the_bits_that_ffmpeg_finds() {
    for (channels, times) in [(1, 2), (2, 1), (5, 1), (6, 1)] {
        let (bits, frames) = coded(4, channels, times * FRAME_BYTES, false);
        let packed = dst_encoder::file(&frames, channels, times as u32 * DSD64);
        for found in [read(&packed).unwrap(), read_pipe(&packed).unwrap()] {
            assert!(found.bits == bits, "{channels} channels");
            assert_eq!(
                (found.file.encoding, found.file.warnings),
                (Encoding::Dst, vec![])
            );
        }
        // FFmpeg gives only PCM, but the same PCM for the same bits.
        let mut plain = one_bit(Format::Dsdiff, channels);
        plain.rate *= times as u32;
        let [theirs, right] = [packed, write_bits(&plain, &bits)].map(|it| ffmpeg::decode(&it));
        // It misreads the frame that is stored plain.
        let coded = right.len() / 4 * 3;
        assert!(theirs[..coded] == right[..coded], "{channels} channels");
    }
}

#[test]
fn tables_may_change_within_a_frame_and_threads_change_nothing() {
    let (bits, frames) = coded(9, 3, 588, true);
    let packed = dst_encoder::file(&frames, 3, DSD64 / 8);
    for threads in [1, 2, 5] {
        let mut reader = Reader::new(Cursor::new(packed.clone())).unwrap();
        reader.limit_threads(threads);
        assert!(drain(reader).unwrap().bits == bits);
    }
}

#[test]
fn a_damaged_frame_is_silence_of_the_same_length() {
    let (mut bits, frames) = coded(6, 2, 588, false);
    let packed = dst_encoder::file(&frames, 2, DSD64 / 8);
    let starts = (0..packed.len()).filter(|&at| packed[at..].starts_with(b"DSTF"));
    let third = starts.collect::<Vec<_>>()[2];
    bits[2 * 2 * 588..][..2 * 588].fill(SILENCE);
    // Its name, its size in three ways, and its header.
    for (offset, patch) in [
        (0, &b"XX"[..]),
        (5, &[1]),
        (10, &[0, 2]),
        (10, &[8]),
        (12, &[0x80, 0, 0]),
    ] {
        let damaged = patched(&packed, third + offset, patch);
        for found in [read(&damaged).unwrap(), read_pipe(&damaged).unwrap()] {
            found.assert_warns("silence takes their place");
            assert!(found.bits == bits, "{patch:?} at {offset}");
        }
    }
    // Its code. These random bits take about as long a code whatever they are, so it is cut short.
    let mut cut = frames.clone();
    cut[2].truncate(frames[2].len() - 40);
    assert!(read(&dst_encoder::file(&cut, 2, DSD64 / 8)).unwrap().bits == bits);
    let short = read(&packed[..third + 100]).unwrap();
    short.assert_warns("cut off");
    assert!(short.bits == bits[..3 * 2 * 588]);
}
