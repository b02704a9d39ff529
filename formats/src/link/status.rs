//! What a board says of itself.

use super::VERSION;

/// The part of a status that is fixed when the gateware is built.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// Which board it was built for: a built-in board's number, or 0 for one from a file.
    pub board: u8,
    /// How many output channels there are.
    pub channels: u8,
    /// How many channels have a modulator.
    pub modulators: u8,
    /// How many channels can be recorded.
    pub inputs: u8,
    /// Whether the link makes the host wait while the FIFO is full, as the FT232H does.
    pub link_waits: bool,
    /// The fewest clocks to a sample; 0 for the dac gateware, which has no divider.
    pub min_divider: u8,
    /// The size of the playback FIFO.
    pub fifo_bytes: u16,
    /// The nominal clock, of which every rate is a whole fraction.
    pub clock_hz: u32,
    /// What the link carries in each direction, frames' overhead included.
    pub link_bytes_per_second: u32,
    /// The rate that the modulator's loop was designed for.
    pub design_rate_hz: u32,
    /// The fingerprint of that design.
    pub design: u32,
}

impl Identity {
    /// Whether it is the dac gateware, which plays [`PlayMode::Dac`](super::PlayMode::Dac) only.
    pub fn is_dac(&self) -> bool {
        self.min_divider == 0 && self.modulators > 0
    }

    /// The level of the FIFO at which playing starts, or starts again. The dac gateware waits until
    /// it is nearly full, as its link has too little to spare for filling it later.
    pub fn start_bytes(&self) -> u16 {
        match self.is_dac() {
            true => self.fifo_bytes.saturating_sub(2048),
            false => self.fifo_bytes / 4,
        }
    }

    /// The clocks from one status to the next, a power of two. For the dac gateware that is 18 to
    /// 36 ms. More often, they would fill an FT231X's packets before its latency timer ran out,
    /// and Windows would keep them until it had 4 KB.
    pub fn status_clocks(&self) -> u32 {
        match self.is_dac() {
            true => (self.clock_hz / 55).next_power_of_two(),
            false => 1 << 14,
        }
    }

    /// The start of every status: the protocol's version, then the fields in order.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![
            VERSION,
            self.board,
            self.channels,
            self.modulators,
            self.inputs,
        ];
        bytes.extend([self.link_waits.into(), self.min_divider]);
        bytes.extend(self.fifo_bytes.to_le_bytes());
        for word in [
            self.clock_hz,
            self.link_bytes_per_second,
            self.design_rate_hz,
            self.design,
        ] {
            bytes.extend(word.to_le_bytes());
        }
        bytes
    }
}

/// Events since the session began. The board's own counts wrap at 16 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// The pins ran out of samples before the end.
    pub underruns: u64,
    /// A recorded block found the FIFO full, and was dropped.
    pub overruns: u64,
    /// A frame to the board failed its checks.
    pub bad_frames: u64,
    /// A frame to the board did not follow the one before it.
    pub gaps: u64,
    /// A modulator went into overload.
    pub overloads: u64,
}

impl Counters {
    /// Adds what a board counted between two of its reports.
    pub fn add_between(&mut self, earlier: &Self, later: &Self) {
        let rise = |count: fn(&Self) -> u64| count(later).wrapping_sub(count(earlier)) & 0xFFFF;
        self.underruns += rise(|counters| counters.underruns);
        self.overruns += rise(|counters| counters.overruns);
        self.bad_frames += rise(|counters| counters.bad_frames);
        self.gaps += rise(|counters| counters.gaps);
        self.overloads += rise(|counters| counters.overloads);
    }
}

/// The payload of a [`Kind::Status`](super::Kind::Status) frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// What the board is.
    pub identity: Identity,
    /// The sequence number of the last good frame that it took.
    pub acknowledged: u16,
    /// What the playback FIFO held at that same moment.
    pub buffered_bytes: u16,
    /// What has gone wrong.
    pub counters: Counters,
    /// How many samples of the stream each pin has carried; it wraps.
    pub played: u32,
    /// The CRC-32 register after those samples, each a bit for every pin in turn. It is taken from
    /// the registers before the I/O cells, not from the pads. The dac gateware counts frames, and its
    /// CRC is of their bytes as the core takes them.
    pub pin_crc: u32,
}

impl Status {
    /// Its length in a frame.
    pub const BYTES: usize = 47;

    /// Reads a payload; `None` if it is too short or of another version. Bytes past the known
    /// fields are left for later versions.
    pub fn parse(payload: &[u8]) -> Option<Self> {
        let mut rest = payload.strip_prefix(&[VERSION])?;
        let mut next = |bytes: usize| {
            let field = rest.split_off(..bytes)?;
            Some(
                field
                    .iter()
                    .rfold(0, |value, byte| value << 8 | u32::from(*byte)),
            )
        };
        Some(Self {
            identity: Identity {
                board: next(1)? as u8,
                channels: next(1)? as u8,
                modulators: next(1)? as u8,
                inputs: next(1)? as u8,
                link_waits: next(1)? != 0,
                min_divider: next(1)? as u8,
                fifo_bytes: next(2)? as u16,
                clock_hz: next(4)?,
                link_bytes_per_second: next(4)?,
                design_rate_hz: next(4)?,
                design: next(4)?,
            },
            acknowledged: next(2)? as u16,
            buffered_bytes: next(2)? as u16,
            counters: Counters {
                underruns: next(2)?.into(),
                overruns: next(2)?.into(),
                bad_frames: next(2)?.into(),
                gaps: next(2)?.into(),
                overloads: next(2)?.into(),
            },
            played: next(4)?,
            pin_crc: next(4)?,
        })
    }
}
