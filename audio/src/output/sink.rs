//! An audio file that is being written.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::Result;
use onebit_formats::audio::{Description, Error as FormatError, Writer};

use super::Output;
use super::spool::Spool;
use crate::Error;

/// A [`Writer`] on an [`Output`], whose errors name the file.
pub struct Sink {
    writer: Writer<'static>,
    path: PathBuf,
    place: Place,
}

enum Place {
    Temporary(Output),
    Final(File),
    Pipe,
}

impl Sink {
    /// Starts a file that appears at [`finish`](Self::finish), by the rules of [`Output::create`].
    pub fn create(
        path: &Path,
        description: &Description,
        force: bool,
        inputs: &[&Path],
    ) -> Result<Self> {
        let output = Output::create(path, force, inputs)?;
        let writer =
            Writer::new(Spool::new(output.handle()?), description).map_err(Error::writing(path))?;
        Ok(Self {
            writer,
            path: path.to_owned(),
            place: Place::Temporary(output),
        })
    }

    /// Starts a recording: the file appears at once, and stays whatever happens.
    pub fn in_place(
        path: &Path,
        description: &Description,
        force: bool,
        inputs: &[&Path],
    ) -> Result<Self> {
        let mut sink = Self::create(path, description, force, inputs)?;
        if let Place::Temporary(output) = sink.place {
            sink.place = Place::Final(output.handle()?);
            output.commit()?;
        }
        Ok(sink)
    }

    /// Starts a file on standard output, by the rules of [`Writer::to_pipe`].
    pub fn standard_output(description: &Description) -> Result<Self> {
        let path = PathBuf::from("standard output");
        if io::stdout().is_terminal() {
            let why = "standard output is a terminal; pipe it into a program or a file";
            return Err(Error::Request(why.into()).into());
        }
        // The standard library's own handle would search the audio for the ends of lines.
        #[cfg(unix)]
        let pipe = File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?);
        #[cfg(not(unix))]
        let pipe = io::stdout();
        let writer = Writer::to_pipe(BufWriter::new(pipe), description);
        Ok(Self {
            writer: writer.map_err(Error::writing(&path))?,
            path,
            place: Place::Pipe,
        })
    }

    /// What the format could not hold as it was given, each with the file's name.
    pub fn warnings(&self) -> Vec<String> {
        let named = |warning| format!("{}: {warning}", self.path.display());
        self.writer.warnings().iter().map(named).collect()
    }

    /// Appends byte-interleaved bits, the earliest sample in each byte's top bit.
    pub fn write_bits(&mut self, bytes: &[u8]) -> Result<()> {
        self.with_writer(|writer| writer.write_bits(bytes))
    }

    /// Appends interleaved PCM with full scale at 1.0. It is rounded, with no dither.
    pub fn write_pcm(&mut self, samples: &[f64]) -> Result<()> {
        self.with_writer(|writer| writer.write_pcm(samples))
    }

    /// Appends interleaved integers of the file's own size.
    pub fn write_integers(&mut self, samples: &[i32]) -> Result<()> {
        self.with_writer(|writer| writer.write_integers(samples))
    }

    /// Brings the header up to date. A recording is also flushed to the disk, which may block
    /// for a while.
    pub fn checkpoint(&mut self) -> Result<()> {
        self.with_writer(Writer::checkpoint)?;
        match &self.place {
            Place::Final(file) => Ok(file.sync_data().map_err(Error::writing(&self.path))?),
            Place::Temporary(_) | Place::Pipe => Ok(()),
        }
    }

    /// Completes the file and gives it its name.
    pub fn finish(self) -> Result<()> {
        self.writer.finish().map_err(Error::writing(&self.path))?;
        match self.place {
            Place::Temporary(output) => output.commit(),
            Place::Pipe => Ok(()),
            Place::Final(file) => Ok(file.sync_data().map_err(Error::writing(&self.path))?),
        }
    }

    /// Says that the last `bits` of each channel only fill a byte up, for formats that count samples.
    pub fn discount_padding(&mut self, bits: u8) {
        self.writer.discount_padding(bits);
    }

    /// As [`Writer::follow`].
    pub(crate) fn follow(&mut self, samples: u64) {
        self.writer.follow(samples);
    }

    fn with_writer(
        &mut self,
        step: impl FnOnce(&mut Writer<'static>) -> Result<(), FormatError>,
    ) -> Result<()> {
        Ok(step(&mut self.writer).map_err(Error::writing(&self.path))?)
    }
}
