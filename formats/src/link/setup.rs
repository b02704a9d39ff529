//! What the host asks a board to do.

/// What the samples on their way to the board are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PlayMode {
    /// There are none; the pins carry silence.
    #[default]
    Off = 0,
    /// A byte for each channel in turn, the oldest bit in the MSB.
    Bits = 1,
    /// 24-bit PCM at [`PCM_RATE_HZ`](super::PCM_RATE_HZ), for the board's modulator.
    Pcm = 2,
    /// 24-bit stereo PCM at one of [`DAC_RATES_HZ`](super::DAC_RATES_HZ), for the dac gateware.
    Dac = 3,
}

/// What the samples on their way to the host are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RecordMode {
    /// There are none.
    #[default]
    Off = 0,
    /// A byte for each channel in turn, the oldest bit in the MSB.
    Bits = 1,
    /// 24-bit stereo PCM at 44.1 kHz, from the board's decimator.
    Pcm44k1 = 2,
    /// The same at 48 kHz.
    Pcm48k = 3,
}

/// The payload of a [`Kind::Setup`](super::Kind::Setup) frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setup {
    /// What is played.
    pub play: PlayMode,
    /// Clocks to a sample on the output pins; for the dac gateware, which of its rates.
    pub play_divider: u8,
    /// How many channels are played.
    pub play_channels: u8,
    /// What is recorded.
    pub record: RecordMode,
    /// Clocks to a sample of the ADC.
    pub record_divider: u8,
    /// How many channels of bits are recorded.
    pub record_channels: u8,
    /// Whether they come from PDM microphones, and not from the comparators.
    pub microphones: bool,
}

impl Setup {
    /// Its length in a frame.
    pub const BYTES: usize = 7;

    /// The fields in order, a byte each.
    pub fn to_bytes(&self) -> Vec<u8> {
        vec![
            self.play as u8,
            self.play_divider,
            self.play_channels,
            self.record as u8,
            self.record_divider,
            self.record_channels,
            self.microphones.into(),
        ]
    }
}
