//! Turns the filters into the steps that a [`Lane`](super::Lane) takes in each frame.
//!
//! A step adds two samples, and multiplies by eight bits of their tap. A sum goes through its taps
//! once for each such byte, from the lowest, and drops its low byte in between. What is dropped lies
//! below the result's last bit, so the result is exact.
//!
//! All the delay lines share one ring, which turns by one word a frame. So a sample's address is where
//! its line starts, plus its age in frames.

use std::collections::HashMap;

use onebit_dsp::dac::Plan;
use onebit_dsp::dac::parts::{SPLINE, SPLINE_FRACTION_BITS};

/// Four digits of zero.
const ZERO: i64 = 0x55;
/// The ring's last word, which no line reaches.
const SCRATCH: usize = 127;
/// The steps from one that stores a sample to the first that can read it.
const STORE_LATENCY: usize = 7;
/// A step's parts are needed at different stages of the pipeline, so they lie this many words on.
const DIGITS_LAG: usize = 2;
const SHIFT_LAG: usize = 5;
const RESULT_LAG: usize = 6;

#[derive(Clone, Copy, Default)]
struct Step {
    pair: [usize; 2],
    byte: i64,
    shifts: bool,
    result: Option<Target>,
}

#[derive(Clone, Copy)]
enum Target {
    Ring(usize),
    /// Of the spline: four for each piece.
    Term(usize),
}

/// A signal with `lines.len()` samples a frame, each of which has a line that starts there.
struct Stream {
    lines: Vec<usize>,
}

impl Stream {
    /// The address of the sample that came `back` before this frame's sample `index`.
    fn address(&self, index: usize, back: usize) -> usize {
        let (place, count) = (index as isize - back as isize, self.lines.len() as isize);
        self.lines[place.rem_euclid(count) as usize] + place.div_euclid(count).unsigned_abs()
    }
}

#[derive(Default)]
struct Compiler {
    steps: Vec<Step>,
    /// For each address that this frame writes, the first step that may read it.
    ready: HashMap<usize, usize>,
    used_words: usize,
}

/// The ROM's words. Its first two steps are the fader's; it ends in a word that does nothing.
///
/// | bits | 0-6 | 7-13 | 14-21 | 22 | 23 | 24 | 25-31 |
/// |---|---|---|---|---|---|---|---|
/// | | first | second | digits | shifts | stores | emits | target |
pub fn compile(plan: &Plan) -> Vec<u32> {
    let mut compiler = Compiler::default();
    let reach = |stage: usize| {
        plan.doublers
            .get(stage)
            .map_or(4, |next| next.phase(0).count())
    };
    let mut input = compiler.stream(1, reach(0));
    compiler.steps = vec![Step::default(); 2];
    compiler.steps[1].shifts = true;
    compiler.finish(Target::Ring(input.lines[0]));

    for (stage, doubler) in plan.doublers.iter().enumerate() {
        let output = compiler.stream(2 * input.lines.len(), reach(stage + 1));
        for (index, &line) in output.lines.iter().enumerate() {
            compiler.sum(
                &input,
                index / 2,
                doubler.phase(index % 2),
                doubler.fraction_bits,
            );
            compiler.finish(Target::Ring(line));
        }
        input = output;
    }
    for piece in 0..input.lines.len() {
        for (term, weights) in SPLINE.into_iter().enumerate() {
            compiler.sum(&input, piece, weights, SPLINE_FRACTION_BITS);
            compiler.finish(Target::Term(4 * piece + term));
        }
    }
    compiler.words()
}

impl Compiler {
    /// Makes room for a signal of which a filter reads the last `reach` samples.
    fn stream(&mut self, per_frame: usize, reach: usize) -> Stream {
        let (start, length) = (self.used_words, (reach - 1).div_ceil(per_frame) + 1);
        self.used_words += per_frame * length;
        assert!(self.used_words <= SCRATCH, "the filters outgrow the ring");
        let lines = (0..per_frame).map(|line| start + line * length).collect();
        Stream { lines }
    }

