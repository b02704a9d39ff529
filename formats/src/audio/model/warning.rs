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

pub const LONG_GAP: &str = "a long stretch of the audio is missing, and is skipped";

pub const SKIPPED_BYTES: &str = "bytes that are no sound frame are skipped";

pub const DAMAGED_FRAMES: &str = "some frames are damaged; silence takes their place";

pub fn uncounted(held: u64, counted: u64) -> String {
    format!("the data holds {held} samples, but only the {counted} that the header counts are read")
}

/// Names joined by commas, each once, and not too many to read.
pub fn list(names: impl IntoIterator<Item = impl Into<String>>) -> String {
    const MOST: usize = 40;
    let mut listed: Vec<String> = Vec::new();
    for name in names.into_iter().map(Into::into) {
        if listed.len() == MOST {
            return listed.join(", ") + " and more";
        } else if !listed.contains(&name) {
            listed.push(name);
        }
    }
    listed.join(", ")
}
