//! The far end of the DAC's serial inputs: frames as levels on wires, at a pace of their own.

use super::Wires;

const BLOCK_FRAMES: u32 = 192;
/// The cells of the three preambles, from the right, as changes of level.
const PREAMBLE_BLOCK: u8 = 0b0011_1001;
const PREAMBLE_LEFT: u8 = 0b1100_1001;
const PREAMBLE_RIGHT: u8 = 0b0110_1001;

/// How frames are sent.
#[derive(Clone, Copy, Debug)]
pub enum Format {
    /// With so many bits a word.
    I2s(u32),
    /// With the first 32 bits of the channel status, and with every sample marked invalid or not.
    Spdif(u32, bool),
}

/// An I2S or S/PDIF source.
#[derive(Clone, Debug)]
pub struct Sender {
    /// It may change between frames.
    pub format: Format,
    /// The frames that it sends in one of the DAC's clocks; zero stops it where it is.
    pub pace: f64,
    /// The present frame, a cell at a time, and the part of it that has been sent.
    cells: Vec<Wires<'static>>,
    sent: f64,
    frames: u32,
}

impl Sender {
    /// One that is about to start a frame.
    pub fn new(format: Format, pace: f64) -> Self {
        Self {
            format,
            pace,
            cells: Vec::new(),
            sent: 1.0,
            frames: 0,
        }
    }

    /// The wires in the DAC's next clock. `next_frame` gives two 24-bit samples when they are due.
    #[inline]
    pub fn clock(&mut self, next_frame: impl FnOnce() -> [i32; 2]) -> Wires<'static> {
        if self.sent >= 1.0 {
            self.sent -= 1.0;
            self.encode(next_frame());
        }
        let wires = self.cells[(self.sent * self.cells.len() as f64) as usize];
        self.sent += self.pace;
        wires
    }

    /// The next frame's cells, which are all of one length.
    pub fn encode(&mut self, frame: [i32; 2]) -> &[Wires<'static>] {
        self.cells = match self.format {
            Format::I2s(bits) => i2s(frame, bits),
            Format::Spdif(status, invalid) => self.spdif(frame, status, invalid),
        };
        self.frames = (self.frames + 1) % BLOCK_FRAMES;
        &self.cells
    }

    fn spdif(&self, frame: [i32; 2], status: u32, invalid: bool) -> Vec<Wires<'static>> {
        let status = status.checked_shr(self.frames).unwrap_or(0) & 1;
        let first = if self.frames == 0 {
            PREAMBLE_BLOCK
        } else {
            PREAMBLE_LEFT
        };
        let subframe = |(preamble, sample): (u8, i32)| {
            let bits = sample as u32 & 0xff_ffff | u32::from(invalid) << 24 | status << 26;
            let bits = bits | (bits.count_ones() % 2) << 27;
            let preamble = (0..8).map(move |cell| preamble >> cell & 1 == 1);
            preamble.chain((0..28).flat_map(move |bit| [true, bits >> bit & 1 == 1]))
        };
        // Even parity brings the level back by the end of each subframe.
        let mut wires = Wires::default();
        let cell = |changes| {
            wires.spdif ^= changes;
            wires
        };
        let subframes = [first, PREAMBLE_RIGHT].into_iter().zip(frame);
        subframes.flat_map(subframe).map(cell).collect()
    }
}

fn i2s(frame: [i32; 2], bits: u32) -> Vec<Wires<'static>> {
    let cell = |cell: u32| {
        let (word, bit) = (cell / 2 / bits, cell / 2 % bits);
        Wires {
            i2s_clock: cell % 2 == 1,
            i2s_select: (cell / 2 + 1) / bits == 1,
            i2s_data: (i64::from(frame[word as usize]) << 40 << bit) < 0,
            ..Wires::default()
        }
    };
    (0..4 * bits).map(cell).collect()
}
