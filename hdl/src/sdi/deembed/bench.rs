//! The de-embedder's exported bench.

use onebit_formats::sdi::{Line, Received};

use crate::export::bench::{Bench, Pace};
use crate::sdi::test_signal::{Signal, words};

pub fn all() -> Vec<Bench> {
    Signal::all().map(bench).into()
}

fn bench(signal: Signal) -> Bench {
    let mut lines = signal.lines;
    // Every plane of a word on the second line, and one plane of two words on the third.
    for (line, clock, wrong_bits) in [(1, 20, 0x3FF), (2, 20, 1), (2, 21, 1)] {
        lines[line].words_mut()[clock][0] ^= wrong_bits;
    }
    let (mut samples, mut packets, mut last_numbers) = (Vec::new(), Vec::new(), [0; 4]);
    for received in lines.iter().flat_map(Line::audio_packets) {
        let Some(packet) = received.packet() else {
            continue;
        };
        let (number, corrected) = (
            packet.block_number,
            matches!(received, Received::Corrected(_)),
        );
        let last = std::mem::replace(&mut last_numbers[usize::from(packet.group)], number);
        let missed = if last == 0 { 0 } else { number - last - 1 };
        for (index, subframe) in (0..).zip(packet.subframes) {
            let bits = [
                subframe.parity,
                subframe.status,
                subframe.user,
                subframe.invalid,
            ];
            samples.push([
                (4 * packet.group + index).into(),
                subframe.sample as u64,
                bits.into_iter()
                    .fold(0, |pcuv, bit| pcuv << 1 | u64::from(bit)),
                packet.block_start[usize::from(index / 2)].into(),
            ]);
            let (phase, deferred) = (packet.clock_phase.into(), packet.deferred.into());
            packets.push([
                number.into(),
                phase,
                deferred,
                corrected.into(),
                missed.into(),
            ]);
        }
    }
    let groups = 0..signal.channels.div_ceil(4) as u64;
    let active = |group| [group, ((1_u64 << signal.channels) - 1) >> (4 * group)];
    let of_packet = [
        "block_number",
        "clock_phase",
        "deferred",
        "corrected",
        "missed",
    ];
    Bench::new(signal.mode)
        .feed(["c_in", "y_in"], Pace::EveryClock, words(&lines))
        .expect(
            ["channel", "sample", "pcuv", "block_start"],
            "sample_valid",
            samples,
        )
        .expect(of_packet, "sample_valid", packets)
        .expect(["line"], "uncorrectable", [[lines[2].number().into()]])
        .expect(
            ["control_group", "active"],
            "control_valid",
            groups.clone().map(active),
        )
        .expect(
            Signal::DECLARED,
            "control_valid",
            groups.map(|_| signal.declared),
        )
}
