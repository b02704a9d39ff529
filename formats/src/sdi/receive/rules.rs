//! The rules that a signal can break, and the record of where it did.

use std::{collections::BTreeMap, fmt};

/// Places kept for each breach, so that memory does not grow with a bad signal's length.
const MAX_PLACES: usize = 16;

/// A way to depart from BT.1365, or from the video and audio standards under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[expect(missing_docs, reason = "`Display` describes each")]
pub enum Rule {
    TimingWord,
    LineNumber,
    LineCrc,
    AudioInLuma,
    AudioAfterSwitch,
    TooManyPackets,
    PacketsApart,
    BlockNumber,
    ClockPhase,
    SampleOrder,
    ReservedBits,
    SubframeParity,
    InactiveChannel,
    StatusLength,
    StatusCrc,
    ControlDamaged,
    ControlMisplaced,
    ControlMissing,
    ControlRepeated,
    FrameNumber,
    WrongRate,
    DataAsPcm,
}

impl Rule {
    /// A name for programs, such as `line_crc`.
    pub fn name(self) -> &'static str {
        self.texts().0
    }

    fn texts(self) -> (&'static str, &'static str) {
        match self {
            Self::TimingWord => ("timing_word", "EAV or SAV is wrong or out of place"),
            Self::LineNumber => ("line_number", "the line number does not follow the last"),
            Self::LineCrc => ("line_crc", "the line CRC is wrong"),
            Self::AudioInLuma => ("audio_in_luma", "an audio data packet is in the Y stream"),
            Self::AudioAfterSwitch => (
                "audio_after_switch",
                "audio is on the line after a switching line",
            ),
            Self::TooManyPackets => (
                "too_many_packets",
                "a line has more than two packets of the group",
            ),
            Self::PacketsApart => ("packets_apart", "a gap comes before an audio data packet"),
            Self::BlockNumber => (
                "block_number",
                "the data block number does not follow the last",
            ),
            Self::ClockPhase => ("clock_phase", "the clock phase is longer than a line"),
            Self::SampleOrder => (
                "sample_order",
                "clock phase and position flag put a sample before the last",
            ),
            Self::ReservedBits => ("reserved_bits", "a reserved bit or code is used"),
            Self::SubframeParity => (
                "subframe_parity",
                "the source gave a sample the wrong P bit",
            ),
            Self::InactiveChannel => ("inactive_channel", "an inactive channel is not all zeros"),
            Self::StatusLength => ("status_length", "Z bits are not 192 samples apart"),
            Self::StatusCrc => ("status_crc", "the channel-status CRC is wrong"),
            Self::ControlDamaged => ("control_damaged", "a control packet is damaged"),
            Self::ControlMisplaced => (
                "control_misplaced",
                "a control packet is not in the Y stream two lines after a switching line",
            ),
            Self::ControlMissing => ("control_missing", "a field has audio but no control packet"),
            Self::ControlRepeated => (
                "control_repeated",
                "a field has more than one control packet",
            ),
            Self::FrameNumber => ("frame_number", "the audio frame number is out of sequence"),
            Self::WrongRate => ("wrong_rate", "samples do not come at the declared rate"),
            Self::DataAsPcm => ("data_as_pcm", "the channel status calls data bursts PCM"),
        }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.texts().1)
    }
}

/// A line of a signal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The video frame; the one that the signal starts in is 1.
    pub frame: u64,
    /// The line's number.
    pub line: u16,
}

/// Every time that one rule was broken, by one group or by the video.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Breach {
    /// The rule.
    pub rule: Rule,
    /// 0 to 3, or `None` for the video.
    pub group: Option<u8>,
    /// How often.
    pub count: u64,
    /// Where, for the first 16 times.
    pub places: Vec<Place>,
}

#[derive(Default)]
pub(super) struct Breaches {
    /// The line at hand.
    pub place: Place,
    found: BTreeMap<(Rule, Option<u8>), Breach>,
}

impl Breaches {
    pub fn note(&mut self, rule: Rule, group: Option<u8>) {
        let first = || Breach {
            rule,
            group,
            count: 0,
            places: Vec::new(),
        };
        let breach = self.found.entry((rule, group)).or_insert_with(first);
        breach.count += 1;
        if breach.places.len() < MAX_PLACES {
            breach.places.push(self.place);
        }
    }

    pub fn note_if(&mut self, broken: bool, rule: Rule, group: u8) {
        if broken {
            self.note(rule, Some(group));
        }
    }

    pub fn list(&self) -> Vec<Breach> {
        self.found.values().cloned().collect()
    }
}
