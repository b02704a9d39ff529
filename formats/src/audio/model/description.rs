//! What a file holds, whatever its format.

use super::error::Result;
use super::kinds::{Encoding, Format};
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
    /// When the recording began, in samples since midnight.
    pub time_reference: Option<u64>,
    /// Header fields that only this format has, by name, ready to show. Writers ignore them.
    pub details: Vec<(&'static str, String)>,
    /// Each departure from the format's rules. Writers ignore them.
    pub warnings: Vec<String>,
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
            time_reference: None,
            details: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// The length in seconds, if known.
    pub fn seconds(&self) -> Option<f64> {
        Some(self.samples? as f64 / f64::from(self.rate))
    }

    /// The same audio at another rate: the length and the time reference are counted anew.
    pub fn at_rate(&self, rate: u32) -> Self {
        let recount = |samples: u64| {
            let from = u128::from(self.rate.max(1));
            u64::try_from((u128::from(samples) * u128::from(rate) + from / 2) / from).ok()
        };
        Self {
            rate,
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
            Format::Flac => ("the PCM rate of FLAC in Hz", limits::FLAC_RATE),
            _ => ("the PCM rate in Hz", limits::PCM_RATE),
        };
        limits::check(what, self.rate.into(), range)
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

    /// Adds a warning, unless it is there already.
    pub(crate) fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}
