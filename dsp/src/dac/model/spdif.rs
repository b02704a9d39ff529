//! S/PDIF to frames.
//!
//! A subframe is 64 cells. It starts with a pulse of three, which no data has; the next pulse tells its
//! kind. From cell 8 on, a pulse of two cells is a 0, and two pulses of one are a 1.

use super::{Received, Wires};
use crate::dac::tracking::{BURST_FRAMES, BURST_SYNC, Tracking, WARY_FRAMES};

/// The clocks of the synchroniser, and those from there to the news of a subframe.
const SYNC_CLOCKS: u32 = 2;
const DECODE_CLOCKS: usize = 2;
const LONGEST_PULSE: u32 = 127;
/// The cells of a preamble's second pulse.
const STARTS_BLOCK: u32 = 1;
const IS_RIGHT: u32 = 2;

#[derive(Clone, Copy, Default)]
enum Event {
    #[default]
    Nothing,
    Fault,
    /// Its kind, and its 28 bits: audio from the lowest up, then V, U, C and P.
    Subframe(u32, u32),
}

#[derive(Default)]
pub struct Receiver {
    beat_clocks: u64,
    /// The wire in past clocks, the newest in bit 0.
    past: u32,
    clocks: u64,
    width: u32,
    /// The longest pulse of this beat, and of the last one. That is three cells.
    longest: [u32; 2],
    cell: u32,
    kind: u32,
    bits: u32,
    on_the_way: [Event; DECODE_CLOCKS],
    left: i32,
    next_has_flag: bool,
    /// The last two subframes' audio, the older first.
    recent: [Option<u32>; 2],
    muted_frames: u32,
}

impl Receiver {
    pub fn new(tracking: Tracking) -> Self {
        Self::after_reset(1 << tracking.beat_bits)
    }

    fn after_reset(beat_clocks: u64) -> Self {
        Self {
            beat_clocks,
            muted_frames: WARY_FRAMES,
            ..Self::default()
        }
    }

    pub fn clock(&mut self, wires: &Wires) -> Received {
        let event = std::mem::take(&mut self.on_the_way[0]);
        self.on_the_way.rotate_left(1);
        let news = self.report(event);

        let longest = self.longest[0];
        self.past = self.past << 1 | u32::from(wires.spdif);
        if matches!(self.past >> SYNC_CLOCKS & 3, 0b01 | 0b10) {
            let (width, three) = (std::mem::take(&mut self.width), self.longest[1]);
            self.longest[0] = longest.max(width);
            let cells = 1 + u32::from(2 * width > three) + u32::from(16 * width > 13 * three);
            self.on_the_way[DECODE_CLOCKS - 1] = self.take_pulse(cells);
        }
        self.width = LONGEST_PULSE.min(self.width + 1);
        self.clocks += 1;
        if self.clocks.is_multiple_of(self.beat_clocks) {
            self.longest = [0, longest];
        }
        if wires.reset {
            *self = Self::after_reset(self.beat_clocks);
        }
        news
    }

    fn take_pulse(&mut self, cells: u32) -> Event {
        match (self.cell, cells) {
            (0, 1 | 2) => return Event::Fault,
            (3, _) => self.kind = cells,
            (..8, _) => {}
            (cell, 1 | 2) if cell % 2 + cells <= 2 => {
                if cell % 2 + cells == 2 {
                    self.bits = self.bits >> 1 | (cell % 2) << 27;
                }
            }
            _ => {
                self.cell = if cells == 3 { 3 } else { 0 };
                return Event::Fault;
            }
        }
        self.cell = (self.cell + cells) % 64;
        match self.cell {
            0 => Event::Subframe(self.kind, self.bits),
            _ => Event::Nothing,
        }
    }

    fn report(&mut self, event: Event) -> Received {
        let mut news = Received {
            frame: None,
            fault: matches!(event, Event::Fault),
            not_audio: self.muted_frames > 0,
        };
        let mut is_suspect = false;
        let mut starts_burst = false;
        if let Event::Subframe(kind, bits) = event {
            let (audio, is_invalid, status) =
                (bits & 0xff_ffff, bits >> 24 & 1 == 1, bits >> 26 & 1);
            let sample = (audio << 8) as i32 >> 8;
            news.fault = bits.count_ones() % 2 == 1;
            is_suspect = is_invalid;
            if kind == IS_RIGHT {
                news.frame = Some([self.left, sample]);
                self.muted_frames = self.muted_frames.saturating_sub(1);
            } else {
                // Bit 1 of the channel status says that the data is not audio.
                is_suspect |= self.next_has_flag && status == 1;
                (self.left, self.next_has_flag) = (sample, kind == STARTS_BLOCK);
            }
            starts_burst = self.recent == [Some(0), Some(BURST_SYNC[0])] && audio == BURST_SYNC[1];
            self.recent = [self.recent[1], Some(audio)];
        }
        if starts_burst {
            self.muted_frames = BURST_FRAMES;
        } else if news.fault || is_suspect {
            self.muted_frames = self.muted_frames.max(WARY_FRAMES);
        }
        news
    }
}
