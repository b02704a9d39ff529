//! Writes any supported format, from samples in any order of speakers.

use std::io::{Seek, Write};

use super::formats::capture::stimulus::{self, Stimulus};
use super::formats::{dsdiff, dsf, flac, wav, wsd};
use super::model::{Description, Encoding, Error, Format, Reorder, Result, SILENCE};
use super::parts::{Container, Destination, Plain, pcm, pipe::Pipe};
use super::{dop, fit, promise};

enum Body<'a> {
    Plain(Plain<'a>),
    Dsf(Plain<'a>, dsf::Blocks),
    Flac(Box<flac::Encoder<'a>>),
    Stimulus(Stimulus<'a>),
}

/// Writes WSD, DSF, DSDIFF, WAV or FLAC, or a bench's stimulus. The file is whole only after [`finish`](Self::finish).
///
/// Uncompressed audio goes straight to the file, so write large blocks.
pub struct Writer<'a> {
    body: Body<'a>,
    /// What is in the file: for DoP, the PCM words.
    stored: Description,
    reorder: Reorder,
    dop: Option<dop::Packer>,
    /// Samples of each channel that were written; for DoP, bits.
    samples: u64,
    /// Those that a header in a pipe has counted.
    promised: Option<u64>,
    bytes: Vec<u8>,
}

impl<'a> Writer<'a> {
    /// Starts a file. WSD, DSF and DSDIFF take [`Encoding::OneBit`]; WAV and FLAC take
    /// [`Encoding::Dop`] or integers of 16, 24 or 32 bits, and WAV 32-bit floats too. Text, packed
    /// bits and NumPy's arrays take [`Encoding::OneBit`]; text takes integers too, and arrays any PCM.
    pub fn new(file: impl Write + Seek + Send + 'a, description: &Description) -> Result<Self> {
        Self::start(Box::new(file), description, false)
    }

    /// The same where there is no going back. WAV and FLAC do without the description's length;
    /// the other formats need it. [`finish`](Self::finish) fails if it has proved wrong.
    pub fn to_pipe(pipe: impl Write + Send + 'a, description: &Description) -> Result<Self> {
        Self::start(Box::new(Pipe::new(pipe)), description, true)
    }

    fn start(
        file: Box<dyn Destination + 'a>,
        description: &Description,
        is_pipe: bool,
    ) -> Result<Self> {
        let mut stored = fit::as_stored(description)?;
        let reorder = fit::place_speakers(&mut stored);
        fit::name_what_is_left_out(&mut stored);
        let plain = |file, container: Box<dyn Container>| match is_pipe {
            true => Plain::start(file, Box::new(promise::settle(&*container, description)?)),
            false => Plain::start(file, container),
        };
        let body = match stored.format {
            Format::Wsd => Body::Plain(plain(file, wsd::container(&mut stored))?),
            Format::Dsdiff => Body::Plain(plain(file, dsdiff::container(&mut stored))?),
            Format::Dsf => Body::Dsf(
                plain(file, dsf::container(&mut stored))?,
                dsf::Blocks::new(stored.channels),
            ),
            Format::Flac => Body::Flac(Box::new(flac::Encoder::new(file, &mut stored)?)),
            format if format.is_capture() => {
                let file = plain(file, stimulus::container(&stored))?;
                Body::Stimulus(Stimulus::new(file, &stored))
            }
            _ => Body::Plain(plain(file, wav::container(&mut stored))?),
        };
        let dop = (description.encoding == Encoding::Dop).then(dop::Packer::default);
        Ok(Self {
            body,
            stored,
            reorder,
            dop,
            samples: 0,
            promised: promise::samples(description).filter(|_| is_pipe),
            bytes: Vec::new(),
        })
    }

    /// What the format could not hold as it was given.
    pub fn warnings(&self) -> &[String] {
        &self.stored.warnings
    }

    /// Says that this file is played straight after others, which hold `samples` in each channel
    /// with their padding. DoP's markers then alternate across the join. Call it before writing.
    pub fn follow(&mut self, samples: u64) {
        if let Some(packer) = &mut self.dop {
            packer.is_odd = samples.div_ceil(dop::SAMPLES_PER_WORD.into()) % 2 == 1;
        }
    }

    /// Appends whole frames of PCM. For integers they are rounded and clipped, with no dither.
    pub fn write_pcm(&mut self, samples: &[f64]) -> Result<()> {
        if let Encoding::Int(bits) = self.stored.encoding {
            let integers: Vec<i32> = samples
                .iter()
                .map(|&sample| pcm::round(sample, bits.into()))
                .collect();
            return self.write_integers(&integers);
        }
        self.samples += self.frames(samples.len(), false)?;
        let samples = self.reorder.applied(samples);
        pcm::pack::<_, 4>(&samples, &mut self.bytes, |sample| {
            (sample as f32).to_le_bytes()
        });
        self.write_packed()
    }

    /// Appends whole frames of integer PCM, which must lie within the range of the file's bits.
    pub fn write_integers(&mut self, samples: &[i32]) -> Result<()> {
        self.samples += self.frames(samples.len(), false)?;
        self.store_integers(samples)
    }

    /// Appends 1-bit audio, as many bytes for each channel.
    pub fn write_bits(&mut self, bytes: &[u8]) -> Result<()> {
        self.samples += 8 * self.frames(bytes.len(), true)?;
        if let Some(packer) = &mut self.dop {
            let words = packer.pack(bytes, self.stored.channels);
            return self.store_integers(&words);
        }
        let bytes = self.reorder.applied(bytes);
        match &mut self.body {
            Body::Plain(file) => file.write(&bytes),
            Body::Dsf(file, blocks) => file.write(blocks.push(&bytes)),
            Body::Stimulus(file) => file.write_bits(&bytes),
            Body::Flac(_) => unreachable!("FLAC holds bits only as DoP"),
        }
    }

    /// Says that the last `count` bits (up to 7) of each channel only fill up their byte.
    /// DSF, text and arrays, which count single samples, leave them out.
    pub fn discount_padding(&mut self, count: u8) {
        if self.stored.format.bits_grain() == 1 {
            self.samples = self.samples.saturating_sub(count.min(7).into());
        }
    }

    /// Brings the header up to date, so that the file opens even if it is never finished.
    /// Of such a WSD or WAV file, a [`Reader`](super::Reader) also finds the audio that came later.
    pub fn checkpoint(&mut self) -> Result<()> {
        match &mut self.body {
            Body::Plain(file) => file.update(self.samples, false),
            Body::Dsf(file, _) => {
                file.update(8 * file.audio_bytes / self.stored.channels as u64, false)
            }
            Body::Stimulus(_) => Ok(()),
            // Each FLAC frame stands alone, and the header says that the length is unknown.
            Body::Flac(_) => Ok(()),
        }
    }

    /// Adds the padding that the format demands, and completes the header.
    pub fn finish(mut self) -> Result<()> {
        let holds_pairs_of_bytes = self.dop.is_some() || self.stored.format == Format::Wsd;
        if holds_pairs_of_bytes && !self.samples.is_multiple_of(16) {
            self.write_bits(&vec![SILENCE; self.stored.channels])?;
        }
        if let Some(promised) = self.promised.filter(|&count| count != self.samples) {
            return Err(Error::Unsupported(format!(
                "the header has gone out with the input's length, {promised} samples, but there are {}; \
                 write a file",
                self.samples
            )));
        }
        match self.body {
            Body::Plain(mut file) => file.update(self.samples, true),
            Body::Dsf(mut file, mut blocks) => {
                file.write(blocks.flush())?;
                file.update(self.samples, true)
            }
            Body::Flac(encoder) => encoder.finish(),
            Body::Stimulus(file) => file.finish(self.samples),
        }
    }

    fn frames(&self, length: usize, one_bit: bool) -> Result<u64> {
        let channels = self.stored.channels;
        if one_bit != (self.dop.is_some() || self.stored.encoding.is_one_bit()) {
            return Err(Error::Unsupported(
                "PCM and 1-bit audio cannot go into one file".into(),
            ));
        }
        if !length.is_multiple_of(channels) {
            let message = format!("{length} values do not divide among {channels} channels");
            return Err(Error::Unsupported(message));
        }
        Ok((length / channels) as u64)
    }

    fn store_integers(&mut self, samples: &[i32]) -> Result<()> {
        let samples = self.reorder.applied(samples);
        let bytes = &mut self.bytes;
        match (&mut self.body, self.stored.encoding) {
            (Body::Flac(encoder), _) => return encoder.write(&samples),
            (Body::Stimulus(file), Encoding::Int(bits)) => {
                return file.write_integers(&samples, bits);
            }
            (_, Encoding::Int(16)) => pcm::pack::<_, 2>(&samples, bytes, i32::to_le_bytes),
            (_, Encoding::Int(24)) => pcm::pack_24(&samples, bytes),
            (_, Encoding::Int(_)) => pcm::pack::<_, 4>(&samples, bytes, i32::to_le_bytes),
            _ => {
                return Err(Error::Unsupported(
                    "integers cannot go into a file of floats".into(),
                ));
            }
        }
        self.write_packed()
    }

    fn write_packed(&mut self) -> Result<()> {
        match &mut self.body {
            Body::Plain(file) => file.write(&self.bytes),
            Body::Stimulus(stimulus) => stimulus.file.write(&self.bytes),
            _ => unreachable!("only WAV and arrays hold plain PCM"),
        }
    }
}
