//! WAV, which becomes RF64 past 4 GiB.

mod bext;
mod format;
mod info;

use crate::audio::model::{Description, Format, Result};
use crate::audio::parts::{
    Chunks, Claim, Container, Dialect::Riff, Extent, Opened, Outline, Payload, Samples, Source,
    id3, packets, pcm,
};

/// The body of a `ds64` chunk: three 64-bit sizes and an empty table.
const DS64_BYTES: usize = 28;
/// What the room for `ds64` holds until the file is finished. In RF64, a frame count of zero
/// says the same.
const UNFINISHED: &[u8; DS64_BYTES] = b"the audio may run to the end";

const OUTLINE: Outline = Outline {
    dialect: Riff,
    audio: &[b"data"],
    wanted: &[
        b"fmt ", b"ds64", b"JUNK", b"LIST", b"bext", b"id3 ", b"ID3 ",
    ],
    claim,
};

fn claim(size: u64, chunks: &Chunks) -> Claim {
    let wide_sizes = chunks.get(b"ds64").unwrap_or_default().as_chunks().0;
    match *wide_sizes {
        [_, data, frames, ..] if size == u32::MAX.into() => match u64::from_le_bytes(frames) {
            0 => Claim::AtLeast(u64::from_le_bytes(data)),
            _ => Claim::from_size(u64::from_le_bytes(data)),
        },
        _ if chunks.get(b"JUNK") == Some(UNFINISHED) => Claim::AtLeast(size),
        _ => Claim::from_size(size),
    }
}

pub fn recognises(start: &[u8]) -> bool {
    let has_magic = [b"RIFF", b"RF64", b"BW64"]
        .iter()
        .any(|magic| start.starts_with(*magic));
    has_magic && start.get(8..12).is_none_or(|form| form == b"WAVE")
}

pub fn open(mut source: Source) -> Result<Opened> {
    let mut chunks = Chunks::read(&mut source, &OUTLINE)?;
    let (mut file, samples) = match format::read(chunks.require(b"fmt ")?)? {
        Some((mut file, word)) => {
            let payload = Payload::new(source, chunks.audio_size, word.bytes * file.channels);
            file.samples = payload.frames(&mut file);
            (
                file,
                Samples::Pcm(Box::new(pcm::Decoder::new(payload, word))),
            )
        }
        None => packets::reopen(source, Format::Wav)?,
    };
    file.warnings.append(&mut chunks.warnings);
    if chunks.get(b"ds64").is_some() {
        file.details.push(("container", "RF64".into()));
    }
    // From the poorest tags to the richest, so that the richest win.
    if let Some(body) = chunks.get(b"bext") {
        bext::read(body, &mut file);
    }
    chunks
        .all(*b"LIST")
        .for_each(|body| info::read(body, &mut file.tags));
    if let Some(tag) = chunks.get(b"id3 ").or(chunks.get(b"ID3 ")) {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    Ok((file, samples))
}

struct Wav {
    format: Vec<u8>,
    needs_fact: bool,
    frame_bytes: u64,
    /// The tags go before the audio, where a pipe and an unfinished file have them too.
    tags: Vec<u8>,
}

pub fn container(file: &Description) -> Result<Box<dyn Container>> {
    let tags = [
        (b"bext", bext::write(file)),
        (b"LIST", info::write(&file.tags)),
        (b"id3 ", id3::write(&file.tags)?),
    ];
    let tags = tags.iter().filter(|(_, body)| !body.is_empty());
    Ok(Box::new(Wav {
        format: Riff.chunk(b"fmt ", &format::write(file)),
        needs_fact: format::is_float(file),
        frame_bytes: format::frame_bytes(file).into(),
        tags: tags.flat_map(|(id, body)| Riff.chunk(id, body)).collect(),
    }))
}

impl Container for Wav {
    fn header(&self, audio: Extent) -> Vec<u8> {
        let frames = audio.bytes / self.frame_bytes;
        let mut chunks = self.format.clone();
        if self.needs_fact {
            chunks.extend(Riff.chunk(
                b"fact",
                &u32::try_from(frames).unwrap_or(u32::MAX).to_le_bytes(),
            ));
        }
        chunks.extend(&self.tags);

        let pad = if audio.finished { audio.bytes % 2 } else { 0 };
        let size = (b"WAVE".len() + 8 + DS64_BYTES + chunks.len() + 8) as u64 + audio.bytes + pad;
        let (outer, first, data_size) = if size < u32::MAX.into() {
            let room = if audio.finished {
                &[0; DS64_BYTES]
            } else {
                UNFINISHED
            };
            (b"RIFF", Riff.chunk(b"JUNK", room), audio.bytes)
        } else {
            let sizes = [
                size,
                audio.bytes,
                if audio.finished { frames } else { 0 },
                0,
            ]
            .map(u64::to_le_bytes);
            (
                b"RF64",
                Riff.chunk(b"ds64", &sizes.as_flattened()[..DS64_BYTES]),
                u64::MAX,
            )
        };
        [
            Riff.header(outer, size),
            b"WAVE".into(),
            first,
            chunks,
            Riff.header(b"data", data_size),
        ]
        .concat()
    }

    fn trailer(&self, audio: Extent) -> Vec<u8> {
        vec![0; (audio.bytes % 2) as usize]
    }
}
