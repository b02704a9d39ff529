//! The reports, for people.

use std::fmt;

use onebit_formats::sdi::{Breach, Bursts, ChannelStatus, ControlPacket};
use onebit_formats::sdi::{GROUP_CHANNELS, GroupReport, RateCode};

use super::extract::Extracted;
use crate::rate;
use crate::text::counted;

const PLACES_SHOWN: usize = 4;

/// A heading and its text.
type Row = (String, String);

impl fmt::Display for Extracted {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let lines = (self.rows().into_iter()).map(|(name, value)| format!("{name:12}{value}"));
        out.write_str(&lines.collect::<Vec<_>>().join("\n"))
    }
}

impl Extracted {
    fn rows(&self) -> Vec<Row> {
        let (report, mut rows) = (&self.report, Vec::new());
        if let Some(raster) = report.raster {
            let seconds = (report.lines * raster.line_clocks() as u64) as f64 / raster.clock_hz();
            let lines = counted(report.lines, "line");
            rows.push((
                "video".into(),
                format!("{raster}, {lines} ({seconds:.3} s)"),
            ));
        }
        if let Some(traffic) = &self.traffic
            && let Some(destination) = traffic.destination
        {
            let text = format!(
                "to {destination}: {} datagrams, {} lost, {} reordered, {} discarded",
                traffic.datagrams, traffic.lost, traffic.reordered, traffic.discarded
            );
            rows.push(("stream".into(), text));
        }
        let packets = format!(
            "{} of audio data, {} corrected, {} uncorrectable; {} of other data",
            report.packets, report.corrected, report.uncorrectable, report.other_packets
        );
        rows.push(("packets".into(), packets));
        rows.extend(report.groups.iter().flat_map(group_rows));
        if report.breaches.is_empty() {
            rows.push(("breaches".into(), "none".into()));
        }
        rows.extend((report.breaches.iter()).map(|found| ("breach".into(), breach(found))));
        rows
    }
}

/// The number, from 1, of a group's first channel.
pub fn first_channel(group: &GroupReport) -> usize {
    usize::from(group.group) * GROUP_CHANNELS + 1
}

/// Such as `channel 1, 2`.
pub fn named_channels(numbers: &[usize]) -> String {
    let numbers: Vec<_> = numbers.iter().map(usize::to_string).collect();
    format!("channel {}", numbers.join(", "))
}

/// Each run of channels that are alike, with its name. The first has the number `first`.
fn alike<T: PartialEq>(channels: &[T], first: usize) -> impl Iterator<Item = (String, &T)> {
    let mut numbers = first..;
    channels.chunk_by(PartialEq::eq).map(move |run| {
        let numbers: Vec<_> = numbers.by_ref().take(run.len()).collect();
        (named_channels(&numbers), &run[0])
    })
}

/// Such as `channel 1, 2: 30 bursts of AC-3 in 16-bit words`, for all channels that have bursts.
pub fn carriers(channels: &[Option<Bursts>], first: usize) -> Vec<String> {
    let describe = |(channels, bursts): (String, &Option<Bursts>)| {
        let bursts = (*bursts)?;
        let by_number = || format!("data type {}", bursts.data_type);
        let kind = bursts.codec().map_or_else(by_number, str::to_owned);
        let (count, bits) = (counted(bursts.count, "burst"), bursts.word_bits);
        Some(format!("{channels}: {count} of {kind} in {bits}-bit words"))
    };
    alike(channels, first).filter_map(describe).collect()
}

pub fn hexadecimal(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| format!("{byte:02X}"))
        .collect::<Vec<_>>()
        .join(" ")
}

fn group_rows(group: &GroupReport) -> Vec<Row> {
    let measured =
        (group.measured_rate).map_or(String::new(), |hertz| format!(" (measured {hertz:.1} Hz)"));
    let (rate, concealed) = (rate::show(group.rate), group.concealed);
    let samples = counted(group.packets + concealed, "sample");
    let mut rows = vec![(
        format!("group {}", group.group + 1),
        format!("{rate}{measured}, {samples}, {concealed} concealed"),
    )];
    let mut row = |name: &str, text| rows.push((format!("  {name}"), text));
    let first = first_channel(group);
    row("control", counted(group.control_packets, "packet"));
    for packet in &group.controls {
        row("", control(packet, first));
    }
    for (channels, block) in alike(&group.channel_status, first) {
        let text = (block.as_ref()).map_or("no whole block".into(), channel_status);
        row("status", format!("{channels}: {text}"));
    }
    for text in carriers(&group.bursts, first) {
        row("non-audio", text);
    }
    for (channel, &count) in (first..)
        .zip(&group.invalid)
        .filter(|(_, count)| **count > 0)
    {
        let samples = counted(count, "sample");
        row(
            "invalid",
            format!("channel {channel}: {samples} with the V bit"),
        );
    }
    rows
}

fn control(packet: &ControlPacket, first_channel: usize) -> String {
    let rate = match packet.rate {
        RateCode::Reserved(code) => format!("reserved rate {code}"),
        code => code.hertz().map_or("free running".into(), rate::show),
    };
    let clock = if packet.asynchronous {
        "asynchronous"
    } else {
        "locked"
    };
    let frame = match packet.frame_number {
        0 => "no frame numbers".into(),
        number => format!("from frame {number}"),
    };
    let active: Vec<_> = (first_channel..)
        .zip(packet.active)
        .filter_map(|(channel, on)| on.then_some(channel))
        .collect();
    let delays = match packet.delays {
        [None, None] => "no delay given".into(),
        delays => format!(
            "delays {} samples",
            delays
                .map(|delay| delay.map_or("none".into(), |samples| samples.to_string()))
                .join(" and ")
        ),
    };
    format!("{rate}, {clock}, {frame}, active {active:?}, {delays}")
}

fn channel_status(block: &ChannelStatus) -> String {
    if *block == ChannelStatus::default() {
        return "all zeros".into();
    }
    let [body @ .., crc] = &block.0;
    let last_used = body.iter().rposition(|&byte| byte != 0).unwrap_or(0);
    let zeros = if last_used + 1 < body.len() {
        " 00.."
    } else {
        ""
    };
    let mut parts = vec![format!(
        "{}{zeros} {crc:02X}",
        hexadecimal(&body[..=last_used])
    )];
    parts.push(
        if block.is_professional() {
            "professional"
        } else {
            "consumer"
        }
        .into(),
    );
    parts.push(if block.is_pcm() { "PCM" } else { "not PCM" }.into());
    parts.extend(block.rate().map(rate::show));
    if block.is_professional() {
        parts.push(
            if block.has_wrong_crc() {
                "CRC wrong"
            } else {
                "CRC right"
            }
            .into(),
        );
    }
    parts.join(", ")
}

fn breach(breach: &Breach) -> String {
    let group = breach
        .group
        .map_or(String::new(), |group| format!("group {}: ", group + 1));
    let places = breach.places.iter().take(PLACES_SHOWN);
    let places: Vec<_> = places
        .map(|place| format!("frame {} line {}", place.frame, place.line))
        .collect();
    let more = if breach.count > places.len() as u64 {
        ", ..."
    } else {
        ""
    };
    format!(
        "{group}{}; {}: {}{more}",
        breach.rule,
        counted(breach.count, "time"),
        places.join(", ")
    )
}
