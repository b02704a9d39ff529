//! A logic analyser on the output pins.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use onebit_hdl::board::{Gateware, Kind};

use super::Rule;
use super::spread::Spread;
use crate::{Pin, Simulator};

/// The silence pattern has runs of two, and a change of rate can stretch one.
const LONGEST_SILENT_RUN: u32 = 4;
/// The longest sample lasts 256 clocks.
const LONGEST_SAMPLE_CLOCKS: u64 = 256;

/// What the pins carried.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Capture {
    /// Each bit of `bit_clock` while `playing` was high; bit `n` is the first pin of channel `n`.
    /// For the dac gateware, each clock is such a bit.
    pub samples: Vec<u16>,
    /// Every output pin in every clock; bit `n` is the port `pdm_n`. It stays empty for the lab
    /// gateware with plain bits on one pin, where `samples` tells it all.
    pub clocked: Vec<u16>,
    /// The clocks at which `playing` rose.
    pub starts: Vec<u64>,
    /// The clocks at which it fell.
    pub stops: Vec<u64>,
    /// How many clocks the board has run in all.
    pub clocks: u64,
    /// The LEDs now; bit `n` is LED `n`.
    pub leds: u8,
}

/// Reads the pins of a [`VirtualBoard`](super::VirtualBoard) that someone else is running.
#[derive(Clone, Debug, Default)]
pub struct Tap(Arc<Mutex<Capture>>);

impl Tap {
    /// What has been carried since the last call.
    pub fn take(&self) -> Capture {
        let mut capture = self.lock();
        let rest = Capture {
            clocks: capture.clocks,
            leds: capture.leds,
            ..Capture::default()
        };
        std::mem::replace(&mut capture, rest)
    }

    fn lock(&self) -> MutexGuard<'_, Capture> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Probe {
    pub tap: Tap,
    pdm: Pin,
    bit_clock: Pin,
    playing: Pin,
    led: Pin,
    fresh: Capture,
    was_high: bool,
    was_playing: bool,
    last_rise: Option<u64>,
    all_pins: u16,
    all_ports: u16,
    is_dac: bool,
    spread: Option<Spread>,
    /// The pins in the last samples of silence, the newest first.
    silence: Vec<u16>,
}

impl Probe {
    pub fn new(fpga: &Simulator, gateware: &Gateware) -> Self {
        let (pins, is_dac) = (gateware.identity().channels, gateware.kind() == Kind::Dac);
        Self {
            tap: Tap::default(),
            pdm: fpga.pin("pdm"),
            bit_clock: fpga.pin("bit_clock"),
            playing: fpga.pin("playing"),
            led: fpga.pin("led"),
            fresh: Capture::default(),
            was_high: true,
            was_playing: false,
            last_rise: None,
            all_pins: (1 << pins) - 1,
            all_ports: u16::MAX >> (16 - usize::from(pins) * gateware.pins()),
            is_dac,
            spread: Spread::of(gateware).filter(|_| !is_dac),
            silence: Vec::new(),
        }
    }

    #[inline]
    pub fn step(&mut self, fpga: &mut Simulator, clock: u64) -> Result<(), Rule> {
        if self.is_dac {
            let ports = self.note_ports(fpga);
            if self.note_playing(fpga, clock) {
                self.fresh.samples.push(ports & self.all_pins);
            }
            return Ok(());
        }
        let is_high = fpga.is_high(self.bit_clock);
        let ports = self.spread.is_some().then(|| self.note_ports(fpga));
        if let Some((spread, ports)) = self.spread.as_mut().zip(ports) {
            spread.step(ports, is_high)?;
        }
        if std::mem::replace(&mut self.was_high, is_high) || !is_high {
            return match clock - *self.last_rise.get_or_insert(clock) > 2 * LONGEST_SAMPLE_CLOCKS {
                true => Err("the bit clock has stopped"),
                false => Ok(()),
            };
        }
        self.last_rise = Some(clock);
        let first_half = self.spread.as_ref().and_then(Spread::bit);
        let pins = first_half.unwrap_or(fpga.get(self.pdm) as u16) & self.all_pins;
        if self.note_playing(fpga, clock) {
            self.fresh.samples.push(pins);
            return Ok(());
        }
        let moved = self
            .silence
            .iter()
            .fold(0, |moved, earlier| moved | (earlier ^ pins));
        if self.silence.len() == LONGEST_SILENT_RUN as usize && moved != self.all_pins {
            return Err("an idle output pin stands still, and does not carry silence");
        }
        self.silence.insert(0, pins);
        self.silence.truncate(LONGEST_SILENT_RUN as usize);
        Ok(())
    }

    fn note_ports(&mut self, fpga: &mut Simulator) -> u16 {
        let ports = fpga.get(self.pdm) as u16 & self.all_ports;
        self.fresh.clocked.push(ports);
        ports
    }

    #[inline]
    fn note_playing(&mut self, fpga: &mut Simulator, clock: u64) -> bool {
        let playing = fpga.is_high(self.playing);
        if playing != std::mem::replace(&mut self.was_playing, playing) {
            match playing {
                true => self.fresh.starts.push(clock),
                false => self.fresh.stops.push(clock),
            }
            self.silence.clear();
        }
        playing
    }

    /// Hands what has been seen to the tap; with nobody holding one, it is dropped.
    pub fn publish(&mut self, fpga: &mut Simulator, clocks: u64) {
        let mut fresh = std::mem::take(&mut self.fresh);
        if Arc::strong_count(&self.tap.0) > 1 {
            let mut capture = self.tap.lock();
            capture.samples.append(&mut fresh.samples);
            capture.clocked.append(&mut fresh.clocked);
            capture.starts.append(&mut fresh.starts);
            capture.stops.append(&mut fresh.stops);
            (capture.clocks, capture.leds) = (clocks, fpga.get(self.led) as u8);
        }
    }
}
