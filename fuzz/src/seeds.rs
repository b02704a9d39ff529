//! Small good files from our own writers.

use onebit_formats::audio::{Description, Encoding, Format, Mark, MarkKind};

use crate::audio::Contents;

/// Files of one, two and six channels in each encoding, with tags and without.
pub fn audio(format: Format, encodings: &[Encoding]) -> Vec<Vec<u8>> {
    let shapes = |&encoding| [1, 2, 6].map(|channels| file(format, encoding, channels));
    encodings.iter().flat_map(shapes).collect()
}

fn file(format: Format, encoding: Encoding, channels: usize) -> Vec<u8> {
    let rate = if encoding.is_one_bit() {
        2_822_400
    } else {
        44_100
    };
    let mut file = Description::new(format, encoding, rate, channels);
    if channels == 2 {
        file.time_reference = Some(123_456_789);
        file.marks = vec![Mark::new(32, MarkKind::Index, "Trio")];
        for (key, value) in [
            ("title", "Prelude"),
            ("artist", "Bartók"),
            ("genre", "(32)"),
            ("date", "2024-05-01T12:30:00+09:00"),
            ("comment", "交響曲"),
            ("take", "2"),
        ] {
            file.tags.set(key, value);
        }
    }
    let values = 0..68 * channels;
    let contents = Contents {
        file,
        bits: values.clone().map(|at| (at * 37) as u8).collect(),
        pcm: values.map(|at| (at as f64 / 9.0).sin() / 2.0).collect(),
    };
    contents.write().unwrap().0
}

/// The packets of a little-endian pcap file, as pcapng with one Ethernet interface.
pub fn pcapng(pcap: &[u8]) -> Vec<u8> {
    fn block(kind: u32, fields: &[u32], data: &[u8]) -> Vec<u8> {
        let mut body: Vec<u8> = fields
            .iter()
            .flat_map(|field| field.to_le_bytes())
            .collect();
        body.extend(data);
        body.resize(body.len().next_multiple_of(4), 0);
        let length = (body.len() as u32 + 12).to_le_bytes();
        [&kind.to_le_bytes(), &length, &body[..], &length].concat()
    }
    let section = block(0x0a0d_0d0a, &[0x1a2b_3c4d, 1, u32::MAX, u32::MAX], &[]);
    let interface = block(1, &[1, 0], &[]);
    let (mut file, mut records) = ([section, interface].concat(), &pcap[24..]);
    while let Some((&[.., a, b, c, d], rest)) = records.split_first_chunk::<16>() {
        let (length, packet) = (u32::from_le_bytes([a, b, c, d]), rest);
        file.extend(block(
            6,
            &[0, 0, 0, length, length],
            &packet[..length as usize],
        ));
        records = &rest[length as usize..];
    }
    file
}
