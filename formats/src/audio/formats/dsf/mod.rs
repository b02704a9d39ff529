//! DSF: a fixed header, each channel's bits in blocks of their own, and an ID3 tag at the end.

mod blocks;

use crate::audio::model::{
    Description, Encoding, Error, Format, Reorder, Result, Speaker, limits, speakers, warning,
};
use crate::audio::parts::{Container, Extent, Fields, Opened, Samples, Source, id3};
pub use blocks::{BLOCK_BYTES, Blocks};

const DSD_CHUNK_BYTES: u64 = 28;
const FMT_CHUNK_BYTES: u64 = 52;
const CHUNK_HEADER_BYTES: u64 = 12;

/// Each channel type and its speakers as a WAV mask, whose order DSF shares.
const CHANNEL_TYPES: [(u32, u32); 7] = [
    (1, 0x4),
    (2, 0x3),
    (3, 0x7),
    (4, 0x33),
    (5, 0xf),
    (6, 0x37),
    (7, 0x3f),
];

pub fn arrange(given: &[Speaker]) -> Option<(Reorder, Vec<Speaker>)> {
    CHANNEL_TYPES.iter().find_map(|&(_, mask)| {
        let places = speakers::from_mask(mask);
        Some((Reorder::between(given, &places)?, places))
    })
}

fn expect_chunk(fields: &mut Fields, id: &[u8; 4]) -> Result<u64> {
    let (found, size) = (fields.next::<4>()?, u64::from_le_bytes(fields.next()?));
    if found != *id {
        let (id, found) = (id.escape_ascii(), found.escape_ascii());
        return Err(Error::Malformed(format!(
            "\"{found}\" stands where the \"{id}\" chunk should"
        )));
    }
    Ok(size)
}

/// Reads the `fmt ` chunk.
fn read_format(source: &mut Source) -> Result<(Description, blocks::Shape)> {
    let bytes = source.up_to(FMT_CHUNK_BYTES)?;
    let mut fields = Fields::new("DSF header", &bytes);
    let size = expect_chunk(&mut fields, b"fmt ")?;
    let mut word = || fields.next().map(u32::from_le_bytes);
    let (version, coding, channel_type) = (word()?, word()?, word()?);
    let (channels, rate, bits) = (word()?, word()?, word()?);
    let samples = u64::from(word()?) | u64::from(word()?) << 32;
    let (block_bytes, reserved) = (word()?, word()?);

    let mut file = Description::new(Format::Dsf, Encoding::OneBit, rate, channels as usize);
    file.check_shape()?;
    limits::check(
        "the block size in bytes",
        block_bytes.into(),
        limits::DSF_BLOCK_BYTES,
    )?;
    if coding != 0 || !matches!(bits, 1 | 8) {
        return Err(Error::Malformed(format!(
            "the format is {coding} with {bits} bits a sample, but DSF has only format 0 with 1 or 8"
        )));
    }
    if version != 1 || reserved != 0 || block_bytes as usize != BLOCK_BYTES {
        file.warn(format!(
            "the version, block size and reserved field are {version}, {block_bytes} and \
             {reserved}, not 1, {BLOCK_BYTES} and 0"
        ));
    }
    let layout = CHANNEL_TYPES
        .iter()
        .find(|(number, _)| *number == channel_type);
    if layout.is_none() {
        file.warn(format!(
            "channel type {channel_type} is not defined, so it names no speakers"
        ));
    }
    file.name_speakers(speakers::from_mask(layout.map_or(0, |(_, mask)| *mask)));
    let lsb_first = bits == 1;
    file.details.push((
        "bit order",
        if lsb_first { "LSB first" } else { "MSB first" }.into(),
    ));
    file.samples = Some(samples);

    if size > FMT_CHUNK_BYTES && source.peek(4)? != b"data" {
        source.go_to(DSD_CHUNK_BYTES.saturating_add(size))?;
    }
    Ok((
        file,
        blocks::Shape {
            block_bytes: block_bytes as usize,
            lsb_first,
        },
    ))
}

