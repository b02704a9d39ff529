//! Uncompressed files, whose header is written again as they grow.

use std::io::{Seek, SeekFrom, Write};

use crate::audio::model::Result;

pub trait Destination: Write + Seek + Send {}
impl<T: Write + Seek + Send> Destination for T {}

/// How much audio a file has so far.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub bytes: u64,
    /// In each channel.
    pub samples: u64,
    pub finished: bool,
}

/// What stands around the samples of an uncompressed format.
pub trait Container: Send {
    /// All that comes before the audio. Its length does not depend on `audio`.
    fn header(&self, audio: Extent) -> Vec<u8>;

    /// All that comes after the audio.
    fn trailer(&self, _audio: Extent) -> Vec<u8> {
        Vec::new()
    }
}

/// A file of a header, uncompressed audio and a trailer.
pub struct Plain<'a> {
    file: Box<dyn Destination + 'a>,
    container: Box<dyn Container>,
    pub audio_bytes: u64,
}

impl<'a> Plain<'a> {
    pub fn start(file: Box<dyn Destination + 'a>, container: Box<dyn Container>) -> Result<Self> {
        let mut plain = Self {
            file,
            container,
            audio_bytes: 0,
        };
        plain.update(0, false).map(|()| plain)
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write_all(bytes)?;
        self.audio_bytes += bytes.len() as u64;
        Ok(())
    }

    /// Makes the header tell of the audio so far; if that is all, adds the trailer too.
    pub fn update(&mut self, samples: u64, finished: bool) -> Result<()> {
        let audio = Extent {
            bytes: self.audio_bytes,
            samples,
            finished,
        };
        if finished {
            self.file.write_all(&self.container.trailer(audio))?;
        }
        let header = self.container.header(audio);
        self.file.rewind()?;
        self.file.write_all(&header)?;
        self.file
            .seek(SeekFrom::Start(header.len() as u64 + audio.bytes))?;
        Ok(self.file.flush()?)
    }
}
