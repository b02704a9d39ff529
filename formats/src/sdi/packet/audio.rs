//! The audio data packet: one sample of four channels.

use super::ecc::{self, CODE_BYTES, DATA_BYTES};
use super::{COUNT, DBN, DID, FLAG, USER_WORDS};
use super::{checksum, group_of, has_parity, planes_hit_twice, with_parity};

const FIRST_DID: u8 = 0xE7;
const DATA_COUNT: u8 = 24;
const FIRST_SUBFRAME: usize = USER_WORDS + 2;

/// One channel's sample, with the bits that AES audio sends beside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Subframe {
    /// PCM with 23 fraction bits: 1 << 22 is 0.5. Only the low 24 bits are sent.
    pub sample: i32,
    /// V: the sample is not fit to be played.
    pub invalid: bool,
    /// U: one bit of user data.
    pub user: bool,
    /// C: one bit of the channel-status block.
    pub status: bool,
    /// P: makes the ones in the subframe even.
    pub parity: bool,
}

impl Subframe {
    /// The same subframe with the right parity bit.
    pub fn with_parity(self) -> Self {
        let odd = self.bits().count_ones() % 2 == 1;
        Self {
            parity: self.parity ^ odd,
            ..self
        }
    }

    /// The four bytes as they are sent, first in the low bits, without Z.
    fn bits(self) -> u32 {
        let [v, u, c, p] = [self.invalid, self.user, self.status, self.parity].map(u32::from);
        (self.sample as u32 & 0xFF_FFFF) << 4 | v << 28 | u << 29 | c << 30 | p << 31
    }

    fn from_bits(bits: u32) -> Self {
        let [invalid, user, status, parity] = [28, 29, 30, 31].map(|bit| bits >> bit & 1 == 1);
        Self {
            sample: (bits << 4) as i32 >> 8,
            invalid,
            user,
            status,
            parity,
        }
    }
}

/// The fields of an audio data packet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AudioPacket {
    /// 0 to 3, for groups 1 to 4.
    pub group: u8,
    /// DBN: counts a group's packets from 1 to 255, and round again.
    pub block_number: u8,
    /// Video clocks from the first word of EAV to the sample: 12 bits, 13 in later editions.
    pub clock_phase: u16,
    /// The multiplex position flag: the sample occurred two lines back, not one.
    pub deferred: bool,
    /// Z, for each channel pair: this sample starts a channel-status block.
    pub block_start: [bool; 2],
    /// The four channels.
    pub subframes: [Subframe; 4],
}

/// What became of an audio data packet on its way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Received {
    /// Every bit was right.
    Intact(AudioPacket),
    /// No bit plane had more than one wrong bit, and all were mended.
    Corrected(AudioPacket),
    /// It cannot be trusted.
    Uncorrectable {
        /// 0 to 3, if the DID could be read.
        group: Option<u8>,
    },
}

impl Received {
    /// The packet, unless it was beyond repair.
    pub fn packet(&self) -> Option<&AudioPacket> {
        match self {
            Self::Intact(packet) | Self::Corrected(packet) => Some(packet),
            Self::Uncorrectable { .. } => None,
        }
    }
}

impl AudioPacket {
    /// The packet's length, from flag to checksum.
    pub const WORDS: usize = CODE_BYTES + 1;

    /// The packet's 10-bit words.
    pub fn encode(&self) -> [u16; Self::WORDS] {
        let mut bytes = [0; CODE_BYTES];
        bytes[..DATA_BYTES].copy_from_slice(&self.data_bytes());
        let check_bytes = ecc::remainder(&bytes[..DATA_BYTES]);
        bytes[DATA_BYTES..].copy_from_slice(&check_bytes);
        words_of(&bytes)
    }

    /// Reads a packet, and mends up to one wrong bit in each of its ten bit planes.
    pub fn decode(words: &[u16; Self::WORDS]) -> Received {
        Self::inspect(words).0
    }

