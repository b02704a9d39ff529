//! What a file holds, whatever its format.

use super::error::{Error, Result};
use super::kinds::{Encoding, Format, Id3Version};
use super::marks::Mark;
use super::speakers::Speaker;
use super::tags::Tags;
use super::{limits, speakers};

/// What a [`Reader`](crate::audio::Reader) found, or what a [`Writer`](crate::audio::Writer) is to write.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Description {
    /// The file format.
    pub format: Format,
    /// How the samples are stored.
    pub encoding: Encoding,
    /// Samples a second in each channel.
    pub rate: u32,
    /// The number of channels.
    pub channels: usize,
    /// Each channel's speaker in the order of the samples, or nothing if they are not named.
    pub speakers: Vec<Speaker>,
    /// Samples in each channel, if known. Writers count for themselves.
    pub samples: Option<u64>,
    /// Title, artist and so on.
    pub tags: Tags,
    /// The version of the ID3 tag that a writer makes of them. Readers leave it at its default.
    pub id3: Id3Version,
    /// When the recording began, in samples since midnight.
    pub time_reference: Option<u64>,
    /// Where tracks start and stop, in order of time.
    pub marks: Vec<Mark>,
    /// The parts of the file that are sound but not read, such as a chunk of an unknown kind.
    /// Writers warn that they are left out.
    pub unread: Vec<String>,
    /// Header fields that only this format has, by name, ready to show. Writers ignore them.
    pub details: Vec<(&'static str, String)>,
    /// Each departure from the format's rules. Writers ignore them.
    pub warnings: Vec<String>,
    /// What the reader chose or skipped in a capture, with no harm done. Writers ignore them.
    pub notes: Vec<String>,
}

impl Description {
    /// A description with no tags, and the speakers that are usual for so many channels.
    pub fn new(format: Format, encoding: Encoding, rate: u32, channels: usize) -> Self {
        Self {
            format,
            encoding,
            rate,
            channels,
            speakers: speakers::usual(channels),
            samples: None,
            tags: Tags::default(),
            id3: Id3Version::default(),
            time_reference: None,
            marks: Vec::new(),
            unread: Vec::new(),
            details: Vec::new(),
            warnings: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// The length in seconds, if known.
    pub fn seconds(&self) -> Option<f64> {
        Some(self.samples? as f64 / f64::from(self.rate))
    }

    /// The same audio at another rate: the length, time reference and marks are counted anew.
    pub fn at_rate(&self, rate: u32) -> Self {
        let recount = |samples: u64| {
            let from = u128::from(self.rate.max(1));
            u64::try_from((u128::from(samples) * u128::from(rate) + from / 2) / from).ok()
        };
        let mut marks = self.marks.clone();
        for mark in &mut marks {
            mark.sample = recount(mark.sample).unwrap_or(u64::MAX);
        }
        Self {
            rate,
            marks,
            samples: self.samples.and_then(recount),
            time_reference: self.time_reference.and_then(recount),
            ..self.clone()
        }
    }

    /// Checks the rate and the channel count against what the format can hold.
    pub(crate) fn check_shape(&self) -> Result<()> {
        let (what, range) = match self.format {
            Format::Wsd => ("the number of channels in WSD", limits::WSD_CHANNELS),
            Format::Flac => ("the number of channels in FLAC", limits::FLAC_CHANNELS),
            _ => ("the number of channels", limits::CHANNELS),
        };
        limits::check(what, self.channels as u64, range)?;
        let (what, range) = match self.format {
            Format::Wsd | Format::Dsf | Format::Dsdiff => {
                ("the 1-bit rate in Hz", limits::ONE_BIT_RATE)
            }
            format
                if (format.is_capture() || format == Format::WavPack)
                    && self.encoding.is_one_bit() =>
            {
                ("the 1-bit rate in Hz", limits::ONE_BIT_RATE)
            }
            Format::Flac => ("the PCM rate of FLAC in Hz", limits::FLAC_RATE),
            _ => ("the PCM rate in Hz", limits::PCM_RATE),
        };
        limits::check(what, self.rate.into(), range)
    }

    /// Refuses audio that has other channels or another rate from sample `at` on.
    pub(crate) fn check_unchanged(&self, channels: usize, rate: u32, at: u64) -> Result<()> {
        if (channels, rate) == (self.channels, self.rate) {
            return Ok(());
        }
        let shape = |channels: usize, rate: u32| match channels {
            1 => format!("1 channel at {rate} Hz"),
            _ => format!("{channels} channels at {rate} Hz"),
        };
        Err(Error::Unsupported(format!(
            "at {:.3} s (sample {at}) the audio changes from {} to {}; split the file there",
            at as f64 / f64::from(self.rate),
            shape(self.channels, self.rate),
            shape(channels, rate),
        )))
    }

    /// Takes a rate that a header gives as a float.
    pub(crate) fn round_rate(&mut self, rate: f64) {
        self.rate = rate.round() as u32;
        if rate.fract() != 0.0 {
            self.warn(format!(
                "the rate of {rate:.4} Hz is read as {} Hz",
                self.rate
            ));
        }
    }

    /// Takes the speakers that a header names. The channel count is trusted over them.
    pub(crate) fn name_speakers(&mut self, named: Vec<Speaker>) {
        if named.len() == self.channels {
            self.speakers = named;
            return;
        }
        if !named.is_empty() {
            let (speakers, channels) = (named.len(), self.channels);
            self.warn(format!(
            "the header names {speakers} speakers for {channels} channels; the names are ignored"
        ));
        }
        if self.channels > 2 {
            self.speakers.clear();
        }
    }

    /// Notes integer samples of so many bits, which may be more than the header said.
    pub(crate) fn admit_bits(&mut self, bits: u8) {
        if let Encoding::Int(stated) = self.encoding
            && stated < bits
        {
            self.warn(format!(
                "samples have {bits} bits, not the {stated} that the header gives"
            ));
            self.encoding = Encoding::Int(bits);
        }
    }

    /// Notes a part of the file that is not read.
    pub(crate) fn pass_over(&mut self, part: impl Into<String>) {
        let part = part.into();
        if self.unread.len() < limits::TAGS && !self.unread.contains(&part) {
            self.unread.push(part);
        }
    }

    /// Adds a warning, unless it is there already.
    pub(crate) fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}
