//! Finding the packets in one stream's ancillary space.

use super::{AudioPacket, COUNT, ControlPacket, DID, FLAG, Received, USER_WORDS};
use super::{checksum, has_parity, planes_hit_twice};
use crate::sdi::Rule;
use crate::sdi::line::{BLACK, lacks_words};

/// What an ancillary space holds.
#[derive(Default)]
pub(in crate::sdi) struct Contents {
    pub audio: Vec<Received>,
    pub control: Vec<ControlPacket>,
    /// Rules that the packets' form or position breaks, each with its group.
    pub faults: Vec<(Rule, u8)>,
    /// Packets that are not audio.
    pub others: u64,
}

/// Walks the words of an ancillary space.
pub(in crate::sdi) fn scan(words: &[u16]) -> Contents {
    let mut contents = Contents::default();
    contents.audio.reserve(words.len() / AudioPacket::WORDS);
    let (mut at, mut last_end) = (0, 0);
    while at + USER_WORDS < words.len() {
        let Some(length) = contents.take_packet(&words[at..]) else {
            // Three words of blanking are far from any flag.
            let blank = words[at..].iter().take_while(|word| BLACK.contains(word));
            at += blank.count().max(3) - 2;
            continue;
        };
        let audio = words[at..]
            .first_chunk()
            .filter(|_| at > last_end)
            .map(AudioPacket::decode);
        if let Some(packet) = audio.as_ref().and_then(Received::packet)
            && !lacks_words(&words[last_end..at])
        {
            contents.faults.push((Rule::PacketsApart, packet.group));
        }
        at += length;
        last_end = at;
    }
    contents
}

impl Contents {
    /// Takes the packet that starts at the first word, if one does, and returns its length.
    fn take_packet(&mut self, words: &[u16]) -> Option<usize> {
        // The error correction covers the flag, so a damaged flag has to be recognised too.
        match ruined_flag_planes(words) {
            0 => {}
            planes if planes.is_power_of_two() && ruined_flag_planes(&words[1..]) != 0 => {}
            _ => return None,
        }
        let (did, count) = (words[DID], words[COUNT]);
        let is_other = has_parity(did)
            && has_parity(count)
            && !AudioPacket::has_header(did as u8, count as u8);
        let whole = words
            .first_chunk::<{ AudioPacket::WORDS }>()
            .filter(|packet| !lacks_words(*packet));
        match whole.map(AudioPacket::inspect) {
            Some((received, reserved)) if received.packet().is_some() || !is_other => {
                let misuse = received.packet().filter(|_| reserved);
                self.faults
                    .extend(misuse.map(|packet| (Rule::ReservedBits, packet.group)));
                self.audio.push(received);
                // A packet that was cut short must not swallow the next one.
                let next_flag =
                    |&at: &usize| received.packet().is_none() && words[at..].starts_with(&FLAG);
                (1..AudioPacket::WORDS)
                    .find(next_flag)
                    .or(Some(AudioPacket::WORDS))
            }
            _ if words.starts_with(&FLAG) => self.take_other(words),
            _ => None,
        }
    }

    fn take_other(&mut self, words: &[u16]) -> Option<usize> {
        if let Some(group) = ControlPacket::group_of(words[DID]) {
            let words = words
                .first_chunk::<{ ControlPacket::WORDS }>()
                .filter(|packet| !lacks_words(*packet))?;
            let Some(packet) = ControlPacket::decode(words) else {
                self.faults.push((Rule::ControlDamaged, group));
                return None;
            };
            if packet.uses_reserved_bits(words) {
                self.faults.push((Rule::ReservedBits, group));
            }
            self.control.push(packet);
            return Some(ControlPacket::WORDS);
        }
        let packet = words.get(..=USER_WORDS + usize::from(words[COUNT] as u8))?;
        (packet.last() == Some(&checksum(packet))).then(|| {
            self.others += 1;
            packet.len()
        })
    }
}

/// The bit planes in which most of the first three words differ from a flag.
/// Three words of a packet's body always leave one.
fn ruined_flag_planes(words: &[u16]) -> u16 {
    planes_hit_twice(words.iter().zip(FLAG).map(|(word, flag)| word ^ flag))
}
