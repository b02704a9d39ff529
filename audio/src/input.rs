//! An audio file, or standard input, with its header read.

use std::fs::File;
use std::io;
use std::path::Path;

use anyhow::Result;
use onebit_formats::audio::{Capture, Description, Error as FormatError, Reader};

use crate::{Error, Monitor};

type Inspector = dyn FnMut(&[f64]) -> Result<(), Error> + Send + Sync;

/// An open audio file of any supported format.
pub struct Input {
    name: String,
    reader: Reader,
    inspector: Option<Box<Inspector>>,
}

impl Input {
    /// Opens a file, or standard input for `-`. The format is told from the content.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_as(path, &Capture::default(), &Monitor::default())
    }

    /// The same, with what a capture does not say of itself. `monitor` hears the reader's notes.
    pub fn open_as(path: impl AsRef<Path>, from: &Capture, monitor: &Monitor) -> Result<Self> {
        let path = path.as_ref();
        let (name, reader) = match path.to_str() {
            Some("-") => ("standard input".to_owned(), read_stdin(from)),
            _ => (path.display().to_string(), read_file(path, from)),
        };
        let reader = reader.map_err(Error::reading(&name))?;
        for note in &reader.description().notes {
            monitor.note(&format!("{name}: {note}"));
        }
        Ok(Self {
            reader,
            name,
            inspector: None,
        })
    }

    /// What to call the file in a message.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the header says.
    pub fn description(&self) -> &Description {
        self.reader.description()
    }

    /// Reads all of the audio, for its true length and any damage on the way.
    pub fn scan(self) -> Result<Description> {
        Ok(self.scan_for(&Monitor::default())?)
    }

    pub(crate) fn scan_for(mut self, monitor: &Monitor) -> Result<Description, Error> {
        let Description {
            encoding,
            channels,
            samples,
            ..
        } = *self.description();
        let task = monitor.task(&self.name, samples);
        let (mut bits, mut pcm, mut done) = (Vec::new(), Vec::new(), 0);
        while match encoding.is_one_bit() {
            true => self.read_bits(&mut bits)?,
            false => self.read_pcm(&mut pcm)?,
        } {
            done += ((8 * bits.len() + pcm.len()) / channels) as u64;
            task.reach(done)?;
        }
        Ok(self.description().clone())
    }

    /// Fails if the file can be described, but its samples cannot be decoded.
    pub fn check_readable(&self) -> Result<()> {
        Ok(self
            .reader
            .check_readable()
            .map_err(Error::reading(&self.name))?)
    }

    /// Shows each block of PCM to `inspector` as the file has it. Its error ends the reading.
    pub(crate) fn inspect_pcm(
        &mut self,
        inspector: impl FnMut(&[f64]) -> Result<(), Error> + Send + Sync + 'static,
    ) {
        self.inspector = Some(Box::new(inspector));
    }

    pub(crate) fn read_bits(&mut self, block: &mut Vec<u8>) -> Result<bool, Error> {
        self.reader
            .read_bits(block)
            .map_err(Error::reading(&self.name))
    }

    pub(crate) fn read_pcm(&mut self, block: &mut Vec<f64>) -> Result<bool, Error> {
        let has_more = (self.reader.read_pcm(block)).map_err(Error::reading(&self.name))?;
        if let Some(inspector) = self.inspector.as_mut().filter(|_| has_more) {
            inspector(block)?;
        }
        Ok(has_more)
    }
}

fn refuse(why: &str) -> Result<Reader, FormatError> {
    Err(FormatError::Unsupported(why.into()))
}

fn read_file(path: &Path, from: &Capture) -> Result<Reader, FormatError> {
    let file = File::open(path)?;
    let kind = file.metadata()?.file_type();
    if kind.is_dir() {
        return refuse("it is a folder; name the files in it");
    }
    if kind.is_file() {
        Reader::new_as(file, from)
    } else {
        Reader::from_pipe_as(file, from)
    }
}

fn read_stdin(from: &Capture) -> Result<Reader, FormatError> {
    if io::IsTerminal::is_terminal(&io::stdin()) {
        return refuse("it is a terminal; pipe a file into it");
    }
    // After `< song.dsf` it is the file itself, with the tags at its end in reach.
    #[cfg(unix)]
    {
        let mut file = File::from(std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned()?);
        if file.metadata()?.is_file() && io::Seek::stream_position(&mut file)? == 0 {
            return Reader::new_as(file, from);
        }
    }
    Reader::from_pipe_as(io::stdin(), from)
}
