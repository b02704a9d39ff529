//! The two buffers of a USB chip, which its USB side and its pins share.

use std::collections::VecDeque;

/// What the host sees of the FT2232H or the FT232H.
#[derive(Debug)]
pub struct ChipBuffers {
    pub(super) to_board: VecDeque<u8>,
    pub(super) to_host: VecDeque<u8>,
    pub(super) capacity: usize,
}

impl ChipBuffers {
    pub(super) fn new(capacity: usize) -> Self {
        Self {
            to_board: VecDeque::new(),
            to_host: VecDeque::new(),
            capacity,
        }
    }

    /// The size of each buffer.
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    /// How many bytes [`write`](Self::write) would take.
    pub fn room(&self) -> usize {
        self.capacity.saturating_sub(self.to_board.len())
    }

    /// Takes as many bytes for the board as fit, and says how many.
    pub fn write(&mut self, bytes: &[u8]) -> usize {
        let count = bytes.len().min(self.room());
        self.to_board.extend(&bytes[..count]);
        count
    }

    /// How many bytes from the board are waiting.
    pub fn waiting(&self) -> usize {
        self.to_host.len()
    }

    /// Moves up to `most` of them to `out`.
    pub fn read(&mut self, most: usize, out: &mut Vec<u8>) {
        out.extend(self.to_host.drain(..most.min(self.to_host.len())));
    }

    /// The bytes on their way to the board, to purge them or to damage them.
    pub fn unsent(&mut self) -> &mut VecDeque<u8> {
        &mut self.to_board
    }
}
