//! AIFF and AIFF-C.

use crate::audio::model::{Description, Format, Mark, Result, warning};
use crate::audio::parts::{
    Chunks, Claim, Dialect, Fields, Id, Kind, Opened, Outline, Source, Word,
};
use crate::audio::parts::{id3, layout, packets, pcm, text};

const OUTLINE: Outline = Outline {
    dialect: Dialect::Iff,
    audio: &[b"SSND"],
    wanted: &[
        b"COMM", b"CHAN", b"MARK", b"NAME", b"AUTH", b"(c) ", b"ANNO", b"ID3 ", b"id3 ",
    ],
    claim: |size, _| Claim::from_size(size),
};

const TEXT_CHUNKS: [(&Id, &str); 4] = [
    (b"NAME", "title"),
    (b"AUTH", "artist"),
    (b"(c) ", "copyright"),
    (b"ANNO", "comment"),
];

pub fn recognises(start: &[u8]) -> bool {
    start.starts_with(b"FORM") && matches!(start.get(8..12), Some(b"AIFF" | b"AIFC"))
}

pub fn open(mut source: Source) -> Result<Opened> {
    let chunks = Chunks::read(&mut source, &OUTLINE)?;
    let (mut file, samples) = match read_common(chunks.require(b"COMM")?, chunks.form == *b"AIFC")?
    {
        Some((mut file, word)) => {
            let size = find_samples(&mut source, chunks.audio_size, word, &mut file)?;
            pcm::open(source, size, word, file)
        }
        None => packets::reopen(source, Format::Aiff)?,
    };
    chunks.report(&mut file);
    if let Some(body) = chunks.get(b"CHAN") {
        layout::read(body, &mut file);
    }
    if (chunks.get(b"MARK")).is_some_and(|body| read_marks(body, &mut file).is_err()) {
        file.warn("the MARK chunk is cut short; some marks are lost");
    }
    for (id, key) in TEXT_CHUNKS {
        chunks
            .all(*id)
            .for_each(|body| file.tags.add(key, &text::decode(body).0));
    }
    for tag in chunks.id3_tags() {
        id3::read(tag, &mut file.tags, &mut file.warnings);
    }
    Ok((file, samples))
}

/// Describes uncompressed PCM from the `COMM` chunk; gives nothing for any other codec.
fn read_common(body: &[u8], names_codec: bool) -> Result<Option<(Description, Word)>> {
    let mut fields = Fields::new("COMM chunk", body);
    let channels = u16::from_be_bytes(fields.next()?);
    let frames = u32::from_be_bytes(fields.next()?);
    let bits = u16::from_be_bytes(fields.next()?);
    // The rate is an 80-bit float, whose mantissa has its point after the first bit.
    let exponent = i32::from(i16::from_be_bytes(fields.next()?)) - 16383;
    let rate = u64::from_be_bytes(fields.next()?) as f64 * 2f64.powi(exponent - 63);
    let codec: Id = if names_codec {
        fields.next()?
    } else {
        *b"NONE"
    };

    let stated = usize::from(bits.div_ceil(8));
    let (kind, bytes, big_endian) = match &codec {
        b"NONE" | b"twos" | b"in24" | b"in32" => (Kind::Signed, stated, true),
        b"sowt" | b"42ni" | b"23ni" => (Kind::Signed, stated, false),
        b"raw " => (Kind::Unsigned, stated, true),
        b"fl32" | b"FL32" => (Kind::Float, 4, true),
        b"fl64" | b"FL64" => (Kind::Float, 8, true),
        _ => return Ok(None),
    };
    let word = Word {
        kind,
        bytes,
        big_endian,
    };
    let mut file = Description::new(Format::Aiff, word.encoding(bits)?, 0, channels.into());
    file.round_rate(rate);
    file.check_shape()?;
    file.samples = Some(frames.into()).filter(|&frames| frames > 0);
    Ok(Some((file, word)))
}

/// Steps over the start of the `SSND` chunk, and gives the size of the frames that count.
fn find_samples(
    source: &mut Source,
    size: Option<u64>,
    word: Word,
    file: &mut Description,
) -> Result<Option<u64>> {
    let header = source.up_to(8)?;
    let mut fields = Fields::new("SSND chunk", &header);
    let offset = u64::from(u32::from_be_bytes(fields.next()?));
    // A writer that names a block size may pad the audio to it.
    let block_bytes = u64::from(u32::from_be_bytes(fields.next()?));
    source.go_to(source.position() + offset)?;
    let frame_bytes = word.bytes * file.channels;
    let mut size = size.map(|size| size.saturating_sub(8 + offset));
    if let (Some(size), Some(frames)) = (&mut size, file.samples) {
        let held = *size / frame_bytes as u64;
        if held < frames {
            file.warn(warning::cut_off(held, frames, "samples"));
        } else {
            if (held - frames) * frame_bytes as u64 > block_bytes.max(1) {
                file.warn(warning::uncounted(held, frames));
            }
            *size = frames * frame_bytes as u64;
        }
    }
    Ok(size)
}

fn read_marks(body: &[u8], file: &mut Description) -> Result<()> {
    let mut fields = Fields::new("MARK chunk", body);
    for _ in 0..u16::from_be_bytes(fields.next()?) {
        let (_id, sample) = (fields.bytes(2)?, u32::from_be_bytes(fields.next()?));
        let [length] = fields.next()?;
        let name = text::decode(fields.bytes(length.into())?).0;
        file.marks.push(Mark::from_label(sample.into(), &name));
        // The name and its length are padded to an even size, but not always at the end.
        let _ = fields.bytes(usize::from(length % 2 == 0));
    }
    Ok(())
}
