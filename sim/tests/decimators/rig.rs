//! Runs any decimator core beside its model.

use std::collections::BTreeSet;

use onebit_dsp::decimator::{Decimator as Model, Input, Output};
use onebit_sim::Simulator;

use crate::ports::{I2s, Microphones, Stream, packed};

/// How the two ends of the core behave.
#[derive(Clone, Copy, Default)]
pub struct Traffic {
    pub input: Input,
    pub output: Output,
    pub clocks_per_bit: u32,
    /// The most clocks that a bit comes late.
    pub longest_gap: u32,
    /// The most clocks that the receiver stays away.
    pub longest_stall: u32,
}

#[derive(Default)]
pub struct Run {
    /// A frame that was reported as dropped is `None`.
    frames: Vec<Option<Vec<i32>>>,
    expected: Vec<Vec<i32>>,
    /// The clocks from each frame's last bit to its start at the output.
    pub latencies: BTreeSet<u64>,
}

impl Run {
    pub fn mismatches(&self) -> usize {
        let pairs = self.frames.iter().zip(&self.expected);
        pairs
            .filter(|(frame, expected)| frame.as_ref().is_some_and(|frame| frame != *expected))
            .count()
    }

    pub fn dropped(&self) -> usize {
        self.frames.iter().filter(|frame| frame.is_none()).count()
    }

    /// Whether the model gave samples at the limit, and within it.
    pub fn saturates_at_times(&self) -> bool {
        let kinds = self
            .expected
            .iter()
            .flatten()
            .map(|sample| sample.abs() >= (1 << 23) - 1);
        kinds.collect::<BTreeSet<bool>>().len() == 2
    }
}

/// Resets the core, and feeds it bits whose density jumps about, up to far beyond full scale.
pub fn run(core: &mut Simulator, mut models: Vec<Model>, traffic: Traffic, frames: usize) -> Run {
    let (channels, has_microphones) = (models.len(), traffic.input == Input::Microphones);
    let mut random = fastrand::Rng::with_seed(traffic.longest_stall.into());
    let mut microphones = Microphones {
        period: traffic.clocks_per_bit,
        is_high: false,
        clocks_in_half: 0,
    };
    let (mut stream, mut i2s) = (Stream::default(), I2s::default());
    let (mut run, mut due) = (Run::default(), Vec::new());
    let (mut bits, mut densities) = (vec![false; channels], vec![0.5; channels]);
    let (mut gap, mut stall) = (0, 0_u32);
    core.reset();
    for clock in 0_u64.. {
        let takes_bits = if has_microphones {
            microphones.watch(core)
        } else {
            gap == 0
        };
        if !has_microphones {
            core.set("bits_valid", takes_bits);
            core.set(
                "bits",
                if takes_bits {
                    packed(bits.iter().copied())
                } else {
                    random.u16(..)
                },
            );
        }
        if takes_bits {
            let frame: Vec<i32> = (models.iter_mut().zip(&bits))
                .filter_map(|(model, &bit)| model.push(bit))
                .collect();
            if !frame.is_empty() {
                run.expected.push(frame);
                due.push(clock);
                for density in &mut densities {
                    if random.u32(..12) == 0 {
                        *density = 1.6 * random.f64() - 0.3;
                    }
                }
            }
            bits = densities
                .iter()
                .map(|&density| random.f64() < density)
                .collect();
            gap = traffic.clocks_per_bit + random.u32(..=traffic.longest_gap);
        }
        gap = gap.saturating_sub(1);
        if has_microphones {
            microphones.drive(core, &bits);
        }

        if core.is_high("overrun") {
            run.frames.push(None);
        }
        let seen = match traffic.output {
            Output::I2s => i2s.watch(core, channels),
            _ => stream.watch(core, channels, stall == 0),
        };
        if seen.frame_begins {
            run.latencies.insert(clock - due[run.frames.len()]);
        }
        run.frames.extend(seen.frame.map(Some));
        stall = (stall.checked_sub(1)).unwrap_or_else(|| random.u32(..=traffic.longest_stall));
        core.tick();
        // Stops a clock after a frame's last bit, so that the next reset cuts into busy filters.
        if run.frames.len() >= frames && due.last() == Some(&(clock - 1)) {
            break;
        }
        assert!(
            run.expected.len() < frames + 50,
            "only {} frames came",
            run.frames.len()
        );
    }
    run
}
