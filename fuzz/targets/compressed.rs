//! DST's chunks and frames, and what is read of WavPack before its own decoder gets it.
#![no_main]

use std::io::Cursor;

use libfuzzer_sys::{Corpus, fuzz_target};
use onebit_formats::audio::{Description, Encoding, Format, Reader, Writer};
use onebit_fuzz::{audio, sow};

/// Frames of 300 bytes a channel: quick to decode, and long enough for two segments.
const RATE: u32 = 75 * 8 * 300;

fn chunk(id: &[u8], body: &[u8]) -> Vec<u8> {
    let pad = &[0][..body.len() % 2];
    [id, &(body.len() as u64).to_be_bytes(), body, pad].concat()
}

/// A DSDIFF file around the chunks of frames.
fn dst_file(channels: usize, frames: &[u8]) -> Vec<u8> {
    let file = Description::new(Format::Dsdiff, Encoding::OneBit, RATE, channels);
    let mut empty = Cursor::new(Vec::new());
    Writer::new(&mut empty, &file).unwrap().finish().unwrap();
    let empty = empty.into_inner();
    let audio = [&chunk(b"FRTE", &[0, 0, 0, 2, 0, 75]), frames].concat();
    let inside = [&empty[12..empty.len() - 12], &chunk(b"DST ", &audio)];
    chunk(b"FRM8", &inside.concat())
}

fuzz_target!(
    init: {
        let frame = [&[0xfc, 0x20][..], &[0x11; 40]].concat();
        let twice = chunk(b"DSTF", &frame).repeat(2);
        sow("compressed", vec![[&[1], &frame[..]].concat(), [&[7], &twice[..]].concat()]);
    },
    |bytes: &[u8]| -> Corpus {
        // The first byte counts the channels, and says whether one frame follows, or chunks.
        let file = match bytes {
            [b'w', b'v', b'p', b'k', ..] => bytes.to_vec(),
            [count @ 0..6, frame @ ..] => dst_file(1 + usize::from(*count), &chunk(b"DSTF", frame)),
            [count @ 6..12, chunks @ ..] => dst_file(usize::from(*count) - 5, chunks),
            _ => return Corpus::Reject,
        };
        if let Ok(mut reader) = Reader::new(Cursor::new(file.clone())) {
            _ = reader.skip(1 << 22);
        }
        audio::check_if(&[b"FRM8"], &file);
        Corpus::Keep
    }
);