    /// As `decode`; also tells whether the sender set bits that are reserved.
    pub(super) fn inspect(words: &[u16; Self::WORDS]) -> (Received, bool) {
        let Some((bytes, intact)) = repair(words) else {
            let group = group_of(words[DID] as u8, FIRST_DID).filter(|_| has_parity(words[DID]));
            return (Received::Uncorrectable { group }, false);
        };
        let packet = Self::from_bytes(&bytes);
        let received = if intact {
            Received::Intact(packet)
        } else {
            Received::Corrected(packet)
        };
        (received, packet.data_bytes() != bytes[..DATA_BYTES])
    }

    /// Whether these are the DID and the data count of an audio data packet.
    pub(super) fn has_header(did: u8, count: u8) -> bool {
        group_of(did, FIRST_DID).is_some() && count == DATA_COUNT
    }

    fn data_bytes(&self) -> [u8; DATA_BYTES] {
        let [phase_low, phase_high] = self.clock_phase.to_le_bytes();
        let mut bytes = [0; DATA_BYTES];
        bytes[..DID].copy_from_slice(&FLAG.map(|word| word as u8));
        bytes[DID..FIRST_SUBFRAME].copy_from_slice(&[
            FIRST_DID - self.group % 4,
            self.block_number,
            DATA_COUNT,
            phase_low,
            phase_high & 0x0F | u8::from(self.deferred) << 4 | (phase_high & 0x10) << 1,
        ]);
        for (channel, slot) in bytes[FIRST_SUBFRAME..]
            .as_chunks_mut()
            .0
            .iter_mut()
            .enumerate()
        {
            let z = channel % 2 == 0 && self.block_start[channel / 2];
            *slot = (self.subframes[channel].bits() | u32::from(z) << 3).to_le_bytes();
        }
        bytes
    }

    fn from_bytes(bytes: &[u8; CODE_BYTES]) -> Self {
        let slots = bytes[FIRST_SUBFRAME..].as_chunks().0;
        let subframes = [0, 1, 2, 3].map(|channel| u32::from_le_bytes(slots[channel]));
        let (phase_low, phase_high) = (bytes[USER_WORDS], bytes[USER_WORDS + 1]);
        Self {
            group: FIRST_DID - bytes[DID],
            block_number: bytes[DBN],
            clock_phase: u16::from_le_bytes([
                phase_low,
                phase_high & 0x0F | phase_high >> 1 & 0x10,
            ]),
            deferred: phase_high & 0x10 != 0,
            block_start: [subframes[0] & 8 != 0, subframes[2] & 8 != 0],
            subframes: subframes.map(Subframe::from_bits),
        }
    }
}

fn words_of(bytes: &[u8; CODE_BYTES]) -> [u16; AudioPacket::WORDS] {
    let mut words = [0; AudioPacket::WORDS];
    words[..DID].copy_from_slice(&FLAG);
    for at in DID..CODE_BYTES {
        words[at] = with_parity(bytes[at]);
    }
    words[CODE_BYTES] = checksum(&words);
    words
}

/// The bytes that were sent, and whether they arrived so.
fn repair(words: &[u16; AudioPacket::WORDS]) -> Option<([u8; CODE_BYTES], bool)> {
    let mut bytes = std::array::from_fn(|at| words[at] as u8);
    let is_audio = ecc::correct(&mut bytes)
        && bytes[..DID] == FLAG.map(|word| word as u8)
        && AudioPacket::has_header(bytes[DID], bytes[COUNT]);
    // The code alone takes three wrong bits for one, and adds a fourth. Parity and checksum
    // then disagree in several words, so the repair has to explain those too.
    let sent = words_of(&bytes);
    if sent == *words {
        return is_audio.then_some((bytes, true));
    }
    let errors = words
        .iter()
        .zip(sent)
        .map(|(received, sent)| received ^ sent);
    (is_audio && planes_hit_twice(errors) == 0).then_some((bytes, false))
}
