//! Files as they come from a network or a capture card.

use std::{sync::LazyLock, time::Duration};

use onebit_formats::sdi::*;
use pcap_file::pcapng::PcapNgWriter;
use pcap_file::pcapng::blocks::{
    enhanced_packet::EnhancedPacketBlock, interface_description::InterfaceDescriptionBlock,
};

use crate::signal::{Extracted, Signal, settings};

const FRAME_DATAGRAMS: usize = 2249;
/// Where things stand in an Ethernet frame of the writer's.
const UDP: usize = 34;
const RTP: usize = 42;
const MEDIA: usize = 62;

struct Recording {
    header: Vec<u8>,
    packets: Vec<Vec<u8>>,
    sent: Vec<[i32; CHANNELS]>,
}

/// Four frames of 720p59.94 with two groups.
static RECORDING: LazyLock<Recording> = LazyLock::new(|| {
    let mut signal = Signal::new(&settings("720p59.94", 48_000, 8));
    let file = signal.file(4 * 750, Container::Pcap);
    let packets = file[24..]
        .chunks(16 + MEDIA + 1376)
        .map(|record| record[16..].to_vec())
        .collect();
    Recording {
        header: file[..24].to_vec(),
        packets,
        sent: signal.sent,
    }
});

fn pcap(packets: &[Vec<u8>]) -> Vec<u8> {
    let mut file = RECORDING.header.clone();
    for packet in packets {
        file.extend(
            [0, 0, packet.len() as u32, packet.len() as u32]
                .map(u32::to_le_bytes)
                .as_flattened(),
        );
        file.extend(packet);
    }
    file
}

fn after(edit: impl FnOnce(&mut Vec<Vec<u8>>)) -> Extracted {
    let mut packets = RECORDING.packets.clone();
    edit(&mut packets);
    Extracted::from_file(&pcap(&packets)).unwrap()
}

#[track_caller]
fn assert_whole(extracted: &Extracted) {
    assert_eq!(
        (extracted.compare(&RECORDING.sent), extracted.rules()),
        (vec![0, 0], vec![])
    );
}

#[test]
fn every_raster_is_found_in_both_containers() {
    for &raster in Raster::ALL {
        for container in [Container::Pcap, Container::Raw] {
            let mut signal = Signal::new(&Settings::new(raster, 44_100, 2));
            let extracted = Extracted::from_file(&signal.file(60, container)).unwrap();
            assert_eq!(
                (extracted.compare(&signal.sent), extracted.rules()),
                (vec![0], vec![])
            );
            assert_eq!(extracted.report.raster, Some(raster), "{container:?}");
        }
    }
}

#[test]
fn datagrams_have_the_headers_of_st_2022_6() {
    assert_whole(&after(|_| {}));
    let packets = &RECORDING.packets;
    assert_eq!(packets.len(), 4 * FRAME_DATAGRAMS);
    let marked: Vec<_> = (1..)
        .zip(packets)
        .filter(|(_, packet)| packet[RTP + 1] & 0x80 != 0)
        .map(|(n, _)| n)
        .collect();
    assert_eq!(marked, [1, 2, 3, 4].map(|frames| frames * FRAME_DATAGRAMS));
    let second_frame = &packets[FRAME_DATAGRAMS];
    assert_eq!(
        second_frame[RTP + 4..][..4],
        450_450_u32.to_be_bytes(),
        "27 MHz for 1001/60000 s"
    );
    assert_eq!(
        second_frame[RTP + 12..][..13],
        [0x08, 1, 0, 0, 0x03, 0x01, 0x11, 0, 0xFF, 0xFF, 0xF0, 0, 0]
    );
}