pub fn open(mut source: Source) -> Result<Opened> {
    let bytes = source.up_to(DSD_CHUNK_BYTES)?;
    let mut fields = Fields::new("DSF header", &bytes);
    expect_chunk(&mut fields, b"DSD ")?;
    let file_size = u64::from_le_bytes(fields.next()?);
    let tag_start = u64::from_le_bytes(fields.next()?);
    let (mut file, shape) = read_format(&mut source)?;
    let bytes = source.up_to(CHUNK_HEADER_BYTES)?;
    let claimed = expect_chunk(&mut Fields::new("DSF header", &bytes), b"data")?;
    let mut size = claimed.saturating_sub(CHUNK_HEADER_BYTES);

    let start = source.position();
    if let Some(length) = source.length() {
        if file_size != length {
            file.warn(warning::wrong_size(file_size, length));
        }
        let mut end = length;
        if tag_start != 0 {
            source.go_to(tag_start)?;
            if tag_start >= start && id3::read_at(&mut source, &mut file.tags, &mut file.warnings)?
            {
                end = tag_start;
            } else {
                file.warn(format!(
                    "there is no tag at byte {tag_start}, where the header points"
                ));
            }
            source.go_to(start)?;
        } else if let Some(data_end) = start.checked_add(size).filter(|&it| it < length) {
            // Some taggers append a tag and leave the header alone.
            source.go_to(data_end)?;
            if id3::read_at(&mut source, &mut file.tags, &mut file.warnings)? {
                file.warn("the header does not point to the tag that follows the audio");
                end = data_end;
            } else if file_size == length && size >= shape.data_bytes(&file) {
                file.warn(warning::stray_bytes(length - data_end));
            }
            source.go_to(start)?;
        }
        // The sample count is the better witness, so a data size that is too small costs no audio.
        if size < shape.data_bytes(&file).min(end - start) {
            file.warn(format!(
                "the data chunk's size, {size} bytes, is too small for the samples"
            ));
            size = u64::MAX;
        }
        size = size.min(end - start);
    } else if tag_start != 0 {
        file.warn("the tags follow the audio, out of a pipe's reach; name the file to keep them");
    }
    let decoder = blocks::Decoder::new(source, size, shape, &mut file);
    Ok((file, Samples::Bits(Box::new(decoder))))
}

struct Dsf {
    channel_type: u32,
    channels: u32,
    rate: u32,
    tag: Vec<u8>,
}

pub fn container(file: &mut Description) -> Box<dyn Container> {
    // There is no type for unnamed channels, so up to six pass for the usual ones.
    let usual = speakers::usual(file.channels);
    let mask = speakers::to_mask(if file.speakers.is_empty() {
        &usual
    } else {
        &file.speakers
    });
    let layout = CHANNEL_TYPES.iter().find(|(_, speakers)| *speakers == mask);
    Box::new(Dsf {
        channel_type: layout.map_or(0, |(number, _)| *number),
        channels: file.channels as u32,
        rate: file.rate,
        tag: id3::write(file),
    })
}

impl Container for Dsf {
    fn header(&self, audio: Extent) -> Vec<u8> {
        const VERSION: u32 = 1;
        const PLAIN_BITS: u32 = 0;
        const LSB_FIRST: u32 = 1;
        let data_chunk_bytes = CHUNK_HEADER_BYTES + audio.bytes;
        let audio_end = DSD_CHUNK_BYTES + FMT_CHUNK_BYTES + data_chunk_bytes;
        let tag_bytes = if audio.finished {
            self.tag.len() as u64
        } else {
            0
        };
        let tag_start = if tag_bytes > 0 { audio_end } else { 0 };
        let format = [
            VERSION,
            PLAIN_BITS,
            self.channel_type,
            self.channels,
            self.rate,
            LSB_FIRST,
        ];
        [
            b"DSD ",
            [DSD_CHUNK_BYTES, audio_end + tag_bytes, tag_start]
                .map(u64::to_le_bytes)
                .as_flattened(),
            b"fmt ",
            &FMT_CHUNK_BYTES.to_le_bytes(),
            format.map(u32::to_le_bytes).as_flattened(),
            &audio.samples.to_le_bytes(),
            [BLOCK_BYTES as u32, 0].map(u32::to_le_bytes).as_flattened(),
            b"data",
            &data_chunk_bytes.to_le_bytes(),
        ]
        .concat()
    }

    fn trailer(&self, _: Extent) -> Vec<u8> {
        self.tag.clone()
    }
}
