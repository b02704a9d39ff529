//! The second stage on the way to bits: a limiter, the last eightfold interpolation, and the loop.

mod cubic;
mod drive;
mod integer;
mod interpolator;
mod kernel;
mod lanes;
mod plain;
mod precise;
mod swing;
mod tables;

use fearless_simd::{Level, Simd, dispatch};

use super::filter::Target;
use super::queue::Queue;
use super::{Block, Conversion, FULL_SCALE_DEPTH, Levels, simd};
use crate::design::Design;
use integer::Integer;
use interpolator::Interpolator;
use plain::LoopFilter;
use precise::Precise;

/// So many samples a channel go through all the steps together, and stay in the fastest cache.
const SLICE: usize = 512;

/// The loop that makes the bits.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Loop<'a> {
    /// An eighth-order loop in floating point, designed for the rate. For software only.
    Precise,
    /// A design, bit for bit as the gateware runs it. It should have been made for the output rate.
    Integer(&'a Design),
}

#[derive(Debug)]
enum Engine {
    Precise(Box<Precise>),
    Integer(Integer),
}

/// The second stage on the way to bits.
#[derive(Debug)]
pub struct Shaper {
    level: Level,
    /// How many samples, one a byte, the loop reads to make a byte.
    window: usize,
    /// How many of those lie before the byte's own.
    before: usize,
    /// Each channel's limited samples, from the first that the next byte needs.
    pending: Vec<Queue<f64>>,
    engine: Engine,
    levels: Levels,
}

impl Shaper {
    /// The signal will hold nothing above `stop_hz`.
    pub(super) fn new(conversion: &Conversion, stop_hz: f64, modulator: Loop) -> Self {
        let band = stop_hz * 8.0 / f64::from(conversion.to_hz);
        let (window, before, ceiling, engine) = match modulator {
            Loop::Precise => {
                let filter = LoopFilter::for_rate(conversion.to_hz);
                let ceiling = filter.max_depth() / FULL_SCALE_DEPTH;
                let precise = Box::new(Precise::new(filter, band));
                let (window, before) = (precise.drive.window(), precise.drive.before());
                (window, before, ceiling, Engine::Precise(precise))
            }
            Loop::Integer(design) => {
                let interpolator = Interpolator::new(band);
                let taps = interpolator.taps();
                let integer = Integer::new(design, interpolator, conversion.channels);
                (
                    taps,
                    taps / 2 - 1,
                    Levels::FULL_SCALE,
                    Engine::Integer(integer),
                )
            }
        };
        Self {
            level: Level::new(),
            window,
            before,
            pending: vec![Queue::default(); conversion.channels],
            engine,
            levels: Levels::new(ceiling),
        }
    }

    pub(super) fn target(&self) -> Target {
        let (before, after) = (self.before, self.window - 1 - self.before);
        Target::Bytes { before, after }
    }

    /// Appends the block's bits as bytes interleaved by channel, each with its earliest bit at the
    /// top. The stream's last byte is filled up by letting the loop run on.
    pub fn process(&mut self, block: &Block, out: &mut Vec<u8>) {
        let ceiling = self.levels.ceiling();
        for first in (0..block.frames()).step_by(SLICE) {
            for (samples, pending) in block.channels.iter().zip(&mut self.pending) {
                let samples = &samples[first..samples.len().min(first + SLICE)];
                let room = pending.grow(samples.len());
                let peak = dispatch!(self.level, simd => limit(simd, samples, ceiling, room));
                self.levels.note(samples, peak, 8);
            }
            self.modulate(out);
        }
    }

    fn modulate(&mut self, out: &mut Vec<u8>) {
        let frames = (self.pending[0].len() + 1).saturating_sub(self.window);
        let start = out.len();
        out.resize(start + frames * self.pending.len(), 0);
        self.levels.overloads += match &mut self.engine {
            _ if frames == 0 => 0,
            Engine::Precise(engine) => engine.run(self.level, &self.pending, &mut out[start..]),
            Engine::Integer(engine) => engine.run(self.level, &self.pending, &mut out[start..]),
        };
        (self.pending.iter_mut()).for_each(|pending| pending.consume(frames));
    }

    /// The levels since the last call.
    pub fn take_levels(&mut self) -> Levels {
        self.levels.take()
    }
}

/// Clips PCM at the ceiling, and turns it into modulation depth. Gives its peak.
#[inline(always)]
fn limit<S: Simd>(simd: S, samples: &[f64], ceiling: f64, depths: &mut [f64]) -> f64 {
    // Nearly always nothing is to be clipped.
    for (depth, sample) in depths.iter_mut().zip(samples) {
        *depth = sample * FULL_SCALE_DEPTH;
    }
    let peak = simd::peak_with(simd, samples);
    if peak > ceiling {
        let most = ceiling * FULL_SCALE_DEPTH;
        (depths.iter_mut()).for_each(|depth| *depth = depth.clamp(-most, most));
    }
    peak
}
