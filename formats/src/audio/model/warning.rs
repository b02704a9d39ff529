//! The wording of the warnings that several formats give.

use super::limits;

pub fn too_much_metadata(size: u64) -> String {
    let limit = limits::METADATA_BYTES;
    format!("{size} bytes of tags or pictures are skipped: the limit is {limit} bytes")
}

pub fn wrong_size(claimed: u64, length: u64) -> String {
    format!("the header gives the file's size as {claimed} bytes, but it has {length}")
}

pub fn stray_bytes(count: u64) -> String {
    format!("{count} stray bytes at the end are ignored")
}

pub fn cut_off(found: u64, claimed: u64, unit: &str) -> String {
    format!("the audio is cut off after {found} of {claimed} {unit}; it is read as far as it goes")
}

pub const DAMAGED_FRAMES: &str = "some frames are damaged; silence takes their place";

pub fn uncounted(held: u64, counted: u64) -> String {
    format!("the data holds {held} samples, but only the {counted} that the header counts are read")
}
