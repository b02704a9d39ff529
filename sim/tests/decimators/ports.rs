//! The far ends of a decimator's wires. They see only its pins.

use onebit_sim::Simulator;

/// What a receiver has seen in one clock.
#[derive(Default)]
pub struct Seen {
    pub frame_begins: bool,
    pub frame: Option<Vec<i32>>,
}

/// PDM microphones, whose wires show the wrong bits until the last clock of the shorter half.
pub struct Microphones {
    pub period: u32,
    pub is_high: bool,
    pub clocks_in_half: u32,
}

impl Microphones {
    /// Whether their clock has just fallen, so that they are done with their bits.
    pub fn watch(&mut self, core: &mut Simulator) -> bool {
        let was_high = std::mem::replace(&mut self.is_high, core.is_high("mic_clock"));
        if was_high != self.is_high {
            let half = (self.period + u32::from(!was_high)) / 2;
            assert_eq!(std::mem::take(&mut self.clocks_in_half), half);
        }
        self.clocks_in_half += 1;
        was_high && !self.is_high
    }

    pub fn drive(&self, core: &mut Simulator, bits: &[bool]) {
        let driving = bits.iter().skip(usize::from(self.is_high)).step_by(2);
        let wires = packed(driving.copied());
        let has_settled = self.clocks_in_half >= self.period / 2;
        core.set("mic_data", if has_settled { wires } else { !wires });
    }
}

/// The first bit lowest.
pub fn packed(bits: impl Iterator<Item = bool>) -> u16 {
    bits.zip(0..).map(|(bit, n)| u16::from(bit) << n).sum()
}

/// The receiver of a valid/ready stream.
#[derive(Default)]
pub struct Stream {
    on_offer: Option<Vec<i32>>,
}

impl Stream {
    pub fn watch(&mut self, core: &mut Simulator, channels: usize, is_ready: bool) -> Seen {
        core.set("pcm_ready", is_ready);
        let frame: Option<Vec<i32>> = core.is_high("pcm_valid").then(|| {
            let sample =
                |c: usize| (core.get_bits("pcm_data", 24 * c..24 * c + 24) as i32) << 8 >> 8;
            (0..channels).map(sample).collect()
        });
        let offered = std::mem::replace(&mut self.on_offer, frame.clone().filter(|_| !is_ready));
        assert!(
            offered.is_none() || offered == frame,
            "a frame changed while on offer"
        );
        let frame = frame.filter(|_| offered.is_none());
        Seen {
            frame_begins: frame.is_some(),
            frame,
        }
    }
}

/// An I2S receiver, which insists on slots of 32 bits.
#[derive(Default)]
pub struct I2s {
    before: Option<[u64; 3]>,
    /// The select and the data, at each rise of the bit clock in this frame.
    periods: Vec<[u64; 2]>,
}

impl I2s {
    pub fn watch(&mut self, core: &mut Simulator, channels: usize) -> Seen {
        let now = ["i2s_clock", "i2s_select", "i2s_data"].map(|pin| core.get(pin));
        let before = self.before.replace(now).unwrap_or(now);
        assert!(
            now[1..] == before[1..] || now[0] < before[0],
            "a wire changed off the falling edge"
        );
        if now[0] > before[0] {
            self.periods.push([now[1], now[2]]);
        }
        let frame = (self.periods.len() == 64).then(|| {
            let periods = std::mem::take(&mut self.periods);
            assert!(
                periods
                    .iter()
                    .zip(0..)
                    .all(|(period, n)| period[0] == n / 32)
            );
            let sample = |c: usize| {
                let slot = &periods[32 * (c % 2)..][..32];
                let word = slot.iter().fold(0_u32, |word, period| {
                    word << 1 | (period[1] >> (c / 2)) as u32 & 1
                });
                assert_eq!(word & 0x8000_007f, 0, "a slot's spare bits are zeros");
                (word << 1) as i32 >> 8
            };
            assert!(channels.is_multiple_of(2) || sample(channels) == 0);
            (0..channels).map(sample).collect()
        });
        Seen {
            frame_begins: now[1] < before[1],
            frame,
        }
    }
}