    fn sum(
        &mut self,
        input: &Stream,
        index: usize,
        taps: impl IntoIterator<Item = i64>,
        bits: u32,
    ) {
        // Equal taps share a step. One that has no twin takes its sample twice, at half its weight.
        let mut pairs: Vec<([usize; 2], i64)> = Vec::new();
        let mut taps = Vec::from_iter(taps.into_iter().enumerate().filter(|&(_, tap)| tap != 0));
        while let Some((back, tap)) = taps.pop() {
            let twin = taps.iter().position(|&(_, other)| other == tap);
            let (other, weight) = twin.map_or((back, tap / 2), |twin| taps.remove(twin));
            pairs.push(([back, other].map(|back| input.address(index, back)), weight));
        }
        // The newest samples come last, which gives them time to be stored.
        pairs.reverse();
        let first_step = self.steps.len();
        for _ in 0..bits / 8 {
            let mut shifts = self.steps.len() > first_step;
            for (pair, rest) in &mut pairs {
                let byte = (*rest + ZERO).rem_euclid(256) - ZERO;
                *rest = (*rest - byte) / 256;
                if byte != 0 {
                    self.push(*pair, byte, std::mem::take(&mut shifts));
                }
            }
            if shifts {
                self.push([SCRATCH; 2], 0, true);
            }
        }
        assert!(
            pairs.iter().all(|&(_, rest)| rest == 0),
            "a tap is too large"
        );
    }

    fn push(&mut self, pair: [usize; 2], byte: i64, shifts: bool) {
        let ready = pair.iter().filter_map(|address| self.ready.get(address));
        let earliest = ready.fold(self.steps.len(), |latest, &step| latest.max(step));
        self.steps.resize(earliest, Step::default());
        self.steps.push(Step {
            pair,
            byte,
            shifts,
            result: None,
        });
    }

    /// Sends the sum that the last step completes to `target`.
    fn finish(&mut self, target: Target) {
        let last = self.steps.len() - 1;
        self.steps[last].result = Some(target);
        if let Target::Ring(address) = target {
            self.ready.insert(address, last + STORE_LATENCY);
        }
    }

    fn words(&self) -> Vec<u32> {
        let word = |index: usize| {
            let step = |lag| {
                index
                    .checked_sub(lag)
                    .and_then(|index| self.steps.get(index))
            };
            let step = |lag| step(lag).copied().unwrap_or_default();
            // Storing clears the sum, so a store just before the first step makes a clean start.
            let start = (index + 1 == RESULT_LAG).then_some(Target::Ring(SCRATCH));
            let result = match step(RESULT_LAG).result.or(start) {
                Some(Target::Ring(address)) => address << 2 | 0b01,
                Some(Target::Term(term)) => term << 2 | 0b10,
                None => 0,
            };
            let [first, second] = step(0).pair;
            let digits = (step(DIGITS_LAG).byte + ZERO) as usize;
            let shifts = usize::from(step(SHIFT_LAG).shifts);
            (first | second << 7 | digits << 14 | shifts << 22 | result << 23) as u32
        };
        (0..=self.steps.len() + RESULT_LAG).map(word).collect()
    }
}

#[cfg(test)]
mod tests {
    use onebit_dsp::dac::{Output, Request};

    #[test]
    fn the_program_ends_within_the_shortest_frame_that_a_plan_allows() {
        // The taps' bytes depend on the level, and so on the clock and the output.
        for (megahertz, rate, frame_clocks) in [(12, 192_000, 62), (12, 57_692, 208)] {
            for more in 0..=88 {
                let clock = (megahertz + more) * 1_000_000;
                let request = Request::new(clock).output(Output::Bridge).pcm_rate(rate);
                let plan = request.plan().unwrap();
                let most = if plan.doublers.len() == 1 {
                    frame_clocks
                } else {
                    208
                };
                let words = super::compile(&plan).len();
                assert!(words + 2 <= most, "{words} words at {clock} Hz");
            }
        }
    }
}
