//! The warnings of an extraction: all that the audio lacks, or holds without being sound.

use std::net::SocketAddr;

use onebit_formats::sdi::{
    ChannelStatus, ControlPacket, GROUP_CHANNELS, GroupReport, Report, Rule, Traffic,
};

use super::text::{carriers, first_channel, named_channels};
use crate::rate;
use crate::text::counted;

/// What in the file was not read.
pub fn of_the_file(
    traffic: Option<&Traffic>,
    wanted: Option<SocketAddr>,
    unread_words: u64,
) -> Vec<String> {
    let mut warnings = Vec::new();
    if unread_words > 0 {
        warnings.push(format!(
            "about {unread_words} words are in no line of HD video, and were passed over"
        ));
    }
    let Some(traffic) = traffic else {
        warnings
            .extend(wanted.map(|_| "raw words have no streams, so --stream does nothing".into()));
        return warnings;
    };
    if traffic.cut_short {
        warnings.push("the capture ends within a packet, or has one of an impossible length; it was read up to there".into());
    }
    if traffic.restarts > 0 {
        warnings.push(format!(
            "the stream has {} of over ten seconds, which the audio leaves out",
            counted(traffic.restarts, "leap")
        ));
    }
    if traffic.unusable > 0 {
        warnings.push(format!(
            "{} of the stream's sender could not be used: cut short, not HD, or of another RTP source",
            counted(traffic.unusable, "datagram")
        ));
    }
    let (same, others): (Vec<SocketAddr>, _) =
        (traffic.other_streams.iter()).partition(|&&other| Some(other) == traffic.destination);
    if let [destination] = same[..] {
        warnings.push(format!(
            "more than one source sends to {destination}; only the first was read"
        ));
    }
    if !others.is_empty() {
        warnings.push(format!(
            "the capture has more streams, to {others:?}; choose one with --stream"
        ));
    }
    warnings
}

/// What the chosen groups lack, and which of their channels are not sound.
pub fn of_the_signal(report: &Report, chosen: &[GroupReport]) -> Vec<String> {
    let mut warnings = Vec::new();
    for group in chosen {
        let number = group.group + 1;
        if group.concealed > 0 {
            warnings.push(format!(
                "group {number} lacks {} of {} samples, which are concealed; a long gap is silence",
                group.concealed, report.samples
            ));
        }
        let noise = |found| format!("{found}; they are unchanged, and are noise if played as PCM");
        warnings.extend(
            carriers(&group.bursts, first_channel(group))
                .into_iter()
                .map(noise),
        );
        let is_other_data = |at: usize| {
            group.bursts[at].is_none()
                && group.channel_status[at].is_some_and(|block| !block.is_pcm())
        };
        warnings.extend(about(
            group,
            is_other_data,
            "marked as non-audio, and may be noise if played",
        ));
        let has_invalid = |at: usize| group.invalid[at] > 0;
        warnings.extend(about(
            group,
            has_invalid,
            "samples that the source marks as invalid are kept",
        ));
        let mut breaches = report.breaches.iter();
        if breaches
            .any(|breach| (breach.rule, breach.group) == (Rule::WrongRate, Some(group.group)))
        {
            warnings.push(format!(
                "group {number} is taken as {}, which it declares, but its samples come at {:.0} Hz",
                rate::show(group.rate),
                group.measured_rate.unwrap_or_default()
            ));
        }
    }
    let concealed: u64 = report.groups.iter().map(|group| group.concealed).sum();
    if report.uncorrectable > concealed {
        warnings.push(format!(
            "{} could not be repaired, and may be of a group that is missing here",
            counted(report.uncorrectable, "audio data packet")
        ));
    }
    let mut rules: Vec<_> = report
        .breaches
        .iter()
        .map(|breach| breach.rule.name())
        .collect();
    rules.dedup();
    if !rules.is_empty() {
        warnings.push(format!(
            "the signal breaks rules, which may cost audio: {}",
            rules.join(", ")
        ));
    }
    warnings
}

/// What comes with the samples, and has no place in an audio file.
pub fn of_an_audio_file(chosen: &[GroupReport]) -> Vec<String> {
    let of_group = |group: &GroupReport| {
        let has_emphasis = |at: usize| {
            (group.channel_status[at].as_ref()).is_some_and(ChannelStatus::has_emphasis)
        };
        let has_delay = |at: usize| {
            let is_delayed =
                |control: &ControlPacket| control.delays[at / 2].is_some_and(|delay| delay != 0);
            group
                .controls
                .iter()
                .any(|control| control.active[at] && is_delayed(control))
        };
        [
            about(
                group,
                has_emphasis,
                "the pre-emphasis is neither undone nor noted in the output",
            ),
            about(group, has_delay, "the declared delay is not applied"),
            about(
                group,
                |at| group.user_bits[at] > 0,
                "the user data in the U bits is left out",
            ),
        ]
    };
    chosen.iter().flat_map(of_group).flatten().collect()
}

/// Says `what` of those of a group's channels that pass the test, if any does.
fn about(group: &GroupReport, test: impl Fn(usize) -> bool, what: &str) -> Option<String> {
    let passing = (0..GROUP_CHANNELS).filter(|&at| test(at));
    let numbers: Vec<_> = passing.map(|at| first_channel(group) + at).collect();
    (!numbers.is_empty()).then(|| format!("{}: {what}", named_channels(&numbers)))
}
