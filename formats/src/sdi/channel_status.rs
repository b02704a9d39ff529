//! The channel-status block of AES audio: 192 bits, sent one a sample.

use crc::{CRC_8_TECH_3250, Crc};

/// x^8 + x^4 + x^3 + x^2 + 1 from FFh, least significant bit first.
const CRC: Crc<u8> = Crc::<u8>::new(&CRC_8_TECH_3250);
const BYTES: usize = ChannelStatus::BITS / 8;

const PROFESSIONAL: u8 = 0x01;
const NOT_PCM: u8 = 0x02;
const NO_EMPHASIS: u8 = 0x04;
const TWO_CHANNEL_MODE: u8 = 0x08;
const WORDS_OF_24_BITS: u8 = 0x2C;
/// The top two bits of a professional block's first byte. Zero means that no rate is given.
const RATE_CODES: [(u8, u32); 3] = [(0x80, 48_000), (0x40, 44_100), (0xC0, 32_000)];

/// A channel-status block. Bit 0 of byte 0 is sent first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ChannelStatus(pub [u8; BYTES]);

impl ChannelStatus {
    /// Bits in a block, which is also the number of samples that it takes to send.
    pub const BITS: usize = 192;

    /// The professional block for 24-bit PCM without emphasis, with its CRC.
    pub fn pcm(rate_hz: u32) -> Self {
        Self::professional(rate_hz, [NO_EMPHASIS, TWO_CHANNEL_MODE, WORDS_OF_24_BITS])
    }

    /// The block that tells a receiver not to play the words. It gives no emphasis and no mode.
    pub(super) fn non_audio(rate_hz: u32) -> Self {
        Self::professional(rate_hz, [NOT_PCM, 0, WORDS_OF_24_BITS])
    }

    fn professional(rate_hz: u32, start: [u8; 3]) -> Self {
        let rate = RATE_CODES.iter().find(|&&(_, hertz)| hertz == rate_hz);
        let mut block = Self::default();
        block.0[..start.len()].copy_from_slice(&start);
        block.0[0] |= PROFESSIONAL | rate.map_or(0, |&(code, _)| code);
        block.0[BYTES - 1] = CRC.checksum(&block.0[..BYTES - 1]);
        block
    }

    /// Whether the block has the professional layout. A consumer block has no CRC.
    pub fn is_professional(&self) -> bool {
        self.0[0] & PROFESSIONAL != 0
    }

    /// Whether the samples are linear PCM, and not data such as compressed audio.
    pub fn is_pcm(&self) -> bool {
        self.0[0] & NOT_PCM == 0
    }

    /// Whether the samples are PCM with pre-emphasis, which a player has to undo.
    pub fn has_emphasis(&self) -> bool {
        // Bits 2 to 4 are 110 or 111 in a professional block, and bit 3 is set in a consumer's.
        let bits = if self.is_professional() { 0x0C } else { 0x08 };
        self.is_pcm() && self.0[0] & bits == bits
    }

    /// Whether the block is professional and its last byte is not the CRC of the others.
    pub fn has_wrong_crc(&self) -> bool {
        self.is_professional() && self.0[BYTES - 1] != CRC.checksum(&self.0[..BYTES - 1])
    }

    /// The sample rate that a professional block gives, in hertz.
    pub fn rate(&self) -> Option<u32> {
        let rate = RATE_CODES
            .iter()
            .find(|&&(code, _)| code == self.0[0] & 0xC0);
        rate.filter(|_| self.is_professional())
            .map(|&(_, hertz)| hertz)
    }

    pub(super) fn bit(&self, index: usize) -> bool {
        self.0[index / 8] >> (index % 8) & 1 == 1
    }

    pub(super) fn set_bit(&mut self, index: usize, bit: bool) {
        let byte = &mut self.0[index / 8];
        *byte = *byte & !(1 << (index % 8)) | u8::from(bit) << (index % 8);
    }
}
