//! Ancillary data packets: flag, DID, DBN, data count, user words and checksum.

mod audio;
mod control;
mod ecc;
mod scan;

pub use audio::{AudioPacket, Received, Subframe};
pub use control::{ControlPacket, RateCode};
pub(super) use scan::{Contents, scan};

/// The ancillary data flag, which opens every packet.
const FLAG: [u16; 3] = [0x000, 0x3FF, 0x3FF];
/// Where the header's words stand in a packet.
const DID: usize = 3;
const DBN: usize = 4;
const COUNT: usize = 5;
const USER_WORDS: usize = 6;

/// The word for nine bits: b9 is the inverse of b8.
pub(super) fn nine_bits(bits: u16) -> u16 {
    bits & 0x1FF | (!bits & 0x100) << 1
}

/// The word for a byte: b8 is its even parity.
fn with_parity(byte: u8) -> u16 {
    // Shifts become vector code, and a count of ones does not.
    let word = u16::from(byte);
    let parity = [4, 2, 1]
        .iter()
        .fold(word, |bits, shift| bits ^ bits >> shift)
        & 1;
    nine_bits(word | parity << 8)
}

fn has_parity(word: u16) -> bool {
    word == with_parity(word as u8)
}

/// What the last word of a whole packet should be.
fn checksum(packet: &[u16]) -> u16 {
    let summed = &packet[DID..packet.len() - 1];
    nine_bits(summed.iter().fold(0, |sum, &word| word.wrapping_add(sum)))
}

/// The group, 0 to 3, of a data ID. The IDs of one kind of packet count down from group 1's.
fn group_of(did: u8, first_did: u8) -> Option<u8> {
    first_did
        .checked_sub(did)
        .filter(|&group| usize::from(group) < super::GROUPS)
}

/// The bit planes in which two or more of these words have a one.
fn planes_hit_twice(errors: impl Iterator<Item = u16>) -> u16 {
    errors
        .fold((0, 0), |(once, twice), error| {
            (once | error, twice | once & error)
        })
        .1
}
