//! WAV, which becomes RF64 past 4 GiB, and its kin: big-endian RIFX, and Wave64.

mod bext;
mod cues;
mod format;
mod info;

use crate::audio::model::{Description, Format, Result};
use crate::audio::parts::Dialect::{self, Riff};
use crate::audio::parts::{Chunks, Claim, Container, Extent, Opened, Outline, Source};
use crate::audio::parts::{id3, packets, pcm};

/// The body of a `ds64` chunk: three 64-bit sizes and an empty table.
const DS64_BYTES: usize = 28;
/// What the room for `ds64` holds until the file is finished. In RF64, a frame count of zero
/// says the same.
const UNFINISHED: &[u8; DS64_BYTES] = b"the audio may run to the end";

const OUTLINE: Outline = Outline {
    dialect: Riff,
    audio: &[b"data"],
    wanted: &[
        b"fmt ", b"ds64", b"JUNK", b"LIST", b"bext", b"cue ", b"id3 ", b"ID3 ",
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

const WAVE64_MAGIC: &[u8] = b"riff\x2e\x91\xcf\x11";

pub fn recognises(start: &[u8]) -> bool {
    let has_magic = [b"RIFF", b"RIFX", b"RF64", b"BW64"]
        .iter()
        .any(|magic| start.starts_with(*magic));
    has_magic && start.get(8..12).is_none_or(|form| form == b"WAVE")
        || start.starts_with(WAVE64_MAGIC)
}

pub fn open(mut source: Source) -> Result<Opened> {
    let (dialect, format) = match source.peek(4)? {
        b"RIFX" => (Dialect::Iff, Format::Wav),
        b"riff" => (Dialect::Wave64, Format::Wave64),
        _ => (Riff, Format::Wav),
    };
    let chunks = Chunks::read(&mut source, &Outline { dialect, ..OUTLINE })?;
    let (mut file, samples) = match format::read(chunks.require(b"fmt ")?, dialect)? {
        Some((file, word)) => {
            // FFmpeg counts Wave64's pad as audio.
            let size =
                chunks
                    .audio_size
                    .map(|size| match size % (word.bytes * file.channels) as u64 {
                        pad @ ..8 if dialect == Dialect::Wave64 && size % 8 == 0 => size - pad,
                        _ => size,
                    });
            pcm::open(source, size, word, Description { format, ..file })
        }
        None if dialect == Riff => packets::reopen(source, format)?,
        None => return Err(packets::unsupported_codec(format, "compressed")),
    };
    chunks.report(&mut file);
    if chunks.get(b"ds64").is_some() {
        file.details.push(("container", "RF64".into()));
    } else if dialect == Dialect::Iff {
        file.details.push(("container", "RIFX".into()));
    }
    cues::read(&chunks, dialect, &mut file);
    // ID3 wins over INFO, and bext only fills what they leave.
    for body in chunks.all(*b"LIST") {
        info::read(body, dialect, &mut file);
    }
    for tag in chunks.id3_tags() {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    if let Some(body) = chunks.get(b"bext") {
        bext::read(body, &mut file);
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

pub fn container(file: &mut Description) -> Box<dyn Container> {
    let (cues, labels) = cues::write(file);
    let tags = [
        (b"bext", bext::write(file)),
        (b"LIST", info::write(&file.tags)),
        (b"cue ", cues),
        (b"LIST", labels),
        (b"id3 ", id3::write(file)),
    ];
    let tags = tags.iter().filter(|(_, body)| !body.is_empty());
    Box::new(Wav {
        format: Riff.chunk(b"fmt ", &format::write(file)),
        needs_fact: format::is_float(file),
        frame_bytes: format::frame_bytes(file).into(),
        tags: tags.flat_map(|(id, body)| Riff.chunk(id, body)).collect(),
    })
}

/// Puts all ones into a header's sizes, which tells readers of a pipe to go on to its end.
pub fn without_sizes(mut header: Vec<u8>) -> Vec<u8> {
    let data_size = header.len() - 4;
    header[4..8].fill(0xff);
    header[data_size..].fill(0xff);
    header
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
