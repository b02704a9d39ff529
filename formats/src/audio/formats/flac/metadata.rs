//! The blocks before the audio: STREAMINFO, comments and pictures.

use crate::audio::model::{
    Description, Encoding, Error, Format, Result, Tags, limits, speakers, warning,
};
use crate::audio::parts::{Fields, Source, text};

/// The comment that names speakers other than the usual ones, as a WAV mask.
pub const MASK_KEY: &str = "waveformatextensible_channel_mask";
/// The comment that holds a broadcast WAV's time reference, under FFmpeg's name for it.
pub const TIME_REFERENCE_KEY: &str = "time_reference";

const STREAM_INFO: u8 = 0;
const COMMENTS: u8 = 4;
const PICTURE: u8 = 6;

pub struct StreamInfo {
    /// Samples in each frame but the last, if that is fixed.
    pub block_size: Option<u16>,
    pub channels: usize,
    pub bits: u8,
}

/// Reads up to the first frame.
pub fn read(source: &mut Source) -> Result<(Description, StreamInfo)> {
    source.go_to(b"fLaC".len() as u64)?;
    let (kind, mut is_last, size) = block_header(source)?;
    if kind != STREAM_INFO {
        return Err(Error::Malformed("the first block is not STREAMINFO".into()));
    }
    let (mut file, stream_info) = read_stream_info(&source.up_to(size)?)?;
    let (mut count, mut kept) = (0, 0);
    while !is_last {
        let (kind, size);
        (kind, is_last, size) = block_header(source)?;
        let end = source.position() + size;
        count += 1;
        limits::check("the number of metadata blocks", count, limits::CHUNKS)?;
        let outcome = match kind {
            COMMENTS | PICTURE if kept + size > limits::METADATA_BYTES => {
                file.warn(warning::too_much_metadata(size));
                Ok(())
            }
            COMMENTS => {
                kept += size;
                read_comments(&source.up_to(size)?, &mut file.tags)
            }
            PICTURE => read_picture(&source.up_to(size)?, &mut file.tags),
            _ => Ok(()),
        };
        if outcome.is_err() {
            file.warn("a comment or picture block is cut short; some tags are lost");
        }
        source.go_to(end)?;
    }
    take_header_comments(&mut file);
    Ok((file, stream_info))
}

/// A block's kind, whether it is the last, and its size.
fn block_header(source: &mut Source) -> Result<(u8, bool, u64)> {
    let [kind, a, b, c] = Fields::new("FLAC header", &source.up_to(4)?).next()?;
    Ok((
        kind & 0x7f,
        kind & 0x80 != 0,
        u32::from_be_bytes([0, a, b, c]).into(),
    ))
}

fn read_stream_info(body: &[u8]) -> Result<(Description, StreamInfo)> {
    let bytes: [u8; 34] = Fields::new("STREAMINFO block", body).next()?;
    // 20 bits of rate, 3 of channels - 1, 5 of sample size - 1, and 36 of length.
    let packed = u64::from_be_bytes(std::array::from_fn(|i| bytes[10 + i]));
    let stream_info = StreamInfo {
        block_size: (bytes[0..2] == bytes[2..4]).then(|| u16::from_be_bytes([bytes[0], bytes[1]])),
        channels: (packed >> 41 & 7) as usize + 1,
        bits: (packed >> 36 & 31) as u8 + 1,
    };
    let (encoding, rate) = (Encoding::Int(stream_info.bits), (packed >> 44) as u32);
    let mut file = Description::new(Format::Flac, encoding, rate, stream_info.channels);
    file.samples = Some(packed & ((1 << 36) - 1)).filter(|&samples| samples > 0);
    file.check_shape().map(|()| (file, stream_info))
}

fn read_comments(body: &[u8], tags: &mut Tags) -> Result<()> {
    let mut fields = Fields::new("comment block", body);
    let _vendor = fields.counted(u32::from_le_bytes)?;
    for _ in 0..u32::from_le_bytes(fields.next()?) {
        if let Some((key, value)) = text::decode(fields.counted(u32::from_le_bytes)?)
            .0
            .split_once('=')
        {
            tags.add(key, value);
        }
    }
    Ok(())
}

fn read_picture(body: &[u8], tags: &mut Tags) -> Result<()> {
    const FRONT_COVER: u32 = 3;
    let mut fields = Fields::new("picture block", body);
    let is_front = u32::from_be_bytes(fields.next()?) == FRONT_COVER;
    let media_type = text::decode(fields.counted(u32::from_be_bytes)?).0;
    let (_caption, _dimensions) = (fields.counted(u32::from_be_bytes)?, fields.bytes(16)?);
    tags.offer_picture(is_front, &media_type, fields.counted(u32::from_be_bytes)?);
    Ok(())
}

/// Moves the comments that stand in for header fields to where they belong.
fn take_header_comments(file: &mut Description) {
    let mask = file.tags.get(MASK_KEY).map(str::to_ascii_lowercase);
    if let Some(mask) = mask.and_then(|mask| u32::from_str_radix(mask.strip_prefix("0x")?, 16).ok())
    {
        file.name_speakers(speakers::from_mask(mask));
    }
    file.time_reference = file
        .tags
        .get(TIME_REFERENCE_KEY)
        .and_then(|count| count.parse().ok());
    file.tags
        .retain(|key| key != MASK_KEY && key != TIME_REFERENCE_KEY);
}
