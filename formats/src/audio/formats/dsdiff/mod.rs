//! DSDIFF: chunks with 64-bit sizes around byte-interleaved bits.

mod properties;

use crate::audio::model::{Description, Encoding, Error, Result};
use crate::audio::parts::{
    Chunks, Claim, Container, Dialect::Iff64, Extent, Fields, Id, Opened, Outline, Payload,
    Samples, Source, id3, text,
};
pub use properties::SPEAKER_ORDER;

const OUTLINE: Outline = Outline {
    dialect: Iff64,
    audio: &[b"DSD ", b"DST "],
    wanted: &[b"FVER", b"PROP", b"DIIN", b"COMT", b"ID3 "],
    claim: |size, _| Claim::from_size(size),
};

/// The tags of the format's own `DIIN` chunk.
const MASTER_TAGS: [(&Id, &str); 2] = [(b"DIAR", "artist"), (b"DITI", "title")];

pub fn open(mut source: Source) -> Result<Opened> {
    let mut chunks = Chunks::read(&mut source, &OUTLINE)?;
    if chunks.form != *b"DSD " {
        return Err(Error::foreign());
    }
    let mut file = properties::read(chunks.require(b"PROP")?)?;
    file.warnings.append(&mut chunks.warnings);
    if let Some([major, minor, ..]) = chunks.get(b"FVER") {
        file.details.push(("version", format!("{major}.{minor}")));
    }
    if read_own_tags(&chunks, &mut file).is_err() {
        file.warn("a DIIN or COMT chunk is cut short; its text is ignored");
    }
    if let Some(tag) = chunks.get(b"ID3 ") {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    if chunks.audio_id == *b"DST " {
        file.encoding = Encoding::Dst;
        file.samples = dst_samples(&source.up_to(18)?, file.rate);
        return Ok((file, Samples::Dst));
    }
    let payload = Payload::new(source, chunks.audio_size, file.channels);
    file.samples = payload
        .frames(&mut file)
        .map(|bytes| bytes.saturating_mul(8));
    Ok((file, Samples::Bits(Box::new(payload))))
}

/// The length, from the `FRTE` chunk at the start of compressed audio.
fn dst_samples(start: &[u8], rate: u32) -> Option<u64> {
    let (_, body) = Iff64.nested(start).find(|(id, _)| id == b"FRTE")?;
    let mut fields = Fields::new("FRTE chunk", body);
    let frames = u32::from_be_bytes(fields.next().ok()?);
    let frames_per_second = u16::from_be_bytes(fields.next().ok()?);
    (u64::from(frames) * u64::from(rate)).checked_div(frames_per_second.into())
}

fn read_own_tags(chunks: &Chunks, file: &mut Description) -> Result<()> {
    fn counted_text(fields: &mut Fields) -> Result<String> {
        Ok(text::decode(fields.counted(u32::from_be_bytes)?).0)
    }
    for (id, body) in Iff64.nested(chunks.get(b"DIIN").unwrap_or_default()) {
        if let Some((_, key)) = MASTER_TAGS.iter().find(|(name, _)| **name == id) {
            file.tags
                .set(key, &counted_text(&mut Fields::new("DIIN chunk", body))?);
        }
    }
    if let Some(body) = chunks.get(b"COMT") {
        const GENERAL: u16 = 0;
        let mut fields = Fields::new("COMT chunk", body);
        for _ in 0..u16::from_be_bytes(fields.next()?) {
            if fields.rest().len() % 2 != body.len() % 2 {
                fields.bytes(1)?;
            }
            let _time_stamp = fields.bytes(6)?;
            let (kind, _reference) = (u16::from_be_bytes(fields.next()?), fields.bytes(2)?);
            let comment = counted_text(&mut fields)?;
            if kind == GENERAL {
                file.tags.add("comment", &comment);
            }
        }
    }
    Ok(())
}

struct Dsdiff {
    /// The chunks before the audio, and after it.
    leading: Vec<u8>,
    trailing: Vec<u8>,
}

pub fn container(file: &Description) -> Result<Box<dyn Container>> {
    const VERSION: [u8; 4] = [1, 5, 0, 0];
    // DIIN is ASCII, and readers prefer it to ID3, so other text goes into ID3 alone.
    let master: Vec<u8> = (MASTER_TAGS.iter())
        .filter_map(|(id, key)| Some((id, file.tags.get(key).filter(|value| value.is_ascii())?)))
        .flat_map(|(id, value)| {
            Iff64.chunk(
                id,
                &[&(value.len() as u32).to_be_bytes(), value.as_bytes()].concat(),
            )
        })
        .collect();
    let tags = [(b"DIIN", master), (b"ID3 ", id3::write(&file.tags)?)];
    let tags = tags.iter().filter(|(_, body)| !body.is_empty());
    Ok(Box::new(Dsdiff {
        leading: [
            Iff64.chunk(b"FVER", &VERSION),
            Iff64.chunk(b"PROP", &properties::write(file)),
        ]
        .concat(),
        trailing: tags.flat_map(|(id, body)| Iff64.chunk(id, body)).collect(),
    }))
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
