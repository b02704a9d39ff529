//! What gateware needs to know of audio files. The rest comes with the feature `audio`.

/// Eight samples of 1-bit silence: as many ones as zeros, and nothing in the audio band.
pub const SILENCE: u8 = 0x69;
