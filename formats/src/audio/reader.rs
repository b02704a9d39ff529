//! Tells a file's format from its content, and reads its samples.

use std::io::{Read, Seek};

use super::dop;
use super::formats::{aiff, caf, capture, dsdiff, dsf, flac, mp3, mp4, wav, wavpack, wsd};
use super::model::{Capture, Description, Error, Format, Result, SILENCE, Tags, limits, warning};
use super::parts::{Opened, Samples, Source, id3, packets};

/// How much of a file is looked at to tell its format.
const SNIFFED_BYTES: usize = 64;

/// Reads any supported audio file.
pub struct Reader {
    description: Description,
    samples: Samples,
    /// Samples of each channel that were read.
    position: u64,
    watch: dop::Watch,
}

impl Reader {
    /// Reads the header and tags of a file, from its start.
    pub fn new(file: impl Read + Seek + Send + Sync + 'static) -> Result<Self> {
        Self::new_as(file, &Capture::default())
    }

    /// Reads the header from a pipe. Tags that follow the audio are out of reach.
    pub fn from_pipe(pipe: impl Read + Send + Sync + 'static) -> Result<Self> {
        Self::from_pipe_as(pipe, &Capture::default())
    }

    /// As [`new`](Self::new), with what a capture does not say of itself.
    pub fn new_as(
        file: impl Read + Seek + Send + Sync + 'static,
        capture: &Capture,
    ) -> Result<Self> {
        Self::open(Source::file(file)?, capture)
    }

    /// As [`from_pipe`](Self::from_pipe), with what a capture does not say of itself.
    pub fn from_pipe_as(
        pipe: impl Read + Send + Sync + 'static,
        capture: &Capture,
    ) -> Result<Self> {
        Self::open(Source::pipe(pipe), capture)
    }

    fn open(mut source: Source, capture: &Capture) -> Result<Self> {
        let (mut leading_tags, mut warnings) = (Tags::default(), Vec::new());
        while capture.kind.is_none() && id3::read_at(&mut source, &mut leading_tags, &mut warnings)?
        {
        }
        if source.position() == 0 && source.peek(1)?.is_empty() {
            return Err(Error::Unsupported("the file is empty".into()));
        }
        source.start_here();
        let (mut description, samples) = match capture.kind {
            Some(kind) => capture::open(source, kind, capture)?,
            None => open_by_content(source, capture)?,
        };
        if !description.format.is_capture() && *capture != Capture::default() {
            description
                .warn("it is no capture, so --from-rate, --signal and the like are not used");
        }
        description.tags.overlay(leading_tags);
        warnings.iter().for_each(|it| description.warn(it));
        if std::mem::take(&mut description.tags.is_overfull) {
            let most = limits::TAGS;
            description.warn(format!(
                "the file has over {most} tags; the rest are skipped"
            ));
        }
        description.marks.sort_by_key(|mark| mark.sample);
        let samples = match samples {
            Samples::Pcm(pcm) => dop::detect(pcm, &mut description)?,
            other => other,
        };
        Ok(Self {
            description,
            samples,
            position: 0,
            watch: dop::Watch::default(),
        })
    }

    /// What the file holds. Warnings are added as damage is met, and once the samples have
    /// ended, their count is the true one.
    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Never fails: all audio that can be described can be decoded.
    pub fn check_readable(&self) -> Result<()> {
        Ok(())
    }

    /// The samples of each channel that were read or skipped.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// Keeps no more than so many cores busy. DST takes all of them otherwise.
    pub fn limit_threads(&mut self, threads: usize) {
        if let Samples::Bits(decoder) = &mut self.samples {
            decoder.limit_threads(threads);
        }
    }

    /// Moves on by up to so many samples of each channel, as far as the format allows without
    /// decoding them, and tells how far. The rest is for the caller to read and drop.
    pub fn skip(&mut self, samples: u64) -> Result<u64> {
        let file = &mut self.description;
        let left = file.samples.map(|all| all.saturating_sub(self.position));
        let samples = samples.min(left.unwrap_or(samples));
        let skipped = match &mut self.samples {
            Samples::Pcm(decoder) => decoder.skip(samples, file)?,
            Samples::Bits(decoder) => 8 * decoder.skip(samples / 8, file)?,
        };
        self.position += skipped;
        Ok(skipped)
    }

    /// Replaces `block` with the next frames of a PCM file. Gives `false` at the end.
    pub fn read_pcm(&mut self, block: &mut Vec<f64>) -> Result<bool> {
        let Samples::Pcm(decoder) = &mut self.samples else {
            return Err(Error::Unsupported(
                "the file holds 1-bit audio, not PCM".into(),
            ));
        };
        decoder.decode(block, &mut self.description)?;
        self.watch
            .check(block, self.position, &mut self.description);
        Ok(self.advance((block.len() / self.description.channels) as u64))
    }

    /// Replaces `block` with the next bytes of a 1-bit file, as many for each channel. Gives
    /// `false` at the end. A last byte that the samples do not fill is completed with silence.
    pub fn read_bits(&mut self, block: &mut Vec<u8>) -> Result<bool> {
        let Samples::Bits(decoder) = &mut self.samples else {
            return Err(Error::Unsupported(
                "the file holds PCM, not 1-bit audio".into(),
            ));
        };
        decoder.decode(block, &mut self.description)?;
        let channels = self.description.channels;
        let mut count = 8 * (block.len() / channels) as u64;
        let end = self.position + count;
        let spare = end - self.description.samples.unwrap_or(end).min(end);
        if count > 0 && (1..8).contains(&spare) {
            let padding = (1 << spare) - 1;
            for byte in block.iter_mut().rev().take(channels) {
                *byte = *byte & !padding | SILENCE & padding;
            }
            count -= spare;
        }
        Ok(self.advance(count))
    }

    fn advance(&mut self, count: u64) -> bool {
        self.position += count;
        if count == 0 {
            let found = self.position;
            match self.description.samples.replace(found) {
                Some(claimed) if claimed > found => self
                    .description
                    .warn(warning::cut_off(found, claimed, "samples")),
                Some(claimed) if claimed < found => {
                    self.description.warn(format!(
                        "the header counts {claimed} samples, but all {found} are read"
                    ));
                }
                _ => {}
            }
        }
        count > 0
    }
}

fn open_by_content(mut source: Source, options: &Capture) -> Result<Opened> {
    match source.peek(SNIFFED_BYTES)? {
        [b'1', b'b', b'i', b't', ..] => wsd::open(source),
        [b'D', b'S', b'D', b' ', ..] => dsf::open(source),
        [b'F', b'R', b'M', b'8', ..] => dsdiff::open(source),
        [b'f', b'L', b'a', b'C', ..] => flac::open(source),
        [b'w', b'v', b'p', b'k', ..] => wavpack::open(source),
        [b'O', b'g', b'g', b'S', ..] => packets::open(source, Format::Ogg),
        [b'c', b'a', b'f', b'f', ..] => caf::open(source),
        [_, _, _, _, b'f', b't', b'y', b'p', ..] => mp4::open(source),
        start if aiff::recognises(start) => aiff::open(source),
        start if wav::recognises(start) => wav::open(source),
        _ => match capture::recognise(&mut source, options)? {
            Some(kind) => capture::open(source, kind, options),
            None => mp3::open(source),
        },
    }
}