#[test]
fn pcapng_with_vlan_tags_time_stamps_and_other_traffic() {
    let mut writer = PcapNgWriter::new(Vec::new()).unwrap();
    writer
        .write_pcapng_block(InterfaceDescriptionBlock::new(
            pcap_file::DataLink::ETHERNET,
            0,
        ))
        .unwrap();
    let mut write = |data: Vec<u8>| {
        let (interface_id, original_len) = (0, data.len() as u32);
        let block = EnhancedPacketBlock {
            interface_id,
            timestamp: Duration::ZERO,
            original_len,
            data: data.into(),
            options: vec![],
        };
        writer.write_pcapng_block(block).unwrap();
    };
    for (at, packet) in RECORDING.packets.iter().enumerate() {
        let mut tagged = packet.clone();
        tagged[RTP + 15] = 0x60;
        tagged.splice(MEDIA..MEDIA, [1, 2, 3, 4]);
        [17, UDP + 5]
            .into_iter()
            .for_each(|length| tagged[length] += 4);
        tagged.splice(12..12, [0x88, 0xA8, 0, 7, 0x81, 0x00, 0, 42]);
        write(tagged);
        if at % 100 == 0 {
            let mut other_stream = packet.clone();
            other_stream[UDP + 3] += 2;
            [other_stream, packet[..100].to_vec(), vec![0xFF; 60], vec![]]
                .into_iter()
                .for_each(&mut write);
        }
    }
    let extracted = Extracted::from_file(&writer.into_inner()).unwrap();
    assert_whole(&extracted);
    assert_eq!(extracted.traffic.other_packets, 4 * 90);
    assert_eq!(
        extracted.traffic.other_streams,
        ["239.0.0.1:20002".parse().unwrap()]
    );
}

#[test]
fn reordered_and_repeated_datagrams_do_no_harm() {
    let mut random = fastrand::Rng::with_seed(6);
    let extracted = after(|packets| {
        packets.extend_from_within(8000..8010);
        packets.chunks_mut(3000).for_each(|run| random.shuffle(run));
    });
    assert_whole(&extracted);
    assert_eq!(
        (extracted.traffic.lost, extracted.traffic.discarded),
        (0, 10)
    );
}

#[test]
fn datagrams_of_the_stream_that_cannot_be_used_are_counted() {
    let extracted = after(|packets| {
        packets[8000..8500]
            .iter_mut()
            .for_each(|cut| cut.truncate(200));
        packets[8500..]
            .iter_mut()
            .for_each(|sd| sd[RTP + 16] = 0x01);
    });
    assert_eq!(
        extracted.traffic.unusable as usize,
        4 * FRAME_DATAGRAMS - 8000
    );
}

#[test]
fn a_lost_datagram_costs_only_the_packets_in_it() {
    // Line 101's EAV is 1,076 bytes into datagram 299, and its first packet ends within it too.
    let per_line = |line: usize| line * 4125 / 1376;
    let extracted = after(|packets| drop(packets.remove(per_line(100) + 2)));
    assert_whole(&extracted);
    let extracted = after(|packets| drop(packets.remove(per_line(100))));
    assert_eq!(
        (extracted.compare(&RECORDING.sent), extracted.rules()),
        (vec![1, 1], vec![])
    );
    assert_eq!(
        (extracted.traffic.lost, extracted.report.uncorrectable),
        (1, 0)
    );
}

#[test]
fn audio_keeps_its_place_across_every_kind_of_loss() {
    let edge = FRAME_DATAGRAMS;
    for lost in [
        edge - 1..edge,
        edge..edge + 1,
        edge - 5..edge + 5,
        500..1216,
        100..3 * edge + 7,
    ] {
        let extracted = after(|packets| drop(packets.drain(lost.clone())));
        let concealed = extracted.compare(&RECORDING.sent)[0] as usize;
        assert!(
            concealed <= lost.len() * 801 / edge + 3,
            "{concealed} for {lost:?}"
        );
        assert_eq!(
            (extracted.traffic.lost as usize, extracted.rules()),
            (lost.len(), vec![])
        );
    }
    let mut random = fastrand::Rng::with_seed(7);
    let extracted = after(|packets| {
        packets[10..8980]
            .iter_mut()
            .filter(|_| random.u8(..5) == 0)
            .for_each(Vec::clear)
    });
    assert!(extracted.compare(&RECORDING.sent)[0] < 801);
    assert_eq!(
        (extracted.report.uncorrectable, extracted.rules()),
        (0, vec![])
    );
}

