//! The blocks before the audio: STREAMINFO, comments and pictures.

use super::marks;
use crate::audio::model::{
    Description, Encoding, Error, Format, Picture, Result, Tags, limits, speakers, warning,
};
use crate::audio::parts::{Fields, Source, text};

/// The comment that names speakers other than the usual ones, as a WAV mask.
pub const MASK_KEY: &str = "waveformatextensible_channel_mask";
/// The comment that holds a broadcast WAV's time reference, under FFmpeg's name for it.
pub const TIME_REFERENCE_KEY: &str = "time_reference";

const STREAM_INFO: u8 = 0;
const PADDING: u8 = 1;
const SEEK_TABLE: u8 = 3;
const COMMENTS: u8 = 4;
const CUE_SHEET: u8 = 5;
const PICTURE: u8 = 6;

pub struct StreamInfo {
    /// Samples in each frame but the last, if that is fixed.
    pub block_size: Option<u16>,
    pub rate: u32,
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
        let (start, end) = (source.position(), source.position() + size);
        count += 1;
        limits::check("the number of metadata blocks", count, limits::CHUNKS)?;
        let outcome = match kind {
            COMMENTS | PICTURE | CUE_SHEET if kept + size > limits::METADATA_BYTES => {
                file.warn(warning::too_much_metadata(size));
                Ok(())
            }
            COMMENTS => read_comments(&source.up_to(size)?, &mut file),
            PICTURE => read_picture(&source.up_to(size)?, &mut file.tags),
            CUE_SHEET => marks::read_cue_sheet(&source.up_to(size)?, &mut file),
            PADDING | SEEK_TABLE => Ok(()),
            _ => {
                file.pass_over(format!("a metadata block of type {kind}"));
                Ok(())
            }
        };
        kept += source.position() - start;
        if outcome.is_err() {
            file.warn("a metadata block is cut short; some tags are lost");
        }
        source.go_to(end)?;
    }
    take_header_comments(&mut file);
    marks::take_chapters(&mut file);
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

pub fn read_stream_info(body: &[u8]) -> Result<(Description, StreamInfo)> {
    let bytes: [u8; 34] = Fields::new("STREAMINFO block", body).next()?;
    // 20 bits of rate, 3 of channels - 1, 5 of sample size - 1, and 36 of length.
    let packed = u64::from_be_bytes(std::array::from_fn(|i| bytes[10 + i]));
    let stream_info = StreamInfo {
        block_size: (bytes[0..2] == bytes[2..4]).then(|| u16::from_be_bytes([bytes[0], bytes[1]])),
        rate: (packed >> 44) as u32,
        bits: (packed >> 36 & 31) as u8 + 1,
    };
    let (encoding, channels) = (
        Encoding::Int(stream_info.bits),
        (packed >> 41 & 7) as usize + 1,
    );
    let mut file = Description::new(Format::Flac, encoding, stream_info.rate, channels);
    file.samples = Some(packed & ((1 << 36) - 1)).filter(|&samples| samples > 0);
    file.check_shape().map(|()| (file, stream_info))
}

fn read_comments(body: &[u8], file: &mut Description) -> Result<()> {
    let mut fields = Fields::new("comment block", body);
    let _vendor = fields.counted(u32::from_le_bytes)?;
    for _ in 0..u32::from_le_bytes(fields.next()?) {
        let (comment, encoding) = text::decode(fields.counted(u32::from_le_bytes)?);
        if !matches!(encoding, "ASCII" | "UTF-8") {
            file.warn(format!("a comment is not UTF-8; it is read as {encoding}"));
        }
        let (key, value) = comment.split_once('=').unwrap_or(("comment", &comment));
        file.tags.add(key, value);
    }
    Ok(())
}

fn read_picture(body: &[u8], tags: &mut Tags) -> Result<()> {
    let mut fields = Fields::new("picture block", body);
    let [.., kind] = fields.next::<4>()?;
    let media_type = text::decode(fields.counted(u32::from_be_bytes)?).0;
    let caption = text::decode(fields.counted(u32::from_be_bytes)?).0;
    let (_dimensions, data) = (fields.bytes(16)?, fields.counted(u32::from_be_bytes)?);
    tags.add_picture(Picture::new(kind, &media_type, &caption, data));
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
