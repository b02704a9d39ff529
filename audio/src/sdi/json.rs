//! The reports, for programs.

use onebit_formats::sdi::{
    Breach, Bursts, ChannelStatus, ControlPacket, GROUP_CHANNELS, GroupReport, Raster, Traffic,
};
use serde_json::{Value, json};

use super::extract::Extracted;
use super::text::hexadecimal;

impl Extracted {
    /// What `onebit sdi extract --json` prints.
    pub fn to_json(&self) -> Value {
        let Self { report, chosen, .. } = self;
        json!({
                "raster": report.raster.map(Raster::name),
                "lines": report.lines,
                "rate": chosen.first().map(|group| group.rate),
                "channels": chosen.len() * GROUP_CHANNELS,
                "samples": report.samples,
                "packets": report.packets,
                "corrected": report.corrected,
                "uncorrectable": report.uncorrectable,
                "concealed": report.groups.iter().map(|group| group.concealed).sum::<u64>(),
                "other_packets": report.other_packets,
                "groups": report.groups.iter().map(group).collect::<Value>(),
                "breaches": report.breaches.iter().map(breach).collect::<Value>(),
                "capture": self.traffic.as_ref().map(capture),
        "warnings": self.warnings,
            })
    }
}

/// For each channel, an object or null.
pub fn bursts(channels: &[Option<Bursts>]) -> Value {
    let object = |bursts: Bursts| {
        json!({
            "count": bursts.count,
            "data_type": bursts.data_type,
            "codec": bursts.codec(),
            "word_bits": bursts.word_bits,
            "paired": bursts.paired,
        })
    };
    channels.iter().map(|bursts| bursts.map(object)).collect()
}

fn group(group: &GroupReport) -> Value {
    json!({
        "group": group.group + 1,
        "rate": group.rate,
        "measured_rate": group.measured_rate,
        "packets": group.packets,
        "concealed": group.concealed,
        "invalid": group.invalid,
        "user_bits": group.user_bits,
        "bursts": bursts(&group.bursts),
        "control_packets": group.control_packets,
        "controls": group.controls.iter().map(control).collect::<Value>(),
        "channel_status": group.channel_status.map(|block| block.as_ref().map(channel_status)),
    })
}

fn control(packet: &ControlPacket) -> Value {
    json!({
        "frame_number": packet.frame_number,
        "rate": packet.rate.hertz(),
        "rate_code": packet.rate.bits(),
        "asynchronous": packet.asynchronous,
        "active": packet.active,
        "delays": packet.delays,
    })
}

fn channel_status(block: &ChannelStatus) -> Value {
    json!({
        "bytes": hexadecimal(&block.0),
        "professional": block.is_professional(),
        "pcm": block.is_pcm(),
        "rate": block.rate(),
        "wrong_crc": block.has_wrong_crc(),
    })
}

fn breach(breach: &Breach) -> Value {
    let places = breach
        .places
        .iter()
        .map(|place| json!({ "frame": place.frame, "line": place.line }));
    json!({
        "rule": breach.rule.name(),
        "text": breach.rule.to_string(),
        "group": breach.group.map(|group| group + 1),
        "count": breach.count,
        "places": places.collect::<Value>(),
    })
}

fn capture(traffic: &Traffic) -> Value {
    json!({
        "destination": traffic.destination,
        "datagrams": traffic.datagrams,
        "lost": traffic.lost,
        "reordered": traffic.reordered,
        "discarded": traffic.discarded,
        "restarts": traffic.restarts,
        "other_packets": traffic.other_packets,
        "unusable": traffic.unusable,
        "other_streams": traffic.other_streams,
        "cut_short": traffic.cut_short,
    })
}
