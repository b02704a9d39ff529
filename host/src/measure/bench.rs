//! Drives a design clock by clock, and hands on what its pins carry.

use onebit_dsp::dac::parts::{Format, Sender};
use onebit_sim::Simulator;

use super::lead::Lead;
use super::roles::Role;
use super::signal::{Generator, Signal};
use super::subject::Subject;
use crate::audio::Task;
use crate::{Monitor, Result};

const RESET_CLOCKS: u32 = 32;
const BLOCK_CLOCKS: u64 = 8192;
/// A serial source has a crystal of its own, 50 ppm fast.
const SERIAL_DRIFT: f64 = 1.000_05;
/// Time to fade in, and for a serial input to lock and calm down.
const SETTLING_SECONDS: f64 = 0.1;
const SERIAL_SETTLING_SECONDS: f64 = 0.6;
/// Time to fill a design's buffers, and as much again to count the samples that it takes.
const COUNTING_SECONDS: f64 = 0.02;

/// A running design, out of its reset.
pub struct Bench<'a> {
    subject: &'a Subject,
    simulator: Simulator,
    /// By role. The sample has one for each channel.
    leads: [Vec<Lead>; Role::Pin as usize + 1],
    generator: Generator,
    sender: Option<Sender>,
    /// The sample's top bit, if that is to be inverted.
    offset: u64,
    /// New samples a second.
    pub sample_rate: f64,
    /// Towards the next sample, in steps of the PCM rate up to the clock's.
    phase: u32,
    until_enable: u32,
    is_offered: bool,
    clocks: u64,
    /// The number of samples that the design has taken, and the clock of the last.
    taken: (u64, u64),
    /// The pins' word, and the clock since which it has stood.
    standing: (u8, u64),
    longest_still: u64,
    task: Task<'a>,
}

impl<'a> Bench<'a> {
    /// Its progress is towards a run of `seconds` after it has settled.
    pub fn start(subject: &'a Subject, seconds: f64, monitor: &'a Monitor) -> Result<Self> {
        let total = (settling_seconds(subject) + seconds) * f64::from(subject.clock_hz);
        let task = monitor.task(&subject.name, Some(total as u64));
        let mut simulator = Simulator::new(subject.source.clone())?;
        for (port, value) in &subject.held {
            simulator.set(&*port.key, value.unwrap_or(0));
        }
        let mut leads: [Vec<Lead>; _] = Default::default();
        for wire in &subject.wires {
            let parts = if wire.role == Role::Sample {
                subject.channels
            } else {
                1
            };
            leads[wire.role as usize].extend(Lead::of(wire, parts, &simulator));
        }
        let width = leads[Role::Sample as usize]
            .first()
            .map_or(24, |lead| lead.width);
        let format = (subject.wire(Role::Spdif).map(|_| Format::Spdif(0, false)))
            .or(subject.wire(Role::I2sData).map(|_| Format::I2s(32)));
        let sample_rate = f64::from(subject.pcm_rate.unwrap_or(subject.clock_hz))
            * if format.is_some() { SERIAL_DRIFT } else { 1.0 };
        let mut bench = Self {
            subject,
            simulator,
            leads,
            generator: Generator::new(width),
            sender: format.map(|it| Sender::new(it, sample_rate / f64::from(subject.clock_hz))),
            offset: u64::from(subject.is_unsigned) << (width - 1),
            sample_rate,
            phase: 0,
            until_enable: 0,
            is_offered: false,
            clocks: 0,
            taken: (0, 0),
            standing: (0, 0),
            longest_still: 0,
            task,
        };
        bench.reset();
        Ok(bench)
    }

    fn reset(&mut self) {
        self.load_sample();
        self.set(Role::Valid, false);
        self.set(Role::Enable, true);
        // An asynchronous reset sees an edge.
        self.set(Role::Reset, false);
        self.get(Role::Pin);
        self.set(Role::Reset, true);
        (0..RESET_CLOCKS).for_each(|_| self.tick());
        self.set(Role::Reset, false);
    }

    /// Plays `signal` until the design is steady. One that takes samples at a pace of its own is
    /// first timed, so that the signal has the right frequency.
    pub fn settle(&mut self, signal: Signal) -> Result<()> {
        if self.subject.wire(Role::Ready).is_some() && self.subject.pcm_rate.is_none() {
            self.play(Signal::Dc(0.0), COUNTING_SECONDS, |_| {})?;
            let before = self.taken;
            self.play(Signal::Dc(0.0), COUNTING_SECONDS, |_| {})?;
            let (samples, clocks) = (self.taken.0 - before.0, self.taken.1 - before.1);
            self.sample_rate *= samples.max(1) as f64 / clocks.max(1) as f64;
        }
        self.play(signal, settling_seconds(self.subject), |_| {})
    }

