//! DSDIFF: chunks with 64-bit sizes around byte-interleaved bits, or frames of DST.

mod dst;
mod master;
mod properties;

use crate::audio::model::{Description, Error, Result};
use crate::audio::parts::{
    Chunks, Claim, Container, Dialect::Iff64, Extent, Opened, Outline, Payload, Samples, Source,
    id3,
};
pub use properties::SPEAKER_ORDER;

const OUTLINE: Outline = Outline {
    dialect: Iff64,
    audio: &[b"DSD ", b"DST "],
    wanted: &[b"FVER", b"PROP", b"DIIN", b"COMT", b"ID3 ", b"id3 "],
    claim: |size, _| Claim::from_size(size),
};

pub fn open(mut source: Source) -> Result<Opened> {
    let chunks = Chunks::read(&mut source, &OUTLINE)?;
    if chunks.form != *b"DSD " {
        return Err(Error::foreign());
    }
    let mut file = properties::read(chunks.require(b"PROP")?)?;
    chunks.report(&mut file);
    if let Some([major, minor, ..]) = chunks.get(b"FVER") {
        file.details.push(("version", format!("{major}.{minor}")));
    }
    for body in chunks.all(*b"DIIN") {
        master::read(body, &mut file);
    }
    master::count_marks_from_start(&mut file);
    for body in chunks.all(*b"COMT") {
        if master::read_comments(body, &mut file).is_err() {
            file.warn("a COMT chunk is cut short; its text is ignored");
        }
    }
    for tag in chunks.id3_tags() {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    if chunks.audio_id == *b"DST " {
        return dst::open(source, chunks.audio_size, file);
    }
    let payload = Payload::new(source, chunks.audio_size, file.channels);
    file.samples = payload
        .frames(&mut file)
        .map(|bytes| bytes.saturating_mul(8));
    Ok((file, Samples::Bits(Box::new(payload))))
}

struct Dsdiff {
    /// The chunks before the audio, and after it.
    leading: Vec<u8>,
    trailing: Vec<u8>,
}

pub fn container(file: &mut Description) -> Box<dyn Container> {
    const VERSION: [u8; 4] = [1, 5, 0, 0];
    let tags = [(b"DIIN", master::write(file)), (b"ID3 ", id3::write(file))];
    let tags = tags.iter().filter(|(_, body)| !body.is_empty());
    Box::new(Dsdiff {
        leading: [
            Iff64.chunk(b"FVER", &VERSION),
            Iff64.chunk(b"PROP", &properties::write(file)),
        ]
        .concat(),
        trailing: tags.flat_map(|(id, body)| Iff64.chunk(id, body)).collect(),
    })
}

impl Container for Dsdiff {
    fn header(&self, audio: Extent) -> Vec<u8> {
        let inside = [
            b"DSD ",
            &self.leading[..],
            &Iff64.header(b"DSD ", audio.bytes),
        ]
        .concat();
        let trailer_bytes = if audio.finished {
            self.trailer(audio).len()
        } else {
            0
        };
        let size = (inside.len() + trailer_bytes) as u64 + audio.bytes;
        [Iff64.header(b"FRM8", size), inside].concat()
    }

    fn trailer(&self, audio: Extent) -> Vec<u8> {
        [&[0][..(audio.bytes % 2) as usize], &self.trailing].concat()
    }
}
