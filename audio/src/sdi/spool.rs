//! Samples on their way to a file whose channels and rate are known only at the end.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::{Path, PathBuf};

use onebit_formats::sdi::{CHANNELS, Frame, GROUP_CHANNELS, GroupReport};

use crate::{Error, Result, Sink, Task};

const BLOCK_FRAMES: u64 = 4096;

/// All sixteen channels in a file without a name, so that memory stays constant and the input,
/// which is sixty times as large, is read once.
pub struct Spool {
    file: BufWriter<File>,
    output: PathBuf,
}

impl Spool {
    /// On the output's disk, since a temporary folder is often memory.
    pub fn beside(output: &Path) -> Result<Self> {
        let folder = output
            .parent()
            .filter(|folder| *folder != Path::new(""))
            .unwrap_or(Path::new("."));
        let file = tempfile::tempfile_in(folder).map_err(Error::writing(output))?;
        Ok(Self {
            file: BufWriter::with_capacity(1 << 16, file),
            output: output.to_owned(),
        })
    }

    pub fn push(&mut self, frame: &Frame) -> Result<()> {
        let bytes = frame.samples.map(i32::to_ne_bytes);
        self.file
            .write_all(bytes.as_flattened())
            .map_err(Error::writing(&self.output))
    }

    /// Writes the channels of these groups.
    pub fn replay(mut self, groups: &[GroupReport], sink: &mut Sink, task: &Task) -> Result<()> {
        let cannot_write = Error::writing::<io::Error>(&self.output);
        self.file.rewind().map_err(cannot_write)?;
        let mut file = self.file.get_ref();
        let mut done = 0;
        loop {
            let mut bytes = Vec::new();
            let mut block = Read::take(
                &mut file,
                BLOCK_FRAMES * size_of::<[i32; CHANNELS]>() as u64,
            );
            if block.read_to_end(&mut bytes).map_err(cannot_write)? == 0 {
                return Ok(());
            }
            let mut samples = Vec::new();
            for frame in bytes.as_chunks().0.chunks(CHANNELS) {
                for group in groups {
                    let channels =
                        &frame[usize::from(group.group) * GROUP_CHANNELS..][..GROUP_CHANNELS];
                    samples.extend(channels.iter().copied().map(i32::from_ne_bytes));
                }
            }
            sink.write_integers(&samples)?;
            done += (bytes.len() / size_of::<[i32; CHANNELS]>()) as u64;
            task.reach(done)?;
        }
    }
}
