//! A waveform file. Verilator writes it, and does not notice a full disk.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use crate::audio::{Error, Result};
use crate::output::Output;

/// Verilator maps some files into memory at the start, and dies if there is no room for them.
const ROOM_BYTES: usize = 1 << 20;
/// The kinds of FST block that hold the signals' names, which are written last.
const HIERARCHY: [u8; 3] = [4, 6, 7];

pub struct Wave {
    output: Output,
    path: PathBuf,
}

impl Wave {
    pub fn create(path: &Path, force: bool, inputs: &[&Path]) -> Result<Self> {
        let output = Output::create(path, force, inputs)?;
        fs::write(output.temp_path(), vec![0; ROOM_BYTES]).map_err(Error::writing(path))?;
        Ok(Self {
            output,
            path: path.to_owned(),
        })
    }

    pub fn temp_path(&self) -> &Path {
        self.output.temp_path()
    }

    /// Gives the file its name, if it is whole.
    pub fn finish(self) -> Result<()> {
        if !is_whole(self.temp_path()).unwrap_or(false) {
            let why = "the waveform is cut short; make room on the disk, or lower --seconds";
            return Err(Error::writing(&self.path)(io::Error::other(why)));
        }
        Ok(self.output.commit()?)
    }
}

/// Each block is its kind, and a big-endian length that counts its own eight bytes.
fn is_whole(path: &Path) -> io::Result<bool> {
    let mut file = File::open(path)?;
    let (end, mut at, mut has_names) = (file.metadata()?.len(), 0, false);
    while at < end {
        let mut header = [0; 9];
        file.seek(SeekFrom::Start(at))?;
        file.read_exact(&mut header)?;
        let [kind, length @ ..] = header;
        has_names |= HIERARCHY.contains(&kind);
        at = (at + 1).saturating_add(u64::from_be_bytes(length));
    }
    Ok(at == end && has_names)
}
