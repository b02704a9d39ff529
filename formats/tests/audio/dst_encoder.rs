//! A plain DST encoder, a bit at a time, which can use each of the format's ways of coding.

use fastrand::Rng;

use super::*;

/// The bytes of each channel in a frame at 2.8224 MHz.
pub const FRAME_BYTES: usize = 4704;

#[derive(Default)]
struct Output(Vec<bool>);

impl Output {
    fn put(&mut self, value: i32, width: u32) {
        self.0
            .extend((0..width).rev().map(|bit| value >> bit & 1 == 1));
    }

    fn put_up_to(&mut self, value: usize, largest: usize) {
        self.put(value as i32, largest.ilog2() + 1);
    }

    /// A table's entries: as they are, or as what one of three `methods` leaves of them.
    fn table(&mut self, entries: &[i32], is_filter: bool, method: usize) {
        let third: &[i32] = if is_filter {
            &[-9, -5, 6]
        } else {
            &[-24, 24, -8]
        };
        let weights = [&[-8][..], &[-16, 8], third].get(method).copied();
        self.put(entries.len() as i32 - 1, if is_filter { 7 } else { 6 });
        self.put(weights.is_some().into(), 1);
        if weights.is_some() {
            self.put(method as i32, 2);
        }
        for &entry in &entries[..weights.map_or(entries.len(), <[i32]>::len)] {
            self.put(entry - i32::from(!is_filter), if is_filter { 9 } else { 7 });
        }
        let Some(weights) = weights else { return };
        self.put(4, 3);
        for at in weights.len()..entries.len() {
            let sum: i32 = (0..weights.len())
                .map(|n| weights[n] * entries[at - 1 - n])
                .sum();
            let residue = entries[at] + (sum + 4).div_euclid(8);
            (0..residue.abs() / 16).for_each(|_| self.put(0, 1));
            self.put(16 + residue.abs() % 16, 5);
            self.put((residue < 0).into(), (residue != 0).into());
        }
    }

    /// Adds to the number that the bits spell.
    fn add(&mut self, mut carry: i32) {
        for bit in self.0.iter_mut().rev() {
            carry += i32::from(*bit);
            (*bit, carry) = (carry % 2 == 1, carry / 2);
            if carry == 0 {
                break;
            }
        }
    }
}

/// Codes one frame. Each channel has a filter of its own; if `is_segmented`, it has two, and changes
/// its odds at another place. FFmpeg reads no such frames.
pub fn frame(bytes: &[u8], channels: usize, is_segmented: bool, random: &mut Rng) -> Vec<u8> {
    let length = bytes.len() / channels;
    let per_channel = 1 + usize::from(is_segmented);
    // Where each channel changes its filter, and its odds, in units of 4 bytes.
    let changes = [40, 3].map(|first| Vec::from_iter((0..channels).map(|n| first + 7 * n)));
    let mut out = Output::default();
    if is_segmented {
        out.put(0b10, 2);
        for (changes, shortest) in changes.iter().zip([128, 4]) {
            out.put(0, 1);
            for (channel, &change) in changes.iter().enumerate() {
                out.put(0, 1);
                if channel == 0 {
                    out.put_up_to(4, length - shortest);
                }
                out.put_up_to(change, (length - shortest) / 4);
                out.put(1, 1);
            }
        }
    } else {
        out.put(0b1111, 4);
    }
    let (tables, shares_numbers) = (per_channel * channels, random.bool());
    out.put(shares_numbers.into(), 1);
    for _ in 0..2 - usize::from(shares_numbers) {
        out.put(0, 1);
        (1..tables).for_each(|table| out.put_up_to(table, table));
    }
    let unsure = Vec::from_iter((0..channels).map(|_| random.bool()));
    unsure.iter().for_each(|&is_on| out.put(is_on.into(), 1));
    let mut make = |is_filter: bool| {
        let (most, range) = if is_filter {
            (128, -40..=40)
        } else {
            (64, 70..=128)
        };
        let length = [most, random.usize(4..most)][random.usize(..2)];
        let entries = Vec::from_iter((0..length).map(|_| random.i32(range.clone())));
        out.table(&entries, is_filter, random.usize(..4));
        entries
    };
    let [filters, odds] = [true, false].map(|kind| Vec::from_iter((0..tables).map(|_| make(kind))));

    out.put(0, 13);
    let mut width = 4095;
    let mut code = |is_right: bool, odds: i32| {
        let wrong = (width >> 8 | width >> 7 & 1) * odds;
        if !is_right {
            out.add(width - wrong);
        }
        width = if is_right { width - wrong } else { wrong };
        while width < 2048 {
            width *= 2;
            out.put(0, 1);
        }
    };
    code(
        false,
        i32::from((filters[0][0] as u8).reverse_bits() >> 1) + 1,
    );
    let mut histories = vec![[1, -1].repeat(64); channels];
    for at in 0..8 * length {
        for (channel, history) in histories.iter_mut().enumerate() {
            let table = |kind: usize| {
                per_channel * channel
                    + usize::from(is_segmented && at >= 32 * changes[kind][channel])
            };
            let terms = filters[table(0)].iter().zip(history.iter().rev());
            let prediction: i32 = terms.map(|(tap, past)| tap * past).sum();
            let odds = &odds[table(1)];
            let is_unsure = unsure[channel] && at < filters[per_channel * channel].len();
            let odds = odds[(prediction.unsigned_abs() as usize / 8).min(odds.len() - 1)];
            let bit = bytes[at / 8 * channels + channel] >> (7 - at % 8) & 1 == 1;
            code(bit == (prediction >= 0), if is_unsure { 128 } else { odds });
            history.push(if bit { 1 } else { -1 });
        }
    }
    let byte = |bits: &[bool]| (0..bits.len()).map(|n| u8::from(bits[n]) << (7 - n)).sum();
    out.0.chunks(8).map(byte).collect()
}

/// A DSDIFF file of these frames, every other one with a checksum chunk.
pub fn file(frames: &[Vec<u8>], channels: usize, rate: u32) -> Vec<u8> {
    let chunk = |id: &[u8], body: &[u8]| {
        [
            id,
            &(body.len() as u64).to_be_bytes(),
            body,
            &[0][..body.len() % 2],
        ]
        .concat()
    };
    let mut audio = chunk(b"FRTE", &[0, 0, 0, frames.len() as u8, 0, 75]);
    for (index, frame) in frames.iter().enumerate() {
        audio.extend(chunk(b"DSTF", frame));
        if index % 2 == 1 {
            audio.extend(chunk(b"DSTC", &[0; 4]));
        }
    }
    let empty = write_bits(
        &Description::new(Format::Dsdiff, Encoding::OneBit, rate, channels),
        &[],
    );
    let empty = patched(&empty, size_of_chunk(&empty, b"CMPR") + 8, b"DST ");
    chunk(
        b"FRM8",
        &[&empty[12..empty.len() - 12], &chunk(b"DST ", &audio)].concat(),
    )
}
