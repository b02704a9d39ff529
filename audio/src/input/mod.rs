//! An audio file, or standard input, with its header read.

mod bit_queue;
mod excerpt;
mod memory;

use std::fs::File;
use std::io;
use std::path::Path;

use anyhow::Result;
use onebit_formats::audio::{Capture, Description, Error as FormatError, Reader};

use crate::{Encoding, Error, Format, Monitor};
pub(crate) use bit_queue::BitQueue;
use excerpt::Excerpt;
use memory::Memory;

type Inspector = dyn FnMut(&[f64]) -> Result<(), Error> + Send + Sync;

/// An open audio file of any supported format.
pub struct Input {
    name: String,
    audio: Audio,
    has_sure_length: bool,
    inspector: Option<Box<Inspector>>,
}

enum Audio {
    Whole(Box<Reader>),
    Part(Box<Excerpt>),
    Memory(Box<Memory>),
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
        let file = reader.description();
        let is_compressed = matches!(file.encoding, Encoding::Lossy | Encoding::Dst)
            || matches!(
                file.format,
                Format::Flac | Format::Mp4 | Format::Ogg | Format::WavPack
            );
        Ok(Self {
            has_sure_length: !is_compressed
                && !file.format.is_capture()
                && file.samples.is_some()
                && path.is_file(),
            audio: Audio::Whole(Box::new(reader)),
            name,
            inspector: None,
        })
    }

    /// So many `samples` of each channel, one or more, as [`Stream::bits`](crate::Stream::bits) gives them.
    #[doc(hidden)]
    pub fn of_bits(bytes: Vec<u8>, channels: usize, samples: u64, rate: u32) -> Self {
        Self::in_memory(Memory::of_bits(bytes, channels, samples, rate))
    }

    /// Whole frames of one channel or more, with full scale at 1.0.
    #[doc(hidden)]
    pub fn of_pcm(samples: Vec<f64>, channels: usize, rate: u32) -> Self {
        Self::in_memory(Memory::of_pcm(samples, channels, rate))
    }

    fn in_memory(memory: Memory) -> Self {
        Self {
            name: String::new(),
            audio: Audio::Memory(Box::new(memory)),
            has_sure_length: true,
            inspector: None,
        }
    }

    /// The same input under another name.
    #[doc(hidden)]
    pub fn named(self, name: String) -> Self {
        Self { name, ..self }
    }

    /// What to call the file in a message.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the header says.
    pub fn description(&self) -> &Description {
        match &self.audio {
            Audio::Whole(reader) => reader.description(),
            Audio::Part(part) => &part.description,
            Audio::Memory(memory) => &memory.description,
        }
    }

    /// Only reading shows whether a pipe or a compressed file has what its header promises.
    pub(crate) fn has_sure_length(&self) -> bool {
        self.has_sure_length
    }

    /// As [`Reader::limit_threads`].
    pub(crate) fn limit_threads(&mut self, threads: usize) {
        if let Audio::Whole(reader) = &mut self.audio {
            reader.limit_threads(threads);
        }
    }

    /// The parts of a whole, unread file from each of these rising places to the next, where
    /// `u64::MAX` is its end. They must be read in their order.
    pub(crate) fn cut(self, places: &[u64]) -> Result<Vec<Self>, Error> {
        let Audio::Whole(reader) = self.audio else {
            return Err(Error::Request(format!("{} is cut already", self.name)));
        };
        let parts = Excerpt::between(*reader, places).map_err(Error::reading(&self.name))?;
        let input = |part| Self {
            name: self.name.clone(),
            audio: Audio::Part(Box::new(part)),
            has_sure_length: self.has_sure_length,
            inspector: None,
        };
        Ok(parts.into_iter().map(input).collect())
    }

    /// Changes the tags or marks of a part that [`cut`](Self::cut) gave.
    pub(crate) fn edit_description(&mut self, edit: impl FnOnce(&mut Description)) {
        if let Audio::Part(part) = &mut self.audio {
            edit(&mut part.description);
        }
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

    /// Never fails: all audio that can be described can be decoded.
    pub fn check_readable(&self) -> Result<()> {
        Ok(())
    }

    /// Shows each block of PCM to `inspector` as the file has it. Its error ends the reading.
    pub(crate) fn inspect_pcm(
        &mut self,
        inspector: impl FnMut(&[f64]) -> Result<(), Error> + Send + Sync + 'static,
    ) {
        self.inspector = Some(Box::new(inspector));
    }

    /// As [`Reader::read_bits`].
    #[doc(hidden)]
    pub fn read_bits(&mut self, block: &mut Vec<u8>) -> Result<bool, Error> {
        let outcome = match &mut self.audio {
            Audio::Whole(reader) => reader.read_bits(block),
            Audio::Part(part) => part.read(&excerpt::BITS, block),
            Audio::Memory(memory) => Ok(memory.read_bits(block)),
        };
        outcome.map_err(Error::reading(&self.name))
    }

    /// As [`Reader::read_pcm`].
    #[doc(hidden)]
    pub fn read_pcm(&mut self, block: &mut Vec<f64>) -> Result<bool, Error> {
        let outcome = match &mut self.audio {
            Audio::Whole(reader) => reader.read_pcm(block),
            Audio::Part(part) => part.read(&excerpt::PCM, block),
            Audio::Memory(memory) => Ok(memory.read_pcm(block)),
        };
        let has_more = outcome.map_err(Error::reading(&self.name))?;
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
        return refuse(
            "it is a folder; name the files in it, or convert any audio in it with --out-dir",
        );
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
