//! One channel's meter, with the model of a real pin before it.

use onebit_dsp::measure::Meter;
use onebit_dsp::pin::{Pin, Pins};

/// Bytes whose levels stay in the cache.
const BLOCK: usize = 256;

pub struct Probe {
    /// Counted from 0.
    pub channel: usize,
    pub meter: Meter,
    pins: Option<Pins>,
}

impl Probe {
    pub fn new(channel: usize, rate: u32, band_hz: u32, pin: Pin) -> Self {
        Self {
            channel,
            meter: Meter::new(rate, band_hz.into()),
            pins: (pin != Pin::PERFECT).then(|| pin.at(rate.into())),
        }
    }

    pub fn push_pcm(&mut self, samples: &[f64]) {
        self.meter.push(samples);
    }

    pub fn push_bits(&mut self, bytes: &[u8]) {
        let Some(pins) = &mut self.pins else {
            return self.meter.push_bits(bytes);
        };
        for block in bytes.chunks(BLOCK) {
            let bits = |byte: &u8| [7, 6, 5, 4, 3, 2, 1, 0].map(|place| byte >> place & 1);
            let level = |bit: u8| pins.level(bit.into());
            let levels: Vec<f64> = block.iter().flat_map(bits).map(level).collect();
            self.meter.push(&levels);
        }
    }
}
