//! The golden model of the DAC: plain integer arithmetic, and the clock at which each thing happens.

mod fader;
mod follower;
mod i2s;
mod interpolator;
mod output;
mod pwm;
mod spdif;

use super::plan::POSITION_FRACTION_BITS;
use super::{Input, Plan};
use fader::Fader;
use follower::Follower;
use interpolator::Interpolator;
use output::Outputs;

/// The spline is read at this clock of each tick's period, and the tick itself is at the other.
const READ_CLOCK: u32 = 1;
const TICK_CLOCK: u32 = 3;
/// The clocks after a frame's start for which no new PCM is taken.
const BUSY_CLOCKS: u32 = 5;

/// The core's inputs during one clock. Those of the other kinds of input are ignored.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Wires<'a> {
    /// Active high.
    pub reset: bool,
    /// Active high.
    pub mute: bool,
    /// A 24-bit sample for each channel, while `pcm_valid` is high.
    pub pcm: Option<&'a [i32]>,
    /// Chooses the lower of two PCM rates, from the next clock on.
    #[doc(hidden)]
    pub slow: bool,
    /// The bit clock.
    pub i2s_clock: bool,
    /// Low for the left channel.
    pub i2s_select: bool,
    /// The most significant bit first.
    pub i2s_data: bool,
    /// The biphase-mark signal.
    pub spdif: bool,
}

/// What a receiver has to tell in one clock.
#[derive(Clone, Copy, Default)]
struct Received {
    frame: Option<[i32; 2]>,
    fault: bool,
    not_audio: bool,
}

/// What the input gives the rest of the DAC in one clock.
struct Supply {
    /// A new frame begins, from the samples in [`Model::frame`].
    begins: bool,
    /// Within the present frame.
    fraction: u64,
    may_play: bool,
    must_stop: bool,
}

enum Source {
    Pcm(Pacer),
    I2s(i2s::Receiver, Follower),
    Spdif(spdif::Receiver, Follower),
}

/// A DAC from power-up on, bit for bit and clock for clock as the gateware.
pub struct Model {
    plan: Plan,
    source: Source,
    frame: Vec<i32>,
    fader: Fader,
    interpolators: Vec<Interpolator>,
    /// Each channel's sample as the spline gave it, and as the modulator has it a tick later.
    readings: Vec<[i64; 2]>,
    samples: Vec<i64>,
    outputs: Outputs,
    /// The clock within the tick's period; none before the first edge, which only wakes the core.
    phase: Option<u32>,
}

impl Model {
    /// The DAC before its first clock edge.
    pub fn new(plan: &Plan) -> Self {
        let (channels, follower) = (plan.channels(), Follower::new(plan.tracking));
        Self {
            source: match plan.input() {
                Input::Pcm => Source::Pcm(Pacer::default()),
                Input::I2s => Source::I2s(i2s::Receiver::default(), follower),
                Input::Spdif => Source::Spdif(spdif::Receiver::new(plan.tracking), follower),
            },
            frame: vec![0; channels],
            fader: Fader::default(),
            interpolators: vec![Interpolator::new(plan); channels],
            readings: vec![[0; 2]; channels],
            samples: vec![0; channels],
            outputs: Outputs::new(plan),
            phase: None,
            plan: plan.clone(),
        }
    }

    /// Whether PCM that is on offer at the next edge is taken, unless that edge is a reset.
    pub fn is_ready(&self) -> bool {
        let has_room = matches!(&self.source, Source::Pcm(pacer) if !pacer.is_full);
        has_room && self.phase.is_some() && !self.fader.is_stopping
    }

    /// The port `locked`.
    pub fn is_locked(&self) -> bool {
        match &self.source {
            Source::Pcm(_) => false,
            Source::I2s(_, follower) | Source::Spdif(_, follower) => follower.is_locked,
        }
    }

    /// One rising edge. Gives each channel's pins after it.
    pub fn clock(&mut self, wires: &Wires) -> &[u8] {
        let Some(phase) = self.phase else {
            self.phase = Some(0);
            return &self.outputs.pins;
        };
        self.phase = Some(if phase + 1 == self.plan.tick_clocks {
            0
        } else {
            phase + 1
        });
        let is_tick = phase == TICK_CLOCK;
        let is_fading = self.fader.is_stopping && !self.fader.is_silent();
        (self.outputs).clock(&self.samples, is_tick, wires.reset, is_fading);

        let supply = self.supply(wires);
        let rises = supply.begins.then_some(supply.may_play && !wires.mute);
        self.fader.clock(rises, supply.must_stop || wires.reset);
        for (channel, interpolator) in self.interpolators.iter_mut().enumerate() {
            if supply.begins {
                interpolator.push(self.fader.apply(self.frame[channel]));
            }
            let [newest, previous] = &mut self.readings[channel];
            if phase == READ_CLOCK {
                *previous = std::mem::replace(newest, interpolator.at(supply.fraction));
            } else if is_tick {
                self.samples[channel] = (*previous).clamp(-self.plan.limit, self.plan.limit - 1);
            }
        }
        &self.outputs.pins
    }

    fn supply(&mut self, wires: &Wires) -> Supply {
        let taken = wires.pcm.filter(|_| self.is_ready() && !wires.reset);
        let (received, follower) = match &mut self.source {
            Source::Pcm(pacer) => {
                let samples = self.frame.iter_mut().zip(taken.unwrap_or_default());
                samples.for_each(|(sample, new)| *sample = new << 8 >> 8);
                return pacer.clock(&self.plan, taken.is_some(), wires.slow);
            }
            Source::I2s(receiver, follower) => (receiver.clock(wires), follower),
            Source::Spdif(receiver, follower) => (receiver.clock(wires), follower),
        };
        follower.clock(received, wires.reset, &self.fader, &mut self.frame)
    }
}

/// Takes PCM at exactly its rate.
#[derive(Default)]
struct Pacer {
    /// The part of a frame that has passed, where the clock's frequency is the whole.
    passed: u64,
    is_full: bool,
    busy_clocks: u32,
    is_slow: bool,
}

impl Pacer {
    fn clock(&mut self, plan: &Plan, has_taken: bool, slow: bool) -> Supply {
        let whole = u64::from(plan.clock_hz());
        let begins = self.passed >= whole;
        self.is_full |= has_taken;
        let may_play = self.is_full;
        if begins {
            (self.passed, self.is_full, self.busy_clocks) =
                (self.passed - whole, true, BUSY_CLOCKS);
        } else if self.busy_clocks > 0 {
            self.busy_clocks -= 1;
            self.is_full = self.busy_clocks > 0;
        }
        let fraction = (self.passed << POSITION_FRACTION_BITS) / whole;
        let (lower, higher) = plan.rates_hz().into_inner();
        let was_slow = std::mem::replace(&mut self.is_slow, slow);
        self.passed += u64::from(if was_slow { lower } else { higher });
        Supply {
            begins,
            fraction,
            may_play,
            must_stop: false,
        }
    }
}
