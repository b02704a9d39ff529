//! Every limit on rates, counts and sizes. A file's length has none. `docs/limits.md` lists them.

use std::ops::RangeInclusive;

use super::error::{Error, Result};

/// Sample rates of PCM files, in hertz.
pub const PCM_RATE: RangeInclusive<u32> = 1_000..=3_072_000;
/// Sample rates that a FLAC header has room for, in hertz.
pub const FLAC_RATE: RangeInclusive<u32> = 1_000..=1_048_575;
/// Sample rates of 1-bit files, in hertz. The format's own 32-bit field is the limit.
pub const ONE_BIT_RATE: RangeInclusive<u32> = 1..=u32::MAX;
/// Channels in any file.
pub const CHANNELS: RangeInclusive<u32> = 1..=64;
/// Channels in a WSD file, whose count has four bits.
pub const WSD_CHANNELS: RangeInclusive<u32> = 1..=15;
/// Channels in a FLAC file.
pub const FLAC_CHANNELS: RangeInclusive<u32> = 1..=8;
/// Channels of DST.
pub const DST_CHANNELS: RangeInclusive<u32> = 1..=6;
/// Sample rates of DST, in hertz.
pub const DST_RATE: RangeInclusive<u32> = 600..=49_152_000;
/// Bytes in one channel's block of a DSF file. The format asks for 4096.
pub const DSF_BLOCK_BYTES: RangeInclusive<u32> = 1..=65_536;
/// Bytes of tags and pictures that are kept from one file; more are skipped with a warning.
pub const METADATA_BYTES: u64 = 16 << 20;
/// Chunks or metadata blocks in one file.
pub const CHUNKS: RangeInclusive<u32> = 0..=4096;
/// Keys that are kept from one file; and as many pictures, and other ID3 frames.
pub const TAGS: usize = 1024;
/// Bytes that a compressed ID3 frame may unpack to.
pub const INFLATED_FRAME_BYTES: usize = 4 << 20;
/// Bytes before the first frame of an MP3.
pub const MP3_LEAD_BYTES: usize = 64 << 10;
/// Bytes in the index of an MP4 file.
pub const MP4_INDEX_BYTES: RangeInclusive<u32> = 0..=64 << 20;
/// Seconds of zeros after which DoP may still start.
pub const DOP_LEAD_SECONDS: u64 = 10;
/// Frames of other PCM after which DoP may still start.
pub const DOP_LEAD_FRAMES: usize = 4096;
/// The longest damaged stretch of a DST, FLAC, MP3 or Ogg file that is replaced with silence, in seconds.
pub const GAP_SECONDS: u64 = 10;
/// Damaged FLAC frames in a row, after which the file is given up.
pub const DAMAGED_FRAMES: u32 = 1000;
/// Bytes in a row of a CSV capture, or in the header of a NumPy or sigrok file.
pub const LINE_BYTES: usize = 64 << 10;
/// Wires that are read from one capture, besides its clock.
pub const TAPS: RangeInclusive<u32> = 1..=32;
/// Signals that a VCD declares.
pub const VCD_SIGNALS: RangeInclusive<u32> = 0..=150_000;
/// Bytes in all their names, with their scopes.
pub const VCD_NAME_BYTES: RangeInclusive<u32> = 0..=12 << 20;
/// Bytes in the directory of a sigrok file.
pub const ZIP_DIRECTORY_BYTES: RangeInclusive<u32> = 0..=8 << 20;
/// Seconds for which the data of a capture with no clock may stand still.
pub const STILL_SECONDS: RangeInclusive<u32> = 0..=10;

pub fn check(what: &'static str, value: u64, range: RangeInclusive<u32>) -> Result<()> {
    let (min, max) = (u64::from(*range.start()), u64::from(*range.end()));
    if (min..=max).contains(&value) {
        return Ok(());
    }
    Err(Error::Limit {
        what,
        value,
        min,
        max,
    })
}
