//! AIFF and AIFF-C.

use crate::audio::model::{Description, Format, Result, Speaker, speakers, warning};
use crate::audio::parts::{
    Chunks, Claim, Dialect, Fields, Id, Kind, Opened, Outline, Payload, Samples, Source, Word, id3,
    packets, pcm, text,
};

const OUTLINE: Outline = Outline {
    dialect: Dialect::Iff,
    audio: &[b"SSND"],
    wanted: &[
        b"COMM", b"CHAN", b"NAME", b"AUTH", b"(c) ", b"ANNO", b"ID3 ", b"id3 ",
    ],
    claim: |size, _| Claim::from_size(size),
};

/// The frames by which a writer may pad the audio to a whole block of its disk.
const LONGEST_PADDING: u64 = 4096;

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
    let mut chunks = Chunks::read(&mut source, &OUTLINE)?;
    let (mut file, samples) = match read_common(chunks.require(b"COMM")?, chunks.form == *b"AIFC")?
    {
        Some((mut file, word)) => {
            let payload = find_samples(source, chunks.audio_size, word, &mut file)?;
            (
                file,
                Samples::Pcm(Box::new(pcm::Decoder::new(payload, word))),
            )
        }
        None => packets::reopen(source, Format::Aiff)?,
    };
    file.warnings.append(&mut chunks.warnings);
    if let Some(layout) = chunks.get(b"CHAN") {
        file.name_speakers(read_layout(layout).unwrap_or_default());
    }
    for (id, key) in TEXT_CHUNKS {
        chunks
            .all(*id)
            .for_each(|body| file.tags.add(key, &text::decode(body).0));
    }
    if let Some(tag) = chunks.get(b"ID3 ").or(chunks.get(b"id3 ")) {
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
    let mut file = Description::new(
        Format::Aiff,
        word.encoding(bits)?,
        rate.round() as u32,
        channels.into(),
    );
    file.check_shape()?;
    file.samples = Some(frames.into()).filter(|&frames| frames > 0);
    Ok(Some((file, word)))
}

/// Steps over the start of the `SSND` chunk, and settles the frame count against its size.
fn find_samples(
    mut source: Source,
    size: Option<u64>,
    word: Word,
    file: &mut Description,
) -> Result<Payload> {
    let header = source.up_to(8)?;
    let offset = u64::from(u32::from_be_bytes(
        Fields::new("SSND chunk", &header).next()?,
    ));
    source.go_to(source.position() + offset)?;
    let frame_bytes = word.bytes * file.channels;
    let mut size = size.map(|size| size.saturating_sub(8 + offset));
    if let (Some(size), Some(frames)) = (&mut size, file.samples) {
        let held = *size / frame_bytes as u64;
        if held < frames {
            file.warn(warning::cut_off(held, frames, "samples"));
        } else {
            if held - frames > LONGEST_PADDING {
                file.warn(warning::uncounted(held, frames));
            }
            *size = frames * frame_bytes as u64;
        }
    }
    let payload = Payload::new(source, size, frame_bytes);
    file.samples = payload.frames(file);
    Ok(payload)
}

/// The speakers in a `CHAN` chunk, which is Core Audio's channel layout.
fn read_layout(body: &[u8]) -> Option<Vec<Speaker>> {
    const DESCRIPTIONS: u32 = 0;
    const BITMAP: u32 = 1;
    let words: Vec<u32> = body
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_be_bytes(word))
        .collect();
    let (&[tag, bitmap, _count], descriptions) = words.split_first_chunk()?;
    // Labels 1 to 18 are the speakers of WAV's mask: L, R, C, LFE, Ls, Rs and so on.
    let labels: Vec<u32> = match tag >> 16 {
        DESCRIPTIONS => descriptions.iter().copied().step_by(5).collect(),
        BITMAP => return Some(speakers::from_mask(bitmap)),
        108 | 132 => vec![1, 2, 5, 6],
        113 => vec![1, 2, 3],
        114 => vec![3, 1, 2],
        115 => vec![1, 2, 3, 9],
        117 => vec![1, 2, 3, 5, 6],
        118 => vec![1, 2, 5, 6, 3],
        119 => vec![1, 3, 2, 5, 6],
        120 => vec![3, 1, 2, 5, 6],
        121 => vec![1, 2, 3, 4, 5, 6],
        122 => vec![1, 2, 5, 6, 3, 4],
        123 => vec![1, 3, 2, 5, 6, 4],
        124 => vec![3, 1, 2, 5, 6, 4],
        128 => vec![1, 2, 3, 4, 10, 11, 5, 6],
        133 => vec![1, 2, 4],
        136 => vec![1, 2, 3, 4],
        _ => return None,
    };
    let speaker = |&label: &u32| {
        speakers::MASK_ORDER
            .get(label.checked_sub(1)? as usize)
            .copied()
    };
    labels.iter().map(speaker).collect()
}
