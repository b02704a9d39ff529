//! What a de-embedder found.

use super::{Breach, Place};
use crate::sdi::{Bursts, ChannelStatus, ControlPacket, GROUP_CHANNELS, Raster};

/// What a whole signal held.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The video format of the last line, if there was one.
    pub raster: Option<Raster>,
    /// Lines of video.
    pub lines: u64,
    /// Samples in each channel, the concealed ones included: as many as last as long as the video.
    pub samples: u64,
    /// Audio data packets, whatever their state.
    pub packets: u64,
    /// Those with wrong bits that were all mended.
    pub corrected: u64,
    /// Those beyond repair.
    pub uncorrectable: u64,
    /// Packets of other ancillary data, which were passed over.
    pub other_packets: u64,
    /// The groups that carry audio, in order.
    pub groups: Vec<GroupReport>,
    /// The rules that the signal breaks.
    pub breaches: Vec<Breach>,
}

/// What one audio group held.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GroupReport {
    /// 0 to 3, for groups 1 to 4.
    pub group: u8,
    /// The sample rate in hertz: the control packets', else the channel status's, else as measured.
    pub rate: u32,
    /// The rate that the clock phases give, if there are enough of them.
    pub measured_rate: Option<f64>,
    /// Audio data packets whose samples were used.
    pub packets: u64,
    /// Samples in each channel that were made up, for packets that were lost, damaged or never sent.
    pub concealed: u64,
    /// For each channel, the samples that the source marked with the V bit.
    pub invalid: [u64; GROUP_CHANNELS],
    /// Control packets.
    pub control_packets: u64,
    /// The first of those, and each that differs from the one before in more than its frame
    /// number: 16 at most.
    pub controls: Vec<ControlPacket>,
    /// Each channel's last whole block; one with a wrong CRC only if there was no better.
    pub channel_status: [Option<ChannelStatus>; GROUP_CHANNELS],
    /// For each channel, the bursts of compressed audio or other data that it carries.
    pub bursts: [Option<Bursts>; GROUP_CHANNELS],
    /// For each channel, the samples whose U bit is set.
    pub user_bits: [u64; GROUP_CHANNELS],
    /// The first change of the rate at which samples come.
    pub rate_change: Option<RateChange>,
}

/// A change of a group's sample rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RateChange {
    /// Where it showed, which is up to 512 samples after it.
    pub place: Place,
    /// The rate before, in hertz.
    pub from: u32,
    /// The rate after.
    pub to: u32,
}
