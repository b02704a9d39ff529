//! The FIFO and the loop of [`crate::dac::tracking`].

use super::{Fader, Received, Supply};
use crate::dac::plan::POSITION_FRACTION_BITS;
use crate::dac::tracking::*;

const SLOTS: i64 = 1 << FIFO_BITS;

#[derive(Clone, Copy)]
pub struct Follower {
    plan: Tracking,
    fifo: [[i32; 2]; SLOTS as usize],
    /// Frames, modulo the FIFO's size.
    written: i64,
    position: i64,
    /// The whole frames of the position a clock ago.
    last_frame: i64,
    playing_slot: usize,
    error: i64,
    error_is_new: bool,
    smooth: [i64; 3],
    pull: i64,
    rate: i64,
    step: i64,
    gear: u32,
    clocks: u64,
    beats_in_gear: u32,
    pub is_locked: bool,
}

impl Follower {
    pub fn new(plan: Tracking) -> Self {
        Self {
            plan,
            fifo: Default::default(),
            written: 0,
            position: 0,
            last_frame: 0,
            playing_slot: 0,
            error: 0,
            error_is_new: false,
            smooth: [0; 3],
            pull: 0,
            rate: plan.first_rate,
            step: 0,
            gear: 0,
            clocks: 0,
            beats_in_gear: 0,
            is_locked: false,
        }
    }

    /// At a frame's start, its samples go into `frame`.
    pub fn clock(
        &mut self,
        received: Received,
        reset: bool,
        fader: &Fader,
        frame: &mut [i32],
    ) -> Supply {
        let plan = self.plan;
        let (position, is_locked) = (self.position, self.is_locked);
        let whole = position >> plan.step_bits;
        let begins = std::mem::replace(&mut self.last_frame, whole) != whole;
        if begins && !fader.is_stopping {
            self.playing_slot = whole as usize;
        }
        if begins {
            frame.copy_from_slice(&self.fifo[self.playing_slot][..frame.len()]);
        }
        self.position = (position + self.step) % (SLOTS << plan.step_bits);

        let runs_dry = begins && (self.written - whole).rem_euclid(SLOTS) < 3;
        let out_of_range = !(plan.kicks.0..=plan.kicks.1).contains(&(self.rate >> plan.kick_bit));
        let is_lost = reset || received.fault || runs_dry || out_of_range;
        let new_error = self
            .error_is_new
            .then_some(self.error >> ERROR_FRACTION_BITS);
        let slip = new_error.filter(|frames| !(-4..4).contains(frames));
        self.update(slip);
        self.change_gear(new_error);

        self.error_is_new = received.frame.is_some();
        if let Some(frame) = received.frame {
            if !fader.is_stopping || fader.is_silent() {
                self.fifo[self.written as usize] = frame;
            }
            let read = position >> (plan.step_bits - ERROR_FRACTION_BITS);
            let held = (self.written << ERROR_FRACTION_BITS) - read;
            let size = SLOTS << ERROR_FRACTION_BITS;
            self.error = held.rem_euclid(size) - size / 2;
            self.written = (self.written + 1) % SLOTS;
        }
        if is_lost || slip.is_some() {
            self.written = (whole + SLOTS / 2 + 1) % SLOTS;
            (self.gear, self.beats_in_gear, self.is_locked) = (0, 0, false);
        }
        if is_lost {
            self.rate = plan.first_rate;
        }
        Supply {
            begins,
            fraction: (position >> (plan.step_bits - POSITION_FRACTION_BITS)) as u64
                % (1 << POSITION_FRACTION_BITS),
            may_play: is_locked,
            must_stop: !is_locked || received.not_audio,
        }
    }

    fn update(&mut self, slip: Option<i64>) {
        self.clocks += 1;
        let new_pull = self.smooth[2] << (3 * (LAST_GEAR - self.gear));
        let pull = std::mem::replace(&mut self.pull, new_pull);
        let mut change = 0;
        if self
            .clocks
            .is_multiple_of(1 << (self.plan.beat_bits + 3 * self.gear))
        {
            let error = self.error << (SMOOTH_FRACTION_BITS - ERROR_FRACTION_BITS);
            let inputs = [error, self.smooth[0], self.smooth[1]];
            for (smooth, input) in self.smooth.iter_mut().zip(inputs) {
                *smooth += (input - *smooth) >> 3;
            }
            self.step = (self.rate >> RATE_EXTRA_BITS) + pull;
            change = pull >> (8 - RATE_EXTRA_BITS);
        }
        self.rate += slip.map_or(change, |frames| frames.signum() << self.plan.kick_bit);
    }

    /// Slower as time passes, and faster when the error, in whole frames, grows.
    fn change_gear(&mut self, new_error: Option<i64>) {
        self.is_locked |= self.beats_in_gear >> LOCK_BITS & 1 == 1;
        let needed = match new_error {
            None | Some(-1..=0) => None,
            Some(-2..=1) => Some(2),
            Some(_) => Some(1),
        };
        if let Some(gear) = needed.filter(|&gear| gear <= self.gear) {
            (self.gear, self.beats_in_gear) = (gear, 0);
        } else if self.clocks.is_multiple_of(1 << self.plan.beat_bits) {
            self.beats_in_gear = (self.beats_in_gear + 1) % (1 << DWELL_BITS);
            self.gear = LAST_GEAR.min(self.gear + u32::from(self.beats_in_gear == 0));
        }
    }
}
