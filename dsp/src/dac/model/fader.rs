//! The gain, which moves one step a frame.

use crate::dac::filters::INPUT_SHIFT;
use crate::dac::plan::{FADE_FRAMES, FLUSH_FRAMES};

pub struct Fader {
    /// Below zero, it counts the frames of zeros that the filters have had.
    level: i64,
    /// It goes all the way down before it rises again.
    pub is_stopping: bool,
}

impl Default for Fader {
    fn default() -> Self {
        Self {
            level: -FLUSH_FRAMES,
            is_stopping: false,
        }
    }
}

impl Fader {
    pub fn is_silent(&self) -> bool {
        self.level == -FLUSH_FRAMES
    }

    /// At a frame's start, `rises` says which way it should go.
    pub fn clock(&mut self, rises: Option<bool>, stop: bool) {
        let stays_stopping = self.is_stopping && !self.is_silent();
        self.level = match rises {
            Some(true) if !self.is_stopping => (self.level + 1).clamp(1, FADE_FRAMES),
            Some(_) => (self.level - 1).max(-FLUSH_FRAMES),
            None => self.level,
        };
        self.is_stopping = stop || stays_stopping;
    }

    pub fn apply(&self, sample: i32) -> i64 {
        ((i64::from(sample) << INPUT_SHIFT) * self.level.max(0)).div_euclid(2 * FADE_FRAMES)
    }
}
