//! Apple's Core Audio Format.

use crate::audio::model::{Description, Encoding, Format, Result};
use crate::audio::parts::{Chunks, Claim, Dialect, Fields, Kind, Opened, Outline, Source, Word};
use crate::audio::parts::{layout, packets, pcm, text};

const OUTLINE: Outline = Outline {
    dialect: Dialect::Caf,
    audio: &[b"data"],
    wanted: &[b"desc", b"chan", b"info"],
    claim: |size, _| Claim::from_size(size),
};

/// Apple's names for tags, where they are not ours.
const KEYS: [(&str, &str); 6] = [
    ("comments", "comment"),
    ("encoding application", "encoder"),
    ("key signature", "key"),
    ("recorded date", "date"),
    ("tempo", "bpm"),
    ("track number", "tracknumber"),
];

pub fn open(mut source: Source) -> Result<Opened> {
    const EDIT_COUNT_BYTES: u64 = 4;
    let chunks = Chunks::read(&mut source, &OUTLINE)?;
    let (mut file, samples) = match read_format(chunks.require(b"desc")?)? {
        Some((mut file, word)) => {
            match chunks.get(b"chan") {
                Some(body) => layout::read(body, &mut file),
                None => file.name_speakers(Vec::new()),
            }
            source.up_to(EDIT_COUNT_BYTES)?;
            let size = (chunks.audio_size).map(|size| size.saturating_sub(EDIT_COUNT_BYTES));
            pcm::open(source, size, word, file)
        }
        None => packets::reopen(source, Format::Caf)?,
    };
    chunks.report(&mut file);
    for body in chunks.all(*b"info") {
        // Keys and values take turns, after their count.
        let strings = body.get(4..).unwrap_or_default().split(|&byte| byte == 0);
        let mut strings = strings.map(|string| text::decode(string).0);
        while let (Some(key), Some(value)) = (strings.next(), strings.next()) {
            let ours = KEYS.iter().find(|(theirs, _)| *theirs == key);
            file.tags.add(ours.map_or(&key, |(_, ours)| ours), &value);
        }
    }
    Ok((file, samples))
}

/// Describes uncompressed PCM from the `desc` chunk; gives nothing for any other codec.
fn read_format(body: &[u8]) -> Result<Option<(Description, Word)>> {
    const IS_FLOAT: u32 = 1;
    const IS_LITTLE_ENDIAN: u32 = 2;
    let mut fields = Fields::new("desc chunk", body);
    let rate = f64::from_be_bytes(fields.next()?);
    if fields.next()? != *b"lpcm" {
        return Ok(None);
    }
    let mut number = || fields.next().map(u32::from_be_bytes);
    let (flags, frame_bytes, _frames_a_packet) = (number()?, number()?, number()?);
    let (channels, bits) = (number()?, number()?);
    let mut file = Description::new(Format::Caf, Encoding::Lossy, 0, channels as usize);
    file.round_rate(rate);
    file.check_shape()?;
    let word = Word {
        kind: if flags & IS_FLOAT == 0 {
            Kind::Signed
        } else {
            Kind::Float
        },
        bytes: (frame_bytes / channels) as usize,
        big_endian: flags & IS_LITTLE_ENDIAN == 0,
    };
    file.encoding = word.encoding(bits.try_into().unwrap_or(u16::MAX))?;
    Ok(Some((file, word)))
}