#[test]
fn an_outage_longer_than_the_sequence_numbers_is_measured_by_time_stamps() {
    // 85 frames hold a whole number of frame sequences, and nearly three times 65,536 datagrams.
    let mut signal = Signal::new(&settings("720p59.94", 48_000, 8));
    (0..86 * 750).for_each(|_| _ = signal.next_line());
    let later = signal.file(750, Container::Pcap);
    let extracted = after(|packets| {
        packets.truncate(FRAME_DATAGRAMS);
        for (at, record) in later[24..].chunks(16 + MEDIA + 1376).enumerate() {
            let mut packet = record[16..].to_vec();
            packet[RTP + 2..][..2]
                .copy_from_slice(&((86 * FRAME_DATAGRAMS + at) as u16).to_be_bytes());
            packet[RTP + 4..][..4].copy_from_slice(&(86 * 450_450 + 200 * at as u32).to_be_bytes());
            packet[RTP + 13] = 86;
            packets.push(packet);
        }
    });
    assert_eq!(
        (extracted.compare(&signal.sent), extracted.rules()),
        (vec![68_068; 2], vec![])
    );
}

#[test]
fn a_file_may_start_and_end_anywhere() {
    let is_a_part = |extracted: Extracted, sent: &[[i32; CHANNELS]], at_least: usize| {
        let start = sent
            .iter()
            .position(|samples| *samples == extracted.frames[0].samples)
            .unwrap();
        assert!(extracted.frames.len() >= at_least);
        assert!(extracted.compare(&sent[start..][..extracted.frames.len()])[0] == 0);
        assert_eq!(extracted.rules(), []);
    };
    // Five datagrams in a row start at five different bits of a word.
    for start in 2100..2105 {
        let mut file = pcap(&RECORDING.packets[start..start + 300]);
        file.truncate(file.len() - 700);
        let extracted = Extracted::from_file(&file).unwrap();
        assert!(extracted.traffic.cut_short);
        is_a_part(extracted, &RECORDING.sent, 104);
    }
    let mut signal = Signal::new(&settings("1080p25", 48_000, 8));
    let raw = signal.file(600, Container::Raw);
    let extracted = Extracted::from_file(&raw[2 * 300_001..raw.len() - 1001]).unwrap();
    assert_eq!(extracted.report.raster.unwrap().to_string(), "1080p25");
    is_a_part(extracted, &signal.sent, 920);
}

#[test]
fn what_is_no_signal_is_refused_with_the_reason() {
    let refusal = |bytes: &[u8]| Extracted::from_file(bytes).err().unwrap().to_string();
    assert!(refusal(b"").contains("empty"));
    assert!(refusal(b"text").contains("neither pcap nor pcapng"));
    assert!(refusal(&RECORDING.header[..10]).contains("ends within its header"));
    assert!(refusal(&pcap(&[RECORDING.packets[0][..96].to_vec()])).contains("full length"));
    let mut standard_definition = RECORDING.packets[0].clone();
    standard_definition[RTP + 16] = 0x01;
    assert!(
        refusal(&pcap(&[standard_definition])).contains("not 1.485 Gbit/s HD-SDI (FRAME is 10h")
    );
    let mut endless = Reader::new(std::io::repeat(7)).unwrap();
    assert!(matches!(endless.next_line(), Err(Error::NoSignal(_))));
}

#[test]
fn mangled_files_never_panic() {
    let mut random = fastrand::Rng::with_seed(8);
    let raw = Signal::new(&settings("1080i50", 48_000, 16)).file(12, Container::Raw);
    let files = [pcap(&RECORDING.packets[2230..2280]), raw];
    let mut lines = 0;
    for round in 0..600 {
        let mut file = files[round % 2].clone();
        for _ in 0..random.usize(1..40) {
            // Aim at the headers of records and of lines.
            let at = [24 + random.usize(..50) * 1454, random.usize(..12) * 10_560][round % 2]
                + random.usize(..90);
            file[at] = random.u8(..);
        }
        let cut = random.usize(..file.len());
        file.drain(
            cut..file
                .len()
                .min(cut + random.usize(..3) * random.usize(..9000)),
        );
        lines += Extracted::from_file(&file).map_or(0, |extracted| extracted.report.lines);
    }
    assert!(
        lines > 3000,
        "most of them should still be read, but only {lines} lines were"
    );
}
