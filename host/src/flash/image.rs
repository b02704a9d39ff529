//! A bitstream from a file, and what chip it is for.

use std::io::Read;
use std::path::Path;

use onebit_hdl::board::Board;
use onebit_hdl::flow::Family;

use crate::audio::{Error, text};

/// Gowin's are text, eight times their size.
const MAX_BYTES: u64 = 32 << 20;
/// Each family's mark comes after a short comment.
const HEAD_BYTES: usize = 4096;
const MARKS: [(Family, &[u8]); 3] = [
    (Family::Ice40, &[0x7E, 0xAA, 0x99, 0x7E]),
    (Family::Ecp5, &[0xFF, 0xFF, 0xBD, 0xB3]),
    (Family::Gowin, b"1010010111000011"),
];
/// An iCE40's bitstream does not name its chip, but its length tells.
const ICE40_LENGTHS: [(usize, &[&str]); 2] = [
    (135_100, &["hx4k", "hx8k", "lp4k", "lp8k"]),
    (104_090, &["up5k"]),
];

pub struct Image {
    pub bytes: Vec<u8>,
    pub family: Family,
    name: String,
}

impl Image {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let (name, mut bytes) = (text::path(path), Vec::new());
        std::fs::File::open(path)
            .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes))
            .map_err(Error::reading(&name))?;
        let marked = MARKS.iter().find(|(_, mark)| starts_with_a(&bytes, mark));
        match marked.filter(|_| bytes.len() as u64 <= MAX_BYTES) {
            Some(&(family, _)) => Ok(Self {
                bytes,
                family,
                name,
            }),
            None => Err(Error::Unsuitable(format!(
                "{name}: it is not an iCE40 bitstream, nor an ECP5 or a Gowin one; `onebit build` makes one"
            ))),
        }
    }

    /// Refuses one that shows itself to be for another chip.
    pub fn check_for(&self, board: &Board) -> Result<(), Error> {
        let device = board.device();
        let is_other_size = match self.family {
            Family::Ice40 => (ICE40_LENGTHS.iter())
                .any(|(length, devices)| *length == self.bytes.len() && !devices.contains(&device)),
            Family::Ecp5 if board.family() == Family::Ecp5 => {
                let size = format!("-{}F", &device[device.len().saturating_sub(3)..][..2]);
                starts_with_a(&self.bytes, b"Part: LFE5")
                    && !starts_with_a(&self.bytes, size.as_bytes())
            }
            _ => false,
        };
        if self.family == board.family() && !is_other_size {
            return Ok(());
        }
        Err(Error::Unsuitable(format!(
            "{}: it is for another chip than the {} {device} of the {}",
            self.name,
            board.family(),
            board.title()
        )))
    }
}

fn starts_with_a(bytes: &[u8], mark: &[u8]) -> bool {
    (bytes.windows(mark.len()).take(HEAD_BYTES)).any(|word| word == mark)
}