    /// Gives `take` the pins' word after each clock, in blocks.
    pub fn play(
        &mut self,
        signal: Signal,
        seconds: f64,
        mut take: impl FnMut(&[u8]),
    ) -> Result<()> {
        self.generator.change(signal, self.sample_rate);
        (self.standing.1, self.longest_still) = (self.clocks, 0);
        let end = self.clocks + (seconds * f64::from(self.subject.clock_hz)) as u64;
        let mut words = Vec::new();
        while self.clocks < end {
            words.resize(BLOCK_CLOCKS.min(end - self.clocks) as usize, 0);
            words.fill_with(|| self.clock());
            take(&words);
            self.task.reach(self.clocks)?;
        }
        Ok(())
    }

    /// The longest time for which the pins stood still in the last `play`.
    pub fn still_seconds(&self) -> f64 {
        self.longest_still as f64 / f64::from(self.subject.clock_hz)
    }

    pub fn simulator(&mut self) -> &mut Simulator {
        &mut self.simulator
    }

    fn clock(&mut self) -> u8 {
        let is_enabled = self.drive_enable();
        let is_taken = match &mut self.sender {
            Some(sender) => {
                let wires = sender.clock(|| [self.generator.sample() as i32; 2]);
                self.set(Role::Spdif, wires.spdif);
                self.set(Role::I2sClock, wires.i2s_clock);
                self.set(Role::I2sSelect, wires.i2s_select);
                self.set(Role::I2sData, wires.i2s_data);
                false
            }
            None => self.offer() && self.get(Role::Ready).map_or(is_enabled, |ready| ready == 1),
        };
        self.tick();
        self.clocks += 1;
        let word = self.get(Role::Pin).unwrap_or(0) as u8;
        if is_taken {
            (self.taken, self.is_offered) = ((self.taken.0 + 1, self.clocks), false);
            self.set(Role::Valid, false);
        }
        if self.clocks - self.standing.1 > self.longest_still {
            self.longest_still = self.clocks - self.standing.1;
        }
        if word != self.standing.0 {
            self.standing = (word, self.clocks);
        }
        word
    }

    #[inline]
    fn drive_enable(&mut self) -> bool {
        let is_enabled = self.until_enable == 0;
        if self.subject.enable_every > 1 {
            self.until_enable =
                (self.until_enable.checked_sub(1)).unwrap_or(self.subject.enable_every - 1);
            self.set(Role::Enable, is_enabled);
        }
        is_enabled
    }

    /// Puts a new sample on the port if one is due, and says whether one waits there.
    #[inline]
    fn offer(&mut self) -> bool {
        let is_due = match self.subject.pcm_rate {
            Some(rate) => {
                self.phase += rate;
                let rest = self.phase.checked_sub(self.subject.clock_hz);
                rest.map(|rest| self.phase = rest).is_some()
            }
            None => !self.is_offered || self.leads[Role::Ready as usize].is_empty(),
        };
        if is_due {
            self.load_sample();
            self.set(Role::Valid, true);
            self.is_offered = true;
        }
        self.is_offered
    }

    #[inline]
    fn load_sample(&mut self) {
        let sample = self.generator.sample() as u64 ^ self.offset;
        self.set(Role::Sample, sample);
    }

    #[inline(always)]
    fn tick(&mut self) {
        self.set(Role::Clock, false);
        self.simulator.settle();
        self.set(Role::Clock, true);
        self.simulator.settle();
    }

    #[inline(always)]
    fn set(&mut self, role: Role, value: impl Into<u64>) {
        let (mut leads, value) = (&self.leads[role as usize][..], value.into());
        while let [lead, rest @ ..] = leads {
            lead.set(&mut self.simulator, value);
            leads = rest;
        }
    }

    #[inline(always)]
    fn get(&mut self, role: Role) -> Option<u64> {
        match &self.leads[role as usize][..] {
            [lead, ..] => Some(lead.get(&mut self.simulator)),
            [] => None,
        }
    }
}

fn settling_seconds(subject: &Subject) -> f64 {
    match subject.wire(Role::Sample) {
        Some(_) => SETTLING_SECONDS,
        None => SERIAL_SETTLING_SECONDS,
    }
}
